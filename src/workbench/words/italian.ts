import catalogue from '../../../templates/catalogues/it.json' with { type: 'json' };
import wording from '../../../templates/wording/it.json' with { type: 'json' };
import fields from '../../../templates/workbench/fields.it.json' with { type: 'json' };
import type { Words } from '../voice.js';

export const words: Words = { translation: { code: 'it', wording, catalogue }, fields };

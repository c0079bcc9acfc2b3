import catalogue from '../../../templates/catalogues/es.json' with { type: 'json' };
import wording from '../../../templates/wording/es.json' with { type: 'json' };
import fields from '../../../templates/workbench/fields.es.json' with { type: 'json' };
import type { Words } from '../voice.js';

export const words: Words = { translation: { code: 'es', wording, catalogue }, fields };

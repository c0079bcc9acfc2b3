import spanishCatalogue from '../../templates/catalogues/es.json' with { type: 'json' };
import italianCatalogue from '../../templates/catalogues/it.json' with { type: 'json' };
import spanish from '../../templates/wording/es.json' with { type: 'json' };
import italian from '../../templates/wording/it.json' with { type: 'json' };
import type { LanguageCode } from '../record/options.js';
import { ENGLISH, type Translation } from './language.js';

export const TRANSLATIONS: Record<LanguageCode, Translation> = {
  en: ENGLISH,
  it: { code: 'it', wording: italian, catalogue: italianCatalogue },
  es: { code: 'es', wording: spanish, catalogue: spanishCatalogue },
};

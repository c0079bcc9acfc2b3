import manifest from '../../../package.json' with { type: 'json' };
import type { ResolvedBuilding } from '../../model/resolved.js';
import type { LanguageCode } from '../../record/options.js';
import type { Study } from '../../study/study.js';
import { Language } from '../language.js';
import { localTextsOf } from '../pack-texts.js';
import { noticesSection } from '../sections/notices.js';
import { weatherCredit } from '../sections/weather-credit.js';
import { TRANSLATIONS } from '../translations.js';
import { facts, type View } from '../view.js';
import { studySection } from './section.js';

/** A study as a document of its own. */
export function studyView(building: ResolvedBuilding, study: Study, date: Date, code: LanguageCode = 'en'): View {
  const language = new Language(TRANSLATIONS[code], localTextsOf(building.pack.certification));
  const { locale, page: pageWords, study: words } = language.words;
  const { name, source } = weatherCredit(building, language);
  const section = studySection(study, language);
  const basis = facts([words.rules, language.translate(building.pack.name)], [words.weather, `${name} (${source})`]);
  const notices = noticesSection({ language, building, notices: study.notices });
  return {
    locale,
    title: words.title,
    building: study.building,
    program: `Heatledger ${manifest.version}`,
    date: language.date(date),
    pageLabel: (page, pages) => language.fill(pageWords, { page, pages }),
    sections: [
      { ...section, startsPage: false, blocks: [basis, ...section.blocks] },
      ...(study.notices.length > 0 ? [notices] : []),
    ],
  };
}

import manifest from '../../package.json' with { type: 'json' };
import type { Improvement } from '../certificate/improvements.js';
import { figuresBehind, type Traced, valuesOf } from '../ledger/traced.js';
import type { LoadsBody } from '../loads/loads.js';
import type { ResolvedBuilding } from '../model/resolved.js';
import type { LanguageCode } from '../record/options.js';
import { layeredSheets } from '../sheets/glazing.js';
import type { StudyBody } from '../study/findings.js';
import type { Findings } from './findings.js';
import { Language } from './language.js';
import { localTextsOf } from './pack-texts.js';
import { assumptionsSection } from './sections/assumptions.js';
import { buildingSection } from './sections/building.js';
import { certificatePage } from './sections/certificate.js';
import { comfortSection } from './sections/comfort.js';
import { comparisonSection } from './sections/comparison.js';
import { declarationsOf } from './sections/declarations.js';
import { derivationsSection } from './sections/derivations.js';
import { energySection } from './sections/energy.js';
import { gapsSection } from './sections/gaps.js';
import { glazingSheetsSection } from './sections/glazing-sheets.js';
import { headlinesOf } from './sections/headlines.js';
import { improvementsSection } from './sections/improvements.js';
import { loadsSection } from './sections/loads.js';
import { lossesOf } from './sections/losses.js';
import { needsSection } from './sections/needs.js';
import { noticesSection } from './sections/notices.js';
import { withBuildingRules } from './sections/notional.js';
import { sheetsSection } from './sections/sheets.js';
import { sourcesSection } from './sections/sources.js';
import { ratedOf, type Subject } from './sections/subject.js';
import { summarySection } from './sections/summary.js';
import { systemsSection, usesDefaultPlant } from './sections/systems.js';
import { unitsSection } from './sections/units.js';
import { studySection } from './study/section.js';
import { TRANSLATIONS } from './translations.js';
import type { View } from './view.js';

const PROGRAM = `Heatledger ${manifest.version}`;
const SECTIONS = [
  summarySection,
  energySection,
  improvementsSection,
  systemsSection,
  unitsSection,
  buildingSection,
  needsSection,
  loadsSection,
  comfortSection,
  comparisonSection,
  gapsSection,
  ({ study, language }: Subject) => study && studySection(study, language),
  assumptionsSection,
  noticesSection,
  sourcesSection,
  glazingSheetsSection,
  sheetsSection,
  derivationsSection,
];

/** Writes the findings up. */
export function compose(
  building: ResolvedBuilding,
  findings: Findings,
  date: Date,
  code: LanguageCode = 'en',
): { view: View; subject: Subject } {
  const { assessment, improvements, comparison, loads, periodic, sheets, study } = findings.figures;
  const language = new Language(TRANSLATIONS[code], localTextsOf(building.pack.certification));
  const rated = ratedOf(building, assessment, language);
  const behind = (traced: unknown) => withBuildingRules(figuresBehind(traced), building);
  const glazingSheets = layeredSheets(building);
  const subject: Subject = {
    ...rated,
    program: PROGRAM,
    date: language.date(date),
    improvements: valuesOf<Improvement[]>(improvements as Traced<Improvement[]>),
    study: study ? valuesOf<StudyBody>(study) : null,
    usesDefaultPlant: usesDefaultPlant(rated.assessment.systems, building),
    comparison,
    loads: loads && valuesOf<LoadsBody>(loads),
    periodic,
    sheets,
    declarationOf: declarationsOf(building.description),
    headlines: headlinesOf(building, findings.figures, language),
    losses: lossesOf(building),
    glazingSheets,
    notices: findings.notices,
    behindVerdicts: behind([
      [assessment, ...assessment.units].map((certificate) => [certificate.checks, certificate.class]),
      building.pack.values.assessmentMethod,
    ]),
    behindReport: behind([findings.figures, glazingSheets, building.pack.values.assessmentMethod]),
  };
  const view: View = {
    locale: language.words.locale,
    title: language.words.title,
    building: building.description.name,
    program: PROGRAM,
    date: subject.date,
    pageLabel: (page, pages) => language.fill(language.words.page, { page, pages }),
    cover: certificatePage(subject),
    sections: SECTIONS.flatMap((section) => section(subject) ?? []),
  };
  return { view, subject };
}

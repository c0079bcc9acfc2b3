import manifest from '../../package.json' with { type: 'json' };
import { type AssessmentBody, assess } from '../certificate/check.js';
import { type ComparisonBody, compareRuns, noticesOf, runAll } from '../compare/compare.js';
import { InputError, type Notice } from '../input/problem.js';
import { figuresBehind, valuesOf } from '../ledger/traced.js';
import { designLoads, type LoadsBody } from '../loads/loads.js';
import type { ResolvedBuilding } from '../model/resolved.js';
import { Language } from './language.js';
import { buildingSection } from './sections/building.js';
import { comfortSection } from './sections/comfort.js';
import { comparisonSection } from './sections/comparison.js';
import { periodicRowsOf } from './sections/constructions.js';
import { declarationsOf } from './sections/declarations.js';
import { loadsSection } from './sections/loads.js';
import { lossesOf } from './sections/losses.js';
import { needsSection } from './sections/needs.js';
import { noticesSection } from './sections/notices.js';
import { sourcesSection } from './sections/sources.js';
import type { Subject } from './sections/subject.js';
import { summarySection } from './sections/summary.js';
import type { View } from './view.js';

const PROGRAM = `Heatledger ${manifest.version}`;
const SECTIONS = [
  summarySection,
  buildingSection,
  needsSection,
  loadsSection,
  comfortSection,
  comparisonSection,
  noticesSection,
  sourcesSection,
];

/** No verdict rests on the design loads, so a day that will not repeat costs the report only their figures. */
function loadsOf(building: ResolvedBuilding) {
  try {
    return designLoads(building, {}, [2]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const notices = error.problems.map(
      ({ cause }): Notice => ({ code: 'no-design-loads', level: 'warning', message: cause }),
    );
    return { figures: null, notices };
  }
}

/** Calculates a building by all three methods, checks it, and writes the findings up. */
export function compose(building: ResolvedBuilding, date: Date): { view: View; subject: Subject } {
  const runs = runAll(building);
  const comparison = compareRuns(building, runs);
  const assessment = assess(building, runs[building.pack.values.assessmentMethod.value].figures);
  const periodic = periodicRowsOf(building);
  const loads = loadsOf(building);
  const language = new Language();
  const subject: Subject = {
    language,
    program: PROGRAM,
    date: language.date(date),
    building,
    assessment: valuesOf<AssessmentBody>(assessment),
    comparison: valuesOf<ComparisonBody>(comparison),
    loads: loads.figures && valuesOf<LoadsBody>(loads.figures),
    periodic,
    declarationOf: declarationsOf(building.description),
    losses: lossesOf(building),
    notices: [...noticesOf(runs), ...loads.notices],
    behindVerdicts: figuresBehind([assessment.checks, building.pack.values.assessmentMethod]),
    behindReport: figuresBehind([
      assessment,
      comparison,
      loads.figures,
      periodic,
      building.pack.values.assessmentMethod,
    ]),
  };
  const view: View = {
    locale: language.words.locale,
    title: language.words.title,
    building: building.description.name,
    program: PROGRAM,
    date: subject.date,
    pageLabel: (page, pages) => language.fill(language.words.page, { page, pages }),
    sections: SECTIONS.map((section) => section(subject)),
  };
  return { view, subject };
}

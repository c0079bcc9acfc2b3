import { assess } from '../certificate/assess.js';
import { improvementsOf } from '../certificate/improvements.js';
import { type CauseOptions, compareMethods } from '../compare/compare.js';
import { eachOnce, InputError, type Notice } from '../input/problem.js';
import { designLoads } from '../loads/loads.js';
import type { ResolvedBuilding } from '../model/resolved.js';
import { reportedSheets } from '../sheets/opaque.js';
import { periodicRowsOf } from './sections/constructions.js';

export type Findings = ReturnType<typeof findingsOf>;

/** All that is calculated for a report, as figures. */
export function findingsOf(building: ResolvedBuilding, options: CauseOptions) {
  const { figures: comparison, runs, notices } = compareMethods(building, options);
  const { figures: assessment, notices: ofRating } = assess(building, {
    run: runs[building.pack.values.assessmentMethod.value],
  });
  const improvements = improvementsOf(building, assessment.indicators.nonRenewablePrimaryEnergy);
  const loads = loadsOf(building);
  return {
    figures: {
      assessment,
      improvements,
      comparison,
      loads: loads.figures,
      periodic: periodicRowsOf(building),
      sheets: reportedSheets(building),
    },
    notices: eachOnce([...ofRating(), ...notices, ...loads.notices]),
  };
}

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

import { assess } from '../certificate/assess.js';
import { improvementsOf } from '../certificate/improvements.js';
import { type CauseOptions, compareMethods } from '../compare/compare.js';
import { formatPath } from '../input/path.js';
import { eachOnce, InputError, type Locate, type Notice } from '../input/problem.js';
import type { Traced } from '../ledger/traced.js';
import { designLoads } from '../loads/loads.js';
import type { ResolvedBuilding } from '../model/resolved.js';
import { reportedSheets } from '../sheets/opaque.js';
import type { StudyFile } from '../study/file.js';
import type { StudyBody } from '../study/findings.js';
import { periodicRowsOf } from './sections/constructions.js';

export type Findings = ReturnType<typeof findingsOf> & { figures: { study?: Traced<StudyBody> } };

/** All that is calculated for a report, as figures. */
export function findingsOf(building: ResolvedBuilding, options: CauseOptions) {
  const { figures: comparison, runs, notices } = compareMethods(building, options);
  const {
    figures: assessment,
    notices: ofRating,
    certifier,
  } = assess(building, {
    run: runs[building.pack.values.assessmentMethod.value],
  });
  const improvements = improvementsOf(certifier, assessment.indicators.nonRenewablePrimaryEnergy);
  const loads = loadsOf(building);
  return {
    figures: {
      assessment,
      improvements: improvements.figures,
      comparison,
      loads: loads.figures,
      periodic: periodicRowsOf(building),
      sheets: reportedSheets(building),
    },
    notices: eachOnce([...ofRating(), ...improvements.notices, ...notices, ...loads.notices]),
  };
}

/** The same with a study, which has no part in any verdict. */
export async function findingsWith(
  building: ResolvedBuilding,
  file: StudyFile | undefined,
  options: CauseOptions,
): Promise<Findings> {
  if (!file) return findingsOf(building, options);
  const { studyFindings } = await import('../study/findings.js');
  // The pages name no files, so the path must tell the study's lines from the building's.
  const locate: Locate = (path) => ({ ...file.locate(path), path: formatPath(['study', ...path]) });
  // First, so that a mistake in it is refused without a wait.
  const study = await studyFindings(building, { ...file, locate }, { onProgress: options.onProgress });
  const { figures, notices } = findingsOf(building, options);
  return { figures: { ...figures, study: study.figures }, notices: eachOnce([...notices, ...study.notices]) };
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

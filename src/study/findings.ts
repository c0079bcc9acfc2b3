import { eachOnce, refuse } from '../input/problem.js';
import type { Traced } from '../ledger/traced.js';
import type { ResolvedBuilding } from '../model/resolved.js';
import type { Method } from '../rules/keywords.js';
import type { StudyFile } from './file.js';
import type { Found, Setting } from './part.js';
import { type StudyCost, type StudyVariant, variantsAndCost } from './variants/variants.js';

/** A part is null where the study file does not ask for it. */
export interface StudyBody {
  name: string | null;
  /** The building as it is comes first. */
  variants: StudyVariant[] | null;
  cost: StudyCost | null;
  /** Of the needs in the stated use. */
  method: Method;
}

/** All that is calculated for a study, as figures. */
export async function studyFindings(
  building: ResolvedBuilding,
  file: StudyFile,
  options: Pick<Setting, 'onProgress'>,
): Promise<Found<StudyBody>> {
  const { name = null, method = 'hourly' } = file.plan;
  const setting: Setting = { ...options, building, file, method };
  // Each gives a `Found`, or null.
  const parts: Record<string, Found<unknown> | null> = {
    ...variantsAndCost(setting),
  };
  if (!Object.values(parts).some(Boolean)) {
    refuse({
      ...file.locate([]),
      cause: 'The study asks for nothing.',
      remedy: 'Add measures, sweeps, uncertainty or calibration.',
    });
  }
  const figures = Object.fromEntries(Object.entries(parts).map(([key, part]) => [key, part?.figures ?? null]));
  return {
    figures: { name, method, ...figures } as Traced<StudyBody>,
    notices: eachOnce([...file.notices, ...Object.values(parts).flatMap((part) => part?.notices ?? [])]),
  };
}

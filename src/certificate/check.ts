import * as z from 'zod';
import { publish } from '../calculation/calculate.js';
import { checkOptions, type Options, optionsSchema } from '../calculation/options.js';
import type { Weather } from '../climate/weather.js';
import type { Traced } from '../ledger/traced.js';
import { resolve } from '../model/resolve/building.js';
import type { Building } from '../model/schema/building.js';
import type { Annotations } from '../result/result.js';
import { type AssessmentBody, assess } from './assess.js';
import { type Improvement, improvementsOf } from './improvements.js';

export interface CheckOptions extends Options {
  /** Adds `improvements`, each of which is a further calculation. */
  improvements?: boolean;
}

export interface Assessment extends AssessmentBody, Annotations {
  improvements?: Improvement[];
}

/** A building's class, indicators and verdicts, and those of its units. */
export function check(building: Building, weather?: Weather, options: CheckOptions = {}): Assessment {
  checkOptions(optionsSchema.extend({ improvements: z.boolean().optional() }), options);
  const resolved = resolve(building, weather, options);
  const { figures, notices, certifier } = assess(resolved);
  const improved = options.improvements
    ? improvementsOf(certifier, figures.indicators.nonRenewablePrimaryEnergy)
    : null;
  return publish<AssessmentBody>(
    resolved,
    { ...figures, ...(improved && { improvements: improved.figures }) } as Traced<AssessmentBody>,
    [...notices(), ...(improved?.notices ?? [])],
    options,
  );
}

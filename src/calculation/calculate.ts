import * as z from 'zod';
import type { Weather } from '../climate/weather.js';
import type { Notice } from '../input/problem.js';
import { ledgerOf } from '../ledger/entries.js';
import { type Traced, valuesOf } from '../ledger/traced.js';
import { solveHeatBalance } from '../methods/heat-balance/index.js';
import { solveHourly } from '../methods/hourly/index.js';
import { solveMonthly } from '../methods/monthly/index.js';
import { resolve } from '../model/resolve/building.js';
import type { ResolvedBuilding } from '../model/resolved.js';
import type { Building } from '../model/schema/building.js';
import { assemble } from '../result/assemble.js';
import { withCoil } from '../result/coil.js';
import { type Annotations, INTERVALS, type Interval, type Result, type ResultBody } from '../result/result.js';
import { seriesOf } from '../result/series.js';
import type { Solver } from '../result/zone-outcome.js';
import { METHODS, type Method } from '../rules/keywords.js';
import { groundEstimateNotices } from './ground-notice.js';
import { resultNotices } from './notices.js';
import { checkOptions, type Options, optionsSchema } from './options.js';

export interface CalculateOptions extends Options {
  /** Hourly by default. */
  method?: Method;
  /** Adds `series`: columns of values by hour or by month. The monthly method has no hours. */
  series?: Interval;
}

const calculateOptionsSchema = optionsSchema
  .extend({ method: z.enum(METHODS).optional(), series: z.enum(INTERVALS).optional() })
  .refine(({ method, series }) => method !== 'monthly' || series !== 'hour', {
    path: ['series'],
    error: 'The monthly method has no hours.',
    params: { remedy: 'Ask for months, or choose another method.' },
  });

const SOLVERS: Record<Method, Solver> = {
  monthly: solveMonthly,
  hourly: solveHourly,
  'heat-balance': solveHeatBalance,
};

const LARGEST_RESIDUAL = 1e-6;

/** A building's needs by one method. Without weather, a year is generated for the building's place or normals. */
export function calculate(building: Building, weather?: Weather, options: CalculateOptions = {}): Result {
  checkOptions(calculateOptionsSchema, options);
  const { method = 'hourly' } = options;
  const resolved = resolve(building, weather, options);
  const run = runMethod(resolved, method);
  const result = publish<ResultBody>(resolved, run.figures, run.notices, options);
  return options.series ? { ...result, series: seriesOf(resolved, run, options.series) } : result;
}

export type Run = ReturnType<typeof runMethod>;

export function runMethod(building: ResolvedBuilding, method: Method) {
  const solution = SOLVERS[method](building);
  const outcomes = building.zones.map((zone) => withCoil(method, zone, building, solution.zones[zone.index]!));
  const { figures, loads } = assemble(method, building, outcomes);
  for (const residual of [figures.balance.residual, figures.balance.moistureResidual]) {
    if (!residual || residual.value <= LARGEST_RESIDUAL) continue;
    throw new Error(`A balance of the ${method} calculation does not close: ${residual.id} is ${residual.value}.`);
  }
  const notices = [
    ...building.notices,
    ...solution.notices,
    ...resultNotices(building, figures),
    ...groundEstimateNotices(building, outcomes),
  ];
  return { figures, loads, outcomes, notices };
}

/** The plain data of a traced result, with its notices and, if asked for, its ledger. */
export function publish<Body>(
  { locate }: ResolvedBuilding,
  figures: Traced<Body>,
  notices: Notice[],
  options: Options,
): Body & Annotations {
  return { ...valuesOf<Body>(figures), notices, ...(options.ledger && { ledger: ledgerOf(figures, locate) }) };
}

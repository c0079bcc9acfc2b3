import * as z from 'zod';
import { publish, runMethod } from '../calculation/calculate.js';
import { checkOptions, type Options, optionsSchema } from '../calculation/options.js';
import type { Weather } from '../climate/weather.js';
import { eachOnce } from '../input/problem.js';
import type { Traced } from '../ledger/traced.js';
import { resolve } from '../model/resolve/building.js';
import { type ResolvedBuilding, SERVICES } from '../model/resolved.js';
import type { Building } from '../model/schema/building.js';
import { basisOf } from '../result/basis.js';
import type { Annotations, Basis, Result, ResultBody } from '../result/result.js';
import { METHODS, type Method } from '../rules/keywords.js';
import { type Agreement, agreementOf } from './agreement.js';
import type { Simplification } from './fitness.js';
import { type Gap, gapBetween } from './gap.js';
import { monthlyCauses } from './monthly-causes.js';
import { SWITCH_STEPS, switchCauses } from './switch-causes.js';
import { verdictNotices } from './verdicts.js';

export interface ComparisonBody extends Basis {
  methods: Record<Method, ResultBody>;
  gaps: Gap[];
  agreement: Agreement;
  /** With the causes: whether each of the hourly method's simplifications is fit for this building, and by what limits. */
  fitness?: { limits: { bias: number; rmsd: number }; simplifications: Simplification[] };
}

export interface Comparison extends ComparisonBody, Annotations {
  methods: Record<Method, Result>;
}

export interface CauseOptions {
  /** False leaves out the causes of the gaps, which take most of the time. */
  causes?: boolean;
  /** Called after each stage of the work. */
  onProgress?: (done: number, total: number) => void;
}

export const causeOptionsShape = { causes: z.boolean().optional(), onProgress: z.function().optional() };

export interface CompareOptions extends Options, CauseOptions {}

/** A building by all three methods, how far apart they are, and why. */
export function compare(building: Building, weather?: Weather, options: CompareOptions = {}): Comparison {
  checkOptions(optionsSchema.extend(causeOptionsShape), options);
  const resolved = resolve(building, weather, options);
  const { figures, runs, notices } = compareMethods(resolved, options);
  const comparison = publish<ComparisonBody>(resolved, figures, notices, options);
  const methods = byMethod((method) => ({ ...comparison.methods[method], notices: runs[method].notices }));
  return { ...comparison, methods };
}

export function compareMethods(building: ResolvedBuilding, { causes = true, onProgress }: CauseOptions) {
  let done = 0;
  const onStep = () => onProgress?.(++done, METHODS.length + (causes ? SERVICES.length + SWITCH_STEPS : 0));
  const step = <Value>(value: Value) => {
    onStep();
    return value;
  };
  const runs = byMethod((method) => step(runMethod(building, method)));
  const { monthly, hourly, 'heat-balance': detailed } = runs;
  const monthlyGaps = SERVICES.map((service) =>
    gapBetween(monthly, hourly, service, causes ? step(monthlyCauses(building, service, runs)) : undefined),
  );
  const switched = causes ? switchCauses(building, detailed, onStep) : undefined;
  const { fitNeedBias: bias, fitTemperatureDeviation: rmsd } = building.pack.values;
  const figures: Traced<ComparisonBody> = {
    ...basisOf(building),
    methods: byMethod((method) => runs[method].figures),
    gaps: [
      ...monthlyGaps,
      ...SERVICES.map((service) => gapBetween(hourly, detailed, service, switched?.attributions(service))),
    ],
    agreement: agreementOf(hourly, detailed),
    ...(switched && { fitness: { limits: { bias, rmsd }, simplifications: switched.simplifications } }),
  };
  return {
    figures,
    runs,
    notices: [...verdictNotices(building, runs), ...eachOnce(METHODS.flatMap((method) => runs[method].notices))],
  };
}

function byMethod<Value>(make: (method: Method) => Value): Record<Method, Value> {
  return Object.fromEntries(METHODS.map((method) => [method, make(method)])) as Record<Method, Value>;
}

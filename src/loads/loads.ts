import * as z from 'zod';
import { publish } from '../calculation/calculate.js';
import { checkOptions, type Options, optionsSchema } from '../calculation/options.js';
import { arePossible, type DesignConditions } from '../climate/design-days.js';
import type { Weather } from '../climate/weather.js';
import { refuse } from '../input/problem.js';
import { sum } from '../ledger/arithmetic.js';
import { derive, type Figure, inputFigure } from '../ledger/figure.js';
import type { Traced } from '../ledger/traced.js';
import { stepsPerHourOf } from '../methods/heat-balance/outdoors.js';
import { resolve } from '../model/resolve/building.js';
import { type ResolvedBuilding, type Service, servicesOf } from '../model/resolved.js';
import type { Building } from '../model/schema/building.js';
import { basisOf } from '../result/basis.js';
import type { Annotations, Basis } from '../result/result.js';
import { MONTHS } from '../time/calendar.js';
import { type CoilLoads, coilLoads } from './coil.js';
import { type ConditionName, type ConditionOrigin, conditionsOf, LOADS } from './conditions.js';
import { type DesignDay, designDayOf } from './design-day.js';
import { loadNotices, radiatorNotices } from './notices.js';
import { highestPeaks, type Peak, periodicPeaks, startHeatBalance, startHourly } from './periodic.js';
import { COOLEST_FLOW, HOTTEST_FLOW, type RadiatorCheck, radiatorCheck } from './radiators.js';
import { recoveryPowers, recoveryTime, setBackOf } from './recovery.js';
import { simpleLoad } from './simple.js';

export interface LoadsOptions extends Options {
  /** The result of `parseDesignDays`. It overrides the building file's conditions. */
  designDays?: DesignConditions;
  /** Of the heat balance; the pack's by default. */
  stepsPerHour?: number;
  /** C, at which the radiators are checked. It overrides the building file's. */
  flowTemperature?: number;
}

/** W. `peak` is the sensible design load by the heat balance, with any recovery; the others are without set-back. */
interface Load {
  peak: number;
  heatBalance: Peak;
  hourly: Peak;
}

interface Services {
  heating: Load & { simple: number };
  cooling: Load;
  /** Where some air has a `supplyTemperature`. */
  coil?: CoilLoads;
}

export interface LoadsBody extends Basis, Services {
  conditions: Record<ConditionName, { value: number; from: ConditionOrigin }>;
  /** Null where no zone has a daily set-back. */
  recoveryHours: number | null;
  /** The building's peaks at the step that was used, and then at shorter ones. */
  steps: { minutes: number; heating: number; cooling: number }[];
  /** `recoveryTime` is in hours at the stated greatest power; null without that or a set-back, or if it never recovers. */
  zones: (Services & { name: string; recoveryTime: number | null; radiators?: RadiatorCheck })[];
}

export type Loads = LoadsBody & Annotations;

const MOST_STEPS = 60;

const loadsOptionsSchema = optionsSchema.extend({
  designDays: z
    .custom<DesignConditions>((given) => Boolean(given) && arePossible(given as DesignConditions))
    .optional()
    .describe('Pass the result of parseDesignDays.'),
  stepsPerHour: z.int().min(1).max(MOST_STEPS).optional(),
  flowTemperature: z.number().min(COOLEST_FLOW).max(HOTTEST_FLOW).optional(),
});

/** Design heating and cooling loads, by zone and for the building. */
export function loads(building: Building, weather?: Weather, options: LoadsOptions = {}): Loads {
  checkOptions(loadsOptionsSchema, options);
  const resolved = resolve(building, weather, options);
  const { figures, notices } = designLoads(resolved, options, [2, 4]);
  const all = [...resolved.notices, ...(options.designDays?.notices ?? []), ...notices];
  return publish<LoadsBody>(resolved, figures, all, options);
}

/** `refinements` are the factors by which the step is divided to check the peaks. */
export function designLoads(building: ResolvedBuilding, options: LoadsOptions, refinements: number[]) {
  const conditions = conditionsOf(building, options.designDays);
  const [cold, hot] = [conditions.heatingTemperature.value.value, conditions.coolingTemperature.value.value];
  if (cold > hot) {
    const cause = `The heating is sized for ${cold.toFixed(1)} C outdoors, and the cooling for only ${hot.toFixed(1)} C.`;
    refuse({
      ...building.locate(['design']),
      cause,
      remedy: 'Give the winter temperature for heating, and the summer one for cooling.',
    });
  }
  const heating = designDayOf(building, conditions, 'heating');
  const byHours = (day: DesignDay) => periodicPeaks(`${day.id}.hourly`, day, startHourly);
  // Low sun can bring the peak into any month. The hourly method finds those that are worth the heat balance's time.
  const designMonth = conditions.coolingMonth.value.value;
  const months = new Set([
    designMonth,
    ...(servicesOf(building).includes('cooling') ? MONTHS.map(({ index }) => index + 1) : []),
  ]);
  const coolingDays = [...months].map((month) => designDayOf(building, conditions, 'cooling', month));
  const hourly = { heating: byHours(heating), cooling: highestPeaks(coolingDays.map(byHours)) };
  const daysOfPeaks = (peaks: Traced<Peak>[], also?: number) =>
    coolingDays.filter(({ month }) => month === also || peaks.some((peak) => peak.month.value === month));
  const statedHours = building.description.design?.recoveryHours;
  const hours = statedHours
    ? inputFigure(['design', 'recoveryHours'], statedHours, 'h')
    : building.pack.values.recoveryHours;
  const base = options.stepsPerHour
    ? inputFigure(['options', 'stepsPerHour'], options.stepsPerHour, '1/h')
    : derive('loads.stepsPerHour', '1/h', 'those of the heat balance', LOADS, (read) => stepsPerHourOf(building, read));

  const atStep = (count: number, cooling: DesignDay[]) => {
    const id = `loads.stepsPerHour[${count}]`;
    const stepsPerHour = derive(id, '1/h', 'the steps in an hour, or a multiple', LOADS, (read) =>
      Math.max(count, read(base)),
    );
    const peaksOf = (day: DesignDay) =>
      periodicPeaks(`${day.id}.stepsPerHour[${count}]`, day, startHeatBalance(stepsPerHour));
    const peaks = { heating: peaksOf(heating), cooling: highestPeaks(cooling.map(peaksOf)) };
    const steady = peaks.heating.zones.map((zone) => zone.sensible);
    const recovery = recoveryPowers(`${id}.recovery`, building, heating, { hours, stepsPerHour, steady });
    const zones = steady.map((load, index) =>
      derive(`${id}.heating.zones[${index}].peak`, 'W', 'the greater of steady load and recovery', LOADS, (read) =>
        Math.max(read(load), read(recovery)[index]!),
      ),
    );
    const minutes = derive(`${id}.minutes`, 'min', '60 / steps', LOADS, (read) => 60 / read(stepsPerHour));
    const step = { minutes, heating: sum(`${id}.heating.peak`, 'W', zones), cooling: peaks.cooling.building.sensible };
    return { peaks, zones, step };
  };
  const { peaks, zones, step } = atStep(
    base.value,
    daysOfPeaks([hourly.cooling.building, ...hourly.cooling.zones], designMonth),
  );
  const shorter = [...new Set(refinements.map((factor) => Math.min(MOST_STEPS, factor * base.value)))]
    .filter((count) => count > base.value)
    .map((count) => atStep(count, daysOfPeaks([peaks.cooling.building])).step);
  const simple = heating.building.zones.map((zone) => simpleLoad(heating, zone, conditions.heatingMonth.value));
  const loadOf = (service: Service, peak: Figure, index?: number) => {
    const pick = (all: (typeof hourly)[Service]) => (index === undefined ? all.building : all.zones[index]!);
    return { peak, heatBalance: pick(peaks[service]), hourly: pick(hourly[service]) };
  };
  const days = { heating, cooling: coolingDays[0]! };
  const statedDrop = building.description.design?.temperatureDrop;
  const drop = statedDrop ? inputFigure(['design', 'temperatureDrop'], statedDrop, 'K') : null;
  const figures: Traced<LoadsBody> = {
    ...basisOf(building),
    conditions,
    recoveryHours: building.zones.some((zone) => setBackOf(zone, heating.day)) ? hours : null,
    heating: { ...loadOf('heating', step.heating), simple: sum('loads.heating.simple', 'W', simple) },
    cooling: loadOf('cooling', step.cooling),
    ...coilLoads('loads.coil', building.zones, days),
    steps: [step, ...shorter],
    zones: building.zones.map(({ name, index }) => ({
      name,
      recoveryTime: recoveryTime(building, heating, building.zones[index]!, base),
      heating: { ...loadOf('heating', zones[index]!, index), simple: simple[index]! },
      cooling: loadOf('cooling', peaks.cooling.zones[index]!.sensible, index),
      ...coilLoads(`loads.zones[${index}].coil`, [building.zones[index]!], days),
      ...radiatorCheck(building, building.zones[index]!, zones[index]!, drop, options.flowTemperature),
    })),
  };
  return { figures, notices: [...loadNotices(building, figures, heating.day), ...radiatorNotices(building, options)] };
}

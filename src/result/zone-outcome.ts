import type { Notice } from '../input/problem.js';
import { derive, Figure, type Read } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import type { Traced } from '../ledger/traced.js';
import type { ResolvedBuilding, Service, Zone } from '../model/resolved.js';
import type { WaterFlow } from '../operation/moisture.js';
import { HOURS_IN_YEAR, MONTHS, monthlySums } from '../time/calendar.js';
import type { Comfort, Flow, LatentNeeds, Range } from './result.js';

/** Means over each hour of the year. */
type Hourly<Key extends string> = Record<Key, Figure<Float64Array>>;

export interface MoistureOutcome extends Hourly<keyof LatentNeeds | 'relativeHumidity'> {
  water: Record<WaterFlow, Figure>;
}

/** W */
export type CoilOutcome = Hourly<Service> & Partial<Hourly<'latent'>>;

interface NeedOutcome {
  monthly: Figure<number[]>;
  unmetHours?: Figure;
  seasonDays?: Figure<number[]>;
}

/** What a method finds for one zone. */
export interface ZoneOutcome extends Record<Service, NeedOutcome> {
  operativeTemperature: Traced<Range>;
  airTemperature: Traced<Range>;
  flows: Record<Flow, Figure<number[]>>;
  /** Of the dynamic methods, in W and C. */
  series?: Hourly<Service | 'airTemperature' | 'operativeTemperature'>;
  comfort?: Traced<Comfort>;
  moisture?: MoistureOutcome;
  /** ppm */
  carbonDioxide?: Figure<Float64Array>;
  coil?: CoilOutcome;
  /** Of the monthly method, C. */
  monthlyTemperature?: Figure<number[]>;
}

export type Solver = (building: ResolvedBuilding) => { zones: ZoneOutcome[]; notices: Notice[] };

/** Solves each cluster, and puts the zones' outcomes back into the order of the file. */
export function byCluster(
  { clusters }: ResolvedBuilding,
  solve: (cluster: readonly Zone[]) => ZoneOutcome[],
): ZoneOutcome[] {
  const outcomes: ZoneOutcome[] = [];
  for (const cluster of clusters) {
    for (const [place, outcome] of solve(cluster).entries()) outcomes[cluster[place]!.index] = outcome;
  }
  return outcomes;
}

export function monthlyEnergy(id: string, load: Figure<Float64Array>): Figure<number[]> {
  return derive(`${id}.monthly`, 'kWh', 'sum of the hours / 1000', SOURCES.definition, (read) =>
    monthlySums(read(load)).map((wattHours) => wattHours / 1000),
  );
}

export function plantFlows(id: string, heating: Figure<number[]>, cooling: Figure<number[]>) {
  const removed = (read: Read) => read(cooling).map((need) => 0 - need);
  return { heating, cooling: derive(`${id}.flows.cooling`, 'kWh', '-need', SOURCES.definition, removed) };
}

/** Of hourly values, or of twelve monthly means. */
export function rangeOf(id: string, series: Figure<ArrayLike<number>>): Traced<Range> {
  const { value: values, unit } = series;
  let [min, max, weighted] = [Infinity, -Infinity, 0];
  for (let index = 0; index < values.length; index++) {
    const value = values[index]!;
    if (value < min) min = value;
    if (value > max) max = value;
    weighted += values.length === MONTHS.length ? value * MONTHS[index]!.hours : value;
  }
  const statistic = (name: string, formula: string, result: number) =>
    new Figure(`${id}.${name}`, result, unit, { kind: 'derived', formula, source: SOURCES.definition }, [series]);
  return {
    min: statistic('min', 'lowest value', min),
    mean: statistic('mean', 'mean over time', weighted / HOURS_IN_YEAR),
    max: statistic('max', 'highest value', max),
  };
}

/** The prefix of the ids of a method's figures for a zone. */
export function outcomeId(method: string, zone: Zone): string {
  return `${method}.${zone.id}`;
}

import { derive, Figure, type Read, trace } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import type { Traced } from '../ledger/traced.js';
import type { ResolvedBuilding, Zone } from '../model/resolved.js';
import { Timeline } from '../operation/timeline.js';
import { DAYS_IN_YEAR } from '../time/calendar.js';
import type { BandResult, Comfort } from './result.js';
import { outcomeId } from './zone-outcome.js';

/** K. A zone that is held at a limit is not outside it, whatever the rounding. */
const MARGIN = 1e-6;

const source = SOURCES.en16798;

/** Null on a day for which the band does not hold. */
type Band = (day: number) => { lower: number; upper: number } | null;

/** The running mean of the days before each day. The year goes round, so December comes before January. */
export function runningMeans(outdoor: Float64Array, weight: number): Float64Array {
  const days = new Float64Array(DAYS_IN_YEAR);
  for (let hour = 0; hour < outdoor.length; hour++) days[(hour / 24) | 0]! += outdoor[hour]! / 24;
  const means = new Float64Array(DAYS_IN_YEAR);
  let mean = days[0]!;
  for (let count = 0; count < 2 * DAYS_IN_YEAR; count++) {
    means[count % DAYS_IN_YEAR] = mean;
    mean = weight * mean + (1 - weight) * days[count % DAYS_IN_YEAR]!;
  }
  return means;
}

/** Holds operative temperatures against the bands of EN 16798-1. */
export class ComfortJudge {
  private readonly runningMean: Figure<Float64Array>;
  private readonly assessed: Set<Zone>;

  constructor(
    private readonly method: string,
    private readonly building: ResolvedBuilding,
  ) {
    const formula = 'mean of the days before, each weighted by runningMeanWeight against the next';
    this.assessed = new Set(building.assessedZones);
    this.runningMean = derive(`${method}.runningMeanTemperature`, 'C', formula, source, (read) =>
      runningMeans(read(building.weather.temperature), read(building.pack.values.runningMeanWeight)),
    );
  }

  comfortOf(zone: Zone, operative: Figure<Float64Array>): Traced<Comfort> | undefined {
    if (!this.assessed.has(zone) && !zone.occupancy) return undefined;
    const { values } = this.building.pack;
    const id = `${outcomeId(this.method, zone)}.comfort`;
    const adaptive = (read: Read): Band => {
      const { slope, intercept } = read(values.adaptiveComfort);
      const [range, means] = [read(values.adaptiveRange), read(this.runningMean)];
      const { lower, upper } = read(values.adaptiveBands)[read(zone.comfortCategory)];
      return (day) => {
        const comfortable = slope * means[day]! + intercept;
        const holds = means[day]! >= range.lower && means[day]! <= range.upper;
        return holds ? { lower: comfortable + lower, upper: comfortable + upper } : null;
      };
    };
    const fixed = (read: Read): Band => {
      const band = read(values.fixedBands)[read(zone.comfortCategory)];
      return () => band;
    };
    const judge = (name: string, band: (read: Read) => Band) =>
      bandFigures(`${id}.${name}`, (read) =>
        countHours(read(operative), Timeline.of(zone.occupancy, read), band(read)),
      );
    return {
      category: zone.comfortCategory.value,
      adaptive: judge('adaptive', adaptive),
      fixed: judge('fixed', fixed),
    };
  }
}

function countHours(operative: Float64Array, occupancy: Timeline | null, band: Band): BandResult {
  const result = {
    hours: 0,
    above: { hours: 0, kelvinHours: 0 },
    below: { hours: 0, kelvinHours: 0 },
    overheatingDays: 0,
  };
  const { above, below } = result;
  for (let day = 0; day < DAYS_IN_YEAR; day++) {
    const limits = band(day);
    if (!limits) continue;
    const hoursAbove = above.hours;
    for (let hour = 24 * day; hour < 24 * day + 24; hour++) {
      if (occupancy && occupancy.at(hour, 0) === 0) continue;
      const excess = operative[hour]! - limits.upper;
      const lack = limits.lower - operative[hour]!;
      result.hours++;
      if (excess <= MARGIN && lack <= MARGIN) continue;
      const side = excess > MARGIN ? above : below;
      side.hours++;
      side.kelvinHours += Math.max(excess, lack);
    }
    if (above.hours > hoursAbove) result.overheatingDays++;
  }
  return result;
}

function bandFigures(id: string, compute: (read: Read) => BandResult): Traced<BandResult> {
  const { value, inputs } = trace(compute);
  const figure = (name: string, unit: string, formula: string, count: number) =>
    new Figure(`${id}.${name}`, count, unit, { kind: 'derived', formula, source }, inputs);
  const side = (name: 'above' | 'below') => ({
    hours: figure(`${name}.hours`, 'h', `occupied hours ${name} the band`, value[name].hours),
    kelvinHours: figure(`${name}.kelvinHours`, 'K h', `sum of how far they are ${name} it`, value[name].kelvinHours),
  });
  return {
    hours: figure('hours', 'h', 'occupied hours in which the band holds', value.hours),
    above: side('above'),
    below: side('below'),
    overheatingDays: figure('overheatingDays', 'd', 'days with an occupied hour above the band', value.overheatingDays),
  };
}

import { clamp } from '../ledger/arithmetic.js';
import { ZERO_CELSIUS } from '../ledger/constants.js';
import type { Read } from '../ledger/figure.js';
import { interpolate, type Point } from '../ledger/interpolate.js';
import type { HeatPump, Rating } from '../model/systems.js';
import type { PackValues } from '../rules/pack.js';

/** A quantity at full load, by the outdoor temperature. */
export type ByOutdoor = (outdoor: number) => number;

/** W. Below the reach of its data sheet a heat pump stops, unless it states a limit of its own. */
export function heatPumpCapacity(pump: HeatPump, maximumPower: number, values: PackValues, read: Read): ByOutdoor {
  const stated = pump.operatingLimit && read(pump.operatingLimit);
  if (!pump.dataSheet) return (outdoor) => (outdoor < (stated ?? -Infinity) ? 0 : maximumPower);
  const powers = atSink(extended(rowsOf(read(pump.dataSheet), (rating) => rating.power)), read(pump.sinkTemperature));
  const limit = stated ?? (pump.sourceTemperature ? -Infinity : powers[0]![0] - read(values.dataSheetReach));
  const source = pump.sourceTemperature && read(pump.sourceTemperature);
  return (outdoor) => (outdoor < limit ? 0 : interpolate(powers, source ?? outdoor));
}

export function fullLoadCop(pump: HeatPump, values: PackValues, read: Read): ByOutdoor {
  const sink = read(pump.sinkTemperature);
  const bySource = pump.dataSheet
    ? fromDataSheet(read(pump.dataSheet), sink, read(values.dataSheetReach))
    : fromCurve(read(values.heatPumpCurves)[read(pump.source)], sink);
  if (!pump.sourceTemperature) return bySource;
  const cop = bySource(read(pump.sourceTemperature));
  return () => cop;
}

function fromCurve(
  { coefficients, leastLift, greatestLift }: PackValues['heatPumpCurves']['value']['air'],
  sink: number,
) {
  return (source: number) => {
    const lift = clamp(sink - source, leastLift, greatestLift);
    let cop = 0;
    for (let power = coefficients.length - 1; power >= 0; power--) cop = cop * lift + coefficients[power]!;
    // A pack's own curve must not make a heat pump worse than a resistance, or divide by zero.
    return Math.max(1, cop);
  };
}

/** What is interpolated is the share of Carnot's COP, which varies far less than the COP does. */
function fromDataSheet(ratings: readonly Rating[], sink: number, reach: number) {
  const liftOf = (rating: Rating) => rating.sinkTemperature - rating.sourceTemperature;
  const shareOf = (rating: Rating) => (rating.efficiency * liftOf(rating)) / (rating.sinkTemperature + ZERO_CELSIUS);
  const shares = atSink(rowsOf(ratings, shareOf), sink);
  // Carnot's COP has no bound as the lift vanishes, so the lift is held where the data's reach ends.
  const smallest = Math.min(...ratings.map(liftOf));
  const leastLift = Math.max(smallest - reach, smallest / 2, sink - shares.at(-1)![0] - reach);
  return (source: number) => (interpolate(shares, source) * (sink + ZERO_CELSIUS)) / Math.max(leastLift, sink - source);
}

/** The points of a data sheet that have one sink temperature, in rising order of source temperature. */
interface Row {
  sink: number;
  points: Point[];
}

const rising = (values: number[]) => [...new Set(values)].sort((first, second) => first - second);

function rowsOf(ratings: readonly Rating[], quantity: (rating: Rating) => number): Row[] {
  const sorted = ratings.toSorted((first, second) => first.sourceTemperature - second.sourceTemperature);
  return rising(ratings.map((rating) => rating.sinkTemperature)).map((sink) => ({
    sink,
    points: sorted
      .filter((rating) => rating.sinkTemperature === sink)
      .map((rating): Point => [rating.sourceTemperature, quantity(rating)]),
  }));
}

/** Sheets often rate a hot sink at one source only. Past its ends, a row's power follows that of the fullest row. */
function extended(rows: readonly Row[]): Row[] {
  const trend = rows.reduce((fullest, row) => (row.points.length > fullest.points.length ? row : fullest)).points;
  const scaled = ([edge, power]: Point, beyond: Point[]) =>
    beyond.map(([source, value]): Point => [source, (power * value) / interpolate(trend, edge)]);
  return rows.map(({ sink, points }) => {
    const [first, last] = [points[0]!, points.at(-1)!];
    const [colder, warmer] = [
      trend.filter(([source]) => source < first[0]),
      trend.filter(([source]) => source > last[0]),
    ];
    return { sink, points: [...scaled(first, colder), ...points, ...scaled(last, warmer)] };
  });
}

/** The row for any sink temperature, between the two nearest. */
function atSink(rows: readonly Row[], sink: number): Point[] {
  return rising(rows.flatMap(({ points }) => points.map(([source]) => source))).map((source) => {
    const bySink = rows.map((row): Point => [row.sink, interpolate(row.points, source)]);
    return [source, interpolate(bySink, sink)];
  });
}

/** The share of the full-load COP that cycling leaves, by the load over the capacity. */
export function partLoadFactor(pump: HeatPump, values: PackValues, read: Read): (loadRatio: number) => number {
  const { air, water, leastModulation } = read(values.heatPumpPartLoad);
  const cyclesBelow = read(pump.capacityControl) === 'inverter' ? leastModulation : 1;
  return (loadRatio) => {
    const running = Math.min(1, loadRatio / cyclesBelow);
    return pump.sink === 'air' ? 1 - air * (1 - running) : running / (water * running + 1 - water);
  };
}

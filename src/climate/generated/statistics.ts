import { addUp, mean } from '../../ledger/arithmetic.js';
import { bisect } from '../../ledger/search.js';
import { DAYS_IN_YEAR, MONTHS, type Month } from '../../time/calendar.js';

export function daysOf(daily: readonly number[], month: Month): number[] {
  return daily.slice(month.firstDay, month.endDay);
}

export function meanOver(daily: readonly number[], month: Month): number {
  return mean(daysOf(daily, month));
}

export function covariance(first: readonly number[], second: readonly number[]): number {
  return mean(first.map((value, index) => value * second[index]!)) - mean(first) * mean(second);
}

/** Shifts and scales to zero mean and unit deviation. */
export function standardise(values: readonly number[]): number[] {
  const [centre, deviation] = [mean(values), Math.sqrt(covariance(values, values))];
  return values.map((value) => (value - centre) / deviation);
}

/** Each value's place in the order, as (rank - 0.5) / count. */
export function quantiles(values: readonly number[]): number[] {
  return values.map((value) => (values.filter((other) => other < value).length + 0.5) / values.length);
}

/** A sum of sines over the days of the year, by month. It stands in for chance, so that the year is repeatable. */
export function wave(periods: readonly number[]): number[][] {
  const year = Array.from({ length: DAYS_IN_YEAR }, (_, day) =>
    addUp(periods.map((period) => Math.sin((2 * Math.PI * (day + 1)) / period))),
  );
  return MONTHS.map((month) => daysOf(year, month));
}

/** The values after a change that rises with its parameter, set to give a mean or to come as near as its bounds allow. */
export function withMean(
  wanted: number,
  values: readonly number[],
  change: (parameter: number, value: number, index: number) => number,
  least: number,
  most: number,
): number[] {
  const isShort = (parameter: number) => {
    let total = 0;
    for (let index = 0; index < values.length; index++) total += change(parameter, values[index]!, index);
    return total / values.length < wanted;
  };
  const { low, high } = bisect(isShort, least, most);
  return values.map((value, index) => change((low + high) / 2, value, index));
}

/** Scales values in place to a sum while holding each under its cap. Returns what the caps leave no room for. */
export function scaleUnderCaps(values: Float64Array, caps: Float64Array, target: number): number {
  for (let round = 0; round < 100; round++) {
    let [capped, free] = [0, 0];
    for (let index = 0; index < values.length; index++) {
      values[index] = Math.min(values[index]!, caps[index]!);
      if (values[index] === caps[index]) capped += values[index]!;
      else free += values[index]!;
    }
    const shortfall = target - capped - free;
    if (Math.abs(shortfall) <= 1e-12 * target || (shortfall > 0 && free === 0)) break;
    const factor = shortfall < 0 ? target / (capped + free) : (target - capped) / free;
    for (let index = 0; index < values.length; index++) values[index] = Math.min(values[index]! * factor, caps[index]!);
  }
  return Math.max(0, target - addUp(values));
}

import { addUp } from '../../ledger/arithmetic.js';
import { DAYS_IN_YEAR, MONTHS, type Month } from '../../time/calendar.js';

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

export function mean(values: readonly number[]): number {
  return addUp(values) / values.length;
}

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

/** Where a rising function reaches a target, or the nearer end of the interval if it never does. */
export function bisect(rising: (value: number) => number, target: number, least: number, most: number): number {
  let [low, high] = [least, most];
  for (let halving = 0; halving < 60; halving++) {
    const middle = (low + high) / 2;
    if (rising(middle) < target) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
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

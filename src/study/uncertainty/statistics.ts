import { addUp, clamp } from '../../ledger/arithmetic.js';

const BINS = 20;

/** Independent effects together. */
export function rootSumSquare(effects: readonly number[]): number {
  return Math.sqrt(addUp(effects.map((effect) => effect ** 2)));
}

/** Whether a difference is more than the last digits of a calculation. */
export function isNoticeable(difference: number, value: number): boolean {
  return Math.abs(difference) > 1e-6 * (1 + Math.abs(value));
}

/** Of two values or more. The band leaves equal shares of them out on each side. */
export function statisticsOf(values: readonly number[], coverage: number) {
  const sorted = values.toSorted((one, other) => one - other);
  const count = sorted.length;
  // Each value of a Latin hypercube stands for the middle of its slice.
  const percentile = (share: number) => {
    const position = clamp(share * count - 0.5, 0, count - 1);
    const [before, after] = [sorted[Math.floor(position)]!, sorted[Math.ceil(position)]!];
    return before + (position % 1) * (after - before);
  };
  const mean = addUp(sorted) / count;
  const [min, max] = [sorted[0]!, sorted.at(-1)!];
  const histogram = Array<number>(BINS).fill(0);
  const width = isNoticeable(max - min, mean) ? (max - min) / BINS : Infinity;
  for (const value of sorted) histogram[Math.min(BINS - 1, Math.floor((value - min) / width))]!++;
  return {
    mean,
    standardDeviation: rootSumSquare(sorted.map((value) => value - mean)) / Math.sqrt(count - 1),
    min,
    low: percentile((1 - coverage) / 2),
    median: percentile(0.5),
    high: percentile((1 + coverage) / 2),
    max,
    histogram,
  };
}

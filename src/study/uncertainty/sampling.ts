import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import { clamp } from '../../ledger/arithmetic.js';
import type { DISTRIBUTIONS } from './schema.js';

export interface Spread {
  distribution: (typeof DISTRIBUTIONS)[number];
  low: number;
  high: number;
  /** Of a triangular one. */
  peak: number;
}

/** Further out, the last digits of the normal's series would show. */
const THINNEST_TAIL = 1e-6;

/** Points between 0 and 1. Along each axis, each of `count` equal slices holds exactly one. */
export function latinHypercube(count: number, axes: number, seed: number): number[][] {
  const random = mersenne(seed);
  const columns = Array.from({ length: axes }, () => {
    const slices = Array.from({ length: count }, (_, slice) => slice);
    for (let last = count - 1; last > 0; last--) {
      const other = uniformInt(random, 0, last);
      [slices[last], slices[other]] = [slices[other]!, slices[last]!];
    }
    return slices.map((slice) => (slice + uniformFloat64(random)) / count);
  });
  return Array.from({ length: count }, (_, point) => columns.map((column) => column[point]!));
}

/** The number below which a share of the distribution lies. */
export function quantileOf({ distribution, low, high, peak }: Spread, share: number): number {
  const width = high - low;
  if (distribution === 'uniform') return low + share * width;
  if (distribution === 'normal') return low + (width / 2) * (1 + standardQuantile(share) / END_OF_RANGE);
  return share * width < peak - low
    ? low + Math.sqrt(share * width * (peak - low))
    : high - Math.sqrt((1 - share) * width * (high - peak));
}

/** By Newton's method, on the power series of the normal distribution. From 0 it never overshoots. */
function standardQuantile(share: number): number {
  const wanted = clamp(share, THINNEST_TAIL, 1 - THINNEST_TAIL) - 0.5;
  let x = 0;
  for (let round = 0; round < 25; round++) {
    let [series, term] = [0, x];
    for (let odd = 3; series + term !== series; odd += 2) [series, term] = [series + term, (term * x * x) / odd];
    x += wanted * Math.sqrt(2 * Math.PI) * Math.exp((x * x) / 2) - series;
  }
  return x;
}

/** The standard deviations to each side that hold 95 %. */
const END_OF_RANGE = standardQuantile(0.975);

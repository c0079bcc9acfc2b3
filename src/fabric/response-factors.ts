import { addUp } from '../ledger/arithmetic.js';
import type { Slab } from './chain.js';
import { countPoles, polesOf } from './poles.js';

// The heat flux that follows a triangular pulse of temperature, from the poles of the layers' matrices.

/** Flux at the outer face for a pulse there (X), at either for one at the other (Y), and at the inner for its own (Z). */
export type Paths<Value> = Record<'outer' | 'cross' | 'inner', Value>;

export function byPath<Value>(make: (path: keyof Paths<Value>) => Value): Paths<Value> {
  return { outer: make('outer'), cross: make('cross'), inner: make('inner') };
}

/** All the response factors, W/(m2 K). From the third on, factor j is the sum over the modes of weight * ratio ^ (j - 2). */
export interface Recursion {
  first: Paths<number>;
  second: Paths<number>;
  /** The slowest first. `timeConstant` is in seconds. */
  modes: ({ timeConstant: number; ratio: number } & Paths<number>)[];
}

/** A mode that falls by e to this power in one step leaves nothing that a number can hold. */
const FORGOTTEN = 36;
/** Three metres of concrete have a third as many at a step of six minutes. */
const MOST_MODES = 1000;

type Matrix = [number, number, number, number];

const multiply = ([a, b, c, d]: Matrix, [e, f, g, h]: Matrix): Matrix => [
  a * e + b * g,
  a * f + b * h,
  c * e + d * g,
  c * f + d * h,
];

/** The slabs' matrix from the inside, at s = -rate, and its slope with s. */
function matrixAt(slabs: readonly Slab[], rate: number): { value: Matrix; slope: Matrix } {
  let value: Matrix = [1, 0, 0, 1];
  let slope: Matrix = [0, 0, 0, 0];
  for (const { resistance: R, heatCapacity: C } of slabs) {
    const x = Math.sqrt(rate * R * C);
    const [cosine, spread] = [Math.cos(x), x === 0 ? 1 : Math.sin(x) / x];
    const spreadSlope = R * C * (x < 0.01 ? 1 / 6 - x ** 2 / 60 : (spread - cosine) / (2 * x ** 2));
    const own: Matrix = [cosine, R * spread, -rate * C * spread, cosine];
    const cosineSlope = (R * C * spread) / 2;
    const added = multiply([cosineSlope, R * spreadSlope, C * (spread - rate * spreadSlope), cosineSlope], value);
    slope = multiply(own, slope).map((entry, index) => entry + added[index]!) as Matrix;
    value = multiply(own, value);
  }
  return { value, slope };
}

const numeratorsOf = ([A, , , D]: Matrix, cross: number): Paths<number> => ({ outer: A, cross, inner: D });

/** For slabs from the outside and a step in seconds. Null where they are too slow for so short a step. */
export function recursionOf(slabs: readonly Slab[], step: number): Recursion | null {
  const count = countPoles(slabs, FORGOTTEN / step);
  if (count > MOST_MODES) return null;
  // The flux after a unit ramp is t / resistance + offset + the sum of residue * exp(-rate * t).
  const steady = matrixAt(slabs, 0);
  const resistance = steady.value[1];
  const offset = byPath((path) => (numeratorsOf(steady.slope, 0)[path] - steady.slope[1] / resistance) / resistance);
  const terms = polesOf(slabs, count).map((rate) => {
    const { value, slope } = matrixAt(slabs, rate);
    const ratio = Math.exp(-rate * step);
    return { rate, ratio, left: byPath((path) => (ratio * numeratorsOf(value, 1)[path]) / (rate ** 2 * slope[1])) };
  });
  return {
    first: byPath((path) => 1 / resistance + (offset[path] + addUp(terms.map(({ left }) => left[path]))) / step),
    second: byPath((path) => (addUp(terms.map(({ left, ratio }) => left[path] * (ratio - 2))) - offset[path]) / step),
    modes: terms.map(({ rate, ratio, left }) => ({
      timeConstant: 1 / rate,
      ratio,
      ...byPath((path) => (left[path] * (1 - ratio) ** 2) / step),
    })),
  };
}

/** What the factors from the one with this index on add up to. The index is 2 or more. */
export function remainderOf({ modes }: Recursion, from: number): Paths<number> {
  return byPath((path) => addUp(modes.map((mode) => (mode[path] * mode.ratio ** (from - 2)) / (1 - mode.ratio))));
}

/** The factors until those that are left add up to less than `negligible`, but no more than `most`. */
export function responseFactorsOf(recursion: Recursion, negligible: number, most: number): Paths<number[]> {
  const { first, second, modes } = recursion;
  const factors = byPath((path) => [first[path], second[path]]);
  const isDone = (from: number) =>
    Object.values(remainderOf(recursion, from)).every((sum) => Math.abs(sum) < negligible);
  let live = modes;
  for (let index = 2; index < most && (index % 8 > 0 || !isDone(index)) && live.length > 0; index++) {
    byPath((path) => factors[path].push(addUp(live.map((mode) => mode[path] * mode.ratio ** (index - 2)))));
    live = live.filter(({ ratio }) => ratio ** index > Math.exp(-FORGOTTEN));
  }
  return factors;
}

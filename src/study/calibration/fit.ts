import { Matrix, solve } from 'ml-matrix';
import { addUp, clamp } from '../../ledger/arithmetic.js';
import { latinHypercube } from '../uncertainty/sampling.js';

/** A place in the ranges of the inputs: for each, 0 at its lower end and 1 at its upper. */
export type Point = readonly number[];

/** The weighted misses at a point. Null where the building there is impossible. */
export type Misses = (point: Point) => number[] | null;

export interface Fit {
  point: Point;
  misses: number[];
  /** For each input, the change of every miss over its whole range, at this point. */
  slopes: number[][];
  hasSettled: boolean;
}

/** Every point lies on a grid this fine, so that machines whose last digits differ take the same path. */
const GRID = 10_000;
/** Wide enough to step over the kinks of thermostats and blinds. */
const STEP_FOR_SLOPES = 0.01;
export const MOST_ROUNDS = 30;
const SCOUTS_PER_INPUT = 4;
/** A round that gains a smaller share is the last. */
const LEAST_GAIN = 1e-6;
const DAMPING = { first: 1e-3, least: 1e-7, most: 1e4 };

export const onGrid = (point: Point) => point.map((share) => Math.round(GRID * clamp(share, 0, 1)) / GRID);
export const dot = (one: readonly number[], other: readonly number[]) =>
  addUp(one.map((value, index) => value * other[index]!));
const costOf = (misses: number[] | null) => (misses ? dot(misses, misses) : Infinity);

/** Least squares within the ranges. It starts again from elsewhere if a scattered point beats its first answer. */
export function fit(missesAt: Misses, start: Point): Fit {
  const first = descend(missesAt, onGrid(start));
  const scouts = latinHypercube(SCOUTS_PER_INPUT * start.length, start.length, 1)
    .map(onGrid)
    .map((point) => ({ point, cost: costOf(missesAt(point)) }));
  const best = scouts.reduce((one, other) => (other.cost < one.cost * (1 - LEAST_GAIN) ? other : one));
  return best.cost < 0.99 * costOf(first.misses) - 1e-12 ? descend(missesAt, best.point) : first;
}

/** The method of Levenberg and Marquardt. Its damping leaves alone what the data does not decide. */
function descend(missesAt: Misses, start: Point): Fit {
  let [point, misses, damping] = [start, missesAt(start)!, DAMPING.first];
  for (let round = 0; ; round++) {
    const slopes = slopesAt(missesAt, point, misses);
    const here = { point, misses, slopes, hasSettled: round < MOST_ROUNDS };
    if (!here.hasSettled) return here;
    for (; ; damping *= 10) {
      const next = stepFrom(here, damping);
      if (damping > DAMPING.most || next.every((share, axis) => share === point[axis])) return here;
      const found = missesAt(next);
      if (costOf(found) >= costOf(misses) * (1 - LEAST_GAIN)) continue;
      [point, misses, damping] = [next, found!, Math.max(DAMPING.least, damping / 10)];
      break;
    }
  }
}

function slopesAt(missesAt: Misses, point: Point, misses: number[]): number[][] {
  return point.map((share, axis) => {
    const [below, above] = [-STEP_FOR_SLOPES, STEP_FOR_SLOPES].map((step) => {
      const moved = onGrid(point.with(axis, share + step));
      const found = moved[axis] === share ? null : missesAt(moved);
      return found ? { share: moved[axis]!, misses: found } : { share, misses };
    });
    const width = above!.share - below!.share;
    return misses.map((_, index) => (width > 0 ? (above!.misses[index]! - below!.misses[index]!) / width : 0));
  });
}

/** An input that presses against an end of its range stays there, and the others make up for it. */
function stepFrom({ point, misses, slopes }: Fit, damping: number): Point {
  const downhill = slopes.map((slope) => -dot(slope, misses));
  const free = [...point.keys()].filter((axis) => point[axis] !== (downhill[axis]! > 0 ? 1 : 0));
  const normal = free.map((row) => free.map((column) => dot(slopes[row]!, slopes[column]!)));
  const largest = Math.max(0, ...normal.map((row, index) => row[index]!));
  if (largest < 1e-14) return point;
  const damped = new Matrix(normal).add(Matrix.eye(free.length).mul(damping * largest));
  const steps = solve(damped, Matrix.columnVector(free.map((axis) => downhill[axis]!))).getColumn(0);
  return onGrid(point.map((share, axis) => share + (steps[free.indexOf(axis)] ?? 0)));
}

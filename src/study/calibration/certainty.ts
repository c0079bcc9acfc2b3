import { inverse, Matrix } from 'ml-matrix';
import { dot, type Fit } from './fit.js';

/** Errors of two inputs that are correlated this much or more leave only their combination known. */
const INSEPARABLE = 0.95;
/** Keeps the inverse finite where two inputs do exactly the same. */
const RIDGE = 1e-8;
/** An input whose whole range moves the misses by less has no effect. They are in units of their limits. */
const LEAST_SLOPE = 1e-5;

export interface Certainty {
  hasEffect: boolean[];
  /** As shares of the ranges. Null where the data does not decide the input at all. */
  standardErrors: (number | null)[];
  /** The pairs that cannot be told apart. */
  pairs: { axes: [number, number]; correlation: number }[];
}

/** How well the data decides each input, from the slopes at the fit. `lengths` are those of the series among the misses. */
export function certaintyOf({ slopes, misses }: Fit, lengths: readonly number[]): Certainty {
  const sizes = slopes.map((slope) => Math.sqrt(dot(slope, slope)));
  const hasEffect = sizes.map((size) => size > LEAST_SLOPE);
  const axes = [...slopes.keys()].filter((axis) => hasEffect[axis]);
  if (axes.length === 0) return { hasEffect, standardErrors: slopes.map(() => null), pairs: [] };

  const shapes = new Matrix(axes.map((axis) => slopes[axis]!.map((value) => value / sizes[axis]!)));
  const spread = inverse(shapes.mmul(shapes.transpose()).add(Matrix.eye(axes.length).mul(RIDGE)));
  const pairs = axes.flatMap((first, row) =>
    axes.slice(row + 1).flatMap((second, offset): Certainty['pairs'] => {
      const column = row + 1 + offset;
      const exact = spread.get(row, column) / Math.sqrt(spread.get(row, row) * spread.get(column, column));
      const correlation = Math.round(1000 * exact) / 1000;
      return Math.abs(correlation) >= INSEPARABLE ? [{ axes: [first, second], correlation }] : [];
    }),
  );
  // How each input would answer an error in each reading.
  const answers = spread.mmul(shapes);
  const variances = variancesOf(misses, lengths, axes.length);
  const standardErrors = slopes.map((_, axis) => {
    const row = axes.indexOf(axis);
    if (row < 0 || !variances || spread.get(row, row) > 0.01 / RIDGE) return null;
    const squares = answers.getRow(row).map((answer) => answer ** 2);
    return Math.sqrt(dot(squares, variances)) / sizes[axis]!;
  });
  return { hasEffect, standardErrors, pairs };
}

/** For each reading, that of its series. Misses that follow one another say less than as many independent ones. */
function variancesOf(misses: readonly number[], lengths: readonly number[], inputs: number): number[] | null {
  if (misses.length <= inputs) return null;
  let end = 0;
  return lengths.flatMap((length) => {
    end += length;
    const own = misses.slice(end - length, end);
    const squares = dot(own, own);
    const following = squares > 0 ? Math.max(0, dot(own.slice(1), own) / squares) : 0;
    const repeats = Math.min(length, (1 + following) / (1 - following));
    return own.map(() => ((squares / length) * repeats * misses.length) / (misses.length - inputs));
  });
}

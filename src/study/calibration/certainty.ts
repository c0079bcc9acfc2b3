import { inverse, Matrix } from 'ml-matrix';
import { dot, type Fit } from './fit.js';

/** Errors of two inputs that are correlated this much or more leave only their combination known. */
const INSEPARABLE = { always: 0.995, ifOpen: 0.9 };
/** Many good readings part even similar inputs. One whose standard error is larger is still open. */
const OPEN_SHARE_OF_RANGE = 0.05;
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
  // How each input would answer an error in each reading.
  const answers = spread.mmul(shapes);
  const variances = variancesOf(misses, lengths, axes.length);
  const standardErrors = slopes.map((_, axis) => {
    const row = axes.indexOf(axis);
    if (row < 0 || !variances || spread.get(row, row) > 0.01 / RIDGE) return null;
    const squares = answers.getRow(row).map((answer) => answer ** 2);
    return Math.sqrt(Math.max(dot(squares, variances.even), dot(squares, variances.own))) / sizes[axis]!;
  });
  const pairs = axes.flatMap((first, row) =>
    axes.slice(row + 1).flatMap((second, offset): Certainty['pairs'] => {
      const column = row + 1 + offset;
      const exact = spread.get(row, column) / Math.sqrt(spread.get(row, row) * spread.get(column, column));
      const correlation = Math.round(1000 * exact) / 1000;
      const isOpen = [first, second].some((axis) => (standardErrors[axis] ?? Infinity) > OPEN_SHARE_OF_RANGE);
      return Math.abs(correlation) >= (isOpen ? INSEPARABLE.ifOpen : INSEPARABLE.always)
        ? [{ axes: [first, second], correlation }]
        : [];
    }),
  );
  return { hasEffect, standardErrors, pairs };
}

/**
 * For each reading: that of its series, and its own, since large readings often have large errors. Misses that follow
 * one another say less than as many independent ones.
 */
function variancesOf(misses: readonly number[], lengths: readonly number[], inputs: number) {
  if (misses.length <= inputs) return null;
  const variances = { even: [] as number[], own: [] as number[] };
  for (const length of lengths) {
    const series = misses.slice(variances.own.length, variances.own.length + length);
    const squares = dot(series, series);
    const following = squares > 0 ? Math.max(0, dot(series.slice(1), series) / squares) : 0;
    const repeats = Math.min(length, (1 + following) / (1 - following));
    const factor = (repeats * misses.length) / (misses.length - inputs);
    for (const miss of series) {
      variances.even.push((factor * squares) / length);
      variances.own.push(factor * miss ** 2);
    }
  }
  return variances;
}

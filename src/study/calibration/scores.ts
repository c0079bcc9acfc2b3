import { addUp } from '../../ledger/arithmetic.js';
import type { Score } from './result.js';
import type { Series } from './series.js';

/** How calculated values miss measured ones. Null where there are none. */
export function scoreOf(measured: readonly number[], calculated: readonly number[], limits: Series['limits']) {
  const count = measured.length;
  if (count === 0) return null;
  const misses = measured.map((value, index) => calculated[index]! - value);
  const [mean, bias] = [addUp(measured) / count, addUp(misses) / count];
  const rmse = Math.sqrt(addUp(misses.map((miss) => miss ** 2)) / count);
  // A share of a temperature in C means nothing, and nor does a share of nothing.
  const hasShares = limits.rmse === null && mean > 1e-9;
  const [nmbe, cvRmse] = hasShares ? [bias / mean, rmse / mean] : [null, null];
  const isWithinLimits = hasShares
    ? Math.abs(nmbe!) <= limits.nmbe! && cvRmse! <= limits.cvRmse!
    : limits.rmse === null
      ? null
      : rmse <= limits.rmse;
  return { count, bias, rmse, nmbe, cvRmse, isWithinLimits } satisfies Score;
}

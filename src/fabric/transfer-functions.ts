import { Decimal } from 'decimal.js';
import { addUp } from '../ledger/arithmetic.js';
import { byPath, type Paths, type Recursion } from './response-factors.js';

/** The numerators of the three paths, W/(m2 K), over one denominator of past fluxes, which starts with 1. */
export interface TransferFunctions extends Paths<number[]> {
  flux: number[];
  /** Each numerator's sum over that of the denominator: the U-value that the coefficients give, as they are rounded. */
  uValues: Paths<number>;
}

/** The share of the U-value by which rounded coefficients may miss it. */
const TOLERANCE = 1e-4;
/** Past this ratio of the denominator's terms to their sum, sixteen digits cannot meet that tolerance. */
const WORST_CANCELLATION = 1e12;

// At a short step the terms cancel to a billionth, so they are expanded with more digits and rounded once.
const Wide = Decimal.clone({ precision: 34 });
const ZERO = new Wide(0);

/** first + factor * second, with the second delayed by some steps. */
function added(first: readonly Decimal[], factor: number, second: readonly Decimal[], delay: number): Decimal[] {
  const wide = new Wide(factor);
  return Array.from({ length: Math.max(first.length, second.length + delay) }, (_, index) =>
    (first[index] ?? ZERO).plus(second[index - delay]?.times(wide) ?? ZERO),
  );
}

/** Conduction transfer functions. Null where ordinary numbers cannot hold them, and only the recursion is sound. */
export function transferFunctionsOf({ first, second, modes }: Recursion, uValue: number): TransferFunctions | null {
  if (modes.reduce((all, { ratio }) => (all * (1 + ratio)) / (1 - ratio), 1) > WORST_CANCELLATION) return null;
  let flux = [new Wide(1)];
  let numerators = byPath((path) => [new Wide(first[path]), new Wide(second[path])]);
  for (const mode of modes) {
    const withPole = (terms: Decimal[]) => added(terms, -mode.ratio, terms, 1);
    numerators = byPath((path) => added(withPole(numerators[path]), mode[path], flux, 2));
    flux = withPole(flux);
  }

  const negligible = 1e-10 * Wide.sum(...flux).toNumber();
  const rounded = (terms: Decimal[], scale: number) => {
    const numbers = terms.map((term) => term.toNumber());
    return numbers.slice(0, 1 + numbers.findLastIndex((term) => Math.abs(term) > negligible * scale));
  };
  const functions = { ...byPath((path) => rounded(numerators[path], uValue)), flux: rounded(flux, 1) };
  const uValues = byPath((path) => addUp(functions[path]) / addUp(functions.flux));
  const isSound = Object.values(uValues).every((each) => Math.abs(each / uValue - 1) < TOLERANCE);
  return isSound ? { ...functions, uValues } : null;
}

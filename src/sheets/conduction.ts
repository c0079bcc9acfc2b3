import type { Slab } from '../fabric/chain.js';
import { type Paths, type Recursion, recursionOf, remainderOf, responseFactorsOf } from '../fabric/response-factors.js';
import { type TransferFunctions, transferFunctionsOf } from '../fabric/transfer-functions.js';
import { addUp } from '../ledger/arithmetic.js';
import { SECONDS_IN_HOUR } from '../time/calendar.js';

/** Conduction through slabs, for temperatures that are linear between steps. Times are in hours. */
export interface Conduction {
  step: number;
  /** W/(m2 K): what every sum of factors and ratio of coefficients should come to. */
  conductance: number;
  /** `remainder` is what the factors beyond the lists add up to. */
  responseFactors: Paths<number[]> & { remainder: Paths<number> };
  recursion: Recursion;
  /** Null where their terms would cancel beyond what numbers can hold. */
  transferFunctions: TransferFunctions | null;
}

/** The share of the conductance that the factors beyond the lists may hold. */
const NEGLIGIBLE = 1e-6;

/** Null where the slabs are too slow for so short a step. */
export function conductionOf(slabs: readonly Slab[], step: number, mostFactors: number): Conduction | null {
  const recursion = recursionOf(slabs, step * SECONDS_IN_HOUR);
  if (!recursion) return null;
  const conductance = 1 / addUp(slabs.map((slab) => slab.resistance));
  const factors = responseFactorsOf(recursion, NEGLIGIBLE * conductance, mostFactors);
  const modes = recursion.modes.map((mode) => ({ ...mode, timeConstant: mode.timeConstant / SECONDS_IN_HOUR }));
  return {
    step,
    conductance,
    responseFactors: { ...factors, remainder: remainderOf(recursion, factors.cross.length) },
    recursion: { ...recursion, modes },
    transferFunctions: transferFunctionsOf(recursion, conductance),
  };
}

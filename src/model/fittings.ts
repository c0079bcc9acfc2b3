import type { Figure } from '../ledger/figure.js';

/** Openings through which buoyancy drives the air. */
export interface Stack {
  /** Of the one opening, or of the low and the high one. */
  areas: Figure[];
  height: Figure;
  dischargeCoefficient: Figure;
}

export interface Radiator {
  name: string | null;
  /** Of one. */
  ratedOutput: Figure;
  exponent: Figure;
  count: Figure | null;
}

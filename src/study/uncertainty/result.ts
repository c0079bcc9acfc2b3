import type { Check, OverallStatus, Status } from '../../certificate/verdict.js';
import type { StatedRange } from '../ranges/figures.js';
import type { Quantity } from './sample.js';
import type { Spread } from './sampling.js';

export interface Uncertainty extends Chances {
  samples: number;
  seed: number;
  /** The share of the samples between `low` and `high` of a band. */
  coverage: number;
  /** Samples that made an impossible building. */
  refused: number;
  inputs: (StatedRange & Pick<Spread, 'distribution'> & { peak: number | null })[];
  /** Those that the building as it is described has. */
  results: UncertainResult[];
  checks: (Pick<Check, 'id' | 'title' | 'source' | 'status'> & { chances: Record<Status, number> })[];
  units: (Chances & { name: string })[];
}

/** `class` and `status` are those of the building as it is described. Chances are shares of all samples, refused or not. */
export interface Chances {
  class: string | null;
  status: OverallStatus;
  /** Best first. The name null stands for no class. */
  classes: { name: string | null; chance: number }[];
  chances: Record<OverallStatus, number>;
}

export interface UncertainResult {
  quantity: Quantity;
  unit: string;
  /** Of the building as it is described. */
  value: number;
  /** Null where fewer than two samples have this result. */
  band: Band | null;
  /** The greatest effect first. */
  sensitivities: Sensitivity[];
  /** The root of the sum of their squared effects. Null where one is not known. */
  combined: number | null;
}

export interface Band extends Record<'mean' | 'standardDeviation' | 'min' | 'low' | 'median' | 'high' | 'max', number> {
  /** The samples that have this result. */
  count: number;
  /** How many lie in each of equal steps from `min` to `max`. */
  histogram: number[];
}

/** One input at the ends of its range, with the others left alone. */
export interface Sensitivity {
  name: string;
  /** The changes of the result. Null where it is lost, as with plant that becomes too small. */
  atLow: number | null;
  atHigh: number | null;
  /** The greater of the two, without its sign. */
  effect: number | null;
}

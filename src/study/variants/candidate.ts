import type { Purchase } from '../../economics/terms.js';
import type { Path } from '../../input/path.js';
import type { Figure } from '../../ledger/figure.js';

export type Changes = Record<string, unknown>;

/** A variant before it is calculated. */
export interface Candidate {
  name: string;
  kind: 'base' | 'measure' | 'combination' | 'sweep';
  /** Where it is asked for, in either file. */
  path: Path;
  measures: string[];
  sweep: { name: string; paths: string[]; value: Figure<unknown> } | null;
  /** Made in order, and before a sweep's value is set. */
  changes: Figure<Changes>[];
  /** Null where some part has no cost, or there are no economics. */
  purchases: Purchase[] | null;
}

export const AS_IT_IS: Candidate = {
  name: 'As it is',
  kind: 'base',
  path: [],
  measures: [],
  sweep: null,
  changes: [],
  purchases: [],
};

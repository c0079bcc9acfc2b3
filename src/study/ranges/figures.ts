import { derive, type Figure } from '../../ledger/figure.js';
import type { Traced } from '../../ledger/traced.js';
import { studyInput } from '../file.js';
import type { Range } from './ranges.js';
import type { Mode } from './schema.js';

const SOURCE = { title: 'Heatledger manual', clause: 'Uncertainty and calibration' };

/** What the study file says of an input. */
export interface StatedRange {
  name: string;
  /** With every [*] written out. */
  paths: string[];
  mode: Mode;
  low: number;
  high: number;
}

export type Enter = <Value>(key: string, unit: string, formula: string, value: Value) => Figure<Value>;

/** The changed buildings' own figures would share their ids, so each result stands as one step from its causes. */
export function entering(prefix: string, causes: readonly Figure<unknown>[]): Enter {
  return (key, unit, formula, value) =>
    derive(`${prefix}.${key}`, unit, formula, SOURCE, (read) => {
      for (const cause of causes) read(cause);
      return value;
    });
}

export function statedRange({ name, targets, mode, low, high, place }: Range): Traced<StatedRange> {
  return {
    name,
    paths: targets.map(({ path }) => path),
    mode,
    low: studyInput([...place, mode, 0], low, '-'),
    high: studyInput([...place, mode, 1], high, '-'),
  };
}

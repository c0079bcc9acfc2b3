import type { Locate } from '../input/problem.js';
import { addUp } from './arithmetic.js';
import type { Evidence, Figure, Origin, Source } from './figure.js';
import { SOURCES } from './sources.js';
import { figuresBehind } from './traced.js';

/** A figure as plain data. */
export interface LedgerEntry {
  id: string;
  /** A year of hourly values stands here as `{ mean, count }`. */
  value: unknown;
  unit: string;
  kind: Origin['kind'];
  formula?: string;
  source: Source;
  /** Of a pack value. */
  evidence?: Evidence;
  /** Of an input that was read from text. */
  line?: number;
  /** The ids of the entries that this one was made from. */
  inputs: string[];
}

const ARITHMETIC = {
  sum: 'sum of the inputs',
  product: 'product of the inputs',
  total: 'sum of the items of the input',
  quotient: 'first input / second input',
  difference: 'first input - second input',
};

export function ledgerOf(traced: unknown, locate: Locate): LedgerEntry[] {
  return [...figuresBehind(traced)].map(({ id, value, unit, origin, inputs }: Figure<unknown>) => ({
    id,
    value: summarised(value),
    unit,
    kind: origin.kind,
    ...provenance(origin, locate),
    inputs: inputs.map((input) => input.id),
  }));
}

/** Longer than a week of hours. */
const LONGEST_LIST = 168;

function summarised(value: unknown): unknown {
  if (!(value instanceof Float64Array || Array.isArray(value)) || value.length <= LONGEST_LIST) return value;
  const numbers = value instanceof Float64Array ? value : value.filter((item) => typeof item === 'number');
  return { mean: addUp(numbers) / value.length, count: value.length };
}

function provenance(origin: Origin, locate: Locate): Pick<LedgerEntry, 'formula' | 'source' | 'evidence' | 'line'> {
  switch (origin.kind) {
    case 'input': {
      const { file, line } = locate(origin.path);
      return { source: { title: file ?? 'Building file' }, line };
    }
    case 'weather':
      return { source: origin.source };
    case 'pack':
      return { source: origin.source, evidence: origin.evidence };
    case 'derived':
      return { formula: origin.formula, source: origin.source };
    default:
      return { formula: ARITHMETIC[origin.kind], source: SOURCES.definition };
  }
}

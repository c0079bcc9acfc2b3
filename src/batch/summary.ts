import type { Outcome } from './gather.js';
import type { Task } from './job.js';
import type { Skipped } from './kinds.js';
import { GAPS, itemsOf, METHOD_NEEDS, type Row } from './row.js';
import { Histogram, type Spread } from './spread.js';

type Counts = Record<string, number>;

/** The values of a column that lie outside `from` to `to`. */
interface Outliers {
  from: number;
  to: number;
  count: number;
  farthest: { file: string; value: number }[];
}

export interface BatchSummary {
  task: Task;
  /** Whether every row is `done`, `passed` or `reproduced`. */
  status: 'passed' | 'failed';
  rows: number;
  /** The rows that an earlier run left, and that still hold. */
  kept: number;
  /** The error rows that are no fault of their files. */
  faults: number;
  statuses: Counts;
  skipped: Partial<Record<Skipped, number>>;
  /** By pack, since their scales differ. */
  classes: Record<string, Counts>;
  /** These three count buildings. */
  failedChecks: Counts;
  unassessedChecks: Counts;
  noticeCodes: Counts;
  /** Sums over the stock, by column. */
  totals: Counts;
  spreads: Record<string, Spread>;
  outliers: Record<string, Outliers>;
  /** For each gap, the buildings in which a cause is the largest. */
  causes: Record<string, Counts>;
  /** The first few. */
  errors: { file: string; error: string }[];
}

const GOOD = ['done', 'passed', 'reproduced'];
const SUMMED = ['floorArea', 'heatingNeed', 'coolingNeed', ...METHOD_NEEDS];
const SPREAD = ['heatingNeedPerArea', 'coolingNeedPerArea', 'nonRenewablePrimaryEnergy', 'co2', ...GAPS];
const MOST_NAMED = 10;
/** An outlier lies this many interquartile ranges beyond a quartile. */
const FENCE = 3;
/** In a stock of near copies the range is next to nothing, and every small difference would stand out. */
const leastRange = (column: string) => (GAPS.includes(column) ? 0.05 : 5);

// Users name packs, classes and checks, so a key may be "constructor".
const table = <Value>(): Record<string, Value> => Object.create(null);

function add(counts: Partial<Counts>, key: string, amount = 1): void {
  counts[key] = (counts[key] ?? 0) + amount;
}

function addWithin(groups: Record<string, Counts>, group: string, key: string): void {
  groups[group] ??= table();
  add(groups[group], key);
}

/** Adds rows up as they pass. */
export class Tally {
  private readonly histograms = new Map<string, Histogram>();
  private readonly summary: BatchSummary;

  constructor(task: Task) {
    this.summary = {
      task,
      status: 'passed',
      rows: 0,
      kept: 0,
      faults: 0,
      statuses: table(),
      skipped: {},
      classes: table(),
      failedChecks: table(),
      unassessedChecks: table(),
      noticeCodes: table(),
      totals: {},
      spreads: {},
      outliers: {},
      causes: {},
      errors: [],
    };
  }

  add(outcome: Outcome): void {
    const { summary, histograms } = this;
    if ('skipped' in outcome) {
      add(summary.skipped, outcome.skipped);
      return;
    }
    const { row, isKept } = outcome;
    summary.rows++;
    if (isKept) summary.kept++;
    if (row.stamp === null) summary.faults++;
    if (!GOOD.includes(row.status)) summary.status = 'failed';
    add(summary.statuses, row.status);
    if (row.error) {
      if (summary.errors.length < MOST_NAMED) summary.errors.push({ file: row.file, error: String(row.error) });
      return;
    }
    if (summary.task === 'check') addWithin(summary.classes, String(row.rules), String(row.class ?? 'unclassed'));
    for (const id of itemsOf(row.failedChecks)) add(summary.failedChecks, id);
    for (const id of itemsOf(row.unassessedChecks)) add(summary.unassessedChecks, id);
    for (const code of itemsOf(row.notices)) add(summary.noticeCodes, code);
    for (const gap of GAPS) if (row[`${gap}Cause`]) addWithin(summary.causes, gap, String(row[`${gap}Cause`]));
    for (const [column, value] of numbersOf(row, SUMMED)) add(summary.totals, column, value);
    for (const [column, value] of numbersOf(row, SPREAD)) {
      if (!histograms.has(column)) histograms.set(column, new Histogram());
      histograms.get(column)!.add(value);
    }
  }

  /** Outliers can be told only once the quartiles are known, so the rows are read again. */
  finish(rows: Iterable<Row>): BatchSummary {
    const { spreads, outliers } = this.summary;
    for (const column of SPREAD.filter((each) => this.histograms.has(each))) {
      spreads[column] = this.histograms.get(column)!.spread();
      const { lowerQuartile, upperQuartile, min, max } = spreads[column];
      const reach = FENCE * Math.max(upperQuartile - lowerQuartile, leastRange(column));
      const [from, to] = [lowerQuartile - reach, upperQuartile + reach];
      if (min < from || max > to) outliers[column] = { from, to, count: 0, farthest: [] };
    }
    const columns = Object.keys(outliers);
    for (const row of columns.length > 0 ? rows : []) {
      for (const [column, value] of numbersOf(row, columns)) note(outliers[column]!, row.file, value);
    }
    return structuredClone(this.summary);
  }
}

function numbersOf(row: Row, columns: string[]): [string, number][] {
  return columns.filter((column) => typeof row[column] === 'number').map((column) => [column, row[column] as number]);
}

function note(outliers: Outliers, file: string, value: number): void {
  const excess = (each: number) => Math.max(outliers.from - each, each - outliers.to);
  if (excess(value) <= 0) return;
  outliers.count++;
  outliers.farthest.push({ file, value });
  outliers.farthest.sort((first, second) => excess(second.value) - excess(first.value)).splice(MOST_NAMED);
}

import { type InputError, locationPrefix } from '../input/problem.js';
import { hashOf, type Task } from './job.js';

export type Cell = string | number | null;
export type Cells = Record<string, Cell>;

export interface Row extends Cells {
  file: string;
  status: string;
  /** Ties the row to its inputs. One without a stamp is calculated again every time. */
  stamp: string | null;
}

const NEEDS = ['floorArea', 'heatingNeed', 'coolingNeed', 'heatingNeedPerArea', 'coolingNeedPerArea'];
export const ENERGIES = ['nonRenewablePrimaryEnergy', 'totalPrimaryEnergy', 'finalEnergy', 'co2'] as const;
const ofBoth = (...ends: string[]) => ['heating', 'cooling'].flatMap((service) => ends.map((end) => service + end));
export const METHOD_NEEDS = ofBoth('Monthly', 'Hourly', 'HeatBalance');
export const GAPS = ofBoth('MonthlyToHourly', 'HourlyToHeatBalance');
const PEAKS = ofBoth('Peak');

const around = (...own: string[]) => [
  'file',
  'status',
  'building',
  'rules',
  'weather',
  ...own,
  'notices',
  'error',
  'stamp',
];

export const COLUMNS: Record<Task, string[]> = {
  run: around('method', ...NEEDS, ...PEAKS),
  check: around('method', 'class', ...NEEDS, ...ENERGIES, 'failedChecks', 'unassessedChecks'),
  compare: around('floorArea', ...METHOD_NEEDS, ...GAPS, ...GAPS.map((gap) => `${gap}Cause`)),
  audit: around('verdict', 'date', 'engine', 'fingerprint', 'findings', 'firstFinding'),
};

export const NUMBER_COLUMNS = new Set([...NEEDS, ...PEAKS, ...ENERGIES, ...METHOD_NEEDS, ...GAPS, 'findings']);

const SEPARATOR = '; ';
export const listed = (items: string[]) => [...new Set(items)].join(SEPARATOR);
export const itemsOf = (cell: Cell | undefined) => (cell ? String(cell).split(SEPARATOR) : []);

const LONGEST_TEXT = 2000;
const MOST_PROBLEMS = 5;

/** Text becomes one short line, so that a row is a line in either format. */
function cellOf(value: Cell | undefined): Cell {
  if (typeof value !== 'string') return value ?? null;
  const short = value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}...` : value;
  return short.replace(/[\p{Cc}\p{Cs}\u2028\u2029]+/gu, ' ') || null;
}

/** It covers the cells too, so a row that was edited or damaged is not kept. */
function stampOf(task: Task, key: string, cells: Cells): string {
  const values = COLUMNS[task].slice(0, -1).map((column) => cells[column]);
  return hashOf(JSON.stringify([key, values])).slice(0, 24);
}

export function rowOf(task: Task, file: string, given: Partial<Cells>, key?: string): Row {
  const cells = { ...Object.fromEntries(COLUMNS[task].map((column) => [column, cellOf(given[column])])), file };
  return { ...cells, stamp: key === undefined ? null : stampOf(task, key, cells) } as Row;
}

export const isCurrent = (task: Task, key: string, row: Row) => row.stamp === stampOf(task, key, row);

export function refusedRow(task: Task, file: string, { problems }: InputError, key: string): Row {
  const texts = problems.slice(0, MOST_PROBLEMS).map((each) => `${locationPrefix(each)}${each.cause} ${each.remedy}`);
  if (problems.length > MOST_PROBLEMS) texts.push(`... and ${problems.length - MOST_PROBLEMS} more.`);
  return rowOf(task, file, { status: 'error', error: texts.join(' | ') }, key);
}

/** For a failure that is not the file's, and may not happen again. */
export function faultRow(task: Task, file: string, fault: unknown): Row {
  const { code, message = String(fault) } = Object(fault) as NodeJS.ErrnoException;
  const error =
    code === 'ERR_WORKER_OUT_OF_MEMORY'
      ? 'The calculation ran out of memory. Allow more, as with NODE_OPTIONS=--max-old-space-size=4096.'
      : `The calculation broke off, and the same command will try it again: ${message}`;
  return rowOf(task, file, { status: 'error', error });
}

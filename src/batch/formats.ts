import Papa from 'papaparse';
import { isMap } from '../input/tree.js';
import { TASKS, type Task } from './job.js';
import { type Cell, COLUMNS, NUMBER_COLUMNS, type Row } from './row.js';

/** Rows as lines of text, and back. */
export interface Format {
  header: string;
  write(row: Row): string;
  /** Nothing for a line that is not a whole row of this task. */
  read(line: string): Row | undefined;
  /** Whether a batch of any task wrote this first line, which a kill may have cut short. */
  isOwn(line: string, isWhole: boolean): boolean;
}

export function rowIn(data: unknown, task: Task): Row | undefined {
  if (!isMap(data) || typeof data.file !== 'string' || typeof data.status !== 'string') return undefined;
  const fits = (column: string) =>
    data[column] === null ||
    (NUMBER_COLUMNS.has(column) ? Number.isFinite(data[column]) : typeof data[column] === 'string');
  return Object.keys(data).join() === COLUMNS[task].join() && COLUMNS[task].every(fits) ? (data as Row) : undefined;
}

export function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function jsonLines(task: Task): Format {
  const START = '{"file":"","status":"';
  return {
    header: '',
    write: (row) => `${JSON.stringify(row)}\n`,
    read: (line) => rowIn(parsed(line), task),
    isOwn(line, isWhole) {
      const data = parsed(line);
      if (isWhole || data !== undefined) return TASKS.some((each) => rowIn(data, each));
      const withoutName = line.replace(/(?<=^\{"file":")([^"\\]|\\.?)*/, '');
      return START.startsWith(withoutName) || withoutName.startsWith(START);
    },
  };
}

/** An apostrophe keeps a spreadsheet from taking text for a formula. One that was there gets another, to be read back. */
function written(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = cell.replace(/\p{Cc}/gu, ' ').replace(/^(?=\s*[=+\-@'\uff1d\uff0b\uff0d\uff20])/, "'");
  return /^[\w./-]*$/.test(text) ? text : `"${text.replaceAll('"', '""')}"`;
}

export function csv(task: Task): Format {
  const columns = COLUMNS[task];
  const cellOf = (text: string, column: string) => {
    if (text === '') return null;
    return NUMBER_COLUMNS.has(column) ? Number(text) : text.replace(/^'/, '');
  };
  return {
    header: `${columns.join()}\n`,
    write: (row) => `${columns.map((column) => written(row[column] ?? null)).join()}\n`,
    read(line) {
      const [texts] = Papa.parse<string[]>(line, { delimiter: ',', newline: '\n' }).data;
      if (texts?.length !== columns.length || line === columns.join()) return undefined;
      return rowIn(Object.fromEntries(columns.map((column, index) => [column, cellOf(texts[index]!, column)])), task);
    },
    isOwn: (line, isWhole) =>
      TASKS.some((each) => `${COLUMNS[each].join()}\n`.startsWith(isWhole ? `${line}\n` : line)),
  };
}

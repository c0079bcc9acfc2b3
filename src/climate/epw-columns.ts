import type { Notice, Problem } from '../input/problem.js';
import { quote } from '../input/problem.js';
import { numberRemedy } from '../input/schema-faults.js';

/** A line of the file. Its numbers lie in a table that all rows share, since a list for each would be slow to collect. */
export class Row {
  /** How many fields it has, up to those that are read. */
  fieldCount = 0;

  constructor(
    readonly line: number,
    readonly text: string,
    private readonly table: Float64Array,
    private readonly offset: number,
  ) {
    const bare = text.includes('"') ? text.replaceAll('"', '') : text;
    for (let start = 0; this.fieldCount < FIELDS_READ && start <= bare.length; ) {
      const comma = bare.indexOf(',', start);
      const end = comma < 0 ? bare.length : comma;
      if (IS_USED[++this.fieldCount]) table[offset + this.fieldCount - 1] = numberBetween(bare, start, end);
      start = end + 1;
    }
  }

  /** Of a field that is used, counted from 1. NaN where it is missing or not a number. */
  number(field: number): number {
    return field > this.fieldCount ? Number.NaN : this.table[this.offset + field - 1]!;
  }
}

export interface Column {
  name: string;
  /** Counted from 1, as the EPW format does. */
  field: number;
  least: number;
  most: number;
  /** Values from this one up mean "missing". */
  missing: number;
  required?: boolean;
  /** An angle: a gap takes the value before it, since 350 and 10 must not average to 180. */
  circular?: boolean;
}

export const COLUMNS = {
  temperature: { name: 'dry-bulb temperature', field: 7, least: -90, most: 70, missing: 99.9, required: true },
  dewPoint: { name: 'dew point', field: 8, least: -100, most: 70, missing: 99.9 },
  infrared: { name: 'sky infrared radiation', field: 13, least: 20, most: 800, missing: 9999 },
  globalHorizontal: { name: 'global irradiance', field: 14, least: 0, most: 1600, missing: 9999 },
  directNormal: { name: 'direct normal irradiance', field: 15, least: 0, most: 1500, missing: 9999, required: true },
  diffuseHorizontal: { name: 'diffuse irradiance', field: 16, least: 0, most: 1500, missing: 9999, required: true },
  windDirection: { name: 'wind direction', field: 21, least: 0, most: 360, missing: 999, circular: true },
  windSpeed: { name: 'wind speed', field: 22, least: 0, most: 70, missing: 999 },
} satisfies Record<string, Column>;

/** Month, day and hour, and the columns. */
const USED_FIELDS = [2, 3, 4, ...Object.values(COLUMNS).map((column) => column.field)];
/** One past the last that is used, which shows that the last is whole. */
const FIELDS_READ = Math.max(...USED_FIELDS) + 1;
const IS_USED = Array.from({ length: FIELDS_READ + 1 }, (_, field) => USED_FIELDS.includes(field));
/** More than a year and its header, so that a longer file still shows as too long. */
const MOST_ROWS = 20_000;

export function fieldsOf(text: string): string[] {
  return text.replaceAll('"', '').split(',', FIELDS_READ);
}

const [MINUS, POINT, ZERO, NINE] = [45, 46, 48, 57];
/** A whole number of up to so many digits is exact, and so is its quotient by a power of ten, to the last bit. */
const EXACT_DIGITS = 15;

/** The lines that are not blank. */
export function rowsOf(text: string): Row[] {
  const lines = text.split('\n');
  const filled = [...lines.keys()].filter((index) => /[^\s,]/.test(lines[index]!)).slice(0, MOST_ROWS);
  const table = new Float64Array(filled.length * FIELDS_READ);
  return filled.map((index, row) => new Row(index + 1, lines[index]!, table, row * FIELDS_READ));
}

/** As `parseNumber`, with a short way for the usual form. */
function numberBetween(text: string, start: number, end: number): number {
  const sign = text.charCodeAt(start) === MINUS ? -1 : 1;
  let digits = 0;
  let whole = 0;
  let divisor = 0;
  for (let at = sign < 0 ? start + 1 : start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE && ++digits <= EXACT_DIGITS) {
      whole = 10 * whole + (code - ZERO);
      divisor *= 10;
    } else if (code === POINT && divisor === 0) divisor = 1;
    else return parseNumber(text.slice(start, end));
  }
  return digits === 0 ? Number.NaN : (sign * whole) / (divisor || 1);
}

const LONGEST_FILLED_GAP = 3;
const MOST_FILLED_HOURS = 438;

/** NaN unless the text is a plain decimal number. */
export function parseNumber(text: string | undefined): number {
  return text && /^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?\s*$/i.test(text) ? Number(text) : Number.NaN;
}

/**
 * One column's values, with short gaps filled. A column that is beyond repair gives a problem if it is required,
 * and otherwise is left out with a notice.
 */
export function readColumn(rows: Row[], column: Column): { values?: Float64Array; problem?: Problem; notice?: Notice } {
  const unusable = (row: Row, cause: string, remedy: string) => {
    if (column.required) return { problem: { line: row.line, cause, remedy } };
    const message = `${cause} The whole column is left out.`;
    return { notice: { code: 'weather-column-left-out', level: 'warning', line: row.line, message } as const };
  };

  const values = new Float64Array(rows.length);
  const missing: number[] = [];
  for (let hour = 0; hour < rows.length; hour++) {
    const row = rows[hour]!;
    const value = row.number(column.field);
    if (value >= column.least && value <= column.most) {
      values[hour] = value + 0; // Turns the -0.00 of some files into 0.
      continue;
    }
    const text = fieldsOf(row.text)[column.field - 1] ?? '';
    if (value >= column.missing || text.trim() === '' || !column.required) {
      values[hour] = Number.NaN;
      missing.push(hour);
    } else {
      const range = `a number from ${column.least} to ${column.most}`;
      const cause = `The ${column.name} (field ${column.field}) is ${quote(text)}, which is not ${range}.`;
      return unusable(row, cause, (Number.isNaN(value) && numberRemedy(text)) || 'Correct the value.');
    }
  }
  if (missing.length === 0) return { values };

  const subject = `The ${column.name} (field ${column.field}) is missing or out of range in ${missing.length} of the hours`;
  const tooLong = missing.find((hour, index) => missing[index + LONGEST_FILLED_GAP] === hour + LONGEST_FILLED_GAP);
  const first = rows[tooLong ?? missing[0]!]!;
  if (tooLong !== undefined || missing.length > MOST_FILLED_HOURS) {
    const rule = `only gaps of up to ${LONGEST_FILLED_GAP} hours, and ${MOST_FILLED_HOURS} hours in all, are filled`;
    return unusable(first, `${subject}, and ${rule}.`, 'Fill in the values or use another weather file.');
  }
  const message = `${subject}, which were filled from their neighbours.`;
  return {
    values: fillGaps(values, column.circular === true),
    notice: { code: 'weather-filled', level: 'warning', line: first.line, message },
  };
}

function fillGaps(values: Float64Array, hold: boolean): Float64Array {
  const at = (hour: number) => values[(hour + values.length) % values.length]!;
  return values.map((value, hour) => {
    if (!Number.isNaN(value)) return value;
    let [before, after] = [hour - 1, hour + 1];
    while (Number.isNaN(at(before))) before--;
    while (Number.isNaN(at(after))) after++;
    return hold ? at(before) : at(before) + ((at(after) - at(before)) * (hour - before)) / (after - before);
  });
}

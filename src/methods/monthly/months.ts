import { derive, type Figure, type Read, type Source } from '../../ledger/figure.js';
import { MONTHS } from '../../time/calendar.js';

export type Monthly = Figure<number[]>;

/** A figure that may or may not differ from month to month. */
export type Varying = Figure<number | number[]>;

/** A month, with a reader for the figures that hold twelve values. */
export interface MonthReader {
  index: number;
  read: Read;
  /** The figure's value in this month. */
  of: (figure: Varying) => number;
  /** The month's length in thousands of hours, which turns W into kWh. */
  kilohours: number;
}

export function inMonth(value: number | number[], index: number): number {
  return typeof value === 'number' ? value : value[index]!;
}

/** Works something out for each month. */
export function overMonths<Value>(read: Read, compute: (month: MonthReader) => Value): Value[] {
  return MONTHS.map(({ index, hours }) => {
    return compute({ index, read, of: (figure) => inMonth(read(figure), index), kilohours: hours / 1000 });
  });
}

/** A figure of twelve values, each by the same formula. */
export function eachMonth(
  id: string,
  unit: string,
  formula: string,
  source: Source,
  compute: (month: MonthReader) => number,
): Monthly {
  return derive(id, unit, formula, source, (read) => overMonths(read, compute));
}

/** The sum in each month of something that is worked out hour by hour. */
export function sumOverHours(valueAt: (hour: number, month: number) => number): number[] {
  return MONTHS.map(({ index, firstHour, endHour }) => {
    let total = 0;
    for (let hour = firstHour; hour < endHour; hour++) total += valueAt(hour, index);
    return total;
  });
}

/** Between rows of twelve values that stand for evenly spaced directions, clockwise from north. */
export function towards(azimuth: number, rows: readonly (readonly number[])[]): number[] {
  const position = (azimuth / 360) * rows.length;
  const before = Math.floor(position);
  return between(rows[before % rows.length]!, rows[(before + 1) % rows.length]!, position - before);
}

export function between(first: readonly number[], second: readonly number[], share: number): number[] {
  return first.map((value, month) => value + share * (second[month]! - value));
}

import * as z from 'zod';
import { DAYS_IN_YEAR, MONTH_OF_DAY, MONTHS } from './calendar.js';

export const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'] as const;
export type Weekday = (typeof WEEKDAYS)[number];

const MONTH_AND_DAY = /^((0[13578]|1[02])-31|(0[13-9]|1[0-2])-(29|30)|(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8]))$/;

export const dateSchema = (what: string) =>
  z.string().regex(MONTH_AND_DAY).describe(`${what}, as month-day: 10-15 is 15 October. There is no 29 February.`);

export const dateRangeSchema = z.strictObject({ from: dateSchema('The first day'), to: dateSchema('The last day') });

/** Both days are included, and it may pass the turn of the year. */
export type DateRange = z.output<typeof dateRangeSchema>;

/** Counted from 0. */
export function dayOfYear(date: string): number {
  return MONTHS[Number(date.slice(0, 2)) - 1]!.firstDay + Number(date.slice(3)) - 1;
}

/** Whether each day of the year lies in the range. */
export function daysIn({ from, to }: DateRange): boolean[] {
  const [first, last] = [dayOfYear(from), dayOfYear(to)];
  return Array.from({ length: DAYS_IN_YEAR }, (_, day) =>
    first <= last ? day >= first && day <= last : day >= first || day <= last,
  );
}

/** `15 October` */
export function describeDay(day: number): string {
  const { name, firstDay } = MONTHS[MONTH_OF_DAY[day]!]!;
  return `${day - firstDay + 1} ${name}`;
}

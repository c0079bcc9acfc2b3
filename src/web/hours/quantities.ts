import { COLOURS, FLOW_COLOURS } from '../../report/colours.js';
import { MONTH_OF_DAY, MONTHS } from '../../time/calendar.js';
import type { Hours } from '../../workbench/calculation.js';
import { words } from '../words.js';

export type Quantity = keyof Hours['columns'];

/** The hours from one to before another. */
export type Span = readonly [from: number, to: number];

/** Lines differ in lightness as well as in hue. */
export const QUANTITIES: Record<Quantity, { unit: string; decimals: 0 | 1; colour: string }> = {
  operative: { unit: '°C', decimals: 1, colour: COLOURS.accent },
  air: { unit: '°C', decimals: 1, colour: '#d08a12' },
  outdoor: { unit: '°C', decimals: 1, colour: '#bcc5cc' },
  heating: { unit: 'W', decimals: 0, colour: FLOW_COLOURS.heating },
  cooling: { unit: 'W', decimals: 0, colour: FLOW_COLOURS.cooling },
};

export const monthName = (month: number) => words.value.months[month]!;

export function dayName(hour: number): string {
  const day = Math.floor(hour / 24) % MONTH_OF_DAY.length;
  const month = MONTH_OF_DAY[day]!;
  return `${day - MONTHS[month]!.firstDay + 1} ${monthName(month)}`;
}

export const clockTime = (hour: number) => `${String(hour % 24).padStart(2, '0')}:00`;
export const hourName = (hour: number) => `${dayName(hour)}, ${clockTime(hour)}–${clockTime(hour + 1)}`;

export function rangeOf(values: Float64Array): [lowest: number, highest: number] {
  return [values.reduce((one, other) => Math.min(one, other)), values.reduce((one, other) => Math.max(one, other))];
}

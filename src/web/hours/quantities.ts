import { COLOURS, FLOW_COLOURS } from '../../report/colours.js';
import { MONTH_OF_DAY, MONTHS } from '../../time/calendar.js';
import type { Hours } from '../../workbench/calculation.js';
import { words } from '../words.js';

export type Quantity = keyof Hours['columns'];

/** The hours from one to before another. */
export type Span = readonly [from: number, to: number];

/** Lines differ in their dashes as well as their colours. */
export const QUANTITIES: Record<Quantity, { unit: string; decimals: 0 | 1; colour: string; dash?: number[] }> = {
  operative: { unit: '°C', decimals: 1, colour: COLOURS.accent },
  air: { unit: '°C', decimals: 1, colour: '#c98a1f', dash: [5, 3] },
  outdoor: { unit: '°C', decimals: 1, colour: '#98a4af', dash: [2, 2] },
  heating: { unit: 'W', decimals: 0, colour: FLOW_COLOURS.heating },
  cooling: { unit: 'W', decimals: 0, colour: FLOW_COLOURS.cooling, dash: [5, 2] },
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
  return [Math.min(...values), Math.max(...values)];
}

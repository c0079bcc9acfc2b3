// One calendar serves weather and schedules: 365 days of standard time.

export const DAYS_IN_YEAR = 365;
export const HOURS_IN_YEAR = 8760;
export const HOURS_IN_WEEK = 168;
export const MINUTES_IN_DAY = 1440;
export const SECONDS_IN_DAY = 86_400;
export const SECONDS_IN_HOUR = 3600;

const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const MONTH_NAMES = 'January February March April May June July August September October November December'.split(' ');

/** Indices count from 0, and an end is the first index of the next month. */
export interface Month {
  index: number;
  name: string;
  days: number;
  hours: number;
  firstDay: number;
  endDay: number;
  firstHour: number;
  endHour: number;
}

export const MONTHS: readonly Month[] = DAYS_IN_MONTH.map((days, index) => {
  const firstDay = DAYS_IN_MONTH.slice(0, index).reduce((total, earlier) => total + earlier, 0);
  const endDay = firstDay + days;
  const name = MONTH_NAMES[index]!;
  return { index, name, days, hours: days * 24, firstDay, endDay, firstHour: firstDay * 24, endHour: endDay * 24 };
});

export const MONTH_OF_DAY = Uint8Array.from(MONTHS.flatMap(({ index, days }) => Array<number>(days).fill(index)));

export function monthOfHour(hour: number): number {
  return MONTH_OF_DAY[(hour / 24) | 0]!;
}

/** The mean over the year of twelve monthly means. */
export function annualMean(months: readonly number[]): number {
  return MONTHS.reduce((total, { index, days }) => total + months[index]! * days, 0) / DAYS_IN_YEAR;
}

/** Monthly sums of hourly values. A list shorter than the year repeats. */
export function monthlySums(values: ArrayLike<number>): number[] {
  return MONTHS.map(({ firstHour, endHour }) => {
    let total = 0;
    for (let hour = firstHour, index = firstHour % values.length; hour < endHour; hour++) {
      total += values[index]!;
      if (++index === values.length) index = 0;
    }
    return total;
  });
}

export function monthlyMeans(values: ArrayLike<number>): number[] {
  return monthlySums(values).map((total, month) => total / MONTHS[month]!.hours);
}

/**
 * Cuts each interval of a year into steps, interpolating linearly and around the turn of the year.
 * Means belong to the middle of their interval or step, and readings to its end.
 */
export function subdivide(values: Float64Array, stepsEach: number, valueAt: 'middle' | 'end'): Float64Array {
  const steps = new Float64Array(values.length * stepsEach);
  const offset = valueAt === 'middle' ? 0.5 : 1;
  for (let step = 0; step < steps.length; step++) {
    const position = (step + offset) / stepsEach - offset;
    const before = Math.floor(position);
    const earlier = values[(before + values.length) % values.length]!;
    steps[step] = earlier + (position - before) * (values[(before + 1) % values.length]! - earlier);
  }
  return steps;
}

/** The days of the year that a month has. Both count from 0. */
export function daysOfMonth(index: number): number[] {
  const { firstDay, days } = MONTHS[index]!;
  return Array.from({ length: days }, (_, day) => firstDay + day);
}

/** The day of a moment on this machine's clock, as 2027-01-31. */
export function localDate(moment: Date): string {
  return new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

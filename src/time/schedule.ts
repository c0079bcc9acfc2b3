import * as z from 'zod';
import { addFault } from '../input/schema-faults.js';
import { HOURS_IN_YEAR } from './calendar.js';
import { dateRangeSchema, dateSchema, daysIn, describeDay, WEEKDAYS, type Weekday } from './dates.js';

const off = z.literal('off');

export const hoursSchema = (value: z.ZodNumber) => z.array(z.union([value, off])).length(24);

const anyDay = z.union([z.number(), off, hoursSchema(z.number())]).optional();
const day = (which: string) => anyDay.describe(`${which}: a number, off or 24 hourly values.`);

const dayTypes = {
  daily: day('Every day that has no entry of its own'),
  weekday: day('Monday to Friday'),
  weekend: day('Saturday and Sunday'),
  ...(Object.fromEntries(WEEKDAYS.map((name) => [name, day('That day')])) as Record<Weekday, typeof anyDay>),
  holiday: day("The calendar's holidays, which otherwise count as Sundays"),
};

export const DAY_TYPES = Object.keys(dayTypes) as (keyof typeof dayTypes)[];

const season = z.strictObject({ ...dateRangeSchema.shape, ...dayTypes }).superRefine((value, context) => {
  if (DAY_TYPES.some((type) => value[type] !== undefined)) return;
  addFault(context, { path: [], cause: 'The season gives no values.', remedy: 'Add daily, weekday or the like.' });
});

const byDayType = z
  .strictObject({
    ...dayTypes,
    seasons: z.array(season).max(50).optional().describe('Parts of the year in which other values hold.'),
  })
  .superRefine(
    (value, context) => {
      const missing = WEEKDAYS.find((weekday) => entryFor(value, weekday) === undefined);
      if (missing) {
        const remedy = 'Give weekday and weekend, or daily.';
        addFault(context, { path: [], cause: `The schedule has nothing for a ${missing}.`, remedy });
      }
      const seasons = (value.seasons ?? []).map(daysIn);
      for (const [index, days] of seasons.entries()) {
        const shared = days.findIndex((isIn, date) => isIn && seasons.slice(0, index).some((other) => other[date]));
        if (shared < 0) continue;
        const cause = `${describeDay(shared)} also lies in an earlier season.`;
        addFault(context, { path: ['seasons', index], cause, remedy: 'Give each day to one season only.' });
      }
    },
    { when: ({ issues }) => issues.length === 0 },
  );

const list = z.array(z.union([z.number(), off])).superRefine((values, context) => {
  if (values.length === 24 || values.length === HOURS_IN_YEAR) return;
  const remedy = `Give 24 for a day, or ${HOURS_IN_YEAR} for a year without 29 February.`;
  addFault(context, { path: [], cause: `The list has ${values.length} items.`, remedy });
});

export const scheduleSchema = z.union([list, byDayType]);

export const calendarSchema = z.strictObject({
  firstDay: z.enum(WEEKDAYS).optional().describe('The weekday of 1 January. Monday if left out.'),
  holidays: z
    .array(z.union([dateSchema('A day'), dateRangeSchema]))
    .max(365)
    .optional()
    .describe('Days as month-day, such as 12-25, or ranges of days.'),
  daylightSaving: dateRangeSchema.optional().describe('The days on which clocks, and so schedules, are an hour ahead.'),
  heatingSeason: dateRangeSchema.optional().describe('The days on which heating may run. All if left out.'),
  coolingSeason: dateRangeSchema.optional().describe('The days on which cooling may run. All if left out.'),
});

export type Schedule = z.output<typeof scheduleSchema>;
export type Days = Omit<z.output<typeof byDayType>, 'seasons'>;
export type Calendar = z.output<typeof calendarSchema>;

/** The most particular entry that applies to a day. */
export function entryFor(days: Days, type: Weekday | 'holiday'): Days['daily'] {
  if (type === 'holiday') return days.holiday ?? entryFor(days, 'sunday');
  return days[type] ?? (WEEKDAYS.indexOf(type) < 5 ? days.weekday : days.weekend) ?? days.daily;
}

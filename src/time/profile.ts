import { DAYS_IN_YEAR, HOURS_IN_YEAR, MONTHS, monthlyMeans } from './calendar.js';
import { daysIn, describeDay, WEEKDAYS, type Weekday } from './dates.js';
import { type Calendar, entryFor, type Schedule } from './schedule.js';

/**
 * Hourly values in standard time from 1 January, 00:00: one value, a day or a week that repeats, or the whole year.
 * Null means off.
 */
export type Profile = readonly (number | null)[];

/** Gives a part of the calendar, and so lets the caller see which parts a schedule depends on. */
export type CalendarReader = <Key extends keyof Calendar>(key: Key) => Calendar[Key];

/** The shortest profile that holds a schedule. */
export function profileOf(schedule: Schedule | number, calendar: CalendarReader): Profile {
  const byClock = clockProfile(schedule, calendar);
  const isYearList = Array.isArray(schedule) && schedule.length === HOURS_IN_YEAR;
  const saving = byClock.length > 1 && !isYearList && calendar('daylightSaving');
  if (!saving) return byClock;
  const isAhead = daysIn(saving);
  // Whole days are copied, which is many times faster than single hours. The last hour looks into the new year.
  const laid = [...byClock, byClock[0] ?? null];
  const days = isAhead.map((ahead, day) => {
    const first = ((24 * day) % byClock.length) + Number(ahead);
    return laid.slice(first, first + 24);
  });
  if (isAhead.at(-1)) days.at(-1)![23] = valueAt(byClock, 0);
  return ([] as Profile).concat(...days);
}

function clockProfile(schedule: Schedule | number | 'off', calendar: CalendarReader): Profile {
  if (typeof schedule !== 'object') return [schedule === 'off' ? null : schedule];
  if (Array.isArray(schedule)) return schedule.map((value) => (value === 'off' ? null : value));

  const holidays = (calendar('holidays') ?? []).map((date) =>
    daysIn(typeof date === 'string' ? { from: date, to: date } : date),
  );
  const seasons = (schedule.seasons ?? []).map((season) => ({ season, days: daysIn(season) }));
  const firstDay = calendar('firstDay');
  const profile: (number | null)[] = [];
  for (let day = 0; day < (holidays.length + seasons.length > 0 ? DAYS_IN_YEAR : 7); day++) {
    const type = holidays.some((days) => days[day]) ? 'holiday' : weekdayOf(day, firstDay);
    const { season = {} } = seasons.find(({ days }) => days[day]) ?? {};
    const hours = clockProfile(entryFor(season, type) ?? entryFor(schedule, type)!, calendar);
    for (let hour = 0; hour < 24; hour++) profile.push(valueAt(hours, hour));
  }
  return profile;
}

function weekdayOf(day: number, firstDay: Weekday = 'monday'): Weekday {
  return WEEKDAYS[(WEEKDAYS.indexOf(firstDay) + day) % 7]!;
}

export function valueAt(profile: Profile, hour: number): number | null {
  return profile[hour % profile.length] ?? null;
}

/** Works something out once for each profile, since many zones share one. */
function remembered<Value>(compute: (profile: Profile) => Value): (profile: Profile) => Value {
  const known = new WeakMap<Profile, Value>();
  return (profile) => known.get(profile) ?? known.set(profile, compute(profile)).get(profile)!;
}

/** For the time loops. Off is NaN. */
export const numbersOf = remembered((profile) => new Float64Array(profile.map((value) => value ?? Number.NaN)));

/** The lowest and highest of the values that are not off. */
export const extremesOf = remembered((profile) => {
  let [lowest, highest] = [Infinity, -Infinity];
  for (let hour = 0; hour < profile.length; hour++) {
    const value = profile[hour] ?? Number.NaN;
    if (value < lowest) lowest = value;
    if (value > highest) highest = value;
  }
  return { lowest, highest };
});

/** The mean over the profile's own period, with hours that are off as 0. */
export const meanOf = remembered(
  (profile) => profile.reduce<number>((sum, value) => sum + (value ?? 0), 0) / profile.length,
);

export const monthlyMeansOf = remembered((profile) =>
  profile.length <= 24 ? MONTHS.map(() => meanOf(profile)) : monthlyMeans(profile.map((value) => value ?? 0)),
);

/** The hours after which all the profiles repeat. */
export function commonPeriod(profiles: readonly Profile[]): number {
  return profiles.reduce((longest, profile) => Math.max(longest, profile.length), 1);
}

/** `on Saturday from 06:00 to 07:00`, as far as the period tells hours apart. */
export function describeHour(hour: number, period: number, firstDay?: Weekday): string {
  if (period === 1) return 'at all hours';
  const clock = (time: number) => `${String(time).padStart(2, '0')}:00`;
  const hours = `from ${clock(hour % 24)} to ${clock((hour % 24) + 1)}`;
  const day = Math.floor(hour / 24);
  if (period === HOURS_IN_YEAR) return `on ${describeDay(day)} ${hours}, standard time`;
  const weekday = weekdayOf(day, firstDay).replace(/^./, (letter) => letter.toUpperCase());
  return period > 24 ? `on ${weekday} ${hours}` : hours;
}

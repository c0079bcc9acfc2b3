import type { Path } from '../../input/path.js';
import { type Location, type Notice, quote, refuse } from '../../input/problem.js';
import { addUp } from '../../ledger/arithmetic.js';
import { HOURS_IN_YEAR, MONTHS } from '../../time/calendar.js';
import { daysIn, WEEKDAYS } from '../../time/dates.js';
import type { Setting } from '../part.js';
import { entriesOf } from './entries.js';
import { dateAt, hourOf, NO_YEAR } from './moments.js';
import { type Period, periodsOf, SLACK } from './periods.js';
import { isNeed, isTemperature, type MeasurementPlan } from './schema.js';
import { conversionOf } from './units.js';

/** A measured value in kWh or C, and the hours that it is of. */
export interface Reading {
  /** Hours since 1970, in the weather's standard time. */
  start: number;
  end: number;
  /** The same in the calculated year. The end may lie past its last hour, and then goes round. */
  first: number;
  last: number;
  value: number;
}

type Known = Period & { value: number };

const INDOOR_RANGE = [-50, 80] as const;
const MOST_ENERGY = 1e12;

/** One series of measurements, on the calendar of the calculation. */
export function readingsOf(plan: MeasurementPlan, name: string, path: Path, setting: Setting) {
  const place = setting.file.locate(path);
  const isEnergy = !isTemperature(plan.quantity);
  const { entries, unit, notices } = entriesOf(plan, path, setting.file);
  const convert = conversionOf(plan, unit, place);
  const all = periodsOf(entries, plan, isEnergy, place);
  const known = withoutOverlaps(all, isEnergy).map((period) => {
    const value = convert(period.value, period.end - period.start);
    checkValue(value, isEnergy, period.place);
    return inStandardTime({ ...period, value }, setting);
  });
  // The systems are calculated by months, so their single hours would be made up.
  const shortest = isEnergy && !isNeed(plan.quantity) ? 24 : 1;
  const whole = gathered(known, shortest, isEnergy);
  const readings = whole.flatMap((period) => inTheYear(period, isEnergy));
  if (readings.length === 0) refuse({ ...place, cause: 'No measurement is left to compare.', remedy: 'Give more.' });

  const found: Notice[] = [...notices];
  const tell = (code: string, level: Notice['level'], message: string) =>
    found.push({ code, level, ...place, message });
  if (known.length < all.length) {
    const lacking = all.length - known.length;
    tell(
      'measurement-gaps',
      'note',
      `${quote(name)}: ${lacking} of ${all.length} rows give no value, and are left out.`,
    );
  }
  if (isEnergy && !plan.rows && !entries[0]!.until && entries[0]!.at.grain !== 'month') {
    const message = `The dates of ${quote(name)} were taken to lie in, or start, the periods of their values. If they end them, add rows: periodEnds.`;
    tell('periods-assumed', 'note', message);
  }
  if (whole.length < known.length) {
    const message =
      shortest === 24
        ? `${quote(name)} is compared by whole days, since the systems are calculated by months.`
        : `${quote(name)} is compared by whole hours.`;
    tell('measurements-gathered', 'note', message);
  }
  if (readings.length < whole.length)
    tell('measurement-leap-day', 'note', `${quote(name)}: the values of 29 February are left out.`);
  if (readings.at(-1)!.end - readings[0]!.start > HOURS_IN_YEAR + 31 * 24) {
    const message = `${quote(name)} covers more than a year, and every year of it is compared with the same weather.`;
    tell('measurements-past-a-year', 'warning', message);
  }
  if (missesWeekdays(readings, setting)) {
    const message = `The weekdays of ${quote(name)} are not those of the building's calendar. Set calendar.firstDay to the year of the measurements.`;
    tell('weekdays-differ', 'warning', message);
  }
  return { readings, notices: found };
}

function checkValue(value: number, isEnergy: boolean, place: Location): void {
  const [least, most] = isEnergy ? [0, MOST_ENERGY] : INDOOR_RANGE;
  if (value >= least && value <= most) return;
  const cause = isEnergy ? `No building uses ${value} kWh.` : `No room is at ${value} C.`;
  refuse({ ...place, cause, remedy: 'Check the unit. Leave the cell empty where the value is not known.' });
}

/** The periods that have a value. The hour that clocks repeat in autumn is a gap, since its two values are not told apart. */
function withoutOverlaps(periods: readonly Period[], isEnergy: boolean): Known[] {
  const known = periods.filter((period): period is Known => period.value !== null);
  const repeated = new Set<Known>();
  for (const [index, period] of known.entries()) {
    const before = known[index - 1];
    const isBrief = period.end - period.start <= 1 + SLACK;
    if (!before || (isBrief && !isEnergy)) continue;
    const overlap = before.end - (before.zone ?? 0) - (period.start - (period.zone ?? 0));
    if (overlap <= (isBrief ? SLACK : 1) && period.end > period.start) continue;
    const date = dateAt(period.start);
    if (!isBrief || date.getUTCHours() > 3 || ![3, 9, 10].includes(date.getUTCMonth())) {
      const remedy = 'Correct its dates, or remove it.';
      refuse({ ...period.place, cause: 'This value covers time that another one covers too.', remedy });
    }
    repeated.add(before).add(period);
  }
  return known.filter((period) => !repeated.has(period));
}

/** A time without a zone is by the building's clock. An hour is nothing to a period of a day or more. */
function inStandardTime(period: Known, { building }: Setting): Known {
  const { start, end, zone } = period;
  const saving = building.description.calendar?.daylightSaving;
  if (end - start >= 24 - 1) return period;
  const isAhead = zone === undefined && saving && savingDays(saving)[Math.floor(hourInYear(start) / 24) % 365];
  const shift = zone === undefined ? -Number(isAhead ?? false) : building.year.timeZone - zone;
  return { ...period, start: start + shift, end: end + shift };
}

const savings = new WeakMap<object, boolean[]>();
const savingDays = (range: Parameters<typeof daysIn>[0]) =>
  savings.get(range) ?? savings.set(range, daysIn(range)).get(range)!;

/** Joins shorter periods into whole hours or days. Energy counts only where none of that time is missing. */
function gathered(periods: readonly Known[], hours: number, isEnergy: boolean): Known[] {
  const isShort = ({ start, end }: Known) => end - start < hours - (hours > 1 ? 1 : 0) - SLACK;
  const groups = new Map<number, Known[]>();
  for (const period of periods.filter(isShort)) {
    const key = Math.floor((period.start + period.end) / 2 / hours);
    (groups.get(key) ?? groups.set(key, []).get(key)!).push(period);
  }
  const joined = [...groups].flatMap(([key, group]): Known[] => {
    const total = addUp(group.map(({ value }) => value));
    const covered = addUp(group.map(({ start, end }) => end - start));
    if (isEnergy && Math.abs(covered - hours) > 0.01) return [];
    return [
      { ...group[0]!, start: key * hours, end: (key + 1) * hours, value: isEnergy ? total : total / group.length },
    ];
  });
  return [...periods.filter((period) => !isShort(period)), ...joined].sort((one, other) => one.start - other.start);
}

/** All of 29 February falls on the instant that ends the 28th. */
function hourInYear(hour: number): number {
  const date = dateAt(hour);
  const { firstHour, hours } = MONTHS[date.getUTCMonth()]!;
  return firstHour + Math.min(hours, hour - hourOf(date.getUTCFullYear(), date.getUTCMonth() + 1));
}

/** The calculated year has no leap day, so a period with one gives up that day's share of its energy. */
function inTheYear({ start, end, value, place }: Known, isEnergy: boolean): Reading[] {
  if (end - start > 2 * HOURS_IN_YEAR)
    refuse({ ...place, cause: 'This period is longer than two years.', remedy: 'Correct its dates.' });
  const years = dateAt(end).getUTCFullYear() - dateAt(start).getUTCFullYear();
  const [first, last] = [hourInYear(start), hourInYear(end) + years * HOURS_IN_YEAR];
  if (last - first < SLACK) return [];
  return [{ start, end, first, last, value: isEnergy ? (value * (last - first)) / (end - start) : value }];
}

/** It matters where schedules differ by the day, and readings are shorter than a week. */
function missesWeekdays(readings: readonly Reading[], { building: { description } }: Setting): boolean {
  const hasWeek = Object.values(description.schedules ?? {}).some((schedule) => !Array.isArray(schedule));
  const firstDay = WEEKDAYS.indexOf(description.calendar?.firstDay ?? 'monday');
  const missed = readings.filter(({ start, end, first }) => {
    const date = dateAt(start);
    const isDated = end - start < 7 * 24 && date.getUTCFullYear() !== NO_YEAR;
    return isDated && (firstDay + Math.floor(first / 24) + 1) % 7 !== date.getUTCDay();
  });
  return hasWeek && missed.length > readings.length / 2;
}

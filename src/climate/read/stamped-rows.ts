import { type Notice, refuse } from '../../input/problem.js';
import { DAYS_IN_YEAR, HOURS_IN_YEAR, MINUTES_IN_DAY, MONTHS } from '../../time/calendar.js';
import { leapDayNotice } from './calendar-rows.js';
import type { Recording } from './recording.js';
import { headerNumber } from './rows.js';
import type { Stamp } from './stamps.js';
import type { WeatherTable } from './weather-table.js';

const DAY = MINUTES_IN_DAY;
/** The hour at which 29 February starts. */
const LEAP_HOUR = MONTHS[2]!.firstHour;
/** Of a year's hours. Fewer are no year with gaps. */
const LEAST_COVERED = 0.95;

type Placed = Pick<Recording, 'rows' | 'hours' | 'rowsPerHour' | 'lightOffset' | 'isStamped' | 'clock' | 'notices'>;

/** Rows without dates are the hours of a year in order. */
export function countedRows({ file, header, columns, rows }: WeatherTable): Placed {
  const isLeap = rows.length === HOURS_IN_YEAR + 24;
  if (rows.length !== HOURS_IN_YEAR && !isLeap) {
    const remedy = `Give ${HOURS_IN_YEAR} hours from 1 January, or 12 months, or add a column "time" with dates and times.`;
    refuse({ ...header, cause: `The table has ${rows.length} rows and no dates.`, remedy });
  }
  const counter = columns.get('time') ?? columns.get('date');
  const counts = counter ? rows.map((row) => headerNumber(row.text(counter.index).split(':')[0]!)) : [];
  const stray = counts.findIndex((count, at) => (count - counts[0]! - at) % 24 !== 0);
  if (stray >= 0) {
    refuse({
      file,
      line: rows[stray]!.line,
      cause: 'This hour does not follow the one before.',
      remedy: 'Put the rows in order.',
    });
  }
  const hours = Int32Array.from(rows, (_, hour) => (isLeap ? withoutLeapDay(hour) : hour));
  return {
    rows,
    hours,
    rowsPerHour: 1,
    isStamped: true,
    notices: isLeap ? [leapDayNotice(rows[LEAP_HOUR]!.line)] : [],
  };
}

/** Places rows by their dates and times. The year is ignored, so it may start in any month. */
export function stampedRows(table: WeatherTable, stamps: Stamp[]): Placed {
  const { file, header, columns, rows } = table;
  const notices: Notice[] = [];
  const isLeap = stamps.some(({ month, day, minutes }) => month === 2 && day === 29 && minutes > 120);
  const year = DAY * (DAYS_IN_YEAR + Number(isLeap));
  const inYear = (minutes: number) => ((minutes % year) + year) % year;
  // Where the offsets differ, the least is standard time.
  const clock = stamps.reduce<number | undefined>(
    (least, { zone }) => (zone === undefined ? least : Math.min(zone, least ?? zone)),
    undefined,
  );
  // As in an EPW file, hours 1 to 24 may have minutes that count from their start.
  const ahead = stamps.some(({ minutes }) => minutes > DAY) ? 60 : 0;
  const written = stamps.map(({ month, day, minutes, zone = clock ?? 0 }) => {
    const days = MONTHS[month - 1]!.firstDay + day - 1 + Number(isLeap && month > 2);
    return inYear(DAY * days + minutes - ahead - Math.round(60 * (zone - (clock ?? 0))));
  });

  const step = usualStep(written);
  if (!(step > 0) || 60 % step !== 0) {
    const cause = step > 0 ? `The rows are ${step} minutes apart.` : 'The table has too few rows.';
    refuse({ ...header, cause, remedy: 'Give a year with one or more rows an hour, or 12 months.' });
  }
  const times = clock === undefined ? inStandardTime(written, step, rows, notices).map(inYear) : written;
  const headings = ['date', 'time'].map((key) => columns.get(key)?.heading).join();
  const firstAndLast = [times[0]! % DAY, times.at(-1)! % DAY];
  const marksEnd =
    /end/i.test(headings) ||
    (!/start|begin/i.test(headings) &&
      (stamps.some(({ minutes }) => minutes - ahead === DAY) ||
        (firstAndLast.includes(step) && firstAndLast.includes(0))));
  const phase = step === 60 ? times[0]! % 60 : 0;

  const seen = new Map<number, number>();
  const hours = Int32Array.from(times, (time, at) => {
    const twin = seen.get(time);
    seen.set(time, rows[at]!.line);
    if (twin === undefined) {
      const hour = Math.floor(inYear(time - Number(marksEnd)) / 60);
      return isLeap ? withoutLeapDay(hour) : hour;
    }
    if (at < times.length - 1 || time !== times[0]) {
      const cause = `This row has the same month, day and time as line ${twin}.`;
      refuse({ file, line: rows[at]!.line, cause, remedy: 'Keep one year only, with each time once.' });
    }
    const message = 'The last row starts another year, and is left out.';
    notices.push({ code: 'weather-row-left-out', level: 'note', line: rows[at]!.line, message });
    return -1;
  });
  const covered = new Set(hours.filter((hour) => hour >= 0)).size;
  if (covered < LEAST_COVERED * HOURS_IN_YEAR) {
    const cause = `The table has ${covered} of the ${HOURS_IN_YEAR} hours of a year.`;
    refuse({ file, line: rows.at(-1)!.line, cause, remedy: 'Give a whole year.' });
  }
  if (isLeap) notices.push(leapDayNotice(rows[stamps.findIndex(({ month, day }) => month === 2 && day === 29)]!.line));
  const lightOffset = phase === 0 || phase === 59 ? undefined : phase / 60 - 0.5;
  return { rows, hours, rowsPerHour: 60 / step, clock, lightOffset, isStamped: true, notices };
}

function withoutLeapDay(hour: number): number {
  if (hour < LEAP_HOUR) return hour;
  return hour < LEAP_HOUR + 24 ? -1 : hour - 24;
}

/** The median of the minutes between rows. */
function usualStep(times: number[]): number {
  const sorted = Int32Array.from(new Set(times)).sort();
  const steps = sorted.subarray(1).map((time, at) => time - sorted[at]!);
  return steps.sort()[steps.length >> 1] ?? 0;
}

/** A clock on daylight saving skips an hour of one night, and repeats an hour of another. */
function inStandardTime(times: number[], step: number, rows: Placed['rows'], notices: Notice[]): number[] {
  const jumps = (minutes: number) =>
    [...times.keys()].filter((at) => times[at]! - times[at - 1]! === step + minutes && times[at]! % DAY <= 4 * 60);
  const [back, ...more] = jumps(-60);
  const isSeasonApart = (at: number) =>
    Math.abs(times[at]! - times[back!]!) > 120 * DAY && Math.abs(times[at]! - times[back!]!) < 245 * DAY;
  const [forward, ...others] = back === undefined ? [] : jumps(60).filter(isSeasonApart);
  if (back === undefined || forward === undefined || more.length + others.length > 0) return times;
  const message = 'The times follow daylight saving, and were put back to standard time.';
  notices.push({ code: 'weather-clock', level: 'note', line: rows[forward]!.line, message });
  const isSummer = (at: number) => (forward < back ? at >= forward && at < back : at >= forward || at < back);
  return times.map((time, at) => (isSummer(at) ? time - 60 : time));
}

import { quote, refuse } from '../../input/problem.js';
import { MINUTES_IN_DAY, MONTHS } from '../../time/calendar.js';
import { zoneIn } from './preamble.js';
import { headerNumber, type Row } from './rows.js';
import type { WeatherTable } from './weather-table.js';

/** A time as it is written. Months and days count from 1. */
export interface Stamp {
  month: number;
  day: number;
  /** Since midnight. 24:00 stays on its day. */
  minutes: number;
  /** Hours ahead of UTC, if it says. */
  zone?: number;
}

/** A date whose three numbers may be in any order yet. */
interface Written extends Pick<Stamp, 'minutes' | 'zone'> {
  parts: number[];
  isYearFirst: boolean;
}

const LONGEST_STAMP = 60;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:[:T_ ]?(\d\d?)(?::?(\d\d)(?::?\d\d)?)?)? ?(Z|UTC)?$/i;
const DATE = /^(\d{1,4})[-/.](\d\d?)(?:[-/.](\d{4}|\d\d?))?\.?(?:[T_, ]+|$)/i;
const TIME = /^(?:(\d\d?)(?:[:.h](\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)?)?(?: ?([ap])\.?m\.?)?)? ?((?:[-+]|[a-z]).*)?$/i;
/** Days from the first day of spreadsheets' dates to that of Unix time. */
const SPREADSHEET_DAYS = 25_569;
const MONTH_NAMES = MONTHS.map(({ name }) => name.slice(0, 3).toLowerCase());

/** The time of each row, or nothing if the table has no dates. */
export function readStamps({ file, header, columns, rows }: WeatherTable): Stamp[] | undefined {
  const cell = (row: Row, key: string) =>
    columns.has(key) ? row.text(columns.get(key)!.index).replace(/^(\d+)[.,]0+$/, '$1') : '';
  const hasParts = columns.has('month') && columns.has('day');
  const textOf = (row: Row) => {
    const date = hasParts ? `2000-${cell(row, 'month')}-${cell(row, 'day')}` : cell(row, 'date');
    const time = cell(row, 'time');
    const minute = /^\d\d?$/.test(time) && columns.has('minute') ? `:${cell(row, 'minute').padStart(2, '0')}` : '';
    // A date column may carry the time as well, and a time column the date.
    if (/\d:\d/.test(date) && !/ 0?0:00(:00)?$/.test(date)) return date;
    return /\d[-/]\d/.test(time.slice(0, 6))
      ? time
      : `${time ? date.replace(/ 0?0:00(:00)?$/, '') : date} ${time}${minute}`.trim();
  };
  const isCounter = (text: string) => /^(\d{0,4}([.,]\d+)?|\d\d?:\d\d(:\d\d)?)$/.test(text);
  if (rows.every((row) => isCounter(textOf(row)))) return undefined;

  const unreadable = (row: Row): never => {
    const cause = `${quote(textOf(row).replace(hasParts ? '2000-' : '', ''))} is not a date and time.`;
    return refuse({ file, line: row.line, cause, remedy: 'Write it as 2021-01-31 13:00.' });
  };
  const written = rows.map((row) => parseStamp(textOf(row)) ?? unreadable(row));
  const distinct = (at: number) => new Set(written.map(({ parts }) => parts[at])).size;
  const isYearFirst = distinct(2) >= 28;
  const open = isYearFirst ? [] : written.filter((each) => !each.isYearFirst);
  const [dayFirst, monthFirst] = [0, 1].map((at) => open.some(({ parts }) => parts[at]! > 12));
  if (open.length > 0 && dayFirst === monthFirst) {
    const cause = dayFirst
      ? 'Some dates have the day first, and some the month.'
      : 'The dates may have the day or the month first.';
    refuse({ ...header, cause, remedy: 'Write them all as 2021-01-31 13:00, for a whole year.' });
  }
  return written.map(({ parts: [first = 0, second = 0, third = 0], minutes, zone, ...each }, at) => {
    const [month, day] =
      isYearFirst || each.isYearFirst ? [second, third] : dayFirst ? [second, first] : [first, second];
    const days = month === 2 ? 29 : (MONTHS[month - 1]?.days ?? 0);
    return day >= 1 && day <= days ? { month, day, minutes, zone } : unreadable(rows[at]!);
  });
}

export function parseStamp(given: string): Written | undefined {
  if (given.length > LONGEST_STAMP) return undefined;
  const text = withMonthNumber(given.replace(/\s+/g, ' '));
  if (/^\d{5}([.,]\d+)?$/.test(text)) return sinceUnixEpoch((headerNumber(text) - SPREADSHEET_DAYS) * MINUTES_IN_DAY);
  // Unix time to 2030. Ten digits that are larger are a year, a month, a day and an hour.
  const seconds = /^(\d{9}|1[0-8]\d{8})(?:000)?$/.exec(text)?.[1];
  if (seconds) return { ...sinceUnixEpoch(Number(seconds) / 60), zone: 0 };
  const compact = COMPACT.exec(text);
  const [date, ...parts] = (compact ?? DATE.exec(text))?.slice(0, 4) ?? [];
  if (!date) return undefined;
  const time = TIME.exec(
    compact ? `${compact[4] ?? 0}:${compact[5] ?? '00'}${compact[6] ?? ''}` : text.slice(date.length),
  );
  const [, hour = '0', minute = '0', second = '0', half, suffix] = time ?? [];
  const zone = suffix === undefined ? undefined : zoneIn(suffix.replace(/^(CEST|MESZ)$/i, '+2'));
  if (!time || Number(hour) > 24 || Number(minute) > 60 || (suffix && !(Math.abs(zone ?? 99) <= 14))) return undefined;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const minutes = 60 * hours + Number(minute) + Math.round(Number(second) / 60);
  return { parts: parts.map((part) => Number(part ?? 0)), isYearFirst: parts[0]!.length === 4, minutes, zone };
}

/** `31 Jan 2021` and `January 31, 2021` as `2000-1-31`. */
function withMonthNumber(text: string): string {
  const [whole, before, name = '', after] =
    /^(?:(\d\d?)[-. ]+)?([a-z]{3})[a-z]*\.?(?:[-, ]+(\d+)(?![:\d]))?(?:[-, ]+\d{4}\b)?/i.exec(text) ?? [];
  const month = MONTH_NAMES.indexOf(name.toLowerCase()) + 1;
  return whole && month > 0 ? `2000-${month}-${before ?? after}${text.slice(whole.length)}` : text;
}

function sinceUnixEpoch(minutes: number): Written {
  const date = new Date(60_000 * Math.round(minutes));
  const parts = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  return { parts, isYearFirst: true, minutes: 60 * date.getUTCHours() + date.getUTCMinutes() };
}

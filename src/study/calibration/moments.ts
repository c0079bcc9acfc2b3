import { parseStamp } from '../../climate/read/stamps.js';

/** A date and time as it is written. */
export interface Moment {
  /** Hours since 1970 on the writer's clock. */
  hour: number;
  /** Hours ahead of UTC, if it says. */
  zone?: number;
  /** The least part that is written. */
  grain: 'month' | 'day' | 'time';
}

/** Stands in where no year is written. It has no leap day, and no measurement is that old. */
export const NO_YEAR = 1901;

const MILLISECONDS_IN_HOUR = 3_600_000;

export const hourOf = (year: number, month: number, day = 1) => Date.UTC(year, month - 1, day) / MILLISECONDS_IN_HOUR;
export const dateAt = (hour: number) => new Date(Math.round(hour * MILLISECONDS_IN_HOUR));

export function monthsLater(hour: number, months: number): number {
  const date = dateAt(hour);
  return date.setUTCMonth(date.getUTCMonth() + months) / MILLISECONDS_IN_HOUR;
}

/** How their names start in English, Italian, Spanish and German. */
const MONTH_NAMES =
  'jan|gen|ene feb mar|mär apr|abr may|mag|mai jun|giu jul|lug aug|ago sep|set oct|ott|okt nov dec|dic|dez'
    .split(' ')
    .map((names) => new RegExp(`^(?:${names})`, 'i'));
const monthNamed = (word: string) => MONTH_NAMES.findIndex((names) => names.test(word)) + 1;
const fullYear = (year: number) => (year < 100 ? 2000 + year : year);

/** `3`, `March`, `mar-25`, `2025-03` and `03/2025`. */
function monthIn(text: string): Moment | undefined {
  const { month = '', year } =
    (
      /^(?<month>\p{L}+)\.?(?:[-/ ']+(?:de )?(?<year>\d\d|\d{4}))?$/u.exec(text) ??
      /^(?<month>\d\d?)(?:[-/.](?<year>\d{4}))?$/.exec(text) ??
      /^(?<year>\d{4})[-/. ](?<month>\d\d?|\p{L}+)$/u.exec(text)
    )?.groups ?? {};
  const number = Number(month) || monthNamed(month);
  if (number < 1 || number > 12) return undefined;
  return { hour: hourOf(year ? fullYear(Number(year)) : NO_YEAR, number), grain: 'month' };
}

/** `31 Jan 2025` and `January 31, 2025` as `2025-1-31`. */
function withMonthNumber(text: string): string {
  const match =
    /^(?<day>\d\d?)[-/. ]+(?<month>\p{L}{3,})[-/., ]+(?<year>\d{4}|\d\d)(?![:\d])/u.exec(text) ??
    /^(?<month>\p{L}{3,})\.? (?<day>\d\d?),? (?<year>\d{4})/u.exec(text);
  const { day, month = '', year } = match?.groups ?? {};
  return match ? `${fullYear(Number(year))}-${monthNamed(month)}-${day}${text.slice(match[0].length)}` : text;
}

/** Each is undefined where its text is no date. Null where nothing shows whether the day or the month comes first. */
export function momentsOf(texts: readonly string[]): (Moment | undefined)[] | null {
  const written = texts.map((text) => {
    if (text.length > 60) return undefined;
    const tidy = text.replace(/\s+/g, ' ');
    return monthIn(tidy) ?? parseStamp(withMonthNumber(tidy));
  });
  const open = written.flatMap((each) => (each && 'parts' in each && !each.isYearFirst ? [each] : []));
  const [first, second] = [0, 1].map((at) => open.map(({ parts }) => parts[at]!)) as [number[], number[]];
  // Dates that all have the same day are those of months.
  const isDay = (own: number[], other: number[]) =>
    own.some((part) => part > 12) ||
    (other.every((part) => part <= 12) &&
      open.every(({ minutes }) => minutes === 0) &&
      new Set(own).size === 1 &&
      new Set(other).size > 1);
  const [dayFirst, monthFirst] = [isDay(first, second), isDay(second, first)];
  const hasDots = texts.some((text) => /^\d\d?\.\d\d?\./.test(text));
  if (open.length > 0 && dayFirst === monthFirst && (dayFirst || !hasDots)) return null;

  return written.map((each, index) => {
    if (!each || !('parts' in each)) return each;
    const [one = 0, two = 0, three = 0] = each.parts;
    if (!each.isYearFirst && three === 0) return undefined;
    const [year, month, day] = each.isYearFirst
      ? [one, two, three]
      : monthFirst
        ? [three, one, two]
        : [three, two, one];
    const midnight = hourOf(fullYear(year), month, day);
    if (fullYear(year) < 1950 || dateAt(midnight).getUTCDate() !== day || month < 1 || month > 12) return undefined;
    const hasTime = each.minutes > 0 || /\d:\d\d/.test(texts[index]!);
    return { hour: midnight + each.minutes / 60, zone: each.zone, grain: hasTime ? 'time' : 'day' };
  });
}

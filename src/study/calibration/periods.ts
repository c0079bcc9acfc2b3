import { type Location, refuse } from '../../input/problem.js';
import type { Entry } from './entries.js';
import { dateAt, type Moment, monthsLater } from './moments.js';
import type { MeasurementPlan } from './schema.js';

/** A value, and the hours since 1970 that it is of, on the writer's clock. */
export interface Period extends Pick<Moment, 'zone'> {
  start: number;
  end: number;
  value: number | null;
  place: Location;
}

/** Stamps are read to the minute, so hours that differ by less are the same. */
export const SLACK = 1e-4;
const SHORTEST_MONTH = 28 * 24;
/** Fewer rows than this may well rise by chance. */
const FEWEST_TO_DOUBT = 6;

const instant = ({ hour, zone = 0 }: Moment) => hour - zone;
const endOf = ({ hour, grain }: Moment) => (grain === 'month' ? monthsLater(hour, 1) : hour + 24);

/** Gives each row its period, in the order of time. `place` is that of the measurements in the study file. */
export function periodsOf(given: readonly Entry[], { rows }: MeasurementPlan, isEnergy: boolean, place: Location) {
  const entries = given.toSorted((one, other) => instant(one.at) - instant(other.at));
  const period = ({ at, value, place: own }: Entry, start: number, end: number): Period => {
    return { start, end, value, zone: at.zone, place: own };
  };
  if (entries[0]!.until) {
    if (rows) refuse({ ...place, cause: 'The rows have two dates each.', remedy: 'Remove "rows".' });
    return withBothDates(entries).map(([entry, end]) => period(entry, entry.at.hour, end));
  }
  if (rows === 'meterReadings') return betweenReadings(entries, place);
  if (isEnergy && !rows) refuseRegister(entries, place);
  if (entries.every(({ at }) => at.grain === 'month')) return entries.map((e) => period(e, e.at.hour, endOf(e.at)));
  const hasTimes = entries.some(({ at }) => at.grain === 'time');
  const steps = entries.slice(1).map(({ at }, index) => instant(at) - instant(entries[index]!.at));
  const step = steps.filter((each) => each > SLACK).sort((one, other) => one - other)[steps.length >> 2] ?? 24;
  const isMonthly = step >= SHORTEST_MONTH && step < 32 * 24 && entries.every(({ at }) => isFirstOrLast(at));
  // A logger's value is that of its instant.
  if (!isEnergy && hasTimes && step < 24) return entries.map((e) => period(e, e.at.hour - 2 * SLACK, e.at.hour));

  const isRegular = isMonthly || (step <= 7 * 24 && steps.every((each) => isMultiple(each, step)));
  if (isRegular) {
    return entries.map((entry) => {
      const { hour } = entry.at;
      if (isMonthly) {
        const first = hour - 24 * (dateAt(hour).getUTCDate() - 1);
        const start = rows === 'periodEnds' && first === hour ? monthsLater(hour, -1) : first;
        return period(entry, start, monthsLater(start, 1));
      }
      const start = rows === 'periodEnds' ? hour + (hasTimes ? 0 : 24) - step : hour;
      return period(entry, start, start + step);
    });
  }
  if (!rows) {
    const remedy = isEnergy
      ? 'Give columns "from" and "to", or add "rows: periodEnds", "rows: periodStarts" or "rows: meterReadings".'
      : 'Give columns "from" and "to", or the time of each value.';
    refuse({ ...place, cause: 'The dates do not show which period each value is of.', remedy });
  }
  // The first or the last has no other end, and counts as a gap.
  return entries.map((entry, index) => {
    const [before, after] = rows === 'periodEnds' ? [entries[index - 1], entry] : [entry, entries[index + 1]];
    const lastDay = rows === 'periodEnds' && !hasTimes ? 24 : 0;
    if (!before || !after) return period({ ...entry, value: null }, entry.at.hour, entry.at.hour + 1);
    return period(entry, before.at.hour + lastDay, after.at.hour + lastDay);
  });
}

/** An hour more or less is a change of the clocks. */
function isMultiple(hours: number, step: number): boolean {
  return Math.abs(hours - step * Math.round(hours / step)) <= (step > 1 ? 1 : 0) + SLACK;
}

function isFirstOrLast({ hour }: Moment): boolean {
  return [hour, hour + 24].some((each) => dateAt(each).getUTCDate() === 1);
}

/** A last day belongs to its period, unless periods start on the day on which others end. */
function withBothDates(entries: readonly Entry[]): [Entry, number][] {
  const sharesDays = entries.some(({ until }, index) => until!.hour === entries[index + 1]?.at.hour);
  const hasTimes = entries.some(({ at, until }) => at.grain === 'time' || until!.grain === 'time');
  return entries.map((entry) => {
    const { at, until = at } = entry;
    // Meters write the end of an hour as 00:59, too.
    const lastMinute = Math.round(60 * until.hour) % 15 === 14 ? 1 / 60 : 0;
    const written = hasTimes ? until.hour + lastMinute : sharesDays ? until.hour : endOf(until);
    const end = written + (at.zone ?? 0) - (until.zone ?? at.zone ?? 0);
    if (end <= at.hour)
      refuse({ ...entry.place, cause: 'This period does not end after it starts.', remedy: 'Correct its dates.' });
    return [entry, end];
  });
}

function betweenReadings(entries: readonly Entry[], place: Location): Period[] {
  const read = entries.filter(({ value }) => value !== null);
  if (read.some(({ at }) => at.grain === 'month'))
    refuse({ ...place, cause: 'A reading of a meter needs its day.', remedy: 'Write dates as 2025-01-31.' });
  return read.slice(1).map(({ at, value, place: own }, index) => {
    const before = read[index]!;
    if (value! < before.value!) {
      const remedy = 'Correct it. After a change of meters, give the use in each period instead.';
      refuse({ ...own, cause: 'This reading is lower than the one before.', remedy });
    }
    const end = before.at.hour + instant(at) - instant(before.at);
    return { start: before.at.hour, end, zone: before.at.zone, value: value! - before.value!, place: own };
  });
}

/** A meter's running total, taken for the use in each period, would give a fit that looks like any other. */
function refuseRegister(entries: readonly Entry[], place: Location): void {
  const values = entries.flatMap(({ value }) => value ?? []);
  const rises = values.every((value, index) => value >= (values[index - 1] ?? value)) && values.at(-1)! > values[0]!;
  if (!rises || values.length < FEWEST_TO_DOUBT || !entries[0]!.place.table) return;
  const remedy = 'Add "rows: meterReadings" if they are, or else "rows: periodStarts".';
  refuse({ ...place, cause: 'The values never fall, so they may be the running total of a meter.', remedy });
}

import { addUp } from '../../ledger/arithmetic.js';
import type { Read } from '../../ledger/figure.js';
import { normalSetpoint, runLengths } from '../../model/setpoints.js';
import type { PackValues } from '../../rules/pack.js';
import { DAYS_IN_YEAR, daysOfMonth, HOURS_IN_WEEK, MONTHS } from '../../time/calendar.js';
import type { Profile } from '../../time/profile.js';

/** What a cooling schedule makes of the days that a month has in season. */
export interface CoolingDays {
  /** The normal set-point of each day. */
  setpoints: number[];
  /** The share of their time that lies in breaks. */
  breakShare: number;
}

/** A break is a run of hours with the cooling off, or set up above the day's normal. Only its whole days count. */
export function coolingDays(
  profile: Profile,
  inSeason: boolean[] | null,
  values: PackValues,
  read: Read,
): CoolingDays[] {
  const isWeek = profile.length === HOURS_IN_WEEK;
  const normals = isWeek
    ? Array<number>(7).fill(normalSetpoint(profile, 'cooling'))
    : dailyNormals(profile, read(values.shortestOffSeason));
  const [leastSetUp, shortest] = [read(values.leastCoolingSetUp), read(values.shortestCoolingBreak)];
  const runs = runLengths(
    profile.map((setpoint, hour) => (setpoint ?? Infinity) >= normals[Math.floor(hour / 24)]! + leastSetUp),
  );
  const weights = runs.map((hours) => (hours >= shortest ? (hours - (hours % 24)) / hours : 0));
  if (isWeek) return MONTHS.map(() => ({ setpoints: [normals[0]!], breakShare: addUp(weights) / HOURS_IN_WEEK }));
  return MONTHS.map(({ index }) => {
    const days = daysOfMonth(index).filter((day) => inSeason?.[day] ?? true);
    const inBreaks = addUp(days.flatMap((day) => weights.slice(24 * day, 24 * day + 24)));
    return { setpoints: days.map((day) => normals[day]!), breakShare: days.length && inBreaks / (24 * days.length) };
  });
}

/** Each day's lowest set-point, but that a set-up of fewer than `span` days, such as a weekend, is passed over. */
function dailyNormals(profile: Profile, span: number): number[] {
  const days = Array.from({ length: DAYS_IN_YEAR }, (_, day) => day);
  const over = (values: number[], first: number) =>
    Array.from({ length: span }, (_, offset) => values[(first + offset + DAYS_IN_YEAR) % DAYS_IN_YEAR]!);
  const own = days.map((day) => normalSetpoint(profile.slice(24 * day, 24 * day + 24), 'cooling'));
  const lowestAhead = days.map((day) => Math.min(...over(own, day)));
  return days.map((day) => Math.max(...over(lowestAhead, day - span + 1)));
}

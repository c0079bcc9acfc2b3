import { addUp } from '../../ledger/arithmetic.js';
import { normalSetpoint, type PlantMonths, runLengths } from '../../model/setpoints.js';
import { HOURS_IN_WEEK, MONTHS, monthOfHour } from '../../time/calendar.js';
import { extremesOf, type Profile, valueAt } from '../../time/profile.js';
import { sumOverHours } from './months.js';

/** A stretch of hours with one set-point. Null means off. */
export interface Period {
  setpoint: number | null;
  hours: number;
}

/** A profile as periods, starting with one at its highest set-point. */
export function periodsOf(profile: Profile): Period[] {
  const start = profile.indexOf(normalSetpoint(profile, 'heating'));
  const periods: Period[] = [];
  for (let hour = start; hour < start + profile.length; hour++) {
    const [setpoint, last] = [valueAt(profile, hour), periods.at(-1)];
    if (last && last.setpoint === setpoint) last.hours++;
    else periods.push({ setpoint, hours: 1 });
  }
  return periods;
}

/**
 * One node cools from `start` towards `floating` until the heating holds it at `held`. All three are shares of the
 * normal difference between indoors and outdoors, and `duration` is in time constants.
 * With a start of 1 the mean is that of NTA 8800, 7.64 to 7.69.
 */
export function coolDown(start: number, held: number, floating: number, duration: number) {
  const from = Math.max(start, held);
  const untilHeld = held > floating ? Math.log((from - floating) / (held - floating)) : Infinity;
  if (untilHeld < duration) {
    const free = untilHeld / duration;
    return { mean: (from - held) / duration + free * floating + (1 - free) * held, end: held };
  }
  const fall = (from - floating) * -Math.expm1(-duration);
  return { mean: floating + fall / duration, end: from - fall };
}

/** The mean indoor temperature that stands for a heating schedule in one month. */
export function setBackTemperature(
  periods: readonly Period[],
  month: { outdoor: number; floating: number; timeConstant: number },
): number {
  const normal = periods[0]!.setpoint!;
  const span = normal - month.outdoor;
  if (periods.length === 1 || span <= 0) return normal;
  const share = (temperature: number) => Math.min(1, Math.max(0, (temperature - month.outdoor) / span));
  let [level, weighted, hours] = [1, 0, 0];
  for (const period of periods) {
    const held = share(period.setpoint ?? month.outdoor);
    const { mean, end } = coolDown(level, held, share(month.floating), period.hours / month.timeConstant);
    level = end;
    weighted += mean * period.hours;
    hours += period.hours;
  }
  return month.outdoor + (weighted / hours) * span;
}

/**
 * The share of each month's season that lies in breaks: runs of at least `shortest` hours with the cooling off, or set
 * up by at least `leastSetUp`. Only the whole days of a run count.
 */
export function coolingBreakShares(
  profile: Profile,
  { inSeason, months }: PlantMonths,
  leastSetUp: number,
  shortest: number,
): number[] {
  const isWeek = profile.length === HOURS_IN_WEEK;
  const runs = runLengths(
    profile.map((setpoint, hour) => {
      const normal = isWeek ? extremesOf(profile).lowest : months[monthOfHour(hour)]!.setpoint;
      return (setpoint ?? Infinity) >= normal + leastSetUp;
    }),
  );
  const weights = runs.map((hours) => (hours >= shortest ? (hours - (hours % 24)) / hours : 0));
  if (isWeek) return MONTHS.map(() => addUp(weights) / HOURS_IN_WEEK);
  const breaks = sumOverHours((hour) => (inSeason![Math.floor(hour / 24)] ? weights[hour]! : 0));
  return months.map(({ days }, month) => days && breaks[month]! / (24 * days));
}

import { clamp } from '../../ledger/arithmetic.js';
import { normalSetpoint } from '../../model/setpoints.js';
import { type Profile, valueAt } from '../../time/profile.js';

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
  const share = (temperature: number) => clamp((temperature - month.outdoor) / span, 0, 1);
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

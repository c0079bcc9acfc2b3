import { derive, type Figure, type Read } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import { type Profile, profileOf } from '../../time/profile.js';
import type { Calendar, Schedule } from '../../time/schedule.js';
import type { Scheduled } from '../resolved.js';
import type { ScheduledInput } from '../schema/common.js';
import type { Context } from './context.js';
import type { Entry } from './entry.js';

/** A schedule laid out on the building's calendar. */
export function hourByHour(id: string, unit: string, schedule: (read: Read) => Schedule | number, context: Context) {
  const calendar = context.root.optionalChild('calendar');
  const part = (read: Read) => (key: keyof Calendar) => calendar?.data[key] && read(calendar.input(key, '-'));
  const compute = (read: Read): Profile => profileOf(schedule(read), part(read) as Parameters<typeof profileOf>[1]);
  return context.once(id, () => derive(id, unit, 'the schedule, on the calendar', SOURCES.definition, compute));
}

/** A value that is a number, 24 values or the name of a schedule, if it is stated. */
export function optionalScheduled<Key extends string>(
  entry: Entry<{ [Each in Key]?: ScheduledInput }>,
  key: Key,
  unit: string,
  context: Context,
  scale: Figure | null = null,
): Scheduled | null {
  const given: ScheduledInput | undefined = entry.data[key];
  if (given === undefined) return null;
  if (typeof given === 'number') return { schedule: given, profile: entry.input(key, unit, [given]), scale };
  if (typeof given !== 'string') {
    const stated = entry.input(key, unit, given);
    return {
      schedule: given,
      profile: hourByHour(`${stated.id}.hourly`, unit, (read) => read(stated), context),
      scale,
    };
  }
  const { data: schedule } = context.definition('schedules', given);
  const stated = context.root.child('schedules').input(given, '-');
  const hours = hourByHour(`${stated.id}.hourly`, '-', (read) => read(stated), context);
  const profile = derive(entry.child(key).id, unit, 'follows the schedule', SOURCES.definition, (read) => read(hours));
  return { schedule, profile, scale };
}

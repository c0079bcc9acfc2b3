import type { Draft } from '../../input/draft.js';
import type { Path } from '../../input/path.js';
import type { Fault } from '../../input/problem.js';
import { PARSING } from '../../input/schema-faults.js';
import { nearest } from '../../input/suggest.js';
import type { PackValues } from '../../rules/pack.js';
import { HOURS_IN_YEAR } from '../../time/calendar.js';
import { daysIn } from '../../time/dates.js';
import { commonPeriod, describeHour, extremesOf, type Profile, profileOf, valueAt } from '../../time/profile.js';
import { type Calendar, calendarSchema, type Schedule, scheduleSchema } from '../../time/schedule.js';
import { SERVICES } from '../resolved.js';
import type { Building } from '../schema/building.js';
import { SCHEDULED_RANGES, type ScheduledInput, type ScheduledKey } from '../schema/common.js';
import type { ZoneInput } from '../schema/zone.js';
import { dangling, type Faults, otherZone, placed } from './references.js';

type Holder = { [Key in ScheduledKey]?: Draft<ScheduledInput> };

/** Checks the scheduled values of a building's zones, laying each schedule out only once. */
export class UseChecker {
  private readonly calendar: Calendar;
  private readonly profiles = new Map<unknown, Profile | undefined>();

  constructor(
    private readonly building: Draft<Building>,
    private readonly values: PackValues,
  ) {
    this.calendar = (building.calendar && calendarSchema.safeParse(building.calendar, PARSING).data) ?? {};
  }

  *faults(zone: Draft<ZoneInput>, path: Path): Faults {
    const flows = placed(zone.ventilation, ...path, 'ventilation');
    for (const [flow, at] of flows) yield* otherZone(this.building, zone.name, flow.fromZone, [...at, 'fromZone']);
    const covers = placed(zone.elements, ...path, 'elements')
      .flatMap(([element, at]) => placed(element.windows, ...at, 'windows'))
      .flatMap(([window, at]) => (['blind', 'shutter'] as const).map((key) => [window[key], [...at, key]] as const));
    const holders = [
      [zone, path] as const,
      [zone.infiltration, [...path, 'infiltration']] as const,
      ...flows,
      ...flows.map(([flow, at]) => [flow.stack, [...at, 'stack']] as const),
      ...placed(zone.gains, ...path, 'gains'),
      ...covers,
    ];
    for (const [holder = {}, at] of holders) {
      for (const key of Object.keys(holder))
        if (Object.hasOwn(SCHEDULED_RANGES, key)) yield* this.checked(holder as Holder, at, key as ScheduledKey);
    }
    yield* this.setpointFaults(zone, path);

    if (typeof zone.humidity !== 'object') return;
    const at = [...path, 'humidity'];
    const [lowest, highest] = [
      yield* this.checked(zone.humidity, at, 'minimum'),
      yield* this.checked(zone.humidity, at, 'maximum'),
    ];
    const clash = lowest && highest && this.firstClash(lowest, highest, null);
    if (!clash) return;
    const cause = `The minimum of ${clash.low} is above the maximum of ${clash.high} ${clash.when}.`;
    yield { path: [...at, 'minimum'], cause, remedy: 'Correct one of the two.' };
  }

  private *setpointFaults(zone: Draft<ZoneInput>, path: Path): Faults {
    const profiles: (Profile | undefined)[] = [];
    for (const service of SERVICES) {
      const plant = zone[service];
      const stated = typeof plant === 'object' && Object.keys(plant).some((key) => nearest(key, ['setpoint']));
      if (stated) profiles.push(yield* this.checked(plant, [...path, service], 'setpoint'));
      else
        profiles.push(
          zone.use && plant !== 'none'
            ? this.profile(this.values[`${zone.use}Use`].value[`${service}Setpoint`])
            : undefined,
        );
      if (typeof plant === 'object' && !stated && !('use' in zone)) {
        yield {
          path: [...path, service, 'setpoint'],
          cause: 'This is missing.',
          remedy: 'Add it, in C, or give the zone a use.',
        };
      }
    }
    const [heating, cooling] = profiles;
    const { heatingSeason, coolingSeason } = this.calendar;
    const seasons = [heatingSeason, coolingSeason].flatMap((season) => (season ? [daysIn(season)] : []));
    const clash = heating && cooling && this.firstClash(heating, cooling, seasons.length > 0 ? seasons : null);
    if (!clash) return;
    yield {
      path: [...path, typeof zone.heating === 'object' ? 'heating' : 'cooling', 'setpoint'],
      cause: `The heating set-point of ${clash.low} C is above the cooling set-point of ${clash.high} C ${clash.when}.`,
      remedy: 'Lower the heating set-point or raise the cooling set-point.',
    };
  }

  /** The first hour in which a lower bound is above an upper one, on the days that lie in all the seasons. */
  private firstClash(lower: Profile, upper: Profile, seasons: boolean[][] | null) {
    if (extremesOf(lower).highest <= extremesOf(upper).lowest) return null;
    const period = seasons ? HOURS_IN_YEAR : commonPeriod([lower, upper]);
    for (let hour = 0; hour < period; hour++) {
      const [low, high] = [valueAt(lower, hour), valueAt(upper, hour)];
      if (low === null || high === null || low <= high || seasons?.some((days) => !days[Math.floor(hour / 24)]))
        continue;
      return { low, high, when: describeHour(hour, period, this.calendar.firstDay) };
    }
    return null;
  }

  private profile(given: Draft<Schedule> | number | undefined): Profile | undefined {
    if (!this.profiles.has(given)) {
      const schedule = typeof given === 'number' ? given : scheduleSchema.safeParse(given, PARSING).data;
      this.profiles.set(given, schedule === undefined ? undefined : profileOf(schedule, (key) => this.calendar[key]));
    }
    return this.profiles.get(given);
  }

  /** Yields the faults of a scheduled value, and returns its profile if it has one. */
  private *checked(holder: Holder, parent: Path, key: ScheduledKey): Generator<Fault, Profile | undefined> {
    const [given, path] = [holder[key], [...parent, key]];
    if (given === undefined) return undefined;
    if (typeof given === 'string') yield* dangling(this.building, 'schedules', given, path);
    const profile = this.profile(typeof given === 'string' ? this.building.schedules?.[given] : given);
    if (!profile) return undefined;

    const { lowest, highest } = extremesOf(profile);
    const [least, most] = SCHEDULED_RANGES[key];
    if (lowest < least || highest > most) {
      const cause = `The schedule has the value ${lowest < least ? lowest : highest}.`;
      yield { path, cause, remedy: `Keep it from ${least} to ${most} here.` };
    }
    if (key === 'setpoint' && lowest > highest) {
      yield { path, cause: 'The set-point is off at all hours.', remedy: `Remove ${parent.at(-1)} from the zone.` };
    }
    return profile;
  }
}

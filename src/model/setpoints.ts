import { addUp } from '../ledger/arithmetic.js';
import type { Read } from '../ledger/figure.js';
import type { PackValues } from '../rules/pack.js';
import { DAYS_IN_YEAR, daysOfMonth, HOURS_IN_WEEK, MONTHS } from '../time/calendar.js';
import { type DateRange, daysIn } from '../time/dates.js';
import { extremesOf, type Profile } from '../time/profile.js';
import type { Plant, ResolvedBuilding, Service, Zone } from './resolved.js';

/** The set-point outside any set-back: the highest for heating, the lowest for cooling. */
export function normalSetpoint(profile: Profile, service: Service): number {
  return extremesOf(profile)[service === 'heating' ? 'highest' : 'lowest'];
}

/** A plant's year, as a method that works by months sees it. */
export interface PlantMonths {
  /** Whether each day is in season. Null where all are. */
  inSeason: boolean[] | null;
  months: {
    days: number;
    /** The set-points of those days, or the profile itself where it is the same in every month. */
    profile: Profile;
    setpoint: number;
  }[];
}

/** A day is out of season by the calendar, or in a long run of days on which the set-point is off. */
export function plantMonths(plant: Plant, service: Service, values: PackValues, read: Read): PlantMonths {
  const profile = read(plant.setpoint.profile);
  const season = plant.season && read(plant.season);
  const shortest = profile.length <= HOURS_IN_WEEK ? 0 : read(values.shortestOffSeason);
  // Zones share their profiles, and a rating asks about each many times.
  const known = knownMonths.get(profile) ?? knownMonths.set(profile, new Map()).get(profile)!;
  const key = `${service} ${shortest} ${season?.from} ${season?.to}`;
  return known.get(key) ?? known.set(key, monthsOf(profile, service, season, shortest)).get(key)!;
}

const knownMonths = new WeakMap<Profile, Map<string, PlantMonths>>();

function monthsOf(profile: Profile, service: Service, season: DateRange | null, shortest: number): PlantMonths {
  const repeats = profile.length <= HOURS_IN_WEEK;
  const hoursOf = (day: number) => profile.slice(24 * day, 24 * day + 24);
  let inSeason = season && daysIn(season);
  if (!repeats) {
    const isOff = Array.from({ length: DAYS_IN_YEAR }, (_, day) => hoursOf(day).every((value) => value === null));
    const offFor = runLengths(isOff);
    inSeason = offFor.map((days, day) => days < shortest && (inSeason?.[day] ?? true));
  }
  const months = MONTHS.map(({ index, days: length }) => {
    if (!inSeason) return { days: length, profile, setpoint: normalSetpoint(profile, service) };
    const days = daysOfMonth(index).filter((day) => inSeason[day]);
    const own = repeats ? [] : ([] as Profile).concat(...days.map(hoursOf));
    // The few days that a month has in season may all be off.
    const runs = repeats || own.some((value) => value !== null);
    const hours = repeats || !runs ? profile : own;
    return { days: runs ? days.length : 0, profile: hours, setpoint: normalSetpoint(hours, service) };
  });
  return { inSeason: inSeason?.includes(false) ? inSeason : null, months };
}

/** Whether a zone's plant is out of season on most days of the three coldest months, or for cooling the warmest. */
export function missesItsSeason(zone: Zone, service: Service, { outdoor, pack }: ResolvedBuilding): boolean {
  const plant = zone[service];
  if (!plant) return false;
  const { months } = plantMonths(plant, service, pack.values, (figure) => figure.value);
  const coldestFirst = [...MONTHS].sort((one, other) => outdoor.value[one.index]! - outdoor.value[other.index]!);
  const peak = service === 'heating' ? coldestFirst.slice(0, 3) : coldestFirst.slice(-3);
  return addUp(peak.map(({ index, days }) => months[index]!.days - days / 2)) < 0;
}

/** For each item that holds, the length of the run that it is in, going round the end; 0 for the others. */
export function runLengths(holds: readonly boolean[]): number[] {
  const start = holds.indexOf(false);
  const lengths = holds.map(() => (start < 0 ? holds.length : 0));
  for (let offset = 1, run = 0; start >= 0 && offset <= holds.length; offset++) {
    if (holds[(start + offset) % holds.length]) run++;
    else {
      for (let back = 1; back <= run; back++) lengths[(start + offset - back) % holds.length] = run;
      run = 0;
    }
  }
  return lengths;
}

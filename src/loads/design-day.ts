import { saturationPressure } from '../climate/weather.js';
import { addUp } from '../ledger/arithmetic.js';
import { STEFAN_BOLTZMANN, ZERO_CELSIUS } from '../ledger/constants.js';
import { derive, type Read } from '../ledger/figure.js';
import type { Plant, ResolvedBuilding, Scheduled, Service, Zone } from '../model/resolved.js';
import { normalSetpoint, plantMonths } from '../model/setpoints.js';
import { AirStream } from '../operation/air-stream.js';
import { daysOfMonth, HOURS_IN_WEEK, HOURS_IN_YEAR, monthlyMeans } from '../time/calendar.js';
import { extremesOf, type Profile, valueAt } from '../time/profile.js';
import { type Conditions, hoursOf, LOADS } from './conditions.js';

export const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
/** The hour of the day that ends at the highest temperature, 15:00. */
const HOTTEST_HOUR = 14;

/** A building under design conditions, and the day of the year that is repeated. */
export interface DesignDay {
  id: string;
  service: Service;
  building: ResolvedBuilding;
  day: number;
  /** From 1. */
  month: number;
}

export function highestBy<Item>(items: readonly Item[], score: (item: Item) => number): Item {
  const scores = items.map(score);
  const highest = Math.max(...scores);
  // On a plateau the last digits would choose, and those differ between machines.
  return items[scores.findIndex((each) => each >= highest - 1e-9 * (1 + Math.abs(highest)))]!;
}

export const weekAround = (day: number) => Array.from({ length: HOURS_IN_WEEK }, (_, hour) => 24 * (day - 3) + hour);

export function reshaped(id: string, given: Scheduled, formula: string, change: (profile: Profile) => Profile) {
  const profile = derive(id, given.profile.unit, formula, LOADS, (read) => change(read(given.profile)));
  return { ...given, profile };
}

export function withZones(building: ResolvedBuilding, change: (zone: Zone) => Zone): ResolvedBuilding {
  const zones = building.zones.map(change);
  return {
    ...building,
    zones,
    clusters: building.clusters.map((cluster) => cluster.map(({ index }) => zones[index]!)),
  };
}

/** Plant that always holds its normal set-point has no step, so its peak does not hang on the time step. */
function continuous(id: string, plant: Plant | null, service: Service, part?: Profile): Plant | null {
  if (!plant?.setpoint.profile.value.some((value) => value !== null)) return null;
  const setpoint = reshaped(id, plant.setpoint, 'normal set-point', (profile) => [
    normalSetpoint(part ?? profile, service),
  ]);
  return { ...plant, setpoint, season: null, rampHours: null, maximumPower: null, proportionalBand: null };
}

/** A zone without gains, held all day at its highest humidity and at the air flows that take the most heat that week. */
function atItsWorst(id: string, zone: Zone, day: number, outdoor: number): Partial<Zone> {
  const streams = zone.ventilation.map((flow) => new AirStream(flow, (figure) => figure.value));
  const indoor = zone.heating ? normalSetpoint(zone.heating.setpoint.profile.value, 'heating') : outdoor + 1;
  const worst = highestBy(weekAround(day), (hour) => {
    for (const stream of streams) stream.hold(hour, outdoor, indoor);
    return addUp(streams.map(({ effectiveRate, temperature }) => effectiveRate * (indoor - temperature)));
  });
  const held = (name: string, scheduled: Scheduled) =>
    reshaped(`${id}.${name}`, scheduled, "that of the week's worst hour", (profile) => [valueAt(profile, worst)]);
  const { minimum } = zone.humidity;
  const highest = (profile: Profile) =>
    profile.some((value) => value !== null) ? [extremesOf(profile).highest] : profile;
  return {
    gains: [],
    moisture: null,
    humidity: { minimum: minimum && reshaped(`${id}.humidity`, minimum, 'highest value', highest), maximum: null },
    ventilation: zone.ventilation.map((flow, index) => ({
      ...flow,
      rate: held(`airFlows[${index}]`, flow.rate),
      supplyTemperature: flow.supplyTemperature && held(`supplyTemperatures[${index}]`, flow.supplyTemperature),
    })),
  };
}

/**
 * Heating has no sun and no gains, and the air flows of the week's worst hour. Cooling has the month's busiest, sunniest day,
 * with the heating as the file runs it. In another month than the design one, only cooling that is in season counts.
 */
export function designDayOf(
  given: ResolvedBuilding,
  conditions: Conditions,
  service: Service,
  month = conditions[`${service}Month`].value.value,
): DesignDay {
  const id = `loads.${service}.months[${month}]`;
  const heats = service === 'heating';
  const days = daysOfMonth(month - 1);
  const plantOf = ({ id: zoneId, [service]: plant }: Zone) => {
    const name = `${id}.${zoneId}.setpoint`;
    if (!plant || month === conditions[`${service}Month`].value.value) return continuous(name, plant, service);
    const own = plantMonths(plant, service, given.pack.values, (figure) => figure.value).months[month - 1]!;
    return own.days > 0 ? continuous(name, plant, service, own.profile) : null;
  };
  const gainsOn = (day: number) =>
    addUp(
      given.zones.flatMap(({ gains }) =>
        gains.flatMap(({ power }) =>
          HOURS.map((hour) => (valueAt(power.profile.value, 24 * day + hour) ?? 0) * (power.scale?.value ?? 1)),
        ),
      ),
    );
  const day = highestBy(
    [20, 19, 21, 18, 22, 17, 23].map((date) => days[date]!),
    gainsOn,
  );
  const building = withZones(given, (zone) => ({
    ...zone,
    people: null,
    cooling: null,
    [service]: plantOf(zone),
    ...(heats && atItsWorst(`${id}.${zone.id}`, zone, day, conditions.heatingTemperature.value.value)),
  }));
  return {
    id,
    service,
    day,
    month,
    building: { ...building, weather: weatherOf(id, given, conditions, service, month) },
  };
}

/** Another month's cooling day is as much cooler and drier than the design one as that month's means are. */
function weatherOf(
  id: string,
  { weather, outdoor, pack }: ResolvedBuilding,
  conditions: Conditions,
  service: Service,
  month: number,
) {
  const days = daysOfMonth(month - 1);
  const against = (means: number[], read: Read) =>
    [means[month - 1]!, means[read(conditions.coolingMonth.value) - 1]!] as const;
  const heats = service === 'heating';
  const daily = (name: string, unit: string, formula: string, at: (hour: number, read: Read) => number) =>
    derive(`${id}.weather.${name}`, unit, formula, LOADS, (read) => {
      const day = HOURS.map((hour) => at(hour, read));
      return new Float64Array(HOURS_IN_YEAR).map((_, hour) => day[hour % 24]!);
    });
  const temperature = daily('temperature', 'C', 'design temperature, less a cosine range for cooling', (hour, read) => {
    if (heats) return read(conditions.heatingTemperature.value);
    const fall = (1 - Math.cos((2 * Math.PI * (hour - HOTTEST_HOUR)) / 24)) / 2;
    const [own, design] = against(read(outdoor), read);
    return (
      read(conditions.coolingTemperature.value) - Math.max(0, design - own) - fall * read(conditions.coolingRange.value)
    );
  });
  const sunniest = highestBy(days, (day) => addUp(hoursOf(weather.directNormal.value, day)));
  const light = (name: 'directNormal' | 'diffuseHorizontal') =>
    daily(name, 'W/m2', "none for heating; the month's sunniest day for cooling", (hour, read) =>
      heats ? 0 : read(weather[name])[24 * sunniest + hour]!,
    );
  const { windSpeed } = weather;
  const vapourMeans = !heats && weather.vapourPressure && monthlyMeans(weather.vapourPressure.value);
  const hasVapour = weather.vapourPressure || conditions.coolingVapourPressure.from !== 'percentiles';
  return {
    ...weather,
    temperature,
    directNormal: light('directNormal'),
    diffuseHorizontal: light('diffuseHorizontal'),
    infrared: daily('infrared', 'W/m2', "a sky at the pack's difference below the air", (hour, read) => {
      const sky = read(temperature)[hour]! - read(pack.values.skyTemperatureDifference);
      return STEFAN_BOLTZMANN * (sky + ZERO_CELSIUS) ** 4;
    }),
    vapourPressure: hasVapour
      ? daily('vapourPressure', 'Pa', 'the design value, or the lowest of the year, up to saturation', (hour, read) => {
          const driest = () => (weather.vapourPressure ? Math.min(...read(weather.vapourPressure)) : 0);
          const [own, design] = vapourMeans ? against(vapourMeans, read) : [1, 1];
          const vapour = heats
            ? driest()
            : read(conditions.coolingVapourPressure.value) * (own < design ? own / design : 1);
          return Math.min(vapour, saturationPressure(read(temperature)[hour]!));
        })
      : undefined,
    windSpeed:
      windSpeed && daily('windSpeed', 'm/s', 'mean of the year', (_, read) => addUp(read(windSpeed)) / HOURS_IN_YEAR),
    windDirection: undefined,
  };
}

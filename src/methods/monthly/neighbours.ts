import { addUp } from '../../ledger/arithmetic.js';
import { Figure, trace } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import { SERVICES, type Service } from '../../model/resolved.js';
import { type Bounds, boundedTemperatures, steadyTemperatures } from '../../model/steady-network.js';
import { daysOfMonth } from '../../time/calendar.js';
import { expectedTemperatures, type Setpoints } from './expected.js';
import { type Monthly, type MonthReader, overMonths } from './months.js';
import { gainPower, steadyZone, type ZoneTerms } from './zone-terms.js';

/** What a zone at its set-point exchanges with the other zones of its cluster. */
export interface NeighbourTerms {
  /** W/K: each link to a zone without the service or less heated, times that zone's b-factor. */
  coefficient: Monthly;
  /** kWh to those zones, as they would float without gains, and to cooler heated ones. */
  transfer: Monthly;
  /** kWh of their gains that come in, and from the zones that have the service too. */
  gains: Monthly;
  /** kWh of their gains that would come in too, but for the standard's cap. For a notice only. */
  capped: number[];
}

type Exchange = Record<keyof NeighbourTerms, number>;

const NO_EXCHANGE: Exchange = { coefficient: 0, transfer: 0, gains: 0, capped: 0 };

const FORMULAS = {
  coefficient: ['W/K', 'sum of coefficient * b-factor of the zone beyond'],
  transfer: [
    'kWh',
    'sum of coefficient * (set-point - temperature of the zone beyond, without its gains if it floats) * hours / 1000',
  ],
  gains: [
    'kWh',
    'sum of coefficient * (rise of the zone beyond by its gains, or difference of expected temperatures) * hours / 1000',
  ],
} as const;

/**
 * The zones that lack a service are found from one steady network. For one unheated zone this is the b-factor of
 * EN ISO 52016-1, with (1 - b) of its gains; the network also serves where several adjoin each other.
 * Zones that both have the service exchange heat at the temperatures that they are expected to have, floating between
 * their set-points. So equal zones exchange none, and a warm core sheds heat to the rooms around it.
 */
export function neighbourTerms(cluster: readonly ZoneTerms[], service: Service, outdoor: Monthly): NeighbourTerms[] {
  const { value: months, inputs } = trace((read) =>
    overMonths(read, (month) => overDays(cluster, service, month.of(outdoor), month)),
  );
  const origin = {
    kind: 'derived',
    formula: 'steady balance of the zones together',
    source: SOURCES.monthlyMethod,
  } as const;
  const network = new Figure(`${cluster[0]!.id}.${service}.network`, cluster.length, 'zones', origin, inputs);
  return cluster.map(({ id }, place) => {
    const figure = (key: keyof typeof FORMULAS) => {
      const [unit, formula] = FORMULAS[key];
      const values = months.map((month) => month[place]![key]);
      return new Figure(`${id}.${service}.neighbours.${key}`, values, unit, { ...origin, formula }, [network]);
    };
    const capped = months.map((month) => month[place]!.capped);
    return { coefficient: figure('coefficient'), transfer: figure('transfer'), gains: figure('gains'), capped };
  });
}

/** Seasons may start within a month. Each zone takes the mean of the days on which its own plant may run. */
function overDays(cluster: readonly ZoneTerms[], service: Service, outdoor: number, month: MonthReader): Exchange[] {
  const solved = new Map<string, (Exchange | null)[]>();
  const days = daysOfMonth(month.index).map((day) => {
    const [heating, cooling] = SERVICES.map((which) =>
      cluster.map(({ plants: { [which]: plant } }) =>
        plant && month.of(plant.days) > 0 && (plant.inSeason?.[day] ?? true) ? month.of(plant.setpoint) : null,
      ),
    ) as [Setpoints[Service], Setpoints[Service]];
    const key = `${heating} ${cooling}`;
    if (!solved.has(key)) solved.set(key, exchanges(cluster, service, { heating, cooling }, outdoor, month));
    return solved.get(key)!;
  });
  return cluster.map((_, place) => {
    const own = days.flatMap((day) => day[place] ?? []);
    if (solved.size === 1 || own.length === 0) return own[0] ?? NO_EXCHANGE;
    const mean = (key: keyof Exchange) => addUp(own.map((exchange) => exchange[key])) / own.length;
    return {
      coefficient: mean('coefficient'),
      transfer: mean('transfer'),
      gains: mean('gains'),
      capped: mean('capped'),
    };
  });
}

/** Null for a zone without the service. */
function exchanges(
  cluster: readonly ZoneTerms[],
  service: Service,
  setpoints: Setpoints,
  outdoor: number,
  month: MonthReader,
) {
  const own = setpoints[service];
  const rest = own.find((setpoint) => setpoint !== null);
  if (rest === undefined) return cluster.map(() => null);

  const zones = cluster.map((terms) => steadyZone(terms, terms.paths[service], month));
  const gains = cluster.map((terms) => gainPower(terms, month));
  const warmedBy = (powers: number[]) =>
    zones.map((zone, place) => ({ ...zone, source: zone.source + powers[place]! }));
  const { expected, bands } = expectedTemperatures(cluster, zones, gains, setpoints, rest, month);

  const atSetpoints = own.map((setpoint, place): Bounds => (setpoint === null ? bands[place]! : [setpoint, setpoint]));
  const withoutGains = boundedTemperatures(zones, atSetpoints, rest);
  const over = (place: number, served: boolean, difference: (other: number) => number) =>
    addUp(
      zones[place]!.links.map(({ other, conductance }) =>
        (own[other] !== null) === served ? conductance * difference(other) : 0,
      ),
    );
  const withAllGains = boundedTemperatures(warmedBy(gains), atSetpoints, rest);
  // For heating, no more of a zone's gains count than the heat that the heated zones give it.
  const counted = gains.map((power, place) =>
    Math.min(
      power,
      Math.max(
        0,
        over(place, true, (other) => withoutGains[other]! - withoutGains[place]!),
      ),
    ),
  );
  const withGains = service === 'heating' ? boundedTemperatures(warmedBy(counted), atSetpoints, rest) : withAllGains;
  const indoorShares = steadyTemperatures(
    zones.map((zone) => ({ ...zone, source: 0 })),
    own.map((setpoint) => (setpoint === null ? null : 1)),
    own.map(() => 1),
  );

  return own.map((setpoint, place): Exchange | null => {
    if (setpoint === null) return null;
    const fromFloating = over(place, false, (other) => withGains[other]! - withoutGains[other]!);
    // For heating, a warmer zone brings a gain, and a cooler one is a loss from the set-point with a b-factor.
    const least = service === 'heating' ? 0 : -Infinity;
    const fromServed = over(place, true, (other) => Math.max(least, expected[other]! - expected[place]!));
    const [held] = bands[place]!;
    const below = (other: number) => (service === 'heating' ? Math.max(0, held - expected[other]!) : 0);
    const toCooler = over(place, true, below);
    const cooler = over(place, true, (other) => below(other) && below(other) / Math.max(below(other), held - outdoor));
    const toFloating = over(place, false, (other) => setpoint - withoutGains[other]!);
    return {
      coefficient: over(place, false, (other) => Math.max(0, 1 - indoorShares[other]!)) + cooler,
      transfer: (toFloating + toCooler + (cooler && cooler * (setpoint - held))) * month.kilohours,
      gains: (fromFloating + fromServed) * month.kilohours,
      capped: over(place, false, (other) => withAllGains[other]! - withGains[other]!) * month.kilohours,
    };
  });
}

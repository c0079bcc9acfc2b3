import { addUp } from '../../ledger/arithmetic.js';
import { Figure, trace } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import type { Service } from '../../model/resolved.js';
import { type Bounds, boundedTemperatures, steadyTemperatures } from '../../model/steady-network.js';
import { type Monthly, type MonthReader, overMonths } from './months.js';
import { gainPower, steadyZone, type ZoneTerms } from './zone-terms.js';

/** What a zone at its set-point exchanges with the other zones of its cluster. */
export interface NeighbourTerms {
  /** W/K: each link to a zone without the service, times that zone's b-factor. */
  coefficient: Monthly;
  /** kWh to those zones, as they would float without gains. */
  transfer: Monthly;
  /** kWh of their gains that come in, and from the zones that have the service too. */
  gains: Monthly;
}

const FORMULAS = {
  coefficient: ['W/K', 'sum of coefficient * b-factor of the zone beyond'],
  transfer: [
    'kWh',
    'sum of coefficient * (set-point - temperature of the zone beyond without its gains) * hours / 1000',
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
export function neighbourTerms(cluster: readonly ZoneTerms[], service: Service): NeighbourTerms[] {
  const { value: months, inputs } = trace((read) => overMonths(read, (month) => exchanges(cluster, service, month)));
  const origin = {
    kind: 'derived',
    formula: 'steady balance of the zones together',
    source: SOURCES.monthlyMethod,
  } as const;
  const network = new Figure(`${cluster[0]!.id}.${service}.network`, cluster.length, 'zones', origin, inputs);
  return cluster.map(({ id }, place) => {
    const figure = (key: keyof NeighbourTerms) => {
      const [unit, formula] = FORMULAS[key];
      const values = months.map((month) => month[place]![key]);
      return new Figure(`${id}.${service}.neighbours.${key}`, values, unit, { ...origin, formula }, [network]);
    };
    return { coefficient: figure('coefficient'), transfer: figure('transfer'), gains: figure('gains') };
  });
}

function exchanges(cluster: readonly ZoneTerms[], service: Service, month: MonthReader) {
  const setpointsOf = (which: Service) =>
    cluster.map(({ plants: { [which]: plant } }) =>
      plant && month.of(plant.days) > 0 ? month.of(plant.setpoint) : null,
    );
  const setpoints = { heating: setpointsOf('heating'), cooling: setpointsOf('cooling') };
  const own = setpoints[service];
  const rest = own.find((setpoint) => setpoint !== null);
  if (rest === undefined) return cluster.map(() => ({ coefficient: 0, transfer: 0, gains: 0 }));

  const zones = cluster.map((terms) => steadyZone(terms, terms.paths[service], month));
  const gains = cluster.map((terms) => gainPower(terms, month));
  const warmedBy = (powers: number[]) =>
    zones.map((zone, place) => ({ ...zone, source: zone.source + powers[place]! }));
  // Schedules may put one day's heating set-point above another's cooling one.
  const bands = own.map((_, place): Bounds => {
    const [lowest, highest] = [setpoints.heating[place] ?? -Infinity, setpoints.cooling[place] ?? Infinity];
    return [Math.min(lowest, highest), Math.max(lowest, highest)];
  });
  const expected = boundedTemperatures(warmedBy(gains), bands, rest);

  const atSetpoints = own.map((setpoint, place): Bounds => (setpoint === null ? bands[place]! : [setpoint, setpoint]));
  const withoutGains = boundedTemperatures(zones, atSetpoints, rest);
  const over = (place: number, served: boolean, difference: (other: number) => number) =>
    addUp(
      zones[place]!.links.map(({ other, conductance }) =>
        (own[other] !== null) === served ? conductance * difference(other) : 0,
      ),
    );
  // For heating, no more of a zone's gains count than the heat that the heated zones give it.
  const counted = gains.map((power, place) => {
    const given = over(place, true, (other) => withoutGains[other]! - withoutGains[place]!);
    return service === 'heating' ? Math.min(power, Math.max(0, given)) : power;
  });
  const withGains = boundedTemperatures(warmedBy(counted), atSetpoints, rest);
  const indoorShares = steadyTemperatures(
    zones.map((zone) => ({ ...zone, source: 0 })),
    own.map((setpoint) => (setpoint === null ? null : 1)),
    own.map(() => 1),
  );

  return own.map((setpoint, place) => {
    if (setpoint === null) return { coefficient: 0, transfer: 0, gains: 0 };
    const fromFloating = over(place, false, (other) => withGains[other]! - withoutGains[other]!);
    const fromServed = over(place, true, (other) => expected[other]! - expected[place]!);
    return {
      coefficient: over(place, false, (other) => Math.max(0, 1 - indoorShares[other]!)),
      transfer: over(place, false, (other) => setpoint - withoutGains[other]!) * month.kilohours,
      gains: (fromFloating + fromServed) * month.kilohours,
    };
  });
}

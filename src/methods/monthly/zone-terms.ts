import { addUp } from '../../ledger/arithmetic.js';
import { Figure, type Read, trace } from '../../ledger/figure.js';
import { placesIn, SERVICES, type Service, type Zone } from '../../model/resolved.js';
import { type PlantMonths, plantMonths } from '../../model/setpoints.js';
import type { Flow } from '../../result/result.js';
import { outcomeId } from '../../result/zone-outcome.js';
import { type Gains, sharedSun, zoneGains } from './gains.js';
import type { Monthly, MonthReader, Varying } from './months.js';
import { fabricPaths, outerCoefficients, type Path } from './transmission.js';
import type { Setting } from './variant.js';
import { flowCoefficient, followsZone, supplyPath } from './ventilation.js';

/** A way for heat from a zone to another, by its place in the cluster. */
export interface Link {
  flow: Flow;
  coefficient: Varying;
  other: number;
}

export interface PlantTerms extends PlantMonths {
  /** Outside any set-back. */
  setpoint: Monthly;
  days: Monthly;
}

/** All that acts on a zone, before any balance is drawn. */
export interface ZoneTerms {
  id: string;
  zone: Zone;
  gains: Gains;
  /** For each service, since controlled air flows run differently at the two set-points. Otherwise they are one list. */
  paths: Record<Service, Path[]>;
  links: Link[];
  plants: Record<Service, PlantTerms | null>;
  /** The temperature that a service's controls are taken to see: its set-point, or the limit of comfort. */
  assumed(service: Service, read: Read): number[];
}

export function clusterTerms(cluster: readonly Zone[], setting: Setting): ZoneTerms[] {
  const places = placesIn(cluster);
  const terms = cluster.map((zone) => zoneTerms(zone, places, setting));
  const suns = sharedSun(
    cluster,
    terms.map(({ gains }) => gains.sun),
    setting,
  );
  for (const [place, { gains }] of terms.entries()) gains.sun = suns[place]!;
  return terms;
}

function zoneTerms(zone: Zone, places: Map<number, number>, setting: Setting): ZoneTerms {
  const id = outcomeId('monthly', zone);
  const { values } = setting.building.pack;
  const plants = {
    heating: plantTerms(id, zone, 'heating', setting),
    cooling: plantTerms(id, zone, 'cooling', setting),
  };
  const assumed = (service: Service, read: Read) => {
    const plant = plants[service];
    if (plant) return read(plant.setpoint);
    return Array<number>(12).fill(
      read(values.fixedBands)[read(zone.comfortCategory)][service === 'heating' ? 'lower' : 'upper'],
    );
  };

  const outer = outerCoefficients(zone, setting);
  const shared = fabricPaths(id, zone, outer, setting);
  const controlled: Record<Service, Path[]> = { heating: [], cooling: [] };
  const links: Link[] = [];
  const temperatureFactor =
    zone.heating || zone.cooling ? undefined : setting.building.temperatureFactors.get(zone.index);
  for (const [index, flow] of zone.ventilation.entries()) {
    const path = (prefix: string, service: Service) =>
      supplyPath(`${prefix}.ventilation[${index}]`, flow, (read) => assumed(service, read), temperatureFactor, setting);
    if (flow.fromZone !== null) {
      const coefficient = flowCoefficient(`${id}.ventilation[${index}]`, flow, setting);
      links.push({ flow: 'ventilation', coefficient, other: places.get(flow.fromZone)! });
    } else if (followsZone(flow)) {
      for (const service of SERVICES) controlled[service].push(path(`${id}.${service}`, service));
    } else shared.push(path(id, 'heating'));
  }
  for (const { boundary, coefficient } of zone.surfaces) {
    if (boundary.type !== 'zone' || boundary.zone === zone.index) continue;
    links.push({ flow: 'neighbours', coefficient, other: places.get(boundary.zone)! });
  }
  const pathsOf = (service: Service) => (controlled[service].length > 0 ? [...shared, ...controlled[service]] : shared);
  const paths = { heating: pathsOf('heating'), cooling: pathsOf('cooling') };
  return { id, zone, gains: zoneGains(id, zone, outer, setting), paths, links, plants, assumed };
}

function plantTerms(id: string, zone: Zone, service: Service, { building, variant }: Setting): PlantTerms | null {
  const plant = zone[service];
  if (!plant) return null;
  const { value, inputs } = trace((read) => plantMonths(plant, service, building.pack.values, read));
  const figure = (name: string, key: 'setpoint' | 'days', unit: string, formula: string) => {
    const months = value.months.map((month) => month[key]);
    return new Figure(
      `${id}.${service}.${name}`,
      months,
      unit,
      { kind: 'derived', formula, source: variant.source },
      inputs,
    );
  };
  return {
    ...value,
    setpoint: figure(
      'setpoint',
      'setpoint',
      'C',
      `the ${service === 'heating' ? 'highest' : 'lowest'} set-point of the month`,
    ),
    days: figure('availableDays', 'days', 'd', 'days on which the plant may run'),
  };
}

/** Some paths in one month, as a zone that takes `source - coefficient * T`, W. */
export function lumped(paths: readonly Path[], { of }: MonthReader): { coefficient: number; source: number } {
  return {
    coefficient: addUp(paths.map((path) => of(path.coefficient))),
    source: addUp(paths.map((path) => of(path.coefficient) * of(path.temperature))),
  };
}

/** A zone in one month as a part of a steady network, without its gains. */
export function steadyZone({ links }: ZoneTerms, paths: readonly Path[], month: MonthReader) {
  return {
    ...lumped(paths, month),
    links: links.map(({ other, coefficient }) => ({ other, conductance: month.of(coefficient) })),
  };
}

/** W: all of a zone's gains in one month. */
export function gainPower({ gains }: ZoneTerms, { of, kilohours }: MonthReader): number {
  return addUp(Object.values(gains).map(of)) / kilohours;
}

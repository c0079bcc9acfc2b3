import { calculate } from '../calculation/calculate.js';
import type { Weather } from '../climate/weather.js';
import type { Building } from '../model/schema/building.js';
import type { Method } from '../rules/keywords.js';
import type { Pack } from '../rules/pack.js';
import { HOURS_IN_YEAR, MONTHS } from '../time/calendar.js';
import { aroundByShare, type Probe } from './suite.js';

type Zone = Building['zones'][number];
export type Element = Zone['elements'][number];

const constant = (value: number) => new Float64Array(HOURS_IN_YEAR).fill(value);

/** A dark year at 0 C. */
export function constantYear(): Weather {
  const position = { latitude: 45, longitude: 0, timeZone: 0, altitude: 0 };
  const series = { temperature: constant(0), directNormal: constant(0), diffuseHorizontal: constant(0) };
  return { name: 'Constant', source: 'A closed form', generated: false, notices: [], ...position, ...series };
}

export const WALL = { construction: 'sample', area: 60, azimuth: 0, tilt: 90, boundary: 'outside' } satisfies Element;

/** A room of 50 m3 behind one element. */
export function roomOf(construction: NonNullable<Building['constructions']>[string], element: Element, more = {}) {
  const zone: Zone = { name: 'room', floorArea: 20, volume: 50, elements: [element], ...more };
  return { format: 1, name: 'Room', constructions: { sample: construction }, zones: [zone] } satisfies Building;
}

// The standard's constants are written out here and not read from the pack, so that a wrong pack shows.
const OUTER_FILM = 1 / (20 + 4.14);
const SKY_COOLING = 0.5 * 4.14 * 11 * OUTER_FILM;
const AIR_CHANGE = (1.204 * 1006 * 50) / 3600;
const throughWall = (innerCoefficient: number) => (60 * (20 + SKY_COOLING)) / (1 / innerCoefficient + 2 + OUTER_FILM);

/** The power that holds the room's air at 20 C. */
export function steadyProbes(rules: Pack): Probe[] {
  function probe(name: string, method: Method, watts: number, element: Element, more: Partial<Zone> = {}): Probe {
    const zone = { control: 'air', heating: { setpoint: 20, convectiveFraction: 1 }, ...more };
    const films = method === 'heat-balance' && { outerCoefficient: 25, innerCoefficient: 8 };
    const building = roomOf({ resistance: 2, arealHeatCapacity: 20_000, ...films }, element, zone);
    const measure = () => {
      const { heating } = calculate(building, constantYear(), { method, rules });
      return (1000 * heating.monthly[6]!) / (24 * MONTHS[6]!.days);
    };
    return { name: `${name}, ${method}`, unit: 'W', ...aroundByShare(watts, 1e-4), measure };
  }
  const aired = { ventilation: [{ airChanges: 1 }] };
  const inner: Element = { ...WALL, boundary: 'adiabatic' };
  return [
    probe('Wall', 'monthly', throughWall(2.5 + 5.13), WALL),
    // A room's only face has nothing to exchange radiation with.
    probe('Wall', 'hourly', throughWall(2.5), WALL),
    probe('Wall with fixed films', 'heat-balance', (60 * 20) / (1 / 8 + 2 + 1 / 25), WALL),
    probe('One air change', 'monthly', 20 * AIR_CHANGE, inner, aired),
    probe('One air change', 'hourly', 20 * AIR_CHANGE, inner, aired),
    // The heat balance weighs the air at the temperature at which it enters.
    probe('One air change', 'heat-balance', (20 * AIR_CHANGE * 293.15) / 273.15, inner, aired),
  ];
}

import { parseBuilding } from '../../src/index.js';
import { constantYear } from '../../src/verify/steady.js';

/** A dark year at 0 C. */
export const cold = constantYear();
/** kWh a year for each W/K, at 20 C indoors. */
export const PER_COEFFICIENT = 20 * 8.76;
/** W/K for one air change an hour, at 1.204 kg/m3 and 1006 J/(kg K). */
export const PER_AIR_CHANGE = (100 * 1.204 * 1006) / 3600;

/** It loses heat only by its air and one thermal bridge, so its need is linear in both, and in its gains. */
export function steadyRoom(zone = {}, rest = {}) {
  return parseBuilding({
    format: 1,
    name: 'Steady room',
    site: { altitude: 0 },
    constructions: { wall: { resistance: 2, arealHeatCapacity: 20_000 } },
    zones: [
      {
        name: 'room',
        floorArea: 40,
        volume: 100,
        control: 'air',
        heating: { setpoint: 20, convectiveFraction: 1 },
        ventilation: [{ airChanges: 1 }],
        gains: [{ power: 100, convectiveFraction: 1 }],
        thermalBridges: [{ name: 'edge', length: 20, psi: 0.5 }],
        elements: [{ name: 'wall', construction: 'wall', area: 10, azimuth: 0, tilt: 90, boundary: 'adiabatic' }],
        ...zone,
      },
    ],
    ...rest,
  });
}

export async function problemsOf(promise) {
  const error = await promise.then(
    () => null,
    (thrown) => thrown,
  );
  if (error?.name !== 'InputError') throw error ?? new Error('It was not refused.');
  return error.message;
}

export const codesOf = ({ notices }) => notices.map(({ code }) => code);

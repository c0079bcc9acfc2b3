import glazing from '../../fixtures/reference/glazing.json' with { type: 'json' };
import { RADIANS } from '../climate/sun.js';
import { diffuseOptics, type PaneGlass, stackOptics } from '../fabric/pane-optics.js';
import { periodicValues } from '../fabric/periodic.js';
import { resolve } from '../model/resolve/building.js';
import type { Building } from '../model/schema/building.js';
import type { Pack } from '../rules/pack.js';
import { slabOf } from './conduction.js';
import { GLAZINGS } from './fabric-cases.js';
import { constantYear, type Element, roomOf, WALL } from './steady.js';
import { around, type Probe } from './suite.js';

const U_VALUE = 'W/(m2 K)';

const lastSurface = (building: Building, rules: Pack) =>
  resolve(building, constantYear(), { rules }).zones[0]!.surfaces.at(-1)!;

const GAP_MILLIMETRES = [5, 7, 10, 15, 25, 50, 100, 300];
const GAP_RESISTANCES = [
  { flow: 'upwards', tilt: 0, printed: [0.11, 0.13, 0.15, 0.16, 0.16, 0.16, 0.16, 0.16] },
  { flow: 'sideways', tilt: 90, printed: [0.11, 0.13, 0.15, 0.17, 0.18, 0.18, 0.18, 0.18] },
  { flow: 'downwards', tilt: 180, printed: [0.11, 0.13, 0.15, 0.17, 0.19, 0.21, 0.22, 0.23] },
];

export function airGapProbes(rules: Pack): Probe[] {
  return GAP_RESISTANCES.flatMap(({ flow, tilt, printed }) =>
    GAP_MILLIMETRES.map((millimetres, index) => {
      const building = roomOf({ layers: [{ airGap: millimetres / 1000 }] }, { ...WALL, tilt });
      const measure = () => lastSurface(building, rules).resistance.value;
      return { name: `Gap of ${millimetres} mm, ${flow}`, unit: 'm2 K/W', ...around(printed[index]!, 0.0055), measure };
    }),
  );
}

export function windowProbes(rules: Pack): Probe[] {
  const parts = { glass: { uValue: 1.1 }, gValue: 0.6, frame: { uValue: 1.4, width: 0.08 }, spacerPsi: 0.08 };
  return [
    { name: 'One sash', sashes: 1, printed: 1.379 },
    { name: 'Two sashes', sashes: 2, printed: 1.509 },
  ].map(({ name, sashes, printed }) => {
    const windows = [{ glazing: 'parts', width: 1.2, height: 1.5, sashes }];
    const building = { ...roomOf({ resistance: 2 }, { ...WALL, windows }), glazings: { parts } };
    return { name, unit: U_VALUE, ...around(printed, 0.001), measure: () => lastSurface(building, rules).uValue.value };
  });
}

/** A bare slab has the least resistance that a file may state. */
const SLAB_RESISTANCES = [1e-5, 0.625, 2.5];
const SLABS = [
  { name: 'Terrace', area: 210, exposedPerimeter: 74, conductivity: 1.5, printed: [0.55, 0.39, 0.22] },
  { name: 'L-shaped house', area: 72, exposedPerimeter: 38, conductivity: 2, printed: [0.91, 0.56, 0.27] },
];

export function groundProbes(rules: Pack): Probe[] {
  return SLABS.flatMap(({ name, area, exposedPerimeter, conductivity, printed }) =>
    SLAB_RESISTANCES.map((resistance, index) => {
      const ground = { kind: 'slab', exposedPerimeter, wallThickness: 0.3 } as const;
      const floor: Element = { construction: 'sample', area, tilt: 180, boundary: { ground } };
      const site = { soil: { conductivity, volumetricHeatCapacity: 2e6 } };
      return {
        name: `${name}, slab of R ${resistance.toFixed(3)}`,
        unit: U_VALUE,
        ...around(printed[index]!, 0.0051),
        measure: () => lastSurface({ ...roomOf({ resistance }, floor), site }, rules).uValue.value,
      };
    }),
  );
}

export function periodicProbes(rules: Pack): Probe[] {
  const { wall, outside } = rules.values.surfaceResistances.value;
  const printed = [
    ['uValue', 'U-value', U_VALUE, 3.56],
    ['internalAdmittance', 'Inner admittance', U_VALUE, 5.7],
    ['externalAdmittance', 'Outer admittance', U_VALUE, 11.59],
    ['periodicTransmittance', 'Periodic transmittance', U_VALUE, 1.83],
    ['timeLag', 'Time lag', 'h', 5.68],
  ] as const;
  return printed.map(([key, name, unit, value]) => ({
    name,
    unit,
    ...around(value, 0.0051),
    measure: () => periodicValues([slabOf(0.2, 1.8, 2400, 1000)], wall, outside)[key],
  }));
}

const GLAZING_NAMES = { single: 'Single', double: 'Double', lowEmissivity: 'Low-emissivity' };

export function paneProbes(glazings: readonly (keyof typeof GLAZINGS)[]): Probe[] {
  return glazings.flatMap((key) => {
    const panes = GLAZINGS[key].map((pane): PaneGlass => {
      const innerReflectance = 'innerReflectance' in pane ? pane.innerReflectance : pane.reflectance;
      const isCoated = innerReflectance !== pane.reflectance;
      return { transmittance: pane.transmittance, outerReflectance: pane.reflectance, innerReflectance, isCoated };
    });
    return Object.entries(glazing.transmittance[key]).map(([angle, printed]) => {
      const isDiffuse = angle === 'diffuse';
      const optics = () => (isDiffuse ? diffuseOptics(panes) : stackOptics(panes, Math.cos(Number(angle) * RADIANS)));
      const name = `${GLAZING_NAMES[key]}, ${isDiffuse ? angle : `at ${angle}°`}`;
      return { name, unit: '', ...around(printed, 0.005), measure: () => optics().transmittance };
    });
  });
}

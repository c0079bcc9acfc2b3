import { expect, test } from 'vitest';
import { meshedChain } from '../../src/fabric/chain.js';
import { equivalentSlabs } from '../../src/fabric/mass-class.js';
import { resolve } from '../../src/model/resolve/building.js';
import { expectWithin, fixture, room, turin } from '../support/buildings.js';
import { totalOf } from '../support/irradiance.js';

const materials = {
  concrete: { conductivity: 1.8, density: 2400, specificHeat: 1000 },
  wool: { conductivity: 0.04, density: 30, specificHeat: 1000 },
};
const concrete = (thickness) => ({ material: 'concrete', thickness });
const wool = { material: 'wool', thickness: 0.1 };
const zoneWith = (construction, zone) => resolve({ ...room(zone, construction), materials }, turin, {}).zones[0];

test('200 mm of concrete has the U-value of example D.1 of ISO 13786, to the difference in the films', () => {
  // The example has films of 0.13 and 0.04 m2 K/W, and U = 3.56 W/(m2 K).
  const { uValue } = zoneWith({ layers: [concrete(0.2)] }).surfaces[0];
  expectWithin(1 / (1 / uValue.value - 1 / 7.63 - 1 / 24.14 + 0.17), 3.56, 0.005);
});

test.each([
  [59, 5],
  [60, 2.5],
  [120, 2.5],
  [121, 0.7],
])('at a tilt of %d the inside convection is %d', (tilt, convection) => {
  const elements = [{ construction: 'wall', area: 10, azimuth: 0, tilt, boundary: 'outside' }];
  const { resistance } = zoneWith({ uValue: 0.5 }, { elements }).surfaces[0];
  expectWithin(resistance.value, 2 - 1 / (convection + 5.13) - 1 / 24.14, 1e-12);
});

test.each([
  ['I', 'insulation outside the mass', [wool, concrete(0.2)]],
  ['E', 'insulation inside the mass', [concrete(0.2), wool]],
  ['IE', 'insulation between two masses', [concrete(0.1), wool, concrete(0.12)]],
  ['M', 'mass between two insulations', [wool, concrete(0.2), wool]],
  ['D', 'no insulation', [concrete(0.2)]],
  ['D', 'no mass', [{ resistance: 2 }]],
])('class %s, as the standard describes it: %s', (massClass, _, layers) => {
  expect(zoneWith({ layers }).surfaces[0].construction.massClass.value).toBe(massClass);
});

test('however heavy the outer leaf, the inner one stays open to the room', () => {
  for (const thickness of [0.05, 0.2, 0.31, 0.6, 1]) {
    const { massClass } = zoneWith({ layers: [concrete(thickness), wool, concrete(0.05)] }).surfaces[0].construction;
    expect(massClass.value).toBe('IE');
  }
});

test.each([
  ['ashrae-600', ['D', 'D']],
  ['ashrae-900', ['I', 'D']],
])('the wall and roof of %s get the classes that the cases of ISO 52016-1 give them', (name, classes) => {
  const elements = resolve(fixture(name), turin, {}).zones[0].surfaces.filter(({ type }) => type === 'element');
  expect([0, 4].map((index) => elements[index].construction.massClass.value)).toEqual(classes);
});

test.each([
  ['I', [0, 200000]],
  ['E', [200000, 0]],
  ['IE', [100000, 0, 100000]],
  ['M', [0, 200000, 0]],
  ['D', [200000]],
])('equivalent layers of class %s keep the totals, with the mass in its place', (massClass, masses) => {
  const slabs = equivalentSlabs({ resistance: 3, heatCapacity: 200000 }, massClass, 1400);
  const { capacities, conductances } = meshedChain(slabs, 900);
  expectWithin(totalOf(capacities), 200000, 1e-6);
  expectWithin(totalOf(conductances.map((conductance) => 1 / conductance)), 3, 1e-12);
  expect(slabs.map((slab) => slab.heatCapacity)).toEqual(masses);
});

test.each([
  ['at most 100 mm', [wool, concrete(0.3)], 0.1],
  ['at most half the thickness', [concrete(0.12)], 0.06],
  ['nothing behind insulation', [concrete(0.3), wool, concrete(0.02)], 0.02],
])("the monthly method's heat capacity counts %s", (_, layers, depth) => {
  expectWithin(zoneWith({ layers }).internalHeatCapacity.value, 20 * 10000 + 60 * depth * 2.4e6, 1e-6);
});

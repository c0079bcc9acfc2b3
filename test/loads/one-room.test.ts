import { expect, test } from 'vitest';
import { loads, parseBuilding } from '../../src/index.js';
import { inputFigure } from '../../src/ledger/figure.js';
import { startHeatBalance } from '../../src/loads/periodic.js';
import { resolve } from '../../src/model/resolve/building.js';
import { ZoneLog } from '../../src/result/zone-log.js';
import { constantWeather, packWith, room } from '../support/buildings.js';

// The room of Ghiaus (2013). Expected values are from a separate solution of its two-capacity network.
const weather = constantWeather({ temperature: 0 });
const rules = packWith({ skyTemperatureDifference: 0 });
const half = { resistance: 10 / 2.9 };

function oneRoom(setpoint, plant = {}) {
  const zone = {
    heating: { setpoint, convectiveFraction: 1, ...plant },
    control: 'air',
    contentsHeatCapacityPerArea: 4100,
    thermalBridges: [{ length: 38.3, psi: 1 }],
    elements: [{ construction: 'wall', area: 10, azimuth: 0, tilt: 90, boundary: 'outside' }],
  };
  const wall = {
    layers: [half, { material: 'core', thickness: 0.05 }, half],
    innerCoefficient: 12.5,
    outerCoefficient: 25,
  };
  const materials = { core: { conductivity: 500, density: 8000, specificHeat: 1000 } };
  return parseBuilding({ ...room(zone, wall), materials, design: { recoveryHours: 1 } });
}

test.each([
  [1, 63.905],
  [60, 1407.801],
])('at %i steps an hour, a step of 1 K takes %f W more', (steps, expected) => {
  const building = resolve(oneRoom([20, ...Array(23).fill(21)]), weather, { rules });
  const simulation = startHeatBalance(inputFigure(['steps'], steps, '1/h'))(building, (figure) => figure.value)(
    building.zones,
  );
  const logs = [new ZoneLog()];
  for (let count = 0; count < 1500; count++) simulation.advance(0, logs);
  const { equations } = simulation.rooms[0];
  const steady = equations.load;
  simulation.takeStep(1, steps);
  expect(steady).toBeCloseTo(794.504, 1);
  expect(equations.load - steady).toBeCloseTo(expected, 1);
});

test('recovery from 16 to 20 C takes 832.49 W for one hour, or 32.35 min at 900 W', () => {
  // One warm hour a day leaves the wall all but at its steady state for 16 C.
  const building = oneRoom([...Array(23).fill(16), 20], { maximumPower: 900 });
  const { heating, zones } = loads(building, weather, { rules, stepsPerHour: 60 });
  expect(Math.abs(heating.peak / 832.49 - 1)).toBeLessThan(0.002);
  expect(Math.abs(60 * zones[0].recoveryTime - 32.35)).toBeLessThan(1);
});

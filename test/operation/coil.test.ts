import { describe, expect, test } from 'vitest';
import { saturationPressure } from '../../src/climate/weather.js';
import { calculate, loads, parseBuilding } from '../../src/index.js';
import {
  constantWeather,
  expectWithin,
  julyLoad,
  METHODS,
  packWith,
  problemsOf,
  room,
  turin,
} from '../support/buildings.js';

const held = { control: 'air', heating: { setpoint: 20 }, cooling: { setpoint: 26 } };
const PER_KELVIN = 0.1 * 1.204 * 1006;
const rules = packWith({ stepsPerHour: 1 });
const treated = (flow, zone = {}) =>
  room({ ...held, ...zone, ventilation: [{ flowRate: 0.1, supplyTemperature: 18, ...flow }] });

describe.each(METHODS)('%s', (method) => {
  const run = (building, weather) => calculate(building, constantWeather(weather), { method, rules });

  // Steady balances, with the exhaust at the set-point.
  test.each([
    [0, 0, 18, 0],
    [0, 0.7, 18 - 0.7 * 20, 0],
    [0, 0.95, 0, 0],
    [22, 0.7, 0, 4],
  ])(
    'at %d C with a recovery of %d, it heats by %d K and cools by %d K',
    (temperature, efficiency, heating, cooling) => {
      const gains = [{ power: temperature === 22 ? 5000 : 0 }];
      const { coil } = run(treated(efficiency && { heatRecovery: { efficiency } }, { gains }), { temperature });
      for (const [need, rise] of [
        [coil.heating, heating],
        [coil.cooling, cooling],
      ]) {
        expectWithin(need.peak, PER_KELVIN * rise, 1);
        expectWithin(need.annual, 8.76 * PER_KELVIN * rise, 10);
      }
      expect(coil.latent).toBeUndefined();
    },
  );

  test('on a hot day the exhaust precools the air', () => {
    const { coil, zones } = run(treated({ heatRecovery: { efficiency: 0.7 } }), { temperature: 36 });
    expectWithin(coil.cooling.peak, PER_KELVIN * (18 - 0.7 * (36 - zones[0].airTemperature.max)), 1e-6);
  });

  test('recovery spares the coil and not the zone, unless the coil is off', () => {
    const heatRecovery = { efficiency: 0.7 };
    const loadOf = (flow) => julyLoad(run(treated(flow), { temperature: 0 }));
    expect(loadOf({ heatRecovery })).toBe(loadOf({}));
    const off = { ...treated({ heatRecovery, supplyTemperature: 'never' }), schedules: { never: { daily: 'off' } } };
    const result = run(off, { temperature: 0 });
    expectWithin(julyLoad(result), loadOf({ heatRecovery, supplyTemperature: undefined }), 1e-6);
    expect(result.coil.heating.annual).toBe(0);
  });

  test('air at 32 C and 70 % that is cooled to 12.45 C loses 21.141 - 8.998 g/kg, by ASHRAE psychrometrics', () => {
    const weather = { temperature: 32, vapourPressure: 0.7 * saturationPressure(32) };
    const { coil } = run(treated({ supplyTemperature: 12.45 }), weather);
    expectWithin(coil.latent.peak / (0.1 * 1.204 * 2466 * (21.141 - 8.998)), 1, 0.005);
  });
});

test('the design loads are of the worst hour, even for air that warms the zone', () => {
  const flowRate = Array.from({ length: 24 }, (_, hour) => (hour === 14 ? 0.1 : 0));
  const building = treated({ flowRate, supplyTemperature: 22, heatRecovery: { efficiency: 0.5 } });
  const design = { heatingTemperature: -10, coolingTemperature: 34, coolingVapourPressure: 1500 };
  const { coil, zones } = loads({ ...building, design, site: { altitude: 0 } }, turin, { rules });
  expectWithin(coil.heating, PER_KELVIN * (32 - 0.5 * 30), 1e-6);
  expectWithin(coil.cooling, PER_KELVIN * (12 - 0.5 * 8), 1e-6);
  expect([coil.latent, zones[0].coil]).toEqual([0, coil]);
});

test('a bypass before a coil is refused', () => {
  const building = treated({ heatRecovery: { efficiency: 0.7, bypassAbove: 23 } });
  expect(problemsOf(() => parseBuilding(building))[0].path).toMatch(/bypassAbove$/);
});

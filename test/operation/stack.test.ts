import { describe, expect, test } from 'vitest';
import { calculate, InputError, loads, parseBuilding } from '../../src/index.js';
import { closureOf } from '../../src/verify/closure.js';
import {
  codesOf,
  constantWeather,
  editable,
  expectWithin,
  julyLoad,
  leavesOf,
  METHODS,
  numbersIn,
  packWith,
  problemsOf,
  room,
  root,
  turin,
} from '../support/buildings.js';

const sealed = { elements: [{ construction: 'wall', area: 60, tilt: 90, boundary: 'adiabatic' }] };
const held = { ...sealed, control: 'air', heating: { setpoint: 20 }, cooling: { setpoint: 26 } };
const AIR = 1.204 * 1006;
const rules = packWith({ stepsPerHour: 2 });

/** m3/s, by integrating Bernoulli's speed over the lower half of the opening. */
function throughOne(area, height, difference, outdoor) {
  const speeds = Array.from({ length: 10_000 }, (_, strip) =>
    Math.sqrt((2 * 9.81 * (((strip + 0.5) / 10_000) * (height / 2)) * difference) / (273.15 + outdoor)),
  );
  return (0.6 * (area / 2) * speeds.reduce((total, speed) => total + speed)) / 10_000;
}

/** m3/s, by Helou's equation, whose heights are halves. */
const throughTwo = (low, high, height, difference, outdoor) =>
  0.6 *
  (2 / Math.sqrt(1 / low ** 2 + 1 / high ** 2)) *
  Math.sqrt((9.81 * (height / 2) * difference) / (273.15 + outdoor));

describe.each(METHODS)('%s', (method) => {
  const heatCapacity = (outdoor) => AIR * (method === 'heat-balance' ? 293.15 / (273.15 + outdoor) : 1);
  const run = (zone, temperature) => calculate(room(zone), constantWeather({ temperature }), { method, rules });

  test.each([
    [{ area: 0.5, height: 1.2 }, 0, 20 * throughOne(0.5, 1.2, 20, 0)],
    [{ area: 0.5, height: 1.2, open: 0.25 }, 36, -10 * throughOne(0.125, 1.2, 10, 36)],
    [{ lowArea: 0.1, highArea: 0.3, height: 4 }, -10, 30 * throughTwo(0.1, 0.3, 4, 30, -10)],
    [{ area: 0.5, height: 1.2, open: 0 }, 0, 0],
  ])('%o at %d C takes the heat of the closed form', (stack, outdoor, carried) => {
    const expected = 3 * heatCapacity(outdoor) * carried;
    const result = run({ ...held, multiplier: 3, ventilation: [{ stack }] }, outdoor);
    expectWithin(julyLoad(result), expected, 1e-5 * Math.abs(expected) + 1e-6);
  });

  test('a condition keeps the openings shut', () => {
    const ventilation = [{ stack: { area: 1, height: 1 }, when: { indoorAbove: 23 } }];
    expectWithin(julyLoad(run({ ...held, ventilation }, 0)), 0, 1e-6);
  });

  if (method === 'monthly') return;

  test.each([0.05, 2, 15])('a room without mass settles where %d m2 carry its gains away', (area) => {
    const ventilation = [{ stack: { lowArea: area, highArea: area, height: 2 } }];
    const zone = { ...sealed, contentsHeatCapacityPerArea: 0, gains: [{ power: 500 }], ventilation };
    const building = room(zone, { resistance: 2, arealHeatCapacity: 100 });
    const { min, max } = calculate(building, constantWeather({ temperature: 10 }), { method, rules }).zones[0]
      .airTemperature;
    const rise = root((each) => 500 - heatCapacity(10) * each * throughTwo(area, area, 2, each, 10), 0, 100);
    for (const found of [min, max]) expectWithin(found, 10 + rise, 1e-6);
  });
});

test('heat and water close, and the heat balance switched to the hourly method gives its results', () => {
  const house = editable('house');
  for (const zone of house.zones.slice(0, 2)) {
    zone.moisture = 0.2;
    zone.ventilation = [
      { airChanges: 0.1 },
      { stack: { lowArea: 0.02, highArea: 0.02, height: 3 } },
      { stack: { area: 4, height: 2 }, when: { indoorAbove: 23, outdoorAbove: 12 } },
    ];
  }
  const { balance } = calculate(house, turin);
  expect(Math.max(balance.residual, balance.moistureResidual)).toBeLessThan(1e-8);
  for (const miss of Object.values(closureOf(house, turin))) expectWithin(miss, 0, 1e-4);
});

test('the design load has the flow of the closed form', () => {
  const ventilation = [{ stack: { lowArea: 0.1, highArea: 0.1, height: 2 } }];
  const building = { ...room({ ...held, ventilation }), design: { heatingTemperature: -10 } };
  const { heating } = loads({ ...building, site: { altitude: 0 } }, turin);
  const expected = AIR * 30 * throughTwo(0.1, 0.1, 2, 30, -10);
  for (const load of [heating.simple, heating.hourly.sensible]) expectWithin(load / expected, 1, 1e-3);
  expectWithin(heating.peak / expected, 293.15 / 263.15, 1e-3);
});

test('doubtful openings are pointed out, and impossible ones refused', () => {
  const stack = { area: 1, height: 1 };
  const noticed = (flow) => codesOf(calculate(room({ ...held, ventilation: [flow] }), turin, { method: 'monthly' }));
  expect(noticed({ stack })).toEqual(expect.arrayContaining(['always-open', 'stack-simplified']));
  expect(noticed({ stack, when: { indoorAbove: 24 } })).toContain('open-in-the-cold');
  for (const [flow, cause] of [
    [{ stack, airChanges: 1 }, /together/],
    [{ stack, heatRecovery: { efficiency: 0.5 } }, /together/],
    [{ stack: { lowArea: 1, height: 1 } }, /missing/],
    [{ stack: { ...stack, highArea: 1 } }, /does not apply/],
    [{ stack: { ...stack, open: 'nights' } }, /nights/],
    [{ stack: { area: 5000, height: 1 } }, /changes the air/],
  ]) {
    const problems = problemsOf(() => calculate(parseBuilding(room({ ventilation: [flow] })), turin));
    expect(problems[0].cause).toMatch(cause);
  }
});

test('odd values of openings, people, coils and radiators give finite results or a refusal', () => {
  const zone = {
    ...held,
    people: 2,
    carbonDioxidePerPerson: 18,
    radiators: [{ ratedOutput: 900, exponent: 1.3, count: 2 }],
    ventilation: [
      { stack: { lowArea: 0.1, highArea: 0.1, height: 2, open: 0.5, dischargeCoefficient: 0.6 } },
      { flowRate: 0.01, supplyTemperature: 18, heatRecovery: { efficiency: 0.5 } },
    ],
  };
  for (const path of leavesOf(zone).filter(([key]) => !(key in held))) {
    for (const odd of [undefined, 0, -1, 1e-4, 1e6, 'junk']) {
      const changed = structuredClone(zone);
      path.slice(0, -1).reduce((node, key) => node[key], changed)[path.at(-1)] = odd;
      try {
        expect(numbersIn(calculate(parseBuilding(room(changed)), turin)).every(Number.isFinite)).toBe(true);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
  }
});

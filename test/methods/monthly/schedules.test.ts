import { expect, test } from 'vitest';
import { calculate } from '../../../src/index.js';
import { codesOf, constantWeather, expectWithin, packWith, room, turin } from '../../support/buildings.js';

const rules = packWith({ skyTemperatureDifference: 0 });
const run = (description, weather = turin) => calculate(description, weather, { method: 'monthly', rules });
const cold = constantWeather({ temperature: 0 });

/** Two rooms with a partition of 30 W/K. */
function pair(first, second, more) {
  const [description, other] = [room(first), room({ name: 'other', ...second })];
  description.constructions.partition = { uValue: 1.5 };
  description.zones[0].elements.push({ construction: 'partition', area: 20, tilt: 90, boundary: { zone: 'other' } });
  return { ...description, zones: [...description.zones, ...other.zones], ...more };
}
const heated = { heating: { setpoint: 20 } };

test.each([24, 27, 35])('a month with ten days at %d C needs the mean by days of its cooling set-points', (level) => {
  const cooled = (setpoint, schedules) => ({ ...room({ cooling: { setpoint }, gains: [{ power: 300 }] }), schedules });
  const july = (description) => run(description).cooling.monthly[6];
  const schedules = { summer: { daily: 26, seasons: [{ from: '07-11', to: '07-20', daily: level }] } };
  expectWithin(july(cooled('summer', schedules)), (21 * july(cooled(26)) + 10 * july(cooled(level))) / 31, 1e-9);
});

test('a neighbour that is heated on some days of a month floats on the others', () => {
  const schedules = { part: { daily: 20, seasons: [{ from: '01-11', to: '01-31', daily: 'off' }] } };
  const january = (second, more) => run(pair(heated, second, more), cold).zones[0].heating.monthly[0];
  const expected = (10 * january(heated) + 21 * january({})) / 31;
  expectWithin(january({ heating: { setpoint: 'part' } }, { schedules }), expected, 1e-9);
});

test('a neighbour without mass draws heat at the mean of its set-back: 30 W/K times 2 K', () => {
  const setpoint = [...Array(12).fill(16), ...Array(12).fill(20)];
  const watts = (second) => run(pair(heated, second), cold).zones[0].heating.monthly[0] / 0.744;
  expectWithin(watts({ heating: { setpoint }, internalHeatCapacity: 1 }) - watts(heated), 60, 0.01);
});

test('a neighbour whose heating never runs draws as much as an unheated one', () => {
  const sunless = { ...heated, gains: [{ power: 400 }] };
  const need = (second) => run(pair(sunless, second), cold).zones[0].heating.annual;
  expectWithin(need({ heating: { setpoint: 5 } }) / need({}), 1, 0.02);
});

test('a core that its gains keep well above the set-point needs no heating beside a cooler zone', () => {
  const core = { heating: { setpoint: 20 }, gains: [{ power: 300 }], elements: [] };
  expect(run(pair({ heating: { setpoint: 18 } }, core), cold).zones[1].heating.annual).toBe(0);
});

test('gains that the cap leaves out are warned of', () => {
  const codes = (power) => codesOf(run(pair(heated, { gains: [{ power }] }), cold));
  expect(codes(800)).toContain('neighbour-gains-capped');
  expect(codes(200)).not.toContain('neighbour-gains-capped');
});

test('a night flow cools the zone to its threshold and no further', () => {
  const ventilation = [{ airChanges: 8, when: { indoorAbove: 23 } }];
  const description = room({ ...heated, gains: [{ power: 400 }], ventilation });
  const result = run(description, constantWeather({ temperature: 15 }));
  expectWithin(result.zones[0].airTemperature.mean, 23, 1e-9);
  expect(codesOf(run(room({ cooling: { setpoint: 26 }, ventilation })))).toContain('night-ventilation-simplified');
});

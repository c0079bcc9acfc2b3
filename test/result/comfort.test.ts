import { expect, test } from 'vitest';
import { calculate } from '../../src/index.js';
import { runningMeans } from '../../src/result/comfort.js';
import { constantWeather, expectWithin, room } from '../support/buildings.js';

/** A room that is held at each hour's set-point. */
function comfortAt(setpoint, temperature, zone = {}, method = 'hourly') {
  const description = room({ heating: { setpoint }, cooling: { setpoint }, ...zone });
  return calculate(description, constantWeather({ temperature }), { method }).zones[0].comfort;
}

test('the running mean weighs yesterday by 0.2 and each earlier day by 0.8 of the next', () => {
  const outdoor = new Float64Array(8760).fill(10, 364 * 24);
  const means = runningMeans(outdoor, 0.8);
  for (const day of [0, 1, 5]) expectWithin(means[day], 2 * 0.8 ** day, 1e-12);
  expectWithin(means[364], 0, 1e-12);
});

test.each(['hourly', 'heat-balance'])(
  '%s: hours and kelvin-hours are counted on both sides of both bands',
  (method) => {
    // At a running mean of 20 C the comfort temperature is 25.4 C, and category II runs from 21.4 to 28.4 C.
    const { fixed, adaptive } = comfortAt([...Array(6).fill(19), ...Array(16).fill(26), 29, 30], 20, {}, method);
    const perDay = ({ above, below }) =>
      [above.hours, above.kelvinHours, below.hours, below.kelvinHours].map((value) => Number((value / 365).toFixed(6)));
    expect(perDay(fixed)).toEqual([2, 7, 6, 6]);
    expect(perDay(adaptive)).toEqual([2, 2.2, 6, 14.4]);
    expect([fixed.overheatingDays, adaptive.hours]).toEqual([365, 8760]);
  },
);

test('only occupied hours count, against the band of the category', () => {
  const occupancy = [...Array(20).fill(0), ...Array(4).fill(2)];
  expect(comfortAt(26, 20, { occupancy, comfortCategory: 'I' })).toMatchObject({
    category: 'I',
    fixed: { hours: 1460, above: { hours: 1460 } },
  });
  expect(comfortAt([30, ...Array(23).fill(26)], 20, { occupancy }).fixed.overheatingDays).toBe(0);
});

test.each([9, 31])('the adaptive band does not hold at a running mean of %d C', (temperature) => {
  expect(comfortAt(35, temperature).adaptive).toMatchObject({ hours: 0, overheatingDays: 0 });
});

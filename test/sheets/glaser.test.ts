import { expect, test } from 'vitest';
import {
  condensateOf,
  dewPoint,
  planesOf,
  profileOf,
  saturationOverWaterOrIce as saturation,
} from '../../src/fabric/glaser.js';
import { addUp } from '../../src/ledger/arithmetic.js';
import { MONTHS } from '../../src/time/calendar.js';
import { describeWithData, standardExample } from '../support/reference.js';

const air = (temperature, share) => ({ temperature, vapourPressure: share * saturation(temperature) });
const FILMS = { outside: 0.04, inside: 0.13 };
const planes = (...layers) =>
  planesOf(
    layers.map(([resistance, equivalentAirThickness]) => ({ resistance, equivalentAirThickness })),
    FILMS,
  );
const seconds = (month) => MONTHS[month].hours * 3600;

describeWithData('the reference data', () => {
  test('the Glaser case, with its two planes', () => {
    const { inputs, expected } = standardExample('iso13788-glaser');
    const layers = inputs.s_d.map((sd, index) => [inputs.R_outside_to_inside_with_surfaces[index + 1], sd]);
    const profile = profileOf(planes(...layers), {
      outside: air(inputs.theta_e, inputs.rh_e),
      inside: air(inputs.theta_i, inputs.rh_i),
    });
    for (const [index, point] of profile.filter(({ depth }) => depth % 1 === 0).entries()) {
      expect(point.temperature).toBeCloseTo(expected.theta[index], 5);
      expect(point.saturationPressure).toBeCloseTo(expected.p_sat[index], 4);
    }
    expect(profile.filter(({ rate }) => rate > 0).map(({ layer }) => layer)).toEqual([1, 2]);
    expect(1000 * inputs.seconds * addUp(profile.map(({ rate }) => rate))).toBeCloseTo(expected.condensate_g_m2, 4);
  });
});

test('the dew point undoes saturation, over ice and over water', () => {
  for (const temperature of [-30, -0.1, 0, 12, 35])
    expect(dewPoint(saturation(temperature))).toBeCloseTo(temperature, 9);
  expect(saturation(-10)).toBeCloseTo(259, 0);
});

const [WINTER, SUMMER] = [
  { outside: air(0, 0.9), inside: air(20, 0.7) },
  { outside: air(18, 0.7), inside: air(20, 0.6) },
];
/** Two layers, so that one plane can be followed by its closed form. */
const ONE_PLANE = planes([0.05, 10], [0.25, 1]);
const rateAt = ({ outside, inside }) => {
  const pressure = saturation(outside.temperature + ((inside.temperature - outside.temperature) * 0.09) / 0.47);
  return 2e-10 * ((inside.vapourPressure - pressure) / 1 - (pressure - outside.vapourPressure) / 10);
};

test('water gathers from November over the new year, and a wet plane dries from saturation', () => {
  const { firstMonth, accumulated, greatest, remaining } = condensateOf(
    ONE_PLANE,
    MONTHS.map(({ index }) => (index >= 10 || index < 2 ? WINTER : SUMMER)),
  );
  const winter = rateAt(WINTER) * addUp([10, 11, 0, 1].map(seconds));
  expect([firstMonth, remaining]).toEqual([11, 0]);
  expect(greatest).toBeCloseTo(winter, 10);
  expect(accumulated[2]).toBeCloseTo(winter + rateAt(SUMMER) * seconds(2), 10);
});

test('what a short summer cannot dry remains, and a year without one keeps all', () => {
  const months = MONTHS.map(({ index }) => (index === 6 ? SUMMER : WINTER));
  expect(condensateOf(ONE_PLANE, months).remaining).toBeCloseTo(
    addUp(months.map((each, month) => rateAt(each) * seconds(month))),
    10,
  );
  expect(condensateOf(ONE_PLANE, Array(12).fill(WINTER)).remaining).toBeCloseTo(rateAt(WINTER) * 365 * 86400, 10);
  expect(condensateOf(ONE_PLANE, Array(12).fill(SUMMER))).toMatchObject({ firstMonth: null, greatest: 0, planes: [] });
});

test('two planes that dry at different times agree with steps of an hour', () => {
  const wall = planes([0.02, 20], [2, 0.2], [0.1, 2], [2, 0.1], [0.05, 0.1]);
  const months = MONTHS.map(({ index }) => ({
    outside: air(9 - 11 * Math.cos((index * Math.PI) / 6), 0.8),
    inside: air(20, 0.55),
  }));
  const result = condensateOf(wall, months);
  expect(new Set(result.planes.map(({ layer }) => layer)).size).toBeGreaterThan(1);
  let water = wall.map(() => 0);
  for (let passed = 0; passed < 12; passed++) {
    const month = (result.firstMonth - 1 + passed) % 12;
    for (let hour = 0; hour < MONTHS[month].hours; hour++) {
      water = profileOf(wall, months[month], water).map(({ rate }, index) => Math.max(0, water[index] + 3600 * rate));
    }
    expect(Math.abs(result.accumulated[month] - addUp(water))).toBeLessThan(0.002 * result.greatest);
  }
});

test('vapour from a humid outdoors condenses behind a cooled inner barrier', () => {
  const profile = profileOf(planes([2, 0.1], [0.05, 50]), { outside: air(30, 0.85), inside: air(22, 0.5) });
  expect(profile.findLast(({ rate }) => rate > 0)).toMatchObject({ layer: 1, depth: 1 });
});

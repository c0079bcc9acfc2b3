import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { calculate, check, generateWeather, parseBuilding, study } from '../../src/index.js';
import { changedBy } from '../../src/model/changes.js';
import { latinHypercube, quantileOf } from '../../src/study/uncertainty/sampling.js';
import { uncertaintyProbes } from '../../src/verify/uncertainty.js';
import { codesOf, cold, PER_AIR_CHANGE, PER_COEFFICIENT, problemsOf, steadyRoom } from './steady-room.js';

const AIR = 'zones[0].ventilation[0].airChanges';
const PSI = 'zones[0].thermalBridges[0].psi';
const GAINS = 'zones[0].gains[0].power';
const OWN_NEED = (PER_AIR_CHANGE + 10) * PER_COEFFICIENT - 876;

const ask = (inputs, rest = {}, building = steadyRoom(), options = {}) =>
  study(building, cold, { format: 1, uncertainty: { inputs, samples: 10, ...rest } }, options);

test.each(uncertaintyProbes())('$name meets Spindler (1998) or the closed form', ({ measure, lowest, highest }) => {
  expect(measure()).toBeGreaterThanOrEqual(lowest);
  expect(measure()).toBeLessThanOrEqual(highest);
});

test('each slice of each axis holds one point, and a seed repeats', () => {
  const points = latinHypercube(50, 3, 7);
  for (const axis of [0, 1, 2])
    expect(points.map((point) => Math.floor(50 * point[axis])).sort((a, b) => a - b)).toEqual([...Array(50).keys()]);
  expect(latinHypercube(50, 3, 7)).toEqual(points);
  expect(latinHypercube(50, 3, 8)).not.toEqual(points);
});

test('the normal quantiles are those of the tables', () => {
  const standard = { distribution: 'normal', low: -1.959963984540054, high: 1.959963984540054 };
  const table = { 0.5: 0, 0.9: 1.2815516, 0.999: 3.0902323, 0.000001: -4.7534243 };
  for (const [share, expected] of Object.entries(table))
    expect(quantileOf(standard, Number(share))).toBeCloseTo(expected, 6);
});

describe('a room whose need is linear in its inputs', () => {
  test('has the sensitivities, the mean and the deviation of the closed form', async () => {
    const inputs = [
      { name: 'gains', path: GAINS, offset: [-50, 50], distribution: 'normal' },
      { name: 'air', path: AIR, factor: [0.8, 1.2] },
      { name: 'bridge', path: PSI, value: [0.2, 0.8], distribution: 'triangular' },
    ];
    const [heating] = (await ask(inputs, { samples: 300 })).uncertainty.results;
    const [gains, air, bridge] = [50 * 8.76, 0.2 * PER_AIR_CHANGE * PER_COEFFICIENT, 6 * PER_COEFFICIENT];
    expect(heating.value).toBeCloseTo(OWN_NEED, 2);
    expect(heating.sensitivities.map(({ name }) => name)).toEqual(['air', 'bridge', 'gains']);
    for (const [rank, atHigh] of [air, bridge, -gains].entries()) {
      expect(heating.sensitivities[rank].atHigh).toBeCloseTo(atHigh, 2);
      expect(heating.sensitivities[rank].atLow).toBeCloseTo(-atHigh, 2);
    }
    expect(heating.combined).toBeCloseTo(Math.hypot(gains, air, bridge), 2);
    expect(heating.band.mean / OWN_NEED).toBeCloseTo(1, 3);
    // Chance correlations of 300 samples scatter it by about 3 %.
    const deviation = Math.sqrt((gains / 1.959964) ** 2 + air ** 2 / 3 + bridge ** 2 / 6);
    expect(Math.abs(heating.band.standardDeviation / deviation - 1)).toBeLessThan(0.08);
  });

  test('has the band and the chances of one uniform input, and keeps its own verdict and class', async () => {
    const needAt = (factor) => OWN_NEED + (factor - 1) * PER_AIR_CHANGE * PER_COEFFICIENT;
    const systems = { heating: [{ generators: [{ kind: 'directElectric' }] }] };
    const energyAt = (airChanges) =>
      check(steadyRoom({ ventilation: [{ airChanges }] }, { systems }), cold).indicators.nonRenewablePrimaryEnergy;
    const building = steadyRoom(
      {},
      {
        systems,
        limits: { heatingNeedPerArea: Number((needAt(1.2) / 40).toFixed(1)) },
        certificate: { facts: { referencePrimaryEnergy: energyAt(0.9) } },
      },
    );
    const { uncertainty } = await ask([{ path: AIR, value: [0.8, 1.3] }], { samples: 100 }, building);
    const { band } = uncertainty.results[0];
    const slice = (needAt(1.3) - needAt(0.8)) / 100;
    for (const [key, factor] of Object.entries({ low: 0.825, median: 1.05, high: 1.275 }))
      expect(Math.abs(band[key] - needAt(factor))).toBeLessThan(slice);
    expect(Math.abs(uncertainty.chances.passed - 0.8)).toBeLessThan(0.015);
    const chanceOf = (name) => uncertainty.classes.find((each) => each.name === name).chance;
    // The ratio that is judged is rounded to two decimals.
    expect(Math.abs(chanceOf('D') - 0.2)).toBeLessThan(0.025);
    expect(chanceOf('D') + chanceOf('E')).toBeCloseTo(1, 12);
    const { class: own, status } = check(building, cold);
    expect(uncertainty).toMatchObject({ class: own, status });
  });
});

test('a sample of the house is its check with that change, whether a default, a library value or a schedule moves', async () => {
  const house = parseBuilding(readFileSync('fixtures/buildings/house.yaml'));
  const turin = generateWeather('turin');
  const inputs = [
    { name: 'frames', path: 'glazings["double low-e"].frameFraction', factor: [1, 2] },
    { name: 'wool', path: 'materials.wool.conductivity', factor: [1, 1.5] },
    { name: 'set-point', path: 'schedules.heating', offset: [0, 1] },
  ];
  const { uncertainty } = await study(house, turin, { format: 1, uncertainty: { inputs, samples: 10 } });
  const { ledger, indicators } = check(house, turin, { ledger: true });
  const packValue = (pattern) => ledger.find(({ id, kind }) => kind === 'pack' && pattern.test(id)).value;
  const changes = {
    frames: { [inputs[0].path]: 2 * packValue(/frameFraction/) },
    wool: { [inputs[1].path]: 1.5 * packValue(/mineralWool.*conductivity/) },
    'set-point': { [inputs[2].path]: house.schedules.heating.map((value) => value + 1) },
  };
  for (const [name, change] of Object.entries(changes)) {
    const changed = check(changedBy(house, change), turin).indicators;
    for (const { quantity, value, sensitivities } of uncertainty.results) {
      expect(value).toBe(indicators[quantity]);
      expect(value + sensitivities.find((each) => each.name === name).atHigh).toBeCloseTo(changed[quantity], 6);
    }
  }
});

test('under standard conditions a set-point moves the need, and not the rating', async () => {
  const old = parseBuilding(readFileSync('fixtures/buildings/italy-old.yaml'));
  const building = changedBy(old, { 'zones[0].heating': { setpoint: 19 } });
  const inputs = [{ path: 'zones[0].heating.setpoint', value: [18, 22] }];
  const plan = { format: 1, method: 'monthly', uncertainty: { inputs, samples: 10 } };
  const [heating, , energy] = (await study(building, undefined, plan)).uncertainty.results;
  expect(heating.value).toBe(calculate(building, undefined, { method: 'monthly' }).heating.annual);
  expect(heating.combined).toBeGreaterThan(1000);
  expect(energy).toMatchObject({ value: check(building).indicators.nonRenewablePrimaryEnergy, combined: 0 });
});

test('refused samples are counted and named: a normal range from 0 puts 2.5 % below it', async () => {
  const result = await ask([{ path: AIR, value: [0, 2], distribution: 'normal' }], { samples: 80 });
  expect(result.uncertainty.refused).toBe(2);
  expect(result.uncertainty.results[0].band.count).toBe(78);
  expect(Object.values(result.uncertainty.chances).reduce((a, b) => a + b)).toBeCloseTo(0.975, 12);
  expect(result.notices.find(({ code }) => code === 'samples-refused').message).toContain(AIR);
});

test('samples whose plant is too small have no class, and are told of', async () => {
  const systems = { heating: [{ generators: [{ kind: 'directElectric' }] }] };
  const heating = { setpoint: 20, convectiveFraction: 1, maximumPower: 20 * (1.5 * PER_AIR_CHANGE + 10) - 100 };
  const building = steadyRoom({ heating }, { systems, certificate: { facts: { referencePrimaryEnergy: 400 } } });
  const result = await ask([{ path: AIR, value: [1, 2] }], {}, building);
  expect(result.uncertainty.classes.at(-1)).toEqual({ name: null, chance: 0.5 });
  expect(result.uncertainty.results[2]).toMatchObject({ combined: null, band: { count: 5 } });
  expect(codesOf(result)).toContain('samples-unrated');
});

test('an input without effect, and a range beside the building, are told of', async () => {
  const inputs = [
    { path: 'constructions.wall.solarAbsorptance', value: [0.2, 0.9] },
    { path: AIR, value: [2, 3] },
  ];
  expect(codesOf(await ask(inputs))).toEqual(
    expect.arrayContaining(['input-without-effect', 'range-excludes-building']),
  );
});

test('every number is a figure of the ledger, under an id of its own', async () => {
  const { ledger, uncertainty } = await ask([{ path: AIR, factor: [0.8, 1.2] }], {}, steadyRoom(), { ledger: true });
  expect(new Set(ledger.map(({ id }) => id)).size).toBe(ledger.length);
  const mean = ledger.find(({ id }) => id === 'uncertainty.results[0].band.mean');
  expect(mean.value).toBe(uncertainty.results[0].band.mean);
});

test.each([
  [[{ path: AIR }], 'exactly one of'],
  [[{ path: AIR, value: [2, 1] }], 'does not rise'],
  [[{ path: AIR, factor: [-0.1, 0.1] }], 'negative'],
  [[{ path: AIR, value: [-1, 2] }], 'At -1, the building is refused'],
  [[{ path: AIR, value: [1, 2], peak: 1.5 }], 'triangular'],
  [[{ path: [AIR, 'zones[*].ventilation[*].airChanges'], factor: [1, 2] }], 'moved twice'],
  [[{ path: 'zones[0].volum', factor: [1, 2] }], 'no number at'],
  [[{ path: 'zones[0].volum', value: [1, 2] }], '"volume"'],
  [[{ path: 'zones[0]', factor: [1, 2] }], 'not a number'],
  [[{ path: 'zones[*].nothing', factor: [1, 2] }], 'has nothing at'],
  [[{ path: 'zones[0', factor: [1, 2] }], 'is no path'],
  [[{ path: '__proto__.length', value: [1, 2] }], 'has no'],
])('%j is refused', async (inputs, words) => {
  expect(await problemsOf(ask(inputs))).toContain(words);
});

import { describe, expect, test } from 'vitest';
import { check, explain, parseBuilding } from '../../src/index.js';
import { optimumOf } from '../../src/study/variants/optimum.js';
import { editable } from '../support/buildings.js';
import { boiler, economics, old, refusal, studied, windows } from './support.js';

const costed = (measure, cost) => ({ ...measure, cost });
const deliveredOf = (building) =>
  Object.fromEntries(check(building).balance.carriers.map(({ carrier, delivered }) => [carrier, delivered]));
const improved = () => {
  const building = editable('italy-old');
  building.systems.heating[0].generators[0].efficiency = 0.98;
  return building;
};

test('every part of the cost equals a table of the years, worked out apart', async () => {
  const purchase = { investment: 4000, replacement: 5000, lifetime: 12, maintenance: 50 };
  const { variants, cost: terms } = await studied({ economics, measures: [costed(boiler, purchase)] });
  const present = (amountIn) =>
    Array.from({ length: 30 }, (_, index) => amountIn(index + 1) / 1.03 ** (index + 1)).reduce(
      (sum, each) => sum + each,
    );
  const billIn =
    ({ naturalGas, electricity }) =>
    (year) =>
      (0.11 * naturalGas + 120) * 1.01 ** year + 0.28 * electricity;
  const [before, after] = [old, improved()].map(deliveredOf).map(billIn);
  // Bought again after 12 and 24 years, so that half of the last life is left.
  const [replacement, residual] = [5000 / 1.03 ** 12 + 5000 / 1.03 ** 24, 2500 / 1.03 ** 30];
  const total = 4000 + present(after) + present(() => 50) + replacement - residual;
  const expected = {
    annualSaving: before(0) - after(0) - 50,
    presentEnergy: present(after),
    presentMaintenance: present(() => 50),
    presentReplacement: replacement,
    residualValue: residual,
    presentCost: total,
    annualEquivalent: total / present(() => 1),
    netPresentValue: present(before) - total,
  };
  for (const [key, value] of Object.entries(expected)) expect(variants[1].cost[key], key).toBeCloseTo(value, 6);
  const covered = (years) => present((year) => (year <= years ? before(year) - after(year) - 50 : 0));
  const { payback } = variants[1].cost;
  expect(covered(Math.floor(payback))).toBeLessThan(4000);
  expect(covered(Math.ceil(payback))).toBeGreaterThan(4000);
  expect(variants[0].cost).toMatchObject({ investment: 0, netPresentValue: 0, payback: null });
  expect(terms).toMatchObject({
    use: 'standard',
    method: 'monthly',
    optimum: total < present(before) ? 'Boiler' : 'As it is',
  });
});

test('a life that ends with the period is neither replaced nor worth anything, and a combination adds up', async () => {
  const measures = [costed(windows, { investment: 0.1 }), costed(boiler, { investment: 0.2, lifetime: 30 })];
  const { variants } = await studied({ economics, measures, combinations: 'all' });
  expect(variants[3].cost).toMatchObject({ investment: 0.3, presentReplacement: 0, residualValue: 0 });
});

describe("a building file's own economics", () => {
  const saved = deliveredOf(old).naturalGas - deliveredOf(improved()).naturalGas;
  const prices = { naturalGas: { price: 1000 / saved }, electricity: { price: 0 } };
  const file = {
    ...editable('italy-old'),
    economics: { currency: 'USD', years: 40, discountRate: 0.12, prices },
    improvements: [costed(boiler, { investment: 5208 }), windows],
  };
  const building = parseBuilding(file);

  test('give the payback of 8.654 years in check, in a study and in explain', async () => {
    const { improvements } = check(building, undefined, { improvements: true });
    expect(improvements[0].cost.payback.toFixed(3)).toBe('8.654');
    expect(improvements[1]).not.toHaveProperty('cost');
    const { variants, cost, notices } = await studied({}, building);
    expect(variants[1].cost).toEqual(improvements[0].cost);
    expect(cost.annuityFactor.toFixed(6)).toBe('8.243777');
    expect(notices.filter(({ code }) => code === 'not-costed')).toMatchObject([{ path: 'improvements[1]' }]);
    const { figure } = explain(building, undefined, { figure: 'improvements[0].cost.payback' });
    expect(figure.value).toBe(improvements[0].cost.payback);
  });

  test('give way to a study, key by key', async () => {
    const plan = { economics: { discountRate: 0 }, measures: [{ name: 'Boiler', cost: { investment: 2500 } }] };
    expect((await studied(plan, building)).variants[1].cost.payback).toBeCloseTo(2.5, 6);
    expect(await refusal({ economics: { currency: 'EUR' } }, building)).toMatch(/are in "USD"/);
  });

  test('are missed where an improvement has a cost, and change no verdict', () => {
    const { improvements, notices } = check({ ...file, economics: undefined }, undefined, { improvements: true });
    expect(improvements[0].cost).toBeNull();
    expect(notices.map(({ code }) => code)).toContain('not-costed');
    expect(check(building).checks).toEqual(check(old).checks);
    expect(check(building).notices.map(({ code }) => code)).toEqual(check(old).notices.map(({ code }) => code));
  });
});

test('a carrier or an export without a price is refused, and exports earn theirs', async () => {
  const gasOnly = { ...economics, prices: { naturalGas: { price: 0.1 } } };
  expect(await refusal({ economics: gasOnly })).toMatch(/economics.prices: There is no price for electricity/);
  const photovoltaics = [{ peakPower: 3000, tilt: 30, azimuth: 180 }];
  const measures = [{ name: 'Panels', changes: { 'systems.photovoltaics': photovoltaics } }];
  expect(await refusal({ economics, measures })).toMatch(/no price for exportedElectricity/);
  const prices = { ...economics.prices, exportedElectricity: { price: 0.05 } };
  const { variants } = await studied({ economics: { ...economics, prices }, measures });
  const { exported } = check({ ...old, systems: { ...old.systems, photovoltaics } }).balance.electricity;
  expect(variants[1].bill.carriers.at(-1).cost).toBeCloseTo(-0.05 * exported, 9);
});

test('a lower set-point saves money in the stated use, and draws a warning in the standard one', async () => {
  const measures = [{ name: 'Cooler', changes: { 'zones[0].heating': { setpoint: 17 } }, cost: { investment: 100 } }];
  const standard = await studied({ economics, measures });
  expect(standard.variants[1].cost).toMatchObject({ annualSaving: 0, payback: null });
  expect(standard.notices.map(({ message }) => message).join()).toContain('changes no priced energy');
  const stated = await studied({ economics: { ...economics, use: 'stated' }, measures });
  expect(stated.cost.use).toBe('stated');
  expect(stated.variants[1].cost.annualSaving).toBeGreaterThan(300);
  expect(stated.variants[1].indicators).toEqual(stated.variants[0].indicators);
});

test('plant that is too small never looks cheap, and a building without systems cannot be priced', async () => {
  const changes = { 'systems.heating[0].generators[0].maximumPower': 500 };
  const result = await studied({ economics, measures: [{ name: 'Tiny', changes, cost: { investment: 1 } }] });
  expect(result.variants[1]).toMatchObject({ bill: null, cost: null, class: null });
  expect(result.cost.optimum).toBe('As it is');
  const bare = { ...old, rules: 'iso', systems: undefined };
  expect(await refusal({ economics, measures: [] }, bare)).toMatch(/no energy balance.*\n.*Add systems.heating/);
});

test('a sweep is costed by value', async () => {
  const sweep = { name: 'U', path: 'glazings.single.uValue', values: [1, 2] };
  const cost = { investment: [9000, 8000], investmentPerUnit: -100 };
  const { variants } = await studied({ economics, measures: [], sweeps: [{ ...sweep, cost }] });
  expect(variants.map((variant) => variant.cost.investment)).toEqual([0, 8900, 7800]);
});

test('the curve is the lower convex border, and a tie goes to less energy', () => {
  const points = [
    ['a', 100, 90],
    ['b', 80, 80],
    ['c', 60, 50],
    ['d', 40, 50 + 1e-9],
    ['e', 40, 70, 'passed'],
    ['f', 20, 75, 'passed'],
    ['g', null, 60],
  ];
  expect(
    optimumOf(points.map(([name, energy, presentCost, status = 'failed']) => ({ name, energy, presentCost, status }))),
  ).toEqual({
    optimum: 'd',
    passingOptimum: 'e',
    curve: ['f', 'd', 'c', 'a'],
  });
});

test('each figure of a study has one id, and its inputs cite their own file', async () => {
  const plan = { economics: { ...economics, use: 'stated' }, measures: [costed(boiler, { investment: 1 }), windows] };
  const { ledger } = await studied({ ...plan, combinations: 'all' }, old, { ledger: true, file: 's.yaml' });
  const values = new Map(ledger.map(({ id, value }) => [id, value]));
  expect(ledger.filter(({ id, value }) => JSON.stringify(values.get(id)) !== JSON.stringify(value))).toEqual([]);
  expect(ledger.find(({ id }) => id === 'study.economics.years').source.title).toBe('s.yaml');
});

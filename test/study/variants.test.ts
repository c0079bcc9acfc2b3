import { describe, expect, test } from 'vitest';
import { calculate, check, InputError, study } from '../../src/index.js';
import { editable, fixture, numbersIn, turin } from '../support/buildings.js';
import { boiler, old, refusal, sample, studied, windows } from './support.js';

const namesOf = ({ variants }) => variants.map(({ name }) => name);
const messagesOf = ({ notices }, code) => notices.filter((each) => each.code === code).map(({ message }) => message);

function expectAsCommands(variant, building, weather, method) {
  const [run, checked] = [calculate(building, weather, { method }), check(building, weather)];
  expect(run).toMatchObject({ heating: variant.heating, cooling: variant.cooling });
  expect(checked).toMatchObject({ class: variant.class, status: variant.status, indicators: variant.indicators });
  expect(checked.checks.filter(({ reason }) => reason !== 'notRequired')).toMatchObject(variant.checks);
  expect(checked.units.map((unit) => unit.class)).toEqual(variant.units.map((unit) => unit.class));
}

test('a combination has the results of run and check on a building that is changed directly', async () => {
  const plan = { method: undefined, measures: [windows, boiler], combinations: [['boiler', 'Windows']] };
  const result = await studied(plan);
  expect(namesOf(result)).toEqual(['As it is', 'Windows', 'Boiler', 'Windows + Boiler']);
  const changed = editable('italy-old');
  changed.glazings.single.uValue = 1.4;
  changed.systems.heating[0].generators[0].efficiency = 0.98;
  expectAsCommands(result.variants[0], old, undefined, 'hourly');
  expectAsCommands(result.variants[3], changed, undefined, 'hourly');
});

test.each(['flat', 'spain-new'])('so has a sweep of %s, in given weather', async (name) => {
  const plan = { format: 1, sweeps: [{ name: 'Turn', path: 'rotation', values: [75] }], measures: [] };
  const { variants } = await study(fixture(name), turin, plan);
  expectAsCommands(variants[1], { ...editable(name), rotation: 75 }, turin, 'hourly');
});

test("the measures are the building's improvements by default", async () => {
  const { variants, cost } = await studied({});
  const [improvement] = check(old, undefined, { improvements: true }).improvements;
  expect(variants[1]).toMatchObject({ name: improvement.name, class: improvement.class, bill: null, cost: null });
  expect(variants[1].indicators.nonRenewablePrimaryEnergy).toBe(improvement.nonRenewablePrimaryEnergy);
  expect(cost).toBeNull();
});

describe('measures that change the same place', () => {
  const measure = (name, changes) => ({ name, changes });
  const cork = { conductivity: 0.04, density: 120, specificHeat: 1600 };
  const array = { peakPower: 1000, tilt: 30, azimuth: 180 };

  test.each([
    [windows.changes, { 'glazings["single"].uValue': 1.4 }],
    [windows.changes, { 'glazings.single': { uValue: 1, gValue: 0.5 } }],
    [{ 'zones[0].thermalBridges[0]': null }, { 'zones[0].thermalBridges[1].psi': 0.1 }],
    [{ 'systems.photovoltaics': [array] }, { 'systems.photovoltaics': [array] }],
    [{ 'materials.cork': cork }, { 'materials.cork': { ...cork, density: 200 } }],
  ])('are refused together: %j and %j', async (first, second) => {
    const plan = { measures: [measure('A', first), measure('B', second)], combinations: [['A', 'B']] };
    expect(await refusal(plan)).toMatch(/combinations\[0\]: "A" and "B" both change/);
  });

  test('are alternatives among all, with a note', async () => {
    const better = measure('Triple', { 'glazings.single.uValue': 0.8 });
    const result = await studied({ measures: [windows, better, boiler], combinations: 'all' });
    expect(namesOf(result).slice(4)).toEqual(['Windows + Boiler', 'Triple + Boiler']);
    expect(messagesOf(result, 'measures-not-combined')).toEqual([expect.stringContaining('"Windows" and "Triple"')]);
  });

  test('may bring the same new material', async () => {
    const lined = (name) =>
      measure(name, {
        'materials.cork': cork,
        [`constructions.${name}.layers[3]`]: { material: 'cork', thickness: 0.05 },
      });
    expect(namesOf(await studied({ measures: [lined('wall'), lined('roof')], combinations: 'all' }))).toContain(
      'wall + roof',
    );
  });
});

describe('a sweep', () => {
  const swept = async (sweep) => (await studied({ measures: [], sweeps: [{ name: 'S', ...sweep }] })).variants.slice(1);

  test('steps in decimals, up or down, and sets several fields together', async () => {
    const path = ['zones[0].thermalBridges[0].psi', 'zones[0].thermalBridges[1].psi'];
    const steps = await swept({ path, values: { from: 0.3, to: 0, step: 0.1 } });
    expect(steps.map(({ name }) => name)).toEqual(['S: 0.3', 'S: 0.2', 'S: 0.1', 'S: 0']);
    // The two bridges are 84 m long.
    const [first, , , last] = steps.map(({ indicators }) => indicators.transmissionCoefficient);
    expect(first - last).toBeCloseTo(0.3 * 84, 9);
  });

  test('takes words and whole parts', async () => {
    const words = await swept({ path: 'site.soil', values: ['sand', 'rock'] });
    expect(words[1].heating.annual).toBeGreaterThan(words[0].heating.annual);
    const parts = await swept({ path: 'glazings.single', values: [{ uValue: 1, gValue: 0.5 }] });
    expect(parts[0]).toMatchObject({ name: 'S: #1', sweep: { value: { uValue: 1 } } });
  });
});

test('what does nothing, and what a variant makes doubtful, draw warnings', async () => {
  const result = await studied({
    measures: [
      { name: 'Same', changes: { 'glazings.single.uValue': 4.9 } },
      { name: 'Thick', changes: { 'constructions.wall.layers[1].thickness': 3 } },
    ],
    sweeps: [{ name: 'Street', path: 'certificate.address', values: ['a', 'b', 'c'] }],
  });
  expect(messagesOf(result, 'no-effect')).toEqual([
    expect.stringContaining('"Same"'),
    expect.stringContaining('"Street"'),
  ]);
  expect(messagesOf(result, 'thick-layer')).toEqual([
    expect.stringMatching(/^In the variant "Thick", at "constructions/),
  ]);
});

test.each([
  ['measurs: []', /s.yaml:2:1: measurs: .*\n.*"measures"/],
  ['measures: [{ name: Condensing boiler }]', /s.yaml:2:12: measures\[0\]: It has no changes/],
  ['measures: [{ name: A, changes: { glazings.singel.uValue: 1 } }]', /s.yaml:2:23: .*has no glazings.singel/],
  ['measures: [{ name: A, changes: { glazings.single.uValue: -1 } }]', /s.yaml:2:23: .*-1 is out of range/],
  ['measures: [{ name: A, changes: { rules: es } }]', /cannot change the rules/],
  ['measures: [{ name: A, changes: { economics: {} } }]', /no part of the building/],
  ['measures: [{ name: A, changes: {} }, { name: A, changes: {} }]', /measures\[1\]: There is already/],
  ['combinations: [[A, B]]', /combinations\[0\]\[1\]: No measure is named "B"/],
  ['combinations: all', /no two measures/],
  ['sweeps: [{ name: S, path: rotation, values: [0, 900] }]', /sweeps\[0\].values\[1\]: .*900 is out of range/],
  ['sweeps: [{ name: S, path: rotation, values: { from: 0, to: 1, step: 1e-300 } }]', /limit of 512/],
  ['sweeps: [{ name: S, path: rotation, values: [1, 2], cost: { investment: [1] } }]', /1 investments for 2 values/],
  [
    'sweeps: [{ name: S, path: site.soil, values: [sand], cost: { investment: 1, investmentPerUnit: 1 } }]',
    /Not every value/,
  ],
  ['sweeps: [{ name: S, path: rotation, values: [-5], cost: { investment: 1, investmentPerUnit: 1 } }]', /below zero/],
  ['economics: { years: 30, discountRate: 3 }', /economics.discountRate: 3 is out of range.\n.*0.03 for 3 %/],
  ['economics: { years: 30 }', /s.yaml:2:1: economics.currency: This is missing/],
])('%s is refused at its place', async (text, message) => {
  expect(await refusal(`format: 1\n${text}`)).toMatch(message);
});

test('fifty measures in every combination are refused before any is calculated', async () => {
  const measures = Array.from({ length: 50 }, (_, index) => ({ name: `${index}`, changes: { [`x${index}`]: 1 } }));
  expect(await refusal({ measures, combinations: 'all' })).toMatch(/combinations: This is past the limit of 512/);
});

test('a study with nothing to do is refused', async () => {
  expect(await refusal({}, fixture('italy-new'))).toMatch(/asks for nothing/);
});

test('a damaged study gives finite figures or an InputError', async () => {
  const lines = sample.replace('combinations: all', 'method: monthly').replace('to: 0.2,', 'to: 0.04,').split('\n');
  const junk = ['', '-1', '0', '1e308', '.nan', 'qqq', '[]', '{}', 'null', '1,5', '"', '*a'];
  let seed = 7;
  const pick = (count) => {
    seed = (seed * 48271) % 2147483647;
    return seed % count;
  };
  const damages = [
    (at) => lines.slice(0, at),
    (at) => lines.toSpliced(at, 1),
    (at) => lines.toSpliced(at, 0, lines[at]),
    ...Array(4).fill((at) =>
      lines.with(
        at,
        lines[at].replace(/(?<=: )[\w.]+/g, (word) => (pick(2) ? word : junk[pick(junk.length)])),
      ),
    ),
  ];
  for (let round = 0; round < 70; round++) {
    const text = damages[round % damages.length](pick(lines.length)).join('\n');
    const outcome = await study(old, undefined, text).catch((error) => error);
    if (outcome instanceof Error) expect(outcome, text).toBeInstanceOf(InputError);
    else expect(numbersIn(outcome).every(Number.isFinite), text).toBe(true);
  }
});

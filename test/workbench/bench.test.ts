import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { calculate, check, parseBuilding } from '../../src/index.js';
import { valueTyped } from '../../src/web/forms/numbers.js';
import { Bench } from '../../src/workbench/bench.js';
import { shownIn } from '../../src/workbench/pins.js';
import { referencesTo } from '../../src/workbench/shape.js';

const bytesOf = (file) => new Uint8Array(readFileSync(`fixtures/${file}`));
const workOf = (name) => ({
  name: `${name}.yaml`,
  text: readFileSync(`fixtures/buildings/${name}.yaml`, 'utf8'),
  files: {},
});
const evaluate = (work, focus = {}, bench = new Bench()) => bench.evaluate(work, true, { zone: 0, ...focus }, 'en');
const numberIn = (text) => Number(text.replaceAll(',', '').replace('−', '-').replace(/\s.*/s, ''));

async function expectEachToOpen(bench, ledger, view, least) {
  const figures = shownIn(view).filter(({ value }) => typeof value === 'number');
  expect(figures.length).toBeGreaterThan(least);
  for (const { id, value } of figures) {
    const step = await bench.step(ledger, id, 'en');
    expect(Math.abs(numberIn(step.quantity.replace('°', ' ')) - value), id).toBeLessThanOrEqual(
      1e-5 * Math.abs(value) + 1e-9,
    );
  }
}

test.each(['house', 'flat', 'italy-old', 'spain-new'])(
  '%s has the figures of run and check, and each opens',
  async (name) => {
    const [work, bench] = [workOf(name), new Bench()];
    const { results, buildUp } = await evaluate(work, {}, bench);
    const building = parseBuilding(work.text);
    const [run, assessment] = [calculate(building), check(building)];
    expect(results.values['hourly.heating.annual']).toBe(run.heating.annual);
    expect(results.cards[0].figure?.value ?? null).toBe(assessment.indicators.nonRenewablePrimaryEnergy);
    expect(results.rating.figure?.value ?? null).toBe(assessment.class);
    await expectEachToOpen(bench, 'results', results.blocks, 60);
    await expectEachToOpen(bench, 'buildUp', buildUp, 0);
  },
);

test('each figure of a comparison opens', async () => {
  const bench = new Bench();
  await bench.compare({ ...workOf('iso-600'), weather: 'turin' });
  await expectEachToOpen(bench, 'comparison', await bench.comparisonPanel('en'), 150);
});

test('a construction has its U-value before the building is complete', async () => {
  const text = `constructions: { wall: { layers: [{ material: wool, thickness: "0,2" }] } }
materials: { wool: { conductivity: 0.04, density: 30, specificHeat: 1000 } }`;
  const { remarks, buildUp, results } = await evaluate({ name: 'a.yaml', text, files: {} });
  expect([remarks[0].level, results]).toEqual(['error', undefined]);
  // Closed form, with the films of EN ISO 52016-1 for a wall.
  expect(buildUp[1].figures[0].figure.value).toBeCloseTo(1 / (0.2 / 0.04 + 1 / (2.5 + 5.13) + 1 / (20 + 4.14)), 9);
});

test('a pinned zone is compared with itself, wherever it has moved', async () => {
  const { zones, ...rest } = parseBuilding(workOf('house').text);
  const inOrder = (some) => ({ name: 'a.json', text: JSON.stringify({ ...rest, zones: some }), files: {} });
  const pinned = (await evaluate(inOrder(zones))).results.values;
  const changes = async (some) =>
    shownIn((await evaluate(inOrder(some), { pinned })).results.blocks).flatMap(({ change }) => change ?? []);
  expect(await changes(zones.toReversed())).toEqual([]);
  expect((await changes(zones.with(0, { ...zones[0], heating: { setpoint: 22 } }))).length).toBeGreaterThan(20);
});

describe('files', () => {
  const text = readFileSync('fixtures/tables/building.yaml', 'utf8');
  const files = Object.fromEntries(
    ['elements', 'materials', 'schedules'].map((name) => [`${name}.csv`, bytesOf(`tables/${name}.csv`)]),
  );

  test('tables are asked for, and then give what the library gives', async () => {
    expect((await evaluate({ name: 'a.yaml', text, files: {} })).remarks[0].message).toMatch(
      /does not have ".*csv". Drop/,
    );
    const { results } = await evaluate({ name: 'a.yaml', text, files });
    expect(results.values['hourly.heating.annual']).toBe(calculate(parseBuilding(text, { files })).heating.annual);
  });

  test('two of one name in different folders are not taken for each other', async () => {
    const twins = text.replace('materials.csv', 'old/elements.csv');
    expect((await evaluate({ name: 'a.yaml', text: twins, files })).remarks[0].message).toMatch(/cannot tell/);
  });

  test.each([
    ['buildings/house.yaml', 'building'],
    ['models/cabin.xml', 'model'],
    ['models/studio.idf', 'model'],
    ['models/studio.epJSON', 'model'],
    ['packs/arcadia.yaml', 'rules'],
    ['records/format-1.json', 'report'],
    ['records/format-1.pdf', 'report'],
  ])('%s is known as a %s', (file, kind) => expect(new Bench().kindOf(file, bytesOf(file))).toBe(kind));
});

test('a ZIP archive is not taken for a table, and its remedy is to unpack it', () => {
  const zip = Uint8Array.of(0x50, 0x4b, 3, 4, 20, 0, 0, 0);
  expect(() => new Bench().roleOf('Milan.zip', zip, workOf('house'))).toThrow(/Unpack it/);
});

test('an improvement stays with its part when that moves, and leaves with it', async () => {
  const changes = (...keys) => keys.map((key) => `      ${key} # why\n`).join('');
  const start = 'constructions:\n  wall: { layers: [{ airGap: 1 }, { airGap: 2 }, { airGap: 3 }] }\n';
  const text = `${start}improvements:\n  - name: Wider\n    changes:\n${changes('constructions.wall.layers[1].airGap: 20', "constructions['wall'].layers[2].airGap: 30")}`;
  const layer = (index) => ['constructions', 'wall', 'layers', index];
  const after = async (edit) => {
    const edited = await new Bench().edit(text, [edit]);
    expect(edited.text.match(/# why/g)).toHaveLength(2);
    return Object.entries(edited.outline.improvements[0].changes).map((entry) => entry.join(' ').slice(14));
  };
  expect(await after({ kind: 'set', path: layer(0) })).toEqual([
    'wall.layers[0].airGap 20',
    'wall.layers[1].airGap 30',
  ]);
  expect(await after({ kind: 'set', path: layer(1) })).toEqual(['wall.layers[1].airGap 30']);
  expect(await after({ kind: 'swap', path: layer(1) })).toEqual([
    'wall.layers[2].airGap 20',
    'wall.layers[1].airGap 30',
  ]);
  expect(await after({ kind: 'rename', path: ['constructions', 'wall'], name: 'a b', references: [] })).toEqual([
    '"a b"].layers[1].airGap 20',
    '"a b"].layers[2].airGap 30',
  ]);
});

test('a form fills an emptied text', async () => {
  const { outline } = await new Bench().edit('', [{ kind: 'set', path: ['name'], value: 'Hut' }]);
  expect(outline).toEqual({ format: 1, name: 'Hut' });
});

test('the form finds all that refers to a name', async () => {
  const [work, bench] = [workOf('house'), new Bench()];
  const [form, data] = [await bench.form(work, 'en'), bench.outline(work.text)];
  const found = (section, name) => referencesTo(section, name, form, data).map((path) => path.join('.'));
  expect(found('zones', 'garage')).toEqual(['zones.0.elements.4.boundary.zone']);
  expect(found('schedules', 'heating')).toEqual(['zones.0.heating.setpoint', 'zones.1.heating.setpoint']);
  expect(found('materials', 'spruce')).toEqual(['constructions.loft floor.layers.1.bridge.material']);
});

test.each([
  ['0,035', '.', undefined, 0.035],
  ['0.035', ',', undefined, 0.035],
  ['1,250', ',', undefined, 1.25],
  ['1.250', '.', undefined, 1.25],
  ['1,250', '.', undefined, '1,250'],
  ['1.250', ',', undefined, '1.250'],
  ['1 250,5', ',', undefined, 1250.5],
  ['12,', ',', undefined, 12],
  ['3 m', '.', undefined, '3 m'],
  ['1,5 2; off, 3', ',', 'also', [1.5, 2, 'off', 3]],
  ['at work', '.', 'also', 'at work'],
  ['100 200', '.', 'only', [100, 200]],
])('%j typed where the decimal mark is %j', (typed, mark, many, value) => {
  expect(valueTyped(typed, { many }, mark)).toEqual(value);
});

// Expected rows come from the library's functions, called on each file alone. The threads run the built package.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { batch } from '../../src/batch/index.js';
import {
  calculate,
  check,
  compare,
  InputError,
  parseBuilding,
  parseWeather,
  report,
  starterFiles,
} from '../../src/index.js';
import { epwLines, fixtureText } from '../support/buildings.js';
import { playground } from '../support/processes.js';
import { stockBuilding, writeStock } from '../support/stock.js';

const { at } = playground();
const fixtures = (name) => new URL(`../../fixtures/${name}`, import.meta.url);
const epw = epwLines().join('\n');
const inTurin = (index) => stockBuilding(index, '{ place: turin }');
const read = (name) => readFileSync(at(name), 'utf8');
const rowsOf = (name) => read(name).trim().split('\n').map(JSON.parse);
const run = (source, out, options) => batch(at(source), { out: at(out), workers: 1, ...options });

function folderOf(name, files) {
  mkdirSync(at(name, 'sub'), { recursive: true });
  for (const [file, content] of Object.entries(files)) writeFileSync(at(name, file), content);
}

// Stored by the first release, and never written again.
test.each(['needs.csv', 'needs.jsonl'])('a batch resumes on the stored sample %s', async (name) => {
  folderOf('stored', { 'a.yaml': inTurin(1) });
  cpSync(fixtures(`batches/${name}`), at(name));
  expect(await run('stored', name, { method: 'monthly' })).toMatchObject({ rows: 1, kept: 0, status: 'passed' });
});

test('each building has the row of its own run, and all else is counted', async () => {
  folderOf('mixed', {
    'a.yaml': inTurin(1),
    'sub-b.YML': stockBuilding(2, '{ file: sub/w.epw }'),
    'sub/c.json': JSON.stringify(parseBuilding(stockBuilding(3, '{ file: w.epw }'))),
    'sub/w.epw': epw,
    'broken.yaml': 'zones: [',
    'empty.json': '',
    'lost.yaml': stockBuilding(4, '{ file: gone.epw }'),
    'prying.yaml': stockBuilding(5, '{ file: notes.md }'),
    'notes.md': 'a secret',
    '._a.yaml': '\0',
    'building.schema.json': starterFiles()['building.schema.json'],
    'pack.yaml': readFileSync(fixtures('packs/arcadia.yaml')),
    'record.json': readFileSync(fixtures('records/format-1.json')),
    'pvgis.json': '{ "inputs": {}, "outputs": {} }',
    'study.yaml': 'format: 1\nmeasures: []',
  });
  cpSync(fixtures('tables'), at('mixed/tables'), { recursive: true });
  symlinkSync(at('mixed'), at('mixed/sub/loop'), 'junction');
  const summary = await run('mixed', 'mixed/rows.jsonl', { workers: 2 });
  const rows = rowsOf('mixed/rows.jsonl');
  expect(rows.map(({ file, status }) => `${file} ${status}`)).toEqual([
    'a.yaml done',
    'broken.yaml error',
    'empty.json error',
    'lost.yaml error',
    'prying.yaml error',
    'sub-b.YML done',
    'sub/c.json done',
    'tables/building.yaml done',
  ]);
  const files = (name) => read(`mixed/tables/${name}`);
  for (const row of rows.filter(({ status }) => status === 'done')) {
    const building = parseBuilding(read(`mixed/${row.file}`), { files });
    const { heating, cooling, floorArea } = calculate(building, building.site.climate.file && parseWeather(epw));
    expect(row).toMatchObject({
      floorArea,
      heatingNeed: heating.annual,
      coolingNeedPerArea: cooling.annualPerArea,
      heatingPeak: heating.peak,
    });
  }
  expect(rows[3].error).toMatch(/^lost.yaml:4:\d+: site.climate.file: Cannot read gone.epw: there is no such file/);
  expect(rows[4].error).toContain('notes.md is neither weather nor a table');
  expect(summary).toMatchObject({ status: 'failed', rows: 8, faults: 0, statuses: { done: 4, error: 4 } });
  expect(summary.skipped).toEqual({
    weather: 2,
    table: 3,
    schema: 1,
    pack: 1,
    report: 1,
    study: 1,
    hidden: 1,
    output: 1,
    other: 2,
  });

  cpSync(at('mixed'), at('moved'), { recursive: true, filter: (path) => !path.endsWith('loop') });
  expect((await run('moved', 'moved/rows.jsonl')).kept).toBe(8);
  expect(read('moved/rows.jsonl')).toBe(read('mixed/rows.jsonl'));
});

test('weather without a place or an altitude takes those of each building', async () => {
  const months = Array.from(
    { length: 12 },
    (_, month) => `${month + 1},${14 - 2 * Math.abs(month - 6)},${3.5 - 0.45 * Math.abs(month - 5.5)}`,
  );
  const table = `month,temperature [C],globalHorizontal [kWh/m2/day]\n${months.join('\n')}`;
  const sites = [40, 46].map((latitude) => ({ latitude, longitude: 12, altitude: 10 * latitude }));
  const buildings = sites.map((site) => ({ ...parseBuilding(inTurin(1)), site }));
  folderOf('sites', {
    'w.csv': table,
    ...Object.fromEntries(buildings.map((each, index) => [`${index}.json`, JSON.stringify(each)])),
  });
  await run('sites', 'sites.jsonl', { weather: at('sites/w.csv') });
  expect(rowsOf('sites.jsonl').map((row) => row.heatingNeed)).toEqual(
    buildings.map((building) => calculate(building, parseWeather(table, building.site)).heating.annual),
  );
});

test('check gives classes and failed checks', async () => {
  const names = ['italy-new', 'italy-old', 'spain-new'];
  folderOf('rated', Object.fromEntries(names.map((name) => [`${name}.yaml`, fixtureText(name)])));
  const summary = await run('rated', 'rated.jsonl', { task: 'check' });
  const expected = names.map((name) => check(parseBuilding(fixtureText(name))));
  expect(rowsOf('rated.jsonl')).toMatchObject(
    expected.map((each) => ({ status: each.status, class: each.class, co2: each.indicators.co2 })),
  );
  expect(summary.classes).toEqual({
    it: { [expected[0].class]: 1, [expected[1].class]: 1 },
    es: { [expected[2].class]: 1 },
  });
  const failed = expected[1].checks.filter(({ status }) => status === 'failed');
  expect(failed.length).toBeGreaterThan(0);
  expect(summary.failedChecks).toEqual(Object.fromEntries(failed.map(({ id }) => [id, 1])));
});

test('compare gives the gaps and their largest causes, and audit the outcome', async () => {
  const building = parseBuilding(inTurin(1));
  const { bytes } = await report(building, undefined, { format: 'json', date: '2027-01-31', causes: false });
  const record = Buffer.from(bytes).toString();
  folderOf('one', {
    'a.yaml': inTurin(1),
    'a.json': record,
    'b.json': record.replace('2027-01-31', '2027-02-01'),
    'c.pdf': 'no',
  });
  const { totals } = await run('one', 'one.jsonl', { task: 'compare' });
  const { methods, gaps } = compare(building);
  const largest = gaps[0].causes.reduce((best, each) => (Math.abs(each.effect) > Math.abs(best.effect) ? each : best));
  expect(rowsOf('one.jsonl')).toMatchObject([
    {
      heatingMonthlyToHourly: gaps[0].relativeDifference,
      heatingMonthlyToHourlyCause: largest.name,
      coolingHourlyToHeatBalance: gaps[3].relativeDifference,
    },
  ]);
  expect(totals.coolingHeatBalance).toBe(methods['heat-balance'].cooling.annual);

  expect((await run('one', 'one.jsonl', { task: 'audit' })).skipped).toEqual({ building: 1 });
  expect(rowsOf('one.jsonl').map(({ status }) => status)).toEqual(['reproduced', 'altered', 'error']);
});

test("a list is read as people save it, and users' text is no formula", async () => {
  folderOf('listed', {
    '=a, b.yaml': inTurin(1).replace('House 1', '"@SUM(1;2)\\n\\"x\\""'),
    'sub/é.yaml': inTurin(2),
  });
  const list = '\ufeffFile\r\n# mine\r\n.\\sub\\é.yaml;;\r\n\r\n"=a, b.yaml"\r\n  sub/é.yaml \r\ngone.yaml\r\nsub';
  writeFileSync(at('listed/list.txt'), list, 'utf16le');
  await run('listed/list.txt', 'listed.csv');
  expect(Papa.parse(read('listed.csv').trim(), { header: true }).data).toMatchObject([
    { file: "'=a, b.yaml", building: expect.stringMatching(/^'@SUM\(1;2\) "x"$/), status: 'done' },
    { file: 'gone.yaml', status: 'error' },
    { file: 'sub', status: 'error' },
    { file: 'sub/é.yaml', status: 'done' },
  ]);
  expect((await run('listed/list.txt', 'listed.csv')).kept).toBe(2);
});

test('a second run redoes what changed, and ends as a fresh one does', async () => {
  writeStock(at('stock'), 4, ['{ place: turin }', '{ file: w.epw }']);
  cpSync(fixtures('tables'), at('stock/tables'), { recursive: true });
  writeFileSync(at('stock/w.epw'), epw);
  cpSync(fixtures('packs/tropical.yaml'), at('pack.yaml'));
  const change = (name, from, to) => {
    expect(read(name)).toMatch(from);
    writeFileSync(at(name), read(name).replace(from, to));
  };
  let options = {};
  const redone = async () => {
    const { rows, kept } = await run('stock', 'stock.csv', options);
    return rows - kept;
  };
  expect([await redone(), await redone()]).toEqual([5, 0]);
  change('stock/000000.yaml', 'frameFraction: 0.25', 'frameFraction: 0.35');
  change('stock/tables/materials.csv', /$/, '\n');
  rmSync(at('stock/000002.yaml'));
  expect(await redone()).toBe(2);
  change('stock/w.epw', 'Testville', 'Elsewhere');
  expect(await redone()).toBe(2);
  change('stock.csv', /hourly,\d/, 'hourly,99');
  expect(await redone()).toBe(1);
  await run('stock', 'fresh.csv');
  expect(read('stock.csv')).toBe(read('fresh.csv'));
  options = { method: 'monthly' };
  expect(await redone()).toBe(4);
  options = { ...options, rules: at('pack.yaml') };
  expect(await redone()).toBe(4);
  change('pack.yaml', /$/, '\n# changed');
  expect(await redone()).toBe(4);
});

describe('refusals', () => {
  folderOf('few', { 'a.yaml': inTurin(1), 'bad.epw': 'LOCATION,' });

  test.each([
    ['mine.csv', 'file,owner\na.yaml,me\n'],
    ['mine.jsonl', '{"file":"a.yaml","status":"sold"}'],
    ['other.jsonl', '{"file":"a.yaml","owner":"me"}\n'],
  ])('%s is not overwritten', async (name, content) => {
    writeFileSync(at(name), content);
    await expect(run('few', name)).rejects.toThrow('is not the output of a batch');
    expect([read(name), existsSync(at(`${name}.unfinished`))]).toEqual([content, false]);
  });

  test.each([
    ['nowhere', 'no.csv', {}, 'no such file'],
    ['few/sub', 'no.csv', {}, 'no building here'],
    ['few/a.yaml', 'no.csv', {}, 'neither a folder nor a list'],
    ['few', 'no.xlsx', {}, '.csv or .jsonl'],
    ['few', 'nowhere/no.csv', {}, 'Cannot write'],
    ['few', 'no.csv', { task: 'check', method: 'monthly' }, 'only for the task run'],
    ['few', 'no.csv', { weather: at('few/bad.epw') }, 'bad.epw'],
    ['few', 'no.csv', { rules: 'isi' }, 'no built-in pack'],
    ['few', 'no.csv', { workers: 0 }, 'options.workers'],
  ])('%s to %s with %j', async (source, out, options, message) => {
    const error = await run(source, out, options).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(message);
    expect(existsSync(at(out))).toBe(false);
  });
});

// These run the built command, which `npm test` builds first.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { calculate, parseBuilding, parseWeather, starterFiles } from '../../src/index.js';
import { epwLines, expectWithin } from '../support/buildings.js';
import { totalOf } from '../support/irradiance.js';

const cli = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'heatledger-'));
afterAll(() => rmSync(folder, { recursive: true }));

const heatledger = (command, env = {}) =>
  spawnSync(process.execPath, [cli, ...command.split(' ')], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
const json = (command) => JSON.parse(heatledger(`${command} --json`).stdout);
const write = (name, content) => writeFileSync(join(folder, name), content);
const read = (name) => readFileSync(join(folder, name));

const starter = starterFiles()['building.yaml'];
const weather = epwLines().join('\n');
write('b.yaml', starter);
write('w.epw', weather);

test('construction gives the sheet of a construction or of a glazing', () => {
  const glazing = 'glazings:\n  slab: { glass: { uValue: 1 }, gValue: 0.5, frame: { uValue: 2, width: 0.1 } }\n';
  const house = readFileSync(new URL('../../fixtures/buildings/house.yaml', import.meta.url), 'utf8');
  write('twice.yaml', house.replace('glazings:\n', glazing));
  expect(heatledger('construction twice.yaml slab').status).toBe(2);
  expect(json('construction twice.yaml slab --kind opaque').use.beyond).toBe('ground');
  const { stdout } = heatledger('construction twice.yaml slab --kind glazing --width 2 --height 1');
  expect(stdout).toMatch(/window of 2 by 1 m.*Frame fraction +0\.280/s);
});

test('network takes a building or a list, and writes the model', () => {
  cpSync(new URL('../../fixtures/networks/room.yaml', import.meta.url), join(folder, 'room.yaml'));
  expect(heatledger('network room.yaml').stdout).toContain('1.448e9 s^2 + 7.286e5 s + 1');
  expect(json('network room.yaml --step 60').model.discrete.step).toBe(60);
  expect(heatledger('network b.yaml --out model.json --series').stdout).toContain('Monthly method');
  expect(JSON.parse(read('model.json')).series.inputs[0]).toHaveLength(8760);
  for (const [flags, message] of [
    ['--at ari', '--at: There is no output "ari".'],
    ['--weather turin', 'takes no weather'],
    ['--out room.yaml', 'is being read'],
  ])
    expect(heatledger(`network room.yaml ${flags}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
});

test('init writes a building that every command takes, and never overwrites it', () => {
  expect(heatledger('init new/office').status).toBe(0);
  for (const [command, output] of [
    ['validate', 'is valid'],
    ['run', 'hourly method'],
    ['compare', 'Heat balance - hourly'],
    ['check', 'Passed.'],
  ]) {
    expect(heatledger(`${command} new/office/building.yaml`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(output),
    });
  }
  expect(heatledger('study new/office/building.yaml new/office/study.yaml --workers 1')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Lowest present cost'),
  });
  write('new/study.yaml', 'mine');
  expect(heatledger('init new').stdout).toContain('study.yaml exists, and was left');
  expect(String(read('new/study.yaml'))).toBe('mine');
  write('new/office/building.yaml', 'mine');
  expect(heatledger('init new/office').status).toBe(2);
  expect(String(read('new/office/building.yaml'))).toBe('mine');
});

test.each(['monthly', 'hourly', 'heat-balance'])(
  'run --method %s --json prints the result of the library',
  (method) => {
    const expected = calculate(parseBuilding(starter, { file: 'b.yaml' }), parseWeather(weather), { method });
    expect(json(`run b.yaml --weather w.epw --method ${method}`)).toEqual(JSON.parse(JSON.stringify(expected)));
  },
);

test("a weather table takes the site's position, and a flag overrides the file's time shift", () => {
  const rows = weather
    .split('\n')
    .slice(8)
    .map((line) => line.split(','));
  const table = ['temperature,DNI,DHI', ...rows.map((fields) => [6, 14, 15].map((index) => fields[index]))].join('\n');
  const site = { latitude: 45, longitude: 8, altitude: 250 };
  const building = { ...parseBuilding(starter), site: { ...site, climate: { file: 't.csv', timeShift: 2 } } };
  write('t.csv', table);
  write('t.json', JSON.stringify(building));
  for (const [flag, timeShift] of [
    ['', 2],
    [' --time-shift -1', -1],
  ]) {
    const { cooling } = calculate(building, parseWeather(table, { ...site, timeShift }));
    expect(json(`run t.json${flag}`).cooling.annual).toBe(cooling.annual);
  }
  expect(heatledger('run b.yaml --time-shift 1').status).toBe(2);
});

test('notices go to standard error', () => {
  const { stdout, stderr } = heatledger('run b.yaml');
  expect(stderr).toContain('warning: The hourly weather was generated');
  expect(stdout).toContain('a generated year');
  expect(stdout).not.toContain('warning');
});

test('a weather file is found beside its building, and a flag overrides it', () => {
  mkdirSync(join(folder, 'project'));
  write('project/b.yaml', starter.replace('{ place: turin }', '{ file: ..\\w.epw }'));
  expect(json('run project/b.yaml').weather).toMatchObject({ name: 'Testville, ITA', generated: false });
  expect(json('run project/b.yaml --weather Rome').weather).toMatchObject({ name: 'Rome Fiumicino', generated: true });
});

test('--rules takes a pack file', () => {
  const entry = '{ value: 0, unit: K, source: A test, evidence: unconfirmed }';
  write(
    'pack.yaml',
    `{ format: 1, id: cloudy, name: Cloudy, extends: iso, values: { skyTemperatureDifference: ${entry} } }`,
  );
  const [cloudy, iso] = ['pack.yaml', 'iso'].map((rules) => json(`run b.yaml --rules ${rules}`));
  expect(cloudy.rules).toBe('cloudy');
  expect(cloudy.heating.annual).toBeLessThan(iso.heating.annual);
});

test.each([
  ['failed', starter.replace('meanUValue: 0.35', 'meanUValue: 0.1')],
  ['notAssessed', starter.slice(0, starter.indexOf('limits:'))],
])('check exits 1 when the status is %s', (status, text) => {
  write('checked.yaml', text);
  const outcome = heatledger('check checked.yaml --json');
  expect([outcome.status, JSON.parse(outcome.stdout).status]).toEqual([1, status]);
});

test.each(['pdf', 'html'])(
  'the same inputs and date give the same bytes of %s, in any time zone and locale',
  (format) => {
    const report = (name, env) => {
      expect(heatledger(`report b.yaml --date 2027-01-31 --out ${name}.${format}`, env).status).toBe(0);
      return read(`${name}.${format}`);
    };
    const first = report('first', { TZ: 'Pacific/Honolulu' });
    expect(first.equals(report('second', { TZ: 'Asia/Tokyo', LC_ALL: 'de_DE.UTF-8' }))).toBe(true);
    expect(String(first.subarray(0, 5))).toBe(format === 'pdf' ? '%PDF-' : '<!doc');
  },
);

describe('bad input exits 2 with file, line, cause and remedy', () => {
  const located = (file) => new RegExp(`^${file}:\\d+.*: .+\\.\\n  \\S.+\\n$`);

  test.each([
    ['a misspelt key', 'volume:', 'volum:'],
    ['a dangling name', 'glazing: double', 'glazing: triple'],
    ['a negative area', 'area: 31.5', 'area: -31.5'],
    ['windows larger than their wall', 'area: 4.2', 'area: 42'],
    ['a U-value too high for its films', 'uValue: 0.25', 'uValue: 25'],
    ['crossed set-points', 'setpoint: 26', 'setpoint: 18'],
    ['a weather file that is not there', 'place: turin', 'file: absent.epw'],
  ])('%s', (_, before, after) => {
    write('bad.yaml', starter.replace(before, after));
    expect(heatledger('run bad.yaml')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(located('bad.yaml')),
    });
  });

  test('a truncated weather file', () => {
    write('cut.epw', weather.slice(0, 300_000));
    for (const command of ['run', 'validate']) {
      expect(heatledger(`${command} b.yaml --weather cut.epw`)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(located('cut.epw')),
      });
    }
  });

  test('as JSON, for both files at once', () => {
    write('bad.yaml', starter.replace('volume:', 'volum:'));
    expect(json('validate bad.yaml --weather b.yaml').problems.map(({ file }) => file)).toEqual(['bad.yaml', 'b.yaml']);
  });
});

test.each([
  'run',
  'fly b.yaml',
  'run absent.yaml',
  'run .',
  'run b.yaml --method daily',
  'run b.yaml --weather atlantis',
  'run b.yaml --rules mars',
  'report b.yaml --out never.docx',
  'report b.yaml --out never.pdf --date tomorrow',
  'report b.yaml --out absent/never.html',
  'report b.yaml --out b.yaml/never.html',
])('`%s` exits 2 with no stack trace, and leaves no file', (command) => {
  const { status, stderr } = heatledger(command);
  expect(status).toBe(2);
  expect(stderr).toMatch(/\w/);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(readdirSync(folder).filter((name) => name.startsWith('never'))).toEqual([]);
});

describe('run --csv', () => {
  const tableOf = (name) =>
    read(name)
      .toString()
      .trim()
      .split('\n')
      .map((line) => line.split(','));
  const columnTotal = ([header, ...rows], label) => totalOf(rows.map((row) => Number(row[header.indexOf(label)])));

  test('writes each hour with its units and both its bounds, and they add up to the need', () => {
    const { heating } = json('run b.yaml --csv hours.csv');
    const table = tableOf('hours.csv');
    expect(table).toHaveLength(8761);
    expect(table[0].slice(0, 6)).toEqual([
      'start',
      'end',
      'outdoorTemperature [C]',
      'heating [W]',
      'cooling [W]',
      'heating: studio [W]',
    ]);
    expect(table[1].slice(0, 2)).toEqual(['2001-01-01T00:00+01:00', '2001-01-01T01:00+01:00']);
    expect(table[8760][1]).toBe('2002-01-01T00:00+01:00');
    expectWithin(columnTotal(table, 'heating [W]') / 1000, heating.annual, 0.005);
  });

  test.each(['--method monthly', '--method heat-balance --interval month'])('writes months with %s', (flags) => {
    const { cooling, balance } = json(`run b.yaml ${flags} --csv months.csv`);
    const table = tableOf('months.csv');
    expect(table[2].slice(0, 2)).toEqual(['2001-02-01T00:00+01:00', '2001-03-01T00:00+01:00']);
    expectWithin(columnTotal(table, 'cooling [kWh]'), cooling.annual, 0.01);
    expectWithin(columnTotal(table, 'sun: studio [kWh]'), balance.flows.sun.annual, 0.01);
  });

  test("keeps a zone's name as text, and labels the weekday and the time zone of the calculation", () => {
    write('named.yaml', `${starter.replace('name: studio', `name: '=1+1, "più"'`)}calendar: { firstDay: sunday }\n`);
    heatledger('run named.yaml --weather denver --interval month --csv named.csv');
    const [header, first] = read('named.csv').toString().split('\n');
    expect(header).toContain(',"heating: =1+1, ""più"" [kWh]",');
    expect([header[0], first.slice(0, 22)]).toEqual(['\uFEFF', '2006-01-01T00:00-07:00']);
  });

  test.each(['--csv b.yaml', '--interval month', '--method monthly --interval hour --csv x.csv'])(
    '%s exits 2',
    (flags) => {
      expect(heatledger(`run b.yaml ${flags}`).status).toBe(2);
      expect(read('b.yaml').toString()).toBe(starter);
    },
  );
});

test('tables are found beside the building, and results never take their place', () => {
  cpSync('fixtures/tables', join(folder, 'workshop'), { recursive: true });
  const command = 'run workshop/building.yaml --method monthly';
  expect(heatledger(`${command} --xlsx workshop/results.xlsx`).status).toBe(0);
  expect(readFileSync(join(folder, 'workshop/results.xlsx'), 'latin1')).toMatch(/^PK/);
  expect(heatledger(`${command} --csv workshop/elements.csv`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("one of the building's tables"),
  });
});

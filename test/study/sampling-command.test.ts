// These run the built command, which `npm test` builds first.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { audit, generateWeather, report } from '../../src/index.js';
import { epwLines } from '../support/buildings.js';
import { steadyRoom } from './steady-room.js';

const folder = mkdtempSync(join(tmpdir(), 'heatledger-'));
afterAll(() => rmSync(folder, { recursive: true }));
cpSync('fixtures/studies', folder, { recursive: true });
cpSync('fixtures/buildings/italy-old.yaml', join(folder, 'old.yaml'));
cpSync('fixtures/packs/arcadia.yaml', join(folder, 'arcadia.yaml'));

const heatledger = (command) =>
  spawnSync(process.execPath, [resolve('dist/cli.js'), ...command.split(' ')], { cwd: folder, encoding: 'utf8' });
const write = (name, data) => writeFileSync(join(folder, name), JSON.stringify(data));

const AIR = 'zones[0].ventilation[0].airChanges';
const uncertainty = { samples: 80, seed: 5, inputs: [{ path: AIR, value: [0, 2], distribution: 'normal' }] };
const monthly = [900, 800, 700, 400, 200, 50, 20, 30, 100, 300, 600, 900];
const calibration = { inputs: [{ path: AIR, value: [0.1, 5] }], measurements: [{ quantity: 'heatingNeed', monthly }] };

test('a seed gives the same numbers on one thread and on three, under a pack file too', () => {
  write('room.json', steadyRoom());
  write('ranges.json', { format: 1, method: 'monthly', uncertainty });
  const [one, three] = [1, 3].map((workers) =>
    heatledger(`study room.json ranges.json --weather turin --rules arcadia.yaml --json --workers ${workers}`),
  );
  expect(JSON.parse(one.stdout).uncertainty).toMatchObject({ samples: 80, refused: 2 });
  expect(three.stdout).toBe(one.stdout);
  expect(heatledger('study room.json ranges.json --weather turin --workers 0').status).toBe(2);
});

test('the made-up gas meter gives back its inputs, in a building that passes no check', () => {
  const { stdout } = heatledger('study old.yaml italy-old-calibration.yaml --calibrated fitted.yaml --json');
  const [brick, water] = JSON.parse(stdout).calibration.inputs;
  expect(Math.abs(brick.fitted / 0.8 - 1)).toBeLessThan(0.05);
  expect(Math.abs(water.fitted / 200 - 1)).toBeLessThan(0.05);
  expect(readFileSync(join(folder, 'fitted.yaml'), 'utf8')).toContain(`conductivity: ${brick.fitted}`);
  const checked = heatledger('check fitted.yaml');
  expect(checked.status).toBe(1);
  expect(checked.stdout).toContain('No class: the building was fitted to measurements.');
});

test('a calibrated building finds its weather from another folder, and replaces no input', () => {
  writeFileSync(join(folder, 'year.epw'), epwLines().join('\n'));
  mkdirSync(join(folder, 'out'));
  write('sited.json', steadyRoom({}, { site: { climate: { file: 'year.epw' } } }));
  write('fit.json', { format: 1, method: 'monthly', calibration });
  expect(heatledger('study sited.json fit.json --calibrated out/fitted.json').stdout).toContain('CV(RMSE)');
  expect(heatledger('validate out/fitted.json').status).toBe(0);
  expect(heatledger('study sited.json fit.json --calibrated sited.json').stderr).toContain('reads this file');
});

test('a report seals both parts with their data, and its audit recomputes them', async () => {
  const measurements = [{ quantity: 'heatingNeed', file: 'heat.csv' }];
  const source = {
    format: 1,
    uncertainty: { ...uncertainty, samples: 40 },
    calibration: { ...calibration, measurements },
  };
  const files = { 'heat.csv': ['month,kWh', ...monthly.map((value, month) => `${month + 1},${value}`)].join('\n') };
  const options = { format: 'pdf', date: '2027-01-01', language: 'it', causes: false, study: { source, files } };
  const { bytes } = await report(steadyRoom(), generateWeather('turin'), options);
  expect(await audit(bytes)).toMatchObject({ status: 'reproduced' });
});

import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { dossier, InputError, verify } from '../../src/index.js';
import { describeWithData, referencePath } from '../support/reference.js';

const cli = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'heatledger-verify-'));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (...flags) => spawnSync(process.execPath, [cli, 'verify', ...flags], { cwd: folder, encoding: 'utf8' });
const idsOf = (groups, key) => groups.filter((group) => group[key] > 0).map(({ id }) => id);

test('without data the closed forms pass, and the rest is skipped for want of named files', () => {
  const { status, stdout, stderr } = run('--json', '--out', 'dossier.html');
  const { suites, missingFiles } = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(stderr).toContain('Running: Steady loads');
  expect(idsOf(suites, 'passed')).toHaveLength(24);
  expect(suites[0]).toMatchObject({ id: 'ashrae-140-acceptance', passed: 0, failed: 0, skipped: 40 });
  expect(missingFiles).toHaveLength(8);
  const html = readFileSync(join(folder, 'dossier.html'), 'utf8');
  for (const text of ['Incomplete', '725650TYCST.epw', '<circle']) expect(html).toContain(text);
});

test('a broken coefficient makes it exit 1, and names the check', () => {
  const wallInsideConvection = { value: 2.6, unit: 'W/(m2 K)', source: 'A slip for 2.5', evidence: 'unconfirmed' };
  const pack = { format: 1, id: 'broken', name: 'Broken', extends: 'iso', values: { wallInsideConvection } };
  writeFileSync(join(folder, 'broken.json'), JSON.stringify(pack));
  const { status, stdout } = run('--rules', 'broken.json');
  expect(status).toBe(1);
  expect(stdout).toContain('Steady loads: Wall, hourly is');
  expect(stdout).toContain('Some checks failed.');
});

test('bad input is refused', async () => {
  mkdirSync(join(folder, 'altered'));
  writeFileSync(join(folder, 'altered', 'WD100.epw'), 'LOCATION');
  for (const [flags, message] of [
    [['--data', 'absent'], 'no such file or folder'],
    [['--data', 'altered'], 'differs from the published file'],
    [['--out', 'dossier.txt'], '.pdf or .html'],
  ]) {
    expect(run(...flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  }
  for (const options of [{ data: 'folder' }, { weatherFiles: ['WD100.epw'] }, { onProgress: true }]) {
    await expect(verify(options)).rejects.toThrow(InputError);
  }
});

test('the same verification and date give the same PDF', async () => {
  const verification = await verify();
  const write = async () => Buffer.from(await dossier(verification, { format: 'pdf', date: '2027-01-31' }));
  const first = await write();
  expect(first.toString('latin1', 0, 5)).toBe('%PDF-');
  expect(first.equals(await write())).toBe(true);
});

describeWithData('with some of the data', () => {
  test('a file is known by its content, at any depth and under any name', () => {
    mkdirSync(join(folder, 'data', 'deep'), { recursive: true });
    copyFileSync(referencePath('ashrae140/weather-drivers/WD200.epw'), join(folder, 'data', 'deep', 'WD100.txt'));
    const { comparisons, missingFiles } = JSON.parse(run('--data', 'data', '--json').stdout);
    expect(missingFiles.map(({ name }) => name)).not.toContain('WD200.epw');
    expect(comparisons.at(-1)).toMatchObject({ id: 'weather-drivers', skipped: 55 });
  });
});

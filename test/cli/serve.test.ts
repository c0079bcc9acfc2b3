import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { servedWork } from '../../src/cli/served-work.js';
import { serve } from '../support/browser.js';

let server = null;
beforeAll(async () => {
  server = await serve([
    'fixtures/tables/building.yaml',
    '--rules',
    'fixtures/packs/tropical.yaml',
    '--weather',
    'rome',
  ]);
});
afterAll(() => server.stop());

/** Unlike fetch, this sends the path and the host as they are given. */
const statusOf = (path, headers) =>
  new Promise((done) => get(server.address, { path, headers }, (response) => done(response.resume().statusCode)));
const refusal = (...flags) => spawnSync(process.execPath, ['dist/cli.js', 'serve', ...flags], { encoding: 'utf8' });

test('it serves the page on loopback, and the building with the files that it refers to', async () => {
  expect(server.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await fetch(server.address)).text()).toContain("default-src 'self'");
  const { files, ...work } = await (await fetch(`${server.address}served.json`)).json();
  expect(work).toMatchObject({ name: 'building.yaml', weather: 'rome', rules: 'tropical.yaml' });
  expect(Object.keys(files).sort()).toEqual(['elements.csv', 'materials.csv', 'schedules.csv', 'tropical.yaml']);
});

test.each([
  '/../cli.js',
  '/assets/../../cli.js',
  '/%2e%2e/cli.js',
  '/package.json',
  '/building.yaml',
  '//',
  '/assets/',
])('it does not serve %s', async (path) => expect(await statusOf(path)).toBe(404));

test('it answers to no other name, and takes nothing in', async () => {
  expect(await statusOf('/served.json', { host: 'elsewhere.invalid' })).toBe(403);
  expect((await fetch(server.address, { method: 'POST', body: 'a' })).status).toBe(405);
});

test('it keeps back a file that the building names but that is neither weather nor a table', () => {
  const folder = mkdtempSync(join(tmpdir(), 'heatledger-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const text = 'site: { climate: { file: diary } }\ntables: { materials: { file: materials.csv } }\n';
  for (const [name, content] of Object.entries({ 'a.yaml': text, diary: 'Private.', 'materials.csv': 'name' }))
    writeFileSync(join(folder, name), content);
  expect(Object.keys(servedWork(join(folder, 'a.yaml'), {}).files)).toEqual(['materials.csv']);
});

test('it refuses a busy port, a bad one and a missing file', () => {
  for (const [flags, words] of [
    [['--port', new URL(server.address).port], /Another program is using port/],
    [['--port', '70000'], /1 to 65535/],
    [['nothing.yaml'], /no such file/],
    [['--weather', 'rome'], /only to a building/],
  ]) {
    expect(refusal(...flags)).toMatchObject({ status: 2, stderr: expect.stringMatching(words) });
  }
});

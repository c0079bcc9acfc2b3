// These run the built command, which `npm test` builds first.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { sample } from '../study/support.js';
import { fixtureText } from '../support/buildings.js';

const cli = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'heatledger-'));
afterAll(() => rmSync(folder, { recursive: true }));
const heatledger = (command) =>
  spawnSync(process.execPath, [cli, ...command.split(' ')], { cwd: folder, encoding: 'utf8' });

writeFileSync(join(folder, 'b.yaml'), fixtureText('italy-old'));
writeFileSync(join(folder, 's.yaml'), sample.replace('combinations: all', 'method: monthly'));

test('study prints tables or JSON, writes pages, and explain finds its figures', () => {
  const { stdout, status } = heatledger('study b.yaml s.yaml --out s.html --lang it');
  expect(status).toBe(0);
  expect(stdout).toContain('Lowest present cost: Roof insulation.');
  expect(readFileSync(join(folder, 's.html'), 'utf8')).toContain('Tempo di ritorno');
  const { variants } = JSON.parse(heatledger('study b.yaml s.yaml --json').stdout);
  const { figure } = JSON.parse(heatledger('explain b.yaml variants[2].cost.payback --study s.yaml --json').stdout);
  expect(figure.value).toBe(variants[2].cost.payback);
  expect(figure.inputs).toContainEqual(
    expect.objectContaining({ id: 'study.economics.years', source: { title: 's.yaml' }, line: 9 }),
  );
});

test.each([
  ['study b.yaml s.yaml --lang it', 'only to the pages'],
  ['study b.yaml s.yaml --out s.docx', 'End it in .pdf or .html'],
  ['study b.yaml none.yaml', 'Cannot read none.yaml'],
  ['report b.yaml --study s.json --out s.json', 'The study reads this file'],
])('%s is bad input', (command, message) => {
  expect(heatledger(command)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const tsc = (cwd: string, ...flags: string[]) =>
  spawnSync(process.execPath, [resolve('node_modules/typescript/bin/tsc'), ...flags], { cwd, encoding: 'utf8' });

test('the declarations stand alone, for a strict program that checks its libraries', () => {
  const folder = mkdtempSync(join(tmpdir(), 'heatledger-types-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  expect(tsc('.', '--outDir', folder)).toMatchObject({ status: 0, stdout: '' });
  const flags = '--noEmit --strict --module nodenext src/index.d.ts src/batch/index.d.ts'.split(' ');
  expect(tsc(folder, ...flags)).toMatchObject({ status: 0, stdout: '' });
}, 240_000);

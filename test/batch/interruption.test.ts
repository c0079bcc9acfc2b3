// These run the built command.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { towerOf } from '../benchmark/tower.js';
import { playground, stopAtRow, untilFrozen } from '../support/processes.js';
import { stockBuilding, writeStock } from '../support/stock.js';

const { at, heatledger } = playground();
const read = (name) => readFileSync(at(name), 'utf8');
const command = (out) => `batch stock --out ${out} --workers 1 --method monthly --json`;
writeStock(at('stock'), 20, ['{ place: turin }']);

test.each(['csv', 'jsonl'])(
  'a %s batch that is killed again and again in mid-line loses no row and repeats none',
  async (ending) => {
    const [whole, killed] = [`whole.${ending}`, `killed.${ending}`];
    expect(await heatledger(command(whole)).ended).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('20 of 20 files'),
    });
    // In its first row, in a later one, and then while it sets the earlier rows aside.
    for (const row of [1, 13, 5]) {
      expect((await heatledger(command(killed), { before: stopAtRow(row, 'die') }).ended).status).not.toBe(0);
    }
    // And while it copies them back, so that only the folder has most of them.
    await heatledger(command(killed), { before: stopAtRow(12 + 3, 'die') }).ended;
    expect(read(killed).split('\n').length).toBeLessThan(6);
    expect(JSON.parse((await heatledger(command(killed)).ended).stdout)).toMatchObject({ rows: 20, kept: 12 });
    expect(read(killed)).toBe(read(whole));
    expect(existsSync(at(`${killed}.unfinished`))).toBe(false);
  },
);

test('a second batch on the same output is refused, and the first ends whole', async () => {
  const first = heatledger(command('shared.jsonl'), { before: stopAtRow(5, 'freeze') });
  await untilFrozen(first);
  expect(await heatledger(command('shared.jsonl')).ended).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Another batch'),
  });
  first.thaw();
  expect((await first.ended).status).toBe(0);
  expect(read('shared.jsonl').trim().split('\n').map(JSON.parse)).toHaveLength(20);
});

test('a thread that runs out of memory or dies costs one row, which is tried again', async () => {
  mkdirSync(at('hard'));
  for (const name of ['a', 'crash', 'd']) writeFileSync(at(`hard/${name}.yaml`), stockBuilding(1, '{ place: turin }'));
  writeFileSync(at('hard/b.json'), JSON.stringify(towerOf(40)));
  const before = `
    import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    const open = fs.openSync;
    fs.openSync = (file, ...others) => (String(file).endsWith('crash.yaml') ? process.exit(9) : open(file, ...others));
    syncBuiltinESMExports();`;
  const hard = 'batch hard --out hard.jsonl --workers 1 --weather turin --method monthly';
  const { status, stdout } = await heatledger(hard, { before, flags: ['--max-old-space-size=40'] }).ended;
  expect(status).toBe(3);
  expect(stdout).toMatch(
    /done 2, error 2.*b.json: The calculation ran out of memory.*crash.yaml: The calculation broke off/s,
  );
  writeFileSync(at('hard/b.json'), '{}');
  expect(await heatledger(hard).ended).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('2 of them kept from before.\nRows: done 3, error 1'),
  });
});

test('without a queue, neither of its libraries is loaded', async () => {
  const before = `
    import { createRequire } from 'node:module';
    process.on('exit', () => console.error(Object.keys(createRequire(process.execPath).cache).join()));`;
  const local = await heatledger(command('plain.csv'), { before }).ended;
  expect(local.stderr).toMatch(/piscina/);
  expect(local.stderr).not.toMatch(/bullmq|ioredis/);
  const queued = await heatledger(`${command('plain.csv')} --queue nonsense`, { before }).ended;
  expect(queued.stderr).toMatch(/not the URL of a Redis.*bullmq/s);
  expect((await heatledger('run stock/000000.yaml', { before }).ended).stderr).not.toMatch(/piscina|bullmq|ioredis/);
});

// These run the built command against a redis-server of their own. The expected rows are those of a local batch.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import { Redis } from 'ioredis';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { epwLines } from '../support/buildings.js';
import { freezeAtJob, playground, stopAtRow, until, untilFrozen } from '../support/processes.js';
import { writeStock } from '../support/stock.js';

const { at, start, heatledger } = playground();
const root = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));
const read = (name) => readFileSync(at(name), 'utf8');
const PASSWORD = 'open-sesame';
const COUNT = 26;
const WAITING = `heatledger:${manifest.version}:wait`;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A Redis, and the commands that use it. All end with the test. */
async function farm(name) {
  const port = await freePort();
  const url = `redis://:${PASSWORD}@127.0.0.1:${port}`;
  const children = [];
  const kept = (child) => children[children.push(child) - 1];
  mkdirSync(at(name));
  const startRedis = async () => {
    const server = kept(
      start('redis-server', [
        '--bind',
        '127.0.0.1',
        '--port',
        port,
        '--dir',
        name,
        '--save',
        '',
        '--requirepass',
        PASSWORD,
      ]),
    );
    await until(() => server.stdout.includes('Ready to accept'));
    return server;
  };
  const server = await startRedis();
  const redis = new Redis(url, { maxRetriesPerRequest: null }).on('error', () => {});
  onTestFinished(async () => {
    redis.disconnect();
    await Promise.all(children.map((child) => child.kill()));
  });
  return {
    url,
    redis,
    server,
    startRedis,
    worker: (options) => kept(heatledger(`worker --queue ${url} --workers 1`, options)),
    submit: (options) =>
      kept(heatledger(`batch stock --out ${name}.jsonl --queue ${url} --workers 1 --rules pack.yaml --json`, options)),
    async expectLocalRows(submitter) {
      const { status, stdout, stderr } = await submitter.ended;
      expect(status, stderr).toBe(1);
      expect(read(`${name}.jsonl`)).toBe(read('local.jsonl'));
      // A worker's check for stalled jobs keeps two keys.
      const left = async () => (await redis.keys('*')).filter((key) => !/:(stalled-check|meta)$/.test(key));
      await expect.poll(left, { timeout: 15_000 }).toEqual([]);
      const ours = children.filter((child) => !child.stdout.includes('Ready to accept'));
      expect(ours.map((child) => child.stdout + child.stderr).join()).not.toContain(PASSWORD);
      return JSON.parse(stdout);
    },
  };
}

const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

describe.skipIf(!hasRedis)('with redis-server', () => {
  beforeAll(async () => {
    writeStock(at('stock'), COUNT - 2, [
      '{ place: turin }',
      '{ file: w.epw }',
      '{ file: w.epw }',
      '{ file: gone.epw }',
    ]);
    writeFileSync(at('stock/w.epw'), epwLines().join('\n'));
    writeFileSync(at('stock/broken.yaml'), 'zones: [');
    cpSync(root('fixtures/tables'), at('stock/tables'), { recursive: true });
    cpSync(root('fixtures/packs/tropical.yaml'), at('pack.yaml'));
    const { stdout } = await heatledger('batch stock --out local.jsonl --workers 1 --rules pack.yaml --json').ended;
    expect(JSON.parse(stdout).statuses).toEqual({ done: 19, error: 7 });
  }, 200_000);

  test('jobs wait for a worker of their version, which needs none of the files', async () => {
    cpSync(root('dist'), at('other/dist'), { recursive: true, filter: (path) => !/dist.(web|types)$/.test(path) });
    cpSync(root('package.json'), at('other/package.json'));
    symlinkSync(root('node_modules'), at('other/node_modules'), 'junction');
    for (const name of readdirSync(at('other/dist'), { recursive: true }).filter((each) => each.endsWith('.js'))) {
      writeFileSync(at('other/dist', name), read(`other/dist/${name}`).replaceAll(`"${manifest.version}"`, '"99.0.0"'));
    }
    const cli = at('other/dist/cli.js');
    cpSync(at('local.jsonl'), at('other.jsonl'));
    const redone = await heatledger('batch stock --out other.jsonl --workers 1 --rules pack.yaml --json', { cli })
      .ended;
    expect(JSON.parse(redone.stdout).kept).toBe(0);

    const { redis, worker, submit, expectLocalRows } = await farm('plain');
    const [other, submitter] = [worker({ cli }), submit()];
    await until(() => other.stderr.includes('99.0.0 takes jobs') && submitter.stderr.includes('Waiting for a worker'));
    await until(async () => (await redis.llen(WAITING)) === COUNT);
    // The weather, the pack, three tables, and the sign of life.
    expect(await redis.hlen((await redis.keys('*:files'))[0])).toBe(6);
    renameSync(at('stock'), at('away'));
    onTestFinished(() => renameSync(at('away'), at('stock')));
    await redis.lpush(WAITING, 'stray');
    await redis.hset(WAITING.replace('wait', 'stray'), {
      data: '{"path":"pack.yaml"}',
      opts: '{"removeOnComplete":true}',
    });
    const own = worker();
    await expectLocalRows(submitter);
    expect(own.stderr).toContain('Dropped a job');
    for (const each of [own, other]) each.signal('SIGTERM');
    expect(await Promise.all([own.ended, other.ended])).toMatchObject([{ status: 0 }, { status: 0 }]);
    expect(await redis.keys('*')).toEqual([]);
  });

  test('a worker is killed with jobs in hand', async () => {
    const { worker, submit, expectLocalRows } = await farm('worker');
    const [doomed, submitter] = [worker({ before: freezeAtJob(8) }), submit()];
    await untilFrozen(doomed);
    await doomed.kill();
    worker();
    await expectLocalRows(submitter);
  });

  test('the submitter is killed in mid-line, with jobs in the queue', async () => {
    const { redis, worker, submit, expectLocalRows } = await farm('submitter');
    const doomed = submit({ before: stopAtRow(6, 'die') });
    await until(async () => (await redis.llen(WAITING)) === COUNT);
    const frozen = worker({ before: freezeAtJob(15) });
    await Promise.all([doomed.ended, untilFrozen(frozen)]);
    const resumed = submit();
    frozen.thaw();
    expect((await expectLocalRows(resumed)).kept).toBe(5);
  });

  test.each(['with', 'without'])('Redis is killed and comes back %s its data', async (how) => {
    const { redis, server, startRedis, worker, submit, expectLocalRows } = await farm(how);
    const [frozen, submitter] = [worker({ before: freezeAtJob(8) }), submit()];
    await untilFrozen(frozen);
    if (how === 'with') await redis.save();
    await server.kill();
    frozen.thaw();
    await until(() => submitter.stderr.includes('Lost Redis') && frozen.stderr.includes('Lost Redis'));
    await startRedis();
    await expectLocalRows(submitter);
  });

  test('a wrong password, a missing database or a full Redis is explained', async () => {
    const { url, redis } = await farm('wrong');
    await redis.config('SET', 'maxmemory', '1');
    for (const [wrong, reason] of [
      [url.replace(PASSWORD, `${PASSWORD}-not`), 'WRONGPASS'],
      [`${url}/99`, 'out of range'],
      [url, 'OOM'],
    ]) {
      const { status, stdout, stderr } = await heatledger(
        `batch stock --out wrong.csv --workers 1 --json --queue ${wrong}`,
      ).ended;
      expect([status, stderr]).toEqual([2, expect.stringContaining(reason)]);
      expect(stdout + stderr).not.toContain(PASSWORD);
    }
  });
});

test('a Redis that is not there is explained, without the password', async () => {
  const port = await freePort();
  const { status, stderr } = await heatledger(`worker --queue redis://me:${PASSWORD}@127.0.0.1:${port}`).ended;
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining(`Cannot use Redis at redis://127.0.0.1:${port}: connect ECONNREFUSED`),
  ]);
  expect(stderr).not.toContain(PASSWORD);
});

// Speed and memory of a whole batch. Alone: node test/benchmark/batch.js [count]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeStock } from '../support/stock.js';
import { show } from './show.js';

const PRINT_USAGE = `data:text/javascript,import{isMainThread}from"node:worker_threads";
  if(isMainThread)process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))`;

// Left free, a single worker's reading, compiling and sweeping would use the second core too.
const ONE_CORE = spawnSync('taskset', ['-c', '0', 'true']).status === 0 ? ['taskset', '-c', '0'] : [];

/** The built-in places, and the real years where they are at hand. */
function climates() {
  const { places } = JSON.parse(readFileSync('fixtures/climates/places.json', 'utf8'));
  const data = process.env.HEATLEDGER_REFERENCE_DATA;
  const folder = data && resolve(data, 'weather');
  const years = folder ? readdirSync(folder).filter((name) => name.endsWith('.epw')) : [];
  return [...Object.keys(places).map((place) => ({ place })), ...years.map((name) => ({ file: join(folder, name) }))];
}

function measure(folder, out, workers) {
  const command = [
    '--import',
    PRINT_USAGE,
    'dist/cli.js',
    'batch',
    folder,
    '--out',
    out,
    '--workers',
    workers,
    '--json',
  ];
  const start = performance.now();
  const [program, ...flags] = [...(workers === 1 ? ONE_CORE : []), process.execPath, ...command];
  const { status, stdout, stderr } = spawnSync(program, flags, { encoding: 'utf8' });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(stdout + stderr);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr.trim().split('\n').at(-1));
  const { rows } = JSON.parse(stdout);
  return {
    rate: rows / seconds,
    megabytes: (maxRSS * 1024) / 1e6,
    milliseconds: (userCPUTime + systemCPUTime) / 1000 / rows,
  };
}

/** The arguments of `show`. */
export function batchFigures(count) {
  const scratch = mkdtempSync(join(tmpdir(), 'heatledger-'));
  const [all, some] = [join(scratch, 'all'), join(scratch, 'some')];
  const fewer = Math.ceil(count / 4);
  const sites = climates().map((climate) => JSON.stringify(climate));
  try {
    writeStock(all, count, sites);
    writeStock(some, fewer, sites);
    // One run on each side of the single worker's, since the machine's speed drifts from minute to minute.
    const [before, one, after] = [0, 1, 2].map((turn) => measure(all, `${all}-${turn}.csv`, turn === 1 ? 1 : 2));
    const two = Object.fromEntries(Object.keys(one).map((key) => [key, (before[key] + after[key]) / 2]));
    const [again, small] = [measure(all, `${all}-2.csv`, 2), measure(some, `${some}.csv`, 2)];
    if (!readFileSync(`${all}-1.csv`).equals(readFileSync(`${all}-2.csv`))) throw new Error('The rows differ.');
    return [
      [`A batch of ${count} buildings in ${sites.length} climates, two workers`, two.rate, '/s', 100, 'at least'],
      [
        `  against one ${ONE_CORE.length > 0 ? 'core' : 'worker'} (${one.rate.toFixed(0)} /s)`,
        two.rate / one.rate,
        'x',
        1.6,
        'at least',
      ],
      ['  processor time a building', two.milliseconds, 'ms'],
      ['  its peak memory', two.megabytes, 'MB', 500],
      [
        `  against that of ${fewer} buildings (${small.megabytes.toFixed(0)} MB)`,
        two.megabytes / small.megabytes,
        'x',
        1.2,
      ],
      ['  again, with nothing changed', again.rate, '/s'],
    ];
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const figure of batchFigures(Number(process.argv[2] ?? 10_000))) show(...figure);
}

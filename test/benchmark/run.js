// Speed and memory of the built package. Exits 1 if a target is missed.
// HEATLEDGER_BASELINE may name a module that exports `bareLoop(opaque, windows)`: the bare arithmetic of one zone-year.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { calculate, generateWeather, parseBuilding, parseWeather } from '../../dist/index.js';
import { chromiumPath } from '../support/browser.js';
import { block } from '../support/gbxml.js';
import { batchFigures } from './batch.js';
import { refusals } from './limits.js';
import { show } from './show.js';
import { workbenchFigures } from './workbench.js';

const data = process.env.HEATLEDGER_REFERENCE_DATA;
const baselineFile = process.env.HEATLEDGER_BASELINE;
const weatherFile = data && join(data, 'ashrae140/DRYCOLDTMY.epw');
const weather = weatherFile ? parseWeather(readFileSync(weatherFile)) : generateWeather('denver');

const fixture = (name) => parseBuilding(readFileSync(`fixtures/buildings/${name}.yaml`));
const median = (values) => values.toSorted((first, second) => first - second)[values.length >> 1];

/** Warm medians in ms. The tasks take turns, so that a busy spell of the machine slows all of them alike. */
function time(repeats, ...tasks) {
  const rounds = Array.from({ length: repeats + Math.ceil(repeats / 2) }, () =>
    tasks.map((task) => {
      const start = performance.now();
      task();
      return performance.now() - start;
    }),
  );
  return tasks.map((_, index) => median(rounds.slice(-repeats).map((round) => round[index])));
}

console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0].model}; weather: ${weather.name}\n`);
// The engine keeps the last sky, so each run has another.
let runs = 0;
const freshWeather = () => ({ ...weather, longitude: weather.longitude + 1e-9 * runs++ });
const run = (building, method) => () => calculate(building, freshWeather(), { method });
const twenty = fixture('twenty-elements');

if (baselineFile) {
  const { bareLoop } = await import(pathToFileURL(resolve(baselineFile)));
  const [hourly, bare] = time(41, run(twenty, 'hourly'), () => bareLoop(20, 9));
  show('Hourly, twenty elements', hourly, 'ms');
  show(`  against the bare loop (${bare.toFixed(2)} ms)`, hourly / bare, 'x', 2);
} else {
  show('Hourly, twenty elements', ...time(41, run(twenty, 'hourly')), 'ms');
  console.log('  against the bare loop: skipped, since there is no HEATLEDGER_BASELINE');
}
show('Monthly, twenty elements', ...time(201, run(twenty, 'monthly')), 'ms', 2);
show('Heat balance, case 600', ...time(11, run(fixture('ashrae-600'), 'heat-balance')), 'ms', 250);
show('Hourly, the house', ...time(31, run(fixture('house'), 'hourly')), 'ms', 40);
const house = fixture('house');
const [plain, withLedger] = time(61, run(house, 'hourly'), () => calculate(house, freshWeather(), { ledger: true }));
show('  added by listing its ledger', 100 * (withLedger / plain - 1), '%', 10);

const [zone] = twenty.zones;
const tenfold = (make) => Array.from({ length: 10 }, (_, copy) => make(copy));
// Each copy is turned by a degree, so that no work on sunlight is shared between them.
const turned = (copy) =>
  zone.elements.map((element) => ({ ...element, azimuth: ((element.azimuth ?? 0) + copy) % 360 }));
const larger = {
  elements: parseBuilding({ ...twenty, zones: [{ ...zone, elements: tenfold(turned).flat() }] }),
  zones: parseBuilding({ ...twenty, zones: tenfold((copy) => ({ ...zone, name: `${copy}`, elements: turned(copy) })) }),
};
for (const [method, repeats] of Object.entries({ monthly: 41, hourly: 11, 'heat-balance': 3 })) {
  const [base, ...times] = time(
    repeats,
    ...[twenty, ...Object.values(larger)].map((building) => run(building, method)),
  );
  for (const [index, what] of Object.keys(larger).entries())
    show(`Ten times the ${what}, ${method}`, times[index] / base, 'x', 12);
}

// In a process of its own, for its memory, and cold, as a user would meet it.
const tower = spawnSync(process.execPath, ['test/benchmark/tower-run.js'], { encoding: 'utf8' });
if (tower.status !== 0) throw new Error(tower.stderr);
const { zones, elements, seconds, megabytes } = JSON.parse(tower.stdout);
show(`Hourly, ${zones} coupled zones with ${elements} elements`, seconds, 's', 5);
show('  its peak memory', megabytes, 'MB', 500);

/** Seconds of a whole process. Exit 1 is a verdict. */
function whole(repeats, ...command) {
  const [milliseconds] = time(repeats, () => {
    const { status, stderr } = spawnSync(process.execPath, ['dist/cli.js', ...command]);
    if (status !== 0 && status !== 1) throw new Error(stderr);
  });
  return milliseconds / 1000;
}

const houseFile = 'fixtures/buildings/house.yaml';
const scratch = mkdtempSync(join(tmpdir(), 'heatledger-'));
show('A whole comparison of the house, with its causes', whole(1, 'compare', houseFile), 's', 15);
show(
  'Its report as a PDF, with that comparison',
  whole(1, 'report', houseFile, '--out', join(scratch, 'a.pdf')),
  's',
  20,
);
show('The sheet of its outer wall', whole(9, 'construction', houseFile, 'outer wall'), 's', 0.5);
show('Its network', whole(3, 'network', houseFile, '--out', join(scratch, 'network.json')), 's', 5);
show('Its check', whole(5, 'check', houseFile), 's', 1);
show('The check of the new Italian house', whole(5, 'check', 'fixtures/buildings/italy-new.yaml'), 's', 1);
const samples = join(scratch, 'samples.yaml');
const ranges = readFileSync('fixtures/studies/house-uncertainty.yaml', 'utf8');
writeFileSync(samples, ranges.replace(/samples: \d+/, 'samples: 1000'));
show('1,000 samples of the house, on two threads', whole(1, 'study', houseFile, samples, '--workers', '2'), 's', 30);

const importing = (storeys) => {
  const model = join(scratch, `${storeys}.xml`);
  writeFileSync(model, block(storeys));
  return [
    (statSync(model).size / 1e6).toFixed(1),
    whole(3, 'import', model, '--out', join(scratch, `${storeys}.yaml`)),
  ];
};
const [[smallSize, small], [largeSize, large]] = [importing(9), importing(90)];
show(`A whole import of ${smallSize} MB of gbXML`, small, 's', 2);
show(`  of ${largeSize} MB, against that`, large / small, 'x', 12);
rmSync(scratch, { recursive: true });

const printPeakMemory = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
for (const [what, flags] of [
  ['a generated year', []],
  ...(weatherFile ? [['an EPW file', ['--weather', weatherFile]]] : []),
]) {
  const command = ['--import', printPeakMemory, 'dist/cli.js', 'run', houseFile, ...flags];
  let kibibytes = 0;
  const [milliseconds] = time(9, () => {
    const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
    if (status !== 0) throw new Error(stderr);
    kibibytes = Math.max(kibibytes, Number(stdout.trim().split('\n').at(-1)));
  });
  show(`A whole run of the house, on ${what}`, milliseconds, 'ms', 500);
  show('  its peak memory', (kibibytes * 1024) / 1e6, 'MB', 150);
}

for (const { what, seconds, megabytes } of refusals(printPeakMemory)) {
  show(`Refusing ${what}`, seconds, 's', 2);
  show('  its peak memory', megabytes, 'MB', 300);
}

for (const figure of batchFigures(10_000)) show(...figure);

if (chromiumPath) {
  const { kilobytes, edits, longestTask } = await workbenchFigures();
  show('The workbench, from an edit of the house to its results', median(edits), 'ms', 300);
  show('  the slowest of its edits', Math.max(...edits), 'ms');
  show('  the longest that a keystroke could have waited', longestTask, 'ms', 100);
  for (const [language, size] of Object.entries(kilobytes)) show(`  its first load, ${language}`, size, 'kB', 600);
} else console.log('The workbench: skipped, since there is no Chromium');

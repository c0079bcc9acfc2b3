import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { csv, jsonLines } from '../../src/batch/formats.js';
import { Recent } from '../../src/batch/recent.js';
import { isCurrent, rowOf } from '../../src/batch/row.js';
import { sourceOf } from '../../src/batch/sources.js';
import { Tally } from '../../src/batch/summary.js';
import { attempt, InputError } from '../../src/input/problem.js';
import { playground } from '../support/processes.js';

const { at } = playground();
const SEEDED = { seed: 1, numRuns: 300 };
const junk = fc.string({ unit: fc.constantFrom(...'a1 ,;"\'=+-@\\\n\r\t\0é😀{}./#\ufeff') });

test.each([
  ['CSV', csv('run')],
  ['JSON lines', jsonLines('run')],
])('%s gives a row back, knows its own cut first line, and keeps no damaged row', (_, format) => {
  const property = fc.property(
    junk,
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.nat(),
    junk,
    (building, heatingNeed, place, noise) => {
      const row = rowOf(
        'run',
        `"${building.replace(/\p{Cc}/gu, '')}`,
        { status: 'done', building, heatingNeed: heatingNeed + 0 },
        'key',
      );
      const line = format.write(row).slice(0, -1);
      expect(line).not.toMatch(/[\r\n]/);
      expect(format.read(line)).toEqual(row);
      const first = format.header.trim() || line;
      expect(format.isOwn(first.slice(0, place % (first.length + 1)), false)).toBe(true);
      const cut = place % line.length;
      for (const damaged of [line.slice(0, cut), line.slice(0, cut) + noise + line.slice(cut + 1), line + line]) {
        const read = format.read(damaged);
        if (read && isCurrent('run', 'key', read)) expect(read).toEqual(row);
      }
    },
  );
  fc.assert(property, SEEDED);
});

test('any list gives each name once and in order, or is refused', () => {
  const property = fc.property(fc.array(junk), (lines) => {
    writeFileSync(at('list.txt'), [...lines, ...lines].join('\n'));
    const names = attempt(() => [...sourceOf(at('list.txt'), 'run', {})()].map(({ file }) => file));
    if (!(names instanceof InputError)) expect(names).toEqual([...new Set(names)].sort());
  });
  fc.assert(property, SEEDED);
});

function summaryOf(needs) {
  const rows = needs.map((need, index) =>
    rowOf('run', `${index}`, { status: 'done', heatingNeedPerArea: need, heatingNeed: need }, 'key'),
  );
  const tally = new Tally('run');
  for (const row of rows) tally.add({ row });
  return tally.finish(rows);
}

test('the spread and outliers of 1 to 98, 300 and 1000 are those worked out by hand', () => {
  const { spreads, outliers, totals } = summaryOf([300, 1000, ...Array.from({ length: 98 }, (_, index) => 98 - index)]);
  expect(totals.heatingNeed).toBe(6151);
  expect(spreads.heatingNeedPerArea).toEqual({
    count: 100,
    min: 1,
    lowerQuartile: 25,
    median: 50,
    upperQuartile: 75,
    max: 1000,
    mean: 61.51,
  });
  const farthest = [
    { file: '1', value: 1000 },
    { file: '0', value: 300 },
  ];
  expect(outliers).toEqual({ heatingNeedPerArea: { from: -125, to: 225, count: 2, farthest } });
});

test('among copies, a small difference is no outlier and a large one is', () => {
  expect(summaryOf([...Array(20).fill(50), 51, 400]).outliers.heatingNeedPerArea.farthest).toEqual([
    { file: '21', value: 400 },
  ]);
});

test('a cache forgets what was used longest ago', () => {
  const cache = new Recent(2);
  for (const key of 'abac') cache.take(key, () => key);
  expect([...'abc'].map((key) => cache.get(key))).toEqual(['a', undefined, 'c']);
});

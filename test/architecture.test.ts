import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

/** A folder imports only from the rows above its own. */
const ROWS = [
  ['input'],
  ['ledger'],
  ['time'],
  ['rules'],
  ['network'],
  ['climate', 'fabric'],
  ['model'],
  ['operation'],
  ['result'],
  ['methods/monthly', 'methods/hourly', 'methods/heat-balance'],
  ['calculation'],
  ['systems'],
  ['economics'],
  ['certificate', 'loads', 'import', 'sheets', 'dynamics'],
  ['compare'],
  ['study'],
  ['record'],
  ['report'],
  ['explain', 'audit'],
  ['verify', 'workbench', 'disk'],
  ['batch'],
  ['cli', 'web'],
];

const root = new URL('../src/', import.meta.url);
const sources = readdirSync(root, { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /\.tsx?$/.test(path) && path.includes('/'))
  .map((path) => ({ path, text: readFileSync(new URL(path, root), 'utf8') }));
const folderOf = (path) => ROWS.flat().find((folder) => path.startsWith(`${folder}/`));
const rowOf = (path) => ROWS.findIndex((row) => row.includes(folderOf(path)));

test('data travels one way, and the methods never import one another', () => {
  expect(sources.filter(({ path }) => rowOf(path) < 0)).toEqual([]);
  const imports = sources.flatMap(({ path, text }) =>
    [...text.matchAll(/(?:from |import\()'(\.[^']+)'/g)].map((match) => [
      path,
      posix.join(posix.dirname(path), match[1]),
    ]),
  );
  expect(imports.length).toBeGreaterThan(sources.length);
  expect(imports.filter(([from, to]) => folderOf(from) !== folderOf(to) && rowOf(to) >= rowOf(from))).toEqual([]);
});

test('only the command line, batches and the page touch files, the clock, chance or the network', () => {
  const outside = /'node:|\bprocess\.|Date\.now|new Date\(\)|Math\.random|\bfetch\(|\bBuffer\b/;
  const touching = sources.filter(({ text }) => outside.test(text)).map(({ path }) => folderOf(path));
  expect(new Set(touching)).toEqual(new Set(['disk', 'batch', 'cli', 'web']));
});

test('the page takes only types and plain helpers from the engine, so it holds no physics and no rules', () => {
  const helpers =
    /^(web\/|\.\.\/templates|\.\.\/fixtures|input\/|time\/calendar|report\/colours|workbench\/(editing\/shifts|shape|work)\.)/;
  const taken = sources
    .filter(({ path }) => folderOf(path) === 'web' && path !== 'web/engine/worker.ts')
    .flatMap(({ path, text }) =>
      [...text.matchAll(/^import (?!type)[^;]*?from '(\.[^']+)'/gm)].map((match) =>
        posix.join(posix.dirname(path), match[1]),
      ),
    );
  expect(taken.length).toBeGreaterThan(20);
  expect(taken.filter((path) => !helpers.test(path))).toEqual([]);
});

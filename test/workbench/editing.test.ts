import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { edited } from '../../src/workbench/editing/edit.js';

const set = (text, path, value) => edited(text, { kind: 'set', path, value });
const lines = (...all) => `${all.join('\n')}\n`;

describe('an edit changes only what it must', () => {
  test.each([
    ['a value', 'a:   1.50 # m\nb: 2\n', ['a'], 0.3, 'a:   0.3 # m\nb: 2\n'],
    ['a key in another letter case', 'FloorArea: 1\n', ['floorArea'], 2, 'FloorArea: 2\n'],
    ['a key without a value', 'a: # m\nb: 2\n', ['a'], 1, 'a: 1 # m\nb: 2\n'],
    ['a new key', 'a:\n  b: 1 # m\n\n# next\nc: 2\n', ['a', 'd'], 3, 'a:\n  b: 1 # m\n  d: 3\n\n# next\nc: 2\n'],
    ['a new key in braces', 'a: { b: 1 } # m\n', ['a', 'c'], 'x, y', 'a: { b: 1, c: "x, y" } # m\n'],
    ['a first item', 'a: [] # m\n', ['a', 0], { b: 1, c: [1, 2] }, 'a: # m\n  - b: 1\n    c: [1, 2]\n'],
    ['a name that looks like a number', 'name: a\n', ['name'], '12', 'name: "12"\n'],
    ['JSON', '{\n  "a": 1\n}\n', ['b'], { c: 'd' }, '{\n  "a": 1,\n  "b": {"c":"d"}\n}\n'],
    ['a value that is removed', 'a: 1 # m\nb: 2\n', ['a'], undefined, '# m\nb: 2\n'],
    ['the first key of an item', 'z:\n  - a: 1\n    b: 2\n', ['z', 0, 'a'], undefined, 'z:\n  - b: 2\n'],
    ['the last item', 'z: # all\n  - a: 1\ny: 2\n', ['z', 0], undefined, 'z: [] # all\ny: 2\n'],
    ['a value behind an alias', 'a: &x { b: 1 }\nc: *x\n', ['c', 'b'], 2, 'a: &x { b: 1 }\nc: { b: 2 }\n'],
    ['a value that an alias repeats', 'a: &x { b: 1 }\nc: *x\n', ['a', 'b'], 2, 'a: &x { b: 2 }\nc: { b: 1 }\n'],
  ])('%s', (_, before, path, value, after) => expect(set(before, path, value)).toBe(after));

  test('an item moves with its comment', () => {
    const swapped = edited(lines('l:', '  - a # first', '  - b: 1', '    c: 2'), { kind: 'swap', path: ['l', 0] });
    expect(swapped).toBe(lines('l:', '  - b: 1', '    c: 2', '  - a # first'));
  });

  test('a new name reaches what refers to it', () => {
    const text = lines('materials:', '  brick: {} # red', 'layers: [{ material: Brick }]');
    const edit = {
      kind: 'rename',
      path: ['materials', 'brick'],
      name: 'a: b',
      references: [['layers', 0, 'material']],
    };
    expect(edited(text, edit)).toBe(lines('materials:', '  "a: b": {} # red', 'layers: [{ material: "a: b" }]'));
  });

  test('a text that cannot be read is left alone', () => expect(set('a: [1\n', ['a'], 2)).toBeNull());
});

function* pathsIn(node, path = []) {
  if (path.length > 0) yield path;
  if (typeof node !== 'object') return;
  for (const [key, child] of Object.entries(node))
    yield* pathsIn(child, [...path, Array.isArray(node) ? Number(key) : key]);
}

// The expected data is made from the reading of the `yaml` library, which the engine does not use.
test.each(['house', 'italy-old'])(
  'any edit of %s gives the right data, and keeps the comments of other parts',
  (name) => {
    const text = readFileSync(`fixtures/buildings/${name}.yaml`, 'utf8');
    const json = JSON.stringify(parse(text));
    const commentsIn = (yaml) => yaml.match(/(?<=^|\s)# .*/g);
    const value = fc.oneof(
      fc.constant(undefined),
      fc.integer().map((whole) => whole / 1000),
      fc.string({ unit: fc.constantFrom(...'ab :,[]{}&*!"\'-é1\n'), minLength: 1, maxLength: 6 }),
      fc.constantFrom([], {}, [1, 2], { a: [{ b: 1 }] }, [{ a: {} }]),
    );
    const place = fc.constantFrom(...pathsIn(JSON.parse(json)));
    fc.assert(
      fc.property(place, value, fc.boolean(), (found, given, adds) => {
        const expected = JSON.parse(json);
        const at = (path) => path.reduce((node, key) => node[key], expected);
        const old = at(found);
        const path = adds && typeof old === 'object' ? [...found, Array.isArray(old) ? old.length : 'fresh'] : found;
        const [parent, key] = [at(path.slice(0, -1)), path.at(-1)];
        const losesPart = typeof parent[key] === 'object' || (Array.isArray(parent) && given === undefined);
        if (given !== undefined) parent[key] = given;
        else if (Array.isArray(parent)) parent.splice(key, 1);
        else delete parent[key];

        const after = set(text, path, given);
        expect(parse(after)).toEqual(expected);
        if (!losesPart) expect(commentsIn(after)).toEqual(commentsIn(text));
      }),
      { seed: 8, numRuns: 150 },
    );
  },
);

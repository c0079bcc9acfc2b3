import { expect, test } from 'vitest';
import { formatPath, parsePath } from '../../src/input/path.js';
import { rebased, shifted } from '../../src/workbench/editing/shifts.js';

const EDITS = {
  removal: { kind: 'set', path: ['zones', 1] },
  emptying: { kind: 'set', path: ['site', 'soil'] },
  value: { kind: 'set', path: ['zones', 1], value: {} },
  swap: { kind: 'swap', path: ['zones', 1] },
  rename: { kind: 'rename', path: ['materials', 'a'], name: 'b', references: [] },
  'zone rename': { kind: 'rename', path: ['zones', 1, 'name'], name: 'b', references: [] },
};

test.each([
  ['removal', 'zones[0].volume', 'zones[0].volume'],
  ['removal', 'zones[1].volume', undefined],
  ['removal', 'zones[1]', undefined],
  ['removal', 'zones[2].volume', 'zones[1].volume'],
  ['removal', 'units[2]', 'units[2]'],
  ['removal', 'zones', 'zones'],
  ['emptying', 'site.soil', 'site.soil'],
  ['emptying', 'site.soil.conductivity', undefined],
  ['value', 'zones[2]', 'zones[2]'],
  ['swap', 'zones[1].volume', 'zones[2].volume'],
  ['swap', 'zones[2].volume', 'zones[1].volume'],
  ['swap', 'zones[3]', 'zones[3]'],
  ['rename', 'materials.a.density', 'materials.b.density'],
  ['rename', 'materials.c.density', 'materials.c.density'],
  ['zone rename', 'zones[1].name', 'zones[1].name'],
])('after a %s, %s is %s', (edit, before, after) => {
  const path = shifted(parsePath(before), EDITS[edit]);
  expect(path && formatPath(path)).toBe(after);
});

test('the references of a rename follow too', () => {
  const references = ['zones[1].glazing', 'zones[2].glazing'].map(parsePath);
  expect(rebased({ ...EDITS.rename, references }, EDITS.removal)[0].references).toEqual([['zones', 1, 'glazing']]);
});

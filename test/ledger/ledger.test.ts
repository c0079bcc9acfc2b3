import { describe, expect, test } from 'vitest';
import { calculate, check, compare } from '../../src/index.js';
import { expectWithin, fixture, fixtureText, numbersIn, turin } from '../support/buildings.js';
import { complete } from '../support/complete.js';
import { totalOf } from '../support/irradiance.js';

const ARITHMETIC = {
  sum: totalOf,
  product: (values) => values.reduce((result, value) => result * value),
  quotient: ([first, second]) => first / second,
  difference: ([first, second]) => first - second,
};

describe.each([
  ['the comparison of the house', () => compare(fixture('house'), turin, { ledger: true })],
  ['the comparison of twenty elements', () => compare(fixture('twenty-elements'), turin, { ledger: true })],
  ['the comparison of a building with every feature', () => compare(complete, undefined, { ledger: true })],
  ['its check', () => check(complete, undefined, { ledger: true })],
  ['the comparison of the flat', () => compare(fixture('flat'), turin, { ledger: true })],
  ['the check of the house', () => check(fixture('house'), turin, { ledger: true })],
])('%s', (_, compute) => {
  const { ledger, ...result } = JSON.parse(
    JSON.stringify(compute(), (key, value) => (key === 'notices' ? undefined : value)),
  );
  const byId = new Map(ledger.map((entry) => [entry.id, entry]));

  test('has each id once, after its inputs, and a source for each entry', () => {
    const seen = new Set();
    for (const { id, inputs, source } of ledger) {
      expect(seen.has(id), id).toBe(false);
      expect(inputs.filter((input) => !seen.has(input))).toEqual([]);
      expect(source.title).toBeTruthy();
      seen.add(id);
    }
  });

  test('holds every number of the result', () => {
    const recorded = new Set(ledger.flatMap((entry) => numbersIn(entry.value)));
    expect(numbersIn(result).filter((number) => !recorded.has(number))).toEqual([]);
  });

  test('ends only in inputs, pack values, weather and zeros', () => {
    const leaves = ledger.filter(
      ({ kind, inputs }) => inputs.length === 0 && !['input', 'pack', 'weather'].includes(kind),
    );
    expect(leaves.filter((leaf) => numbersIn(leaf.value).some((value) => value !== 0))).toEqual([]);
  });

  test('has arithmetic that recomputes from the inputs', () => {
    const items = ({ value }) => [value.mean ?? value].flat();
    const entries = ledger.filter(({ kind }) => kind === 'total' || kind in ARITHMETIC);
    expect(entries.length).toBeGreaterThan(50);
    for (const entry of entries) {
      const inputs = entry.inputs.map((id) => items(byId.get(id)));
      for (const [index, value] of items(entry).entries()) {
        const again =
          entry.kind === 'total' ? totalOf(inputs[0]) : ARITHMETIC[entry.kind](inputs.map((input) => input[index]));
        expectWithin(value, again, 1e-9 * (1 + Math.abs(value)), entry.id);
      }
    }
  });
});

test.each(['monthly', 'hourly', 'heat-balance'])(
  'the %s need leads down to a line of the file and to the pack',
  (method) => {
    const { ledger, heating } = calculate(fixture('house'), turin, { method, ledger: true });
    const byId = new Map(ledger.map((entry) => [entry.id, entry]));
    const behind = new Set([`${method}.heating.annual`]);
    for (const id of behind) for (const input of byId.get(id).inputs) behind.add(input);
    expect(byId.get(`${method}.heating.annual`).value).toBe(heating.annual);
    expect([...behind]).toEqual(
      expect.arrayContaining(['materials.polystyrene.conductivity', 'pack.frameFraction', 'weather.temperature']),
    );
    const { line, source } = byId.get('materials.polystyrene.conductivity');
    expect(source.title).toBe('house.yaml');
    expect(fixtureText('house').split('\n')[line - 1]).toContain('polystyrene: { conductivity: 0.035');
    expect(byId.get('pack.frameFraction')).toMatchObject({
      evidence: 'single-source',
      source: { clause: 'Table B.21' },
    });
  },
);

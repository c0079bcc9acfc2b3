import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { calculate, check, compare, construction, loads, parseRules } from '../../src/index.js';
import { figuresBehind } from '../../src/ledger/traced.js';
import { certificationSchema } from '../../src/rules/language/schema.js';
import { builtInPack } from '../../src/rules/pack.js';
import { packValuesSchema } from '../../src/rules/pack-schema.js';
import spanish from '../../standards/es.yaml';
import iso from '../../standards/iso.yaml';
import italian from '../../standards/it.yaml';
import { constantWeather, fixture, packWith, problemsOf, room, turin } from '../support/buildings.js';
import { complete } from '../support/complete.js';
import { completeSystems, plainSystems, tracedUse } from '../support/systems.js';

test('the ISO pack is complete and valid, and describes each value', () => {
  expect(packValuesSchema().safeParse(iso.values).error).toBeUndefined();
  expect(certificationSchema().safeParse(iso.certification).error).toBeUndefined();
  expect(Object.keys(iso.values).filter((key) => !iso.values[key].description)).toEqual([]);
});

test.each([italian, spanish])('the pack $id is valid, with every text in three languages', (data) => {
  const { certification } = parseRules({ ...data, id: 'copy' });
  expect(certification).toEqual(builtInPack(data.id).certification);
  expect(certificationSchema().safeParse(certification).error).toBeUndefined();
  const titles = JSON.stringify(certification).match(/"title":("|\{[^}]*\})/g);
  expect(titles.filter((title) => !['en', 'it', 'es'].every((language) => title.includes(`"${language}":`)))).toEqual(
    [],
  );
});

const withDefaults = structuredClone(complete);
delete withDefaults.site.soil;
delete withDefaults.glazings.parts.spacerPsi;
for (const { boundary } of withDefaults.zones.flatMap((zone) => zone.elements)) {
  if (boundary.ground) Object.assign(boundary.ground, { shielding: undefined, airChanges: undefined });
}

test('every value of the ISO pack is used by some calculation', () => {
  const house = fixture('house');
  const plain = room({ internalHeatCapacity: 'light', use: 'detachedHouse' }, { uValue: 0.2 });
  const ledgers = [
    compare(complete, constantWeather({ temperature: 5, vapourPressure: 600 }), { ledger: true, causes: false }),
    compare(plain, turin, { ledger: true }),
    ...['flat', 'office'].flatMap((name) =>
      ['monthly', 'hourly'].map((method) => calculate(fixture(name), turin, { method, ledger: true })),
    ),
    calculate(withDefaults, turin, { method: 'monthly', ledger: true }),
    check(house, turin, { ledger: true }),
    check(fixture('italy-new'), undefined, { ledger: true }),
    check(
      { ...house, systems: { ...house.systems, hotWater: [{ generators: [{ kind: 'directElectric' }] }] } },
      turin,
      { ledger: true },
    ),
    ...[undefined, 'high'].map((humidity) =>
      construction(house, turin, { name: 'loft floor', humidity, ledger: true }),
    ),
    construction(complete, turin, { name: 'paned', ledger: true }),
    loads(fixture('iso-640'), turin, { ledger: true }),
    loads(room({ heating: { setpoint: 20 }, radiators: [{ ratedOutput: 900 }] }), turin, { ledger: true }),
    calculate(room({ people: 1 }), turin, { ledger: true }),
    ...[completeSystems, plainSystems].map((building) => ({ ledger: [...figuresBehind(tracedUse(building))] })),
  ];
  const used = new Set(ledgers.flatMap(({ ledger }) => ledger.map((entry) => entry.id)));
  // test/study/calibration has it.
  used.add('pack.calibrationLimits');
  const unused = Object.values(builtInPack('iso').values).filter(({ id }) => !used.has(id));
  // It chooses the result that is checked, and is no input of it.
  expect(unused.map(({ id }) => id)).toEqual(['pack.assessmentMethod']);
  expect(check(house, turin, { rules: packWith({ assessmentMethod: 'monthly' }) }).method).toBe('monthly');
});

test('the file overrides a pack, and a pack overlays the ISO one', () => {
  const rules = packWith({ frameFraction: 0.5 });
  const sun = (building, options) => calculate(building, turin, options).balance.flows.sun.annual;
  expect(sun(fixture('iso-600'), { rules })).toBe(sun(fixture('iso-600')));
  expect(sun(fixture('house'), { rules })).toBeLessThan(0.8 * sun(fixture('house')));
  expect(calculate(fixture('house'), turin, { rules }).rules).toBe('test');
});

test('the sample of pack format 1 opens', () => {
  const { id, values } = parseRules(readFileSync(new URL('../../fixtures/packs/tropical.yaml', import.meta.url)));
  expect([id, values.skyTemperatureDifference.value, values.heatingCutOff.value]).toEqual(['tropical', 13, null]);
});

test('U-values are held to the films of the pack in force', () => {
  const rules = packWith({ outsideConvection: 1 });
  expect(problemsOf(() => calculate(room({}, { uValue: 4 }), turin, { rules }))[0].path).toBe(
    'constructions.wall.uValue',
  );
});

test.each([
  ['another unit', 'unit: K', 'unit: F', 7],
  ['an unknown value', 'skyTemperatureDifference', 'skyTemperature', 6],
  ['no evidence', ', evidence: unconfirmed', '', 6],
  ['the id of a built-in pack', 'id: tropical', 'id: iso', 2],
])('a pack file with %s is refused', (_, before, after, line) => {
  const text = `format: 1
id: tropical
name: Tropical sky
extends: iso
values:
  skyTemperatureDifference:
    { value: 13, unit: K, source: A test, evidence: unconfirmed }`;
  expect(parseRules(text).values.skyTemperatureDifference.value).toBe(13);
  expect(problemsOf(() => parseRules(text.replace(before, after), { file: 'p.yaml' }))).toMatchObject([
    { file: 'p.yaml', line },
  ]);
});

import { describe, expect, test } from 'vitest';
import { calculate, check, validate } from '../../src/index.js';
import { editable, expectWithin, fixture, problemsOf, room, turin } from '../support/buildings.js';
import { checkOf, flats } from '../support/certificates.js';

describe('units', () => {
  const { units, ...whole } = check(flats());
  const added = (pick) => units.reduce((total, unit) => total + pick(unit), 0);

  test('share the needs, the envelope and the common plant without loss', () => {
    for (const key of ['floorArea', 'envelopeArea', 'transmissionCoefficient', 'heatingNeed']) {
      expectWithin(
        added(({ indicators }) => indicators[key]),
        whole.indicators[key],
        1e-6,
        key,
      );
    }
    for (const [index, { used }] of whole.balance.carriers.entries())
      expectWithin(
        added(({ balance }) => balance.carriers[index].used),
        used,
        1e-6,
      );
    expectWithin(
      added(({ balance }) => balance.electricity.produced),
      whole.balance.electricity.produced,
      1e-6,
    );
  });

  test('each have their own reference, class and checks', () => {
    expect(units.map(({ name, zones }) => [name, zones.length])).toEqual([
      ['Flat 1', 1],
      ['Flat 2', 2],
    ]);
    expect(new Set([whole, ...units].map(({ scale }) => scale.reference)).size).toBe(3);
    expect(units[1].checks.map(({ id }) => id)).toEqual(['heatTransfer', 'summerSolarArea']);
    expect(checkOf(whole, 'partitions')).toMatchObject({ status: 'passed', subjects: ['floor'] });
  });

  test("count a zone's copies in the dwelling, unless all its zones are repeated", () => {
    const { zones, ...rest } = room({ use: 'detachedHouse', floorArea: 20 });
    const areaWith = (...multipliers) => {
      const copies = multipliers.map((multiplier, index) => ({ ...zones[0], name: `${index}`, multiplier }));
      const { ledger } = calculate({ ...rest, ...italian, zones: copies }, turin, { method: 'monthly', ledger: true });
      return ledger.find(({ id }) => id.endsWith('zones[0].dwelling.floorArea')).value;
    };
    const italian = { rules: 'it', certificate: fixture('italy-old').certificate };
    expect([areaWith(1, 2), areaWith(3, 3), areaWith(3, 6)]).toEqual([60, 40, 60]);
  });

  test('of two zones have the gains and hot water of one dwelling', () => {
    const hotWater = ({ balance }) => balance.services.find(({ service }) => service === 'hotWater').carriers[0].used;
    expectWithin(hotWater(units[0]), hotWater(units[1]), 1e-6);
    const { units: _, ...ungrouped } = flats();
    expect(check(ungrouped).notices.map(({ code }) => code)).toContain('dwellings-assumed');
    expect(check(ungrouped).indicators.heatingNeed).toBeLessThan(whole.indicators.heatingNeed);
  });

  test('that fail make the building fail', () => {
    const building = flats();
    building.systems.photovoltaics[0].peakPower = 6000;
    expect(check(building).status).toBe('passed');
    building.zones[2].elements[1].doors[0] = { uValue: 5, area: 25 };
    const assessment = check(building);
    expect(checkOf(assessment, 'heatTransfer').status).toBe('passed');
    expect([assessment.status, ...assessment.units.map(({ status }) => status)]).toEqual([
      'failed',
      'passed',
      'failed',
    ]);
  });

  test.each([
    [[{ name: 'a', zones: ['bellow'] }], 'units[0].zones[0]'],
    [
      [
        { name: 'a', zones: ['day'] },
        { name: 'b', zones: ['day'] },
      ],
      'units[1].zones[0]',
    ],
    [
      [
        { name: 'a', zones: ['day'] },
        { name: 'a', zones: ['night'] },
      ],
      'units[1].name',
    ],
    [[{ name: 'a', zones: ['loft'] }], 'units[0]'],
  ])('%j are refused at %s', (given, path) => {
    expect(problemsOf(() => validate({ ...flats(), units: given }))[0].path).toBe(path);
  });
});

describe('no class is given over', () => {
  const boiler = { kind: 'boiler', carrier: 'naturalGas', efficiency: 0.9 };
  const unclassed = (zone, systems) =>
    check(
      {
        ...room({ heating: { setpoint: 20 }, ...zone }),
        systems,
        certificate: { facts: { referencePrimaryEnergy: 100 } },
      },
      turin,
    ).unclassed;
  const heating = [{ generators: [boiler] }];

  test.each([
    [null, {}, { heating }],
    [{ reason: 'valueMissing', missing: 'systems.heating' }, {}, {}],
    [{ reason: 'valueMissing', missing: 'systems.cooling' }, { cooling: { setpoint: 26 } }, { heating }],
    [
      { reason: 'valueMissing', missing: 'systems.fans' },
      { ventilation: [{ airChanges: 1, heatRecovery: { efficiency: 0.9 } }] },
      { heating },
    ],
    [
      { reason: 'plantTooSmall', missing: 'systems.heating' },
      {},
      { heating: [{ generators: [{ ...boiler, maximumPower: 200 }] }] },
    ],
    [
      { reason: 'plantTooSmall', missing: 'zones[0].heating.maximumPower' },
      { heating: { setpoint: 20, maximumPower: 200 } },
      { heating },
    ],
  ])('%j', (expected, zone, systems) => expect(unclassed(zone, systems)).toEqual(expected));
});

describe('an improvement', () => {
  const { improvements, indicators } = check(fixture('italy-old'), undefined, { improvements: true });

  test('of the file reaches what the changed file does', () => {
    const changed = editable('italy-old');
    Object.assign(changed.systems.heating[0], { control: 'roomProportional' }).generators[0].efficiency = 0.98;
    const { class: found, indicators: after } = check(changed);
    const saving = indicators.nonRenewablePrimaryEnergy - after.nonRenewablePrimaryEnergy;
    expect(improvements[0]).toMatchObject({
      from: 'building',
      class: found,
      nonRenewablePrimaryEnergy: after.nonRenewablePrimaryEnergy,
      saving,
    });
  });

  test('of the pack does too, and all together do best', () => {
    const changed = editable('italy-old');
    changed.glazings.single.uValue = 1.8;
    changed.zones[0].elements[3].doors[0].uValue = 1.8;
    const windows = improvements.find(({ name }) => name?.includes('windows'));
    expectWithin(windows.nonRenewablePrimaryEnergy, check(changed).indicators.nonRenewablePrimaryEnergy, 1e-9);
    expect(improvements.at(-1)).toMatchObject({
      name: null,
      saving: Math.max(...improvements.map(({ saving }) => saving)),
    });
  });

  test.each([
    [{ 'zones[3].volume': 1 }, 'no zones[3]'],
    [{ 'zones[0].volum': 1 }, 'volum'],
    [{ 'glazings.single.uValue': -1 }, 'glazings.single.uValue'],
    [{ 'glazings.double': null }, 'no glazings.double'],
    [{ '__proto__.x': 1 }, 'no __proto__'],
    [{ 'zones[': 1 }, 'no path'],
  ])('with %j is refused, by `validate` too', (changes, words) => {
    const [{ path, cause }] = problemsOf(() =>
      validate({ ...editable('italy-old'), improvements: [{ name: 'a', changes }] }),
    );
    expect([path, cause]).toEqual(['improvements[0].changes', expect.stringContaining(words)]);
  });
});

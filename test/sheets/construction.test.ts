import { describe, expect, test } from 'vitest';
import { opaqueParagraphs } from '../../src/cli/commands/construction-opaque.js';
import { dewPoint, saturationOverWaterOrIce as saturation } from '../../src/fabric/glaser.js';
import { check, construction, explain, generateWeather, parseRules, report } from '../../src/index.js';
import { editable, numbersIn, packWith, turin } from '../support/buildings.js';

const material = (conductivity, density, specificHeat, vapourResistanceFactor) => ({
  conductivity,
  density,
  specificHeat,
  vapourResistanceFactor,
});
const layers = (...list) => ({ layers: list.map(([name, thickness]) => ({ material: name, thickness })) });
const WALL = { construction: 'lined', area: 10, tilt: 90, azimuth: 0, boundary: 'outside' };
const room = (name, elements, isHeated = true) => ({
  name,
  floorArea: 20,
  volume: 50,
  elements,
  ...(isHeated && { heating: { setpoint: 20 } }),
});
const sample = (changes = {}) => ({
  format: 1,
  name: 'Sample',
  materials: {
    example: material(1.8, 2400, 1000),
    stucco: material(1, 1800, 1000),
    render: material(0.9, 1800, 1000),
    dense: material(2.6, 2500, 1000),
    slab: material(0.035, 100, 1030),
    concrete: { library: 'concrete' },
    wool: { library: 'mineralWool' },
    board: material(0.25, 900, 1000, 8),
  },
  constructions: {
    example: layers(['example', 0.2]),
    heavy: layers(['render', 0.01], ['slab', 0.16], ['dense', 0.2], ['stucco', 0.02]),
    lined: layers(['concrete', 0.2], ['wool', 0.1], ['board', 0.0125]),
    totals: { uValue: 0.3 },
    massless: { layers: [{ resistance: 2 }] },
  },
  zones: [room('room', [WALL])],
  ...changes,
});
const sheetOf = (name, options, building = sample(), weather = turin) =>
  construction(building, weather, { name, ...options });
const codesOf = ({ notices }) => notices.map(({ code }) => code);

test("the standard's example D.1, unused and without a climate", () => {
  const sheet = construction(sample(), undefined, { name: 'example' });
  expect(sheet).toMatchObject({ kind: 'opaque', weather: null, standardFilms: { inside: 0.13, outside: 0.04 } });
  expect(sheet.standardUValue).toBeCloseTo(3.56, 2);
  expect(sheet.uValue).toBeCloseTo(1 / (0.2 / 1.8 + 1 / 7.63 + 1 / 24.14), 10);
  expect(sheet.periodicTransmittance).toBeCloseTo(1.83, 2);
  expect(sheet.timeLag).toBeCloseTo(5.68, 2);
  expect(sheet.condensation.surface).toEqual({ status: 'notAssessed', reason: 'noClimate', missing: ['site.climate'] });
  expect(codesOf(sheet)).toContain('use-assumed');
});

test('the heavy wall of Gasi and others, and its five nodes, against a separate calculation', () => {
  const sheet = sheetOf('heavy', { step: 0.1 });
  expect(sheet.periodicTransmittance).toBeCloseTo(0.025576, 6);
  expect(sheet.decrementFactor).toBeCloseTo(0.12403, 5);
  expect(sheet.internalArealHeatCapacity).toBeCloseTo(80105, 0);
  expect(sheet.conduction.transferFunctions.uValues.inner).toBeCloseTo(0.2137, 4);
  expect(sheetOf('heavy', { includeFilms: true }).conduction.conductance).toBeCloseTo(0.206208, 6);
  const { fiveNodes, fourier, bestMassClass } = sheet.models;
  expect(fiveNodes.I.periodicTransmittance).toBeCloseTo(0.0386, 4);
  expect(fiveNodes.I.internalAdmittance).toBeCloseTo(7.56, 2);
  expect(fiveNodes.I.deviation.timeLag).toBeCloseTo(5.28 - 10.94, 1);
  expect(['I', 'IE']).toContain(bestMassClass);
  expect(fourier.deviation.flux).toBeLessThan(fiveNodes[bestMassClass].deviation.flux / 5);
});

test('totals give the U-value and the face, and say what is unknown', () => {
  const sheet = sheetOf('totals');
  expect(sheet).toMatchObject({ uValue: 0.3, timeLag: null, conduction: null, models: { bestMassClass: null } });
  expect(sheet.condensation.surface.factor).toBeCloseTo(1 - 0.25 * 0.3, 3);
  expect(sheet.condensation.interstitial.missing).toEqual(['constructions.totals.layers']);
  expect(codesOf(sheet)).toContain('layers-unknown');
});

test('massless and absurd layers give finite numbers and a page', () => {
  const building = sample();
  building.materials.absurd = material(0.001, 25000, 10000, 1e8);
  building.constructions.absurd = layers(...Array(50).fill(['absurd', 3]));
  building.constructions.deep = layers(['absurd', 0.05]);
  building.constructions.vented = {
    layers: [
      { material: 'example', thickness: 0.02 },
      { airGap: 0.04, openings: 0.01 },
      { material: 'wool', thickness: 0.1 },
    ],
  };
  for (const name of Object.keys(building.constructions)) {
    const sheet = sheetOf(name, { step: 0.01 }, building);
    expect(
      numbersIn(sheet).filter((value) => !Number.isFinite(value)),
      name,
    ).toEqual([]);
    expect(opaqueParagraphs(sheet).join()).not.toMatch(/NaN|undefined/);
  }
  expect(sheetOf('massless')).toMatchObject({
    timeLag: 0,
    internalArealHeatCapacity: 0,
    decrementFactor: expect.closeTo(1, 12),
  });
  // The cladding beyond the gap needs no factor.
  expect(sheetOf('vented', {}, building).condensation.interstitial.status).toBe('passed');
});

test('the place follows the use, and options choose another', () => {
  const building = editable('house');
  expect(sheetOf('loft floor', {}, building).use).toMatchObject({ element: 'roof', beyond: 'unheated' });
  expect(sheetOf('slab', {}, building).condensation.surface.reason).toBe('ground');
  expect(sheetOf('partition', {}, building).condensation.surface.status).toBe('notApplicable');
  const floor = sheetOf('lined', { element: 'floor', beyond: 'unheated' });
  expect(floor.standardFilms).toEqual({ inside: 0.17, outside: 0.17 });
  expect(floor.otherUses).toMatchObject([{ element: 'wall', area: 10 }]);
});

test('a partition is seen from its heated side, whichever zone declares it', () => {
  const between = (isDeclaredWarm) => {
    const partition = (zone) => [{ ...WALL, construction: 'between', boundary: { zone } }];
    const building = sample({
      zones: [
        room('warm', [WALL, ...(isDeclaredWarm ? partition('cold') : [])]),
        room('cold', [{ ...WALL, construction: 'example' }, ...(isDeclaredWarm ? [] : partition('warm'))], false),
      ],
    });
    const { lined } = building.constructions;
    building.constructions.between = { layers: isDeclaredWarm ? lined.layers : lined.layers.toReversed() };
    const { layers: seen, internalArealHeatCapacity, massClass, condensation } = sheetOf('between', {}, building);
    return { seen, internalArealHeatCapacity, massClass, condensation };
  };
  const rounded = (sheet) =>
    JSON.stringify(sheet, (_, value) => (typeof value === 'number' ? value.toPrecision(9) : value));
  expect(rounded(between(false))).toBe(rounded(between(true)));
});

test('bad names and options are refused', () => {
  expect(() => sheetOf('haevy')).toThrow('Did you mean "heavy"?');
  expect(() => sheetOf('constructor')).toThrow('no construction');
  for (const options of [{ step: 0 }, { humidity: 6 }, { element: 'door' }, { stpe: 1 }]) {
    expect(() => sheetOf('heavy', options)).toThrow('options.');
  }
  expect(() => sheetOf('heavy', {}, sample({ condensation: { humidityClass: 2, occupancy: 'high' } }))).toThrow(
    'at most one',
  );
});

describe('condensation', () => {
  const january = (condensation, options) => sheetOf('lined', options, sample({ condensation })).condensation;

  test('the indoor air follows the class, the simple rule or the stated values', () => {
    const { climate, surface } = january(undefined);
    const [{ outside, inside }] = climate;
    expect(inside.vapourPressure - outside.vapourPressure).toBeCloseTo(810 - (710 * outside.temperature) / 20, 9);
    expect(surface.mouldFactors[0]).toBeCloseTo(
      (dewPoint(inside.vapourPressure / 0.8) - outside.temperature) / (20 - outside.temperature),
      9,
    );
    expect(surface.mouldFactors[6]).toBeNull();
    const high = january({ occupancy: 'high' }).climate;
    expect(high[0].inside.vapourPressure / saturation(20)).toBeCloseTo(0.5 + outside.temperature / 100, 9);
    expect(high[6].inside.temperature).toBe(25);
    expect(january({ relativeHumidity: 0.6, indoorTemperature: 28 }).climate[0].inside).toEqual({
      temperature: 28,
      vapourPressure: 0.6 * saturation(28),
    });
    expect(january({ occupancy: 'high' }, { humidity: 5 })).toEqual(january({ humidityClass: 5 }));
  });

  test('insulation inside concrete gets wet behind it, and a barrier keeps it dry', () => {
    const building = sample();
    const { planes, greatest } = sheetOf('lined').condensation.interstitial.condensate;
    expect(planes[0]).toMatchObject({ layer: 1, depth: 1 });
    expect(greatest).toBeGreaterThan(0.5);
    building.constructions.lined.layers.splice(2, 0, { resistance: 0.0001, equivalentAirThickness: 1500 });
    expect(sheetOf('lined', {}, building).condensation.interstitial.condensate.greatest).toBe(0);
  });

  test('nothing is assumed for a material or for the weather', () => {
    expect(sheetOf('example').condensation.interstitial).toEqual({
      status: 'notAssessed',
      reason: 'noVapourResistance',
      missing: ['materials.example.vapourResistanceFactor'],
    });
    expect(sheetOf('massless').condensation.interstitial.missing).toEqual([
      'constructions.massless.layers[0].equivalentAirThickness',
    ]);
    expect(sheetOf('lined', {}, sample(), { ...turin, vapourPressure: undefined }).condensation.surface.reason).toBe(
      'noHumidity',
    );
  });

  test("a pack's checks get the sheet's figures, or what is missing", () => {
    const rule = (value, limit) => ({
      title: value,
      source: 'A test',
      evidence: 'unconfirmed',
      each: 'elements',
      value: `element.${value}`,
      unit: '-',
      decimals: 4,
      ...limit,
    });
    const checks = {
      mould: rule('surfaceFactor', { above: 'element.leastSurfaceFactor' }),
      most: rule('greatestCondensate', { atMost: 0.5 }),
      left: rule('remainingCondensate', { atMost: 0 }),
    };
    const rules = parseRules({ format: 1, id: 'damp', name: 'Damp', extends: 'iso', certification: { checks } });
    const checksOf = (name) => {
      const all = check(sample({ zones: [room('room', [{ ...WALL, construction: name }])] }), turin, { rules }).checks;
      return Object.keys(checks).map((key) => all.find(({ id }) => id.startsWith(key)));
    };
    const { surface, interstitial } = sheetOf('lined').condensation;
    const [mould, most, left] = checksOf('lined');
    expect(mould).toMatchObject({ status: 'passed', limit: expect.closeTo(surface.leastFactor, 3) });
    expect(most).toMatchObject({ status: 'failed', value: expect.closeTo(interstitial.condensate.greatest, 3) });
    expect(left.value).toBeCloseTo(interstitial.condensate.remaining, 3);
    expect(interstitial).toMatchObject({ status: 'failed', limit: 0.5 });
    expect(checksOf('example').map(({ status }) => status)).toEqual(['failed', 'notAssessed', 'notAssessed']);
    expect(JSON.stringify(checksOf('example')[1].missing)).toContain('materials.example.vapourResistanceFactor');
  });
});

test('explain finds the figures of used and unused constructions', () => {
  for (const name of ['lined', 'heavy']) {
    const { timeLag, ledger } = sheetOf(name, { ledger: true });
    const { id } = ledger.find((entry) => entry.id.endsWith('.timeLag'));
    expect(explain(sample(), turin, { figure: id }).figure.value).toBe(timeLag);
  }
});

test('a report has twelve sheets at most, in its language', async () => {
  const building = sample();
  const names = Array.from({ length: 14 }, (_, index) => `wall ${index}`);
  for (const name of names) building.constructions[name] = building.constructions.lined;
  building.zones[0].elements = names.map((name) => ({ ...WALL, construction: name }));
  const { bytes } = await report(building, generateWeather('helsinki'), {
    format: 'html',
    causes: false,
    date: '2027-01-01',
    language: 'it',
  });
  const page = new TextDecoder().decode(bytes);
  expect(page.match(/aria-label="Pressione di vapore/g)).toHaveLength(12);
  expect(page).toContain('meno estese: 2.');
});

test("a verdict that rests on our own limit says so, and one on a pack's does not", () => {
  const lined = layers(['concrete', 0.2], ['wool', 0.1], ['board', 0.0125]);
  lined.layers.splice(2, 0, { resistance: 0.001, equivalentAirThickness: 5 });
  const building = sample({ constructions: { lined } });
  const textOf = (options) => opaqueParagraphs(sheetOf('lined', options, building)).join('\n');
  expect(textOf()).toMatch(/Interstitial: passes\. Water.* limit of 500 g\/m2\. That limit is Heatledger’s own choice/);
  const text = textOf({ rules: packWith({ mostCondensate: 0.001 }) });
  expect(text).toMatch(/Interstitial: fails.* limit of 1 g\/m2\.\n/);
});

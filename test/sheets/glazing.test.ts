import fc from 'fast-check';
import { expect, test } from 'vitest';
import { glazingParagraphs } from '../../src/cli/commands/construction-glazing.js';
import { calculate, check, construction, explain, InputError, report, validate } from '../../src/index.js';
import { valuesOf } from '../../src/ledger/traced.js';
import { resolve } from '../../src/model/resolve/building.js';
import { inThisLight } from '../../src/operation/covers.js';
import { glazingNotices, glazingSheet } from '../../src/sheets/glazing.js';
import { closureOf } from '../../src/verify/closure.js';
import {
  codesOf,
  constantWeather,
  editable,
  expectSameOutputs,
  expectWithin,
  julyLoad,
  leavesOf,
  METHODS,
  numbersIn,
  outputsOf,
  packWith,
  problemsOf,
  room,
  turin,
} from '../support/buildings.js';
import { checkOf } from '../support/certificates.js';

const rules = packWith({ stepsPerHour: 1, cellDiffusionTime: 86400 });
const clear = { thickness: 0.004, transmittance: 0.83, reflectance: 0.08 };
const double = (gap = {}) => ({ panes: [clear, { ...clear, gap: { thickness: 0.016, gas: 'air', ...gap } }] });
const coated = {
  panes: [
    { thickness: 0.004, transmittance: 0.58, reflectance: 0.25, innerEmissivity: 0.03 },
    { ...clear, gap: { thickness: 0.02, gas: 'argon' } },
  ],
  frame: { uValue: 1.4, width: 0.08 },
};
const fabric = { distance: 0.06, transmittance: 0.2, reflectance: 0.4 };
const roller = (position) => ({ ...fabric, position });
const slats = { width: 0.016, pitch: 0.013, angle: 20 };
const venetian = { position: 'between', transmittance: 0, reflectance: 0.6, slats };
const aired = (ventilation) => double({ thickness: 0.08, ventilation: { height: 1.5, ...ventilation } });

function glazed(sample, window = {}) {
  const windows = [{ glazing: 'sample', width: 3, height: 2, ...window }];
  const wall = { construction: 'wall', area: 20, azimuth: 180, tilt: 90, boundary: 'outside', windows };
  const level = (tilt) => ({ construction: 'wall', area: 20, tilt, boundary: 'adiabatic' });
  const zone = { elements: [wall, level(0), level(180)], heating: { setpoint: 20 }, cooling: { setpoint: 26 } };
  return { ...room(zone, { resistance: 2, arealHeatCapacity: 200000, massClass: 'I' }), glazings: { sample } };
}
const sheetOf = (sample, options) => valuesOf(glazingSheet('sample', resolve(glazed(sample), turin, {}), options));
const run = (building, method, weather = turin) => calculate(building, weather, { method, rules });

test('the sheet has the U-value of EN 673, worked out apart, and the whole window beside it', () => {
  const sheet = sheetOf(double());
  expect(sheet).toMatchObject({ kind: 'glazing', uValueOf: 'centreOfGlass', uValueBy: 'en673', shaded: null });
  // Radiation 3.722 and gas 1.610 W/(m2 K) in the gap, and 7.715 inside.
  expectWithin(sheet.uValue, 1 / (0.04 + 0.008 + 1 / (3.722 + 1.61) + 1 / 7.715), 0.005);
  const { unshaded, wholeWindow } = sheetOf(coated, { width: 1, height: 1 });
  expectWithin(wholeWindow.frameFraction, 1 - 0.84 ** 2, 1e-12);
  expect(wholeWindow.uValue).toBeGreaterThan(unshaded.uValue);
  expect(sheetOf({ uValue: 1.4, gValue: 0.6 })).toMatchObject({ uValue: 1.4, gValue: 0.6, uValueOf: 'wholeWindow' });
  expect(glazingParagraphs(sheetOf({ ...coated, blind: venetian })).join('\n')).toMatch(/Blind closed.*diffuse/s);
});

test('a glazing that no window uses has a sheet and its doubts, and explain finds its figures', () => {
  const description = glazed(double());
  description.glazings.spare = { ...coated, blind: venetian };
  const building = resolve(description, turin, {});
  const { uValue, shaded } = glazingSheet('spare', building);
  expect(glazingNotices('spare', building).map(({ code }) => code)).toEqual(['blind-model-uncertain']);
  for (const { id, value } of [uValue, shaded.convectiveShare, shaded.bySunHeight[2].gValue]) {
    expect(JSON.stringify(explain(description, turin, { figure: id }))).toContain(String(value));
  }
});

test('construction finds a glazing by its name, sizes its window, and refuses what does not apply', () => {
  const building = glazed(double());
  building.glazings.wall = { glass: { uValue: 1 }, gValue: 0.5, frame: { uValue: 2, width: 0.1 }, spacerPsi: 0.05 };
  const sheet = (name, options) => construction(building, undefined, { name, ...options });
  expect(sheet('Sample')).toMatchObject({ kind: 'glazing', name: 'sample', uValueBy: 'en673', weather: null });
  expect(sheet('wall', { kind: 'opaque' }).kind).toBe('opaque');
  // By hand: 1.8 by 0.8 m of glass in 2 m2, with 5.2 m of edge.
  const { wholeWindow } = sheet('wall', { kind: 'glazing', width: 2, height: 1 });
  expectWithin(wholeWindow.uValue, (1.44 * 1 + 0.56 * 2 + 5.2 * 0.05) / 2, 1e-12);
  for (const [name, options, message] of [
    ['wall', {}, 'Say which with --kind'],
    ['constructor', {}, 'no construction or glazing named'],
    ['sample', { kind: 'opaque' }, 'no construction named'],
    ['sample', { step: 2 }, 'step does not apply'],
    ['wall', { kind: 'opaque', height: 2 }, 'height does not apply'],
    ['sample', { width: 2 }, 'no frame of its own'],
    ['wall', { kind: 'glazing', width: 0.2 }, 'no room for glass'],
  ])
    expect(() => sheet(name, options)).toThrow(message);
});

// The simplified formulas of EN 13363-1, which are meant to err on the high side, by up to 0.1.
test.each([
  ['outside', (g, U) => 0.2 * g + (0.4 / 10 + (0.2 * (1 - g)) / 5) / (1 / U + 1 / 5 + 1 / 10)],
  ['inside', (g, U) => g * (1 - 0.4 * g - 0.4 / 30 / (1 / U + 1 / 30))],
])('a roller blind %s is near the simplified g-value, on panes and on their equivalent', (position, simplified) => {
  const { gValue, unshaded, shaded } = sheetOf({ ...double(), blind: roller(position) });
  expectWithin(shaded.gValue, simplified(gValue, unshaded.uValue), 0.04);
  expect(shaded.uValue).toBeLessThan(unshaded.uValue);
  const equivalent = sheetOf({ uValue: unshaded.uValue, gValue, blind: roller(position) }).shaded;
  expectWithin(equivalent.gValue, shaded.gValue, 0.01);
  expectWithin(equivalent.uValue, shaded.uValue, 0.05);
});

test('air that ends in the room brings its heat in, and air that ends outdoors takes it away', () => {
  const [sealed, exhaust, supply, back] = [
    { from: 'indoors', flowPerWidth: 0 },
    { from: 'indoors', to: 'outdoors', flowPerWidth: 40 },
    { from: 'outdoors', to: 'indoors', flowPerWidth: 40 },
    { from: 'indoors', flowPerWidth: 40 },
  ].map((ventilation) => sheetOf(aired(ventilation)));
  expect(sealed).toEqual(sheetOf(double({ thickness: 0.08 })));
  expect(exhaust.gValue).toBeLessThan(sealed.gValue);
  expectWithin(supply.gValue, back.gValue, 1e-9);
  expect(supply.gValue).toBeGreaterThan(sealed.gValue);
  expect(Math.max(exhaust.uValue, supply.uValue)).toBeLessThan(sealed.uValue);
  expect(back.uValue).toBeGreaterThan(sealed.uValue);
});

test.each(METHODS)('%s: a blind that stays open, one that is all holes and still air change nothing', (method) => {
  const bare = outputsOf(run(glazed(coated), method));
  const open = glazed({ ...coated, blind: venetian }, { blind: { closed: 0 } });
  expectSameOutputs(outputsOf(run(open, method)), bare, 1e-9);
  const holes = { ...roller('inside'), transmittance: 1, reflectance: 0, openness: 1 };
  expectSameOutputs(outputsOf(run(glazed({ ...coated, blind: holes }), method)), bare, 1e-9);
  const still = glazed(aired({ from: 'outdoors', openings: 0 }));
  expectSameOutputs(outputsOf(run(still, method)), outputsOf(run(glazed(double({ thickness: 0.08 })), method)), 1e-9);
});

test.each([
  ['a roller blind', roller('outside')],
  ['slats that raise the U-value', venetian],
])('%s, always closed, gives the window of its shaded values', (_, blind) => {
  const { wholeWindow, shaded } = sheetOf({ ...coated, blind }, { width: 3, height: 2 });
  const { shadedUValue: uValue, frameFraction } = wholeWindow;
  const [closed, plain] = [
    glazed({ ...coated, blind }, { blind: { closed: 1 } }),
    glazed({ uValue, gValue: shaded.gValue, frameFraction }),
  ];
  const weather = blind.slats ? constantWeather({ temperature: 0 }) : turin;
  for (const method of ['monthly', 'hourly']) {
    const [found, wanted] = [closed, plain].map((each) => run(each, method, weather));
    for (const service of ['heating', 'cooling']) expectWithin(found[service].annual, wanted[service].annual, 0.01);
  }
  const cold = constantWeather({ temperature: 0 });
  const [found, wanted] = [closed, plain].map((each) => julyLoad(run(each, 'heat-balance', cold)));
  expectWithin(found, wanted, 0.04 * wanted);
});

test.each([
  ['slats and a shutter', { ...coated, blind: venetian }, { blind: { closed: 0.7 }, shutter: { resistance: 0.2 } }],
  ['a ventilated gap', { ...aired({ from: 'outdoors', openings: 0.02 }), blind: roller('inside') }, {}],
])(
  'with %s the heat balance at the hourly settings is the hourly method, and its energy closes',
  (_, sample, window) => {
    const building = glazed(sample, window);
    for (const miss of Object.values(closureOf(building, turin))) expectWithin(miss, 0, 1e-5);
    expect(run(building, 'heat-balance').balance.residual).toBeLessThan(1e-9);
  },
);

test('an inner blind heats the air at once, and so raises the peak above that of its bare factor', () => {
  const sample = { uValue: 1.4, gValue: 0.6 };
  const blind = { ...roller('inside'), transmittance: 0, reflectance: 0.1 };
  const peak = (building) => {
    building.zones[0].control = 'air';
    return run(building, 'heat-balance').cooling.peak;
  };
  const { factor } = sheetOf({ ...sample, blind }).shaded;
  expect(peak(glazed({ ...sample, blind }))).toBeGreaterThan(1.1 * peak(glazed(sample, { blind: { factor } })));
});

test('black, level slats let by the share of the beam that the height of the sun leaves', () => {
  const level = { width: 0.08, pitch: 0.08, angle: 0 };
  const blind = { position: 'outside', distance: 0.1, transmittance: 0, reflectance: 0, slats: level };
  const { clear: shares } = resolve(glazed({ ...double(), blind }), turin, {}).zones[0].surfaces[1].blind.gains;
  // The sun is 20 degrees high, and 50 degrees to the side of the wall.
  const [altitude, aside] = [20, 50].map((degrees) => (degrees * Math.PI) / 180);
  const plane = { up: 0, incidence: Math.cos(altitude) * Math.cos(aside), direct: 300, irradiance: 400 };
  const beam = 1 - Math.tan(altitude) / Math.cos(aside);
  expectWithin(inThisLight(shares.value, plane, Math.sin(altitude)), 0.75 * beam + 0.25 * (Math.SQRT2 - 1), 0.002);
});

test('a pack takes the shaded g-value, and its reference building keeps its own glazing and shading', () => {
  const house = (blind, stated) => {
    const building = editable('italy-new');
    building.glazings.triple.blind = blind;
    for (const window of building.zones[0].elements.flatMap(({ windows = [] }) => windows)) window.blind = stated;
    return building;
  };
  const physical = house(roller('outside'), undefined);
  const { factor } = valuesOf(glazingSheet('triple', resolve(physical, undefined, {}))).shaded;
  const [found, wanted] = [physical, house(undefined, { factor })].map((each) => check(each));
  const solar = (result) => checkOf(result, 'summerSolarArea');
  expect(solar(found).value).toBeGreaterThan(0);
  expectWithin(solar(found).value, solar(wanted).value, 1e-12);
  expectSameOutputs(
    found.checks.map(({ limit }) => limit),
    wanted.checks.map(({ limit }) => limit),
    1e-9,
  );
});

test.each([
  [{ ...coated, blind: roller('inside') }, { blind: { factor: 0.5 } }, 'factor is calculated'],
  [coated, { blind: { closed: 1 } }, 'This is missing'],
  [coated, { blind: { factor: undefined } }, 'This is missing'],
  [coated, { blind: { factor: 30 } }, '30'],
  [coated, { blind: { facter: 0.3 } }, 'key'],
  [{ uValue: 2, gValue: 0.6, blind: venetian }, {}, 'no such gap'],
  [{ ...coated, blind: { ...venetian, slats: { ...slats, width: 0.05 } } }, {}, 'reach into the glass'],
  [{ ...coated, blind: { ...roller('inside'), openness: 0.3 } }, {}, 'includes the holes'],
  [{ ...coated, blind: { ...roller('inside'), reflectance: 0.9 } }, {}, 'more than all the light'],
  [aired({ from: 'outdoors', to: 'indoors', openings: 0.1 }), {}, 'pressures'],
  [double({ gas: 'argon', ventilation: { from: 'indoors', height: 1, openings: 0.1 } }), {}, 'holds air'],
  [double({ ventilation: { from: 'indoors', height: 1, flowPerWidth: 900 } }), {}, 'surface films'],
])('what cannot be is refused: %#', (sample, window, cause) => {
  expect(problemsOf(() => run(glazed(sample, window), 'monthly')).map((each) => each.cause)).toEqual([
    expect.stringContaining(cause),
  ]);
});

test('doubts are raised where the model is weak', () => {
  const codes = (sample) => codesOf(validate(glazed(sample)));
  expect(codes({ uValue: 2, gValue: 0.6, blind: roller('inside') })).toContain('blind-on-equivalent-panes');
  expect(codes({ ...coated, blind: { ...venetian, position: 'inside', distance: 0.012 } })).toContain(
    'blind-model-uncertain',
  );
  expect(codes(aired({ from: 'outdoors', to: 'indoors', flowPerWidth: 700 }))).toEqual(
    expect.arrayContaining(['unusual-gap-flow', 'gap-air-not-ventilation']),
  );
});

test('any value in any field gives a finite sheet or an input error', () => {
  const samples = [
    { ...aired({ from: 'indoors', openings: 0.02 }), blind: { ...venetian, distance: 0.03 } },
    {
      uValue: 2,
      gValue: 0.6,
      blind: { ...roller('outside'), openness: 0.1, ventilation: { height: 2, flowPerWidth: 30 } },
    },
  ];
  const values = [undefined, null, '', 'junk', -90, -1, 0, 1e-300, 0.001, 0.01, 0.95, 1, 5.8, 30, 90, 1e300];
  for (const [sample, pick, value] of fc.sample(
    fc.tuple(fc.constantFrom(...samples), fc.nat(), fc.constantFrom(...values)),
    { seed: 9, numRuns: 100 },
  )) {
    const [copy, paths] = [structuredClone(sample), leavesOf(sample)];
    const path = paths[pick % paths.length];
    path.slice(0, -1).reduce((node, key) => node[key], copy)[path.at(-1)] = value;
    try {
      expect(numbersIn(sheetOf(copy)).every(Number.isFinite), `${path} ${value}`).toBe(true);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
});

test('the report lists the blind, and has the sheet', async () => {
  const options = { rules, format: 'html', causes: false, date: '2027-01-01' };
  const page = new TextDecoder().decode((await report(glazed({ ...coated, blind: venetian }), turin, options)).bytes);
  for (const text of ['venetian blind with slats 0.016 m wide', 'glazing sheets', 'by EN 673'])
    expect(page).toContain(text);
});

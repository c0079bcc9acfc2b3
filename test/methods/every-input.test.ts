import { expect, test } from 'vitest';
import { calculate, check, generateWeather, report } from '../../src/index.js';
import { formatPath } from '../../src/input/path.js';
import { buildingJsonSchema } from '../../src/model/schema/building.js';
import { SWITCHES } from '../../src/rules/switches.js';
import { editable, leavesOf, METHODS, numbersIn, outputsOf, packWith, turin } from '../support/buildings.js';
import { complete } from '../support/complete.js';

const OTHER_WORDS = {
  external: 'internal',
  air: 'operative',
  I: 'E',
  III: 'II',
  light: 'heavy',
  daily: 18,
  weekly: 150,
  seasonal: 0.2,
  hum: 1,
  present: 1,
  layered: 'resistive',
  resistive: 'layered',
  transmitting: 'layered',
  framed: 'layered',
  roofing: 'layered',
  brick: 'wool',
  wool: 'brick',
  timber: 'brick',
  softwood: 'hardwood',
  glass: 'other',
  double: 'triple',
  argon: 'krypton',
  paned: 'parts',
  inside: 'outside',
  indoors: 'outdoors',
  outdoors: 'indoors',
  gaps: 'circulation',
  fiveNodes: 'fourier',
  angular: 'constant',
  vapourPressure: 'fixed',
  iso52016: 'uniTs11300',
  tuesday: 'saturday',
  vertical: 'horizontal',
  exposed: 'sheltered',
  office: 'dwelling',
  porch: 'cellar',
  study: 'porch',
};
const WHOLE_NUMBERS = ['count', 'multiplier', 'sashes', 'paneCount', 'behindPane'];

function changed(path) {
  const copy = structuredClone(complete);
  const parent = path.slice(0, -1).reduce((node, key) => node[key], copy);
  const [key, value] = [path.at(-1), parent[path.at(-1)]];
  if (value === 'outside') Object.assign(parent, { windows: [], doors: [], shading: undefined });
  const other = (old) => {
    if (typeof old === 'boolean') return !old;
    if (typeof old === 'number') return WHOLE_NUMBERS.includes(key) ? old + 1 : (key === 'tilt' ? 0.95 : 0.9) * old;
    if (/^\d\d-\d\d$/.test(old)) return `${old.slice(0, 3)}${Number(old.slice(3)) + 10}`;
    return old === 'outside' ? 'adiabatic' : (OTHER_WORDS[old] ?? 'stone');
  };
  parent[key] = Array.isArray(value) ? value.map(other) : other(value);
  return copy;
}

/** These choose among sets of other keys, and so cannot change alone. Other tests compare their kinds. */
const isSelector = (path) => ['format', 'kind', 'shape', 'irradiationUnit'].includes(path.at(-1));

/** The first place at which each field of the schema is stated. */
const fields = [
  ...new Map(
    leavesOf(complete)
      .filter((path) => !isSelector(path))
      .map((path) => [formatPath(path), path])
      .toReversed()
      .map((field) => [
        field[0].replace(/\[\d+\]/g, '').replace(/^(materials|constructions|glazings|schedules)\.\w+/, '$1'),
        field,
      ]),
  ).values(),
].toReversed();
const isLabel = (path) => ['name', 'source', 'dimensions'].includes(path.at(-1));

test('the building states every field of the schema that is not tested apart below', () => {
  const keysOf = (schema) =>
    schema && typeof schema === 'object'
      ? [...Object.keys(schema.properties ?? {}), ...Object.values(schema).flatMap(keysOf)]
      : [];
  const stated = new Set(leavesOf(complete).flat());
  // The heat balance's own tests turn each of these.
  const switches = new Set(['switches', ...SWITCHES]);
  // test/systems/every-input.test.ts does the same for the systems and the hot water.
  const schema = buildingJsonSchema();
  delete schema.properties.systems;
  delete schema.properties.tables;
  delete schema.properties.zones.items.properties.hotWater;
  // And test/certificate for what only the rules read.
  for (const key of ['units', 'certificate', 'improvements', 'economics']) delete schema.properties[key];
  for (const key of ['bedrooms', 'junction', 'retained', 'insulatedInside', 'partyWall', 'airPermeability'])
    stated.add(key);
  // And test/sheets for what only condensation reads.
  delete schema.properties.condensation;
  for (const key of ['vapourResistanceFactor', 'equivalentAirThickness']) stated.add(key);
  // It changes no figure; test/model/assumed.test.ts has its notice.
  stated.add('assumed');
  // It applies to a weather file, as test/climate/timing.test.ts has it.
  stated.add('timeShift');
  const missing = [...new Set(keysOf(schema))].filter((key) => !stated.has(key) && !switches.has(key));
  // `$schema` is for editors, `rules` is tested with the packs, and `file` with the command line.
  const inLoadsTests = [
    'design',
    'heatingTemperature',
    'coolingTemperature',
    'coolingRange',
    'coolingVapourPressure',
    'recoveryHours',
    'proportionalBand',
    'radiators',
    'ratedOutput',
    'exponent',
    'flowTemperature',
    'temperatureDrop',
  ];
  expect(missing.sort()).toEqual(['$schema', 'file', 'internalHeatCapacity', 'place', 'rules', ...inLoadsTests].sort());
});

// Coarse settings, since only whether an output moves is asked.
const rules = packWith({ stepsPerHour: 1, cellDiffusionTime: 86400, warmUpDays: 0 });
const ownWeather = generateWeather(complete.site.climate.monthly);
const baseline = Object.fromEntries(
  METHODS.map((method) => [method, calculate(complete, ownWeather, { method, rules, ledger: true })]),
);

test.each(fields.filter(([, path]) => !isLabel(path)))('%s moves some output', (id, path) => {
  const description = changed(path);
  if (path[0] === 'limits' || path.at(-1) === 'grossVolume') {
    expect(numbersIn(check(description, ownWeather))).not.toEqual(numbersIn(check(complete, ownWeather)));
    return;
  }
  if (id === 'site.climate.monthly.altitude') {
    // It is the default of the site's own altitude.
    const [before, after] = [complete, description].map(({ site }) =>
      calculate({ ...complete, site: { climate: site.climate } }),
    );
    expect(after.heating.annual).not.toBe(before.heating.annual);
    return;
  }
  const weather = path[1] === 'climate' ? undefined : ownWeather;
  const moved = METHODS.filter((method) => {
    const [before, after] = [baseline[method], calculate(description, weather, { method, rules })].map(outputsOf);
    return before.some((value, index) => Math.abs(value - after[index]) > 1e-7);
  });
  expect(moved).not.toEqual([]);

  // An input moves exactly those methods that have it in their ledger, and the others say that they do not use it.
  const tracing = METHODS.filter((method) =>
    baseline[method].ledger.some((entry) => entry.id === id && entry.kind === 'input'),
  );
  if (tracing.length === 0) return;
  expect(moved).toEqual(tracing);
  for (const method of METHODS.filter((each) => !tracing.includes(each))) {
    expect(baseline[method].notices.find(({ code }) => code === 'unused-input').message).toContain(
      `the ${path.at(-1)}`,
    );
  }
});

test('each label shows in the report', async () => {
  const page = async (description) =>
    new TextDecoder().decode(
      (await report(description, undefined, { rules, format: 'html', causes: false, date: '2027-01-01' })).bytes,
    );
  const original = await page(complete);
  // Other zones refer to a zone by its name.
  for (const [id, path] of fields.filter(([label, each]) => isLabel(each) && label !== 'zones[0].name'))
    expect(await page(changed(path)), id).not.toBe(original);
});

test('internalHeatCapacity moves the monthly method, and the others say that they do not use it', () => {
  const results = (method) =>
    ['light', 110000 * 48, 'heavy'].map((internalHeatCapacity) => {
      const description = editable('iso-600');
      Object.assign(description.zones[0], { internalHeatCapacity });
      return calculate(description, turin, { method });
    });
  const [byClass, byValue, heavy] = results('monthly').map((result) => result.heating.annual);
  expect(byClass).toBe(byValue);
  expect(heavy).toBeLessThan(byClass);
  for (const { notices } of results('hourly')) expect(notices.at(-1).message).toContain('internalHeatCapacity');
});

test('place chooses the weather', () => {
  const [rome, helsinki] = ['rome', 'helsinki'].map((place) =>
    calculate({ ...complete, site: { climate: { place } } }),
  );
  expect(helsinki.heating.annual).toBeGreaterThan(2 * rome.heating.annual);
});

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { InputError, importModel, parseBuilding, validate } from '../../src/index.js';
import { Figure } from '../../src/ledger/figure.js';
import { resolve } from '../../src/model/resolve/building.js';
import { buildingJsonSchema } from '../../src/model/schema/building.js';
import { LANGUAGES } from '../../src/record/options.js';
import { Language } from '../../src/report/language.js';
import { TRANSLATIONS } from '../../src/report/translations.js';
import { UNITS } from '../../src/workbench/units.js';
import { fixture, fixtureNames, fixtureText, problemsOf, turin } from '../support/buildings.js';
import { complete } from '../support/complete.js';
import { valuesIn, workbenchTexts } from '../support/english.js';
import { ASSEMBLED } from './assembled.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const wordsOf = (name) => JSON.parse(read(`templates/workbench/${name}.json`));

const formsOf = (schema) => [schema, ...(schema.anyOf ?? schema.oneOf ?? []).flatMap(formsOf)];
const membersOf = (form) => [form.items, form.additionalProperties].filter((each) => typeof each === 'object');
/** Each form that a field, or a member of its lists and records, can take. */
const allFormsOf = (schema) => formsOf(schema).flatMap((form) => [form, ...membersOf(form).flatMap(allFormsOf)]);
const fieldsOf = (schema, parent) =>
  allFormsOf(schema)
    .flatMap((form) => Object.entries(form.properties ?? {}))
    .flatMap(([key, field]) => [{ parent, key, forms: allFormsOf(field) }, ...fieldsOf(field, key)]);

const fields = fieldsOf(buildingJsonSchema(), '');
const lookups = (isWanted) =>
  fields.filter(({ forms }) => forms.some(isWanted)).map(({ parent, key }) => [parent, key]);
const holdsItems = ({ items, additionalProperties }) =>
  typeof additionalProperties === 'object' || (items && formsOf(items).some(({ type }) => type === 'object'));
const choices = fields
  .filter(({ key }) => key !== 'assumed')
  .flatMap(({ key, forms }) => forms.flatMap((form) => form.enum ?? [form.const]).map((value) => [key, value]))
  .filter(([, value]) => typeof value === 'string');

const entryFor = (table, [parent, key]) => [`${parent}.${key}`, key].find((each) => table[each]);

function expectExactly(table, wanted) {
  const missing = wanted.filter((lookup) => !entryFor(table, lookup)).map((lookup) => lookup.join('.'));
  const used = new Set(wanted.map((lookup) => entryFor(table, lookup)));
  const stale = Object.keys(table).filter((key) => !used.has(key));
  expect({ missing: [...new Set(missing)], stale }).toEqual({ missing: [], stale: [] });
}

describe.each(LANGUAGES)('the fields in %s', (code) => {
  const words = wordsOf(`fields.${code}`);

  test.each([
    ['labels', lookups(() => true)],
    ['choices', choices],
    ['items', lookups(holdsItems)],
  ])('have all their %s and no others, under the keys of the English', (part, wanted) => {
    expectExactly(words[part], wanted);
    expect(Object.keys(words[part])).toEqual(Object.keys(wordsOf('fields.en')[part]));
  });
});

/** A resolved building has cycles, so it is walked as a growing set. */
function figuresIn(root) {
  const nodes = new Set([root]);
  for (const node of nodes) {
    const children = node instanceof Figure ? node.inputs : Object.values(node);
    for (const child of children)
      if (child && typeof child === 'object' && !ArrayBuffer.isView(child)) nodes.add(child);
  }
  return [...nodes].filter((node) => node instanceof Figure);
}

describe('units', () => {
  const numeric = lookups(({ type }) => [type].flat().some((each) => ['number', 'integer'].includes(each)));

  test('are given for each field that can hold numbers, and no other', () => expectExactly(UNITS, numeric));

  test('are those of the inputs in the ledger', () => {
    const buildings = [
      resolve(complete, undefined, {}),
      ...fixtureNames.map((name) => resolve(fixture(name), turin, {})),
    ];
    const inputs = figuresIn(buildings).filter(
      // A schedule's values and a fact take the unit of their use.
      ({ origin, value }) =>
        origin.kind === 'input' &&
        [value].flat().some((each) => typeof each === 'number') &&
        !['schedules', 'certificate'].includes(origin.path[0]),
    );
    const compared = inputs.map(({ origin, unit }) => {
      const lookup = ['', ...origin.path].filter((step) => typeof step === 'string').slice(-2);
      return { key: entryFor(UNITS, lookup) ?? lookup.join('.'), unit };
    });
    expect(compared.filter(({ key, unit }) => UNITS[key] !== unit)).toEqual([]);
    expect(new Set(compared.map(({ key }) => key)).size).toBeGreaterThan(90);
  });
});

const house = fixtureText('house');
const MISTAKES = [
  ['zone: garage', 'zone: garaje'],
  ['zone: loft', 'zone: first floor'],
  ['zone: loft', 'zone: loft, unheated: { temperatureFactor: 1 }'],
  ['kind: slab, exposedPerimeter: 36', 'kind: slab'],
  ['kind: slab', 'kind: slab, depth: 2'],
  ['area: 80\n        tilt: 180', 'area: 80\n        tilt: 0'],
  ['library: screed', 'library: scred'],
  ['density: 850, ', ''],
  ['material: spruce, fraction', 'material: spruse, fraction'],
  ['material: spruce, fraction', 'material: cork, fraction'],
  ['airGap: 0.025', 'airGap: 25'],
  ['airGap: 0.025', 'airGap: 0.025, thickness: 1'],
  ['airGap: 0.025', 'airGap: 2.5 cm'],
  ['airGap: 0.025', 'airGpa: 0.025'],
  ['spacerPsi: 0.05', 'frameFraction: 0.2'],
  ['sashes: 2', 'sashes: 40'],
  ['sashes: 2', 'sashes: 1.5'],
  ['width: 1.8, height: 1.4', 'area: 2'],
  ['power: 170', `power: [${Array(8760).fill(1)}]`],
  ['infiltration: { airChanges: 3 }', 'ventilation: [{ flowRate: 35 }]'],
  ['infiltration: { airChanges: 3 }', 'ventilation: none'],
  ['infiltration: { airChanges: 3 }', 'infiltration: {}'],
  ['rules: iso', 'options: { diffuseShading: yes }'],
  ['rules: iso', 'rules: iso\nrules: it'],
  ['rules: iso', 'rules: [iso'],
  ['rules: iso', 'rules: "iso'],
  ['rules: iso', 'rules: iso\n\tname: x'],
  ['rules: iso', 'rules: iso\n  name: x'],
  ['rules: iso', 'rules iso'],
  ['from: 03-25', 'from: 25-03'],
  ['    weekend: [0,', '    sunday: [0,'],
  ['heating: [17, ', 'heating: ['],
  ['heating: [17, ', 'heating: [40, '],
  ['factor: 0.3 }', 'factor: 0.3, closed: heating }'],
];
const JUNK = ['', '-1', '99999999999', 'qqq', '[]', '{}', '"', '[', '1,5', '*a', 'true', '12 m'];

/** Refusals of a file in which each key and each value in turn, once for each key, is replaced with junk. */
function problemsOfJunk(name) {
  const text = fixtureText(name).replace(/#.*/g, '');
  const pairs = new Map([...text.matchAll(/(\w+): [\w.-]+/g)].map((match) => [match[1], match]));
  return [...pairs].flatMap(([key, { 0: pair, index }], turn) => {
    const junk = [0, 5].map((offset) => `${key}: ${JUNK[(turn + offset) % JUNK.length]}`);
    return [...junk, turn % 2 ? '' : `x${pair}`].flatMap((replacement) => {
      try {
        parseBuilding(text.slice(0, index) + replacement + text.slice(index + pair.length));
        return [];
      } catch (error) {
        if (error instanceof InputError) return error.problems;
        throw error;
      }
    });
  });
}

const english = new Map([...workbenchTexts(), ...ASSEMBLED.map((text) => [text, 'test/workbench/assembled.ts'])]);
const problems = [
  ...MISTAKES.flatMap(([before, after]) => problemsOf(() => validate(parseBuilding(house.replace(before, after))))),
  ...['house', 'italy-new'].flatMap(problemsOfJunk),
];

describe.each(LANGUAGES.filter((code) => code !== 'en'))('the catalogue in %s', (code) => {
  const catalogue = wordsOf(`catalogue.${code}`);
  const ofReports = TRANSLATIONS[code].catalogue.texts;
  const language = new Language(
    TRANSLATIONS[code],
    Object.entries(catalogue).map(([en, text]) => ({ en, [code]: text })),
  );
  const untranslated = (texts) => [...new Set(texts)].filter((text) => language.translate(text) === text);

  test("has every text that the report's has not", () => {
    const missing = [...english]
      .filter(([text]) => !catalogue[text] && !ofReports[text])
      .map(([text, file]) => `${file}  ${JSON.stringify(text)}`);
    expect(missing.length, `Add to templates/workbench/catalogue.${code}.json:\n${missing.join('\n')}\n`).toBe(0);
  });

  test("has no text that the source has lost, or that the report's has", () => {
    expect(Object.keys(catalogue).filter((text) => !english.has(text) || ofReports[text])).toEqual([]);
  });

  test('keeps the values of each text', () => {
    const differs = ([text, translation]) => `${valuesIn(text)}` !== `${valuesIn(translation)}`;
    expect(Object.entries(catalogue).filter(differs)).toEqual([]);
  });

  test('finds every template again from the text that it makes', () => {
    const filled = (text) => text.replace(/\{=?(\d+)\}/g, '"the $1, and wall."');
    const isLost = ([text, translation]) => language.translate(filled(text)) !== filled(translation);
    expect(Object.entries(catalogue).filter(isLost)).toEqual([]);
  });

  test('translates the causes and remedies of broken files', () => {
    const texts = problems.flatMap(({ cause, remedy }) => [cause, remedy]);
    expect(new Set(texts).size).toBeGreaterThan(200);
    expect(untranslated(texts)).toEqual([]);
  });

  test('leaves what the user must type as it is', () => {
    expect(language.translate('Use one of: area, floor, wall.')).toMatch(/^Us\w+ uno \w+: area, floor, wall\.$/);
    expect(language.translate('It has uValue and panes together.')).toMatch(/ uValue [ey] panes\.$/);
    expect(language.translate('It must be at least 0.0001. Net floor area, m2.')).toMatch(/ 0\.0001\. Superficie/);
  });

  test.each(['cabin.xml', 'studio.idf', 'studio.epJSON'])('translates the notices of importing %s', async (file) => {
    const { notices } = await importModel(read(`fixtures/models/${file}`));
    expect(untranslated(notices.map(({ message }) => message))).toEqual([]);
  });
});

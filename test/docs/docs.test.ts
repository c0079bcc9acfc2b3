// The generated parts of the manual must match the product. `npm run docs` rewrites them.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import Ajv from 'ajv';
import { beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { findWeather } from '../../src/cli/commands/verify-data.js';
import { calculate, compare, network, parseBuilding, parseRules, starterFiles, verify } from '../../src/index.js';
import { buildingJsonSchema } from '../../src/model/schema/building.js';
import { LIBRARY } from '../../src/rules/library.js';
import { readStudy } from '../../src/study/file.js';
import { departure, departureText, figureText, furthestText } from '../../src/verify/verification.js';
import { fixture, fixtureNames, fixtureText, METHODS, turin } from '../support/buildings.js';
import { describeWithData, referencePath } from '../support/reference.js';

const pathOf = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));
const textOf = (name) => readFileSync(pathOf(name), 'utf8');
const pages = [
  'README.md',
  ...readdirSync(pathOf('docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

/** Expects the table that follows each marker in a page. */
async function expectTables(page, tables) {
  let text = textOf(page);
  for (const [marker, [header, ...rows]] of Object.entries(tables)) {
    const table = [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |\n`).join('');
    const place = new RegExp(`(<!-- generated: ${marker} -->\n)(\\|.*\n)*`);
    expect(text).toMatch(place);
    text = text.replace(place, (_, start) => start + table);
  }
  await expect(text).toMatchFileSnapshot(pathOf(page));
}

function fieldRows(schema, path) {
  const inner = [
    ...Object.entries(schema.properties ?? {}).flatMap(([key, field]) => {
      const name = path ? `${path}.${key}` : key;
      const options = field.anyOf ?? [field];
      const number = options.find(
        (option) => ['number', 'integer'].includes(option.type) && option.minimum !== undefined,
      );
      const range = number
        ? [`${number.minimum} ${number.maximum === undefined ? 'or more' : `to ${number.maximum}`}`]
        : [];
      const words = options.flatMap((option) => option.enum ?? []);
      const required = schema.required?.includes(key) ? 'yes' : '';
      return [[`\`${name}\``, required, field.description, [...range, ...words].join(', ')], ...fieldRows(field, name)];
    }),
    ...(schema.anyOf ?? []).flatMap((option) => fieldRows(option, path)),
  ];
  if (schema.items) return fieldRows(schema.items, `${path}[]`);
  return schema.additionalProperties ? fieldRows(schema.additionalProperties, `${path}.NAME`) : inner;
}

test('the published JSON Schema is current', async () => {
  await expect(starterFiles()['building.schema.json']).toMatchFileSnapshot(pathOf('docs/building.schema.json'));
});

test('a standard validator accepts every fixture by that schema, and refuses mistakes', () => {
  const isValid = new Ajv().compile(buildingJsonSchema());
  for (const name of fixtureNames) {
    expect(isValid(parse(fixtureText(name), { merge: true })), name).toBe(true);
  }
  const starter = starterFiles()['building.yaml'];
  expect(isValid(parse(starter))).toBe(true);
  for (const mistake of [
    ['volume:', 'volum:'],
    ['area: 4.2', 'area: -4.2'],
    ['resistance: 4.2', 'resistance: 4.2, uValue: 1'],
  ]) {
    expect(isValid(parse(starter.replace(...mistake)))).toBe(false);
  }
});

test('the list of fields is current', async () => {
  await expectTables('docs/building-fields.md', {
    fields: [['Field', 'Required', 'Meaning', 'Values'], ...fieldRows(buildingJsonSchema(), '')],
  });
});

test("the house's figures are current", async () => {
  const rows = METHODS.map((method) => {
    const { heating, cooling } = calculate(fixture('house'), turin, { method });
    return [
      method,
      ...[heating.annual, cooling.annual, heating.peak, cooling.peak].map((value) => value?.toFixed(0) ?? '-'),
    ];
  });
  await expectTables('README.md', {
    house: [['Method', 'Heating, kWh', 'Cooling, kWh', 'Heating peak, W', 'Cooling peak, W'], ...rows],
  });
});

test('the library is listed as it stands', async () => {
  const rows = (shelf) =>
    Object.entries(shelf).map(([name, { description, value, source }]) => [
      `\`${name}\``,
      description,
      ...Object.values(value),
      source,
    ]);
  await expectTables('docs/fabric.md', {
    materials: [['Material', 'What', 'W/(m K)', 'kg/m3', 'J/(kg K)', 'Source'], ...rows(LIBRARY.materials)],
    glass: [['Glass', 'What', 'U-value', 'g-value', 'Panes', 'Source'], ...rows(LIBRARY.glass)],
  });
});

function fixtureRows() {
  return fixtureNames.flatMap((name) => {
    const building = fixture(name);
    const { methods } = compare(building, building.site?.climate ? undefined : turin, { causes: false });
    const cells = ['heating', 'cooling'].map((service) => {
      const needs = METHODS.map((method) => methods[method][service].annualPerArea);
      return needs
        .map((need) => (Math.abs(need / needs[1] - 1) > 0.25 ? `**${need.toFixed(1)}**` : need.toFixed(1)))
        .join(' / ');
    });
    return methods.hourly.heating.annual > 0 ? [[`[${name}](../fixtures/buildings/${name}.yaml)`, ...cells]] : [];
  });
}

function romeRows() {
  const result = calculate(fixture('rome-ground-storey'), undefined, { method: 'monthly' });
  return Object.entries({ heating: 4552.5, cooling: 4138.4 }).map(([service, printed]) => {
    const { annual } = result[service];
    return [service, annual.toFixed(1), printed, `${(100 * (annual / printed - 1)).toFixed(2)} %`];
  });
}

// The full verification is slow, so its scores are checked here, where the manual needs it anyway.
describeWithData('the full verification', () => {
  const verification = { suites: [], comparisons: [], missingFiles: [] };
  beforeAll(async () => {
    Object.assign(verification, await verify({ weatherFiles: (await findWeather(referencePath('.'))).files }));
  }, 300_000);
  const group = (id) => [...verification.suites, ...verification.comparisons].find((each) => each.id === id);

  test('passes every suite, with all 40 limits and nothing skipped', () => {
    expect(verification.suites.filter(({ passed, failed, skipped }) => !passed || failed || skipped)).toEqual([]);
    expect(verification.missingFiles).toEqual([]);
    expect(group('ashrae-140-acceptance').passed).toBe(40);
  });

  test("keeps the heat balance in or near the reference programs' range", () => {
    const [annual, peaks, free] = ['annual', 'peaks', 'free-float'].map((id) => group(`ashrae-140-${id}`));
    expect([annual, peaks, free].map(({ results }) => results.length)).toEqual([90, 90, 21]);
    expect(annual.inside).toBeGreaterThanOrEqual(83);
    expect(peaks.inside).toBeGreaterThanOrEqual(76);
    expect(free.inside).toBeGreaterThanOrEqual(20);
    expect([...annual.results, ...peaks.results].filter((load) => Math.abs(departure(load).size) > 5)).toEqual([]);
  });

  test('really halves the step', () => {
    expect(group('halved-step').results.filter(({ value }) => value === 0)).toEqual([]);
  });

  test('has its figures in the manual', async () => {
    const scores = (groups) =>
      groups.map((each) => {
        const inside = each.results.filter((result) => result.inside).length;
        return [each.title, `${inside} of ${each.results.length}`, furthestText(each)];
      });
    const label = ({ name, unit }) => `${name}, ${unit}`;
    const refined = group('conduction-refined').results;
    await expectTables('docs/validation.md', {
      suites: [['Check', 'Passed'], ...scores(verification.suites).map((row) => row.slice(0, 2))],
      comparisons: [['Comparison', 'Inside', 'Furthest outside'], ...scores(verification.comparisons)],
      conduction: [
        ['Quantity', 'Exact', 'Error at the defaults', 'Error when refined'],
        ...group('conduction-default').results.map((each, index) => [
          label(each),
          each.expected,
          ...[each, refined[index]].map(departureText),
        ]),
      ],
      printed: [
        ['Case and quantity', 'Heatledger', 'Printed', 'Difference'],
        ...group('iso-52016-printed').results.map((each) => [
          label(each),
          figureText(Number(each.value.toFixed(each.unit === 'C' ? 1 : 0))),
          each.expected,
          departureText(each),
        ]),
      ],
      rome: [['Need, kWh', 'Heatledger', 'Report', 'Difference'], ...romeRows()],
      fixtures: [['Building', 'Heating', 'Cooling'], ...fixtureRows()],
    });
  });
});

test('the examples of files in the manual are valid', async () => {
  const examples = pages.flatMap((page) =>
    [...textOf(page).matchAll(/```yaml\n(format: 1\n.*?)```/gs)].map((match) => match[1]),
  );
  const nameIn = async (text) => {
    if (text.includes('measures:')) return readStudy(text).plan.name;
    const reader = text.includes('extends:') ? parseRules : text.includes('nodes:') ? network : parseBuilding;
    return (await reader(text)).name;
  };
  expect(await Promise.all(examples.map(nameIn))).toEqual(['Hut', 'Two nodes', 'Tropical sky', 'Retrofit options']);
});

test('every link in the manual leads to a file', () => {
  const links = pages.flatMap((page) =>
    [...textOf(page).matchAll(/\]\(([^)#:]+)[#)]/g)].map((match) => `${page.replace(/[^/]*$/, '')}${match[1]}`),
  );
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter((link) => !existsSync(pathOf(link)))).toEqual([]);
});

test('the manual names every export and every command', () => {
  const exported = ['src/index.ts', 'src/batch/index.ts'].flatMap((file) =>
    [...textOf(file).matchAll(/(\w+)(?=,| \})/g)].map((match) => match[1]),
  );
  const commands = [...textOf('src/cli/main.ts').matchAll(/^ {2}add(\w+),$/gm)].map((match) => match[1].toLowerCase());
  expect(Math.min(exported.length, commands.length)).toBeGreaterThan(15);
  const page = textOf('docs/commands.md');
  expect([...exported, ...commands].filter((name) => !new RegExp(`\`(await )?${name}[\`(]`).test(page))).toEqual([]);
});

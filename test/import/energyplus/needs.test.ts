import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readEpJson, readIdf } from '../../../src/import/energyplus/index.js';
import { areaOf } from '../../../src/import/geometry.js';
import { calculate, InputError, importModel, parseBuilding } from '../../../src/index.js';
import { decodeText } from '../../../src/input/text.js';
import { expectWithin, METHODS, turin } from '../../support/buildings.js';
import { rounded, studioText } from '../../support/energyplus.js';
import { describeWithData, referenceData, referencePath } from '../../support/reference.js';

const buildingOf = async (source) => parseBuilding((await importModel(source, { climate: { place: 'turin' } })).text);
function needsOf(building, method) {
  const { heating, cooling } = calculate(building, turin, { method });
  return [heating.annual, cooling.annual];
}

test.each(METHODS)('the studio has the same needs from IDF, epJSON and a building file: %s', async (method) => {
  const written = needsOf(parseBuilding(studioText('yaml')), method);
  for (const extension of ['idf', 'epJSON']) {
    const needs = needsOf(await buildingOf(studioText(extension)), method);
    for (const [index, need] of needs.entries()) expectWithin(need / written[index], 1, 1e-6, extension);
  }
});

const JUNK = [
  '',
  '0',
  '-1',
  '1e308',
  '1e-300',
  '9e5',
  'NaN',
  'autocalculate',
  'Room',
  'South',
  '__proto__',
  '[]',
  'null',
];

function mutated(text, random) {
  const pick = (list) => list[random(list.length)];
  const lines = text.split('\n');
  const line = random(lines.length);
  const kind = random(10);
  if (kind === 0) return text.slice(0, random(text.length));
  if (kind === 1) return lines.toSpliced(line, 1).join('\n');
  if (kind === 2) return lines.toSpliced(line, 0, lines[line]).join('\n');
  const { 0: word, index } = pick([...text.matchAll(kind < 5 ? /[A-Za-z][\w:/]*/g : /(?<= |,)[\d.]+/g)]);
  return text.slice(0, index) + pick(JUNK) + text.slice(index + word.length);
}

test.each(['idf', 'epJSON'])(
  'a damaged %s gives finite needs or a refusal',
  { timeout: 120_000 },
  async (extension) => {
    let state = 7;
    const random = (count) => {
      state = (state * 48_271) % 2_147_483_647;
      return state % count;
    };
    let calculated = 0;
    for (let run = 0; run < 250; run++) {
      const text = mutated(studioText(extension), random);
      const imported = await importModel(text).catch((error) => {
        if (!(error instanceof InputError)) throw new Error(`Run ${run} crashed on:\n${text}`, { cause: error });
      });
      if (!imported) continue;
      expect(needsOf(parseBuilding(imported.text), 'monthly').every(Number.isFinite), text).toBe(true);
      calculated++;
    }
    expect(calculated).toBeGreaterThan(25);
  },
);

describeWithData('models by others', () => {
  const bytesOf = (name) => readFileSync(referencePath(`import/energyplus/${name}`));
  const FIGURES = `spaces floorArea floorAreaPartOfTotal volume exteriorWallGross exteriorWallNet roofGross groundFloor
    groundWall groundCeiling exposedFloor window skylight exteriorDoor ofWhichGlassDoor`.split(/\s+/);

  test.each([
    '1ZoneEvapCooler-v24.2.idf',
    '5ZoneAirCooled.idf',
    '5ZoneAutoDXVAV.epJSON',
    'BestestEx.idf',
    'SmallOffice.idf',
    'Warehouse-901-2019.epJSON',
  ])('%s has the figures that were computed apart from the importer, and a heating need', async (name) => {
    const all = referenceData('import/expected.json');
    const expected = (all.files ?? all)[`energyplus/${name}`];
    const imported = await importModel(bytesOf(name), { climate: { place: 'turin' } });
    const agree = (actual, wanted, what) => expectWithin(actual, wanted, Math.max(0.01, wanted / 1000), what);
    for (const key of FIGURES) agree(imported[key], expected[key], key);
    for (const side of 'NESW') agree(imported.windowByModelAxis[side], expected.windowByModelAxis[side], side);
    expect(imported.rotation).toBe(expected.northAxis);
    expect(needsOf(parseBuilding(imported.text), 'monthly')[0]).toBeGreaterThan(0);
  });

  test('the two five-zone models have the same geometry', () => {
    const geometryOf = (read, name) => {
      const { surfaces, shades } = read(decodeText(bytesOf(name), name).text);
      const shapes = surfaces.map(({ id, kind, space, beyond, polygon, openings }) => {
        const areas = openings.map((opening) => areaOf(opening.polygon)).sort();
        return [id, rounded({ kind, space, beyond, polygon, areas })];
      });
      return [Object.fromEntries(shapes), rounded(shades).sort()];
    };
    expect(geometryOf(readEpJson, '5ZoneAutoDXVAV.epJSON')).toEqual(geometryOf(readIdf, '5ZoneAirCooled.idf'));
  });
});

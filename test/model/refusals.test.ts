import { expect, test } from 'vitest';
import { parseBuilding, validate } from '../../src/index.js';
import { fixtureText, problemsOf } from '../support/buildings.js';

const house = fixtureText('house');
const SLAB = 'kind: slab, exposedPerimeter: 36, wallThickness: 0.4';
const EDGE = `${SLAB}, edgeInsulation: [{ direction: vertical, thickness: 0.1`;

test.each([
  ['a misspelt zone', 'zone: garage', 'zone: garaje', 'no zone "garaje"', 'Did you mean "garage"?'],
  ['a partition to its own zone', 'zone: loft', 'zone: first floor', 'the zone itself', 'internalMass'],
  ['two boundaries', 'zone: loft', 'zone: loft, unheated: { temperatureFactor: 1 }', 'together', 'exactly one'],
  ['ground without a perimeter', SLAB, 'kind: slab', 'the kind slab needs it', 'Add'],
  ['a key of another kind of ground', SLAB, `${SLAB}, depth: 2`, 'does not apply to the kind slab', 'Remove'],
  ['a slab that looks up', 'area: 80\n        tilt: 180', 'area: 80\n        tilt: 0', 'is for a floor', '180'],
  [
    'edge insulation that conducts',
    SLAB,
    `${EDGE}, extent: 1, resistance: 0.03 }]`,
    'no better than the soil',
    'Check',
  ],
  ['a library entry that is not there', 'library: screed', 'library: scred', 'not allowed', '"screed"'],
  ['half a material', 'density: 850, ', '', 'not from the library', 'Add'],
  ['a dangling bridge', 'material: spruce, fraction', 'material: spruse, fraction', 'no "spruse"', '"spruce"'],
  ['an air gap in millimetres', 'airGap: 0.025', 'airGap: 25', 'out of range', '0.025 for 25 mm'],
  [
    'a ventilated gap indoors',
    'construction: loft floor',
    'construction: vented',
    'does not face outside',
    'without openings',
  ],
  [
    'a thickness for an air gap',
    'airGap: 0.025',
    'airGap: 0.025, thickness: 1',
    'does not apply to an air gap',
    'Remove',
  ],
  ['a frame fraction with a frame', 'spacerPsi: 0.05', 'frameFraction: 0.2', 'given by its glass', 'Remove'],
  ['a frame that fills its window', 'sashes: 2', 'sashes: 40', 'no room for glass', 'sashes'],
  ['glass without a size', 'double low-e, area: 2.5', 'garden door, area: 2.5', "window's shape", 'width and height'],
  ['a size in two ways', 'double low-e, area: 2.5', 'double low-e, area: 2.5, width: 1', 'two ways', 'or else'],
  ['a reveal without a size', 'width: 1.8, height: 1.4', 'area: 2', 'size of the surface', 'width and height'],
  [
    'factors with geometry',
    'reveal: 0.2',
    `reveal: 0.2, monthlyFactors: [${Array(12).fill(1)}]`,
    'already',
    'or the geometry',
  ],
  ['an obstacle of no width', 'to: 285', 'to: 235', 'starts where it ends', '0 and 360'],
  ['doors larger than their wall', 'uValue: 3, area: 5.3', 'uValue: 3, area: 53', 'cover 53 m2', 'gross area'],
  ['a door above its films', 'uValue: 3, area', 'uValue: 6, area', 'surface films', 'at most 5.79'],
  ['a partition above its films', 'construction: upper floor', 'construction: tin', 'surface films', 'lower'],
  [
    'a count for a linear bridge',
    'length: 12.8',
    'length: 12.8, count: 2',
    'does not apply to a linear bridge',
    'Remove',
  ],
  ['a flow in m3/h', 'infiltration: { airChanges: 3 }', 'ventilation: [{ flowRate: 150 }]', 'times an hour', '3600'],
  [
    'air that nothing replaces',
    'infiltration: { airChanges: 3 }',
    'ventilation: [{ airChanges: 3, fromZone: garage }]',
    'but only',
    'replaces',
  ],
  ['recovery from a zone', 'airChanges: 0.4,', 'airChanges: 0.4, fromZone: garage,', 'together', 'only one'],
  ['humidity in per cent', 'moisture: 0.15', 'humidity: { maximum: 60 }', 'out of range', 'at most 1'],
  ['crossed humidities', 'moisture: 0.15', 'humidity: { minimum: 0.6, maximum: 0.4 }', 'above the maximum', 'Correct'],
  [
    'heating without a set-point',
    'heating: { setpoint: heating }',
    'heating: { maximumPower: 3000 }',
    'missing',
    'use',
  ],
  ['a bare zone as a boundary', '{ zone: loft }', 'loft', 'not allowed', '{ zone: "loft" }'],
  ['bare ground as a boundary', '{ zone: loft }', 'ground', 'not allowed', '{ ground: { kind'],
  ['a library material that is not defined', 'material: render', 'material: cork', 'no "cork"', '{ library: cork }'],
  ['a library glass as a glazing', 'glazing: garden door', 'glazing: triple', 'no "triple"', '{ library: triple }'],
  ['a year in place', 'power: 170', `power: [${Array(8760).fill(1)}]`, '8760 items', 'under schedules'],
  ['a flow in l/s', 'infiltration: { airChanges: 3 }', 'ventilation: [{ flowRate: 35 }]', 'times an hour', 'l/s'],
  ['none for a list', 'infiltration: { airChanges: 3 }', 'ventilation: none', 'Expected a list', '[]'],
  ['yes for true', 'rules: iso', 'options: { diffuseShading: yes }', 'the text "yes"', 'true or false'],
  ['a date as day-month', 'from: 03-25', 'from: 25-03', 'the text "25-03"', 'month-day'],
  ['the leap day', 'from: 03-25', 'from: 02-29', 'the text "02-29"', 'no 29 February'],
  ['a week with a day missing', '    weekend: [0,', '    sunday: [0,', 'nothing for a saturday', 'daily'],
  ['a list of neither a day nor a year', 'heating: [17, ', 'heating: [', '23 items', '8760'],
  ['a blind closed by more than all', 'factor: 0.3 }', 'factor: 0.3, closed: heating }', 'the value 20', 'from 0 to 1'],
])('%s is refused with its line, cause and remedy', (_, before, after, cause, remedy) => {
  expect(house).toContain(before);
  const spare = '  vented: { layers: [{ airGap: 0.05, openings: 0.01 }, { resistance: 1 }] }\n  tin: { uValue: 5 }\n';
  const text = house.replace(before, after).replace('  bare wall:', `${spare}  bare wall:`);
  const problems = problemsOf(() => validate(parseBuilding(text)));
  // Both storeys share one list of air flows.
  expect(new Set(problems.map((problem) => problem.cause)).size).toBe(1);
  expect(problems[0]).toMatchObject({
    line: expect.any(Number),
    cause: expect.stringContaining(cause),
    remedy: expect.stringContaining(remedy),
  });
});

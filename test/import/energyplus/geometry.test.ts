// Every value is worked out from the studio's 8 by 6 by 3 m.
import { expect, test } from 'vitest';
import { areaOf } from '../../../src/import/geometry.js';
import { codesOf } from '../../support/buildings.js';
import { messagesOf, rounded, studio, surfaceOf, vectorOf, without } from '../../support/energyplus.js';

const NO_SURFACES = without('BuildingSurface:Detailed|FenestrationSurface:Detailed');
const sizesOf = ({ spaces }) => rounded(spaces.map(({ floorArea, volume }) => [floorArea, volume]));
const shapesOf = ({ surfaces }) =>
  Object.fromEntries(
    surfaces.map(({ id, kind, beyond, polygon, openings }) => [
      id,
      [
        kind,
        beyond,
        vectorOf({ polygon }),
        rounded(polygon).sort(),
        openings.map((each) => rounded(each.polygon).sort()),
      ],
    ]),
  );
const zoneLine = (fields) => [/^Zone,.*/m, `Zone, Room, ${fields};`];

test('the studio has its site, sizes and directions', () => {
  const model = studio();
  expect(model).toMatchObject({
    name: 'Studio',
    rotation: 30,
    site: { latitude: 45.07, longitude: 7.69, altitude: 240 },
  });
  expect(sizesOf(model)).toEqual([[48, 144]]);
  expect(vectorOf(surfaceOf(model, 'south'))).toEqual([0, -24, 0]);
  expect(codesOf(model)).toEqual(['roughness-left-out', 'plant-left-out']);
});

test('a zone is turned clockwise about its origin, then moved there', () => {
  const south = surfaceOf(studio('', zoneLine('90, 10, 20, 5')), 'south');
  expect(vectorOf(south)).toEqual([-24, 0, 0]);
  expect(rounded(south.polygon[2])).toEqual([10, 12, 5]);
  expect(vectorOf(south.openings[0])).toEqual([-6, 0, 0]);
});

test('world coordinates take no account of origins and north axes', () => {
  const model = studio('', zoneLine('90, 10, 20, 5'), ['Relative', 'World']);
  expect(model.rotation).toBe(0);
  expect(shapesOf(model)).toEqual(shapesOf(studio()));
  expect(codesOf(model)).toContain('north-axis-unused');
});

test('clockwise vertices give the same surfaces, with no repair', () => {
  const backwards = [/^ {2}(\S+), {2}(\S+), {2}(\S+), {2}(\S+);/gm, '$4, $3, $2, $1;'];
  const model = studio('', ['Counterclockwise', 'Clockwise'], backwards);
  expect(shapesOf(model)).toEqual(shapesOf(studio()));
  expect(codesOf(model)).not.toContain('turned-round');
});

test('surfaces that are wound backwards are turned, even two opposite ones whose errors cancel', () => {
  const model = studio(
    '',
    ['0,0,3,  0,0,0,  8,0,0,  8,0,3', '8,0,3, 8,0,0, 0,0,0, 0,0,3'],
    ['8,6,3,  8,6,0,  0,6,0,  0,6,3', '0,6,3, 0,6,0, 8,6,0, 8,6,3'],
    ['0,0,0,  0,6,0,  8,6,0,  8,0,0', '8,0,0, 8,6,0, 0,6,0, 0,0,0'],
  );
  expect(shapesOf(model)).toEqual(shapesOf(studio()));
  expect(sizesOf(model)).toEqual([[48, 144]]);
  expect(messagesOf(model)).toContain('and 2 more: Its vertices ran the wrong way');
});

test('declared sizes win, and an open zone is as large as its floor times its height', () => {
  const declared = studio('', zoneLine(', , , , , 3, , 150, 50, , , No'));
  expect(declared.spaces[0]).toMatchObject({ floorArea: 50, volume: 150, multiplier: 3, countsAsFloorArea: false });
  const open = [/^BuildingSurface:Detailed, East[^;]*;/m, ''];
  expect(sizesOf(studio('', open))).toEqual([[48, 144]]);
  expect(sizesOf(studio('', open, zoneLine(', , , , , , 2.5')))).toEqual([[48, 120]]);
  expect(codesOf(studio('', open))).toContain('volume-estimated');
});

test("a group's multiplier multiplies the zone's", () => {
  const model = studio('ZoneList, Storey, ROOM; ZoneGroup, Storeys, storey, 4;', zoneLine(', , , , , 2'));
  expect(model.spaces[0].multiplier).toBe(8);
});

test('the rectangular objects give the same box', () => {
  const model = studio(
    `Wall:Exterior, South, Wall, Room, , 180, , 0, 0, 0, 8, 3; Wall:Exterior, East, Wall, Room, , 90, 90, 8, 0, 0, 6, 3;
    Wall:Exterior, North, Wall, Room, , 0, 90, 8, 6, 0, 8, 3; Wall:Exterior, West, Wall, Room, , 270, 90, 0, 6, 0, 6, 3;
    Roof, Roof, Deck, Room, , 180, 0, 0, 0, 3, 8, 6; Floor:GroundContact, Floor, Deck, Room, , 180, , 0, 6, 0, 8, 6;
    Window, South window, Window, South, , 1, 2, 1, 4, 1.5;`,
    NO_SURFACES,
  );
  expect(shapesOf(model)).toEqual(shapesOf(studio()));
});

test('Wall, RoofCeiling and Floor:Detailed give the same box', () => {
  const retyped = (_, name, type) => `${type === 'Roof' ? 'RoofCeiling' : type}:Detailed, ${name},`;
  expect(shapesOf(studio('', [/BuildingSurface:Detailed, (\w+), (\w+),/g, retyped]))).toEqual(shapesOf(studio()));
});

test.each([
  ['9.5', 'Version, 9.5.0;', []],
  ['8.9', 'Version, 8.9;', [['South, , , , 1', 'South, , , , , 1']]],
  ['9.5, unstated', '', []],
  ['8.9, unstated', '', [['South, , , , 1', 'South, , , , , 1']]],
])('the layout of version %s is read', (_, version, changes) => {
  const model = studio(
    '',
    ['Version, 24.2;', version],
    [/Room, , (?=Outdoors|Ground)/g, 'Room, '],
    without('RunPeriod'),
    ...changes,
  );
  expect(shapesOf(model)).toEqual(shapesOf(studio()));
});

test('openings keep their kinds and multipliers', () => {
  const model = studio('Door, Door, Wall, East, 2, 1, 0, 1, 2; GlazedDoor, French, Window, East, , , 3, 0, 1.5, 2;');
  const [door, glazed] = surfaceOf(model, 'east').openings;
  expect(door).toMatchObject({ kind: 'door', count: 2, construction: 'wall' });
  expect(rounded(door.polygon[1])).toEqual([8, 1, 0]);
  expect(glazed).toMatchObject({ kind: 'glassDoor', count: 1, glazing: 'window' });
});

const roofTo = (boundary) => ['Roof, Deck, Room, , Outdoors, ,', `Roof, Deck, Room, , ${boundary},`];
const LOFT_FLOOR = 'Floor:Interzone, Loft floor, Deck, Loft, , Roof, 180, 180, 0, 6, 3, 8, 6;';

test('a pair is listed once: as the floor, or in the zone with the larger multiplier', () => {
  const pair = (...changes) =>
    studio(`Zone, Loft; ${LOFT_FLOOR}`, roofTo('Surface, LOFT FLOOR'), ...changes).surfaces.filter(
      ({ beyond }) => beyond.space,
    );
  expect(pair()).toMatchObject([{ kind: 'floor', space: 'loft', beyond: { space: 'room' } }]);
  expect(pair(zoneLine(', , , , , 2'))).toMatchObject([{ kind: 'roof', space: 'room', beyond: { space: 'loft' } }]);
  expect(() => studio(`Zone, Loft; ${LOFT_FLOOR}`)).toThrow('does not name it in return');
});

test('a one-sided boundary gives the other zone its floor and closes it', () => {
  const pitched = `Zone, Loft;
    RoofCeiling:Detailed, A, Deck, Loft, , Outdoors, , , , , , 0,3,5, 0,0,3, 8,0,3, 8,3,5;
    RoofCeiling:Detailed, B, Deck, Loft, , Outdoors, , , , , , 8,3,5, 8,6,3, 0,6,3, 0,3,5;
    Wall:Detailed, C, Wall, Loft, , Outdoors, , , , , , 8,3,5, 8,0,3, 8,6,3;
    Wall:Detailed, D, Wall, Loft, , Outdoors, , , , , , 0,3,5, 0,6,3, 0,0,3;`;
  const model = studio(pitched, roofTo('Zone, Loft'));
  expect(sizesOf(model)[1]).toEqual([48, (48 * 2) / 2]);
  expect(model.surfaces).toHaveLength(10);
  expect(model.spaces[1].conditioned).toBe(false);
});

test.each([
  ['Surface, Floor', 'adiabatic'],
  ['Adiabatic, ', 'adiabatic'],
  ['GroundFCfactorMethod, ', 'ground'],
  ['GroundSlabPreprocessorAverage, ', 'ground'],
  ['GroundBasementPreprocessorLowerWall, ', 'ground'],
  ['Foundation, Kiva', 'ground'],
  ['OtherSideCoefficients, Soil', 'ground'],
  ['OtherSideConditionsModel, Cavity', 'outside'],
])('a floor towards %s is %s', (boundary, beyond) => {
  const model = studio('SurfaceProperty:OtherSideConditionsModel, Cavity, GapConvectionRadiation;', [
    'Ground, ,',
    `${boundary},`,
  ]);
  expect(surfaceOf(model, 'floor').beyond).toBe(beyond);
  expect(codesOf(model).includes('other-side')).toBe(boundary.startsWith('OtherSide'));
});

test('the exposed perimeter comes from a foundation or an F-factor', () => {
  const stated = studio('SurfaceProperty:ExposedFoundationPerimeter, Floor, ExposedPerimeterFraction, , 0.5;');
  expect(surfaceOf(stated, 'floor').exposedPerimeter).toBe(14);
  const shared = studio('Construction:FfactorGroundFloor, Slab, 1.2, 96, 40;', ['Floor, Deck', 'Floor, Slab']);
  expect(surfaceOf(shared, 'floor').exposedPerimeter).toBe(20);
  expect(shared.constructions.get('slab').perimeterLoss).toBe(1.2);
});

test('shades of the site stay put while the building turns', () => {
  const wall = ', , 4, 0,-10,5, 0,-10,0, 4,-10,0, 4,-10,5;';
  const { shades } = studio(`Shading:Site:Detailed, Tree${wall} Shading:Building:Detailed, Wing${wall}`, [
    'Studio, 30',
    'Studio, 90',
  ]);
  // South of a building whose y axis points east lies along its x axis.
  expect(rounded(shades.map((shade) => shade[1]))).toEqual([
    [10, 0, 0],
    [0, -10, 0],
  ]);
});

test('overhangs and fins are measured from their window', () => {
  const { shades } = studio(`Shading:Overhang:Projection, Top, South window, 0.2, 90, 0.5, 1, 0.4;
    Shading:Fin, Sides, South window, 0.1, 0.2, 0.3, 90, 0.7, 0, 0, 0, 90, 0;`);
  expect(rounded(shades)).toEqual([
    [
      [1.5, -0.6, 2.7],
      [1.5, 0, 2.7],
      [7, 0, 2.7],
      [7, -0.6, 2.7],
    ],
    [
      [1.9, 0, 2.7],
      [1.9, 0, 0.7],
      [1.9, -0.7, 0.7],
      [1.9, -0.7, 2.7],
    ],
  ]);
});

test('a shade that passes most light is left out', () => {
  const model = studio(
    'Schedule:Constant, Clear, , 0.9; Shading:Zone:Detailed, Net, South, Clear, , 0,0,3, 0,-1,3, 8,-1,3;',
  );
  expect(model.shades).toEqual([]);
  expect(codesOf(model)).toContain('translucent-shade');
});

test('constructions have their layers from outside, and the faces of the outer ones', () => {
  const model = studio(
    `Material:AirGap, Gap, 0.18; Material, Foil, Smooth, 0.001, 200, 2700, 900, 0.1, 0.2;
    Construction, Clad, Foil, Gap, Brick; InternalMass, Partitions, Clad, Room, , 30;
    Construction:CfactorUndergroundWall, Cellar, 0.5, 2; Construction:AirBoundary, Open;`,
    ['East, Wall, Wall', 'East, Wall, Cellar'],
    ['West, Wall, Wall', 'West, Wall, Open'],
    [/(?<=North, Wall.*)SunExposed/, 'NoSun'],
  );
  expect(model.constructions.get('clad')).toMatchObject({
    layers: [{ thickness: 0.001 }, { resistance: 0.18 }, { conductivity: 0.6, density: 1400, specificHeat: 900 }],
    solarAbsorptance: 0.2,
    outerEmissivity: 0.1,
    innerSolarAbsorptance: 0.6,
  });
  expect(model.spaces[0].internalMass).toEqual([{ name: 'Partitions', construction: 'clad', area: 15 }]);
  const [insulation, concrete] = model.constructions.get('cellar').layers;
  expect(insulation.resistance + concrete.thickness / concrete.conductivity).toBeCloseTo(1 / 0.5, 9);
  expect(surfaceOf(model, 'west').kind).toBe('air');
  expect(model.constructions.get(surfaceOf(model, 'north').construction).solarAbsorptance).toBe(0);
});

test('panes keep their sides and gaps, and a frame goes around the vertices', () => {
  const model = studio(
    `WindowMaterial:Glazing, Clear, SpectralAverage, , 0.004, 0.8, 0.07, 0.07, , , , 0, , , 1, 0.9;
    WindowMaterial:Glazing, Coated, SpectralAverage, , 0.006, 0.6, 0.22, 0.17, , , , 0, 0.1, 0.84;
    WindowMaterial:GasMixture, Fill, 0.016, 2, Air, 0.1, Argon, 0.9; WindowProperty:FrameAndDivider, Wood, 0.1, , , 2.5;`,
    ['Window, Double;', 'Window, Clear, Fill, Coated;'],
    ['South, , , , 1', 'South, , , Wood, 1'],
  );
  const [window] = surfaceOf(model, 'south').openings;
  expect(areaOf(window.polygon)).toBeCloseTo(4.2 * 1.7, 9);
  expect(rounded(model.glazings.get(window.glazing))).toMatchObject({
    frame: { width: 0.1, uValue: expect.closeTo(1 / (0.4 + 0.17), 3) },
    panes: [
      { thickness: 0.004, transmittance: 0.72, reflectance: 0.07, innerEmissivity: 0.84 },
      { gap: { thickness: 0.016, gas: 'argon' }, reflectance: 0.22, innerReflectance: 0.17, outerEmissivity: 0.1 },
    ],
  });
});

test('simple glazing in a frame keeps its glass area, and adds the loss of the frame', () => {
  const model = studio('WindowProperty:FrameAndDivider, Wood, 0.1, , , 2.5;', ['South, , , , 1', 'South, , , Wood, 1']);
  const [{ uValue, frameFraction }] = model.glazings.values();
  expect(7.14 * (1 - frameFraction)).toBeCloseTo(6, 2);
  expect(7.14 * uValue).toBeCloseTo(6 * 1.4 + 1.14 / 0.57, 2);
});

test('a glazing that cannot be worked out has no values, and says why', () => {
  const model = studio('WindowMaterial:Glazing, Lab, Spectral, Data, 0.004;', ['Window, Double;', 'Window, Lab;']);
  expect(Object.keys(model.glazings.get('window'))).toEqual(['id', 'name', 'at']);
  expect(messagesOf(model)).toContain('spectral data');
});

// Small gbXML files, put together from parts. Plain JavaScript, since the benchmark uses it too.

const attributesOf = (attributes) =>
  Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${value}"`))
    .join('');

export const tag = (name, content, attributes = {}) =>
  `<${name}${attributesOf(attributes)}>${[content].flat(3).join('')}</${name}>\n`;

export const point = (coordinates) =>
  tag(
    'CartesianPoint',
    coordinates.map((value) => tag('Coordinate', value.toFixed(9))),
  );
const planar = (points) => tag('PlanarGeometry', tag('PolyLoop', points.map(point)));

export const space = (id, area, volume, content = '', attributes = {}) =>
  tag('Space', [tag('Area', area), tag('Volume', volume), content], {
    id,
    conditionType: 'HeatedAndCooled',
    ...attributes,
  });

export const surface = (surfaceType, spaces, points, content = '', attributes = {}) =>
  tag(
    'Surface',
    [spaces.map((spaceIdRef) => tag('AdjacentSpaceId', '', { spaceIdRef })), points ? planar(points) : '', content],
    { surfaceType, ...attributes },
  );

export const opening = (openingType, points, attributes = {}, content = '') =>
  tag('Opening', [planar(points), content], { openingType, ...attributes });

/** The six faces of a box, each anticlockwise from outside. */
export function boxFaces([x, y, z], [width, depth, height]) {
  const corners = (...codes) =>
    codes.map(([east, north, up]) => [x + east * width, y + north * depth, z + up * height]);
  return {
    south: corners('000', '100', '101', '001'),
    east: corners('100', '110', '111', '101'),
    north: corners('110', '010', '011', '111'),
    west: corners('010', '000', '001', '011'),
    floor: corners('000', '010', '110', '100'),
    roof: corners('001', '101', '111', '011'),
  };
}

/** The surfaces of a free-standing box on a slab. `changes` replaces a face's XML by a function of its points. */
export function box(id, corner, size, changes = {}, attributes = {}) {
  const types = { floor: 'SlabOnGrade', roof: 'Roof' };
  return Object.entries(boxFaces(corner, size)).map(([side, points]) =>
    side in changes
      ? (changes[side]?.(points) ?? '')
      : surface(types[side] ?? 'ExteriorWall', [id], points, '', { id: `${id}-${side}`, ...attributes }),
  );
}

export const SI = { lengthUnit: 'Meters', areaUnit: 'SquareMeters', volumeUnit: 'CubicMeters', temperatureUnit: 'C' };

export const gbxml = ({ spaces, surfaces, rest = '', location = '', units = SI }) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n${tag(
    'gbXML',
    [tag('Campus', [tag('Location', location), tag('Building', spaces, { buildingType: 'Office' }), surfaces]), rest],
    { xmlns: 'http://www.gbxml.org/schema', ...units },
  )}`;

/** An office block with two rows of rooms a storey, each with four windows and, as Revit writes it, two copies of its shell. */
export function block(storeys, length = 10) {
  const [spaces, surfaces] = [[], []];
  const idOf = (column, row, storey) => `room-${column}-${row}-${storey}`;
  for (let index = 0; index < 2 * length * storeys; index++) {
    const [column, row, storey] = [index % length, Math.floor(index / length) % 2, Math.floor(index / length / 2)];
    const [id, x, y, z] = [idOf(column, row, storey), 4 * column, 5 * row, 3 * storey];
    const panes = [0.2, 1.1, 2, 2.9].map(
      (left) => boxFaces([x + left, y, z + 1], [0.8, 5, 1.5])[row ? 'north' : 'south'],
    );
    const front = (points) =>
      surface(
        'ExteriorWall',
        [id],
        points,
        panes.map((pane) => opening('FixedWindow', pane)),
      );
    const inner = (type, other) => (points) => surface(type, [id, other], points);
    const shell = Object.values(boxFaces([x, y, z], [4, 5, 3])).map(planar);
    const copies = [tag('ShellGeometry', shell), shell.map((face) => tag('SpaceBoundary', face))];
    spaces.push(space(id, 20, 60, copies, { buildingStoreyIdRef: `storey-${storey}` }));
    surfaces.push(
      box(id, [x, y, z], [4, 5, 3], {
        ...(row
          ? { north: front, south: null }
          : { south: front, north: inner('InteriorWall', idOf(column, 1, storey)) }),
        ...(column > 0 && { west: null }),
        ...(column < length - 1 && { east: inner('InteriorWall', idOf(column + 1, row, storey)) }),
        ...(storey > 0 && { floor: null }),
        ...(storey < storeys - 1 && { roof: inner('Ceiling', idOf(column, row, storey + 1)) }),
      }),
    );
    if (!row) surfaces.push(surface('Shade', [], boxFaces([x, -1, z + 2.6], [4, 1, 0]).roof));
  }
  return gbxml({ spaces, surfaces });
}

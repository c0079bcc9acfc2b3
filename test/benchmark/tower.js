// A made-up tower of ten rooms a storey in a ring, all coupled. Each room lists fifteen elements and has two windows.
const ROOMS = 10;

function room(storey, position, storeys) {
  const beside = (level, offset) => ({ zone: `${level}.${(position + offset) % ROOMS}` });
  const azimuth = (360 * position) / ROOMS;
  const facade = (turn, windows) => ({
    construction: 'wall',
    area: 6,
    azimuth: (azimuth + turn) % 360,
    tilt: 90,
    boundary: 'outside',
    windows,
  });
  const window = {
    glazing: 'double',
    width: 1.5,
    height: 1.4,
    shading: { overhang: { depth: 0.6 } },
    blind: { factor: 0.4 },
  };
  const partition = (construction, area, tilt, boundary) => ({ construction, area, tilt, boundary });
  const above = storey + 1 < storeys ? beside(storey + 1, 0) : 'outside';
  const ground = { ground: { kind: 'slab', exposedPerimeter: 10 } };
  return {
    name: `${storey}.${position}`,
    use: position % 2 ? 'office' : 'dwelling',
    floorArea: 60,
    volume: 180,
    elevation: 3 * storey,
    infiltration: { airChanges: 0.1 },
    elements: [
      ...[0, 5].map((turn) => facade(turn, [window])),
      ...[10, 15, 20, 25].map((turn) => facade(turn, [])),
      ...[1, 1, 2, 5].map((offset) => partition('stud', 7, 90, beside(storey, offset))),
      ...[20, 20, 20].map((area) => partition('deck', area, 0, above)),
      partition('wall', 8, 90, { unheated: { temperatureFactor: 0.5 } }),
      storey === 0 ? partition('deck', 60, 180, ground) : partition('stud', 6, 90, 'adiabatic'),
    ],
  };
}

export function towerOf(storeys) {
  return {
    format: 1,
    name: 'Tower',
    calendar: { holidays: ['01-01', '12-25'], daylightSaving: { from: '03-25', to: '10-27' } },
    constructions: {
      wall: { uValue: 0.25, arealHeatCapacity: 'heavy', massClass: 'I' },
      stud: { resistance: 0.35, arealHeatCapacity: 30000 },
      deck: { resistance: 0.5, arealHeatCapacity: 'veryHeavy' },
    },
    glazings: { double: { uValue: 1.3, gValue: 0.55 } },
    zones: Array.from({ length: storeys * ROOMS }, (_, index) =>
      room(Math.floor(index / ROOMS), index % ROOMS, storeys),
    ),
  };
}

import fc from 'fast-check';

/** Evenly spread, where fast-check's doubles would crowd towards zero. */
export const real = (least, most) => fc.integer({ min: 0, max: 9973 }).map((n) => least + ((most - least) * n) / 9973);

export function checkProperty(numRuns, arbitrary, test) {
  fc.assert(fc.property(arbitrary, test), { seed: 52016, numRuns, endOnFailure: true });
}

const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const list = (arbitrary, minLength, maxLength) => fc.array(arbitrary, { minLength, maxLength });
const scheduled = (least, most) => fc.oneof(real(least, most), list(real(least, most), 24, 24));

export const massClass = fc.constantFrom('I', 'E', 'IE', 'D', 'M');

const byTotals = fc.record({
  resistance: real(0.1, 6),
  arealHeatCapacity: real(0, 300000),
  massClass,
  solarAbsorptance: real(0, 1),
});

const layer = fc.oneof(
  fc.record({ material: fc.constantFrom('brick', 'wool'), thickness: real(0.01, 0.2) }),
  fc.record({ resistance: real(0.1, 0.3) }),
);

const element = fc
  .record({
    construction: fc.constantFrom('first', 'second', 'third'),
    area: real(8, 50),
    azimuth: real(0, 360),
    tilt: fc.oneof(fc.constantFrom(0, 90, 180), real(0, 180)),
    boundary: fc.constantFrom('outside', 'outside', 'outside', 'adiabatic'),
    windows: list(fc.record({ glazing: fc.constant('glass'), area: real(0.5, 2) }), 0, 2),
  })
  .map((each) => (each.boundary === 'adiabatic' ? { ...each, windows: [] } : each));

const plant = (least, most) =>
  fc.record({
    setpoint: scheduled(least, most),
    convectiveFraction: real(0, 1),
    maximumPower: optional(real(0, 4000)),
  });

const zone = fc.record({
  floorArea: real(10, 80),
  volume: real(30, 250),
  control: fc.constantFrom('operative', 'air'),
  contentsHeatCapacityPerArea: real(0, 20000),
  heating: optional(plant(12, 22)),
  cooling: optional(plant(22, 30)),
  ventilation: list(fc.record({ airChanges: scheduled(0.1, 3) }), 1, 2),
  gains: list(fc.record({ power: scheduled(0, 600), convectiveFraction: real(0, 1) }), 0, 2),
  thermalBridges: list(fc.record({ length: real(1, 30), psi: real(0, 0.5) }), 0, 2),
  elements: list(element, 1, 5),
});

/** Any building. Without `layers`, every construction is given by its totals. */
export const building = ({ layers = true, mostZones = 2 } = {}) =>
  fc.record({
    format: fc.constant(1),
    name: fc.constant('Random'),
    site: fc.constant({ altitude: 0 }),
    materials: fc.constant({
      brick: { conductivity: 0.7, density: 1600, specificHeat: 900 },
      wool: { conductivity: 0.04, density: 30, specificHeat: 1000 },
    }),
    constructions: fc.record({
      first: byTotals,
      second: byTotals,
      third: layers ? fc.record({ layers: list(layer, 1, 3) }) : byTotals,
    }),
    glazings: fc.record({
      glass: fc.record({ uValue: real(0.6, 4.6), gValue: real(0, 0.9), frameFraction: real(0, 0.4) }),
    }),
    zones: list(zone, 1, mostZones).map((zones) => zones.map((each, index) => ({ name: `zone ${index}`, ...each }))),
  });

const construction = fc.constantFrom('first', 'second', 'third');
const door = fc.record({ uValue: real(0.8, 3), area: real(1, 2), solarAbsorptance: real(0, 1) });

const shadedWall = fc.record({
  construction,
  area: real(15, 30),
  azimuth: real(0, 360),
  tilt: fc.constant(90),
  boundary: fc.constant('outside'),
  shading: fc.record({
    obstacles: list(
      fc.record({ from: real(0, 170), to: real(180, 359), height: real(2, 9), distance: real(5, 30) }),
      1,
      1,
    ),
  }),
  windows: list(
    fc.record({
      glazing: fc.constant('glass'),
      area: real(2, 6),
      blind: fc.record({ factor: real(0.1, 0.9) }),
      shutter: fc.record({ resistance: real(0.1, 1) }),
    }),
    1,
    1,
  ),
  doors: list(door, 1, 1),
});

const sheltered = fc.tuple(
  fc.record({
    construction,
    area: real(20, 60),
    tilt: fc.constant(180),
    boundary: fc.record({ ground: fc.record({ kind: fc.constant('slab'), exposedPerimeter: real(5, 20) }) }),
  }),
  fc.record({
    construction,
    area: real(5, 20),
    tilt: real(0, 180),
    boundary: fc.record({ unheated: fc.record({ temperatureFactor: real(0, 1) }) }),
  }),
);

const airFlows = fc.tuple(
  fc.record({
    airChanges: scheduled(0.5, 1),
    heatRecovery: fc.record({ efficiency: real(0, 0.9), bypassAbove: real(20, 25) }),
  }),
  fc.record({ airChanges: real(0.1, 1), supplyTemperature: real(12, 25) }),
  fc.record({ airChanges: real(1, 4), when: fc.record({ indoorAbove: real(21, 25) }) }),
);

const partition = fc.record({
  construction,
  area: real(5, 40),
  tilt: fc.constantFrom(0, 90, 180),
  doors: list(door, 0, 1),
});

/** Zones in a row that share partitions and air, on the ground, with shades, covers and every kind of air flow. */
export const coupledBuilding = ({ layers = true, zones = 2 } = {}) =>
  fc
    .tuple(building({ layers }), list(fc.tuple(zone, shadedWall, sheltered, airFlows, partition), zones, zones))
    .map(([base, parts]) => ({
      ...base,
      zones: parts.map(([own, wall, others, flows, shared], index) => {
        const before = `zone ${index - 1}`;
        return {
          ...own,
          name: `zone ${index}`,
          ventilation: [...flows, ...(index > 0 ? [{ airChanges: 0.07, fromZone: before }] : [])],
          thermalBridges: [...own.thermalBridges, { count: 2, chi: 0.3 }],
          moisture: 0.1,
          humidity: { minimum: 0.3, maximum: 0.6 },
          internalMass: [{ construction: shared.construction, area: 10 }],
          elements: [wall, ...others, ...(index > 0 ? [{ ...shared, boundary: { zone: before } }] : [])],
        };
      }),
    }));

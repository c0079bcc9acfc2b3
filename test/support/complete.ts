import { PLACES } from '../../src/climate/places.js';

const day = (value) => Array.from({ length: 24 }, (_, hour) => (hour < 8 ? 0.8 * value : value));
const plant = (setpoint) => ({ setpoint, convectiveFraction: 0.5, maximumPower: 1500 });
const months = (value) => Array.from({ length: 12 }, (_, month) => value * (1 + month / 50));
const everyDay = (value) =>
  Object.fromEntries(
    ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'].map((name) => [name, value]),
  );
const floor = (construction, area, ground) => ({ construction, area, tilt: 180, boundary: { ground } });
const facing = (azimuth, construction, area, more = {}) => ({
  construction,
  area,
  azimuth,
  tilt: 90,
  boundary: 'outside',
  ...more,
});

const rome = PLACES.get('rome');
const walls = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];

const room = {
  name: 'room',
  floorArea: 20,
  volume: 50,
  grossVolume: 70,
  elevation: 3,
  control: 'air',
  contentsHeatCapacityPerArea: 8000,
  heating: { ...plant('daily'), rampHours: 3 },
  cooling: plant(25),
  ventilation: [
    { name: 'airing', airChanges: 0.5 },
    { flowRate: 0.01, heatRecovery: { efficiency: 0.7, bypassAbove: 20.5 } },
    { airChanges: 'seasonal', supplyTemperature: 17 },
    { airChanges: 2, when: { indoorAbove: 20.5, outdoorAbove: 15 } },
    { airChanges: 0.2, fromZone: 'study' },
    { stack: { area: 0.1, height: 0.5, open: 0.5, dischargeCoefficient: 0.65 } },
    { stack: { lowArea: 0.01, highArea: 0.02, height: 2, open: 0.5 } },
  ],
  infiltration: { airChanges: 0.1 },
  gains: [{ name: 'people', power: 'weekly', convectiveFraction: 0.5 }, { powerPerArea: 'hum' }],
  moisture: 0.2,
  humidity: { minimum: 0.45, maximum: 0.6 },
  occupancy: 'present',
  people: 2,
  carbonDioxidePerPerson: 18,
  comfortCategory: 'III',
  thermalBridges: [
    { name: 'edge', length: 10, psi: 0.2 },
    { count: 3, chi: 0.2 },
  ],
  internalMass: [{ name: 'stair', construction: 'layered', area: 6, tilt: 122 }],
  elements: [
    {
      ...facing(160, 'layered', 40),
      name: 'wall',
      height: 3,
      shading: {
        overhang: { depth: 0.8, gap: 0.1 },
        leftFin: { depth: 1, gap: 0.2 },
        rightFin: { depth: 1, gap: 0.2 },
        reveal: 0.1,
        obstacles: [{ from: 100, to: 150, height: 9, distance: 10 }],
      },
      windows: [
        {
          name: 'window',
          glazing: 'glass',
          area: 5,
          blind: { factor: 0.4, closed: 0.8, irradianceAbove: 250 },
          shutter: { resistance: 0.2, closed: day(0.2) },
          shading: { monthlyFactors: months(0.7), skyViewFactor: 0.8 },
        },
        {
          glazing: 'parts',
          width: 1.5,
          height: 1.2,
          count: 2,
          sashes: 2,
          sillHeight: 0.9,
          shutter: { resistance: 0.15 },
          shading: {
            overhang: { depth: 0.8, gap: 0.1, left: 0.1, right: 0.05 },
            leftFin: { depth: 1, gap: 0.2, below: 0.1, above: 0.05 },
            rightFin: { depth: 1, gap: 0.2 },
            reveal: 0.2,
            obstacles: [{ from: 200, to: 250, height: 9, distance: 10 }],
          },
        },
      ],
      doors: [{ name: 'door', uValue: 1.5, area: 2, solarAbsorptance: 0.7 }],
    },
    { ...facing(20, 'resistive', 25), tilt: 20, shading: { monthlyFactors: months(0.7), skyViewFactor: 0.9 } },
    { ...facing(200, 'transmitting', 20), tilt: 150 },
    facing(290, 'framed', 12, { windows: [{ glazing: 'paned', width: 1, height: 1.5 }] }),
    { construction: 'roofing', area: 8, tilt: 0, boundary: 'outside' },
    { ...facing(180, 'layered', 10), boundary: { zone: 'porch' }, windows: [{ glazing: 'other', area: 3 }] },
    { construction: 'transmitting', area: 8, tilt: 90, boundary: { unheated: { temperatureFactor: 0.6 } } },
    floor('resistive', 10, {
      kind: 'slab',
      exposedPerimeter: 9,
      wallThickness: 0.35,
      edgeInsulation: [{ direction: 'vertical', extent: 0.6, thickness: 0.05, resistance: 1.4 }],
      indoorTemperature: months(20),
    }),
    floor('layered', 6, {
      kind: 'suspended',
      exposedPerimeter: 6,
      height: 0.4,
      wallUValue: 1.5,
      openings: 0.002,
      floorResistance: 0.3,
      shielding: 'exposed',
    }),
    floor('transmitting', 6, {
      kind: 'unheatedBasement',
      exposedPerimeter: 6,
      depth: 2,
      height: 0.5,
      wallUValue: 1,
      wallResistance: 0.4,
      airChanges: 0.5,
    }),
  ],
};

const study = {
  name: 'study',
  multiplier: 2,
  use: 'office',
  floorArea: 12,
  volume: 30,
  grossVolume: 40,
  infiltration: { airChangesAt50Pa: 6 },
  elements: [
    facing(90, 'layered', 20, {
      windows: [
        { glazing: 'catalogue', width: 2, height: 1.5, blind: { factor: 0.5 } },
        { glazing: 'screened', area: 1 },
        { glazing: 'boxed', area: 1 },
      ],
    }),
    { construction: 'resistive', area: 12, tilt: 0, boundary: { zone: 'room' } },
    { construction: 'layered', area: 10, tilt: 90, boundary: { zone: 'cellar' }, doors: [{ uValue: 2, area: 2 }] },
    { construction: 'layered', area: 10, tilt: 90, boundary: { ground: { kind: 'basementWall', depth: 2 } } },
    floor('resistive', 12, { kind: 'basementFloor', exposedPerimeter: 7, depth: 2 }),
  ],
};

const porch = {
  name: 'porch',
  floorArea: 6,
  volume: 15,
  ventilation: [{ stack: { area: 0.05, height: 0.3 } }],
  infiltration: { airChanges: 1 },
  elements: [
    facing(180, 'transmitting', 10, { windows: [{ glazing: 'other', area: 8 }] }),
    { construction: 'transmitting', area: 6, tilt: 0, boundary: 'outside' },
    { construction: 'resistive', area: 6, tilt: 180, boundary: { zone: 'cellar' } },
  ],
};

const cellar = {
  name: 'cellar',
  floorArea: 6,
  volume: 14,
  infiltration: { airChanges: 0.5 },
  elements: [floor('transmitting', 6, { kind: 'slab', exposedPerimeter: 5 })],
};

/** A building that states every field, in such a way that each can matter. */
const clear = { thickness: 0.004, transmittance: 0.8, reflectance: 0.08 };

export const complete = {
  format: 1,
  name: 'Complete',
  dimensions: 'external',
  rotation: 10,
  options: {
    nodeSplit: 'fiveNodes',
    windowFactor: 'angular',
    skyModel: 'vapourPressure',
    diffuseShading: true,
    monthlyVariant: 'iso52016',
  },
  calendar: {
    firstDay: 'tuesday',
    holidays: ['01-01', { from: '08-01', to: '08-15' }],
    daylightSaving: { from: '03-15', to: '10-15' },
    heatingSeason: { from: '11-15', to: '03-15' },
    coolingSeason: { from: '06-15', to: '09-01' },
  },
  site: {
    climate: {
      monthly: {
        ...rome,
        irradiationUnit: 'kWh',
        vertical: Object.fromEntries(walls.map((wall) => [wall, rome.globalHorizontal.map((value) => 0.6 * value)])),
      },
    },
    altitude: 100,
    groundReflectance: 0.3,
    soil: { conductivity: 1.8, volumetricHeatCapacity: 2.5e6 },
    obstacles: [{ from: 240, to: 290, height: 12, distance: 20 }],
  },
  materials: {
    brick: { conductivity: 0.6, density: 1400, specificHeat: 900 },
    wool: { conductivity: 0.04, density: 30, specificHeat: 1000 },
    timber: { library: 'softwood' },
  },
  constructions: {
    layered: {
      layers: [{ resistance: 1 }, { material: 'brick', thickness: 0.1 }],
      massClass: 'I',
      solarAbsorptance: 0.5,
      innerSolarAbsorptance: 0.7,
      outerEmissivity: 0.8,
      innerEmissivity: 0.7,
      roughness: 2,
    },
    resistive: { resistance: 2, arealHeatCapacity: 50000, massClass: 'I' },
    transmitting: { uValue: 0.4, arealHeatCapacity: 'light', innerCoefficient: 7, outerCoefficient: 20 },
    framed: {
      layers: [
        { material: 'brick', thickness: 0.1 },
        { airGap: 0.02, emissivity: 0.2, openings: 0.001 },
        { material: 'wool', thickness: 0.1, bridge: { material: 'timber', fraction: 0.1 }, voids: 'gaps' },
        { material: 'wool', thickness: 0.05, fasteners: { countPerArea: 4, diameter: 0.005, conductivity: 50 } },
      ],
    },
    roofing: {
      layers: [
        { material: 'wool', thickness: 0.1, rainfall: 3, fasteners: { countPerArea: 4, chi: 0.003 } },
        { material: 'wool', thickness: 0.1, taper: { shape: 'triangle', middleThickness: 0.04 } },
        { material: 'brick', thickness: 0.1 },
      ],
    },
  },
  glazings: {
    glass: { uValue: 2, gValue: 0.6, frameFraction: 0.2, paneCount: 2 },
    other: { uValue: 1, gValue: 0.5, innerCoefficient: 6, outerCoefficient: 18 },
    paned: {
      panes: [
        {
          thickness: 0.004,
          transmittance: 0.6,
          reflectance: 0.2,
          innerReflectance: 0.25,
          outerEmissivity: 0.8,
          innerEmissivity: 0.05,
        },
        { gap: { thickness: 0.016, gas: 'argon' }, thickness: 0.004, transmittance: 0.8, reflectance: 0.08 },
      ],
      frame: { uValue: 1.4, width: 0.08 },
    },
    screened: {
      uValue: 1.6,
      gValue: 0.6,
      blind: {
        position: 'inside',
        distance: 0.06,
        transmittance: 0.2,
        reflectance: 0.5,
        emissivity: 0.8,
        openness: 0.05,
        ventilation: { height: 1.4, openings: 0.02 },
      },
    },
    boxed: {
      panes: [
        clear,
        {
          ...clear,
          gap: {
            thickness: 0.06,
            gas: 'air',
            ventilation: { from: 'indoors', to: 'outdoors', height: 1.5, flowPerWidth: 20 },
          },
        },
        { ...clear, gap: { thickness: 0.04, gas: 'air' } },
      ],
      blind: {
        position: 'between',
        behindPane: 1,
        transmittance: 0,
        reflectance: 0.6,
        slats: { width: 0.025, pitch: 0.02, angle: 40 },
      },
    },
    parts: { glass: { uValue: 1.1 }, gValue: 0.6, frame: { uValue: 1.4, width: 0.08 }, spacerPsi: 0.06 },
    catalogue: { glass: { library: 'double' }, frame: { uValue: 2, width: 0.07 } },
  },
  schedules: {
    daily: day(19),
    weekly: {
      weekday: 200,
      weekend: 100,
      holiday: 50,
      seasons: [
        { from: '02-01', to: '02-15', daily: 300 },
        { from: '04-01', to: '04-15', weekday: 250, weekend: 120 },
        { from: '07-01', to: '08-10', ...everyDay(220), holiday: 30 },
      ],
    },
    seasonal: everyDay(0.3),
    hum: { daily: 3 },
    present: { monday: 1, daily: 'off' },
  },
  zones: [room, study, porch, cellar],
  limits: {
    heatingNeedPerArea: 50,
    coolingNeedPerArea: 20,
    meanUValue: 0.5,
    uValue: { wall: 0.3, roof: 0.3, floor: 0.3, window: 2 },
  },
};

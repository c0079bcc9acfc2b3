import type { Building } from '../model/schema/building.js';

// The thermal fabric cases of ASHRAE 140-2020, rebuilt from the public input models of CSE, NREL's BESTEST-GSR, the
// Modelica Buildings library and VICUS. Each is an ordinary building: case 600 with a few things changed.

const BASE = {
  mass: 'light' as 'light' | 'heavy',
  isInsulated: false,
  /** Panels are opaque sheets in place of the south windows. */
  layout: 'south' as 'south' | 'eastWest' | 'panels' | 'solid' | 'sunspace',
  glazing: 'double' as keyof typeof GLAZINGS,
  isShaded: false,
  control: 'band' as 'band' | 'tight' | 'setBack' | 'coolByDay' | 'free',
  hasNightFan: false,
  airChanges: 0.5,
  gains: 200,
  solarAbsorptance: 0.6,
  innerSolarAbsorptance: 0.6,
  outerEmissivity: 0.9 as number | 'fixed',
  innerEmissivity: 0.9 as number | 'fixed',
};
type Traits = typeof BASE;

const CLEAR = { thickness: 0.003048, transmittance: 0.834, reflectance: 0.075 };
const LOW_EMISSIVITY = {
  thickness: 0.00318,
  transmittance: 0.452,
  reflectance: 0.359,
  innerReflectance: 0.397,
  innerEmissivity: 0.047,
};
export const GLAZINGS = {
  double: [CLEAR, { gap: { thickness: 0.012, gas: 'air' as const }, ...CLEAR }],
  lowEmissivity: [LOW_EMISSIVITY, { gap: { thickness: 0.012, gas: 'argon' as const }, ...CLEAR }],
  single: [CLEAR],
};

/** Each case as the one that it starts from, and what it changes. */
const CHANGES: Record<string, [from: string, Partial<Traits>]> = {
  195: ['200', { layout: 'solid' }],
  200: ['210', { outerEmissivity: 0.1 }],
  210: ['220', { innerEmissivity: 0.1 }],
  215: ['220', { outerEmissivity: 0.1 }],
  220: ['400', { control: 'tight' }],
  230: ['220', { airChanges: 1 }],
  240: ['220', { gains: 200 }],
  250: ['220', { solarAbsorptance: 0.9 }],
  270: ['220', { layout: 'south', innerSolarAbsorptance: 0.9 }],
  280: ['270', { innerSolarAbsorptance: 0.1 }],
  290: ['270', { isShaded: true }],
  300: ['270', { layout: 'eastWest' }],
  310: ['300', { isShaded: true }],
  320: ['270', { control: 'band' }],
  395: ['400', { layout: 'solid' }],
  400: ['410', { airChanges: 0 }],
  410: ['420', { gains: 0 }],
  420: ['430', { solarAbsorptance: 0.1 }],
  430: ['600', { layout: 'panels' }],
  440: ['600', { innerSolarAbsorptance: 0.1 }],
  450: ['460', { outerEmissivity: 'fixed' }],
  460: ['600', { innerEmissivity: 'fixed' }],
  470: ['600', { outerEmissivity: 'fixed' }],
  '600FF': ['600', { control: 'free' }],
  610: ['600', { isShaded: true }],
  620: ['600', { layout: 'eastWest' }],
  630: ['620', { isShaded: true }],
  640: ['600', { control: 'setBack' }],
  650: ['600', { control: 'coolByDay', hasNightFan: true }],
  '650FF': ['650', { control: 'free' }],
  660: ['600', { glazing: 'lowEmissivity' }],
  670: ['600', { glazing: 'single' }],
  680: ['600', { isInsulated: true }],
  '680FF': ['680', { control: 'free' }],
  685: ['600', { control: 'tight' }],
  695: ['680', { control: 'tight' }],
  960: ['600', { layout: 'sunspace' }],
};
/** The heavy cases, and the light ones that they otherwise equal. */
const HEAVY = {
  800: '430',
  810: '440',
  900: '600',
  '900FF': '600FF',
  910: '610',
  920: '620',
  930: '630',
  940: '640',
  950: '650',
  '950FF': '650FF',
  980: '680',
  '980FF': '680FF',
  985: '685',
  995: '695',
};
for (const [id, light] of Object.entries(HEAVY)) CHANGES[id] = [light, { mass: 'heavy' }];

export const FABRIC_CASES = ['600', ...Object.keys(CHANGES)].sort();

function traitsOf(id: string): Traits {
  const change = CHANGES[id];
  return change ? { ...traitsOf(change[0]), ...change[1] } : BASE;
}

const material = (conductivity: number, density: number, specificHeat: number) => ({
  conductivity,
  density,
  specificHeat,
});
const MATERIALS = {
  plasterboard: material(0.16, 950, 840),
  fibreglass: material(0.04, 12, 840),
  foam: material(0.04, 10, 1400),
  wood: material(0.14, 530, 900),
  timber: material(0.14, 650, 1200),
  block: material(0.51, 1400, 1000),
  slab: material(1.13, 1400, 1000),
  glass: material(1, 2470, 750),
};
const layer = (name: keyof typeof MATERIALS, thickness: number) => ({ material: name, thickness });

/** W/(m2 K), outside and inside, for the cases that fix them. */
const COEFFICIENTS = { wall: [21.6, 1.8], roof: [21.8, 1.7], floor: [5.2, 3.7], window: [17.8, 4.5] } as const;

function fabricOf(traits: Traits) {
  const { isInsulated, outerEmissivity, innerEmissivity, solarAbsorptance, innerSolarAbsorptance } = traits;
  const fixed = (kind: keyof typeof COEFFICIENTS) => ({
    ...(outerEmissivity === 'fixed' && { outerCoefficient: COEFFICIENTS[kind][0] }),
    ...(innerEmissivity === 'fixed' && { innerCoefficient: COEFFICIENTS[kind][1] }),
  });
  const opaque = (
    kind: keyof typeof COEFFICIENTS,
    ...layers: (ReturnType<typeof layer> | { resistance: number })[]
  ) => ({
    layers,
    // No sun reaches the underside of the raised floor.
    solarAbsorptance: kind === 'floor' ? 0 : solarAbsorptance,
    innerSolarAbsorptance,
    ...(outerEmissivity !== 'fixed' && { outerEmissivity }),
    ...(innerEmissivity !== 'fixed' && { innerEmissivity }),
    ...fixed(kind),
  });
  const [siding, sheet] = [layer('wood', 0.009), layer('glass', 0.003048)];
  const lightCore = isInsulated ? layer('foam', 0.25) : layer('fibreglass', 0.066);
  const constructions = {
    lightWall: opaque('wall', siding, lightCore, layer('plasterboard', 0.012)),
    heavyWall: opaque('wall', siding, layer('foam', isInsulated ? 0.2452 : 0.0615), layer('block', 0.1)),
    lightFloor: opaque('floor', { resistance: 25.075 }, layer('timber', 0.025)),
    heavyFloor: opaque('floor', { resistance: 25.175 }, layer('slab', 0.08)),
    roof: opaque(
      'roof',
      layer('wood', 0.019),
      layer('fibreglass', isInsulated ? 0.4 : 0.1118),
      layer('plasterboard', 0.01),
    ),
    panel: { ...opaque('window', sheet, { resistance: 0.192 }, sheet), roughness: 1 },
    commonWall: opaque('wall', layer('block', 0.2)),
  };
  return {
    materials: MATERIALS,
    constructions,
    glazings: { window: { panes: GLAZINGS[traits.glazing], ...fixed('window') } },
  };
}

type Zone = Building['zones'][number];
type Element = Zone['elements'][number];
type Shading = Element['shading'];

const [WIDTH, HEIGHT] = [8, 2.7];
const window = (shading?: Shading) => ({ glazing: 'window', width: 3, height: 2, ...(shading && { shading }) });
const byDay = <Value>(from: number, to: number, day: Value, night: Value) =>
  Array.from({ length: 24 }, (_, hour) => (hour >= from && hour < to ? day : night));

/** A zone with these walls, a flat roof and a raised floor. */
function box(name: string, depth: number, mass: Traits['mass'], airChanges: number, elements: Element[]): Zone {
  const floorArea = WIDTH * depth;
  const level = (construction: string, tilt: number): Element => ({
    construction,
    area: floorArea,
    tilt,
    boundary: 'outside',
  });
  return {
    name,
    floorArea,
    volume: floorArea * HEIGHT,
    // The air alone, at about 1 kg/m3: there is no furniture.
    contentsHeatCapacityPerArea: 2700,
    infiltration: { airChanges },
    elements: [...elements, level('roof', 0), level(`${mass}Floor`, 180)],
  };
}

const wall = (mass: Traits['mass'], azimuth: number, length: number, more: Partial<Element> = {}): Element => ({
  construction: `${mass}Wall`,
  area: length * HEIGHT,
  azimuth,
  tilt: 90,
  boundary: 'outside',
  ...more,
});

function wallsOf({ mass, layout, isShaded }: Traits): Element[] {
  const overhang = (left: number, right: number) => ({ depth: 1, gap: 0.5, left, right });
  const fin = { depth: 1, below: 0.2, above: 0.5 };
  const shaded = (shading: Shading) => window(isShaded ? shading : undefined);
  const sides =
    layout === 'eastWest' ? { windows: [shaded({ overhang: overhang(0, 0), leftFin: fin, rightFin: fin })] } : {};
  const south = (more?: Partial<Element>) => wall(mass, 180, WIDTH, more);
  const souths = {
    south: [south({ windows: [shaded({ overhang: overhang(0.5, 4.5) }), shaded({ overhang: overhang(4.5, 0.5) })] })],
    panels: [south({ area: 9.6 }), south({ construction: 'panel', area: 12 })],
    sunspace: [south({ construction: 'commonWall', boundary: { zone: 'sunspace' } })],
    eastWest: [south()],
    solid: [south()],
  };
  return [...souths[layout], wall(mass, 0, WIDTH), wall(mass, 90, 6, sides), wall(mass, 270, 6, sides)];
}

function plantOf({ control }: Traits): Partial<Zone> {
  if (control === 'free') return {};
  const cooling = { band: 27, tight: 20, setBack: 27, coolByDay: byDay<number | 'off'>(7, 18, 27, 'off') }[control];
  const heating = control === 'setBack' ? { setpoint: byDay(7, 23, 20, 10), rampHours: 1 } : { setpoint: 20 };
  return {
    control: 'air',
    cooling: { setpoint: cooling, convectiveFraction: 1 },
    ...(control !== 'coolByDay' && { heating: { ...heating, convectiveFraction: 1 } }),
  };
}

/** The loads of a case are those of its first zone, and its temperatures those of its last. */
export function fabricCase(id: string): Building {
  const traits = traitsOf(id);
  const room: Zone = {
    ...box('room', 6, traits.mass, traits.airChanges, wallsOf(traits)),
    ...plantOf(traits),
    gains: [{ power: traits.gains, convectiveFraction: 0.4 }],
    ...(traits.hasNightFan && { ventilation: [{ flowRate: byDay(7, 18, 0, 1700 / 3600) }] }),
  };
  const glazed = wall('heavy', 180, WIDTH, { windows: [window(), window()] });
  const sunspace = box('sunspace', 2, 'heavy', 0.5, [glazed, wall('heavy', 90, 2), wall('heavy', 270, 2)]);
  const zones = traits.layout === 'sunspace' ? [room, sunspace] : [room];
  return { format: 1, name: `ASHRAE 140 case ${id}`, ...fabricOf(traits), zones };
}

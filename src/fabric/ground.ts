import { annualMean } from '../time/calendar.js';

// EN ISO 13370, per square metre of floor or wall. The exposure P / A stands in place of the characteristic dimension
// B = 2 * A / P, so that a floor with no exposed edge needs no case of its own.

const SECONDS_IN_YEAR = 365 * 86_400;
/** Wh/(m3 K), as this standard rounds it. */
const AIR_HEAT_CAPACITY = 0.33;

export interface Setting {
  /** Of the soil, W/(m K). */
  conductivity: number;
  /** How deep the yearly swing reaches, m. */
  penetrationDepth: number;
  /** Exposed perimeter over area, 1/m. */
  exposure: number;
  wallThickness: number;
  /** Surface resistances, m2 K/W. */
  films: { floor: number; wall: number; outside: number };
}

/** W/(m2 K): the steady coefficient, and those for the yearly swings indoors and outdoors (Annex H). */
export interface GroundCoefficients {
  uValue: number;
  internalPeriodic: number;
  externalPeriodic: number;
}

export interface EdgeInsulation {
  direction: 'horizontal' | 'vertical';
  extent: number;
  thickness: number;
  resistance: number;
}

export function penetrationDepth(conductivity: number, volumetricHeatCapacity: number): number {
  return Math.sqrt((SECONDS_IN_YEAR * conductivity) / (Math.PI * volumetricHeatCapacity));
}

/** The equivalent thickness d of a floor. */
function floorThickness({ wallThickness, conductivity, films }: Setting, resistance: number): number {
  return wallThickness + conductivity * (films.floor + resistance + films.outside);
}

function wallThicknessOf({ conductivity, films }: Setting, resistance: number): number {
  return conductivity * (films.wall + resistance + films.outside);
}

function soilUValue({ conductivity, exposure }: Setting, d: number): number {
  const B = 2 / exposure;
  if (exposure === 0) return 0;
  if (d >= B) return conductivity / (0.457 * B + d);
  return ((2 * conductivity) / (Math.PI * B + d)) * Math.log((Math.PI * B) / d + 1);
}

function internalPeriodic({ conductivity, penetrationDepth: delta }: Setting, d: number): number {
  return (conductivity / d) * Math.sqrt(2 / ((1 + delta / d) ** 2 + 1));
}

/** For each metre of exposed perimeter. */
function edgePeriodic({ conductivity, penetrationDepth: delta }: Setting, d: number): number {
  return 0.37 * conductivity * Math.log(delta / d + 1);
}

/** With insulation in both directions, the one that saves more counts. */
export function slab(setting: Setting, resistance: number, edges: readonly EdgeInsulation[]): GroundCoefficients {
  const { conductivity, exposure } = setting;
  const d = floorThickness(setting, resistance);
  let [psi, periodic] = [0, edgePeriodic(setting, d)];
  for (const edge of edges) {
    const added = conductivity * edge.resistance - edge.thickness;
    const D = edge.direction === 'vertical' ? 2 * edge.extent : edge.extent;
    const E = Math.exp(-D / setting.penetrationDepth);
    psi = Math.min(psi, -(conductivity / Math.PI) * (Math.log(D / d + 1) - Math.log(D / (d + added) + 1)));
    periodic = Math.min(periodic, (1 - E) * edgePeriodic(setting, d + added) + E * edgePeriodic(setting, d));
  }
  return {
    uValue: soilUValue(setting, d) + psi * exposure,
    internalPeriodic: internalPeriodic(setting, d),
    externalPeriodic: periodic * exposure,
  };
}

export function basementFloor(setting: Setting, resistance: number, depth: number): GroundCoefficients {
  const d = floorThickness(setting, resistance);
  return {
    uValue: soilUValue(setting, d + depth / 2),
    internalPeriodic: internalPeriodic(setting, d),
    externalPeriodic: Math.exp(-depth / setting.penetrationDepth) * edgePeriodic(setting, d) * setting.exposure,
  };
}

export function basementWall(
  setting: Setting,
  resistance: number,
  depth: number,
  floorResistance: number,
): GroundCoefficients {
  const [dw, z] = [wallThicknessOf(setting, resistance), depth];
  const dm = Math.min(dw, floorThickness(setting, floorResistance));
  return {
    uValue: ((2 * setting.conductivity) / (Math.PI * z)) * (1 + (0.5 * dm) / (dm + z)) * Math.log(z / dw + 1),
    internalPeriodic: internalPeriodic(setting, dw),
    externalPeriodic: (2 * -Math.expm1(-z / setting.penetrationDepth) * edgePeriodic(setting, dw)) / z,
  };
}

/** The space under a floor. `floorResistance` is that of what lies on its soil. */
interface Space {
  height: number;
  wallUValue: number;
  floorResistance: number;
}

/** `openings` is in m2 per m of perimeter, and `wind` the speed at 10 m times the shielding factor. */
export function suspendedFloor(
  setting: Setting,
  resistance: number,
  space: Space & { openings: number; wind: number },
) {
  const { exposure } = setting;
  const Uf = deckUValue(setting, resistance);
  const dg = floorThickness(setting, space.floorResistance);
  const Ug = soilUValue(setting, dg);
  const Ux = (space.height * space.wallUValue + 725 * space.openings * space.wind) * exposure;
  const swing = setting.conductivity / setting.penetrationDepth + Ux;
  return {
    Ug,
    Ux,
    uValue: inSeries(Uf, Ug + Ux),
    internalPeriodic: inSeries(Uf, swing),
    externalPeriodic: (Uf * (edgePeriodic(setting, dg) * exposure + Ux)) / (swing + Uf),
  };
}

export function unheatedBasement(
  setting: Setting,
  resistance: number,
  space: Space & { depth: number; wallResistance: number; airChanges: number },
): GroundCoefficients {
  const { exposure, conductivity, penetrationDepth: delta } = setting;
  const { depth: z, height, floorResistance } = space;
  const Uf = deckUValue(setting, resistance);
  const X = height * exposure * space.wallUValue + AIR_HEAT_CAPACITY * space.airChanges * (z + height);
  const floor = basementFloor(setting, floorResistance, z).uValue;
  const walls = z * exposure * basementWall(setting, space.wallResistance, z, floorResistance).uValue;
  const G = ((1 + z * exposure) * conductivity) / delta + X;
  const edge = (2 - Math.exp(-z / delta)) * edgePeriodic(setting, floorThickness(setting, floorResistance)) * exposure;
  return {
    uValue: inSeries(Uf, floor + walls + X),
    internalPeriodic: inSeries(Uf, G),
    externalPeriodic: (Uf * (edge + X)) / (G + Uf),
  };
}

function deckUValue({ films }: Setting, resistance: number): number {
  return 1 / (resistance + 2 * films.floor);
}

function inSeries(first: number, second: number): number {
  return (first * second) / (first + second);
}

/**
 * W/m2 into the ground in each month, from monthly means. The outdoor swing acts `lag` months late, so its phase is the
 * climate's own in either hemisphere.
 */
export function groundHeatFlux(ground: GroundCoefficients, indoor: number[], outdoor: number[], lag: number): number[] {
  const [indoorMean, outdoorMean] = [annualMean(indoor), annualMean(outdoor)];
  const earlier = outdoor.map((_, month) => outdoor[(month + 12 - lag) % 12]!);
  const earlierMean = annualMean(earlier);
  return indoor.map(
    (temperature, month) =>
      ground.uValue * (indoorMean - outdoorMean) +
      ground.internalPeriodic * (temperature - indoorMean) -
      ground.externalPeriodic * (earlier[month]! - earlierMean),
  );
}

/** The temperatures behind the U-value that would draw these fluxes: formula F.2. */
export function virtualTemperatures(uValue: number, indoor: number[], flux: number[]): number[] {
  return indoor.map((temperature, month) => temperature - flux[month]! / uValue);
}

/**
 * Shares out what the U-value leaves beyond the element and its inner film, `beyond`, between a layer of soil and the
 * virtual resistance behind it (formula F.1). Where the whole layer would leave nothing, it is thinned.
 */
export function soilAndVirtual(beyond: number, soil: { resistance: number; heatCapacity: number }) {
  const share = Math.min(1, (0.99 * beyond) / soil.resistance);
  const layer = { resistance: share * soil.resistance, heatCapacity: share * soil.heatCapacity };
  return { soil: layer, outerCoefficient: 1 / (beyond - layer.resistance) };
}

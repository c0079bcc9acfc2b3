import { GRAVITY } from '../ledger/constants.js';
import { zeroOf } from './small-system.js';

export type Side = 'outdoors' | 'indoors';

/** The air that moves through a gap. Flow and openings are for each metre of the window's width. */
export interface Vent {
  from: Side;
  to: Side;
  /** m from the inlet to the outlet. */
  height: number;
  /** m3/s that a fan moves, or null where buoyancy does. */
  flow: number | null;
  /** m2 at the top, and as much at the bottom. */
  openings: number;
}

/** Air as van Dijk and Bakker take it: kg K/m3, J/(kg K) and Pa s; and W/(m K) at room temperature. */
const AIR = { densityTimesTemperature: 1.247 * 283, specificHeat: 1008, viscosity: 1.85e-5, conductivity: 0.026 };
const CONTRACTION = 0.6;
/** m/s, beyond what buoyancy can drive. */
const FASTEST = 20;

/**
 * How far the air has come from the inlet's temperature to that of the faces, at the outlet and in the mean.
 * `length` is the distance in which 1/e of the difference is left, over the gap's height.
 */
export function temperatureRatios(length: number): { outlet: number; mean: number } {
  const outlet = -Math.expm1(-1 / length);
  return { outlet, mean: 1 - length * outlet };
}

/**
 * Air in a gap of this width whose faces have the mean temperature `faces`, K: van Dijk and Bakker (2002). `closed` is
 * the convective coefficient from face to face without any flow. The result's `across` takes its place, and each face
 * has `toInlet` to the temperature of the air that enters, W/(m2 K).
 */
export function ventilatedGap(vent: Vent, width: number, closed: number, faces: number, inlet: number) {
  const at = (speed: number) => {
    const film = 2 * closed + 4 * speed;
    let [air, mean, density] = [faces, 1, 0];
    // The density follows the air's temperature, but weakly.
    for (let pass = 0; pass < 4; pass++) {
      density = AIR.densityTimesTemperature / air;
      mean = temperatureRatios((density * AIR.specificHeat * width * speed) / (2 * film * vent.height)).mean;
      air = inlet + mean * (faces - inlet);
    }
    return { speed, air, density, across: (film * mean) / 2, toInlet: film * (1 - mean) };
  };
  if (vent.flow !== null || vent.openings === 0) return at((vent.flow ?? 0) / width);
  const endLoss = (width / (CONTRACTION * vent.openings) - 1) ** 2;
  const surplus = (speed: number) => {
    const { air, density } = at(speed);
    const lift = (density * GRAVITY * vent.height * Math.abs(air - inlet)) / inlet;
    const friction = (12 * AIR.viscosity * vent.height * speed) / width ** 2;
    return lift - (density / 2) * speed ** 2 * (1 + 2 * endLoss) - friction;
  };
  return at(zeroOf(surplus, 0, FASTEST));
}

/** m, and degrees from the horizontal: positive where the outer edge is the lower. */
export interface Slats {
  width: number;
  pitch: number;
  angle: number;
}

const radians = (degrees: number) => (degrees * Math.PI) / 180;

/** m from a slat's middle to its tip, towards the glass. */
export const slatReach = ({ width, angle }: Slats) => (width / 2) * Math.cos(radians(angle));

/** The share of a venetian blind that one can see through, looking straight at it. */
export const slatOpenness = ({ width, pitch, angle }: Slats) =>
  Math.max(0, 1 - (width / pitch) * Math.abs(Math.sin(radians(angle))));

/** The air between a blind and the glass reaches somewhat past the tips of the slats. */
export const airSpace = (distance: number, slats: Slats | null) => distance - (slats ? 0.7 * slatReach(slats) : 0);

/**
 * W/(m2 K) among the glass, a blind that hangs free before it, and the air, where `free` is the coefficient of a lone
 * face: the ASHWAT model, as Foroushani (2017) gives it. All are for the area of the glass.
 */
export function blindConvection(distance: number, slats: Slats | null, free: number) {
  const space = airSpace(distance, slats);
  const glassToAir = -free * Math.expm1(-46 * space);
  const throughSlats = slats ? 1 + 0.2 * Math.abs(Math.sin(2 * radians(slats.angle))) : 1;
  return { glassToBlind: AIR.conductivity / space, glassToAir, blindToAir: (free + glassToAir) * throughSlats };
}

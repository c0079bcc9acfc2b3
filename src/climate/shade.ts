import type { Figure, Read } from '../ledger/figure.js';
import { sunlitShare } from './shadow.js';
import { RADIANS } from './sun.js';

/** An overhang or a fin: how far it stands out, and how far from the surface's edge, m. */
export interface Projection<Value = Figure> {
  depth: Value;
  gap: Value | null;
  /** How far it runs past the surface: an overhang to the left and right, a fin below and above. Null is endless. */
  ends: [Value | null, Value | null];
}

/** Between two compass directions, clockwise; its height is above the ground. */
export type Obstacle<Value = Figure> = Record<'from' | 'to' | 'height' | 'distance', Value>;

/** What shades a surface: geometry, or factors in its place. Sizes are null where nothing needs them. */
export interface Shading<Value = Figure, Months = Figure<number[]>> {
  width: Value | null;
  /** Projected on the vertical. */
  height: Value | null;
  /** The height of its lower edge above the ground. */
  base: Value | null;
  overhangs: Projection<Value>[];
  leftFins: Projection<Value>[];
  rightFins: Projection<Value>[];
  obstacles: Obstacle<Value>[];
  monthlyFactors: Months | null;
  skyViewFactor: Value | null;
}

export type ShadeGeometry = Shading<number, number[]>;

export function shadeGeometry(shading: Shading, read: Read): ShadeGeometry {
  const optional = <Value>(figure: Figure<Value> | null) => figure && read(figure);
  const projections = (some: Projection[]) =>
    some.map(
      ({ depth, gap, ends }): Projection<number> => ({
        depth: read(depth),
        gap: optional(gap),
        ends: [optional(ends[0]), optional(ends[1])],
      }),
    );
  return {
    width: optional(shading.width),
    height: optional(shading.height),
    base: optional(shading.base),
    overhangs: projections(shading.overhangs),
    leftFins: projections(shading.leftFins),
    rightFins: projections(shading.rightFins),
    obstacles: shading.obstacles.map(({ from, to, height, distance }) => ({
      from: read(from),
      to: read(to),
      height: read(height),
      distance: read(distance),
    })),
    monthlyFactors: optional(shading.monthlyFactors),
    skyViewFactor: optional(shading.skyViewFactor),
  };
}

/** Degrees between the directions over which diffuse light is summed. */
const GRID = 3;

/** The shadows on one surface: EN ISO 52016-1, Annex F, and exact ones where an overhang or a fin has ends. */
export class Shade {
  readonly monthlyFactors: number[] | null;
  /** The shares of the light from the sky's dome, from its horizon and from the ground that still arrive. */
  readonly dome: number = 1;
  readonly horizon: number = 1;
  readonly ground: number = 1;
  /** The share of the view of the sky that is left, for long-wave radiation. */
  readonly openSky: number;
  private readonly sinAzimuth: number;
  private readonly cosAzimuth: number;
  private readonly hasEnds: boolean;

  constructor(
    private readonly geometry: ShadeGeometry,
    tilt: number,
    azimuth: number,
    shadesDiffuse: boolean,
  ) {
    this.monthlyFactors = geometry.monthlyFactors;
    const projections = [...geometry.overhangs, ...geometry.leftFins, ...geometry.rightFins];
    this.hasEnds = projections.some(({ ends }) => ends.some((end) => end !== null));
    this.sinAzimuth = Math.sin(azimuth * RADIANS);
    this.cosAzimuth = Math.cos(azimuth * RADIANS);
    if (shadesDiffuse) {
      const altitudes = Array.from({ length: 90 / GRID }, (_, ring) => (ring + 0.5) * GRID);
      const below = altitudes.map((altitude) => -altitude);
      this.dome = this.meanSunlit(altitudes, tilt, azimuth, true);
      this.horizon = this.meanSunlit([0], tilt, azimuth, true);
      this.ground = this.meanSunlit(below, tilt, azimuth, false);
    }
    this.openSky = geometry.skyViewFactor ?? this.dome;
  }

  /** The share of the surface that the sun reaches. A sun below the horizon counts as on it. */
  sunlit(east: number, north: number, up: number): number {
    return this.unshaded(east, north, Math.max(0, up), true);
  }

  private unshaded(east: number, north: number, up: number, withObstacles: boolean): number {
    const { width, height, base, overhangs, leftFins, rightFins, obstacles } = this.geometry;
    if (height === null) return 1;
    const outward = east * this.sinAzimuth + north * this.cosAzimuth;
    const rightward = east * this.cosAzimuth - north * this.sinAzimuth;
    // A wall that leans a little can be lit from just behind, at a grazing angle.
    const reach = 1 / Math.max(outward, 1e-9);
    const fins = rightward > 0 ? rightFins : leftFins;

    let fromBelow = 0;
    if (withObstacles && obstacles.length > 0) {
      const bearing = (Math.atan2(east, north) / RADIANS + 360) % 360;
      const slope = up / Math.sqrt(east * east + north * north);
      for (const { from, to, height: top, distance } of obstacles) {
        const hides = from < to ? bearing >= from && bearing < to : bearing >= from || bearing < to;
        if (hides) fromBelow = Math.max(fromBelow, top - base! - distance * slope);
      }
    }
    if (this.hasEnds) {
      return sunlitShare({ width: width!, height, fromBelow }, overhangs, fins, rightward * reach, up * reach);
    }
    const fromAbove = longestShadow(overhangs, up * reach);
    const fromSide = longestShadow(fins, Math.abs(rightward) * reach);
    return Math.max(0, 1 - (fromAbove + fromBelow) / height) * (fromSide > 0 ? Math.max(0, 1 - fromSide / width!) : 1);
  }

  /** Over rings of directions, each weighted by its solid angle and by how squarely it strikes the surface. */
  private meanSunlit(altitudes: readonly number[], tilt: number, azimuth: number, withObstacles: boolean): number {
    let [arriving, unhindered] = [0, 0];
    for (const altitude of altitudes) {
      const [up, level] = [Math.sin(altitude * RADIANS), Math.cos(altitude * RADIANS)];
      for (let turn = GRID / 2; turn < 360; turn += GRID) {
        const incidence = up * Math.cos(tilt * RADIANS) + level * Math.cos(turn * RADIANS) * Math.sin(tilt * RADIANS);
        if (incidence <= 0) continue;
        const bearing = (azimuth + turn) * RADIANS;
        const share = this.unshaded(level * Math.sin(bearing), level * Math.cos(bearing), up, withObstacles);
        arriving += level * incidence * share;
        unhindered += level * incidence;
      }
    }
    return unhindered > 0 ? arriving / unhindered : 1;
  }
}

/** How far onto the surface the shadows reach, where each metre of depth casts `spread` metres. */
function longestShadow(projections: readonly Projection<number>[], spread: number): number {
  let longest = 0;
  for (const { depth, gap } of projections) longest = Math.max(longest, depth * spread - (gap ?? 0));
  return longest;
}

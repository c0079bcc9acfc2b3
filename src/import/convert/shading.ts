import { RADIANS } from '../../climate/sun.js';
import type { ShadingInput } from '../../model/schema/element.js';
import {
  axesFacing,
  azimuthOf,
  centreOf,
  compass,
  dot,
  extent,
  lengthOf,
  normalOf,
  overlap,
  type Range,
  UP,
} from '../geometry.js';
import { remember, toDecimals } from '../lists.js';
import type { Opening, Point, Polygon } from '../source.js';
import type { Conversion } from './conversion.js';
import type { Face } from './faces.js';

/** m: a shade that starts this near to a wall's plane stands on the wall. */
const TOUCH = 0.5;
/** m: the greatest distance from a window's edge, and the least and the greatest depth. */
const [FARTHEST, SHALLOWEST, DEEPEST] = [3, 0.05, 50];
/** The share of a window's side along which a projection must run. */
const LEAST_COVER = 0.75;
/** The least angle, as a slope, and the least width in degrees, of an obstacle that matters. */
const [LEAST_SLOPE, LEAST_WIDTH] = [0.05, 2];
const MOST_OBSTACLES = 12;
/** Pairs of an outer wall and a shade's vertex, past which no shade is mapped. */
const MOST_PAIRS = 2e8;

interface Shade {
  polygon: Polygon;
  normal: Point;
  centre: Point;
  radius: number;
  heights: Range;
}

/** A shade in the axes of a wall: to the right as seen from outside, up, and out from its plane. */
type Seen = { shade: Shade; across: Range; up: Range; out: Range };

const metres = (length: number) => toDecimals(Math.min(Math.max(0, length), 1000), 2);
const isUpright = ([, , up]: Point) => Math.abs(up) < Math.sin(4 * RADIANS);

/** Finds the shades that the building file can describe, and counts the others. */
export class Shades {
  private readonly shades: Shade[];
  private readonly standing: Shade[];
  private readonly mapped = new Set<Shade>();
  private readonly attached = new Map<Face, Seen[]>();

  constructor(
    private readonly conversion: Conversion,
    faces: readonly Face[],
    groundLevel: number,
  ) {
    const { shades } = conversion.model;
    const walls = faces.filter(({ surface }) => surface.beyond === 'outside');
    this.shades = (
      shades.flat().length * walls.length > MOST_PAIRS ? [] : shades.filter(({ length }) => length >= 3)
    ).map((polygon) => {
      const centre = centreOf(polygon);
      const radius = polygon.reduce((most, point) => Math.max(most, distance(point, centre)), 0);
      return { polygon, centre, radius, normal: normalOf(polygon), heights: extent(polygon, UP) };
    });
    this.standing = this.shades.filter(({ normal, heights }) => isUpright(normal) && heights[0] <= groundLevel + 1);
  }

  /** The overhang and the fins of a window. Left and right are as seen looking out. */
  projections(opening: Opening, face: Face): ShadingInput | undefined {
    if (!isUpright(face.normal) || face.surface.unplaced) return undefined;
    const { right } = axesFacing(face.normal);
    const [across, up] = [extent(opening.polygon, right), extent(opening.polygon, UP)];
    const near = remember(this.attached, face, () => this.attachedTo(face));
    const covers = (range: Range, side: Range) => overlap(range, side) >= LEAST_COVER * lengthOf(side);
    const best = (fits: (seen: Seen) => boolean, gapOf: (seen: Seen) => number) => {
      const reach = (seen: Seen) => seen.out[1] / (gapOf(seen) + 1);
      const [seen] = near
        .filter((each) => fits(each) && gapOf(each) >= -0.05 && gapOf(each) <= FARTHEST)
        .sort((first, second) => reach(second) - reach(first));
      if (seen) this.mapped.add(seen.shade);
      return seen && { seen, size: { depth: metres(seen.out[1]), gap: metres(gapOf(seen)) || undefined } };
    };
    const top = best(
      (seen) => Math.abs(seen.shade.normal[2]) > 0.5 && covers(seen.across, across),
      (seen) => seen.up[0] - up[1],
    );
    const fin = (gapOf: (seen: Seen) => number) => {
      const found = best((seen) => Math.abs(dot(seen.shade.normal, right)) > 0.9 && covers(seen.up, up), gapOf);
      return (
        found && { ...found.size, below: metres(up[0] - found.seen.up[0]), above: metres(found.seen.up[1] - up[1]) }
      );
    };
    const shading = {
      overhang: top && {
        ...top.size,
        left: metres(top.seen.across[1] - across[1]),
        right: metres(across[0] - top.seen.across[0]),
      },
      leftFin: fin((seen) => seen.across[0] - across[1]),
      rightFin: fin((seen) => across[0] - seen.across[1]),
    };
    return Object.values(shading).some(Boolean) ? shading : undefined;
  }

  /** What stands before a wall, as seen from its centre. `base` is where the zone's heights count from. */
  obstacles(face: Face, base: number): ShadingInput | undefined {
    if (Math.abs(face.normal[2]) > 0.5 || face.surface.unplaced) return undefined;
    const centre = centreOf(face.surface.polygon);
    const { right } = axesFacing(face.normal);
    const ahead: Point = [right[1], -right[0], 0];
    const [own, facing] = [dot(centre, ahead), azimuthOf(ahead)];
    const found = this.standing.flatMap((shade) => {
      const rise = shade.heights[1] - centre[2];
      if (rise < LEAST_SLOPE * (distance(shade.centre, centre) - shade.radius)) return [];
      const out = extent(shade.polygon, ahead);
      if (out[1] - own < TOUCH || (out[0] - own < TOUCH && distance(shade.centre, centre) - shade.radius < FARTHEST))
        return [];
      const angles = shade.polygon.map((point) => {
        const turn = compass(azimuthOf([point[0] - centre[0], point[1] - centre[1], 0]) - facing + 180) - 180;
        return Math.max(-90, Math.min(90, turn));
      });
      const [from, to] = [Math.min(...angles), Math.max(...angles)];
      const middle = (facing + (from + to) / 2) * RADIANS;
      const slope = dot(shade.normal, [Math.sin(middle), Math.cos(middle), 0]);
      const away = (dot(shade.normal, shade.centre) - dot(shade.normal, centre)) / slope;
      const matters = to - from >= LEAST_WIDTH && away >= TOUCH && rise > LEAST_SLOPE * away && shade.heights[1] > base;
      return matters ? [{ shade, from, to, away, size: (to - from) * Math.atan(rise / away) }] : [];
    });
    // The file's rotation does not turn obstacles.
    const direction = (turn: number) => compass(Math.round(facing + turn + this.conversion.model.rotation));
    const obstacles = found
      .sort((first, second) => second.size - first.size)
      .slice(0, MOST_OBSTACLES)
      .map(({ shade, from, to, away }) => {
        this.mapped.add(shade);
        return {
          from: direction(from),
          to: direction(to),
          height: toDecimals(shade.heights[1] - base, 1),
          distance: toDecimals(away, 1),
        };
      });
    return obstacles.length > 0 ? { obstacles } : undefined;
  }

  report(): void {
    const { findings, model } = this.conversion;
    const share = (count: number) => `${count} of ${model.shades.length}`;
    if (this.mapped.size > 0) findings.add('shades-mapped', undefined, share(this.mapped.size));
    const leftOut = model.shades.length - this.mapped.size;
    if (leftOut > 0) findings.add('shades-left-out', undefined, share(leftOut));
  }

  private attachedTo({ surface: { polygon }, normal }: Face): Seen[] {
    const [{ right }, plane] = [axesFacing(normal), dot(polygon[0]!, normal)];
    const span = extent(polygon, right);
    return this.shades.flatMap((shade) => {
      if (Math.abs(dot(shade.centre, normal) - plane) > shade.radius + TOUCH) return [];
      const [inner, outer] = extent(shade.polygon, normal);
      const [out, across] = [[inner - plane, outer - plane] as const, extent(shade.polygon, right)];
      const touches =
        out[0] <= TOUCH && out[1] >= SHALLOWEST && out[1] <= DEEPEST && overlap(across, span) >= -FARTHEST;
      return touches ? [{ shade, across, up: shade.heights, out }] : [];
    });
  }
}

const distance = (from: Point, to: Point) =>
  Math.sqrt((from[0] - to[0]) ** 2 + (from[1] - to[1]) ** 2 + (from[2] - to[2]) ** 2);

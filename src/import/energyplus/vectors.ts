import { RADIANS } from '../../climate/sun.js';
import { dot, edgesOf, extent, lengthOf, minus, normalOf, UP, unit } from '../geometry.js';
import type { Point, Polygon } from '../source.js';

/** A sum of vectors, each times its factor. */
export function combined(...terms: readonly (readonly [factor: number, vector: Point])[]): Point {
  const along = (axis: 0 | 1 | 2) => terms.reduce((total, [factor, vector]) => total + factor * vector[axis], 0);
  return [along(0), along(1), along(2)];
}

export const cross = ([a, b, c]: Point, [x, y, z]: Point): Point => [b * z - c * y, c * x - a * z, a * y - b * x];

/** Clockwise, as seen from above. */
export function turned([x, y, z]: Point, degrees: number): Point {
  const [cosine, sine] = [Math.cos(degrees * RADIANS), Math.sin(degrees * RADIANS)];
  return [x * cosine + y * sine, y * cosine - x * sine, z];
}

/** Anticlockwise from the upper left, as EnergyPlus orders it. */
export function rectangle(corner: Point, right: Point, up: Point, width: number, height: number): Polygon {
  const at = (across: number, above: number) => combined([1, corner], [across, right], [above, up]);
  return [at(0, height), at(0, 0), at(width, 0), at(width, height)];
}

/** The rectangle around a polygon as seen from outside, with its lower left corner. */
export function boundsOf(polygon: Polygon) {
  const normal = normalOf(polygon);
  const right = unit(Math.abs(normal[2]) > 0.9999 ? minus(polygon[2]!, polygon[1]!) : cross(UP, normal));
  const up = cross(normal, right);
  const [across, above] = [extent(polygon, right), extent(polygon, up)];
  const corner = combined([across[0], right], [above[0], up], [dot(polygon[0]!, normal), normal]);
  return { corner, right, up, normal, width: lengthOf(across), height: lengthOf(above) };
}

/** A convex polygon with each edge moved outwards. */
export function widened(polygon: Polygon, margin: number): Polygon {
  const normal = normalOf(polygon);
  const outwards = edgesOf(polygon).map(([from, to]) => unit(cross(minus(to, from), normal)));
  return polygon.map((point, index) => {
    const [before, after] = [outwards.at(index - 1)!, outwards[index]!];
    const reach = margin / Math.max(0.01, 1 + dot(before, after));
    return combined([1, point], [reach, before], [reach, after]);
  });
}

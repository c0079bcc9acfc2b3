import { RADIANS } from '../climate/sun.js';
import type { Point, Polygon } from './source.js';

export type Range = readonly [least: number, most: number];

export const UP: Point = [0, 0, 1];

export const scaled = ([x, y, z]: Point, factor: number): Point => [x * factor, y * factor, z * factor];
export const plus = ([x, y, z]: Point, other: Point): Point => [x + other[0], y + other[1], z + other[2]];
export const minus = (point: Point, other: Point) => plus(point, scaled(other, -1));
export const compass = (degrees: number) => ((degrees % 360) + 360) % 360;

export const dot = (first: Point, second: Point) => first[0] * second[0] + first[1] * second[1] + first[2] * second[2];

/** The normal, as long as the area is large, by Newell's method. */
export function areaVector(polygon: Polygon): Point {
  let [east, north, up] = [0, 0, 0];
  for (const [index, [x, y, z]] of polygon.entries()) {
    const [nextX, nextY, nextZ] = polygon[(index + 1) % polygon.length]!;
    east += (y - nextY) * (z + nextZ);
    north += (z - nextZ) * (x + nextX);
    up += (x - nextX) * (y + nextY);
  }
  return [east / 2, north / 2, up / 2];
}

export const areaOf = (polygon: Polygon) => Math.hypot(...areaVector(polygon));

export const unit = (vector: Point): Point => scaled(vector, 1 / (Math.hypot(...vector) || 1));
export const normalOf = (polygon: Polygon) => unit(areaVector(polygon));

export const tiltOf = ([east, north, up]: Point) => Math.atan2(Math.hypot(east, north), up) / RADIANS;
export const azimuthOf = ([east, north]: Point) => compass(Math.atan2(east, north) / RADIANS);

/** The directions of a plane, as seen from outside. */
export function axesOf(azimuth: number, tilt: number): Record<'right' | 'up' | 'out', Point> {
  const [east, north] = [Math.sin(azimuth * RADIANS), Math.cos(azimuth * RADIANS)];
  const [level, upward] = [Math.sin(tilt * RADIANS), Math.cos(tilt * RADIANS)];
  return {
    right: [-north, east, 0],
    up: [-upward * east, -upward * north, level],
    out: [level * east, level * north, upward],
  };
}

export const axesFacing = (normal: Point) => axesOf(azimuthOf(normal), tiltOf(normal));

/** From where to where some points reach along a direction. */
export function extent(points: Polygon, direction: Point): Range {
  let [least, most] = [Infinity, -Infinity];
  for (const point of points) {
    const distance = dot(point, direction);
    [least, most] = [Math.min(least, distance), Math.max(most, distance)];
  }
  return [least, most];
}

export const lengthOf = ([least, most]: Range) => most - least;
export const overlap = (first: Range, second: Range) => Math.min(first[1], second[1]) - Math.max(first[0], second[0]);

export const centreOf = (polygon: Polygon) => scaled(polygon.reduce(plus, [0, 0, 0]), 1 / polygon.length);

export const edgesOf = (polygon: Polygon) =>
  polygon.map((point, index) => [point, polygon[(index + 1) % polygon.length]!] as const);

/** Whether a point in a polygon's plane lies within it. */
export function contains(polygon: Polygon, normal: Point, point: Point): boolean {
  const sizes = normal.map(Math.abs);
  const dropped = sizes.indexOf(Math.max(...sizes));
  const [x, y] = [(dropped + 1) % 3, (dropped + 2) % 3] as [0 | 1 | 2, 0 | 1 | 2];
  let isInside = false;
  let from = polygon.at(-1)!;
  for (const to of polygon) {
    const passes = from[y] > point[y] !== to[y] > point[y];
    if (passes && point[x] < from[x] + ((point[y] - from[y]) / (to[y] - from[y])) * (to[x] - from[x]))
      isInside = !isInside;
    from = to;
  }
  return isInside;
}

import type { Projection } from './shade.js';

type Point = readonly [x: number, y: number];
/** The points with a * x + b * y <= c. */
type HalfPlane = readonly [a: number, b: number, c: number];

/**
 * The share of an upright rectangle that no plate shades, above the `fromBelow` metres that obstacles hide. For each
 * metre outwards, the sun's ray goes `rightward` and `upward`. `fins` are those on the sun's side.
 */
export function sunlitShare(
  { width, height, fromBelow }: Record<'width' | 'height' | 'fromBelow', number>,
  overhangs: readonly Projection<number>[],
  fins: readonly Projection<number>[],
  rightward: number,
  upward: number,
): number {
  if (fromBelow >= height) return 0;
  // Mirrored so that x runs towards the sun's side.
  const sideways = Math.abs(rightward);
  const shadows = [
    ...(upward > 0 ? overhangs : []).map(({ depth, gap, ends }) => {
      const mirrored = rightward > 0 ? ends : ([ends[1], ends[0]] as const);
      return shadowOf(depth, height + (gap ?? 0), width, mirrored, upward, sideways).map(
        ([b, a, c]): HalfPlane => [a, b, c],
      );
    }),
    ...(sideways > 0 ? fins : []).map(({ depth, gap, ends }) =>
      shadowOf(depth, width + (gap ?? 0), height, ends, sideways, upward),
    ),
  ];
  const open: Point[] = [
    [0, fromBelow],
    [width, fromBelow],
    [width, height],
    [0, height],
  ];
  return Math.max(0, areaOutside(open, shadows) / (width * height));
}

/**
 * The shadow of a plate at x = `position` that runs along y, past 0 and `length` by its ends. A ray from (x, y) meets the
 * plate's plane after (position - x) / `towards` metres outwards, and has by then gone `along` for each of them.
 */
function shadowOf(
  depth: number,
  position: number,
  length: number,
  [before, after]: readonly [number | null, number | null],
  towards: number,
  along: number,
): HalfPlane[] {
  const slope = along / towards;
  const sides: HalfPlane[] = [[-1, 0, depth * towards - position]];
  if (before !== null) sides.push([slope, -1, slope * position + before]);
  if (after !== null) sides.push([-slope, 1, length + after - slope * position]);
  return sides;
}

/** The area of a convex polygon that lies in none of some convex shadows, by inclusion and exclusion. */
function areaOutside(polygon: readonly Point[], [first, ...others]: readonly HalfPlane[][]): number {
  if (polygon.length < 3) return 0;
  if (first) return areaOutside(polygon, others) - areaOutside(first.reduce(clipped, polygon), others);
  return polygon.reduce((area, [x, y], index) => {
    const [nextX, nextY] = polygon[(index + 1) % polygon.length]!;
    return area + (x * nextY - nextX * y) / 2;
  }, 0);
}

/** Sutherland and Hodgman. */
function clipped(polygon: readonly Point[], [a, b, c]: HalfPlane): readonly Point[] {
  const kept: Point[] = [];
  for (let index = 0; index < polygon.length; index++) {
    const from = polygon[index]!;
    const to = polygon[(index + 1) % polygon.length]!;
    const fromOutside = a * from[0] + b * from[1] - c;
    const toOutside = a * to[0] + b * to[1] - c;
    if (fromOutside <= 0) kept.push(from);
    if (fromOutside <= 0 === toOutside <= 0) continue;
    const share = fromOutside / (fromOutside - toOutside);
    kept.push([from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]);
  }
  return kept;
}

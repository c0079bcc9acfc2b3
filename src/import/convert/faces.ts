import {
  areaOf,
  centreOf,
  contains,
  dot,
  extent,
  lengthOf,
  minus,
  normalOf,
  plus,
  type Range,
  scaled,
  UP,
} from '../geometry.js';
import { groupBy } from '../lists.js';
import type { Point, Space, Surface } from '../source.js';
import type { Conversion } from './conversion.js';

/** m2 */
export const LEAST_AREA = 0.001;
/** Of a normal's upward part: from here on a surface is a floor or a ceiling. */
const LEVEL = 0.5;
/** Of a space's height: a surface this near to its top or bottom is its ceiling or floor, whatever it is called. */
const MARGIN = 0.05;
/** The test of the walls' directions takes the square of this in steps. */
const MOST_FACES_TO_CHECK = 1000;

const AXES: Point[] = [[1, 0, 0], [0, 1, 0], UP];

/** A surface with its spaces looked up, and its direction put right. */
export interface Face {
  surface: Surface;
  space: Space;
  other: Space | undefined;
  /** Leads out of `space`. */
  normal: Point;
  area: number;
  heights: Range;
}

export const isFloor = ({ normal }: Face) => normal[2] < -LEVEL;
export const isWall = ({ normal }: Face) => Math.abs(normal[2]) <= LEVEL;

/** The faces that bound each space, from whichever side. Those that lie within a space do not. */
export function boundsOf(faces: readonly Face[]): Map<Space, Face[]> {
  const sides = faces
    .filter(({ space, other }) => space !== other)
    .flatMap((face) => [face.space, ...(face.other ? [face.other] : [])].map((space) => ({ space, face })));
  return new Map([...groupBy(sides, ({ space }) => space)].map(([space, own]) => [space, own.map(({ face }) => face)]));
}

export function heightsOf(faces: readonly Face[]): Range {
  return faces.reduce<Range>(
    ([least, most], { heights }) => [Math.min(least, heights[0]), Math.max(most, heights[1])],
    [Infinity, -Infinity],
  );
}

export function facesOf({ model, findings }: Conversion): Face[] {
  const spaces = new Map(model.spaces.map((space) => [space.id, space]));
  const places = new Set<string>();
  const faces = model.surfaces.flatMap((declared): Face[] => {
    const { secondSpace } = declared;
    if (secondSpace !== undefined) findings.add('outer-between-spaces', declared);
    const surface = secondSpace === undefined ? declared : { ...declared, beyond: { space: secondSpace } };
    const { polygon, beyond } = surface;
    const [space, area] = [spaces.get(surface.space), areaOf(polygon)];
    if (!space || !(area >= LEAST_AREA)) {
      findings.add(space ? 'sliver-left-out' : 'surface-without-space', surface);
      return [];
    }
    const other = typeof beyond === 'object' ? spaces.get(beyond.space) : undefined;
    // Other formats may draw two constructions in one place on purpose.
    if (model.format === 'gbXML' && !surface.unplaced && places.size === places.add(placeOf(surface, area)).size) {
      findings.add('surface-repeated', surface);
      return [];
    }
    return [{ surface, space, other, area, normal: normalOf(polygon), heights: extent(polygon, UP) }];
  });

  const bounds = boundsOf(faces);
  const heights = new Map<Space, Range>();
  for (const [space, own] of bounds) {
    if (own.some(({ surface }) => surface.unplaced)) continue;
    heights.set(space, heightsOf(own));
    if (own.length > MOST_FACES_TO_CHECK) findings.add('directions-unchecked', space);
  }
  for (const face of faces) {
    const { surface, space, other } = face;
    if (space === other) continue;
    const canLook =
      surface.beyond === 'outside' && heights.has(space) && bounds.get(space)!.length <= MOST_FACES_TO_CHECK;
    const isWrong = isWall(face)
      ? canLook && looksInwards(face, bounds.get(space)!)
      : isCeiling(face, heights) === isFloor(face);
    if (!isWrong) continue;
    face.normal = scaled(face.normal, -1);
    findings.add(isWall(face) ? 'wall-turned' : 'floor-turned', surface);
  }
  return faces;
}

/** The same for a surface that is listed twice, as from each of its sides. */
function placeOf({ space, beyond, polygon }: Surface, area: number): string {
  const sides = [space, typeof beyond === 'object' ? beyond.space : beyond].sort();
  const box = AXES.flatMap((axis) => extent(polygon, axis));
  const slant = extent(polygon, [1, 2, 4]);
  return JSON.stringify([sides, [area, ...box, ...slant].map((size) => Math.round(size * 1000))]);
}

/** By where it lies in the height of its spaces, and where that does not tell, by its type or its normal. */
function isCeiling({ surface, space, other, normal, heights: own }: Face, heights: Map<Space, Range>): boolean {
  const shareOf = (range: Range | undefined) =>
    range && lengthOf(range) > 0.05 ? ((own[0] + own[1]) / 2 - range[0]) / lengthOf(range) : Number.NaN;
  const share = shareOf(heights.get(space));
  const lead = share - shareOf(other && heights.get(other));
  if (Math.abs(lead) > MARGIN) return lead > 0;
  if (Math.abs(share - 0.5) > 0.5 - MARGIN) return share > 0.5;
  const isTyped = !other && (surface.kind === 'roof' || surface.kind === 'floor');
  return isTyped ? surface.kind === 'roof' : normal[2] > 0;
}

/** A line that leaves a space crosses its bounds an even number of times. Both ways must agree, as few spaces close. */
function looksInwards(face: Face, bounds: readonly Face[]): boolean {
  const { polygon } = face.surface;
  // Off the centre, where the edges of other surfaces tend to meet.
  const centre = centreOf(polygon);
  const start = plus(
    centre,
    plus(scaled(minus(polygon[0]!, centre), 0.137), scaled(minus(polygon[1]!, centre), 0.059)),
  );
  if (!contains(polygon, face.normal, start)) return false;
  let [ahead, behind] = [0, 0];
  for (const { surface, normal } of bounds) {
    const slope = dot(normal, face.normal);
    if (Math.abs(slope) < 1e-6) continue;
    const distance = (dot(normal, surface.polygon[0]!) - dot(normal, start)) / slope;
    if (Math.abs(distance) < 0.01 || !contains(surface.polygon, normal, plus(start, scaled(face.normal, distance))))
      continue;
    if (distance > 0) ahead++;
    else behind++;
  }
  return ahead % 2 === 1 && behind % 2 === 0;
}

import { slab } from '../../fabric/ground.js';
import type { PackValues } from '../../rules/pack.js';
import { axesFacing, dot, edgesOf, extent, lengthOf, minus, overlap, plus, scaled } from '../geometry.js';
import { groupBy, sumOf } from '../lists.js';
import type { Point, Space } from '../source.js';
import type { Conversion } from './conversion.js';
import { type Face, heightsOf, isFloor, isWall } from './faces.js';
import { PLACEHOLDERS } from './placeholders.js';
import type { Room } from './rooms.js';

/** m by which a wall may stand off the edge of its floor, since one may lie on a centre line and the other not. */
const REACH = 0.5;
/** m above a floor at which its walls are cut. Some start on it, and some above its thickness. */
const CUTS = [0.05, 0.6];
/** m: a floor that lies less deep is a slab. */
const LEAST_DEPTH = 0.25;
/** Pairs of a floor and a wall in one space, past which they are not matched one by one. */
const MOST_PAIRS = 250_000;

export interface Contact {
  /** Of a wall, or of a floor that lies in a basement. */
  depth?: number;
  exposedPerimeter?: number;
}

const onGround = ({ surface }: Face) => surface.beyond === 'ground';
const outdoors = ({ surface }: Face) => surface.beyond === 'outside';

/** The depth and the exposed perimeter of each wall and floor on the ground. */
export function groundContacts(
  rooms: readonly Room[],
  groundLevel: number,
  conversion: Conversion,
): Map<Face, Contact> {
  const contacts = new Map<Face, Contact>();
  const heated = new Set(rooms.filter(({ isHeated }) => isHeated).map(({ space }) => space));
  const buriedWalls = (room: Room) => room.faces.filter((face) => onGround(face) && isWall(face));

  const floors: { face: Face; exposedPerimeter: number; buried: number }[] = [];

  for (const room of rooms) {
    const walls = buriedWalls(room);
    const [bottom, top] = heightsOf(walls);
    // A room that nowhere sees daylight may lie below another basement.
    const isDeep = !room.faces.some((face) => outdoors(face) || face.surface.unplaced);
    const depth = Math.max(0.01, (isDeep ? Math.max(groundLevel, top) : top) - bottom);
    for (const wall of walls) contacts.set(wall, { depth });

    const own = room.faces.filter((face) => onGround(face) && isFloor(face));
    const edges = exposedEdges(own, exposedWalls(room, heated), conversion);
    for (const [index, face] of own.entries()) {
      const exposedPerimeter = face.surface.exposedPerimeter ?? edges[index]!.all;
      floors.push({ face, exposedPerimeter, buried: edges[index]!.buried && edges[index]!.buried * depth });
    }
  }
  // The floors of one level share the mean depth along their edge, which also serves on a slope.
  for (const level of levelsOf(floors)) {
    const depth = sumOf(level, ({ buried }) => buried) / (sumOf(level, (floor) => floor.exposedPerimeter) || Infinity);
    for (const { face, exposedPerimeter } of level) {
      contacts.set(face, { exposedPerimeter, depth: depth >= LEAST_DEPTH ? depth : undefined });
    }
  }
  return contacts;
}

/** The floors at ground level with nothing below them, which gbXML exporters often fail to put on the ground. */
export function doubtfulFloors(
  faces: readonly Face[],
  groundLevel: number,
  { model, findings }: Conversion,
): Set<Face> {
  if (model.format !== 'gbXML') return new Set();
  const isAloft = faces.every((face) => !onGround(face));
  const floors = faces.filter((face) => {
    const { surface, space, other, heights } = face;
    const isLowest = surface.unplaced ? isAloft : Math.abs(heights[1] - groundLevel) <= REACH;
    const isOpenBelow = other ? other === space && !isWall(face) && isAloft && !surface.unplaced : isFloor(face);
    return isLowest && isOpenBelow && !onGround(face) && surface.kind !== 'air';
  });
  for (const { surface } of floors) findings.add('floor-off-ground', surface);
  return new Set(floors);
}

function levelsOf<Floor extends { face: Face }>(floors: readonly Floor[]): Floor[][] {
  let level = -Infinity;
  const rising = floors.toSorted((first, second) => first.face.heights[0] - second.face.heights[0]);
  const levelOf = ({ face }: Floor) => {
    if (face.heights[0] > level + REACH) level = face.heights[0];
    return level;
  };
  return [...groupBy(rising, levelOf).values()];
}

/** For a heated room, ISO 13370 also counts the edge towards an unheated one. */
function exposedWalls({ faces, isHeated }: Room, heated: Set<Space>): Face[] {
  const isExposed = (face: Face) =>
    face.other ? isHeated && heated.has(face.space) !== heated.has(face.other) : onGround(face) || outdoors(face);
  return faces.filter((face) => isWall(face) && isExposed(face));
}

/** For each floor, the length of its edge on which such walls stand, and the part of it under buried ones. */
function exposedEdges(floors: readonly Face[], walls: readonly Face[], { findings }: Conversion) {
  const edge = (lengths: (readonly [wall: Face, length: number])[]) => ({
    all: sumOf(lengths, ([, length]) => length),
    buried: sumOf(lengths, ([wall, length]) => (onGround(wall) ? length : 0)),
  });
  if (floors.length === 0) return [];
  if (floors.length * walls.length > MOST_PAIRS || [...floors, ...walls].some(({ surface }) => surface.unplaced)) {
    findings.add('perimeter-estimated', floors[0]!.space);
    const { all, buried } = edge(walls.map((wall) => [wall, wall.area / lengthOf(wall.heights)]));
    const whole = sumOf(floors, ({ area }) => area);
    return floors.map(({ area }) => ({ all: (all * area) / whole, buried: (buried * area) / whole }));
  }
  const cuts = CUTS.map((height) => {
    const byWall = walls.map((wall) => lengthsUnder(wall, floors, height));
    return floors.map((_, index) => edge(walls.map((wall, place) => [wall, byWall[place]![index]!])));
  });
  // The lower cut tells best what is buried, so the higher must find clearly more.
  const [low, high] = cuts.map((cut) => sumOf(cut, ({ all }) => all));
  return cuts[high! > 1.01 * low! ? 1 : 0]!;
}

/** How much of each floor's edge runs under a wall. Together they get no more than the wall is long. */
function lengthsUnder(wall: Face, floors: readonly Face[], cut: number): number[] {
  const { right } = axesFacing(wall.normal);
  const across: Point = [right[1], -right[0], 0];
  let longest = 0;
  const lengths = floors.map((floor) => {
    const ends = crossings(wall, floor.heights[1] + cut);
    if (ends.length < 2) return 0;
    const [span, line] = [extent(ends, right), dot(ends[0]!, across)];
    longest = Math.max(longest, lengthOf(span));
    const beside = edgesOf(floor.surface.polygon).filter(([from, to]) => {
      const step = minus(to, from);
      const isParallel = Math.abs(dot(step, across)) <= 0.2 * Math.abs(dot(step, right));
      const [least, most] = extent([from, to], across);
      // Some exporters draw a slanting edge as small steps.
      const isStep = least >= line - 2 * REACH && most <= line + 2 * REACH;
      return isStep || (isParallel && least <= line + REACH && most >= line - REACH);
    });
    return sumOf(beside, (points) => Math.max(0, overlap(extent(points, right), span)));
  });
  const share = Math.min(1, longest / (sumOf(lengths, (length) => length) || 1));
  return lengths.map((length) => length * share);
}

function crossings({ surface }: Face, height: number): Point[] {
  return edgesOf(surface.polygon)
    .filter(([from, to]) => from[2] > height !== to[2] > height)
    .map(([from, to]) => plus(from, scaled(minus(to, from), (height - from[2]) / (to[2] - from[2]))));
}

/** The resistance with which a slab loses so much for each metre of its edge, found by halving. */
export function slabResistance(perimeterLoss: number, exposure: number, values: PackValues): number {
  const setting = {
    conductivity: values.soilConductivities.value[values.soil.value],
    penetrationDepth: 1,
    exposure,
    wallThickness: values.groundWallThickness.value,
    films: values.surfaceResistances.value,
  };
  let [least, most] = [PLACEHOLDERS.slab.leastResistance, 200];
  while (most - least > 1e-6) {
    const middle = (least + most) / 2;
    if (slab(setting, middle, []).uValue > perimeterLoss * exposure) least = middle;
    else most = middle;
  }
  return least;
}

import { LIMITS } from '../../input/limits.js';
import { centreOf, dot, lengthOf, minus } from '../geometry.js';
import { groupBy, sumOf } from '../lists.js';
import { type ImportOptions, MERGES } from '../options.js';
import type { Space } from '../source.js';
import { type Conversion, Names } from './conversion.js';
import { boundsOf, type Face, heightsOf, isWall } from './faces.js';
import { PLACEHOLDERS } from './placeholders.js';

const UNHEATED_WORDS = /plenum|attic|unconditioned|unheated|garage|car[ _-]?park|crawl[ _-]?space/i;
/** m2 */
const [LEAST_FLOOR, TINY_FLOOR] = [0.01, 1];

/** A space, with nothing missing. */
export interface Room {
  space: Space;
  faces: Face[];
  floorArea: number;
  volume: number;
  isHeated: boolean;
  /** The height of its lowest point, in the model's axes. */
  bottom: number;
  assumed: { floorArea: boolean; volume: boolean; heating: boolean };
}

/** The rooms that become one zone. */
export interface Group {
  name: string;
  rooms: Room[];
  multiplier: number;
}

/** How many times a room is in one copy of its zone. */
export const weightIn = (group: Group, { space }: Room) => space.multiplier / group.multiplier;
export const totalOf = (group: Group, value: (room: Room) => number) =>
  sumOf(group.rooms, (room) => value(room) * weightIn(group, room));

export function roomsOf(faces: readonly Face[], { model, findings }: Conversion): Room[] {
  const bounds = boundsOf(faces);
  const looksHeated = (space: Space) =>
    space.countsAsFloorArea && !UNHEATED_WORDS.test(`${space.name} ${space.useHint}`);
  const bounded = model.spaces.filter((space) =>
    bounds.get(space)?.some(({ surface, other }) => other || surface.kind !== 'air'),
  );
  // A model in which nothing is heated has not been given its plant yet.
  const rules = [(space: Space) => space.conditioned ?? looksHeated(space), looksHeated, () => true];
  const heats = rules.find((rule) => bounded.some(rule))!;
  const kept = new Set(bounded);

  return model.spaces.flatMap((space) => {
    if (!kept.has(space)) {
      findings.add('space-left-out', space);
      return [];
    }
    const own = bounds.get(space)!;
    const isHeated = heats(space);
    const assumed = {
      floorArea: !(space.floorArea! > 0),
      volume: !(space.volume! > 0),
      heating: isHeated !== space.conditioned,
    };
    const measured = measure(space, own);
    const floorArea = assumed.floorArea ? Math.max(LEAST_FLOOR, measured.floorArea) : space.floorArea!;
    const volume = assumed.volume ? (measured.volume ?? floorArea * measured.height) : space.volume!;
    if (assumed.floorArea || assumed.volume) findings.add('size-from-surfaces', space);
    if (assumed.heating) findings.add(isHeated ? 'heated-assumed' : 'unheated-assumed', space);
    if (isHeated && !space.countsAsFloorArea) findings.add('floor-area-counted', space);
    return [{ space, faces: own, floorArea, volume, isHeated, assumed, bottom: heightsOf(own)[0] }];
  });
}

/** There is a volume only where the surfaces close. */
function measure(space: Space, faces: readonly Face[]) {
  const outwards = (face: Face) => (face.space === space ? face.area : -face.area);
  const plan = (sign: number) =>
    sumOf(faces, (face) => (isWall(face) ? 0 : Math.max(0, sign * outwards(face) * face.normal[2])));
  const gap = Math.hypot(...[0, 1, 2].map((axis) => sumOf(faces, (face) => outwards(face) * face.normal[axis]!)));
  const closes = gap < 0.001 * sumOf(faces, ({ area }) => area) && !faces.some(({ surface }) => surface.unplaced);
  const origin = faces[0]!.surface.polygon[0]!;
  const volume = sumOf(
    faces,
    (face) => (outwards(face) * dot(face.normal, minus(centreOf(face.surface.polygon), origin))) / 3,
  );
  return {
    floorArea: plan(-1) || plan(1),
    height: lengthOf(heightsOf(faces.filter(isWall))) > 0 ? lengthOf(heightsOf(faces)) : PLACEHOLDERS.storeyHeight,
    volume: closes && volume > 0.001 ? volume : undefined,
  };
}

type Merge = ImportOptions['merge'];

/** Undefined for a room that stays alone. */
function labelOf({ space, bottom }: Room, merge: Merge): string | undefined {
  if (merge === 'all') return 'building';
  if (merge === 'storeys') return space.storey ?? `level at ${Math.round(bottom)} m`;
  return merge && space.zone;
}

/** Rooms share a zone only if they are heated and cooled alike, since no one set-point gives the needs of two. */
export function groupsOf(rooms: readonly Room[], wanted: Merge, { model, findings }: Conversion): Group[] {
  const plantOf = ({ isHeated, space: { operation } }: Room) =>
    isHeated &&
    JSON.stringify([operation.heating, operation.cooling], (key, value) => {
      if (key === 'maximumPower') return undefined;
      return key === 'setpoint' ? (model.schedules.get(value) ?? value) : value;
    });
  const [names, labels] = [new Names(), new Set<string | undefined>()];
  const grouped = (by: Merge) =>
    groupBy(rooms, (room) => (labelOf(room, by) === undefined ? room : `${plantOf(room)} ${labelOf(room, by)}`));
  let [merge, groups] = [wanted, grouped(wanted)];
  while (groups.size > LIMITS.zones && merge !== 'all') {
    merge = MERGES[merge ? MERGES.indexOf(merge) + 1 : 0];
    groups = grouped(merge);
  }
  if (merge !== wanted) findings.add('merged-to-fit', undefined, `--merge ${merge}`);
  return [...groups.values()].map((members) => {
    const first = members[0]!;
    const { name, multiplier } = first.space;
    const label = first.isHeated ? labelOf(first, merge) : undefined;
    if (label !== undefined && labels.has(label)) findings.add('kept-apart', { name: label });
    labels.add(label);
    if (members.length === 1 && first.floorArea < TINY_FLOOR) findings.add('tiny-space', first.space);
    return {
      name: names.unique(members.length === 1 ? name : `${labelOf(first, merge)}${first.isHeated ? '' : ', unheated'}`),
      rooms: members,
      multiplier: members.every(({ space }) => space.multiplier === multiplier) ? multiplier : 1,
    };
  });
}

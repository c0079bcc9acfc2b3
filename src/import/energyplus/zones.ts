import { refuse } from '../../input/problem.js';
import { areaOf, extent, UP } from '../geometry.js';
import { groupBy, remember, sumOf } from '../lists.js';
import type { Coordinates } from './coordinates.js';
import type { Entry } from './entry.js';
import { type Face, isInternal, readFaces } from './faces.js';
import { checkLimit } from './limits.js';
import type { Objects } from './objects.js';
import { enclosedVolume } from './shell.js';

/** What a gain or a flow can be given for: a zone, or a space in one. */
export interface Part {
  zone: Zone;
  /** Nothing for the whole zone. */
  space: string;
  faces: Face[];
  floorArea: number;
  volume: number;
}

export interface Zone {
  entry: Entry;
  faces: Face[];
  multiplier: number;
  /** Both are 0 if the model does not tell. */
  floorArea: number;
  volume: number;
  /** Of its middle, m. */
  height: number;
}

export const areaOfFaces = (faces: Face[]) => sumOf(faces, ({ polygon }) => areaOf(polygon));
const floorsOf = (faces: Face[]) => areaOfFaces(faces.filter(({ kind }) => kind === 'floor'));
/** Zero or less also means that EnergyPlus is to calculate it. */
const declared = (entry: Entry, key: string) => Math.max(0, entry.number(key, undefined, 0));

/** The zones with their sizes, and the lists and spaces that stand for them. */
export class Zones {
  readonly list: Zone[];
  private readonly byId: Map<string, Zone>;
  private readonly spaces: Map<string, Entry[]>;
  private readonly parts = new Map<Entry, Part>();
  private assigned = 0;

  constructor(
    private readonly objects: Objects,
    coordinates: Coordinates,
  ) {
    const { file } = objects;
    const entries = [...objects.named('Zone').values()];
    if (entries.length === 0) {
      refuse({ file, cause: 'The file has no Zone.', remedy: 'Import a whole EnergyPlus model, not a part of one.' });
    }
    checkLimit('zones', entries.length, { file });
    const faces = readFaces(objects, coordinates);
    this.list = entries.map((entry) => this.zoneOf(entry, faces.get(entry.id)!));
    this.byId = new Map(this.list.map((zone) => [zone.entry.id, zone]));
    this.spaces = groupBy(objects.all('Space'), (space) => objects.follow(space, 'zone_name', 'Zone').id);
    for (const group of objects.all('ZoneGroup')) {
      for (const { zone } of this.partsFor(group, 'zone_list_name', ['ZoneList'])) {
        zone.multiplier *= group.count('zone_list_multiplier');
        if (zone.multiplier > 10_000)
          group.refuse('', 'It multiplies a zone over 10000 times.', 'Lower the multiplier.');
      }
    }
  }

  get(id: string): Zone {
    return this.byId.get(id)!;
  }

  /** What a field names. Each member of a list gets the whole of what the object gives. */
  partsFor(user: Entry, key = 'zone_name', types = ['Zone', 'ZoneList', 'Space', 'SpaceList']): Part[] {
    const { objects } = this;
    // A space may have the name of a zone, which then comes first.
    const type = types.find((each) => objects.named(each).has(user.word(key))) ?? types[0]!;
    const named = objects.follow(user, key, type);
    const member = type.replace('List', '');
    const members =
      type === member ? [named] : named.rows.map((row) => objects.follow(row, `${member.toLowerCase()}_name`, member));
    this.assigned += members.length;
    checkLimit('gains, flows and masses in all its zones', this.assigned, user.at);
    return members.map((entry) =>
      member === 'Zone' ? wholeOf(this.get(entry.id)) : remember(this.parts, entry, () => this.spaceOf(entry)),
    );
  }

  /** Each object of some types, with each zone or space that it is for. */
  assignments(...types: string[]): [Entry, Part][] {
    return this.objects
      .all(...types)
      .flatMap((entry) => this.partsFor(entry).map((part): [Entry, Part] => [entry, part]));
  }

  private spaceOf(entry: Entry): Part {
    const zone = this.get(entry.word('zone_name'));
    // Where no surface names a space, a zone's only space has them all.
    const isAlone = this.spaces.get(zone.entry.id)!.length === 1 && !zone.faces.some(({ space }) => space);
    const faces = isAlone ? zone.faces : zone.faces.filter(({ space }) => space === entry.id);
    const floorArea = declared(entry, 'floor_area') || (zone.floorArea * floorsOf(faces)) / (floorsOf(zone.faces) || 1);
    const volume = declared(entry, 'volume') || (zone.volume * floorArea) / (zone.floorArea || 1);
    return { zone, space: entry.id, faces, floorArea, volume };
  }

  private zoneOf(entry: Entry, faces: Face[]): Zone {
    const floorArea = declared(entry, 'floor_area') || floorsOf(faces);
    const [lowest, highest] =
      faces.length > 0
        ? extent(
            faces.flatMap(({ polygon }) => polygon),
            UP,
          )
        : [0, 0];
    const shell = faces.filter((face) => !isInternal(face)).map(({ polygon }) => polygon);
    let volume = declared(entry, 'volume') || enclosedVolume(shell);
    const ceilingHeight = declared(entry, 'ceiling_height');
    if (!volume) {
      volume = floorArea * (ceilingHeight || highest - lowest);
      const message = 'Its surfaces do not close, so its volume was taken as its floor area times its height.';
      this.objects.warn('volume-estimated', entry, message);
    } else if (
      ceilingHeight &&
      !declared(entry, 'volume') &&
      Math.abs(floorArea * ceilingHeight - volume) > 0.05 * volume
    ) {
      const message = 'Its ceiling height does not agree with its surfaces. The volume that they enclose was taken.';
      this.objects.warn('ceiling-height-unused', entry, message);
    }
    return { entry, faces, multiplier: entry.count('multiplier'), floorArea, volume, height: (lowest + highest) / 2 };
  }
}

export function wholeOf(zone: Zone): Part {
  return { zone, space: '', faces: zone.faces, floorArea: zone.floorArea, volume: zone.volume };
}

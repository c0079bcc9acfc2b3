import { areaOf, normalOf } from '../geometry.js';
import type { Polygon, Surface } from '../source.js';
import type { Coordinates } from './coordinates.js';
import type { Entry } from './entry.js';
import { OTHER_SIDE } from './layouts.js';
import { checkLimit } from './limits.js';
import type { Objects } from './objects.js';
import { inwardFaces } from './shell.js';

/** A surface as one zone sees it. The wall between two zones is two faces. */
export interface Face {
  entry: Entry;
  kind: 'wall' | 'roof' | 'floor';
  zone: string;
  /** The EnergyPlus space that it belongs to, or nothing. */
  space: string;
  beyond: Surface['beyond'];
  polygon: Polygon;
  /** The other face of the same wall. */
  twin?: Face;
  /** For a face that the model does not list, since it gives the other zone's side only. */
  isImplied?: boolean;
}

const RECTANGLES: Record<string, Boundary> = {
  'Wall:Exterior': 'Outdoors',
  'Wall:Adiabatic': 'Adiabatic',
  'Wall:Underground': 'Ground',
  'Wall:Interzone': 'Surface',
  Roof: 'Outdoors',
  'Ceiling:Adiabatic': 'Adiabatic',
  'Ceiling:Interzone': 'Surface',
  'Floor:GroundContact': 'Ground',
  'Floor:Adiabatic': 'Adiabatic',
  'Floor:Interzone': 'Surface',
};
export const SURFACES = [
  ...['BuildingSurface', 'Wall', 'RoofCeiling', 'Floor'].map((kind) => `${kind}:Detailed`),
  ...Object.keys(RECTANGLES),
];
const BOUNDARIES = [
  'Outdoors',
  'Adiabatic',
  'Surface',
  'Zone',
  'Space',
  'Ground',
  'Foundation',
  'OtherSideCoefficients',
  'OtherSideConditionsModel',
] as const;
type Boundary = (typeof BOUNDARIES)[number];

const TILTS = { wall: 90, roof: 0, floor: 180 };
const OPPOSITE = { wall: 'wall', roof: 'floor', floor: 'roof' } as const;
export const SMALLEST_AREA = 1e-4;

export const isInternal = ({ beyond, zone }: Face) => typeof beyond === 'object' && beyond.space === zone;

/** The faces of each zone, all looking out of it. */
export function readFaces(objects: Objects, coordinates: Coordinates): Map<string, Face[]> {
  const entries = [...objects.named(...SURFACES).values()];
  checkLimit('surfaces', entries.length, { file: objects.file });
  const listed = new Map(entries.map((entry) => [entry.id, faceOf(objects, coordinates, entry)]));
  const byZone = new Map([...objects.named('Zone').keys()].map((id): [string, Face[]] => [id, []]));
  for (const face of listed.values()) {
    const implied = connect(objects, face, listed);
    if (areaOf(face.polygon) < SMALLEST_AREA) objects.warn('no-area', face.entry, 'It has no area, and was left out.');
    else for (const each of implied ? [face, implied] : [face]) byZone.get(each.zone)!.push(each);
  }
  for (const faces of byZone.values()) {
    checkLimit('surfaces in one zone', faces.length, faces[0]?.entry.at ?? {});
    const shell = faces.filter((face) => !isInternal(face));
    for (const index of inwardFaces(shell.map(({ polygon }) => polygon))) turnRound(objects, shell[index]!);
  }
  return byZone;
}

function turnRound(objects: Objects, face: Face): void {
  face.polygon = face.polygon.toReversed();
  objects.note('turned-round', face.entry, 'Its vertices ran the wrong way, so it was turned to face out of its zone.');
}

function faceOf(objects: Objects, coordinates: Coordinates, entry: Entry): Face {
  const word =
    entry.type === 'BuildingSurface:Detailed'
      ? entry.choice('surface_type', ['Wall', 'Floor', 'Roof', 'Ceiling'])
      : entry.type;
  const kind = word.startsWith('Wall') ? 'wall' : word.startsWith('Floor') ? 'floor' : 'roof';
  const zone = objects.follow(entry, 'zone_name', 'Zone');
  const space = entry.text('space_name') && objects.follow(entry, 'space_name', 'Space').id;
  const polygon = coordinates.polygonOf(entry, zone, TILTS[kind]);
  const face: Face = { entry, kind, zone: zone.id, space, beyond: 'adiabatic', polygon };
  const upwards = normalOf(polygon)[2];
  if ((kind === 'floor' && upwards > 0.01) || (kind === 'roof' && upwards < -0.01)) turnRound(objects, face);
  return face;
}

function boundaryOf(objects: Objects, entry: Entry): Boundary {
  const key = 'outside_boundary_condition';
  // The F-factor method and the slab and basement preprocessors each have their own word.
  if (/^ground(fcfactormethod|(slab|basement)preprocessor\w+)$/.test(entry.word(key))) return 'Ground';
  const boundary = RECTANGLES[entry.type] ?? entry.choice(key, BOUNDARIES);
  const other = entry.word(OTHER_SIDE);
  const namesZone = !objects.named(...SURFACES).has(other) && objects.named('Zone').has(other);
  return entry.type.endsWith(':Interzone') && namesZone ? 'Zone' : boundary;
}

/** Finds what lies beyond a face. Gives the other zone's face if that has to be made. */
function connect(objects: Objects, face: Face, listed: Map<string, Face>): Face | undefined {
  const { entry } = face;
  const boundary = boundaryOf(objects, entry);
  if (boundary === 'Outdoors') face.beyond = 'outside';
  else if (boundary === 'Ground' || boundary === 'Foundation') face.beyond = 'ground';
  else if (boundary === 'OtherSideCoefficients' || boundary === 'OtherSideConditionsModel') {
    face.beyond = guessBeyond(objects, face, boundary);
  } else if (boundary === 'Surface' && entry.text(OTHER_SIDE)) {
    const twin = listed.get(objects.follow(entry, OTHER_SIDE, ...SURFACES).id)!;
    if (twin === face) return undefined;
    if (twin.entry.word(OTHER_SIDE) !== entry.id) {
      entry.refuse(
        OTHER_SIDE,
        `${twin.entry.label} does not name it in return.`,
        'Let each of the two name the other.',
      );
    }
    [face.beyond, face.twin] = [{ space: twin.zone }, twin];
  } else if (boundary === 'Zone' || boundary === 'Space') {
    const named = objects.follow(entry, OTHER_SIDE, boundary);
    const zone = boundary === 'Zone' ? named : objects.follow(named, 'zone_name', 'Zone');
    face.beyond = { space: zone.id };
    face.twin = {
      entry,
      kind: OPPOSITE[face.kind],
      zone: zone.id,
      space: boundary === 'Space' ? named.id : '',
      beyond: { space: face.zone },
      polygon: face.polygon.toReversed(),
      twin: face,
      isImplied: true,
    };
    return face.twin;
  }
  return undefined;
}

function guessBeyond(objects: Objects, { entry, kind }: Face, boundary: Boundary): Surface['beyond'] {
  const taken = (beyond: Surface['beyond'], what: string) => {
    objects.warn('other-side', entry, `Its ${boundary} cannot be carried over. It was taken to face ${what}.`);
    return beyond;
  };
  if (boundary === 'OtherSideCoefficients') {
    return kind === 'floor' ? taken('ground', 'the ground') : taken('unknown', 'a space that is not in the model');
  }
  const model = objects.follow(entry, OTHER_SIDE, 'SurfaceProperty:OtherSideConditionsModel');
  return model.word('type_of_modeling').startsWith('ground')
    ? taken('ground', 'the ground')
    : taken('outside', 'the outdoors');
}

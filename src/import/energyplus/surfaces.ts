import { areaOf, areaVector, dot, edgesOf, minus } from '../geometry.js';
import { sumOf } from '../lists.js';
import type { Opening, Polygon, Surface } from '../source.js';
import { ABOVE_ZERO, Constructions, constructionOf } from './constructions.js';
import { type Coordinates, LENGTH, OFFSET } from './coordinates.js';
import { type Entry, FRACTION, POSITIVE } from './entry.js';
import { type Face, SMALLEST_AREA, SURFACES } from './faces.js';
import { Glazings } from './glazings.js';
import type { Objects } from './objects.js';
import { boundsOf, combined, rectangle } from './vectors.js';
import type { Zones } from './zones.js';

export const OPENINGS = [
  'FenestrationSurface:Detailed',
  ...['Window', 'Door', 'GlazedDoor'].flatMap((type) => [type, `${type}:Interzone`]),
];
const OPENING_TYPES = ['Window', 'Door', 'GlassDoor', 'TubularDaylightDome', 'TubularDaylightDiffuser'] as const;

/** The surfaces with their openings and constructions, each wall between two zones once. */
export class Surfaces {
  readonly constructions: Constructions;
  readonly glazings: Glazings;
  readonly list: Surface[];
  /** Of each opening, without its frame, for the shades that are measured from it. */
  readonly outlines = new Map<string, Polygon>();
  private readonly openings = new Map<Face, Entry[]>();
  private readonly perimeters: Map<string, Entry>;

  constructor(
    private readonly objects: Objects,
    private readonly coordinates: Coordinates,
    private readonly zones: Zones,
  ) {
    this.constructions = new Constructions(objects);
    this.glazings = new Glazings(objects);
    this.perimeters = new Map(
      objects
        .all('SurfaceProperty:ExposedFoundationPerimeter')
        .map((entry) => [objects.follow(entry, 'surface_name', ...SURFACES).id, entry]),
    );
    const faces = zones.list.flatMap((zone) => zone.faces).filter(({ isImplied }) => !isImplied);
    const byId = new Map(faces.map((face) => [face.entry.id, face]));
    for (const face of faces) this.openings.set(face, []);
    for (const entry of objects.named(...OPENINGS).values()) {
      const host = byId.get(objects.follow(entry, 'building_surface_name', ...SURFACES).id);
      const outline = host && this.outlineOf(entry, host);
      if (outline && areaOf(outline) >= SMALLEST_AREA) {
        this.outlines.set(entry.id, outline);
        this.openings.get(host)!.push(entry);
      } else objects.warn('no-area', entry, 'It has no area, and was left out.');
    }
    this.list = faces.filter((face) => this.standsForPair(face)).map((face) => this.surfaceOf(face));
  }

  /** The choice rests on nothing that the order of the file could change. */
  private standsForPair(face: Face): boolean {
    const { twin } = face;
    if (!twin || !this.openings.has(twin)) return true;
    const ranks = (each: Face) => [
      this.zones.get(each.zone).multiplier,
      this.openings.get(each)!.length,
      Number(each.kind === 'floor'),
      Number(each.entry.id < each.twin!.entry.id),
    ];
    const [own, other] = [ranks(face), ranks(twin)];
    const isKept = own.map((rank, index) => rank - other[index]!).find(Boolean)! > 0;
    if (isKept && Math.abs(areaOf(twin.polygon) / areaOf(face.polygon) - 1) > 0.02 && own[0] === other[0]) {
      this.objects.warn('unequal-pair', face.entry, "Its other side differs in area. This side's area was taken.");
    }
    return isKept;
  }

  private surfaceOf(face: Face): Surface {
    const { entry, beyond, polygon } = face;
    const construction = constructionOf(this.objects, entry);
    const isSunless = beyond === 'outside' && entry.word('sun_exposure') === 'nosun';
    if (beyond === 'outside' && entry.word('wind_exposure') === 'nowind') {
      this.objects.note('shelter-left-out', entry, 'Its shelter from the wind was left out, which raises its loss.');
    }
    return {
      ...entry.identity,
      kind: this.constructions.isAir(construction) ? 'air' : face.kind,
      space: face.zone,
      beyond,
      polygon,
      construction: this.constructions.use(construction, isSunless),
      exposedPerimeter: this.exposedPerimeterOf(face, construction),
      openings: this.openings.get(face)!.map((opening) => this.openingOf(opening)),
    };
  }

  private exposedPerimeterOf({ entry, polygon }: Face, construction: Entry | undefined): number | undefined {
    if (construction?.type === 'Construction:FfactorGroundFloor') {
      // Floors that share the construction share its perimeter by area.
      const share = areaOf(polygon) / construction.number('area', ABOVE_ZERO);
      return construction.number('perimeterexposed', POSITIVE, 0) * share;
    }
    const stated = this.perimeters.get(entry.id);
    const method = stated?.word('exposed_perimeter_calculation_method');
    if (method === 'exposedperimeterfraction') {
      const perimeter = sumOf(edgesOf(polygon), ([from, to]) => Math.hypot(...minus(to, from)));
      return perimeter * stated!.number('exposed_perimeter_fraction', FRACTION, 1);
    }
    if (method !== 'bysegment') return stated?.optionalNumber('total_exposed_perimeter', POSITIVE);
    this.objects.note(
      'perimeter-not-read',
      stated!,
      'Its segments are not read. The walls give the exposed perimeter.',
    );
    return undefined;
  }

  private outlineOf(entry: Entry, host: Face): Polygon {
    if (entry.type === 'FenestrationSurface:Detailed') {
      const polygon = this.coordinates.polygonOf(entry, this.zones.get(host.zone).entry);
      return dot(areaVector(polygon), areaVector(host.polygon)) < 0 ? polygon.toReversed() : polygon;
    }
    const { corner, right, up } = boundsOf(host.polygon);
    const start = combined(
      [1, corner],
      [entry.number('starting_x_coordinate', OFFSET, 0), right],
      [entry.number('starting_z_coordinate', OFFSET, 0), up],
    );
    return rectangle(start, right, up, entry.number('length', LENGTH), entry.number('height', LENGTH));
  }

  private openingOf(entry: Entry): Opening {
    const word = entry.type.startsWith('Fenestration') ? entry.choice('surface_type', OPENING_TYPES) : entry.type;
    const kind = word.startsWith('Door') ? 'door' : word.includes('Door') ? 'glassDoor' : 'window';
    if (entry.text('shading_control_name')) {
      this.objects.warn('left-out', entry, 'Its blind or switchable glazing was left out.');
    }
    const polygon = this.outlines.get(entry.id)!;
    const opening = { ...entry.identity, kind, polygon, count: entry.count('multiplier') } as const;
    const construction = constructionOf(this.objects, entry);
    if (this.constructions.isAir(construction)) return { ...opening, kind: 'air' };
    if (!construction || !this.glazings.isGlazing(construction)) {
      return { ...opening, construction: this.constructions.use(construction) };
    }
    return { ...opening, ...this.glazings.use(construction, entry, polygon) };
  }
}

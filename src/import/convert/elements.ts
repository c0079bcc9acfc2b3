import { elementKind, Films } from '../../fabric/films.js';
import type { ElementInput } from '../../model/schema/element.js';
import type { ZoneInput } from '../../model/schema/zone.js';
import { areaOf, azimuthOf, compass, scaled, tiltOf } from '../geometry.js';
import { remember, sumOf, toDecimals } from '../lists.js';
import type { Opening, Space } from '../source.js';

import type { Constructions, Usage } from './constructions.js';
import { type Conversion, tidyName } from './conversion.js';
import { type Face, LEAST_AREA } from './faces.js';
import type { Contact } from './ground.js';
import { coveredArea, type Openings } from './openings.js';
import type { Group } from './rooms.js';
import type { Shades } from './shading.js';

export type Mass = NonNullable<ZoneInput['internalMass']>[number];

export interface Helpers {
  constructions: Constructions;
  openings: Openings;
  shades: Shades;
  contacts: Map<Face, Contact>;
  /** Floors that may lie on the ground, though the model does not say so. */
  doubtful: Set<Face>;
  /** The height in the model from which a space's zone counts heights above the ground. */
  baseOf(space: Space): number;
}

/** A face as the zone that lists it sees it. */
interface View {
  face: Face;
  owner: Group;
  beyond: Group | undefined;
  isReversed: boolean;
  /** How many times it is in one copy of that zone. */
  weight: number;
  tilt: number;
  azimuth: number | undefined;
  kind: 'wall' | 'roof' | 'floor';
}

const openingArea = ({ polygon, count }: Opening) => areaOf(polygon) * count;

/** Turns each face into elements or internal mass of one zone. Nothing is merged or rounded yet. */
export class Elements {
  private readonly parts = new Map<Group, { elements: ElementInput[]; masses: Mass[] }>();
  private readonly places = new Map<Space | undefined, { group: Group; index: number }>();
  private readonly films: Films;

  constructor(
    groups: readonly Group[],
    private readonly helpers: Helpers,
    private readonly conversion: Conversion,
  ) {
    this.films = new Films(conversion.values);
    for (const [index, group] of groups.entries()) {
      for (const { space } of group.rooms) {
        this.places.set(space, { group, index });
        for (const mass of space.internalMass) {
          const construction = helpers.constructions.nameFor({ ...mass, at: space.at }, this.twoSided('wall'));
          const area = (mass.area * space.multiplier) / group.multiplier;
          if (area >= LEAST_AREA) this.of(group).masses.push({ name: tidyName(mass.name), construction, area });
        }
      }
    }
  }

  of(group: Group) {
    return remember(this.parts, group, () => ({ elements: [], masses: [] }));
  }

  add(face: Face): void {
    const { findings } = this.conversion;
    const { surface } = face;
    if (!this.places.has(face.space)) {
      findings.add('surface-without-space', surface);
      return;
    }
    const view = this.viewOf(face);
    const openings = surface.openings.filter((opening) => {
      const isSliver = !(areaOf(opening.polygon) >= LEAST_AREA && opening.count > 0);
      if (isSliver) findings.add('sliver-left-out', opening);
      return !isSliver;
    });
    if (view.beyond && view.beyond !== view.owner) this.addPartition(view, openings);
    else if (surface.kind === 'air') findings.add('opening-left-out', surface);
    else if (view.beyond && this.helpers.doubtful.has(face))
      this.addAdiabatic({ ...view, tilt: 180, azimuth: undefined, kind: 'floor' }, openings);
    else if (view.beyond) this.addMass(view, openings);
    else if (surface.beyond === 'outside') this.addOuter(view, face.area, openings);
    else if (surface.beyond === 'ground') this.addBuried(view, openings);
    else this.addAdiabatic(view, openings);
  }

  /** All the partitions between two zones go in the same one, whose multiplier is the one that counts for them. */
  private viewOf(face: Face): View {
    const [near, far] = [this.places.get(face.space)!, this.places.get(face.other)];
    const kindOf = (tilt: number) => elementKind(tilt, this.conversion.values, (figure) => figure.value);
    const sign = kindOf(Math.round(tiltOf(face.normal))) === 'wall' ? 1 : -1;
    const isReversed =
      far !== undefined && (sign * (far.group.multiplier - near.group.multiplier) || near.index - far.index) > 0;
    const [own, other = own] = [face.space.multiplier, face.other?.multiplier];
    if (own !== other) this.conversion.findings.add('partition-copies', face.surface);
    const [owner, beyond] = isReversed ? [far.group, near.group] : [near.group, far?.group];
    const normal = scaled(face.normal, isReversed ? -1 : 1);
    const tilt = Math.round(tiltOf(normal));
    const azimuth = tilt % 180 === 0 ? undefined : compass(toDecimals(azimuthOf(normal), 1));
    const weight = (sign > 0 ? Math.max(own, other) : Math.min(own, other)) / owner.multiplier;
    return { face, owner, beyond, isReversed, weight, tilt, azimuth, kind: kindOf(tilt) };
  }

  private twoSided(kind: View['kind']): Usage {
    // Which way the heat flows through a floor is not known yet, so its films are the larger ones.
    const either = kind === 'wall' ? kind : 'floor';
    return { role: `inner ${either}`, films: this.films.pair(either, either).both.value };
  }

  private construction({ face }: View, usage: Usage): string {
    return this.helpers.constructions.nameFor(face.surface, usage);
  }

  private push(view: View, area: number, element: Omit<ElementInput, 'area' | 'tilt'>): void {
    const { face, owner, weight, tilt } = view;
    const covered = sumOf([...(element.windows ?? []), ...(element.doors ?? [])], coveredArea);
    if (covered > 1.01 * area * weight) this.conversion.findings.add('openings-too-large', face.surface);
    if (area < LEAST_AREA && covered === 0) return;
    this.of(owner).elements.push({
      name: tidyName(face.surface.name),
      ...element,
      area: Math.max(area * weight, covered),
      tilt,
    });
  }

  private windowsAndDoors({ face, kind, weight }: View, all: readonly Opening[], isOutdoors: boolean) {
    const { openings, shades } = this.helpers;
    const host = { normal: face.normal, films: this.films.pair(kind).both.value, weight };
    const closed = all.filter((opening) => opening.kind !== 'air');
    return {
      windows: closed
        .filter((opening) => openings.isGlazed(opening))
        .map((opening) => openings.window(opening, host, isOutdoors ? shades.projections(opening, face) : undefined)),
      doors: closed.filter((opening) => !openings.isGlazed(opening)).map((opening) => openings.door(opening, host)),
    };
  }

  private addOuter(view: View, area: number, openings: readonly Opening[]): void {
    const { face, kind, azimuth } = view;
    for (const opening of openings)
      if (opening.kind === 'air') this.conversion.findings.add('outer-hole-closed', opening);
    this.push(view, area, {
      construction: this.construction(view, { role: kind, films: this.films.pair(kind).both.value }),
      azimuth,
      boundary: 'outside',
      shading: this.helpers.shades.obstacles(face, this.helpers.baseOf(face.space)),
      ...this.windowsAndDoors(view, openings, true),
      assumed: this.helpers.doubtful.has(face) ? ['boundary'] : undefined,
    });
  }

  private addBuried(view: View, openings: readonly Opening[]): void {
    const { findings } = this.conversion;
    const { face, kind, weight } = view;
    const open = sumOf(openings, openingArea);
    if (open > 0) {
      findings.add('openings-in-ground', face.surface);
      this.addOuter(view, open, openings);
    }
    if (kind === 'roof') {
      findings.add('ground-ceiling', face.surface);
      const construction = this.construction(view, { ...this.twoSided(kind), role: kind });
      this.push(view, face.area - open, {
        construction,
        boundary: { unheated: { temperatureFactor: 1 } },
        assumed: ['boundary'],
      });
      return;
    }
    const { depth, exposedPerimeter = 0 } = this.helpers.contacts.get(face) ?? {};
    const below = depth && Math.max(0.01, toDecimals(depth, 2));
    const ground =
      kind === 'wall'
        ? ({ kind: 'basementWall', depth: below ?? 0.01 } as const)
        : ({
            kind: below ? 'basementFloor' : 'slab',
            exposedPerimeter: exposedPerimeter * weight,
            depth: below,
          } as const);
    const role = kind === 'wall' ? 'basement wall' : 'ground floor';
    const construction = this.construction(view, { role, films: this.films.pair(kind).both.value });
    this.push(view, face.area - open, { construction, boundary: { ground } });
  }

  private addAdiabatic(view: View, openings: readonly Opening[]): void {
    const { findings } = this.conversion;
    const { surface, area } = view.face;
    const isAssumed = surface.beyond !== 'adiabatic';
    if (isAssumed) findings.add('neighbour-missing', surface);
    for (const opening of openings) findings.add('opening-left-out', opening);
    const construction = this.construction(view, { ...this.twoSided(view.kind), side: 'inner half' });
    this.push(view, area, { construction, boundary: 'adiabatic', assumed: isAssumed ? ['boundary'] : undefined });
  }

  private addPartition(view: View, openings: readonly Opening[]): void {
    const { face, kind, isReversed, azimuth } = view;
    const boundary = { zone: view.beyond!.name };
    const holes =
      face.surface.kind === 'air'
        ? face.area
        : sumOf(
            openings.filter((each) => each.kind === 'air'),
            openingArea,
          );
    if (holes > 0) {
      this.conversion.findings.add('air-boundary', face.surface);
      this.push(view, Math.min(holes, face.area), {
        construction: this.helpers.constructions.openBoundary(),
        boundary,
      });
    }
    if (face.area - holes < LEAST_AREA) return;
    const construction = this.construction(view, { ...this.twoSided(kind), side: isReversed ? 'reversed' : undefined });
    const { windows, doors } = this.windowsAndDoors(view, openings, false);
    this.push(view, face.area - holes, {
      construction,
      azimuth: windows.length > 0 ? azimuth : undefined,
      boundary,
      windows,
      doors,
    });
  }

  private addMass(view: View, openings: readonly Opening[]): void {
    const { face, owner, kind, weight, tilt } = view;
    this.conversion.findings.add('internal-mass', face.surface);
    for (const opening of openings) this.conversion.findings.add('opening-left-out', opening);
    const area = (face.area - sumOf(openings, openingArea)) * weight;
    if (area < LEAST_AREA) return;
    const construction = this.construction(view, this.twoSided(kind));
    this.of(owner).masses.push({
      name: tidyName(face.surface.name),
      construction,
      area,
      tilt: kind === 'wall' ? undefined : tilt,
    });
  }
}

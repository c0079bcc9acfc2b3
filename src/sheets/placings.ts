import type { ElementKind } from '../fabric/films.js';
import { formatPath } from '../input/path.js';
import { sum } from '../ledger/arithmetic.js';
import { derive, type Figure } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import { placedConstruction } from '../model/resolve/lone-construction.js';
import type { Fabric, OpaqueElement } from '../model/resolved.js';
import { type Placing, placingOf } from '../operation/placing.js';
import { BEYOND_KINDS, type Beyond } from '../rules/keywords.js';

/** A way in which the building uses a construction, or might. */
export interface Use extends Placing {
  /** What its kind follows from. */
  chosen: Figure<ElementKind>;
  /** Null where no element has it so. */
  area: Figure | null;
}

const idOf = (name: string, ...parts: (string | false)[]) =>
  [formatPath(['constructions', name]), 'as', ...parts.filter(Boolean)].join('.');

/** Those of assessed zones come first, then the more exposed, and then the larger. */
const byImportance = (one: Use, other: Use) =>
  Number(other.isAssessed) - Number(one.isAssessed) ||
  BEYOND_KINDS.indexOf(one.beyond) - BEYOND_KINDS.indexOf(other.beyond) ||
  other.area!.value - one.area!.value;

/** The uses of each construction by its name, with the most important first in both. */
export function usesOf(building: Fabric): Map<string, Use[]> {
  const assessed = new Set(building.assessedZones.map((zone) => zone.index));
  const groups = new Map<string, { element: OpaqueElement; placing: Placing }[]>();
  for (const zone of building.zones) {
    const isAssessed = assessed.has(zone.index);
    for (const element of zone.surfaces) {
      if (element.type !== 'element') continue;
      const { boundary, construction } = element;
      // A partition counts once: from its heated side, or else from the zone that declares it.
      if (boundary.type === 'zone' && !(assessed.has(boundary.zone) === isAssessed ? boundary.isInner : isAssessed))
        continue;
      const { kind, beyond, isReversed } = placingOf('', element, isAssessed, building);
      const id = idOf(construction.name, kind, beyond, isReversed && 'reversed', !isAssessed && 'unassessed');
      if (!groups.has(id)) groups.set(id, []);
      groups.get(id)!.push({ element, placing: placingOf(id, element, isAssessed, building) });
    }
  }
  const coldness = ({ placing }: { placing: Placing }) => placing.temperatureFactor?.value ?? 1;
  const uses = [...groups].map(([id, group]) => ({
    ...group.reduce((coldest, next) => (coldness(next) > coldness(coldest) ? next : coldest)).placing,
    chosen: group[0]!.element.filmKind,
    area: sum(
      `${id}.area`,
      'm2',
      group.map(({ element }) => element.area),
    ),
  }));
  const byName = new Map<string, Use[]>();
  for (const use of uses.sort(byImportance))
    byName.set(use.construction.name, [...(byName.get(use.construction.name) ?? []), use]);
  return byName;
}

const OPPOSITES = { wall: 'wall', roof: 'floor', floor: 'roof' } as const;

/** A construction of an assessed zone, placed as no element has it. */
export function supposedUse(name: string, kind: ElementKind, beyond: Beyond, building: Fabric): Use {
  const isTwoSided = beyond === 'indoors';
  const farKind = isTwoSided ? OPPOSITES[kind] : beyond === 'unheated' ? kind : 'outside';
  const { description, pack, locate } = building;
  const { construction } = placedConstruction(
    name,
    { kind, farKind, isTwoSided },
    { building: description, pack, locate },
  );
  const id = idOf(name, kind, beyond);
  return {
    id,
    construction,
    isReversed: false,
    kind,
    beyond,
    farKind,
    isAssessed: true,
    temperatureFactor: null,
    chosen: derive(`${id}.kind`, '-', 'the kind of element that was asked for', SOURCES.definition, () => kind),
    area: null,
  };
}

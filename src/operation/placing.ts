import { type Construction, reversedClass } from '../fabric/construction.js';
import type { ElementKind } from '../fabric/films.js';
import type { Sides } from '../fabric/glaser.js';
import { derive, type Figure, type Read } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import { type Fabric, type OpaqueElement, type ResolvedBuilding, temperatureFactorOf } from '../model/resolved.js';
import type { Beyond } from '../rules/keywords.js';

/** A construction as it stands between a room and something else. */
export interface Placing {
  /** Starts the ids of the figures that are made for it. */
  id: string;
  /** As the room sees it. */
  construction: Construction;
  /** Whether the room is on the side that the file calls the outside. */
  isReversed: boolean;
  kind: ElementKind;
  beyond: Beyond;
  /** What chooses the film on the far face. */
  farKind: ElementKind | 'outside';
  /** Whether the room is one of the assessed zones. */
  isAssessed: boolean;
  /** Of an unheated space beyond, where it is known. */
  temperatureFactor: Figure | null;
}

export const hasWeather = (building: Fabric): building is ResolvedBuilding => 'weather' in building;

/** An element as one of its zones sees it. */
export function placingOf(id: string, element: OpaqueElement, isAssessed: boolean, building: Fabric): Placing {
  const { boundary, construction } = element;
  const kind = element.filmKind.value;
  const seen = { id, construction, isReversed: false, kind, isAssessed };
  const temperatureFactor = hasWeather(building) ? temperatureFactorOf(element, building) : null;
  if (boundary.type !== 'zone') {
    const facesSpace =
      boundary.type === 'ground' ? boundary.ground.given.height !== undefined : boundary.type === 'unheated';
    return { ...seen, beyond: boundary.type, farKind: facesSpace ? kind : 'outside', temperatureFactor };
  }
  const isUnheated = isAssessed && !building.assessedZones.some(({ index }) => index === boundary.zone);
  return {
    ...seen,
    ...(!boundary.isInner && { construction: reversed(id, construction), isReversed: true }),
    beyond: isUnheated ? 'unheated' : 'indoors',
    farKind: boundary.face.filmKind.value,
    temperatureFactor,
  };
}

function reversed(id: string, construction: Construction): Construction {
  const massClass = derive(`${id}.massClass`, '-', 'the class as the other side sees it', SOURCES.convention, (read) =>
    reversedClass(read(construction.massClass)),
  );
  return { ...construction, layers: construction.layers?.toReversed() ?? null, massClass };
}

/** The surface resistances of EN ISO 6946, which are rounder than those of the hourly method. */
export function standardFilmsOf({ kind, farKind }: Placing, { pack }: Fabric, read: Read): Sides<number> {
  const films = read(pack.values.surfaceResistances);
  return { inside: films[kind], outside: films[farKind] };
}

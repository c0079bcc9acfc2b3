import { type ElementKind, transmission } from '../../fabric/films.js';
import { formatPath } from '../../input/path.js';
import { refuseAny } from '../../input/problem.js';
import { derive } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import type { checkedBuilding } from '../parse.js';
import { resolveConstruction } from './construction.js';
import { Context } from './context.js';

type Definitions = Pick<ReturnType<typeof checkedBuilding>, 'building' | 'pack' | 'locate'>;

interface Where {
  kind: ElementKind;
  /** The outdoors, or the kind of the outer face where that is indoors too. */
  farKind: ElementKind | 'outside';
  isTwoSided: boolean;
}

/** A construction in some place, whether or not an element uses it there. */
export function placedConstruction(name: string, where: Where, { building, pack, locate }: Definitions) {
  const { kind, farKind, isTwoSided } = where;
  const context = new Context(building, pack, () => pack.values.windSpeed);
  const films = context.films.pair(kind, farKind);
  const direction = farKind === 'roof' ? farKind : kind;
  const construction = resolveConstruction(name, { direction, films, isTwoSided }, context);
  refuseAny(context.faults, locate);
  return { construction, films };
}

/** The same between a room and the outdoors, with its U-value. */
export function loneConstruction(name: string, kind: ElementKind, definitions: Definitions) {
  const { construction, films } = placedConstruction(
    name,
    { kind, farKind: 'outside', isTwoSided: false },
    definitions,
  );
  const id = `${formatPath(['constructions', name])}.as.${kind}`;
  const chosen = derive(`${id}.kind`, '-', 'the kind of element that was asked for', SOURCES.definition, () => kind);
  return { construction, films, ...transmission(id, construction.given, chosen, films) };
}

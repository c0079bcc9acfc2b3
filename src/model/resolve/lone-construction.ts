import { type ElementKind, transmission } from '../../fabric/films.js';
import { refuseAny } from '../../input/problem.js';
import { derive } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import type { checkedBuilding } from '../parse.js';
import { resolveConstruction } from './construction.js';
import { Context } from './context.js';

type Definitions = Pick<ReturnType<typeof checkedBuilding>, 'building' | 'pack' | 'locate'>;

/** A construction between a room and the outdoors, whether or not an element uses it. */
export function loneConstruction(name: string, kind: ElementKind, { building, pack, locate }: Definitions) {
  const context = new Context(building, pack, () => pack.values.windSpeed);
  const films = context.films.pair(kind);
  const construction = resolveConstruction(name, { direction: kind, films, isTwoSided: false }, context);
  refuseAny(context.faults, locate);
  const id = `${context.definition('constructions', name).id}.as.${kind}`;
  const chosen = derive(`${id}.kind`, '-', 'the kind of element that was asked for', SOURCES.definition, () => kind);
  return { construction, films, ...transmission(id, construction.given, chosen, films) };
}

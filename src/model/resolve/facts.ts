import { formatPath } from '../../input/path.js';
import { addUp } from '../../ledger/arithmetic.js';
import { derive, type Figure, inputFigure, type Read } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import type { Value } from '../../rules/language/evaluate.js';
import { Missing } from '../../rules/language/missing.js';
import type { QuantityOf } from '../../rules/language/quantities.js';
import { type Provider, Rulebook, Scope } from '../../rules/language/scope.js';
import type { Pack } from '../../rules/pack.js';
import type { Building } from '../schema/building.js';
import type { Context } from './context.js';

/** The outermost level of a pack's names: what the building file states for it. */
export function factScope({ certificate }: Building, pack: Pack): Scope {
  const book = new Rulebook(pack.certification);
  const stated = certificate?.facts ?? {};
  const quantity = (name: string) => {
    const { title, unit = '-', default: fallback } = pack.certification.facts[name]!;
    const path = ['certificate', 'facts', name];
    if (Object.hasOwn(stated, name)) return inputFigure(path, stated[name]!, unit);
    if (fallback === undefined) throw new Missing('valueMissing', formatPath(path));
    return book.leaf(
      `facts.${name}`,
      { title, source: pack.name, evidence: 'confirmed' },
      fallback,
      unit,
    ) as Figure<Value>;
  };
  return new Scope(book, { family: 'facts', id: 'rules', quantity });
}

/** The zones of the dwelling or office that a zone is a part of: its unit, or else a detached house, or itself. */
function dwellingOf(index: number, context: Context): number[] {
  const { units = [], zones } = context.root.data;
  const { name, use } = zones[index]!;
  const unit = units.find((each) => each.zones.includes(name));
  const members =
    unit?.zones.map((zone) => context.zoneIndex(zone)) ?? (use === 'detachedHouse' ? [...zones.keys()] : [index]);
  return members.filter((member) => zones[member]!.use === use);
}

const commonDivisor = (one: number, other: number): number => (other === 0 ? one : commonDivisor(other, one % other));

/** Of one copy of a zone. What the multipliers of a dwelling's zones have in common is the number of such dwellings. */
export function zoneProvider(index: number, context: Context): Provider {
  const entry = context.zones[index]!;
  const overDwelling = (name: string, unit: string, key: 'floorArea' | 'bedrooms') =>
    context.once(`${entry.id} ${name}`, () => {
      const zones = dwellingOf(index, context).map((member) => context.zones[member]!);
      if (zones.every((zone) => zone.data[key] === undefined)) throw new Missing('valueMissing', `${entry.id}.${key}`);
      const dwellings = zones.map(({ data }) => data.multiplier ?? 1).reduce(commonDivisor);
      const ofZone = (zone: (typeof zones)[number], read: Read) => {
        const [figure, copies] = [zone.optional(key, unit), zone.optional('multiplier', '-')];
        return figure ? read(figure) * (copies && copies.value > dwellings ? read(copies) / dwellings : 1) : 0;
      };
      return derive(
        `${entry.id}.dwelling.${key}`,
        unit,
        'sum over the zones of the dwelling',
        SOURCES.definition,
        (read) => addUp(zones.map((zone) => ofZone(zone, read))),
      );
    });
  const quantities: Record<QuantityOf<'zone'>, () => Figure<Value>> = {
    use: () => {
      if (!entry.data.use) throw new Missing('valueMissing', `${entry.id}.use`);
      return context.once(`${entry.id} use`, () => inputFigure([...entry.path, 'use'], entry.data.use!, '-'));
    },
    floorArea: () => entry.input('floorArea', 'm2'),
    volume: () => entry.input('volume', 'm3'),
    dwellingArea: () => overDwelling('dwellingArea', 'm2', 'floorArea'),
    bedrooms: () => overDwelling('bedrooms', '-', 'bedrooms'),
  };
  return {
    family: 'zone',
    id: entry.id,
    name: entry.data.name,
    quantity: (name) => quantities[name.slice(5) as QuantityOf<'zone'>](),
  };
}

import * as z from 'zod';
import { checkOptions, type Options, optionsSchema } from '../calculation/options.js';
import type { Weather } from '../climate/weather.js';
import { type Notice, quote, refuse } from '../input/problem.js';
import { between } from '../input/range.js';
import { matcher, suggest } from '../input/suggest.js';
import { ledgerOf } from '../ledger/entries.js';
import { checkedUnder, resolve, resolveFabric } from '../model/resolve/building.js';
import type { Fabric } from '../model/resolved.js';
import type { Building } from '../model/schema/building.js';
import { hasWeather } from '../operation/placing.js';
import { basisOf } from '../result/assemble.js';
import type { Annotations, Basis } from '../result/result.js';
import { BEYOND_KINDS, ELEMENT_KINDS, OCCUPANCIES } from '../rules/keywords.js';
import { type OpaqueValues, opaqueValues } from './opaque.js';
import { type OpaqueSheetOptions, opaqueSheet } from './opaque-sheet.js';

export interface ConstructionOptions extends Options, OpaqueSheetOptions {
  /** Of a construction of the building. */
  name: string;
}

/** `weather` is null where the building has no climate. */
type SheetBasis = Omit<Basis, 'weather'> & { weather: Basis['weather'] | null } & Annotations;

export type OpaqueSheet = { kind: 'opaque' } & SheetBasis & OpaqueValues;
export type ConstructionSheet = OpaqueSheet;

const constructionOptionsSchema = optionsSchema.extend({
  name: z.string(),
  element: z.enum(ELEMENT_KINDS).optional(),
  beyond: z.enum(BEYOND_KINDS).optional(),
  step: between(0.01, 24).optional(),
  includeFilms: z.boolean().optional(),
  humidity: z.union([z.int().min(1).max(5), z.enum(OCCUPANCIES)]).optional(),
});

/** The sheet of one construction. Only condensation needs a climate. */
export function construction(
  given: Building,
  weather: Weather | undefined,
  options: ConstructionOptions,
): ConstructionSheet {
  checkOptions(constructionOptionsSchema, options);
  const checked = checkedUnder(given, options);
  const climate = checked.building.site?.climate;
  const building =
    weather || (climate && !climate.file) ? resolve(given, weather, options) : resolveFabric(checked).fabric;
  const name = knownName(options.name, building);

  // The name decides the kind of sheet.
  const { figures, notices } = opaqueSheet(name, building, options);
  const sheet = opaqueValues(figures);
  return {
    kind: 'opaque',
    ...sheetBasis(building),
    ...sheet,
    ...annotations(name, figures, notices, building, options),
  };
}

function knownName(name: string, { description, locate }: Fabric): string {
  const names = Object.keys(description.constructions);
  const cause = `The building has no construction named ${quote(name)}.`;
  return matcher(names)(name) ?? refuse({ ...locate(['constructions']), cause, remedy: suggest(name, names) });
}

function sheetBasis(building: Fabric): Omit<SheetBasis, keyof Annotations> {
  return hasWeather(building)
    ? basisOf(building)
    : { building: building.description.name, rules: building.pack.id, weather: null };
}

/** Of the building's own notices, those about its weather, its materials and this construction. */
function annotations(name: string, figures: object, own: Notice[], building: Fabric, options: Options): Annotations {
  // A sheet reads only monthly means, which a generated year has exactly.
  const ofWeather = hasWeather(building) ? building.year.notices.filter(({ code }) => code !== 'generated-year') : [];
  const { path: start = '' } = building.locate(['constructions', name]);
  const bears = ({ path = '' }: Notice) => `${path}.`.startsWith(`${start}.`) || path.startsWith('materials');
  const notices = [...ofWeather, ...building.notices.filter(bears), ...own];
  return { notices, ...(options.ledger && { ledger: ledgerOf(figures, building.locate) }) };
}

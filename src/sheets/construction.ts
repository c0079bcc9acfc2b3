import * as z from 'zod';
import { checkOptions, type Options, optionsSchema } from '../calculation/options.js';
import type { Weather } from '../climate/weather.js';
import type { Path } from '../input/path.js';
import { type Notice, quote, refuse } from '../input/problem.js';
import { between } from '../input/range.js';
import { matcher, suggest } from '../input/suggest.js';
import { ledgerOf } from '../ledger/entries.js';
import { type Traced, valuesOf } from '../ledger/traced.js';
import { checkedUnder, resolve, resolveFabric } from '../model/resolve/building.js';
import type { Fabric } from '../model/resolved.js';
import type { Building } from '../model/schema/building.js';
import { hasWeather } from '../operation/placing.js';
import { basisOf } from '../result/basis.js';
import type { Annotations, Basis } from '../result/result.js';
import { BEYOND_KINDS, ELEMENT_KINDS, OCCUPANCIES } from '../rules/keywords.js';
import { type GlazingOptions, type GlazingSheet, glazingNotices, glazingSheet } from './glazing.js';
import { type OpaqueValues, opaqueValues } from './opaque.js';
import { type OpaqueSheetOptions, opaqueSheet } from './opaque-sheet.js';

export interface ConstructionOptions extends Options, OpaqueSheetOptions, GlazingOptions {
  /** Of a construction or a glazing of the building. */
  name: string;
  /** Which of the two, where both have that name. */
  kind?: SheetKind;
}

/** `weather` is null where the building has no climate. */
type SheetBasis = Omit<Basis, 'weather'> & { weather: Basis['weather'] | null } & Annotations;

export type OpaqueSheet = { kind: 'opaque' } & SheetBasis & OpaqueValues;
export type ConstructionSheet = OpaqueSheet | (SheetBasis & GlazingSheet);

const KINDS = {
  opaque: { section: 'constructions', options: ['element', 'beyond', 'step', 'includeFilms', 'humidity'] },
  glazing: { section: 'glazings', options: ['width', 'height'] },
} as const;

type SheetKind = keyof typeof KINDS;

const constructionOptionsSchema = optionsSchema.extend({
  name: z.string(),
  kind: z.enum(['opaque', 'glazing']).optional(),
  width: between(0.1, 100).optional(),
  height: between(0.1, 100).optional(),
  element: z.enum(ELEMENT_KINDS).optional(),
  beyond: z.enum(BEYOND_KINDS).optional(),
  step: between(0.01, 24).optional(),
  includeFilms: z.boolean().optional(),
  humidity: z.union([z.int().min(1).max(5), z.enum(OCCUPANCIES)]).optional(),
});

/** The sheet of one construction or glazing. Only condensation needs a climate. */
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
  const { kind, name } = subjectOf(options, building);
  const stray = KINDS[kind === 'opaque' ? 'glazing' : 'opaque'].options.find((key) => options[key] !== undefined);
  if (stray) {
    const what = kind === 'opaque' ? 'an opaque construction' : 'a glazing';
    refuse({ cause: `The option ${stray} does not apply to ${quote(name)}, which is ${what}.`, remedy: 'Remove it.' });
  }
  const path = [KINDS[kind].section, name];
  if (kind === 'glazing') {
    const figures = glazingSheet(name, building, options);
    checkSize(figures, options);
    const notices = glazingNotices(name, building);
    return {
      ...sheetBasis(building),
      ...valuesOf<GlazingSheet>(figures),
      ...annotations(path, figures, notices, building, options),
    };
  }
  const { figures, notices } = opaqueSheet(name, building, options);
  return {
    kind,
    ...sheetBasis(building),
    ...opaqueValues(figures),
    ...annotations(path, figures, notices, building, options),
  };
}

function checkSize({ name, wholeWindow }: Traced<GlazingSheet>, { width, height }: GlazingOptions): void {
  if (!wholeWindow.size && (width ?? height) !== undefined) {
    const cause = `${quote(name)} has no frame of its own, so its values do not depend on the window's size.`;
    refuse({ cause, remedy: 'Remove the options width and height, or describe the frame in the glazing.' });
  }
  if (wholeWindow.size && wholeWindow.frameFraction.value === 1) {
    const cause = `In a window of this size, the frame of ${quote(name)} leaves no room for glass.`;
    refuse({ cause, remedy: "Give a larger width and height, in m, or check the frame's width." });
  }
}

function subjectOf({ name: typed, kind: wanted }: ConstructionOptions, { description, locate }: Fabric) {
  const kinds: SheetKind[] = wanted ? [wanted] : ['opaque', 'glazing'];
  const namesOf = (kind: SheetKind) => Object.keys(description[KINDS[kind].section] ?? {});
  const [found, other] = kinds.flatMap((kind) => {
    const name = matcher(namesOf(kind))(typed);
    return name === undefined ? [] : { kind, name };
  });
  const place = locate([KINDS[kinds[0]!].section]);
  if (other) {
    const cause = `A construction and a glazing are both named ${quote(typed)}.`;
    refuse({ ...place, cause, remedy: 'Say which with --kind opaque or --kind glazing.' });
  }
  const what = wanted ? KINDS[wanted].section.slice(0, -1) : 'construction or glazing';
  const cause = `The building has no ${what} named ${quote(typed)}.`;
  return found ?? refuse({ ...place, cause, remedy: suggest(typed, kinds.flatMap(namesOf)) });
}

function sheetBasis(building: Fabric): Omit<SheetBasis, keyof Annotations> {
  return hasWeather(building)
    ? basisOf(building)
    : { building: building.description.name, rules: building.pack.id, weather: null };
}

/** Of the building's own notices, those about its weather, its materials and this construction. */
function annotations(subject: Path, figures: object, own: Notice[], building: Fabric, options: Options): Annotations {
  // A sheet reads only monthly means, which a generated year has exactly.
  const ofWeather = hasWeather(building) ? building.year.notices.filter(({ code }) => code !== 'generated-year') : [];
  const { path: start = '' } = building.locate(subject);
  const bears = ({ path = '' }: Notice) =>
    `${path}.`.startsWith(`${start}.`) || (subject[0] === 'constructions' && path.startsWith('materials'));
  const notices = [...ofWeather, ...building.notices.filter(bears), ...own];
  return { notices, ...(options.ledger && { ledger: ledgerOf(figures, building.locate) }) };
}

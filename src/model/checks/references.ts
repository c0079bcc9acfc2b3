import type { Draft } from '../../input/draft.js';
import type { Path } from '../../input/path.js';
import { type Fault, quote } from '../../input/problem.js';
import { numberRemedy } from '../../input/schema-faults.js';
import { nearest, suggest } from '../../input/suggest.js';
import { LIBRARY } from '../../rules/library.js';
import type { Building, Section } from '../schema/building.js';

export type Faults = Generator<Fault, void>;

/** A name that is not defined in its section. */
export function* dangling(building: Draft<Building>, section: Section, name: string | undefined, path: Path): Faults {
  const definitions = building[section] ?? {};
  if (name === undefined || Object.hasOwn(definitions, name)) return;
  // A section that is misspelt or malformed has its own fault, and every name would only repeat it.
  if (!building[section] && Object.keys(building).some((key) => nearest(key, [section]))) return;
  const known = Object.keys(definitions);
  const remedy = known.length > 0 ? suggest(name, known) : `Define it under ${section}.`;
  const asValue = name === 'off' ? 'To have none at all, leave the entry out.' : numberRemedy(name);
  const fromLibrary = libraryRemedy(section, name);
  const asName = fromLibrary && nearest(name, known) ? `${remedy} ${fromLibrary}` : (fromLibrary ?? remedy);
  yield {
    path,
    cause: `There is no ${quote(name)} under ${section}.`,
    remedy: (section === 'schedules' && asValue) || asName,
  };
}

/** The library's names count only once the file has defined something by them. */
function libraryRemedy(section: Section, name: string): string | undefined {
  const define = (entry: string) => `To take it from the library, add "${name}: ${entry}" under ${section}.`;
  if (section === 'materials' && Object.hasOwn(LIBRARY.materials, name)) return define(`{ library: ${name} }`);
  if (section !== 'glazings' || !Object.hasOwn(LIBRARY.glass, name)) return undefined;
  return define(`{ glass: { library: ${name} }, frame: { uValue: ..., width: ... } }`);
}

/** A name that should be that of a zone other than `own`. */
export function* otherZone(
  building: Draft<Building>,
  own: string | undefined,
  name: string | undefined,
  path: Path,
): Faults {
  if (name === undefined) return;
  if (name === own) {
    yield { path, cause: 'This is the zone itself.', remedy: 'Name another. A wall within a zone is internalMass.' };
  } else if (!building.zones?.some((zone) => zone?.name === name)) {
    const known = (building.zones ?? []).flatMap((zone) => zone?.name ?? []);
    yield { path, cause: `There is no zone ${quote(name)}.`, remedy: suggest(name, known) };
  }
}

/** The items of a list that its schema has not refused, each with its path. */
export function placed<Item>(list: readonly (Item | undefined)[] | undefined, ...path: Path): [Item, Path][] {
  return (list ?? []).flatMap((item, index): [Item, Path][] => (item ? [[item, [...path, index]]] : []));
}

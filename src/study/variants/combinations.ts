import { formatPath, type Path } from '../../input/path.js';
import { type Fault, type Notice, quote } from '../../input/problem.js';
import { matcher, suggest } from '../../input/suggest.js';
import { pathOf } from '../../model/changes.js';
import type { Building } from '../../model/schema/building.js';
import { STUDY } from '../file.js';
import type { Setting } from '../part.js';
import type { Candidate } from './candidate.js';
import { MOST_VARIANTS } from './schema.js';

const PATH = [STUDY, 'combinations'];
const DEFINITIONS = ['materials', 'constructions', 'glazings', 'schedules'] as const;

/** The measures together, as the study lists them or in every way. */
export function combinationsOf({ building, file }: Setting, measures: readonly Candidate[], faults: Fault[]) {
  const { combinations } = file.plan;
  if (!combinations) return { combined: [], notices: [] };
  const places = new Map(measures.map((measure) => [measure, placesOf(measure, building.description)]));
  const clashes = pairsOf(measures).flatMap((pair) => {
    const place = sharedPlace(places.get(pair[0])!, places.get(pair[1])!);
    return place === undefined ? [] : [{ pair, names: pair.map(({ name }) => quote(name)), place }];
  });
  const clashIn = (some: readonly Candidate[]) => clashes.find(({ pair }) => pair.every((each) => some.includes(each)));

  if (combinations === 'all') {
    const notices = clashes.map(({ names: [first, second], place }): Notice => {
      const message = `${first} and ${second} both change ${quote(place)}, so they are taken as alternatives and never combined.`;
      return { code: 'measures-not-combined', level: 'note', ...file.locate(['combinations']), message };
    });
    if (measures.length < 2) {
      faults.push({ path: PATH, cause: 'There are no two measures to combine.', remedy: 'Add some, or remove this.' });
    }
    const sets: Candidate[][] = [[]];
    for (const measure of measures) {
      // Past the limit the study is refused, so the rest need not be listed.
      if (sets.length <= MOST_VARIANTS)
        sets.push(...sets.map((set) => [...set, measure]).filter((set) => !clashIn(set)));
    }
    const several = sets.filter(({ length }) => length > 1).toSorted((first, second) => first.length - second.length);
    return { combined: several.map((set) => together(set, PATH)), notices };
  }

  const names = measures.map(({ name }) => name);
  const match = matcher(names);
  const combined = combinations.flatMap((listed, index) => {
    const [path, meant, known] = [[...PATH, index], listed.map(match), faults.length];
    for (const [position, name] of listed.entries()) {
      const at = [...path, position];
      if (meant[position] === undefined) {
        faults.push({ path: at, cause: `No measure is named ${quote(name)}.`, remedy: suggest(name, names) });
      } else if (meant.indexOf(meant[position]) < position) {
        faults.push({ path: at, cause: `${quote(name)} is listed twice.`, remedy: 'List it once.' });
      }
    }
    const set = measures.filter(({ name }) => meant.includes(name));
    const clash = clashIn(set);
    if (clash) {
      const cause = `${clash.names.join(' and ')} both change ${quote(clash.place)}.`;
      faults.push({ path, cause, remedy: 'Leave one out, or write what they do together as a measure of its own.' });
    }
    return faults.length > known ? [] : [together(set, path)];
  });
  return { combined, notices: [] };
}

function together(set: readonly Candidate[], path: Path): Candidate {
  const measures = set.map(({ name }) => name);
  return {
    name: measures.join(' + '),
    kind: 'combination',
    path,
    measures,
    sweep: null,
    changes: set.flatMap(({ changes }) => changes),
    purchases: set.every(({ purchases }) => purchases) ? set.flatMap(({ purchases }) => purchases!) : null,
  };
}

function pairsOf<Item>(items: readonly Item[]): [Item, Item][] {
  return items.flatMap((first, index) => items.slice(index + 1).map((second): [Item, Item] => [first, second]));
}

interface Places {
  /** Each with its value if it is a new definition, which two measures may both bring. */
  changed: Map<string, string | null>;
  /** All that holds a changed place. */
  around: Set<string>;
}

function placesOf({ changes }: Candidate, building: Building): Places {
  const places: Places = { changed: new Map(), around: new Set() };
  for (const [text, value] of changes.flatMap((figure) => Object.entries(figure.value))) {
    const whole = pathOf(text) ?? [text];
    // To remove an item renumbers those after it, which changes the list as a whole.
    const path = value === null && typeof whole.at(-1) === 'number' ? whole.slice(0, -1) : whole;
    const kind = DEFINITIONS.find((each) => each === path[0]);
    const isNew = kind && path.length === 2 && !Object.hasOwn(building[kind] ?? {}, path[1]!);
    places.changed.set(formatPath(path), isNew ? JSON.stringify(value) : null);
    for (let end = 1; end < path.length; end++) places.around.add(formatPath(path.slice(0, end)));
  }
  return places;
}

function sharedPlace(first: Places, second: Places): string | undefined {
  const within = ({ changed }: Places, other: Places) =>
    [...changed].find(([place, definition]) => {
      const isAlike = definition !== null && other.changed.get(place) === definition;
      return other.around.has(place) || (other.changed.has(place) && !isAlike);
    })?.[0];
  return within(first, second) ?? within(second, first);
}

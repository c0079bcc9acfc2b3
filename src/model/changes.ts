import { formatPath, type Path } from '../input/path.js';
import { InputError, type Location, quote, refuse } from '../input/problem.js';
import type { Building } from './schema/building.js';

/** It also takes a name with spaces after a dot. Null where the text is no path. */
export function pathOf(text: string): Path | null {
  const steps = [...text.matchAll(/\[(\d+)\]|\[(["'])(.*?)\2\]|(?:^|\.)([^.[\]]+)/gy)];
  if (steps.map(([step]) => step).join('') !== text) return null;
  return steps.map(([, index, , quoted, word]) => (index ? Number(index) : (quoted ?? word!)));
}

const sameClimate = (one: unknown, other: unknown) =>
  JSON.stringify(Object(one).climate) === JSON.stringify(Object(other).climate);

/** A copy with new values at some paths. */
export function changedBy(description: Building, changes: Record<string, unknown>): Building {
  // Through JSON, so that parts which the file gives by an alias come apart.
  const { improvements, economics, ...copy } = JSON.parse(JSON.stringify(description));
  for (const [text, value] of Object.entries(changes)) {
    const path =
      pathOf(text) ??
      refuse({
        path: text,
        cause: `${quote(text)} is no path.`,
        remedy: 'Write it as zones[0].elements[1].area or constructions["old wall"].',
      });
    const isClimate =
      path[0] === 'site' && (path.length === 1 ? !sameClimate(value, copy.site) : path[1] === 'climate');
    if (path[0] === 'rules' || isClimate) {
      refuse({
        path: text,
        cause: 'An improvement cannot change the rules or the climate.',
        remedy: 'Remove this change.',
      });
    }
    if (path[0] === 'economics' || path[0] === 'improvements') {
      refuse({ path: text, cause: 'This is no part of the building itself.', remedy: 'Remove this change.' });
    }
    let parent = copy;
    for (const [depth, key] of path.entries()) {
      const isLast = depth === path.length - 1;
      const fits = Array.isArray(parent)
        ? typeof key === 'number' && key <= parent.length
        : typeof key === 'string' && key !== '__proto__';
      const isThere = fits && Object.hasOwn(parent, key);
      if (!fits || (isLast ? value === null && !isThere : !isThere || typeof parent[key] !== 'object')) {
        refuse({
          path: text,
          cause: `The building has no ${formatPath(path.slice(0, depth + 1))}.`,
          remedy: 'Correct the path.',
        });
      }
      if (!isLast) parent = parent[key];
      else if (value !== null) parent[key] = structuredClone(value);
      else if (Array.isArray(parent)) parent.splice(key as number, 1);
      else delete parent[key];
    }
  }
  return copy;
}

/** Places the problems of a changed building where the changes stand. */
export function withinChanges<Value>(place: Location, compute: () => Value): Value {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map(({ path, cause, remedy }) => ({
        ...place,
        cause: `With these changes, at ${path}: ${cause}`,
        remedy,
      })),
    );
  }
}

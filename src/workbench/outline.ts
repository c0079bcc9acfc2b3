import { readDocument } from '../input/document.js';
import { attempt, InputError } from '../input/problem.js';
import { Tidier } from '../input/tidy.js';
import { isMap, type Tree, valueAt } from '../input/tree.js';
import { matchNames } from '../model/names.js';
import { fileSchema } from '../model/schema/building.js';

/** What a building file says, whether or not that is a sound building. Null if it is no set of keys at all. */
export function outlineOf(text: string): Tree | null {
  const document = attempt(() => readDocument(text));
  if (document instanceof InputError || !isMap(document.data)) return null;
  const tidier = new Tidier(document);
  const data = attempt(() => tidier.tidy(document.data, fileSchema) as Tree);
  if (data instanceof InputError) return document.data;
  attempt(() => matchNames(data, tidier));
  return data;
}

/** The names of the weather file and the tables. */
export function referencesOf(outline: Tree | null): string[] {
  const tables = Object.values(Object(outline?.tables)).flat();
  const names = [valueAt(outline, ['site', 'climate']), ...tables].map((owner) => valueAt(owner, ['file']));
  return [...new Set(names.filter((name) => typeof name === 'string'))];
}

import { visit } from 'yaml';
import { readDocument } from '../../input/document.js';
import type { Path } from '../../input/path.js';
import { attempt, InputError } from '../../input/problem.js';
import { isTree, put, type Tree, valueAt } from '../../input/tree.js';
import { differencesOf } from '../../record/differences.js';
import { isZoneName } from './shifts.js';
import { keyAmong, Source, type Splice } from './source.js';
import { detaching, removing, renaming, setting, swapping } from './splices.js';

export type Edit =
  /** Without a value it removes. One past the end of a list adds to it. */
  | { kind: 'set'; path: Path; value?: unknown }
  /** Of an item with the next. */
  | { kind: 'swap'; path: Path }
  /** Of a key, or of the `name` of a zone. */
  | { kind: 'rename'; path: Path; name: string; references: Path[] };

let last: Source | undefined;

/** Most of an edit's time goes on this, so it can be done ahead. */
export function sourceOf(text: string): Source {
  if (last?.text !== text) last = new Source(text);
  return last;
}

/** The text after an edit, or null if that cannot be made without harm to something else. */
export function edited(text: string, edit: Edit): string | null {
  const data = dataOf(text);
  if (!isTree(data)) return null;
  const path = asWritten(data, edit.path);
  const expected = changed(data, { ...edit, path });
  const isRight = (candidate: string) => differencesOf(dataOf(candidate), expected).length === 0;

  let source = sourceOf(text);
  if (source.document.errors.length > 0) return null;
  const ties = edit.kind === 'rename' ? [] : detaching(source, edit.kind === 'swap' ? path.slice(0, -1) : path);
  if (ties.length > 0) source = new Source(source.spliced(ties));
  const smallest = source.spliced(splicesOf(source, { ...edit, path }));
  if (isRight(smallest)) return smallest;

  // Where YAML is used in rarer ways, the part around the value is written anew, unless it holds comments.
  for (let length = path.length - 1; length > 0; length--) {
    const part = path.slice(0, length);
    if (hasComments(source, part)) break;
    const wider = source.spliced(setting(source, part, valueAt(expected, part)));
    if (isRight(wider)) return wider;
  }
  return null;
}

function splicesOf(source: Source, edit: Edit): Splice[] {
  const { path } = edit;
  if (edit.kind === 'swap') return source.chain(path).length === path.length ? swapping(source, path) : [];
  if (edit.kind === 'set') return edit.value === undefined ? removing(source, path) : setting(source, path, edit.value);
  return isZoneName(path)
    ? renaming(source, [], edit.name, [path, ...edit.references])
    : renaming(source, path, edit.name, edit.references);
}

/** As the engine reads it, with the parts that it gives by an alias come apart. */
function dataOf(text: string): unknown {
  const document = attempt(() => readDocument(text));
  return document instanceof InputError ? undefined : copyOf(document.data);
}

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  return isTree(value) ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)])) : value;
}

function asWritten(data: unknown, path: Path): Path {
  let node = data;
  return path.map((key) => {
    const keys = typeof key === 'string' && isTree(node) ? Object.keys(node) : [];
    const written = keys[keyAmong(keys, key)] ?? key;
    node = valueAt(node, [written]);
    return written;
  });
}

/** What the data must be afterwards. */
function changed(data: Tree, edit: Edit): Tree {
  const { path } = edit;
  const [parent, key] = [valueAt(data, path.slice(0, -1)), path.at(-1)!];
  const value = valueAt(data, path);
  if (edit.kind === 'swap') {
    if (Array.isArray(parent)) parent.splice(Number(key), 2, parent[Number(key) + 1], value);
  } else if (edit.kind === 'rename') {
    for (const reference of edit.references) setAt(data, asWritten(data, reference), edit.name);
    if (isZoneName(path)) setAt(data, path, edit.name);
    else {
      delete (parent as Tree)[key];
      put(parent as Tree, edit.name, value);
    }
  } else if (edit.value !== undefined) setAt(data, path, edit.value);
  else if (Array.isArray(parent)) parent.splice(Number(key), 1);
  else if (isTree(parent)) delete parent[key];
  return data;
}

function setAt(tree: Tree, [key, ...rest]: Path, value: unknown): void {
  if (rest.length === 0) {
    put(tree, String(key), value);
    return;
  }
  const [inner, wantsList] = [valueAt(tree, [key!]), typeof rest[0] === 'number'];
  if (!isTree(inner) || Array.isArray(inner) !== wantsList) put(tree, String(key), wantsList ? [] : {});
  setAt(tree[key!] as Tree, rest, value);
}

function hasComments(source: Source, path: Path): boolean {
  let found = false;
  const part = source.chain(path)[path.length - 1]?.node ?? null;
  visit(part, {
    Node(_, node) {
      found ||= Boolean(node.commentBefore) || (node !== part && Boolean(node.comment));
    },
  });
  return found;
}

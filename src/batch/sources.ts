import { type Dirent, opendirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { beside, onFile, readInput } from '../disk/read.js';
import { refuse } from '../input/problem.js';
import { decodeText } from '../input/text.js';
import type { Task } from './job.js';
import { kindOfName, type Skipped } from './kinds.js';

export type Entry = { file: string; path: string; isFound: boolean } | { skipped: Skipped };

const LARGEST_LIST_BYTES = 500_000_000;

/** Goes through the files of a folder or a list, in the order of their names, and can do so again. */
export function sourceOf(source: string, task: Task, output: { file: string; folder: string }): () => Iterable<Entry> {
  if (onFile('read', source, {}, () => statSync(source)).isDirectory()) {
    onFile('read', source, {}, () => opendirSync(source).closeSync());
    return () => walk(resolve(source), '', task, output, []);
  }
  if (stateOf(source)?.isFile() && realpathSync(source) === output.file) {
    refuse({ file: source, cause: 'The list is also the output.', remedy: 'Write the rows to another file.' });
  }
  const names = namesIn(source);
  return function* () {
    for (const file of names) yield { file, path: resolve(beside(source, file)), isFound: false };
  };
}

export function stateOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** A folder's name ends in a slash, so that whole paths come in the order of their text. */
function namesOfFolder(folder: string): string[] {
  const isFolder = (entry: Dirent) =>
    (entry.isSymbolicLink() ? stateOf(join(folder, entry.name)) : entry)?.isDirectory();
  const names: string[] = [];
  const listing = opendirSync(folder, { bufferSize: 1024 });
  try {
    for (let entry = listing.readSync(); entry; entry = listing.readSync())
      names.push(entry.name + (isFolder(entry) ? '/' : ''));
  } finally {
    listing.closeSync();
  }
  return names.sort();
}

function* walk(
  folder: string,
  prefix: string,
  task: Task,
  output: { file: string; folder: string },
  above: string[],
): Generator<Entry> {
  let real: string;
  let names: string[];
  try {
    real = realpathSync(folder);
    if (real === output.folder) return;
    if (above.includes(real)) return yield { skipped: 'other' };
    names = namesOfFolder(folder);
  } catch {
    // It gets an error row, since it may hold buildings.
    return yield { file: prefix, path: folder, isFound: true };
  }
  for (const name of names) {
    if (name.startsWith('.')) yield { skipped: 'hidden' };
    else if (name.endsWith('/')) yield* walk(join(folder, name), prefix + name, task, output, [...above, real]);
    else if (join(real, name) === output.file) yield { skipped: 'output' };
    else {
      const skipped = kindOfName(name, task);
      yield skipped ? { skipped } : { file: prefix + name, path: join(folder, name), isFound: true };
    }
  }
}

/** A name a line, as an editor, a spreadsheet or "Copy as path" writes it. A file that is named twice counts once. */
function namesIn(list: string): string[] {
  if (/\.(ya?ml|json|pdf|epw|xlsx)$/i.test(list)) {
    const remedy = 'Name a folder, or a text file with the name of one file on each line.';
    refuse({ file: list, cause: 'This is neither a folder nor a list of files.', remedy });
  }
  const { text } = decodeText(readInput(list, {}, LARGEST_LIST_BYTES), list, LARGEST_LIST_BYTES);
  const names = new Map<string, string>();
  for (const [line] of text.matchAll(/[^\n]+/g)) {
    const name = line
      .replace(/(?<![\s,;])[\s,;]+$|^[\s,;]+$/, '')
      .trim()
      .replace(/^"(.*)"$/, (_, inner: string) => inner.replaceAll('""', '"'));
    const isHeading = names.size === 0 && /^(file|path|building)s?$/i.test(name);
    if (name === '' || name.startsWith('#') || isHeading) continue;
    const file = posix.normalize(name.replaceAll('\\', '/'));
    const path = resolve(beside(list, file));
    if (!names.has(path)) names.set(path, file);
  }
  return [...names.values()].sort();
}

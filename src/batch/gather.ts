import { opendirSync, statSync } from 'node:fs';
import { LARGEST_EPW_BYTES } from '../climate/read/parse.js';
import { beside, isWeatherOrTable, onFile, readInput } from '../disk/read.js';
import { attempt, InputError, refuse } from '../input/problem.js';
import { checkSize, decodeText, LARGEST_FILE_BYTES, LARGEST_REPORT_BYTES } from '../input/text.js';
import { type Tree, valueAt } from '../input/tree.js';
import { RECORD_KIND } from '../record/format.js';
import { outlineOf, referencesOf } from '../workbench/outline.js';
import { hashOf, type Job, type Settings } from './job.js';
import { kindOfData, type Skipped } from './kinds.js';
import { Recent } from './recent.js';
import { isCurrent, type Row, refusedRow } from './row.js';

export interface Request {
  settings: Settings;
  /** As the row names it, and as the disk does. */
  file: string;
  path: string;
  /** A file that was found in a folder may turn out to be something else. */
  isFound: boolean;
  earlier?: Row;
}

export type Outcome = { row: Row; isKept?: boolean } | { skipped: Skipped };

/** A job, and where this machine has the files behind its hashes. */
export interface Gathered {
  job: Job;
  paths: Record<string, string>;
}

/** Spares reading a weather file again for each building. */
const hashes = new Recent<string>(10_000);

/** Reads a file and finds what it depends on. It gives a job only if there is something to calculate. */
export function gather({ settings, file, path, isFound, earlier }: Request): Outcome | Gathered {
  const { task } = settings;
  const mostBytes = task === 'audit' ? LARGEST_REPORT_BYTES : LARGEST_FILE_BYTES;
  const source = labelled(path, file, () => {
    stateOf(path);
    const bytes = readInput(path, {}, mostBytes);
    checkSize(bytes, file, mostBytes);
    return bytes;
  });
  if (source instanceof InputError) return { row: refusedRow(task, file, source, '') };

  const outline = outlineIn(source);
  const skipped = isFound && kindOfData(outline, task);
  if (skipped) return { skipped };

  const paths: Gathered['paths'] = {};
  const unused = settings.weather && valueAt(outline, ['site', 'climate', 'file']);
  const names = task === 'audit' ? [] : referencesOf(outline).filter((name) => name !== unused);
  const references = names.map((name) => {
    const target = beside(path, name);
    const hash = labelled(target, name, () => hashAt(target));
    if (hash instanceof InputError) return { name, cause: hash.problems[0]!.cause, remedy: hash.problems[0]!.remedy };
    paths[hash] = target;
    return { name, hash };
  });
  const key = hashOf(JSON.stringify([settings, file, hashOf(source), references]));
  if (earlier && isCurrent(task, key, earlier)) return { row: earlier, isKept: true };
  return { job: { settings, file, source: Buffer.from(source).toString('base64'), references, key }, paths };
}

const RECORD_START = new RegExp(`^\\W*kind": ?"${RECORD_KIND}"`);

function outlineIn(source: Uint8Array): Tree | null {
  // A record is known by its start, and is too large to parse for that.
  const isRecord = RECORD_START.test(Buffer.from(source.subarray(0, 60)).toString());
  if (isRecord) return { kind: RECORD_KIND };
  const decoded = attempt(() => decodeText(source, undefined));
  return decoded instanceof InputError ? null : outlineOf(decoded.text);
}

/** A row must not depend on where the files are kept, so its messages give the name and not the path. */
function labelled<Value>(path: string, name: string, read: () => Value): Value | InputError {
  const outcome = attempt(read);
  if (!(outcome instanceof InputError)) return outcome;
  return new InputError(outcome.problems.map((each) => ({ ...each, cause: each.cause.replaceAll(path, () => name) })));
}

/** Reading a pipe or a device could wait for ever. */
function stateOf(path: string): string {
  const state = onFile('read', path, {}, () => statSync(path));
  if (state.isDirectory()) onFile('read', path, {}, () => opendirSync(path).closeSync());
  if (!state.isFile()) refuse({ cause: `${path} is not an ordinary file.`, remedy: 'Name a file on a disk.' });
  return JSON.stringify([path, state.ino, state.size, state.mtimeMs, state.ctimeMs]);
}

function hashAt(path: string): string {
  return hashes.take(stateOf(path), () => {
    const bytes = readInput(path, {}, LARGEST_EPW_BYTES);
    if (isWeatherOrTable(path, bytes)) return hashOf(bytes);
    return refuse({
      cause: `${path} is neither weather nor a table.`,
      remedy: 'Name a file that ends in .epw, .dat, .csv, .tsv, .txt or .xlsx.',
    });
  });
}

/** The bytes that were hashed earlier. If they are gone, that is no lasting error of the building. */
export function reread(path: string, hash: string): Uint8Array {
  const bytes = attempt(() => readInput(path, {}, LARGEST_EPW_BYTES));
  if (bytes instanceof InputError || hashOf(bytes) !== hash) throw new Error(`${path} changed during the batch.`);
  return bytes;
}

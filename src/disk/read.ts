import { closeSync, existsSync, fstatSync, openSync, readSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { parseWeather } from '../climate/read/parse.js';
import { attempt, InputError, type Location, refuse } from '../input/problem.js';
import { LARGEST_FILE_BYTES } from '../input/text.js';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  EEXIST: 'a file of that name is in the way',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program has it open',
  ENOSPC: 'the disk is full',
};

/** Runs a file operation, and turns the system's refusal into bad input. */
export function onFile<Value>(verb: string, file: string, place: Location, operation: () => Value): Value {
  try {
    return operation();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    const cause = `Cannot ${verb} ${file}: ${REASONS[code] ?? message}.`;
    return refuse({ ...place, cause, remedy: 'Check the name and the folder.' });
  }
}

/** Reads at most one byte past the limit, which is enough for the readers to refuse a file at once. */
export function readInput(file: string, place: Location = {}, mostBytes = LARGEST_FILE_BYTES): Uint8Array {
  return onFile('read', file, place, () => {
    const descriptor = openSync(file, 'r');
    try {
      // A pipe has no size.
      const buffer = Buffer.allocUnsafe(Math.min(fstatSync(descriptor).size || Infinity, mostBytes) + 1);
      let length = 0;
      for (let count = 1; count > 0 && length < buffer.length; length += count) {
        count = readSync(descriptor, buffer, length, buffer.length - length, null);
      }
      return buffer.subarray(0, length);
    } finally {
      closeSync(descriptor);
    }
  });
}

/** A bare word is the name of something built in, unless a file has that name and nothing built in does. */
export function byNameOrFile<Value>(
  word: string,
  builtIn: (name: string) => Value,
  parse: (bytes: Uint8Array, options: { file: string }) => Value,
  mostBytes?: number,
): Value {
  if (!/[./\\]/.test(word)) {
    try {
      return builtIn(word);
    } catch (error) {
      if (!existsSync(word)) throw error;
    }
  }
  return parse(readInput(word, {}, mostBytes), { file: word });
}

/** A file that the building file names. Forward slashes work everywhere, so one written on Windows opens elsewhere too. */
export function beside(buildingFile: string, name: string): string {
  const named = name.replaceAll('\\', '/');
  return isAbsolute(named) ? named : join(dirname(buildingFile), named);
}

const DATA_FILE = /\.(epw|dat|csv|tsv|txt|xlsx)$/i;

/** A building from someone else can name any file on this machine, such as a key. */
export const isWeatherOrTable = (name: string, bytes: Uint8Array) =>
  DATA_FILE.test(name) || !(attempt(() => parseWeather(bytes)) instanceof InputError);

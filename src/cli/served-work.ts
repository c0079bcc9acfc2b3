import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { generateWeather } from '../climate/generated/year.js';
import { LARGEST_EPW_BYTES } from '../climate/read/parse.js';
import { beside, byNameOrFile, isWeatherOrTable, readInput } from '../disk/read.js';
import { attempt, InputError, refuse } from '../input/problem.js';
import { decodeText } from '../input/text.js';
import { builtInPack } from '../rules/pack.js';
import { outlineOf, referencesOf } from '../workbench/outline.js';
import { baseName } from '../workbench/work.js';
import type { InputFlags } from './inputs.js';

/** A building with the files that it refers to, in base 64. Its errors are left for the page to explain. */
export function servedWork(file: string | undefined, flags: Pick<InputFlags, 'weather' | 'rules'>) {
  if (file === undefined) {
    if (flags.weather === undefined && flags.rules === undefined) return null;
    refuse({ cause: '--weather and --rules apply only to a building.', remedy: 'Name one, or remove them.' });
  }
  const { text } = decodeText(readInput(file), file);
  const files = new Map<string, Uint8Array>();
  const references = referencesOf(outlineOf(text));
  for (const name of references) {
    const bytes = attempt(() => readInput(beside(file, name), {}, LARGEST_EPW_BYTES));
    if (!(bytes instanceof InputError) && isWeatherOrTable(name, bytes)) files.set(name, bytes);
  }
  const flagged = (flag: 'weather' | 'rules', builtIn: (name: string) => unknown) => {
    const word = flags[flag];
    const take = (bytes: Uint8Array) => {
      const isTaken = [...references, ...files.keys()].some((other) => baseName(other) === basename(word!));
      const name = isTaken ? `${flag}-${basename(word!)}` : basename(word!);
      files.set(name, bytes);
      return name;
    };
    return word && byNameOrFile(word, (name) => (builtIn(name) ? name : ''), take, LARGEST_EPW_BYTES);
  };
  const eachFile = (write: (bytes: Uint8Array) => string) =>
    Object.fromEntries([...files].map(([name, bytes]) => [name, write(bytes)]));
  return {
    name: basename(file),
    text,
    weather: flagged('weather', generateWeather),
    rules: flagged('rules', builtInPack),
    files: eachFile((bytes) => Buffer.from(bytes).toString('base64')),
    versions: eachFile((bytes) => createHash('sha256').update(bytes).digest('hex')),
  };
}

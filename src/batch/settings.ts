import { basename, resolve } from 'node:path';
import { generateWeather } from '../climate/generated/year.js';
import { LARGEST_EPW_BYTES, parseWeather } from '../climate/read/parse.js';
import { byNameOrFile } from '../disk/read.js';
import { attempt, InputError, refuse } from '../input/problem.js';
import { ENGINE_VERSION } from '../record/format.js';
import type { Method } from '../rules/keywords.js';
import { builtInPack, parseRules } from '../rules/pack.js';
import type { Gathered } from './gather.js';
import { type Contents, hashOf, type Settings, type Task } from './job.js';

export interface TaskOptions {
  /** `run` by default. */
  task?: Task;
  /** Of `run`: hourly by default. */
  method?: Method;
  /** Of `compare`: false leaves out the causes of the gaps. */
  causes?: boolean;
  /** A built-in place or a file, in place of each building's own. */
  weather?: string;
  /** A built-in pack or a file, in place of each building's own. */
  rules?: string;
}

/** What all the jobs of a batch share. A bad weather file or pack is refused here, and not once for each building. */
export function settingsOf({ task = 'run', method, causes, weather, rules }: TaskOptions) {
  const refuseIf = (isIdle: boolean, cause: string) =>
    isIdle && refuse({ cause, remedy: 'Remove it, or choose another task.' });
  refuseIf(method !== undefined && task !== 'run', 'A method can be chosen only for the task run.');
  refuseIf(causes === false && task !== 'compare', 'The causes can be left out only of the task compare.');
  refuseIf(weather !== undefined && task === 'audit', 'An audit takes no weather, since each report holds its own.');

  const paths: Gathered['paths'] = {};
  const named = (
    word: string | undefined,
    builtIn: (name: string) => unknown,
    check: (bytes: Uint8Array, file: string) => unknown,
  ) => {
    const ofFile = (bytes: Uint8Array, { file }: { file: string }) => {
      check(bytes, file);
      const hash = hashOf(bytes);
      paths[hash] = resolve(file);
      return { name: basename(file), hash };
    };
    const ofName = (name: string) => (builtIn(name) ? name : '');
    return word === undefined ? undefined : byNameOrFile<string | Contents>(word, ofName, ofFile, LARGEST_EPW_BYTES);
  };
  const settings: Settings = {
    engine: ENGINE_VERSION,
    task,
    method: task === 'run' ? (method ?? 'hourly') : undefined,
    causes: task === 'compare' ? (causes ?? true) : undefined,
    weather: named(weather, generateWeather, checkWeather),
    rules: named(rules, builtInPack, (bytes, file) => parseRules(bytes, { file })),
  };
  return { settings, paths };
}

/** A table without a place takes each building's, so it cannot be judged here. */
function checkWeather(bytes: Uint8Array, file: string): void {
  const outcome = attempt(() => parseWeather(bytes, { file }));
  if (outcome instanceof InputError && !outcome.problems[0]!.remedy.includes('under site')) throw outcome;
}

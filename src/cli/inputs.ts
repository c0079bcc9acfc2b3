import { resolve } from 'node:path';
import type { Command } from 'commander';
import { generateWeather } from '../climate/generated/year.js';
import { PLACES } from '../climate/places.js';
import { LARGEST_EPW_BYTES, parseWeather } from '../climate/read/parse.js';
import type { Weather } from '../climate/weather.js';
import { beside, byNameOrFile, readInput } from '../disk/read.js';
import { attempt, InputError, type Problem, quote, refuse } from '../input/problem.js';
import { checkedBuilding, readBuilding } from '../model/parse.js';
import type { Building } from '../model/schema/building.js';
import { weatherOptionsOf } from '../model/weather-options.js';
import { builtInPack, type Pack, parseRules } from '../rules/pack.js';

export interface InputFlags {
  weather?: string;
  timeShift?: string;
  timeZone?: string;
  rules?: string;
  json?: boolean;
}

/** Adds a command that takes a building, with the flags that all such commands share. */
export function buildingCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('<building>', 'the building file, YAML or JSON')
    .option(
      '--weather <file|place>',
      `an EPW, PVGIS or DWD file, an hourly or monthly CSV table, or one of: ${[...PLACES.keys()].join(', ')}`,
    )
    .option(
      '--time-shift <hours>',
      "move the weather file's rows later, in place of the test against the sun; 0 keeps them",
    )
    .option('--time-zone <hours>', "local standard time ahead of UTC, in place of the weather file's")
    .option('--rules <pack|file>', 'iso, it, es, or a pack file')
    .option('--json', 'print only JSON on standard output');
}

/** Reads the building and its weather, and reports the problems of both at once. */
export function loadInputs(file: string, flags: InputFlags): { building: Building; weather?: Weather; rules?: Pack } {
  const rules = flags.rules === undefined ? undefined : byNameOrFile(flags.rules, builtInPack, parseRules);
  const problems: Problem[] = [];
  const orNothing = <Value>(load: () => Value): Value | undefined => {
    const outcome = attempt(load);
    if (!(outcome instanceof InputError)) return outcome;
    for (const problem of outcome.problems) problems.push(problem);
    return undefined;
  };
  const building = orNothing(() => readBuilding(readInput(file), file, rules, (name) => readInput(beside(file, name))));
  const weather = orNothing(() => weatherOf(building, file, flags));
  if (!building || problems.length > 0) throw new InputError(problems);
  return { building, weather, rules };
}

/** A study file, with the way to the data files beside it. None of them may be the `output`. */
export function loadStudy(file: string, ...outputs: (string | undefined)[]) {
  const read = (path: string) =>
    outputs.some((output) => output && resolve(path) === resolve(output))
      ? refuse({ file: path, cause: 'The study reads this file.', remedy: 'Write the results to another file.' })
      : readInput(path);
  return { source: read(file), file, files: (name: string) => read(beside(file, name)) };
}

/** Results must not take the place of a table that they were made from. */
export function refuseOverwriting(building: Building, buildingFile: string, outputs: (string | undefined)[]): void {
  const names = [...(checkedBuilding(building, undefined).tables?.contents.keys() ?? [])];
  const file = outputs.find(
    (output) => output && names.some((name) => resolve(beside(buildingFile, name)) === resolve(output)),
  );
  if (file)
    refuse({ file, cause: "This is one of the building's tables.", remedy: 'Write the results to another file.' });
}

function weatherOf(building: Building | undefined, buildingFile: string, flags: InputFlags): Weather | undefined {
  const climate = building?.site?.climate;
  const own = weatherOptionsOf(building, flags.weather === undefined);
  const timeShift = hoursOf(flags.timeShift, '--time-shift') ?? own.timeShift;
  const timeZone = hoursOf(flags.timeZone, '--time-zone') ?? own.timeZone;
  const parse = (bytes: Uint8Array, { file }: { file: string }) =>
    parseWeather(bytes, { ...own, file, timeShift, timeZone });
  const withoutFile = <Value>(value: Value) => {
    if (timeShift === undefined && timeZone === undefined) return value;
    return refuse({ cause: '--time-shift and --time-zone apply only to a weather file.', remedy: 'Remove them.' });
  };
  if (flags.weather !== undefined) {
    return byNameOrFile(flags.weather, (place) => withoutFile(generateWeather(place)), parse, LARGEST_EPW_BYTES);
  }
  if (!building) return undefined;
  if (climate?.file === undefined) return withoutFile(undefined);
  const file = beside(buildingFile, climate.file);
  const place = checkedBuilding(building, undefined).locate(['site', 'climate', 'file']);
  return parse(readInput(file, place, LARGEST_EPW_BYTES), { file });
}

function hoursOf(text: string | undefined, flag: string): number | undefined {
  if (text === undefined) return undefined;
  if (/^[-+]?\d+(\.\d+)?$/.test(text)) return Number(text);
  return refuse({ path: flag, cause: `${quote(text)} is not a number of hours.`, remedy: 'Write it as -1 or 5.5.' });
}

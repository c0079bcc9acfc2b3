import { generateWeather } from '../climate/generated/year.js';
import { parseWeather } from '../climate/read/parse.js';
import type { Weather } from '../climate/weather.js';
import { type Location, quote, refuse } from '../input/problem.js';
import { checkedBuilding, readBuilding } from '../model/parse.js';
import type { Building } from '../model/schema/building.js';
import { weatherOptionsOf } from '../model/weather-options.js';
import { builtInPack, type Pack, parseRules } from '../rules/pack.js';
import { outlineOf, referencesOf } from './outline.js';
import { baseName, fileOf, type Work } from './work.js';

/** Keeps the last value, which most edits leave as it is. */
function remembering<Value>() {
  let last: { key: string; bytes?: Uint8Array; value: Value } | undefined;
  return (given: unknown, bytes: Uint8Array | undefined, make: () => Value): Value => {
    const key = JSON.stringify([given, bytes?.length]);
    const isSame = last?.key === key && (bytes?.every((byte, index) => byte === last!.bytes![index]) ?? true);
    if (!isSame) last = { key, bytes, value: make() };
    return last!.value;
  };
}

const [lastWeather, lastRules] = [remembering<Weather>(), remembering<Pack>()];

export function rulesOf(work: Work): Pack | undefined {
  const { rules: file } = work;
  if (file === undefined) return undefined;
  const bytes = fileOf(work, file);
  return bytes ? lastRules(file, bytes, () => parseRules(bytes, { file })) : builtInPack(file);
}

/** The building, weather and pack that a command would take from the same files. */
export function inputsOf(work: Work) {
  const rules = rulesOf(work);
  const building = readBuilding(work.text, work.name, rules, (name) => needed(work, name, {}));
  return { building, weather: weatherOf(work, building), rules };
}

function weatherOf(work: Work, building: Building): Weather | undefined {
  const climate = building.site?.climate;
  const isPlace = work.weather !== undefined && !fileOf(work, work.weather);
  const file = isPlace ? undefined : (work.weather ?? climate?.file);
  if (file === undefined) {
    const normals = work.weather ?? climate?.place ?? climate?.monthly;
    return normals === undefined ? undefined : lastWeather(normals, undefined, () => generateWeather(normals));
  }
  const bytes = needed(work, file, checkedBuilding(building, undefined).locate(['site', 'climate', 'file']));
  const options = { ...weatherOptionsOf(building, work.weather === undefined), file };
  return lastWeather(options, bytes, () => parseWeather(bytes, options));
}

function needed(work: Work, name: string, place: Location): Uint8Array {
  const bytes = fileOf(work, name);
  if (!bytes) refuse({ ...place, cause: `The page does not have ${quote(name)}.`, remedy: 'Drop that file on it.' });
  if (Object.hasOwn(work.files, name)) return bytes;
  const twin = referencesOf(outlineOf(work.text)).find((other) => other !== name && baseName(other) === baseName(name));
  if (twin === undefined) return bytes;
  const cause = `The page cannot tell ${quote(name)} from ${quote(twin)}, since a browser hides their folders.`;
  return refuse({ ...place, cause, remedy: 'Rename one of the files.' });
}

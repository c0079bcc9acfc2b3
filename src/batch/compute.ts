import { generateWeather } from '../climate/generated/year.js';
import { parseWeather } from '../climate/read/parse.js';
import type { Weather } from '../climate/weather.js';
import { attempt, InputError, type Location, refuse } from '../input/problem.js';
import { checkedBuilding, readBuilding } from '../model/parse.js';
import type { Building } from '../model/schema/building.js';
import { weatherOptionsOf } from '../model/weather-options.js';
import { builtInPack, type Pack, parseRules } from '../rules/pack.js';
import { auditCells, CALCULATIONS } from './cells.js';
import type { Contents, Job, Load } from './job.js';
import { Recent } from './recent.js';
import { type Row, refusedRow, rowOf } from './row.js';

/** A year takes half a megabyte. */
const years = new Recent<Weather | InputError>(120);
const packs = new Recent<Pack>(4);

/** A job's row. Bad input gives an error row; anything else is thrown. */
export async function compute(job: Job, load: Load): Promise<Row> {
  const { settings, file, key } = job;
  const { task } = settings;
  try {
    const source = Buffer.from(job.source, 'base64');
    const rules = packOf(job, load);
    if (task === 'audit') return rowOf(task, file, await auditCells(source, file, rules), key);
    const building = readBuilding(source, file, rules, (name) => load(referenceOf(job, name).hash));
    return rowOf(task, file, CALCULATIONS[task](building, weatherOf(building, job, load), rules, settings), key);
  } catch (error) {
    if (error instanceof InputError) return refusedRow(task, file, error, key);
    throw error;
  }
}

function packOf({ settings: { rules } }: Job, load: Load): Pack | undefined {
  if (typeof rules !== 'object') return rules === undefined ? undefined : builtInPack(rules);
  return packs.take(JSON.stringify(rules), () => parseRules(load(rules.hash), { file: rules.name }));
}

function referenceOf({ references }: Job, name: string, place: Location = {}): Contents {
  const reference = references.find((each) => each.name === name);
  if (!reference) throw new Error(`The job does not hold ${name}.`);
  return 'hash' in reference ? reference : refuse({ ...place, cause: reference.cause, remedy: reference.remedy });
}

function weatherOf(building: Building, job: Job, load: Load): Weather | undefined {
  const flagged = job.settings.weather;
  const { file, place, monthly } = building.site?.climate ?? {};
  const placeOfFile = () => checkedBuilding(building, undefined).locate(['site', 'climate', 'file']);
  const contents = flagged ?? (file === undefined ? undefined : referenceOf(job, file, placeOfFile()));
  const year =
    typeof contents === 'object'
      ? fromFile(contents, building, !flagged, load)
      : generated(contents ?? place ?? monthly);
  if (year instanceof InputError) throw year;
  return year;
}

function generated(climate: Parameters<typeof generateWeather>[0] | undefined) {
  return climate ? years.take(JSON.stringify(climate), () => attempt(() => generateWeather(climate))) : undefined;
}

function fromFile({ name, hash }: Contents, building: Building, isOwnFile: boolean, load: Load) {
  const parse = (options: ReturnType<typeof weatherOptionsOf>) =>
    years.take(JSON.stringify([hash, name, options]), () =>
      attempt(() => parseWeather(load(hash), { ...options, file: name })),
    );
  const options = weatherOptionsOf(building, isOwnFile);
  // Most files state their own place, and then one reading serves buildings at any site.
  const anywhere = parse({ timeShift: options.timeShift, timeZone: options.timeZone });
  const needsSite =
    anywhere instanceof InputError ||
    anywhere.notices.some(({ code, level }) => code === 'weather-place-assumed' && level === 'warning');
  return needsSite ? parse(options) : anywhere;
}

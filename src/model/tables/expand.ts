import type { Path } from '../../input/path.js';
import { attempt, type Fault, InputError, type Locate, type Notice, type Problem, quote } from '../../input/problem.js';
import { parseOrRefuse } from '../../input/schema-faults.js';
import type { Table } from '../../input/table/table.js';
import { type Measure, type Unit, unitsOf } from '../../input/table/units.js';
import { isMap, type Tree } from '../../input/tree.js';
import { referencesIn } from '../names.js';
import type { ScheduledKey } from '../schema/common.js';
import { type TablesInput, tables } from '../schema/tables.js';
import { addElements, type ZoneElements } from './elements.js';
import { type Files, TableFiles } from './files.js';
import { addMaterials } from './materials.js';
import { Origins } from './origins.js';
import { addSchedules } from './schedules.js';

export interface Expansion {
  locate: Locate;
  notices: Notice[];
  /** The files that were read, by the building's names for them. */
  contents: Map<string, Uint8Array>;
  /** Of the schedules whose headings have one. */
  units: Map<string, Unit>;
}

/** Writes what a building's tables hold into it, in place of its `tables`. */
export function expandTables(building: Tree, files: Files, locate: Locate): Expansion {
  const references = parseOrRefuse(tables, building.tables, (path) => locate(['tables', ...path]));
  delete building.tables;
  const [opened, origins, units] = [new TableFiles(files, locate), new Origins(), new Map<string, Unit>()];
  const [notices, problems]: [Notice[], Problem[]] = [[], []];
  const eachTable = (kind: keyof TablesInput, add: (table: Table) => void) => {
    const given = references[kind] ?? [];
    for (const [index, reference] of [given].flat().entries()) {
      const path: Path = Array.isArray(given) ? ['tables', kind, index] : ['tables', kind];
      // A file that cannot be opened ends the reading, since it may be past a limit.
      const table = opened.open(reference, path);
      notices.push(...table.notices);
      const outcome = attempt(() => add(table));
      if (outcome instanceof InputError) problems.push(...outcome.problems);
    }
  };
  // What is malformed in the building file stays so, for the schema to name.
  const section = (key: string): Tree => {
    building[key] ??= {};
    return isMap(building[key]) ? building[key] : {};
  };

  eachTable('materials', (table) => addMaterials(table, section('materials'), origins));
  const zones = references.elements ? zonesOf(building) : [];
  const unlisted = zones.filter((zone) => !zone.elements);
  for (const zone of unlisted) zone.elements = [];
  if (zones.length > 0) eachTable('elements', (table) => addElements(table, zones as (Tree & ZoneElements)[], origins));
  eachTable('schedules', (table) => {
    const used = referencesIn(building).flatMap(({ target, name }) => (target === 'schedules' ? name : []));
    notices.push(...addSchedules(table, { values: section('schedules'), units, used: [...new Set(used)] }, origins));
  });
  if (problems.length > 0) throw new InputError(problems);
  // A zone that no row names still lacks its elements.
  for (const zone of unlisted) if ((zone.elements as unknown[]).length === 0) delete zone.elements;
  return { locate: origins.before(locate), notices, contents: opened.contents, units };
}

/** The zones, if they are sound enough to take rows. */
function zonesOf({ zones }: Tree): Tree[] {
  const isSound = (zone: unknown) => isMap(zone) && typeof zone.name === 'string' && Array.isArray(zone.elements ?? []);
  return Array.isArray(zones) && zones.every(isSound) ? zones : [];
}

const SCHEDULED_MEASURES: Record<ScheduledKey, Measure> = {
  setpoint: 'temperature',
  supplyTemperature: 'temperature',
  airChanges: 'airChanges',
  flowRate: 'flowRate',
  power: 'power',
  powerPerArea: 'powerPerArea',
  moisture: 'moisture',
  occupancy: 'fraction',
  people: 'count',
  open: 'fraction',
  minimum: 'fraction',
  maximum: 'fraction',
  closed: 'fraction',
};

/** A schedule whose heading has a unit can stand only for a value of that kind. */
export function unitFaults(building: Tree, units: ReadonlyMap<string, Unit>): Fault[] {
  return referencesIn(building).flatMap(({ target, key, name, path }) => {
    const unit = target === 'schedules' ? units.get(name) : undefined;
    const measure = SCHEDULED_MEASURES[key as ScheduledKey];
    // Occupancy only counts as above 0 or not.
    if (!unit || unit.measure === measure || key === 'occupancy' || (key === 'people' && unit.name === '-')) return [];
    const cause = `The table gives ${quote(name)} in ${unit.name}, which is no unit of ${key}.`;
    return [{ path, cause, remedy: `Name another schedule, or give it in one of: ${unitsOf(measure).join(', ')}.` }];
  });
}

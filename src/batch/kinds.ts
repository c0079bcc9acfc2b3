import { isMap, type Tree } from '../input/tree.js';
import { RECORD_KIND } from '../record/format.js';
import type { Task } from './job.js';

/** Why a file of a folder has no row. */
export type Skipped =
  'weather' | 'table' | 'schema' | 'pack' | 'study' | 'report' | 'building' | 'output' | 'hidden' | 'other';

const ENDINGS: [RegExp, Skipped][] = [
  [/\.(epw|dat|ddy)$/i, 'weather'],
  [/\.(csv|tsv|xlsx)$/i, 'table'],
  [/\.(pdf|html)$/i, 'report'],
  [/\.ya?ml$/i, 'building'],
];

/** Nothing for a file that the task must look into. */
export function kindOfName(name: string, task: Task): Skipped | undefined {
  if ((task === 'audit' ? /\.(pdf|json)$/i : /\.(ya?ml|json)$/i).test(name)) return undefined;
  return ENDINGS.find(([ending]) => ending.test(name))?.[1] ?? 'other';
}

/** Only what is plainly something else is skipped, so a broken building gets its error row. */
export function kindOfData(data: Tree | null, task: Task): Skipped | undefined {
  if (!data) return undefined;
  const has = (...keys: string[]) => keys.some((key) => Object.hasOwn(data, key));
  if (data.kind === RECORD_KIND || has('fingerprint')) return task === 'audit' ? undefined : 'report';
  if (has('zones', 'constructions', 'site')) return task === 'audit' ? 'building' : undefined;
  if (has('$schema') && has('properties')) return 'schema';
  if (has('directNormal') || (isMap(data.inputs) && isMap(data.outputs))) return 'weather';
  if (has('id') && has('extends', 'values', 'certification')) return 'pack';
  return has('measures', 'sweeps', 'economics', 'uncertainty', 'calibration') ? 'study' : undefined;
}

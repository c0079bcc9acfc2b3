import { LIMITS } from './limits.js';
import type { Path } from './path.js';

export type Tree = Record<string, unknown>;

/** A list or a set of keys. */
export const isTree = (value: unknown): value is Tree => typeof value === 'object' && value !== null;
export const isMap = (value: unknown): value is Tree => isTree(value) && !Array.isArray(value);

export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce((node, key) => (isTree(node) && Object.hasOwn(node, key) ? node[key] : undefined), data);
}

/** Unlike an assignment, this also sets a key named __proto__. */
export function put(tree: object, key: string, value: unknown): void {
  if (key !== '__proto__') (tree as Tree)[key] = value;
  else Object.defineProperty(tree, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Whether a value can be walked and written as JSON. */
export function isBounded(value: unknown, depth = LIMITS.depth): boolean {
  if (!isTree(value)) return typeof value !== 'number' || Number.isFinite(value);
  return depth > 0 && Object.values(value).every((item) => isBounded(item, depth - 1));
}

/** The limit that a program's object is past, if any. One that contains itself is too deep. */
export function limitPassed(root: unknown): 'depth' | 'values' | undefined {
  let count = 0;
  const fits = (value: unknown, depth: number): boolean =>
    ++count <= LIMITS.values &&
    (!isTree(value) || (depth > 0 && Object.values(value).every((item) => fits(item, depth - 1))));
  if (fits(root, LIMITS.depth)) return undefined;
  return count > LIMITS.values ? 'values' : 'depth';
}

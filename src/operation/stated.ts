import { formatPath, type Path } from '../input/path.js';
import { type Figure, inputFigure } from '../ledger/figure.js';
import type { Building } from '../model/schema/building.js';

const taken = new WeakMap<Building, Map<string, Figure<unknown>>>();

/** A value of the file that resolution leaves alone, as one figure however often it is asked for. */
export function statedIn<Value>(description: Building, path: Path, value: Value, unit: string): Figure<Value> {
  const figures = taken.get(description) ?? new Map<string, Figure<unknown>>();
  taken.set(description, figures);
  const id = formatPath(path);
  if (figures.get(id)?.value !== value) figures.set(id, inputFigure(path, value, unit));
  return figures.get(id) as Figure<Value>;
}

import { formatPath } from '../../input/path.js';
import type { Surface } from '../../model/resolved.js';
import type { Building } from '../../model/schema/building.js';
import type { WindowInput } from '../../model/schema/element.js';

/** How the building file lists a surface. */
export interface Declaration {
  /** From 1: among the elements of its zone, or the windows or doors of its element. */
  number: number;
  size: Pick<WindowInput, 'area' | 'width' | 'height' | 'count' | 'sashes' | 'sillHeight'>;
}

/** Finds the declaration of a surface. Both faces of a partition have the same one. */
export function declarationsOf({ zones }: Building): (surface: Surface) => Declaration {
  const byId = new Map<string, Declaration>();
  for (const [zone, { elements, internalMass = [] }] of zones.entries()) {
    const add = (path: (string | number)[], index: number, size: Declaration['size'] = {}) =>
      byId.set(formatPath(['zones', zone, ...path]), { number: index + 1, size });
    for (const [element, { height, windows = [], doors = [] }] of elements.entries()) {
      add(['elements', element], element, { height });
      for (const [index, window] of windows.entries()) add(['elements', element, 'windows', index], index, window);
      for (const index of doors.keys()) add(['elements', element, 'doors', index], index);
    }
    for (const index of internalMass.keys()) add(['internalMass', index], elements.length + index);
  }
  return ({ id, boundary }) => byId.get(boundary.type === 'zone' && !boundary.isInner ? boundary.face.id : id)!;
}

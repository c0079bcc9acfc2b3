import { formatPath, type Path } from '../../input/path.js';
import { isMap, isTree, type Tree, valueAt } from '../../input/tree.js';
import type { Edit } from '../../workbench/editing/edit.js';
import type { Field, Named, Shape, ShapeOf } from '../../workbench/shape.js';
import { edit, outline } from '../state/edits.js';
import { chosen } from '../state/places.js';
import { remarks, results } from '../state/results.js';

/** A part of the building file, and what its control is called. */
export interface Part<Of extends Shape = Shape> {
  shape: Of;
  path: Path;
  label: string;
  hint?: string;
  /** An item or an entry, which stays when it is emptied. */
  isKept?: boolean;
}

export const dataAt = (path: Path) => valueAt(outline.value.data, path);

export function treeAt(path: Path): Tree {
  const data = dataAt(path);
  return isMap(data) ? data : {};
}

export const partOf = ({ key, shape, label, hint }: Field, path: Path): Part => ({
  shape,
  path: [...path, key],
  label,
  hint,
});

export const isInline = ({ kind }: Shape) => !['group', 'list', 'record', 'names', 'choices'].includes(kind);

/** With those that tables add. */
export function namesOf(section: Named): string[] {
  const own = dataAt([section]);
  if (section === 'zones')
    return Array.isArray(own) ? own.flatMap((zone) => (zone?.name ? String(zone.name) : [])) : [];
  const hasTable = (section === 'materials' || section === 'schedules') && dataAt(['tables', section]);
  const fromTables = hasTable ? (results.value?.names[section] ?? []) : [];
  return [...new Set([...Object.keys(treeAt([section])), ...fromTables])];
}

/** Errors and warnings at a path, or at and below it. */
export function remarksAt(path: Path, isDeep = false) {
  const own = formatPath(path);
  const isBelow = (other: string) => isDeep && other.startsWith(own) && /^[.[]/.test(other.slice(own.length));
  return remarks.value.filter(
    ({ level, path: other = '?', table }) => level !== 'note' && !table && (other === own || isBelow(other)),
  );
}

export const hasErrors = (path: Path) => remarksAt(path, true).some(({ level }) => level === 'error');

/** What a new part starts as. No number is made up, but for an element, which starts as an outer wall. */
export function seedOf(shape: Shape): unknown {
  if (shape.kind === 'either') return seedOf(shape.options.at(-1)!.shape);
  if (shape.kind === 'list') return Array.from({ length: shape.least }, () => seedOf(shape.item));
  if (shape.kind === 'record') return {};
  if (shape.kind !== 'group') return shape.kind === 'number' && shape.many === 'only' ? [] : '';
  const lists = shape.fields.filter(
    ({ key, shape: { kind }, isRequired }) => kind === 'list' && (isRequired || key === shape.oneOf[0]),
  );
  const seed = Object.fromEntries(lists.map((field) => [field.key, seedOf(field.shape)]));
  return shape.fields.some(({ key }) => key === 'boundary') ? { tilt: 90, boundary: 'outside' } : seed;
}

/** Which of a part's alternative keys it is given by. */
export function givenBy({ shape: { oneOf }, path }: Part<ShapeOf<'group'>>): string | undefined {
  const data = treeAt(path);
  return oneOf.find((key) => data[key] !== undefined) ?? oneOf.find((key) => key === chosen.at(path)) ?? oneOf[0];
}

/** Whether a field is shown even while it is empty. */
export function applies({ key, isUsual }: Field, group: Part<ShapeOf<'group'>>): boolean {
  const by = givenBy(group);
  if (group.shape.oneOf.includes(key)) return key === by;
  return typeof isUsual === 'boolean'
    ? isUsual
    : isUsual.some((each) => each === by || each === treeAt(group.path).kind);
}

/** Gives a part by another of its keys. The values that only went with the last one go too. */
export function giveBy({ shape, path }: Part<ShapeOf<'group'>>, by: string): void {
  const data = treeAt(path);
  const isLeft = ({ key, isUsual }: Field) =>
    shape.oneOf.includes(key) ? key !== by : Array.isArray(isUsual) && isUsual.length > 0 && !isUsual.includes(by);
  const edits = shape.fields
    .filter((field) => data[field.key] !== undefined && isLeft(field))
    .map(({ key }): Edit => ({ kind: 'set', path: [...path, key] }));
  const seed = seedOf(shape.fields.find(({ key }) => key === by)!.shape);
  chosen.set(path, by);
  // The new key comes first, so that the part is never empty and keeps its layout.
  edit(...(isTree(seed) ? [{ kind: 'set', path: [...path, by], value: seed } as const] : []), ...edits);
}

import type { Path } from '../input/path.js';
import { foldCase } from '../input/suggest.js';
import { isMap, isTree, valueAt } from '../input/tree.js';

/** The parts of a file that others refer to by name. */
export type Named = 'materials' | 'constructions' | 'glazings' | 'schedules' | 'zones';

export interface Choice {
  value: string | boolean;
  label: string;
}

/** What a form needs to know of a part of the building file, in the reader's language. */
export type Shape =
  /** `many` is a list of numbers, in place of one or as well. One that is `scheduled` may also name a schedule. */
  | { kind: 'number'; unit: string; many?: 'only' | 'also'; scheduled?: boolean }
  | { kind: 'text' | 'date' | 'anything' }
  | { kind: 'choice' | 'choices'; choices: Choice[] }
  | { kind: 'name' | 'names'; of: Named }
  /** `oneOf` are the keys of which exactly one is given. */
  | { kind: 'group'; fields: Field[]; oneOf: string[] }
  | { kind: 'list' | 'record'; item: Shape; noun: string; least: number }
  | { kind: 'either'; options: Option[] };

export type ShapeOf<Kind> = Shape extends infer Each
  ? Each extends { kind: infer Own }
    ? Kind extends Own
      ? Each
      : never
    : never
  : never;

/** With a `key`, the value stands under it, as in `{ zone: garage }`. */
export interface Option {
  label: string;
  key?: string;
  shape: Shape;
}

export interface Field {
  key: string;
  label: string;
  hint: string;
  shape: Shape;
  isRequired: boolean;
  /** Whether it is shown while empty: always, or with one of these kinds or keys. */
  isUsual: boolean | string[];
}

/** The option that a value is of. */
export function optionOf({ options }: ShapeOf<'either'>, value: unknown): Option | undefined {
  const keyword = options.find(({ shape }) => 'choices' in shape && shape.choices.some((each) => each.value === value));
  return (
    keyword ??
    options.find(({ key, shape }) => {
      if (key) return isMap(value) && Object.hasOwn(value, key);
      if (shape.kind === 'choice') return false;
      if (shape.kind === 'group') return isMap(value);
      if (shape.kind === 'list') return Array.isArray(value);
      return value !== undefined && !isMap(value) && Array.isArray(value) === (shape.kind === 'number' && !!shape.many);
    })
  );
}

/** The paths of the values that refer to a name. */
export function referencesTo(of: Named, name: string, shape: Shape, value: unknown, path: Path = []): Path[] {
  const within = (inner: Shape, key: string | number) =>
    referencesTo(of, name, inner, valueAt(value, [key]), [...path, key]);
  if (typeof value === 'string') {
    const refers = 'of' in shape ? shape.of === of : shape.kind === 'number' && shape.scheduled && of === 'schedules';
    return refers && foldCase(value) === foldCase(name) ? [path] : [];
  }
  if (!isTree(value)) return [];
  if (shape.kind === 'group') return shape.fields.flatMap((field) => within(field.shape, field.key));
  if (shape.kind === 'either') {
    const option = optionOf(shape, value);
    return !option
      ? []
      : option.key
        ? within(option.shape, option.key)
        : referencesTo(of, name, option.shape, value, path);
  }
  const item = 'item' in shape ? shape.item : shape.kind === 'names' && shape;
  return item ? Object.keys(value).flatMap((key) => within(item, Array.isArray(value) ? Number(key) : key)) : [];
}

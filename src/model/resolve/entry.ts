import { extendPath, type Path } from '../../input/path.js';
import { Figure } from '../../ledger/figure.js';

type Item<List> = List extends readonly (infer Each)[] ? Each : never;
type Given<Data, Key extends keyof Data> = NonNullable<Data[Key]>;

const defaults = new WeakMap<Figure<unknown>, Figure<unknown>>();

/** The default whose place a stated value took, if it had one. */
export const defaultBehind = (stated: Figure<unknown>) => defaults.get(stated);

const taken = new WeakMap<object, Map<string, Figure<unknown>>>();

/** The default that stood in for a key which this part of a resolved building leaves out. */
export const defaultTaken = (part: object, key: string) => taken.get(part)?.get(key);

/** A part of the building file with its place, from which stated values are taken as figures. */
export class Entry<Data> {
  constructor(
    readonly data: Data,
    /** Every figure that was taken from the file, by id. */
    readonly stated = new Map<string, Figure<unknown>>(),
    readonly path: Path = [],
    readonly id = '',
  ) {}

  /** The part under a key that is known to be there. `data` may stand in for it in a narrower type. */
  child<Key extends keyof Data & (string | number), Child = Given<Data, Key>>(key: Key, data?: Child): Entry<Child> {
    return new Entry((data ?? this.data[key]) as Child, this.stated, [...this.path, key], extendPath(this.id, key));
  }

  optionalChild<Key extends keyof Data & string>(key: Key): Entry<Given<Data, Key>> | null {
    return this.data[key] === undefined ? null : this.child(key);
  }

  items<Key extends keyof Data & string>(key: Key): Entry<Item<Given<Data, Key>>>[] {
    const items = this.data[key] as Item<Given<Data, Key>>[] | undefined;
    if (!items) return [];
    const list = this.child(key, items);
    return items.map((_, index) => list.child(index) as Entry<Item<Given<Data, Key>>>);
  }

  /** The value under a key that is known to be there. `value` may stand in for it in another form. */
  input<Key extends keyof Data & string, Value = Given<Data, Key>>(
    key: Key,
    unit: string,
    value?: Value,
  ): Figure<Value> {
    const id = extendPath(this.id, key);
    let figure = this.stated.get(id);
    if (!figure) {
      figure = new Figure(id, value ?? this.data[key], unit, { kind: 'input', path: [...this.path, key] });
      this.stated.set(id, figure);
    }
    return figure as Figure<Value>;
  }

  optional<Key extends keyof Data & string>(key: Key, unit: string): Figure<Given<Data, Key>> | null {
    return this.data[key] === undefined ? null : this.input(key, unit);
  }

  /** The stated value, or else the default. */
  inputOr<Key extends keyof Data & string, Value>(key: Key, fallback: Figure<Value>): Figure<Value> {
    if (this.data[key] === undefined) {
      const part = this.data as object;
      taken.set(part, (taken.get(part) ?? new Map()).set(key, fallback));
      return fallback;
    }
    const figure = this.input<Key, Value>(key, fallback.unit);
    if (fallback.origin.kind === 'pack' || fallback.origin.kind === 'weather') defaults.set(figure, fallback);
    return figure;
  }

  /** Takes every number in this part, however deep, that has not been taken yet. */
  takeNumbers(): void {
    const data = this.data as Record<string, unknown>;
    for (const key in data) {
      const value = data[key];
      if (typeof value === 'number') (this as Entry<typeof data>).input(key, '-');
      if (typeof value !== 'object' || value === null) continue;
      const child = (this as Entry<typeof data>).child((Array.isArray(data) ? Number(key) : key) as string);
      if (!this.stated.has(child.id)) child.takeNumbers();
    }
  }
}

import { formatPath } from '../../input/path.js';
import { isMap } from '../../input/tree.js';
import type { ShapeOf } from '../../workbench/shape.js';
import { edit, set, settledPath } from '../state/edits.js';
import { Icon, IconButton } from '../views/icon.js';
import { fill, words } from '../words.js';
import { freshName } from './name-input.js';
import { focusOn } from './navigation.js';
import { typedForm } from './numbers.js';
import { dataAt, namesOf, type Part, seedOf, treeAt } from './parts.js';

export type Collection = Part<ShapeOf<'list' | 'record'>>;

/** Lists whose order means something. */
const ORDERED = ['layers', 'generators', 'panes'];

function keysOf({ shape, path }: Collection): (string | number)[] {
  const data = dataAt(path);
  return shape.kind === 'record' ? Object.keys(treeAt(path)) : Array.isArray(data) ? [...data.keys()] : [];
}

/** The items of a list, or the entries of a record. */
export function membersOf(collection: Collection): Part[] {
  const { shape, path } = collection;
  return keysOf(collection).map((key) => {
    const name = typeof key === 'string' ? key : (treeAt([...path, key]).name ?? `${shape.noun} ${key + 1}`);
    return { shape: shape.item, path: [...path, key], label: typedForm(name, '.'), isKept: true };
  });
}

/** Adds a member, with a name of its own where it needs one. */
async function append(
  collection: Collection,
  value: unknown,
  stem: string,
  onAdded?: (place: number) => void,
): Promise<void> {
  const { shape, path } = collection;
  const count = keysOf(collection).length;
  const key = shape.kind === 'record' ? freshName(stem, Object.keys(treeAt(path))) : count;
  const isZone = formatPath(path) === 'zones' && isMap(value);
  const name = freshName(stem, namesOf('zones'));
  await set([...path, key], isZone ? Object.assign({ name }, value, { name }) : value);
  onAdded?.(count);
  focusOn([...path, key]);
}

interface Props {
  collection: Collection;
  onAdded?: (place: number) => void;
}

export function AddButton({ collection, onAdded }: Props) {
  const { shape, path } = collection;
  const add = async () => {
    const now = await settledPath(path);
    if (now) await append({ ...collection, path: now }, seedOf(shape.item), shape.noun, onAdded);
  };
  return (
    <button type="button" class="add" data-add={formatPath(path)} onClick={add}>
      <Icon name="add" /> {fill(words.value.forms.add, { item: shape.noun })}
    </button>
  );
}

export function MemberButtons({ collection, member: { path, label: name }, onAdded }: Props & { member: Part }) {
  const labels = words.value.forms;
  const keys = keysOf(collection);
  const [place, count] = [keys.indexOf(path.at(-1)!), keys.length];
  const move = async (by: 1 | -1) => {
    await edit({ kind: 'swap', path: path.with(-1, Math.min(place, place + by)) });
    focusOn(path.with(-1, place + by));
  };
  const copy = async () => {
    const now = await settledPath(path);
    if (now) await append({ ...collection, path: now.slice(0, -1) }, dataAt(now), name, onAdded);
  };
  const remove = async () => {
    // An empty list says something: no ventilation, for one, and not that of the standard use.
    const isLast =
      count === 1 && !['elements', 'zones', 'constructions', ...ORDERED].includes(String(collection.path.at(-1)));
    await set(isLast ? collection.path : path);
    const left = keysOf(collection);
    const neighbour = left[place] ?? left.at(-1);
    focusOn(neighbour === undefined ? collection.path : [...collection.path, neighbour]);
  };
  return (
    <span class="member-buttons">
      {ORDERED.includes(String(path.at(-2))) ? (
        <>
          <IconButton icon="up" label={fill(labels.up, { name })} disabled={place === 0} onClick={() => move(-1)} />
          <IconButton
            icon="down"
            label={fill(labels.down, { name })}
            disabled={place === count - 1}
            onClick={() => move(1)}
          />
        </>
      ) : (
        <IconButton icon="copy" label={fill(labels.copy, { name })} onClick={copy} />
      )}
      <IconButton icon="close" label={fill(labels.remove, { name })} onClick={remove} />
    </span>
  );
}

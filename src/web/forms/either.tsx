import { isTree } from '../../input/tree.js';
import { type Choice, type Option, optionOf, type ShapeOf } from '../../workbench/shape.js';
import { set } from '../state/edits.js';
import { chosen } from '../state/places.js';
import { words } from '../words.js';
import { Control } from './control.js';
import { clear, Select } from './inputs.js';
import { dataAt, isInline, type Part, seedOf } from './parts.js';

type Either = Part<ShapeOf<'either'>>;

/** No keyword starts so. */
const mark = (index: number) => `#${index}`;

function currentOption({ shape, path }: Either): Option | undefined {
  const data = dataAt(path);
  return data === undefined ? shape.options.find((_, index) => mark(index) === chosen.at(path)) : optionOf(shape, data);
}

/** What stands behind the choice, unless that is a keyword. */
export function innerPart(part: Either): Part | undefined {
  const option = currentOption(part);
  if (!option || option.shape.kind === 'choice') return undefined;
  const { key, shape, label } = option;
  return key ? { ...part, shape, path: [...part.path, key], label, isKept: true } : { ...part, shape };
}

function labelOf({ label, shape }: Option): string {
  const { kinds } = words.value.forms;
  // Cut short, "Number" would read as north.
  if (shape.kind === 'number' && shape.unit === '°') return kinds.angle;
  if (shape.kind === 'number') return shape.many ? kinds.list : kinds.number;
  return label || (shape.kind === 'group' ? kinds.group : shape.kind === 'list' ? kinds.list : kinds.text);
}

/** A value that can be of several kinds: the choice, and beside it a value that fits on a line. */
export function EitherInput({ part }: { part: Either }) {
  const { shape, path } = part;
  const [option, inner] = [currentOption(part), innerPart(part)];
  const choices = shape.options.flatMap((each, index): Choice[] =>
    each.shape.kind === 'choice' ? each.shape.choices : [{ value: mark(index), label: labelOf(each) }],
  );
  const pick = (value: Choice['value'] | undefined) => {
    const picked = shape.options.find((_, index) => mark(index) === value);
    chosen.set(path, String(value));
    if (!picked) return value === undefined ? clear(part) : set(path, value);
    const seed = seedOf(picked.shape);
    if (picked.key) return set(path, { [picked.key]: seed });
    return isTree(seed) ? set(path, seed) : clear({ ...part, shape: picked.shape });
  };
  return (
    <span class="pair">
      <Select
        part={part}
        choices={choices}
        value={inner ? mark(shape.options.indexOf(option!)) : dataAt(path)}
        onPick={pick}
      />
      {inner && isInline(inner.shape) && <Control part={inner} />}
    </span>
  );
}

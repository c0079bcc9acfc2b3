import type { ComponentChildren } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { formatPath } from '../../input/path.js';
import type { Field, ShapeOf } from '../../workbench/shape.js';
import { set } from '../state/edits.js';
import { IconButton } from '../views/icon.js';
import { fill, words } from '../words.js';
import { Control } from './control.js';
import { innerPart } from './either.js';
import { Select } from './inputs.js';
import { focusOn } from './navigation.js';
import { Notes } from './notes.js';
import {
  applies,
  dataAt,
  giveBy,
  givenBy,
  hasErrors,
  isInline,
  type Part,
  partOf,
  remarksAt,
  treeAt,
} from './parts.js';

const LONG_LABEL = 26;

export type GroupPart = Part<ShapeOf<'group'>>;

/** The part behind a choice, where that needs lines of its own. */
export function nestedPart(part: Part): Part | undefined {
  const inner = part.shape.kind === 'either' ? innerPart(part as Part<ShapeOf<'either'>>) : undefined;
  return inner && !isInline(inner.shape) ? inner : undefined;
}

/** The errors that belong beside a control. Those of a nested part stand within it. */
export function remarksBeside(part: Part) {
  const nested = nestedPart(part);
  return nested ? remarksAt(part.path).filter(() => nested.path !== part.path) : remarksAt(part.path, true);
}

/** Its own, and those of keys that it should not have. */
export function GroupNotes({ part: { shape, path } }: { part: GroupPart }) {
  const strays = Object.keys(treeAt(path)).filter((key) => !shape.fields.some((field) => field.key === key));
  return (
    <>
      <Notes path={path} remarks={remarksAt(path)} />
      {strays.map((key) => (
        <Notes key={key} path={[...path, key]} remarks={remarksAt([...path, key], true)} label={key} />
      ))}
    </>
  );
}

export function GivenBy({ part }: { part: GroupPart }) {
  const choices = part.shape.oneOf.map((key) => ({
    value: key,
    label: part.shape.fields.find((each) => each.key === key)!.label,
  }));
  const own: Part = { ...part, path: [...part.path, 'givenBy'], label: words.value.forms.givenBy, hint: undefined };
  return (
    <Select
      part={own}
      choices={choices}
      value={givenBy(part)}
      onPick={(key) => giveBy(part, String(key))}
      hasBlank={false}
    />
  );
}

function Labelled({ label, isWide, children }: { label: string; isWide?: boolean; children: ComponentChildren }) {
  // The controls carry their own names, since a row of a table has no room for labels.
  const focus = ({ currentTarget }: Event) =>
    (currentTarget as HTMLElement).parentElement!.querySelector<HTMLElement>('input, select')?.focus();
  return (
    <div class={isWide ? 'field wide' : label.length > LONG_LABEL ? 'field long' : 'field'}>
      <span class="label" aria-hidden="true" onClick={focus}>
        {label}
      </span>
      {children}
    </div>
  );
}

export function Section({
  part,
  isRemovable,
  children,
}: {
  part: Part;
  isRemovable?: boolean;
  children?: ComponentChildren;
}) {
  const { label, path, shape } = part;
  return (
    <fieldset class={`section ${shape.kind}`} data-path={formatPath(path)} aria-label={label}>
      <div class="section-head">
        <span class="title">{label}</span>
        {isRemovable && dataAt(path) !== undefined && (
          <IconButton icon="close" label={fill(words.value.forms.remove, { name: label })} onClick={() => set(path)} />
        )}
      </div>
      {children}
      <Control part={part} />
      {(shape.kind === 'names' || shape.kind === 'choices') && <Notes path={path} remarks={remarksAt(path, true)} />}
    </fieldset>
  );
}

interface Props {
  part: GroupPart;
  /** The keys to show, all of them, where the part is spread over several places. */
  only?: readonly string[];
  /** The keys that stand elsewhere. */
  omitted?: readonly string[];
  /** Whether its own errors and its choice between keys stand elsewhere too. */
  isRest?: boolean;
}

/** The fields that are usual, given or wanted. The others are a choice away. */
export function Group({ part, only, omitted = [], isRest }: Props) {
  const { shape, path } = part;
  const [, setCount] = useState(0);
  // A field must not vanish while it is being emptied.
  const seen = useRef(new Set<string>()).current;
  const data = treeAt(path);
  const fields =
    only?.map((key) => shape.fields.find((field) => field.key === key)!) ??
    shape.fields.filter(({ key }) => !omitted.includes(key));
  const isAlternative = ({ key }: Field) => shape.oneOf.includes(key);
  const isGiven = ({ key }: Field) => data[key] !== undefined || hasErrors([...path, key]);
  for (const field of fields) {
    if (isGiven(field) && !isAlternative(field) && (!Array.isArray(field.isUsual) || field.isUsual.length === 0))
      seen.add(field.key);
  }
  const shown = fields.filter((field) => only || isGiven(field) || seen.has(field.key) || applies(field, part));
  const others = fields.filter((field) => !shown.includes(field) && !isAlternative(field));
  const parts = shown.map((field) => ({ field, own: partOf(field, path) }));
  const inline = parts.filter(({ own }) => isInline(own.shape));
  const reveal = (key: string) => {
    seen.add(key);
    setCount(seen.size);
    focusOn([...path, key]);
  };
  const hasChoice = shape.oneOf.length > 0 && !isRest;
  return (
    <div class="group">
      {!isRest && <GroupNotes part={part} />}
      {(inline.length > 0 || hasChoice) && (
        <div class="fields">
          {hasChoice && (
            <Labelled label={words.value.forms.givenBy}>
              <GivenBy part={part} />
            </Labelled>
          )}
          {inline.map(({ field, own }) => (
            <Labelled
              key={field.key}
              label={own.label}
              isWide={own.shape.kind === 'number' && (own.shape.many === 'only' || Array.isArray(data[field.key]))}
            >
              <Control part={own} />
              <Notes path={own.path} remarks={remarksBeside(own)} />
            </Labelled>
          ))}
        </div>
      )}
      {parts.map(({ field, own }) => {
        const nested = isInline(own.shape) ? nestedPart(own) : own;
        const isRemovable =
          nested === own && own.shape.kind === 'group' && !field.isRequired && !isAlternative(field) && path.length > 0;
        return nested && <Section key={field.key} part={nested} isRemovable={isRemovable} />;
      })}
      {others.length > 0 && (
        <select
          class="more"
          data-more={formatPath(path)}
          aria-label={`${words.value.forms.more}: ${part.label}`}
          value=""
          onChange={({ currentTarget }) => reveal(currentTarget.value)}
        >
          <option value="">{words.value.forms.more}…</option>
          {others.map(({ key, label }) => (
            <option key={key} value={key}>
              {label}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}

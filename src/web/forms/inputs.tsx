import { useId, useLayoutEffect, useState } from 'preact/hooks';
import type { Choice, Shape, ShapeOf } from '../../workbench/shape.js';
import { historyKey } from '../state/editor.js';
import { isMidEdit, revision, set, settled, type } from '../state/edits.js';
import { fill, words } from '../words.js';
import { described } from './notes.js';
import { isAmbiguous, typedForm, valueTyped } from './numbers.js';
import { dataAt, namesOf, type Part, seedOf } from './parts.js';

/** Up to so many, a field grows so that its number is never cut short. */
const MOST_DIGITS = 9;

/** What is being typed, which stands in place of the file's value until the field is left or the file changes. */
export function useDraft() {
  const [draft, setDraft] = useState<{ text: string; revision: number }>();
  return {
    text: draft?.revision === revision.value ? draft.text : undefined,
    write: (text: string) => setDraft({ text, revision: revision.value }),
    /** Undo takes back what has not reached the file, and not the edit before it. */
    undo: (event: KeyboardEvent) => {
      if (historyKey(event) !== 'undo') return;
      event.preventDefault();
      setDraft(undefined);
    },
    drop: () => settled().then(() => setDraft((now) => (now === draft ? undefined : now))),
  };
}

export const clear = ({ path, shape, isKept }: Part) => set(path, isKept ? seedOf(shape) : undefined);

function valueIn(text: string, shape: Shape): unknown {
  if (shape.kind === 'number') return valueTyped(text, shape, words.value.decimalMark);
  if (shape.kind !== 'anything') return text.trim();
  try {
    const value = JSON.parse(text);
    if (typeof value !== 'number') return value;
  } catch {}
  return valueTyped(text, { kind: 'number', unit: '' }, words.value.decimalMark);
}

export function TextInput({ part }: { part: Part }) {
  const { shape, path } = part;
  const [draft, id] = [useDraft(), useId()];
  const { decimalMark, forms } = words.value;
  const number = shape.kind === 'number' ? shape : undefined;
  const data = dataAt(path);
  const stated =
    shape.kind === 'anything' && typeof data === 'object' ? JSON.stringify(data) : typedForm(data, decimalMark);
  const text = draft.text ?? stated;
  const write = (typed: string) => {
    draft.write(typed);
    if (typed.trim() !== '') type(path, valueIn(typed, shape));
  };
  // A field that is emptied on the way to another value keeps its line in the file.
  const isEmptied = draft.text?.trim() === '' && stated !== '';
  useLayoutEffect(() => {
    if (!isEmptied) return;
    isMidEdit.value = true;
    return () => {
      isMidEdit.value = false;
    };
  }, [isEmptied]);
  const leave = () => {
    if (draft.text?.trim() === '') clear(part);
    draft.drop();
  };
  return (
    <>
      <span class={`input ${shape.kind} ${number?.many === 'only' ? 'many' : ''}`}>
        <input
          {...described({ ...part, label: number?.unit ? `${part.label} (${number.unit})` : part.label })}
          type="text"
          inputMode={number && !number.many ? 'decimal' : 'text'}
          placeholder={shape.kind === 'date' ? forms.date : undefined}
          autocomplete="off"
          spellcheck={false}
          list={number?.scheduled ? id : undefined}
          value={text}
          title={number ? undefined : text}
          style={{ minWidth: `calc(${number ? Math.min(text.length, MOST_DIGITS) : 0}ch + 12px)` }}
          onInput={({ currentTarget }) => write(currentTarget.value)}
          onBlur={leave}
          onKeyDown={(event) => (event.key === 'Enter' ? leave() : isEmptied && draft.undo(event))}
        />
        {number && <span aria-hidden="true">{number.unit.replace(/^(0?–1?)$/, '($1)')}</span>}
        {number?.scheduled && (
          <datalist id={id}>
            {namesOf('schedules').map((name) => (
              <option key={name} value={name} />
            ))}
          </datalist>
        )}
      </span>
      {number && isAmbiguous(text, decimalMark) && (
        <small class="error">{fill(forms.ambiguous, { mark: decimalMark })}</small>
      )}
    </>
  );
}

interface SelectProps {
  part: Part;
  choices: readonly Choice[];
  value: unknown;
  onPick: (value: Choice['value'] | undefined) => void;
  hasBlank?: boolean;
}

/** A value of the file that is none of the choices is shown as it stands. */
export function Select({ part, choices, value, onPick, hasBlank = true }: SelectProps) {
  const isKnown = value === undefined || value === '' || choices.some((choice) => choice.value === value);
  const all = isKnown ? choices : [...choices, { value: value as string, label: typedForm(value, '.') }];
  const place = all.findIndex((choice) => choice.value === value);
  return (
    <select
      {...described(part)}
      value={place}
      title={all[place]?.label}
      onChange={({ currentTarget }) => onPick(all[Number(currentTarget.value)]?.value)}
    >
      {hasBlank && <option value={-1}>–</option>}
      {all.map(({ label }, index) => (
        <option key={index} value={index}>
          {label}
        </option>
      ))}
    </select>
  );
}

function choicesOf(shape: ShapeOf<'choice' | 'name'>): Choice[] {
  return 'of' in shape ? namesOf(shape.of).map((name) => ({ value: name, label: name })) : shape.choices;
}

export function ChoiceInput({ part }: { part: Part<ShapeOf<'choice' | 'name'>> }) {
  const pick = (value: unknown) => (value === undefined ? clear(part) : set(part.path, value));
  return <Select part={part} choices={choicesOf(part.shape)} value={dataAt(part.path)} onPick={pick} />;
}

export function Checkboxes({ part: { shape, path, hint } }: { part: Part<ShapeOf<'choices' | 'names'>> }) {
  const data = dataAt(path);
  const ticked: unknown[] = Array.isArray(data) ? data : [];
  const known = choicesOf(shape);
  const strays = ticked.filter((value) => !known.some((choice) => choice.value === value));
  const toggle = (value: unknown) => {
    const next = ticked.includes(value) ? ticked.filter((each) => each !== value) : [...ticked, value];
    set(path, next.length > 0 ? next : undefined);
  };
  return (
    <div class="checks">
      {[...known, ...strays.map((value) => ({ value, label: String(value) }))].map(({ value, label }, index) => (
        <label key={index} class="check">
          <input type="checkbox" data-hint={hint} checked={ticked.includes(value)} onChange={() => toggle(value)} />
          {label}
        </label>
      ))}
    </div>
  );
}

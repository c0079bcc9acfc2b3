import { redo, undo } from '@codemirror/commands';
import { batch, computed, effect, signal } from '@preact/signals';
import type { Path } from '../../input/path.js';
import type { Tree } from '../../input/tree.js';
import type { Edit } from '../../workbench/editing/edit.js';
import { rebased } from '../../workbench/editing/shifts.js';
import type { ShapeOf } from '../../workbench/shape.js';
import { engines } from '../engine/engine.js';
import { latest } from '../engine/latest.js';
import { language, words } from '../words.js';
import { editor, replaceText } from './editor.js';
import { tell, tellFailure } from './messages.js';
import { followers } from './places.js';
import { opened, text, work } from './work.js';

/** What the text says, or last said if it cannot be read now. */
export const outline = signal<{ id?: string; text?: string; data: Tree; isReadable: boolean }>({
  data: {},
  isReadable: true,
});

export const form = signal<ShapeOf<'group'> | null>(null);
export const wantsHints = signal(false);

/** Grows with each change that came from outside the forms, which then drop what was typed into them. */
export const revision = signal(0);

/** The edits that are on their way to the text. */
export const pendingEdits = signal(0);

/** Whether the field with the cursor is empty, while the file still has its last value. */
export const isMidEdit = signal(false);

const read = latest(async () => {
  const [current, id] = [text.value, opened.value?.id];
  if (current === undefined || (current === outline.value.text && id === outline.value.id)) return;
  const data = current.trim() === '' ? {} : await engines.editor.ask((bench) => bench.outline(current));
  batch(() => {
    const earlier = id === outline.value.id ? outline.value.data : {};
    outline.value = { id, text: current, data: data ?? earlier, isReadable: data !== null };
    revision.value++;
  });
}, tellFailure);

const shape = latest(async () => {
  const current = work.value;
  if (current) form.value = await engines.editor.ask((bench) => bench.form(current, language.value, wantsHints.value));
}, tellFailure);

// The pack says which facts the form asks for.
const formKey = computed(() =>
  [opened.value?.id, language.value, wantsHints.value, work.value?.rules, outline.value.data.rules].join(),
);
const files = computed(() => work.value?.files);

text.subscribe(read);
opened.subscribe(read);
effect(() => void (formKey.value && files.value && shape()));

/** Readies the text for the next edit. A failure will show then. */
export const prepare = latest(
  () => engines.editor.ask((bench) => bench.prepare(text.value!)),
  () => {},
);

let queue = Promise.resolve();

/** Edits that have not reached the text. They were made in the forms as those stand now, and follow each change. */
const waiting = new Set<{ edits: Edit[] }>();
let lastTyping: { edits: Edit[] } | undefined;

function enqueue(step: () => Promise<void> | void): Promise<void> {
  lastTyping = undefined;
  pendingEdits.value++;
  queue = queue
    .then(step)
    .catch(tellFailure)
    .finally(() => pendingEdits.value--);
  return queue;
}

async function apply(edits: Edit[], isTyping: boolean): Promise<void> {
  const [before, id] = [text.value!, opened.value!.id];
  const after = await engines.editor.ask((bench) => bench.edit(before, edits));
  if (id !== opened.value!.id) return;
  if (before !== text.value) return apply(edits, isTyping);
  if (!after?.outline) {
    revision.value++;
    return tell(words.value.notDone, words.value.onlyInText);
  }
  batch(() => {
    outline.value = { id, text: after.text, data: after.outline!, isReadable: true };
    replaceText(after.text, isTyping);
    for (const done of edits) {
      for (const follow of followers) follow(done);
      for (const later of waiting) later.edits = later.edits.flatMap((each) => rebased(each, done));
    }
  });
  prepare();
}

function send(edits: Edit[], isTyping: boolean): Promise<void> {
  const step = { edits };
  waiting.add(step);
  const done = enqueue(() => {
    waiting.delete(step);
    return apply(step.edits, isTyping);
  });
  if (isTyping) lastTyping = step;
  return done;
}

/** As one step of the history. */
export const edit = (...edits: Edit[]) => send(edits, false);

export const set = (path: Path, value?: unknown) => edit({ kind: 'set', path, value });

/** A keystroke takes the place of one in the same field that is still waiting. */
export function type(path: Path, value: unknown): void {
  const edits: Edit[] = [{ kind: 'set', path, value }];
  if (lastTyping && waiting.has(lastTyping) && `${lastTyping.edits[0]?.path}` === `${path}`) lastTyping.edits = edits;
  else send(edits, true);
}

export const settled = () => queue;

/** Where a part stands once the edits on their way have been made, if it is still there. */
export async function settledPath(path: Path): Promise<Path | undefined> {
  const marker: { edits: Edit[] } = { edits: [{ kind: 'set', path }] };
  waiting.add(marker);
  await queue;
  waiting.delete(marker);
  return marker.edits[0]?.path;
}

export const travel = (direction: 'undo' | 'redo') => enqueue(() => void { undo, redo }[direction](editor));

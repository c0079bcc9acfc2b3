import { batch, computed, effect, signal } from '@preact/signals';
import { formatPath, parsePath } from '../../input/path.js';
import type { Evaluation } from '../../workbench/bench.js';
import { movesNothing, shifted } from '../../workbench/editing/shifts.js';
import type { Remark } from '../../workbench/voice.js';
import type { Work } from '../../workbench/work.js';
import { Cancelled, engines } from '../engine/engine.js';
import { latest } from '../engine/latest.js';
import { language } from '../words.js';
import { underline } from './editor.js';
import { isMidEdit, outline, pendingEdits } from './edits.js';
import { picked } from './layout.js';
import { remarksOf, tellFailure } from './messages.js';
import { followers } from './places.js';
import { opened, pin, work } from './work.js';

/** A calculation that has taken longer is given up for a newer edit. A new worker takes about as long to warm up. */
const PATIENCE = 3000;

/** The first calculations of a page run cold code. So a quick one is repeated, before the first edit has to. */
const REHEARSAL = { times: 2, longest: 1500 };

export type Results = NonNullable<Evaluation['results']>;

export const results = signal<Results | null>(null);
export const remarks = signal<Remark[]>([]);
export const buildUp = signal<{ name?: string; blocks: Evaluation['buildUp']; isStale?: boolean }>({ blocks: [] });

const answered = signal<Work | null>(null);

export const errors = computed(() => remarks.value.filter(({ level }) => level === 'error'));

export const status = computed(() => {
  if (answered.value !== work.value || pendingEdits.value > 0) return 'calculating';
  if (errors.value.length > 0) return 'faulty';
  return isMidEdit.value ? 'unfinished' : 'current';
});

export const isOutOfDate = computed(() => status.value === 'faulty' || status.value === 'unfinished');

/** The classes that make figures look as fresh as they are. */
export const freshness = computed(() => `results ${isOutOfDate.value ? 'faulty' : status.value}`);

export const constructionName = computed(() => {
  const names = Object.keys(Object(outline.value.data.constructions));
  return names[Math.min(picked.constructions.value, names.length - 1)];
});

/** Whether a remark has a place in the building file itself, and not in a table or the weather. */
export const isInText = ({ file, line }: Remark) => line !== undefined && file === work.value?.name;

let known: { id?: string; sound?: Work } = {};
let rehearsals = 0;
let started: { at: number; work: Work } | undefined;

const evaluate: () => void = latest(async () => {
  const [current, id, construction] = [work.value, opened.value?.id, constructionName.value];
  if (!current) return;
  if (id !== known.id) engines.calculator.ask((bench) => bench.forget()).catch(() => {});
  const focus = { zone: picked.hours.value, construction, pinned: pin.value?.values };
  const at = performance.now();
  started = { at, work: current };
  const found = await engines.calculator
    .ask((bench) => bench.evaluate(current, current !== known.sound, focus, language.value))
    .catch(async (error): Promise<Evaluation> => {
      if (error instanceof Cancelled) throw error;
      return { remarks: await remarksOf(error), buildUp: [] };
    })
    .finally(() => {
      started = undefined;
    });
  known = { id, sound: found.remarks.some(({ level }) => level === 'error') ? undefined : current };
  if (id !== opened.value?.id) return;
  batch(() => {
    answered.value = current;
    remarks.value = found.remarks;
    // A drawing that vanished on the way from one number to another would move the field under the cursor.
    const isStale = found.buildUp.length === 0 && buildUp.value.name === construction;
    buildUp.value = { name: construction, blocks: isStale ? buildUp.value.blocks : found.buildUp, isStale };
    results.value = found.results ?? results.value;
  });
  if (current === work.value) underline(found.remarks.filter((each) => each.level !== 'note' && isInText(each)));
  if (known.sound && performance.now() - at < REHEARSAL.longest && rehearsals++ < REHEARSAL.times) {
    known.sound = undefined;
    evaluate();
  }
}, tellFailure);

// Until new ones come, the errors of a row must not stand beside the one that takes its place.
followers.push((edit) => {
  if (movesNothing(edit)) return;
  remarks.value = remarks.value.map((remark) => {
    const path = remark.path && !remark.table ? shifted(parsePath(remark.path), edit) : undefined;
    return remark.table ? remark : { ...remark, path: path && formatPath(path) };
  });
});

opened.subscribe(() => {
  results.value = null;
  remarks.value = [];
  buildUp.value = { blocks: [] };
});

effect(() => {
  void [work.value, language.value, picked.hours.value, constructionName.value, pin.value];
  if (started && started.work !== work.value && performance.now() - started.at > PATIENCE) engines.calculator.stop();
  evaluate();
});

import { effect, signal } from '@preact/signals';
import { createStore, delMany, get, setMany, type UseStore, values } from 'idb-keyval';
import type { Work } from '../../workbench/work.js';
import { latest } from '../engine/latest.js';
import { outline, pendingEdits } from './edits.js';
import { type Opened, opened, pin, work } from './work.js';

/** A piece of work in the browser's storage. Its files, which are large and seldom change, are kept apart. */
export interface Kept extends Omit<Work, 'files'>, Opened {
  title: string;
  savedAt: number;
  pin: typeof pin.value;
}

export const saving = signal<'saved' | 'saving' | 'failed'>('saved');

let store: UseStore | undefined;
const database = () => (store ??= createStore('heatledger', 'work'));
const filesKey = (id: string) => `${id}.files`;
let savedFiles: Work['files'] | undefined;

const save = latest(
  async () => {
    const current = work.value;
    if (!current || !opened.value) return;
    const { files, ...rest } = current;
    const { id } = opened.value;
    const title = outline.value.id === id && outline.value.data.name;
    const kept: Kept = {
      ...rest,
      ...opened.value,
      title: title ? String(title) : '',
      savedAt: Date.now(),
      pin: pin.value,
    };
    const entries: [string, unknown][] = [[id, kept]];
    if (files !== savedFiles) entries.push([filesKey(id), new Map(Object.entries(files))]);
    await setMany(entries, database());
    savedFiles = files;
    if (work.value === current) saving.value = 'saved';
  },
  () => {
    saving.value = 'failed';
  },
);

effect(() => {
  if (!work.value) return;
  void [opened.value, pin.value, outline.value];
  if (saving.peek() === 'saved') saving.value = 'saving';
  save();
});

addEventListener('beforeunload', (event) => {
  if (saving.value !== 'saved' || pendingEdits.value > 0) event.preventDefault();
});

/** The latest first. None where the browser refuses storage. */
export async function keptWorks(): Promise<Kept[]> {
  try {
    const all = await values<Kept | Map<string, Uint8Array>>(database());
    return all.filter((each): each is Kept => !(each instanceof Map)).sort((one, other) => other.savedAt - one.savedAt);
  } catch {
    return [];
  }
}

export async function keptFiles(id: string): Promise<Work['files']> {
  return Object.fromEntries((await get<Map<string, Uint8Array>>(filesKey(id), database())) ?? []);
}

export const discard = (id: string) => delMany([id, filesKey(id)], database());

let release: (() => void) | undefined;

/** Takes a piece of work for this tab, unless another has it: two would overwrite each other. */
export function claim(id: string): Promise<boolean> {
  release?.();
  if (!navigator.locks) return Promise.resolve(true);
  return new Promise((answer) => {
    const held = () => {
      answer(true);
      return new Promise<void>((done) => {
        release = done;
      });
    };
    // After a reload, the page before may take a moment to let go.
    navigator.locks.request(`heatledger.${id}`, { signal: AbortSignal.timeout(700) }, held).catch(() => answer(false));
  });
}

import { computed, signal } from '@preact/signals';
import type { Values } from '../../workbench/pins.js';
import type { Work } from '../../workbench/work.js';

export const work = signal<Work | null>(null);

export interface Opened {
  /** Tells one opened building from the next. */
  id: string;
  /** The text as it was opened. */
  original: string;
  /** Of a served building: a digest of each of its files, as they were last served. */
  versions?: Record<string, string>;
}

export const opened = signal<Opened | null>(null);

/** The state that later results are shown as differences from. */
export const pin = signal<{ text: string; values: Values } | null>(null);

export const text = computed(() => work.value?.text);

export function changeWork(change: Partial<Work>): void {
  work.value = { ...work.value!, ...change };
}

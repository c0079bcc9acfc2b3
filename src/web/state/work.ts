import { computed, signal } from '@preact/signals';
import type { Values } from '../../workbench/pins.js';
import type { Work } from '../../workbench/work.js';

export const work = signal<Work | null>(null);

/** Tells one opened building from the next. */
export const opened = signal<{ id: string; original: string } | null>(null);

/** The state that later results are shown as differences from. */
export const pin = signal<{ text: string; values: Values } | null>(null);

export const text = computed(() => work.value?.text);

export function changeWork(change: Partial<Work>): void {
  work.value = { ...work.value!, ...change };
}

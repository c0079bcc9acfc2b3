import { batch, computed, signal } from '@preact/signals';
import type { Block } from '../../report/view.js';
import type { Work } from '../../workbench/work.js';
import { engines } from '../engine/engine.js';
import { language, words } from '../words.js';
import { settled } from './edits.js';
import { errand } from './errands.js';
import { tellFailure } from './messages.js';
import { opened, work } from './work.js';

export const comparison = signal<{ of: Work; blocks: Block[] } | null>(null);
export const isComparing = signal(false);

async function show(of: Work): Promise<void> {
  comparison.value = { of, blocks: await engines.comparer.ask((bench) => bench.comparisonPanel(language.value)) };
}

export async function compare(): Promise<void> {
  await settled();
  const of = work.value!;
  batch(() => {
    // A worker that is cancelled loses the figures behind the last one.
    comparison.value = null;
    isComparing.value = true;
  });
  await errand(words.value.errands.compare, (bench, onProgress) => bench.compare(of, onProgress), engines.comparer)
    .then(() => show(of))
    .catch(tellFailure);
  isComparing.value = false;
}

export const isComparisonStale = computed(() => {
  const of = comparison.value?.of;
  return !!of && (['text', 'files', 'weather', 'rules'] as const).some((key) => of[key] !== work.value![key]);
});

language.subscribe(() => void (comparison.value && show(comparison.value.of).catch(tellFailure)));

opened.subscribe(() => {
  engines.comparer.stop();
  comparison.value = null;
});

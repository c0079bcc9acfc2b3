import { signal } from '@preact/signals';
import { proxy, type Remote } from 'comlink';
import type { Bench } from '../../workbench/bench.js';
import { Engine } from '../engine/engine.js';

export interface Progress {
  label: string;
  /** From 0 to 1, once it is known. */
  share?: number;
  cancel: () => void;
}

export type OnProgress = (done: number, total: number) => void;

/** The slow tasks that are under way. */
export const errands = signal<Progress[]>([]);

/** Runs a slow task in a worker of its own, where it holds nothing up and can be cancelled. */
export async function errand<Answer>(
  label: string,
  task: (bench: Remote<Bench>, onProgress: OnProgress) => Promise<Answer>,
  keptIn?: Engine,
): Promise<Answer> {
  const engine = keptIn ?? new Engine();
  const cancel = () => engine.stop();
  const onProgress: OnProgress = (done, total) => {
    // After the last stage come the pages, which take an unknown time.
    const share = done < total ? done / total : undefined;
    errands.value = errands.value.map((each) => (each.cancel === cancel ? { ...each, share } : each));
  };
  errands.value = [...errands.value, { label, cancel }];
  try {
    return await engine.ask((bench) => task(bench, proxy(onProgress)));
  } finally {
    errands.value = errands.value.filter((each) => each.cancel !== cancel);
    if (!keptIn) engine.stop();
  }
}

import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import { storePack } from '../record/rules.js';
import { inThisThread, type Sample, type Sampler } from '../study/uncertainty/sample.js';
import type { SentGround } from './sample-thread.js';
import { sweepOnOwnThreads } from './threads.js';

/** A thread takes as long to start and warm up as so many samples. */
const FEWEST_FOR_A_THREAD = 25;

/** Runs one study with threads for its samples, which start only if there is work for them. */
export async function withThreads<Value>(most: number | undefined, work: (sampler: Sampler) => Promise<Value>) {
  let pool: Piscina | undefined;
  const sampler: Sampler = async (ground, changes, { total, onDone }) => {
    const threads = Math.min(most ?? availableParallelism(), Math.floor(total / FEWEST_FOR_A_THREAD));
    if (threads < 2) return inThisThread(ground, changes, { total, onDone });
    pool ??= await poolOf(threads, { ...ground, pack: storePack(ground.pack) });
    return Promise.all(changes.map((each): Promise<Sample> => pool!.run(each).finally(onDone)));
  };
  try {
    return await work(sampler);
  } finally {
    await pool?.destroy();
  }
}

async function poolOf(threads: number, workerData: SentGround): Promise<Piscina> {
  const [{ Piscina }, { location }] = await Promise.all([import('piscina'), import('./sample-thread.js')]);
  sweepOnOwnThreads();
  return new Piscina({
    filename: location,
    minThreads: threads,
    maxThreads: threads,
    // So that a thread does not wait for its next sample.
    concurrentTasksPerWorker: 2,
    workerData,
  });
}

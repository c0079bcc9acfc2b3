import { type Remote, wrap } from 'comlink';
import type { Bench } from '../../workbench/bench.js';
import { words } from '../words.js';

export class Cancelled extends Error {}

/** The engine in a worker of its own, which starts when it is first asked. */
export class Engine {
  private running?: { worker: Worker; bench: Remote<Bench> };
  private readonly waiting = new Set<(reason: Error) => void>();

  ask<Answer>(question: (bench: Remote<Bench>) => Promise<Answer>): Promise<Answer> {
    this.running ??= this.start();
    const { bench } = this.running;
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      question(bench)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  /** The only way to interrupt a calculation. */
  stop(reason: Error = new Cancelled()): void {
    this.running?.worker.terminate();
    this.running = undefined;
    for (const reject of this.waiting) reject(reason);
    this.waiting.clear();
  }

  private start() {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('error', ({ message }) => this.stop(new Error(message || words.value.notLoaded)));
    return { worker, bench: wrap<Bench>(worker) };
  }
}

/** Edits have one to themselves, so that they never wait for a calculation. */
export const engines = { editor: new Engine(), calculator: new Engine(), comparer: new Engine() };

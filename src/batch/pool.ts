import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { Piscina } from 'piscina';
import * as z from 'zod';
import type * as thread from './thread.js';

type Thread = typeof thread;

export const workersSchema = z.int().min(1).max(256).optional();

/** Worker threads. One that dies fails its own task only, and is replaced. */
export class Pool {
  private readonly piscina: Piscina;

  constructor(readonly size = availableParallelism()) {
    const root = dirname(createRequire(import.meta.url).resolve('heatledger/package.json'));
    this.piscina = new Piscina({
      filename: join(root, 'dist/batch-thread.js'),
      minThreads: size,
      maxThreads: size,
      // Rows are written in order, so an old task must not be overtaken.
      stricterFIFO: true,
      recordTiming: false,
      // With a limit, a building that needs too much ends its thread and not the process.
      resourceLimits: { maxOldGenerationSizeMb: 1024 },
    });
    // An idle thread's death costs no row.
    this.piscina.on('error', () => {});
  }

  run<Name extends keyof Thread>(
    name: Name,
    input: Parameters<Thread[Name]>[0],
  ): Promise<Awaited<ReturnType<Thread[Name]>>> {
    return this.piscina.run(input, { name });
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }
}

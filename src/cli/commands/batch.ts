import { type Command, Option } from 'commander';
import type { BatchOptions } from '../../batch/batch.js';
import { METHODS } from '../../rules/keywords.js';
import { threadCount } from '../number-flags.js';
import { withCausesFlag } from '../progress.js';

export type BatchFlags = BatchOptions & { json?: boolean };

const WORKERS = ['--workers <count>', 'the number of threads (default: one for each processor)', threadCount] as const;

export function addBatch(program: Command): void {
  withCausesFlag(program.command('batch'))
    .description('run, check, compare or audit every file of a folder or a list; the same command resumes')
    .argument('<dir|list>', 'a folder with the files anywhere below it, or a text file with a name on each line')
    .requiredOption('--out <file>', 'the file of rows, ending in .csv or .jsonl')
    .addOption(
      new Option('--task <task>', 'what to do with each file')
        .choices(['run', 'check', 'compare', 'audit'])
        .default('run'),
    )
    .addOption(new Option('--method <method>', 'the method of the task run (default: hourly)').choices(METHODS))
    .option('--weather <file|place>', "a weather file or a built-in place, instead of each building's own")
    .option('--rules <pack|file>', 'iso, it, es, or a pack file')
    .option(...WORKERS)
    .option('--queue <redis url>', 'let the workers of this Redis calculate')
    .option('--json', 'print only the summary, as JSON, on standard output')
    .action(async (source: string, flags: BatchFlags) => (await import('./batch-action.js')).runBatch(source, flags));
}

export function addWorker(program: Command): void {
  program
    .command('worker')
    .description('calculate the jobs of "batch --queue" until stopped')
    .requiredOption('--queue <redis url>', 'as redis://host:6379')
    .option(...WORKERS)
    .action(async ({ queue, workers }: { queue: string; workers?: number }) => {
      const { startWorker } = await import('../../batch/queue/worker.js');
      const stop = await startWorker(queue, workers, (message) => process.stderr.write(`${message}\n`));
      // A second signal of the same kind ends it at once.
      for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop().finally(() => process.exit()));
    });
}

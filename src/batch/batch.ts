import * as z from 'zod';
import { checkOptions } from '../calculation/options.js';
import { refuse } from '../input/problem.js';
import { METHODS } from '../rules/keywords.js';
import type { Outcome, Request } from './gather.js';
import { TASKS } from './job.js';
import { Output } from './output.js';
import { Pool, workersSchema } from './pool.js';
import type { Submitter } from './queue/submitter.js';
import { faultRow } from './row.js';
import { settingsOf, type TaskOptions } from './settings.js';
import { sourceOf, stateOf } from './sources.js';
import { type BatchSummary, Tally } from './summary.js';

/** Counts of files. Those that are done include those whose rows were kept. */
export interface Progress {
  done: number;
  kept: number;
  total: number;
}

export interface BatchOptions extends TaskOptions {
  /** The file of rows, ending in .csv or .jsonl. */
  out: string;
  /** Threads; one for each processor by default. */
  workers?: number;
  /** The URL of a Redis whose workers calculate, in place of this machine. */
  queue?: string;
  onProgress?: (progress: Progress) => void;
  /** Called when the queue waits for Redis or for a worker. */
  onMessage?: (message: string) => void;
}

const optionsSchema = z.strictObject({
  source: z.string().min(1),
  out: z.string(),
  task: z.enum(TASKS).optional(),
  method: z.enum(METHODS).optional(),
  causes: z.boolean().optional(),
  weather: z.string().optional(),
  rules: z.string().optional(),
  workers: workersSchema,
  queue: z.string().optional(),
  onProgress: z.function().optional(),
  onMessage: z.function().optional(),
});

/** Rows are written in order, so this much work may run ahead of the oldest file without a row. */
const AHEAD = { filesByThread: 32, queuedFiles: 1000, bytes: 32_000_000 };

/** Gives each file of a folder or a list its row, keeping those of an earlier run that still hold. */
export async function batch(source: string, options: BatchOptions): Promise<BatchSummary> {
  checkOptions(optionsSchema, { ...options, source });
  const { settings, paths } = settingsOf(options);
  const { task } = settings;
  const output = new Output(options.out, task);
  const entries = sourceOf(source, task, output);
  const progress = { done: 0, kept: 0, total: 0 };
  for (const entry of entries()) if ('file' in entry) progress.total++;
  if (progress.total === 0) refuseEmpty(source, task);

  const queue = options.queue === undefined ? undefined : await submitterFor(options.queue, output.file, options);
  const pool = new Pool(options.workers);
  const outcomeOf = async (request: Request): Promise<Outcome> => {
    const found = await pool
      .run(queue ? 'gather' : 'fromDisk', { ...request, paths })
      .catch((fault) => ({ row: faultRow(task, request.file, fault) }));
    return 'job' in found ? { row: await queue!.submit(found.job, { ...paths, ...found.paths }) } : found;
  };

  const tally = new Tally(task);
  const running: { outcome: Promise<Outcome>; size: number }[] = [];
  let bytes = 0;
  const writeOldest = async () => {
    const oldest = running.shift()!;
    const outcome = await oldest.outcome;
    bytes -= oldest.size;
    if ('row' in outcome) output.write(outcome.row);
    if ('row' in outcome && outcome.isKept) progress.kept++;
    tally.add(outcome);
    progress.done++;
    options.onProgress?.({ ...progress, total: Math.max(progress.total, progress.done) });
  };

  try {
    output.open();
    const mostFiles = queue ? AHEAD.queuedFiles : AHEAD.filesByThread * pool.size;
    for (const entry of entries()) {
      if ('skipped' in entry) {
        tally.add(entry);
        continue;
      }
      const outcome = outcomeOf({ ...entry, settings, earlier: output.earlierRow(entry.file) });
      // A lost queue fails them all, and the oldest tells of it.
      outcome.catch(() => {});
      const size = queue ? (stateOf(entry.path)?.size ?? 0) : 0;
      running.push({ outcome, size });
      bytes += size;
      while (running.length >= mostFiles || bytes > AHEAD.bytes) await writeOldest();
    }
    while (running.length > 0) await writeOldest();
    output.finish();
    const summary = tally.finish(output.rows());
    if (summary.rows === 0) refuseEmpty(source, task);
    return summary;
  } finally {
    await Promise.all([pool.close(), queue?.close(output.isOpen)]);
    output.close();
  }
}

function refuseEmpty(file: string, task: string): never {
  const [cause, remedy] =
    task === 'audit'
      ? ['There is no report here.', 'Name a folder or a list of PDF reports or sealed records.']
      : [
          'There is no building here.',
          'Name a folder or a list of YAML or JSON buildings. For reports, the task is audit.',
        ];
  return refuse({ file, cause, remedy });
}

/** Only a batch with a queue loads its libraries. */
async function submitterFor(url: string, output: string, { onMessage = () => {} }: BatchOptions): Promise<Submitter> {
  return (await import('./queue/submitter.js')).Submitter.open(url, output, onMessage);
}

// What the pool's threads run.
import { compute } from './compute.js';
import { type Gathered, gather, type Outcome, type Request, reread } from './gather.js';
import type { Job } from './job.js';
import type { Row } from './row.js';

export { gather };

/** A file's row, from this machine's disk. */
export async function fromDisk(request: Request & Pick<Gathered, 'paths'>): Promise<Outcome> {
  const gathered = gather(request);
  if (!('job' in gathered)) return gathered;
  const paths = { ...request.paths, ...gathered.paths };
  return { row: await compute(gathered.job, (hash) => reread(paths[hash]!, hash)) };
}

/** A queued job's row, from nothing but what came with it. */
export function fromJob({ job, files }: { job: Job; files: Map<string, Uint8Array> }): Promise<Row> {
  return compute(job, (hash) => files.get(hash)!);
}

import { Worker } from 'bullmq';
import * as z from 'zod';
import { hashesIn, hashOf, type Job, jobSchema } from '../job.js';
import { Pool } from '../pool.js';
import { Recent } from '../recent.js';
import { faultRow, type Row } from '../row.js';
import { connect, KEPT_SECONDS, keysOf, QUEUE, removeIfIdle } from './redis.js';

const dataSchema = z.strictObject({ batch: z.string().regex(/^[0-9a-f]{16}$/), job: jobSchema });

/** A batch that has ended gets nothing more, so nothing is left behind. */
const HAND_IN = `
  if redis.call('EXISTS', KEYS[1]) == 0 then return end
  redis.call('RPUSH', KEYS[2], ARGV[1])
  redis.call('EXPIRE', KEYS[2], ARGV[2])`;

/** Takes jobs from the queue, and gives the function that stops it once those in hand are done. */
export async function startWorker(url: string, threads: number | undefined, onMessage: (message: string) => void) {
  const { redis, address, refusal } = await connect(url, onMessage);
  const pool = new Pool(threads);
  const known = new Recent<Uint8Array>(100_000_000, ({ length }) => length + 1000);

  /** In shared memory, so that a job does not copy its weather to its thread. */
  const fetchFile = async (key: string, hash: string) => {
    const bytes = await redis.hgetBuffer(key, hash);
    if (!bytes || hashOf(bytes) !== hash) return undefined;
    const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
    shared.set(bytes);
    return known.take(hash, () => shared);
  };

  /** Nothing if Redis has lost a file. The batch then sends the job again, with its files. */
  const rowOf = async (job: Job, key: string): Promise<Row | undefined> => {
    const fault = (reason: unknown) => faultRow(job.settings.task, job.file, reason);
    if (job.settings.engine !== QUEUE.name) return fault(`the worker has version ${QUEUE.name}.`);
    const files = new Map<string, Uint8Array>();
    for (const hash of hashesIn(job)) {
      const bytes = known.get(hash) ?? (await fetchFile(key, hash));
      if (!bytes) return undefined;
      files.set(hash, bytes);
    }
    return pool.run('fromJob', { job, files }).catch(fault);
  };

  const worker = new Worker(
    QUEUE.name,
    async ({ data }) => {
      const checked = dataSchema.safeParse(data);
      if (!checked.success) return onMessage('Dropped a job that is not from a batch of this version.');
      const { batch, job } = checked.data;
      const { files, rows } = keysOf(batch);
      const row = (await redis.exists(files)) && (await rowOf(job, files));
      if (row) await redis.eval(HAND_IN, 2, files, rows, JSON.stringify({ key: job.key, row }), KEPT_SECONDS);
    },
    {
      connection: redis,
      prefix: QUEUE.prefix,
      // One job more than threads hides the trips to Redis.
      concurrency: pool.size + 1,
      // The threads calculate, so this one is always free to renew its locks.
      lockDuration: 8000,
      stalledInterval: 2000,
      runRetryDelay: 1000,
    },
  );
  let told = '';
  const tell = (error: Error) => {
    const { cause } = refusal(error).problems[0]!;
    // The loss of the connection has its own message, and a job that Redis forgot is sent again.
    if (error.name !== 'ReplyError' || cause === told) return;
    told = cause;
    onMessage(cause);
  };
  worker.on('error', tell);
  worker.on('failed', (_, error) => tell(error));
  worker.on('drained', () => removeIfIdle(redis, worker).catch(tell));
  onMessage(
    `Heatledger ${QUEUE.name} takes jobs from ${address}, on ${pool.size} ${pool.size > 1 ? 'threads' : 'thread'}.`,
  );

  return async () => {
    await worker.close(redis.status !== 'ready');
    if (redis.status === 'ready') await removeIfIdle(redis, worker).catch(tell);
    await pool.close();
    redis.disconnect();
  };
}

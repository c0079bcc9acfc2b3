import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import type { InputError } from '../../input/problem.js';
import { valueAt } from '../../input/tree.js';
import { parsed, rowIn } from '../formats.js';
import { hashesIn, hashOf, type Job } from '../job.js';
import { faultRow, isCurrent, type Row } from '../row.js';
import { type Connection, connect, KEPT_SECONDS, keysOf, QUEUE, removeIfIdle } from './redis.js';
import { Store } from './store.js';

interface Ticket {
  job: Job;
  paths: Record<string, string>;
  isQueued: boolean;
  sendings: number;
  resolve(row: Row): void;
  reject(error: InputError): void;
}

const MILLISECONDS = { poll: 25, review: 2000, patience: 120_000 };
/** A job that vanishes this often is taken to be what kills its workers. */
const MOST_SENDINGS = 5;
const JOBS_AT_ONCE = 100;

/**
 * Sends jobs and collects their rows. It trusts Redis with nothing: a job stays here until its row is back, is sent
 * again if Redis no longer has it, and only its first row counts.
 */
export class Submitter {
  private readonly tickets = new Map<string, Ticket>();
  private readonly queue: Queue;
  private readonly keys: ReturnType<typeof keysOf>;
  private readonly store: Store;
  private readonly watchdog: NodeJS.Timeout;
  private running?: Promise<void>;
  private failure?: InputError;
  private isClosing = false;
  private isUnattended = false;
  private answered = performance.now();

  /** The batch is named after its output, so that a resumed one finds the jobs that it left. */
  static async open(url: string, output: string, onMessage: (message: string) => void): Promise<Submitter> {
    return new Submitter(await connect(url, onMessage), hashOf(`${hostname()} ${output}`).slice(0, 16), onMessage);
  }

  private constructor(
    private readonly connection: Connection,
    private readonly batch: string,
    private readonly onMessage: (message: string) => void,
  ) {
    const { redis } = connection;
    this.keys = keysOf(batch);
    this.store = new Store(redis, this.keys.files);
    this.queue = new Queue(QUEUE.name, { connection: redis, prefix: QUEUE.prefix, skipMetasUpdate: true });
    this.queue.on('error', () => {});
    this.watchdog = setInterval(() => {
      if (!this.running || performance.now() - this.answered < MILLISECONDS.patience) return;
      this.fail(new Error(`it has not answered for ${MILLISECONDS.patience / 1000} s`));
    }, MILLISECONDS.review);
  }

  submit(job: Job, paths: Ticket['paths']): Promise<Row> {
    if (this.failure) return Promise.reject(this.failure);
    return new Promise((resolve, reject) => {
      this.tickets.set(job.key, { job, paths, isQueued: false, sendings: 0, resolve, reject });
      this.running ??= this.run().catch((error) => this.fail(error));
    });
  }

  /** Only the owner of the output cleans up: another was refused because its twin is running. */
  async close(isOwner: boolean): Promise<void> {
    this.isClosing = true;
    clearInterval(this.watchdog);
    if (isOwner && !this.failure) {
      const cleaning = Promise.resolve(this.running).then(() => this.clean());
      await Promise.race([cleaning.catch(() => {}), sleep(10_000, null, { ref: false })]);
    }
    this.connection.redis.disconnect();
  }

  private fail(error: unknown): void {
    this.failure ??= this.connection.refusal(error);
    for (const { reject } of this.tickets.values()) reject(this.failure);
  }

  private async run(): Promise<void> {
    this.answered = performance.now();
    let reviewed = this.answered;
    while (!this.isClosing && !this.failure) {
      const count = (await this.send()) + (await this.collect());
      this.answered = performance.now();
      if (this.answered - reviewed > MILLISECONDS.review) {
        await this.review();
        reviewed = performance.now();
      }
      if (count === 0) await sleep(MILLISECONDS.poll);
    }
  }

  private ticketsThat(areQueued: boolean): Ticket[] {
    return [...this.tickets.values()].filter(({ isQueued }) => isQueued === areQueued);
  }

  private idOf({ job }: Ticket): string {
    return `${this.batch}-${job.key}`;
  }

  private settle({ job, resolve }: Ticket, row: Row): void {
    this.tickets.delete(job.key);
    resolve(row);
  }

  private giveUp(ticket: Ticket, fault: unknown): void {
    this.settle(ticket, faultRow(ticket.job.settings.task, ticket.job.file, fault));
  }

  private async keepAlive(): Promise<void> {
    const { redis } = this.connection;
    await Promise.all([redis.hset(this.keys.files, 'alive', 1), redis.expire(this.keys.files, KEPT_SECONDS)]);
  }

  private async send(): Promise<number> {
    const waiting = this.ticketsThat(false).slice(0, JOBS_AT_ONCE);
    if (waiting.length === 0) return 0;
    await this.keepAlive();
    if (this.store.isFull)
      await this.store.makeRoom(new Set(this.ticketsThat(true).flatMap(({ job }) => hashesIn(job))));
    const faults = new Map<string, unknown>();
    const ready: Ticket[] = [];
    for (const ticket of waiting) {
      if (this.store.isFull) break;
      const hashes = hashesIn(ticket.job);
      for (const hash of hashes)
        if (!faults.has(hash)) faults.set(hash, await this.store.put(hash, ticket.paths[hash]!));
      const fault = hashes.map((hash) => faults.get(hash)).find(Boolean);
      if (fault) this.giveUp(ticket, fault);
      else ready.push(ticket);
    }
    const jobs = ready.map((ticket) => {
      ticket.isQueued = true;
      ticket.sendings++;
      const opts = { jobId: this.idOf(ticket), removeOnComplete: true, removeOnFail: true };
      return { name: 'row', data: { batch: this.batch, job: ticket.job }, opts };
    });
    if (jobs.length > 0) await this.queue.addBulk(jobs);
    return jobs.length;
  }

  private async collect(): Promise<number> {
    const texts = (await this.connection.redis.lpop(this.keys.rows, 10_000)) ?? [];
    for (const reply of texts.map(parsed)) {
      const ticket = this.tickets.get(String(valueAt(reply, ['key'])));
      if (!ticket) continue;
      const { settings, key, file } = ticket.job;
      const row = rowIn(valueAt(reply, ['row']), settings.task);
      const isSound =
        row?.file === file && (row.stamp === null ? row.status === 'error' : isCurrent(settings.task, key, row));
      if (isSound) this.settle(ticket, row);
    }
    return texts.length;
  }

  /** Finds the jobs that Redis lost, or that ended without a row. */
  private async review(): Promise<void> {
    const { redis } = this.connection;
    await this.keepAlive();
    const queued = this.ticketsThat(true);
    const found = await Promise.all(queued.map((ticket) => redis.exists(this.queue.toKey(this.idOf(ticket)))));
    // A job hands its row in before it goes.
    await this.collect();
    for (const [index, ticket] of queued.entries()) {
      if (found[index] || !this.tickets.has(ticket.job.key)) continue;
      ticket.isQueued = false;
      if (ticket.sendings >= MOST_SENDINGS) this.giveUp(ticket, `${MOST_SENDINGS} times no worker finished it.`);
    }
    // A hosted Redis may not list its clients.
    const isUnattended = queued.length > 0 && (await this.queue.getWorkersCount().catch(() => 1)) === 0;
    if (isUnattended && !this.isUnattended) {
      this.onMessage(
        `Waiting for a worker of Heatledger ${QUEUE.name}; other versions take none of these jobs. Start one with "heatledger worker --queue <url>".`,
      );
    }
    this.isUnattended = isUnattended;
  }

  private async clean(): Promise<void> {
    const { redis } = this.connection;
    await redis.del(this.keys.files, this.keys.rows);
    await Promise.all([...this.tickets.values()].map((ticket) => this.queue.remove(this.idOf(ticket))));
    // The last jobs are still active for a moment after their rows are in.
    for (let attempt = 0; attempt < 40 && !(await removeIfIdle(redis, this.queue)); attempt++)
      await sleep(MILLISECONDS.poll);
  }
}

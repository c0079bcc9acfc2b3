import { Redis } from 'ioredis';
import { InputError, refuse } from '../../input/problem.js';
import { ENGINE_VERSION } from '../../record/format.js';

/** Each version has a queue of its own, so a worker never meets a job of another. */
export const QUEUE = { name: ENGINE_VERSION, prefix: 'heatledger' };

/** A batch's files by their hashes, which also shows that it is alive; and its rows on their way back. */
export const keysOf = (batch: string) => ({
  files: `heatledger:batch:${batch}:files`,
  rows: `heatledger:batch:${batch}:rows`,
});

/** What an abandoned batch left goes after this long. */
export const KEPT_SECONDS = 3600;
const CONNECT_MILLISECONDS = 10_000;

export interface Connection {
  redis: Redis;
  /** The URL without its user and password. */
  address: string;
  /** Words a failure of Redis as bad input, without the password. */
  refusal(error: unknown): InputError;
}

function urlOf(text: string): { url: URL; password: string } {
  try {
    const url = new URL(text);
    if (/^rediss?:$/.test(url.protocol) && url.hostname && /^\/?\d*$/.test(url.pathname) && !url.search && !url.hash) {
      decodeURIComponent(url.username);
      return { url, password: decodeURIComponent(url.password) };
    }
  } catch {
    // The text is not repeated, since it may hold a password.
  }
  const remedy =
    'Write it as redis://host:6379 or rediss://user:password@host:6379/0, with signs in a password as %23 for #.';
  return refuse({ cause: 'The queue is not the URL of a Redis.', remedy });
}

/** The first connection must succeed. After it, commands wait while Redis is away. */
export async function connect(text: string, onMessage: (message: string) => void): Promise<Connection> {
  const { url, password } = urlOf(text);
  const address = `${url.protocol}//${url.host}${url.pathname}`;
  const refusal = (error: unknown) => {
    const { message, code } = error as NodeJS.ErrnoException;
    const reason = (message || code || 'no answer').replace(/\.$/, '');
    const cause = `Cannot use Redis at ${address}: ${password ? reason.replaceAll(password, '***') : reason}.`;
    return new InputError([
      { cause, remedy: 'Check that it runs, and the URL and its password. Then give the same command again.' },
    ]);
  };
  const redis = new Redis(url.href, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    disconnectTimeout: 100,
    retryStrategy: (attempt) => Math.min(100 * attempt, 1000),
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new Error('it does not answer')), CONNECT_MILLISECONDS);
      redis.on('error', reject);
      redis.connect().then(() => redis.ping().then(resolve, reject), reject);
    });
  } catch (error) {
    redis.disconnect();
    throw refusal(error);
  } finally {
    clearTimeout(timer);
  }
  let isAway = false;
  const tell = (away: boolean, message: string) => () => {
    if (away !== isAway) onMessage(message);
    isAway = away;
  };
  redis.on('reconnecting', tell(true, `Lost Redis at ${address}. Waiting for it.`));
  redis.on('ready', tell(false, 'Redis is back.'));
  return { redis, address, refusal };
}

const REMOVE_IF_IDLE = `
  if redis.call('EXISTS', KEYS[1], KEYS[2]) > 0 then return 0 end
  redis.call('DEL', unpack(KEYS))
  return 1`;

/** Removes BullMQ's own keys, unless a job of any batch is waiting or active. It makes them again when needed. */
export async function removeIfIdle(redis: Redis, queue: { toKey(name: string): string }): Promise<boolean> {
  const keys = ['wait', 'active', 'meta', 'id', 'events', 'marker', 'stalled', 'stalled-check'].map(queue.toKey);
  return (await redis.eval(REMOVE_IF_IDLE, keys.length, ...keys)) === 1;
}

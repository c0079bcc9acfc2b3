import type { Redis } from 'ioredis';
import { reread } from '../gather.js';

/** Past this, files that no job needs are removed, and then jobs wait. */
const MOST_BYTES = 200_000_000;
const MOST_FILES = 5000;

/** The weather, tables and pack that a batch keeps in Redis, each once. */
export class Store {
  private readonly sizes = new Map<string, number>();
  private bytes = 0;

  constructor(
    private readonly redis: Redis,
    private readonly key: string,
  ) {}

  get isFull(): boolean {
    return this.bytes > MOST_BYTES || this.sizes.size > MOST_FILES;
  }

  /** Asks Redis and not its own notes, since Redis may have lost its data. Gives the reason if the file is gone. */
  async put(hash: string, path: string): Promise<unknown> {
    let size = await this.redis.hstrlen(this.key, hash);
    if (size === 0) {
      let bytes: Uint8Array;
      try {
        bytes = reread(path, hash);
      } catch (fault) {
        return fault;
      }
      await this.redis.hset(this.key, hash, Buffer.from(bytes));
      size = bytes.length;
    }
    this.forget(hash);
    this.sizes.set(hash, size);
    this.bytes += size;
    return undefined;
  }

  async makeRoom(needed: Set<string>): Promise<void> {
    for (const hash of this.sizes.keys()) {
      if (this.bytes <= MOST_BYTES / 2 && this.sizes.size <= MOST_FILES / 2) return;
      if (needed.has(hash)) continue;
      this.forget(hash);
      await this.redis.hdel(this.key, hash);
    }
  }

  private forget(hash: string): void {
    this.bytes -= this.sizes.get(hash) ?? 0;
    this.sizes.delete(hash);
  }
}

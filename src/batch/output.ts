import {
  closeSync,
  existsSync,
  fsyncSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { onFile, readInput } from '../disk/read.js';
import { refuse } from '../input/problem.js';
import { csv, type Format, jsonLines } from './formats.js';
import type { Task } from './job.js';
import { lock } from './lock.js';
import type { Row } from './row.js';

/** Far more than any row has. */
const LONGEST_LINE = 1 << 17;

/** The whole lines of a file, if it exists. */
function* linesOf(file: string): Generator<string, undefined> {
  if (!existsSync(file)) return;
  const descriptor = openSync(file, 'r');
  try {
    const [buffer, decoder] = [Buffer.alloc(1 << 16), new TextDecoder()];
    let rest = '';
    for (let count = readSync(descriptor, buffer); count > 0; count = readSync(descriptor, buffer)) {
      const lines = (rest + decoder.decode(buffer.subarray(0, count), { stream: true })).split(/\r?\n/);
      rest = lines.pop()!.slice(0, LONGEST_LINE);
      yield* lines;
    }
  } finally {
    closeSync(descriptor);
  }
}

/**
 * The file of rows. They are written in the order of their names, beside a reading of the earlier ones in the same
 * order, so neither is held in memory. Until the batch ends, the earlier ones wait in a folder beside it.
 */
export class Output {
  readonly file: string;
  readonly folder: string;
  private readonly earlierFile: string;
  private readonly format: Format;
  private earlier?: Generator<Row, undefined>;
  private next?: Row;
  private descriptor?: number;
  private release?: () => void;

  constructor(
    private readonly name: string,
    task: Task,
  ) {
    if (!/\.(csv|jsonl)$/i.test(name)) {
      refuse({
        file: name,
        cause: 'The rows cannot be written in this format.',
        remedy: 'End the name in .csv or .jsonl.',
      });
    }
    this.format = /\.csv$/i.test(name) ? csv(task) : jsonLines(task);
    this.file = this.writing(() =>
      existsSync(name) ? realpathSync(name) : join(realpathSync(dirname(name)), basename(name)),
    );
    this.folder = `${this.file}.unfinished`;
    this.earlierFile = join(this.folder, 'earlier-rows');
  }

  get isOpen(): boolean {
    return this.descriptor !== undefined;
  }

  open(): void {
    this.writing(() => {
      this.release = lock(this.folder, this.name);
      if (existsSync(this.file)) {
        this.refuseForeign();
        this.setAside();
      }
      this.descriptor = openSync(this.file, 'w');
      writeFileSync(this.descriptor, this.format.header);
      this.earlier = this.rows(this.earlierFile);
      this.next = this.earlier.next().value;
    });
  }

  /** Files must be asked for in order. */
  earlierRow(file: string): Row | undefined {
    while (this.next && this.next.file < file) this.next = this.earlier!.next().value;
    return this.next?.file === file ? this.next : undefined;
  }

  write(row: Row): void {
    this.writing(() => writeFileSync(this.descriptor!, this.format.write(row)));
  }

  /** Once every file has its row, the earlier ones can go. */
  finish(): void {
    this.earlier?.return(undefined);
    this.writing(() => {
      fsyncSync(this.descriptor!);
      for (const file of [this.earlierFile, `${this.earlierFile}.new`]) rmSync(file, { force: true });
    });
  }

  close(): void {
    this.earlier?.return(undefined);
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.release?.();
  }

  *rows(file = this.file): Generator<Row, undefined> {
    for (const line of linesOf(file)) {
      const row = this.format.read(line);
      if (row) yield row;
    }
  }

  private writing<Value>(operation: () => Value): Value {
    return onFile('write', this.name, {}, operation);
  }

  private refuseForeign(): void {
    if (statSync(this.file).isFile()) {
      const [line, ...others] = new TextDecoder().decode(readInput(this.file, {}, LONGEST_LINE)).split(/\r?\n/, 2);
      if (this.format.isOwn(line!, others.length > 0)) return;
    }
    const cause = 'The file exists and is not the output of a batch, so it was left alone.';
    refuse({ file: this.name, cause, remedy: 'Write the rows to another file, or remove this one.' });
  }

  /** After a kill, the output has the first rows and the folder may have the rest. A kill in here loses neither. */
  private setAside(): void {
    if (!existsSync(this.earlierFile)) {
      renameSync(this.file, this.earlierFile);
      return;
    }
    const merged = `${this.earlierFile}.new`;
    const descriptor = openSync(merged, 'w');
    try {
      let last = '';
      for (const file of [this.file, this.earlierFile]) {
        for (const row of this.rows(file)) {
          if (row.file <= last) continue;
          writeFileSync(descriptor, this.format.write(row));
          last = row.file;
        }
      }
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(merged, this.earlierFile);
    rmSync(this.file);
  }
}

import { mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, statSync, utimes, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { refuse } from '../input/problem.js';
import { hashOf } from './job.js';

/** A process on another machine can be judged only by how lately it touched its lock. */
const TOUCH_MILLISECONDS = 10_000;
const SILENT_MILLISECONDS = 60_000;
const MACHINE = hashOf(hostname()).slice(0, 12);

/** Nothing for a process that has ended. On Linux its start tells it from a later one with the same number. */
function startOf(id: number): string | undefined {
  try {
    if (process.platform !== 'linux') return process.kill(id, 0) && '0';
    const fields = readFileSync(`/proc/${id}/stat`, 'utf8')
      .replace(/^.*\) /s, '')
      .split(' ');
    return fields[0] === 'Z' ? undefined : fields[19];
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM' ? '0' : undefined;
  }
}

function isHeld(folder: string, name: string): boolean {
  const [machine, id, start] = name.split('.');
  if (machine === MACHINE) return startOf(Number(id)) === start;
  return Date.now() - (statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0) < SILENT_MILLISECONDS;
}

let count = 0;

/**
 * Claims an output, and gives the function that lets it go. Each batch writes a lock of its own before it looks for
 * others, so two can never both go on, and a killed one's lock needs no taking over.
 */
export function lock(folder: string, output: string): () => void {
  const own = `${MACHINE}.${process.pid}.${startOf(process.pid)}.${count++}.lock`;
  const path = join(folder, own);
  mkdirSync(folder, { recursive: true });
  writeFileSync(path, '');
  const timer = setInterval(() => utimes(path, new Date(), new Date(), () => {}), TOUCH_MILLISECONDS).unref();
  const release = () => {
    clearInterval(timer);
    rmSync(path, { force: true });
    try {
      rmdirSync(folder);
    } catch {
      // It still holds earlier rows, or another's lock.
    }
  };
  for (const name of readdirSync(folder).filter((each) => /^\w+\.\d+\.\w+\.\d+\.lock$/.test(each) && each !== own)) {
    if (isHeld(folder, name)) {
      release();
      const remedy = 'Wait for it, or write to another file. If it was killed on another machine, wait a minute.';
      refuse({ file: output, cause: 'Another batch is writing this file.', remedy });
    }
    rmSync(join(folder, name), { force: true });
  }
  return release;
}

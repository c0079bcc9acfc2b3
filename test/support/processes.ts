import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, vi } from 'vitest';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

export const until = (condition) => vi.waitUntil(condition, { timeout: 200_000, interval: 20 });

/** A folder for one test file, and processes in it. Both are removed at the end. */
export function playground() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'heatledger-')));
  const children = [];
  afterAll(async () => {
    await Promise.all(children.map((child) => child.kill()));
    rmSync(folder, { recursive: true });
  });

  function start(program, words) {
    const process = spawn(program, words, { cwd: folder });
    const child = { stdout: '', stderr: '', signal: (name) => process.kill(name) };
    for (const stream of ['stdout', 'stderr']) {
      process[stream].setEncoding('utf8').on('data', (text) => {
        child[stream] += text;
      });
    }
    child.ended = once(process, 'close').then(([status]) => ({ status, stdout: child.stdout, stderr: child.stderr }));
    child.kill = () => {
      process.kill('SIGKILL');
      return child.ended;
    };
    child.thaw = () => writeFileSync(join(folder, `thaw-${process.pid}`), '');
    children.push(child);
    return child;
  }

  /** `before` is code that the process and its threads run first. */
  function heatledger(command, { before, flags = [], cli = CLI } = {}) {
    const preload = before ? ['--import', `data:text/javascript,${encodeURIComponent(before)}`] : [];
    return start(process.execPath, [...flags, ...preload, cli, ...command.split(' ')]);
  }

  return { folder, at: (...names) => join(folder, ...names), start, heatledger };
}

// A process stops itself at a chosen moment, so that no test has to catch it.
const STOPS = `
  import fs from 'node:fs';
  import { syncBuiltinESMExports } from 'node:module';
  let count = 0;
  const die = () => process.kill(process.pid, 'SIGKILL');
  const freeze = () => {
    fs.writeSync(2, 'Frozen.');
    while (!fs.existsSync('thaw-' + process.pid)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  };`;

/** Lets a batch `die` or `freeze` in the middle of writing a row. */
export const stopAtRow = (count, how) => `${STOPS}
  const write = fs.writeFileSync;
  fs.writeFileSync = (file, text) => {
    if (!text.includes('.yaml') || ++count !== ${count}) return write(file, text);
    write(file, text.slice(0, -9));
    ${how}();
    write(file, text.slice(-9));
  };
  syncBuiltinESMExports();`;

/** Freezes a worker as it hands a job to a thread. */
export const freezeAtJob = (count) => `${STOPS}
  const post = MessagePort.prototype.postMessage;
  MessagePort.prototype.postMessage = function (message, ...others) {
    if (message?.name === 'fromJob' && ++count === ${count}) freeze();
    return post.call(this, message, ...others);
  };`;

export const untilFrozen = (child) => until(() => child.stderr.includes('Frozen.'));

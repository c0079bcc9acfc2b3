import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { attempt, InputError, refuse } from '../../input/problem.js';
import { servedWork } from '../served-work.js';
import type { ServeFlags } from './serve.js';

const HOST = '127.0.0.1';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.json': 'application/json',
};

// The worker compiles the report's wording, which needs eval. The page itself has a stricter policy.
const HEADERS = {
  'content-security-policy':
    "default-src 'self'; script-src 'self' 'unsafe-eval'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'",
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
};

interface Answer {
  status: number;
  name: string;
  body: string | Uint8Array;
}

/** Serves the page in a folder, and the building. Nothing in a request is ever taken for the name of a file. */
export async function serve(file: string | undefined, flags: ServeFlags & { open: boolean }, page: URL): Promise<void> {
  servedWork(file, flags);
  const assets = assetsIn(fileURLToPath(page));
  const answer = ({ method, url = '', headers: { host = '' } }: IncomingMessage): Answer => {
    const plain = (status: number, body: string) => ({ status, name: '', body });
    // Another site could otherwise read the building, by pointing its own name at this machine.
    if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/i.test(host)) return plain(403, `Open it as localhost or ${HOST}.`);
    if (method !== 'GET' && method !== 'HEAD') return plain(405, 'Nothing can be sent here.');
    const name = url.replace(/\?.*/, '').slice(1) || 'index.html';
    if (name !== 'served.json')
      return assets.has(name) ? { status: 200, name, body: assets.get(name)! } : plain(404, 'Not found.');
    const work = attempt(() => servedWork(file, flags));
    const isRefused = work instanceof InputError;
    return {
      status: isRefused ? 500 : 200,
      name,
      body: JSON.stringify(isRefused ? { problems: work.problems } : work),
    };
  };

  const server = createServer((request, response) => {
    const { status, name, body } = answer(request);
    const packs = /\bgzip\b/.test(request.headers['accept-encoding'] ?? '');
    response.writeHead(status, {
      ...HEADERS,
      'content-type': TYPES[extname(name)] ?? 'text/plain; charset=utf-8',
      'cache-control': name.startsWith('assets/') ? 'max-age=31536000, immutable' : 'no-store',
      ...(packs && { 'content-encoding': 'gzip' }),
    });
    response.end(packs ? gzipSync(body) : body);
  });
  await once(server.listen(flags.port, HOST), 'listening').catch(({ code, message }: NodeJS.ErrnoException) => {
    const cause = code === 'EADDRINUSE' ? `Another program is using port ${flags.port}.` : `Cannot listen: ${message}.`;
    refuse({ path: '--port', cause, remedy: 'Stop it, or choose another port.' });
  });
  const address = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  process.stdout.write(
    `The workbench is at ${address}\nEdits are kept in the browser until you download them. Ctrl+C stops it.\n`,
  );
  if (flags.open && process.stdout.isTTY) openBrowser(address);
}

function assetsIn(folder: string): Map<string, Uint8Array> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
  return new Map(files.map((file) => [relative(folder, file).replaceAll('\\', '/'), readFileSync(file)]));
}

function openBrowser(address: string): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };
  // Without one, the address that was printed will do.
  spawn(openers[process.platform] ?? 'xdg-open', [address], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}

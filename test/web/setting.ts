import { spawnSync } from 'node:child_process';
import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest';
import { chromiumPath, launch, serve, Workbench } from '../support/browser.js';

export const describeInBrowser = describe.skipIf(!chromiumPath);

export const cli = (...command) => spawnSync(process.execPath, ['dist/cli.js', ...command], { encoding: 'utf8' });
export const cliJson = (...command) => JSON.parse(cli(...command, '--json').stdout);

/** Gives each test a fresh browser profile and server, and fails it if the page had a fault or asked another server. */
export function workbenches() {
  let browser = null;
  const started = [];
  beforeAll(async () => {
    browser = await launch();
  }, 120_000);
  afterAll(() => browser.close(), 120_000);
  afterEach(async () => {
    for (const { server, context, bench } of started.splice(0)) {
      await context.close();
      server.stop();
      expect(bench.faults).toEqual([]);
    }
  }, 120_000);
  return async (building, { server: given, ...options } = {}) => {
    const server = given ?? (await serve(building ? [`fixtures/buildings/${building}.yaml`] : []));
    const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, locale: 'en-GB', ...options });
    const bench = await Workbench.open(context, server.address);
    started.push({ server, context, bench });
    if (building) await bench.settled();
    return Object.assign(bench, { context, address: server.address });
  };
}

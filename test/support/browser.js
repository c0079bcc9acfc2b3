import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const onPath = (name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name));

export const chromiumPath =
  process.env.HEATLEDGER_CHROMIUM ?? ['chromium', 'chromium-browser', 'google-chrome'].flatMap(onPath).find(existsSync);

const LAUNCH = {
  executablePath: chromiumPath,
  args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
};

export const launch = () => chromium.launch(LAUNCH);

/** `heatledger serve` on a free port. */
export async function serve(flags = [], cli = 'dist/cli.js') {
  const server = spawn(process.execPath, [cli, 'serve', '--port', '0', ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [output] = await once(server.stdout, 'data');
  return { address: /http\S+/.exec(output)[0], stop: () => server.kill() };
}

/** The workbench, as someone would use it. */
export class Workbench {
  /** What went wrong in the page, and what it asked of any other server. */
  faults = [];

  static async open(context, address) {
    const bench = new Workbench();
    bench.page = await context.newPage();
    bench.page.setDefaultTimeout(120_000);
    bench.page.on('pageerror', (error) => bench.faults.push(error.stack));
    bench.page.on('console', (message) => message.type() === 'error' && bench.faults.push(message.text()));
    bench.page.on('dialog', (dialog) => dialog.accept());
    const { origin } = new URL(address);
    context.on('request', (request) => new URL(request.url()).origin === origin || bench.faults.push(request.url()));
    await bench.page.goto(address);
    return bench;
  }

  button = (name) => this.page.getByRole('button', { name, exact: typeof name === 'string' }).click();
  tab = (name) => this.page.getByRole('tab', { name: new RegExp(`^${name}`) }).click();
  field = (path) => this.page.locator(`:is(input, select)[data-path=${JSON.stringify(path)}]`);

  /** Waits until the results are those of the last edit, and tells whether it has errors. */
  async settled() {
    await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    return this.page.locator('[data-status]:not([data-status=calculating])').getAttribute('data-status');
  }

  async add(path) {
    await this.page.locator(`[data-add=${JSON.stringify(path)}]`).click();
    await this.settled();
  }

  /** Types into inputs, and picks from lists by what they say. */
  async enter(start, values) {
    for (const [key, text] of Object.entries(values)) {
      const field = this.field(start ? `${start}.${key}` : key).last();
      if (await field.evaluate((element) => element.tagName === 'SELECT')) await field.selectOption({ label: text });
      else await field.fill(text);
      await this.settled();
    }
  }

  async rename(path, name) {
    await this.page.locator(`[data-name=${JSON.stringify(path)}]`).fill(name);
    await this.page.keyboard.press('Enter');
    await this.settled();
  }

  /** `files` are contents by name. */
  async drop(files) {
    const given = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString('base64')]);
    await this.page.locator('main').waitFor();
    await this.page.evaluate((all) => {
      const dataTransfer = new DataTransfer();
      for (const [name, base64] of all) {
        dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
      }
      document
        .querySelector('main')
        .dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    }, given);
  }

  /** The path of the file that the browser saved. */
  async download(name, prepare) {
    await this.page.locator('header .primary').click();
    await prepare?.();
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.button(new RegExp(`^${name}`))]);
    return download.path();
  }

  energyClass = () => this.page.locator('.summary .class strong').innerText();
}

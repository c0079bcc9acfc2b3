// The workbench in Chromium, as `heatledger serve` gives it.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { launch, serve, Workbench } from '../support/browser.js';

const EDITS = 21;

/** Kilobytes by gzip of all that is fetched until the first results are shown. */
async function firstLoad(browser, address, locale) {
  const context = await browser.newContext({ locale });
  const paths = new Set();
  context.on('request', (request) => paths.add(new URL(request.url()).pathname.replace(/^\/$/, '/index.html')));
  await (await Workbench.open(context, address)).settled();
  await context.close();
  return [...paths].reduce((total, path) => total + gzipSync(readFileSync(`dist/web${path}`)).length, 0) / 1000;
}

/** In the page: ms from a keystroke until the new results are painted. */
async function timeEdit(input, text) {
  const summary = document.querySelector('.summary .cards');
  const before = summary.textContent;
  const start = performance.now();
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
  await new Promise((done) => {
    const observer = new MutationObserver(() => summary.textContent !== before && done(observer.disconnect()));
    observer.observe(summary, { subtree: true, characterData: true, childList: true });
  });
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return performance.now() - start;
}

export async function workbenchFigures() {
  const [server, browser] = [await serve(['fixtures/buildings/house.yaml']), await launch()];
  try {
    const kilobytes = {
      english: await firstLoad(browser, server.address, 'en'),
      italian: await firstLoad(browser, server.address, 'it'),
    };
    const bench = await Workbench.open(
      await browser.newContext({ viewport: { width: 1440, height: 900 }, locale: 'en' }),
      server.address,
    );
    await bench.settled();
    await bench.tab('Constructions');
    await bench.tab('Hours');
    await bench.page.locator('.heat-map').waitFor();
    const field = bench.field('constructions["outer wall"].layers[1].thickness');
    await field.focus();
    await bench.page.waitForTimeout(500);
    await bench.page.evaluate(() => {
      window.longestTask = 0;
      let last = performance.now();
      setInterval(() => {
        window.longestTask = Math.max(window.longestTask, performance.now() - last);
        last = performance.now();
      });
    });
    const edits = [];
    for (let edit = 0; edit < EDITS; edit++) {
      edits.push(await field.evaluate(timeEdit, `0.${edit % 2 ? 10 + edit : 40 + edit}`));
      await bench.page.waitForTimeout(200);
    }
    await bench.page.keyboard.type('23456789', { delay: 60 });
    await bench.settled();
    return { kilobytes, edits, longestTask: await bench.page.evaluate(() => window.longestTask) };
  } finally {
    await browser.close();
    server.stop();
  }
}

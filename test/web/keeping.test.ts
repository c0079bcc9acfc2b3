import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../support/browser.js';
import { cliJson, describeInBrowser, workbenches } from './setting.js';

describeInBrowser('keeping work in the workbench', () => {
  const open = workbenches();

  test('a reload has the latest of a dropped table and a served one, and tells of a changed building', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'heatledger-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    cpSync('fixtures/tables', folder, { recursive: true });
    const [building, table] = ['building.yaml', 'materials.csv'].map((name) => join(folder, name));
    const materials = readFileSync(table, 'utf8');
    const bench = await open(undefined, { server: await serve([building]) });
    const shown = async () => {
      await bench.settled();
      return bench.page.locator('.summary [data-figure="hourly.heating.annualPerArea"]').innerText();
    };
    const reload = async () => {
      await bench.page.locator('[data-saving=saved]').waitFor();
      await bench.page.reload();
    };
    const served = await shown();
    await bench.drop({ 'materials.csv': materials.replace('0.036', '0.09') });
    await expect.poll(shown, { timeout: 60_000 }).not.toBe(served);
    const dropped = await shown();
    await reload();
    expect(await shown()).toBe(dropped);

    writeFileSync(table, materials.replace('0.036', '0.02'));
    await reload();
    expect(await shown()).toBe(cliJson('run', building).heating.annualPerArea.toFixed(1));

    writeFileSync(building, readFileSync(building, 'utf8').replace('name: Workshop', 'name: Forge'));
    await reload();
    await bench.button('Open the new one');
    await expect.poll(() => bench.field('name').inputValue(), { timeout: 60_000 }).toBe('Forge');
  });

  test('where storage is refused, it asks before another building takes the place of an edited one', async () => {
    const bench = await open('flat');
    await bench.page.evaluate(() => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('Full', 'QuotaExceededError');
      };
    });
    await bench.enter('', { name: 'Mine' });
    await bench.page.locator('[data-saving=failed]').waitFor();
    await bench.button('Open');
    const [question] = await Promise.all([bench.page.waitForEvent('dialog'), bench.button(/^Garden office/)]);
    expect(question.message()).toContain('cannot keep your edits to flat.yaml');
  });
});

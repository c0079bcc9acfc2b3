import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { cliJson, describeInBrowser, workbenches } from './setting.js';

const RESULT_TABS = ['Class', 'Needs', 'Heat balance', 'Energy', 'Hours', 'Comfort', 'Methods', 'Notices'];
const FORM_TABS = ['Site', 'Constructions', 'Zones', 'Elements', 'Systems', 'Certificate', 'More'];

const printed = (value, decimals = 0) =>
  value.toLocaleString('en-GB', { minimumFractionDigits: decimals, maximumFractionDigits: decimals }).replace('-', '−');
const rowsOf = ({ page }) =>
  page
    .locator('.outcome tbody tr')
    .evaluateAll((rows) => rows.map(({ cells }) => [...cells].map((cell) => cell.textContent.trim())));

describeInBrowser('results in the workbench', () => {
  const open = workbenches();

  test.each(['house', 'italy-old'])('the figures of %s are those of the command line', async (name) => {
    const bench = await open(name);
    const [run, check] = ['run', 'check'].map((command) => cliJson(command, `fixtures/buildings/${name}.yaml`));
    const { nonRenewablePrimaryEnergy, heatingNeedPerArea, coolingNeedPerArea } = check.indicators;
    expect(await bench.page.locator('.summary .figure').allInnerTexts()).toEqual([
      check.class,
      ...[nonRenewablePrimaryEnergy, heatingNeedPerArea, coolingNeedPerArea].map((value) => printed(value, 1)),
    ]);
    const checks = (await rowsOf(bench)).map((row) => [row[2], row[4]]);
    for (const { value, margin, decimals } of check.checks.filter((each) => each.margin !== null)) {
      expect(checks).toContainEqual([printed(value, decimals), printed(margin, decimals)]);
    }
    await bench.tab('Needs');
    const rows = await rowsOf(bench);
    const loads = ({ heating, cooling }) =>
      [heating.annual, cooling.annual, heating.peak, cooling.peak].map((value) => printed(value));
    expect(rows.slice(0, -12).map((row) => row.slice(1, 5))).toEqual([...run.zones, run].map(loads));
    expect(rows.slice(-12).map((row) => row[1])).toEqual(run.heating.monthly.map((value) => printed(value)));
  });

  test('a figure opens its derivation, down to the line of the file', async () => {
    const bench = await open('house');
    await bench.tab('Constructions');
    await bench.page.locator('.build-up .figure').first().press('Enter');
    const sheet = bench.page.getByRole('dialog');
    for (const id of [/\.resistance/, /uncorrected/, /layers\[2\]/])
      await sheet.locator('summary', { hasText: id }).last().click();
    await sheet.locator('.leaf', { hasText: 'layers[2].thickness = 0.25' }).getByRole('button').click();
    await bench.page.locator('.cm-activeLine', { hasText: 'hollow brick, thickness: 0.25' }).waitFor();
  });

  test('the comparison can be cancelled, draws its waterfalls, and goes out of date', async () => {
    const bench = await open('italy-new');
    const { page } = bench;
    await bench.tab('Methods');
    await bench.button('Compare the methods');
    await bench.button('Cancel');
    await bench.button('Compare the methods');
    await page.locator('progress[value]').waitFor();
    await page.getByRole('img', { name: 'Heating: from the hourly method to the heat balance' }).waitFor();
    const { methods } = cliJson('compare', 'fixtures/buildings/italy-new.yaml', '--no-causes');
    expect(await page.locator('[data-figure="heat-balance.heating.annual"]').first().innerText()).toBe(
      printed(methods['heat-balance'].heating.annual),
    );
    await bench.enter('', { rotation: '45' });
    await page.getByText('the building has changed since this comparison').waitFor();
  });

  test('markup in a name stays text', async () => {
    const markup = '<img src=x onerror=alert(1)><b>&amp;';
    const text = readFileSync('fixtures/buildings/house.yaml', 'utf8').replaceAll(
      /Two-storey house|first floor|outer wall|polystyrene/g,
      (name) => `"${markup} ${name[0]}"`,
    );
    const bench = await open();
    await bench.drop({ '<i>.yaml': text });
    expect(await bench.settled()).toBe('current');
    const seen = [];
    for (const tab of [...FORM_TABS, ...RESULT_TABS]) {
      await bench.tab(tab);
      expect(await bench.page.locator('img, i, main b:text("&")').count()).toBe(0);
      if ((await bench.page.locator('main').textContent()).includes(markup)) seen.push(tab);
    }
    expect(seen).toEqual(expect.arrayContaining(['Constructions', 'Zones', 'Class', 'Needs', 'Comfort']));
  });

  test('axe finds no serious fault in any view', async () => {
    const bench = await open();
    const { page } = bench;
    await page.evaluate(axe.source);
    const faults = [];
    const examine = async (view) => {
      const { violations, passes } = await page.evaluate(() => window.axe.run());
      expect(passes.length).toBeGreaterThan(5);
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      faults.push(...serious.map(({ id, nodes }) => `${view}: ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`));
    };
    await examine('start');
    await bench.button(/^Two-storey house/);
    await bench.settled();
    await bench.button('Pin');
    await bench.enter('', { rotation: '90' });
    for (const [index, tab] of RESULT_TABS.entries()) {
      await bench.tab(FORM_TABS[index] ?? 'Elements');
      await bench.tab(tab);
      if (tab === 'Hours') await page.locator('.heat-map').waitFor();
      await examine(tab);
    }
    await bench.tab('Class');
    await bench.button('Text');
    await bench.button('Details of south wall');
    await bench.enter('zones[0].elements[0]', { area: 'wide' });
    await examine('an error');
    for (const opener of ['.summary .figure', 'header .primary']) {
      await page.locator(opener).first().click();
      await page.locator('dialog :is(summary, .tile)').first().waitFor();
      await examine(opener);
      await page.keyboard.press('Escape');
    }
    for (const file of ['models/cabin.xml', 'records/format-1.json']) {
      await bench.drop({ [file.replace(/.*\//, '')]: readFileSync(`fixtures/${file}`) });
      await page.getByRole('dialog').waitFor();
      await examine(file);
      await bench.button('Close');
    }
    expect(faults).toEqual([]);
  });
});

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { calculate, parseBuilding } from '../../src/index.js';
import { cliJson, describeInBrowser, workbenches } from './setting.js';

const savedText = async (bench) => readFileSync(await bench.download('Building file'), 'utf8');
const house = readFileSync('fixtures/buildings/house.yaml', 'utf8');

describeInBrowser('editing in the workbench', () => {
  const open = workbenches();

  test('a one-room building is entered through the forms alone', async () => {
    const bench = await open();
    await bench.button(/^New building/);
    await bench.enter('', { name: 'Hut', 'site.climate.place': 'Turin' });

    await bench.tab('Constructions');
    await bench.add('materials');
    await bench.rename('materials["material 1"]', 'wool');
    await bench.enter('materials.wool', { conductivity: '0,04', density: '100', specificHeat: '1000' });
    await bench.add('constructions');
    await bench.rename('constructions["construction 1"]', 'panel');
    await bench.enter('constructions.panel.layers[0]', { material: 'wool', thickness: '0,2' });
    // 1 / (0.2 / 0.04 + 0.131 + 0.041)
    expect(await bench.page.locator('.build-up strong').first().innerText()).toBe('0.193');
    await bench.add('glazings');
    await bench.enter('glazings["glazing 1"]', { uValue: '1.4', gValue: '0.6' });

    await bench.tab('Zones');
    await bench.add('zones');
    await bench.enter('zones[0]', { floorArea: '20', volume: '50', heating: 'As below', 'heating.setpoint': '20' });
    await bench.add('zones[0].ventilation');
    await bench.enter('zones[0].ventilation[0]', { airChanges: '0,5' });

    await bench.tab('Elements');
    const elements = [
      ...['S', 'N', 'E', 'W'].map((azimuth) => ({ area: '12', azimuth })),
      { area: '20', tilt: '0' },
      {
        area: '20',
        tilt: '180',
        boundary: 'Ground',
        'boundary.ground.kind': 'Slab on ground',
        'boundary.ground.exposedPerimeter': '18',
      },
    ];
    for (const [index, values] of elements.entries()) {
      await bench.add('zones[0].elements');
      await bench.enter(`zones[0].elements[${index}]`, { construction: 'panel', ...values });
    }
    await bench.button('Details of element 1');
    await bench.add('zones[0].elements[0].windows');
    await bench.enter('zones[0].elements[0].windows[0]', { glazing: 'glazing 1', area: '3' });

    await bench.tab('Systems');
    await bench.add('systems.heating');
    await bench.enter('systems.heating[0].generators[0]', {
      kind: 'Boiler',
      carrier: 'Natural gas',
      efficiency: '0,9',
    });
    await bench.tab('Certificate');
    await bench.enter('certificate.facts', { referencePrimaryEnergy: '120' });
    expect(await bench.settled()).toBe('current');

    const wall = (azimuth) => ({ construction: 'panel', area: 12, azimuth, tilt: 90, boundary: 'outside' });
    const expected = {
      format: 1,
      name: 'Hut',
      site: { climate: { place: 'turin' } },
      materials: { wool: { conductivity: 0.04, density: 100, specificHeat: 1000 } },
      constructions: { panel: { layers: [{ material: 'wool', thickness: 0.2 }] } },
      glazings: { 'glazing 1': { uValue: 1.4, gValue: 0.6 } },
      zones: [
        {
          name: 'zone 1',
          floorArea: 20,
          volume: 50,
          heating: { setpoint: 20 },
          ventilation: [{ airChanges: 0.5 }],
          elements: [
            { ...wall('S'), windows: [{ glazing: 'glazing 1', area: 3 }] },
            ...['N', 'E', 'W'].map(wall),
            { construction: 'panel', area: 20, tilt: 0, boundary: 'outside' },
            {
              construction: 'panel',
              area: 20,
              tilt: 180,
              boundary: { ground: { kind: 'slab', exposedPerimeter: 18 } },
            },
          ],
        },
      ],
      systems: { heating: [{ generators: [{ kind: 'boiler', carrier: 'naturalGas', efficiency: 0.9 }] }] },
      certificate: { facts: { referencePrimaryEnergy: 120 } },
    };
    const file = await bench.download('Building file');
    expect(parseBuilding(readFileSync(file))).toEqual(expected);
    expect(await bench.energyClass()).toBe(cliJson('check', file).class);
    expect(await bench.page.locator('.summary').innerText()).toContain(
      calculate(expected).heating.annualPerArea.toFixed(1),
    );
  });

  test('insulation improves the class of the old house, and shows as a difference from the pinned state', async () => {
    const bench = await open('italy-old');
    expect(await bench.energyClass()).toBe('G');
    await bench.button('Pin');
    await bench.tab('Constructions');
    await bench.add('materials');
    await bench.enter('materials["material 1"]', { library: 'Mineral wool' });
    for (const name of ['roof', 'wall']) {
      await bench.button(name);
      await bench.add(`constructions.${name}.layers`);
      await bench.enter(`constructions.${name}.layers[3]`, { material: 'material 1', thickness: '0,14' });
      await bench.button('Move layer 4 up');
      await bench.settled();
    }
    const file = await bench.download('Building file');
    const improved = cliJson('check', file).class;
    expect(improved < 'F').toBe(true);
    expect(await bench.energyClass()).toBe(improved);
    expect(await bench.page.locator('.summary').textContent()).toMatch(new RegExp(`G → ${improved}.*−\\d`));
    expect(parseBuilding(readFileSync(file)).constructions.wall.layers[2].thickness).toBe(0.14);
    await bench.button('Back to pinned');
    await bench.settled();
    expect([await bench.energyClass(), await bench.page.locator('.change').count()]).toEqual(['G', 0]);
  });

  test('an error is explained in place in both views, the results look out of date, and undo mends it', async () => {
    const bench = await open('house');
    const { page } = bench;
    await bench.button('Text');
    await bench.tab('Zones');
    await bench.enter('zones[0]', { volume: '-5' });
    expect(await bench.settled()).toBe('faulty');
    const field = bench.field('zones[0].volume');
    const explanation = page.locator(`[id="${await field.getAttribute('aria-describedby')}"]`);
    expect(await explanation.innerText()).toMatch(/-5 is out of range/);
    expect(
      await page
        .locator('.cm-lintRange-error')
        .allInnerTexts()
        .then((parts) => parts.join('')),
    ).toBe('volume: -5');
    expect(await page.locator('.summary .state').innerText()).toContain('Out of date');

    await page.getByLabel('Language').selectOption('it');
    await explanation.getByText(/intervallo/).waitFor();
    await page.getByLabel('Lingua').selectOption('en');

    await field.press('Control+z');
    expect([await bench.settled(), await field.inputValue()]).toEqual(['current', '178']);
    expect(await savedText(bench)).toBe(house);
  });

  test('the forms and the text follow each other, and the comments stay', async () => {
    const bench = await open('house');
    await bench.button('Text');
    await bench.page.locator('.cm-line', { hasText: 'name: Two-storey house' }).click();
    await bench.page.keyboard.press('End');
    await bench.page.keyboard.type(' B # mine');
    await expect.poll(() => bench.field('name').inputValue(), { timeout: 60_000 }).toBe('Two-storey house B');
    await bench.field('rotation').clear();
    await bench.field('rotation').pressSequentially('-12,5');
    await bench.tab('Constructions');
    await bench.rename('materials.spruce', 'larch');
    const changed = house
      .replace('house\nrules', 'house B # mine\nrules')
      .replace('-10 #', '-12.5 #')
      .replaceAll('spruce', 'larch');
    expect(await savedText(bench)).toBe(changed);
  });

  test('results are out of date while a field is emptied, and undo there takes back only that', async () => {
    const bench = await open('house');
    await bench.enter('', { name: 'Mine' });
    await bench.field('rotation').clear();
    expect(await bench.settled()).toBe('unfinished');
    expect(await bench.page.locator('.summary .state').innerText()).toContain('Out of date');
    await bench.field('rotation').press('Control+z');
    expect(await bench.settled()).toBe('current');
    expect(await savedText(bench)).toBe(house.replace('name: Two-storey house', 'name: Mine'));
  });

  test('an edit goes where it was meant, though a removal or a rename is still on its way', async () => {
    const bench = await open('house');
    const { page } = bench;
    await bench.tab('Constructions');
    await bench.button('Details of layer 2');
    await page.locator('[data-name="constructions[\\"outer wall\\"]"]').fill('12');
    await page.evaluate(() => {
      const row = (index) => document.querySelectorAll('.card tbody[data-path$="]"]')[index];
      const thickness = row(2).querySelector('[data-path$=thickness]');
      document.activeElement.blur();
      row(0).querySelector('[aria-label^=Remove]').click();
      thickness.value = '0.3';
      thickness.dispatchEvent(new Event('input', { bubbles: true }));
    });
    await bench.settled();
    expect(await page.locator('tbody.open').getAttribute('data-path')).toBe('constructions["12"].layers[0]');
    const { constructions } = parseBuilding(await savedText(bench));
    expect(constructions['outer wall']).toBeUndefined();
    expect(constructions[12].layers.map(({ thickness }) => thickness)).toEqual([0.12, 0.3, 0.015]);
  });

  test('a long table is shown by pages, and an error leads to its own', async () => {
    const elements = Array.from({ length: 400 }, (_, index) => ({
      construction: 'wall',
      area: index === 345 ? -1 : 2,
      azimuth: 180,
      tilt: 90,
      boundary: 'outside',
    }));
    const building = {
      format: 1,
      name: 'Hall',
      site: { climate: { place: 'turin' } },
      constructions: { wall: { uValue: 0.3, arealHeatCapacity: 50_000 } },
      zones: [{ name: 'hall', floorArea: 400, volume: 1600, elements }],
    };
    const bench = await open();
    await bench.drop({ 'hall.json': JSON.stringify(building, null, 2) });
    await bench.button('zones[0].elements[345].area');
    await bench.page.locator('[data-path="zones[0].elements[345].area"]:focus').waitFor();
    expect(await bench.page.locator('.entries tbody').count()).toBe(30);
    await bench.button('Remove element 346');
    await bench.page.locator('[data-path="zones[0].elements[345]"] :focus').waitFor();
    expect(JSON.parse(await savedText(bench)).zones[0].elements).toEqual(elements.toSpliced(345, 1));
  });

  test('work is intact after a reload and after a crash', async () => {
    const bench = await open('house');
    await bench.enter('', { rotation: '35' });
    await bench.page.reload();
    await bench.settled();
    expect(await savedText(bench)).toBe(house.replace('-10 #', '35 #'));

    await bench.enter('', { rotation: '70' });
    await bench.page.locator('[data-saving=saved]').waitFor();
    const crashed = bench.page.waitForEvent('crash');
    (await bench.context.newCDPSession(bench.page)).send('Page.crash').catch(() => {});
    await crashed;
    bench.page = await bench.context.newPage();
    await bench.page.goto(bench.address);
    await bench.settled();
    expect(await savedText(bench)).toBe(house.replace('-10 #', '70 #'));
  });
});

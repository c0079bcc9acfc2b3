import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { expect, test } from 'vitest';
import { calculate, parseBuilding, parseWeather, recordedFiles } from '../../src/index.js';
import { cli, describeInBrowser, workbenches } from './setting.js';

const fixture = (name) => readFileSync(`fixtures/${name}`);
const dialogText = (bench) => bench.page.getByRole('dialog').innerText();

/** The built page in a folder of a plain file server. */
async function staticHost() {
  const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
  const server = createServer(({ url }, response) => {
    const file = url.replace('/tools/', 'dist/web/').replace(/\/$/, '/index.html');
    response.writeHead(existsSync(file) ? 200 : 404, { 'content-type': types[extname(file)] ?? 'text/plain' });
    response.end(existsSync(file) ? readFileSync(file) : '');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { address: `http://127.0.0.1:${server.address().port}/tools/`, stop: () => server.close() };
}

describeInBrowser('files in the workbench', () => {
  const open = workbenches();

  test('a gbXML file is imported, on a static host, and a weather file takes the place of its climate', async () => {
    const bench = await open(undefined, { server: await staticHost() });
    await bench.drop({ 'cabin.xml': fixture('models/cabin.xml') });
    expect(await dialogText(bench)).toMatch(/Floor area\s+48\.0 m².*placeholder/s);
    await bench.button('Go to the building');
    expect(await bench.settled()).toBe('current');

    const { 'weather.json': weather } = await recordedFiles(fixture('records/format-1.json'));
    const colder = JSON.parse(weather);
    colder.temperature = colder.temperature.map((degrees) => degrees - 3);
    await bench.drop({ 'cold.json': JSON.stringify(colder) });
    await bench.field('site.climate.file').waitFor();
    await bench.page.locator('[data-saving=saved]').waitFor();
    await bench.page.reload();
    expect(await bench.settled()).toBe('current');
    const building = parseBuilding(readFileSync(await bench.download('Building file')));
    expect(building.site.assumed ?? []).not.toContain('climate');
    const { heating } = calculate(building, parseWeather(JSON.stringify(colder)));
    expect(await bench.page.locator('.summary').innerText()).toContain(heating.annualPerArea.toFixed(1));
  });

  test('the command line accepts its PDF, and writes the same series', async () => {
    const bench = await open('italy-new');
    const audit = cli('audit', await bench.download('Report, PDF'));
    expect(audit).toMatchObject({ status: 0, stdout: expect.stringContaining('Intact and reproduced') });
    const series = await bench.download('Hourly series');
    cli('run', 'fixtures/buildings/italy-new.yaml', '--csv', `${series}.csv`);
    expect(readFileSync(series, 'utf8') === readFileSync(`${series}.csv`, 'utf8')).toBe(true);
  });

  test("it confirms the command line's PDF, and refuses an altered record", async () => {
    const bench = await open();
    await bench.drop({ 'report.pdf': fixture('records/format-1.pdf') });
    expect(await dialogText(bench)).toContain('Intact and reproduced');
    await bench.button('Open its building');
    expect(await bench.settled()).toBe('current');

    const record = JSON.parse(fixture('records/format-1.json'));
    record.results.comparison.methods.hourly.heating.annual *= 0.9;
    await bench.drop({ 'record.json': JSON.stringify(record) });
    expect(await dialogText(bench)).toMatch(/Not confirmed: altered.*hourly\.heating\.annual/s);
  });

  test('a file of no use is refused, and the work stays', async () => {
    const bench = await open('house');
    await bench.drop({ 'notes.txt': 'Call the owner.' });
    expect(await dialogText(bench)).toContain('notes.txt');
    await bench.button('Close');
    expect([await bench.settled(), await bench.energyClass()]).toEqual(['current', 'B']);
  });
});

import { execFileSync, spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { check, compare, InputError, report } from '../../src/index.js';
import { codesOf, editable, fixture, room, turin } from '../support/buildings.js';

const date = '2027-01-31';
const hostile = '<script>"&{{x}}';
const html = async (building) =>
  new TextDecoder().decode((await report(building, turin, { format: 'html', causes: false, date })).bytes);
const ENTITIES = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#x27;': "'", '&#x3D;': '=', '&amp;': '&' };

const READERS = {
  html: async (building) =>
    (await html(building))
      .replace(/<style>.*<\/style>/s, '')
      .replace(/<[^>]+>/g, ' ')
      .replace(/&[#\w]+;/g, (entity) => ENTITIES[entity]),
  pdf: async (building) => {
    const { bytes } = await report(building, turin, { format: 'pdf', causes: false, date });
    return execFileSync('pdftotext', ['-layout', '-', '-'], { input: bytes, encoding: 'utf8' });
  },
};

function namedThroughout(name) {
  const element = { name, construction: name, area: 60, azimuth: 0, tilt: 90, boundary: 'outside' };
  const zone = {
    name,
    elements: [element],
    gains: [{ name, power: 100 }],
    thermalBridges: [{ name, length: 1, psi: 1 }],
  };
  return { ...room(zone), name, constructions: { [name]: { uValue: 1 } } };
}

for (const [format, reader] of Object.entries(READERS)) {
  const read = async (building) => (await reader(building)).replace(/\s+/g, ' ');

  describe.skipIf(format === 'pdf' && spawnSync('pdftotext', ['-v']).error)(format, () => {
    test('has every section, the figures of `check` and `compare`, and its cautions', async () => {
      const text = await read(fixture('house'));
      const { checks } = check(fixture('house'), turin);
      const { methods } = compare(fixture('house'), turin, { causes: false });
      const needs = Object.values(methods).map((result) => Math.round(result.heating.annual).toLocaleString('en-GB'));
      for (const part of [
        ...[
          'Checks and verdicts',
          'Energy balance',
          'Improvements',
          'Systems',
          'The building as understood',
          'Needs and heat balance',
          'The three methods compared',
        ],
        ...[
          'Notices',
          'Sources',
          '31 January 2027',
          'Meets every limit',
          'not accredited',
          'generated from monthly means',
        ],
        ...['PVGIS', 'Unconfirmed rules and values on which the class or a verdict rests'],
        `Heating need kWh/m² ${checks[0].value.toFixed(1)} ≤ 35.0`,
        `Heating need, kWh ${needs.join(' ')}`,
      ]) {
        expect(text).toContain(part);
      }
      expect(text).not.toMatch(/NaN|undefined|\[object/);
    });

    test('marks a default, and not the same value when it is stated', async () => {
      const house = editable('house');
      expect(await read(house)).toContain('double low-e 1.30 0.50 0.25*');
      house.glazings['double low-e'].frameFraction = 0.25;
      expect(await read(house)).toContain('double low-e 1.30 0.50 0.25 ');
    });

    test('says so when a limit is missed or none is stated', async () => {
      expect(await read({ ...room(), limits: { meanUValue: 0.1 } })).toContain('Does not meet its limits');
      expect(await read(room())).toContain('states no limit that applies');
    });

    test('gives no need for a plant that is not there', async () => {
      expect(await read(room({ heating: { setpoint: 20 } }))).toContain('Cooling need kWh/m² – – – Not applicable');
    });

    test('prints names as typed', async () => {
      expect((await read(namedThroughout(hostile))).split(hostile).length).toBeGreaterThan(8);
    });

    test('loses no row of a long table', async () => {
      const bridge = (_, index) => ({ name: `${'long name '.repeat(18)}B${index}B`, length: 1, psi: 0.1 });
      const text = await read(room({ thermalBridges: Array.from({ length: 70 }, bridge) }));
      expect(text.slice(0, text.lastIndexOf('Annex: how')).match(/B\d+B/g)).toHaveLength(70);
    });
  });
}

test('the page holds no script and refers to nothing outside it', async () => {
  const page = await html(namedThroughout(hostile));
  expect(page).not.toMatch(/<script|<link|<img|src=|href="[^#]|url\(|@import/);
  // Six charts, and the drawings and diagrams of the sheets.
  expect((await html(fixture('house'))).match(/<svg/g)).toHaveLength(6 + 9);
});

test('a name that the font of the PDF cannot draw is flagged', async () => {
  const codes = async (name) => codesOf(await report({ ...room(), name }, turin, { format: 'pdf', date }));
  expect(await codes('東京の家')).toContain('missing-glyph');
  expect(await codes('Città, Σπίτι, Дом, Łódź')).not.toContain('missing-glyph');
});

test.each(['2027-02-30', '31/01/2027', undefined])('the date %s is refused', async (wrong) => {
  await expect(report(room(), turin, { format: 'html', date: wrong })).rejects.toThrow(InputError);
});

import { describe, expect, test } from 'vitest';
import { audit, InputError, report } from '../../src/index.js';
import { resolve } from '../../src/model/resolve/building.js';
import { compose } from '../../src/report/compose.js';
import { findingsOf } from '../../src/report/findings.js';
import { Language } from '../../src/report/language.js';
import { TRANSLATIONS } from '../../src/report/translations.js';
import { numberColumn, table, textColumn } from '../../src/report/view.js';
import { fixture, room, turin } from '../support/buildings.js';
import { complete } from '../support/complete.js';

const date = '2027-01-31';
const [english, italian, spanish] = ['en', 'it', 'es'].map((code) => new Language(TRANSLATIONS[code]));

test('numbers and dates are written as each language does', () => {
  const samples = (language) => [
    language.fixed(-1234.5, 2),
    language.percent(0.125),
    language.list([language.exact(0.5), language.exact(1)]),
    language.date(new Date(date)),
  ];
  expect(samples(english)).toEqual(['−1,234.50', '+12.5%', '0.5, 1', '31 January 2027']);
  expect(samples(italian)).toEqual(['−1.234,50', '+12,5%', '0,5; 1', '31 gennaio 2027']);
  expect(samples(spanish)).toEqual(['−1.234,50', '+12,5\u00a0%', '0,5; 1', '31 de enero de 2027']);
});

test('a column widens for a long word of its heading, and the table keeps its width', () => {
  const shares = (label) =>
    table([textColumn('Zona', 9), numberColumn(label)], [['a', '1']])[0].columns.map(({ share }) => share);
  expect(shares('Heating')).toEqual([0.9, 0.1]);
  const [rest, widened] = shares('Deshumidificación');
  expect(widened).toBeGreaterThan(0.14);
  expect(rest + widened).toBeCloseTo(1, 12);
});

describe('translate', () => {
  test.each([
    ['The heating load moves from 1200 to 950.50 W at a shorter step.', 'de calefacción pasa de 1.200 a 950,50 W'],
    ['0.9 m of "wall" is unusually thick. Is it in cm?', '0,9 m de "wall" es'],
    ['Defined but not used in any zone: "the 1.5", "a \\" and b".', 'zona: "the 1.5", "a \\" and b".'],
    [
      'The heat balance makes no use of the density of materials.a and 2 more; the ventilation.',
      'El balance térmico no utiliza density de materials.a y 2 más; ventilation.',
    ],
    [
      'The choice of method changes a verdict: uValue.wall is passed by the monthly method, failed by the hourly ' +
        'method and not assessed by the heat balance. The rules prescribe the hourly method.',
      'uValue.wall da cumple con el método mensual, no cumple con el método horario y sin evaluar con el balance',
    ],
  ])('words the values, but no name or key, of: %s', (text, part) => {
    expect(spanish.translate(text)).toContain(part);
    expect(english.translate(text)).toBe(text);
  });

  test.each(['Some new notice.', 'This has no effect, since nobody wrote this.', 'constructor'])(
    'leaves %s',
    (text) => {
      expect(italian.translate(text)).toBe(text);
    },
  );

  test("takes a pack's own titles, and falls back to their English", () => {
    const own = [{ en: 'Summer solar area', it: 'Area solare estiva' }];
    expect(new Language(TRANSLATIONS.it, own).translate('Summer solar area')).toBe('Area solare estiva');
    expect(new Language(TRANSLATIONS.es, own).translate('Summer solar area')).toBe('Summer solar area');
  });
});

test('the language is recorded, changes no result, and is audited', async () => {
  const made = (format, language) => report(room(), turin, { format, date, causes: false, language });
  const record = async (language) => JSON.parse(new TextDecoder().decode((await made('json', language)).bytes));
  const [plain, translated] = [await record(), await record('it')];
  expect([plain.options.language, translated.options.language]).toEqual(['en', 'it']);
  expect(translated.results).toEqual(plain.results);
  expect(await audit((await made('pdf', 'es')).bytes)).toMatchObject({ status: 'reproduced', findings: [] });
  await expect(made('html', 'fr')).rejects.toThrow(InputError);
});

/** These hold the view's own keywords, and ids. */
const NOT_TEXT = ['kind', 'id', 'tone', 'align', 'style', 'opens', 'heading', 'fill', 'ink'];
const SYMBOLS = ['iso', 'min'];
const textsIn = (value, isText = (key) => !NOT_TEXT.includes(key)) =>
  typeof value === 'string'
    ? [value]
    : Object.entries(value ?? {}).flatMap(([key, part]) => (isText(key) ? textsIn(part, isText) : []));
/** Without names of variables, programs and standards, which have capitals within them. */
const wordsIn = (text) =>
  (text.match(/(?<!\p{L})\p{L}\p{Ll}{2,}(?![\p{L}³])/gu) ?? []).map((word) => word.toLowerCase());
/** Without markup, paths, and the keys of a table's values or of unused input, which stay as they are. */
const prose = (text) =>
  text.replace(/<[^>]+>|\{\{.*?\}\}|\w+(\[.+?\]|\.[a-z]\w*)+|(?<=^|; |\()\w+: |(?<= non? utilizz?a ).*/g, ' ');

test.each([
  ['a test cell', () => fixture('iso-640'), false],
  ['a building with every field', () => complete, false],
  ['a room with the causes of its gaps', room, true],
])('no English is left on the pages of %s', (_, description, causes) => {
  const building = resolve(description(), turin, {});
  const findings = findingsOf(building, { causes });
  const { constructions, glazings = {}, materials = {} } = building.description;
  const names = [
    ...[...JSON.stringify(building.description).matchAll(/"(?:name|material)":"(.*?)"/g)].map(([, name]) => name),
    ...Object.keys({ ...constructions, ...glazings, ...materials }),
  ].sort((first, second) => second.length - first.length);
  const userText = new RegExp(`\\b(${names.map((name) => name.replace(/\W/g, '\\$&')).join('|')})\\b`, 'g');
  const pages = (code) => textsIn(compose(building, findings, new Date(date), code).view).map(prose);
  const vocabulary = new Set(pages('en').flatMap(wordsIn));
  for (const code of ['it', 'es']) {
    const shared = new Set(
      textsIn(TRANSLATIONS[code], () => true)
        .map(prose)
        .flatMap(wordsIn),
    );
    const isEnglish = (word) => vocabulary.has(word) && !shared.has(word) && !SYMBOLS.includes(word);
    const left = pages(code).filter((text) => wordsIn(text.replace(userText, ' ')).some(isEnglish));
    expect([...new Set(left)]).toEqual([]);
  }
});

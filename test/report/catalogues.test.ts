import { describe, expect, test } from 'vitest';
import { LANGUAGES } from '../../src/record/options.js';
import { Language } from '../../src/report/language.js';
import { glyphNotices } from '../../src/report/pdf-fonts.js';
import { TRANSLATIONS } from '../../src/report/translations.js';
import * as keywords from '../../src/rules/keywords.js';
import { SWITCH_SCHEMAS } from '../../src/rules/switches.js';
import { englishTexts, valuesIn } from '../support/english.js';

const english = englishTexts();
const fieldsIn = (text) => [...new Set(text.match(/\w+(?=\}\})/g))].sort();
const fieldsByKey = (wording) =>
  typeof wording === 'string'
    ? fieldsIn(wording)
    : Object.fromEntries(Object.entries(wording).map(([key, part]) => [key, fieldsByKey(part)]));

describe.each(LANGUAGES.filter((code) => code !== 'en'))('%s', (code) => {
  const { wording, catalogue } = TRANSLATIONS[code];
  const { texts, words } = catalogue;

  test('the wording has the keys and fields of the English', () => {
    expect(fieldsByKey(wording)).toEqual(fieldsByKey(TRANSLATIONS.en.wording));
  });

  test('the catalogue has every text of the source and the packs', () => {
    const missing = [...english]
      .filter(([text]) => !texts[text])
      .map(([text, file]) => `${file}  ${JSON.stringify(text)}`);
    expect(missing.length, `Add to "texts" in templates/catalogues/${code}.json:\n${missing.join('\n')}\n`).toBe(0);
  });

  test('the catalogue has no text that the source has lost', () => {
    expect(Object.keys(texts).filter((text) => !english.has(text))).toEqual([]);
  });

  test('the catalogue has every keyword', () => {
    const choices = Object.values({ ...keywords.OPTIONS, ...SWITCH_SCHEMAS }).flatMap(({ options = [] }) => options);
    const all = [...Object.values(keywords).filter(Array.isArray).flat(), ...choices];
    expect(all.filter((word) => /^[a-z]/.test(word) && !words[word])).toEqual([]);
  });

  test('a translation has the values of its English', () => {
    expect(Object.keys(texts).filter((text) => `${valuesIn(text)}` !== `${valuesIn(texts[text])}`)).toEqual([]);
  });

  test('every template is found again from the text that it makes', () => {
    const language = new Language(TRANSLATIONS[code]);
    const filled = (text) => text.replace(/\{=?(\d+)\}/g, '"the $1, and wall."');
    expect(Object.keys(texts).filter((text) => language.translate(filled(text)) !== filled(texts[text]))).toEqual([]);
  });

  test("the PDF's font has every letter", () => {
    expect(glyphNotices([wording, catalogue])).toEqual([]);
  });
});

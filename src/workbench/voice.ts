import englishFields from '../../templates/workbench/fields.en.json' with { type: 'json' };
import type { Notice, Problem } from '../input/problem.js';
import type { LanguageCode } from '../record/options.js';
import { ENGLISH, Language, type Translation } from '../report/language.js';
import { localTextsOf } from '../report/pack-texts.js';
import { builtInPack, type Pack } from '../rules/pack.js';

/** A language, with the words that only the workbench needs. */
export interface Voice {
  language: Language;
  /** Of errors, hints and findings too, which never reach a report. */
  translate: (english: string) => string;
  fields: Record<keyof typeof englishFields, Record<string, string>>;
}

export interface Words extends Pick<Voice, 'fields'> {
  translation: Translation;
  messages: Record<string, string>;
}

// Loaded when they are chosen, to keep the first load small.
const WORDS: Record<LanguageCode, () => Promise<{ words: Words }>> = {
  en: async () => ({ words: { translation: ENGLISH, fields: englishFields, messages: {} } }),
  it: () => import('./words/italian.js'),
  es: () => import('./words/spanish.js'),
};

let last: { pack: Pack; voice: Voice } | undefined;

export async function voiceOf(code: LanguageCode, pack = builtInPack('iso')): Promise<Voice> {
  if (last?.pack === pack && last.voice.language.code === code) return last.voice;
  const { translation, fields, messages } = (await WORDS[code]()).words;
  const texts = Object.entries(messages).map(([en, text]) => ({ en, [code]: text }));
  const own = localTextsOf(pack.certification);
  const [language, wider] = [new Language(translation, own), new Language(translation, [...texts, ...own])];
  const translate = (english: string) => {
    const known = language.translate(english);
    return known === english ? wider.translate(english) : known;
  };
  last = { pack, voice: { language, translate, fields } };
  return last.voice;
}

/** A problem or a notice as the page shows it. */
export interface Remark extends Omit<Notice, 'code' | 'level'> {
  level: Notice['level'] | 'error';
}

export function remarkOf(given: Problem | Notice, { translate }: Voice): Remark {
  const { file, line, column, path, table, cell } = given;
  const texts = 'cause' in given ? [given.cause, given.remedy] : [given.message];
  const message = texts.map(translate).join(' ');
  return { file, line, column, path, table, cell, level: 'level' in given ? given.level : 'error', message };
}

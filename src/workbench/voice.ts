import englishFields from '../../templates/workbench/fields.en.json' with { type: 'json' };
import type { Notice, Problem } from '../input/problem.js';
import type { LanguageCode } from '../record/options.js';
import { ENGLISH, Language, type Translation } from '../report/language.js';
import { localTextsOf } from '../report/pack-texts.js';
import { builtInPack, type Pack } from '../rules/pack.js';

/** A language, with the words that only the workbench needs. */
export interface Voice {
  language: Language;
  fields: Record<keyof typeof englishFields, Record<string, string>>;
}

export interface Words extends Pick<Voice, 'fields'> {
  translation: Translation;
}

// Loaded when they are chosen, to keep the first load small.
const WORDS: Record<LanguageCode, () => Promise<{ words: Words }>> = {
  en: async () => ({ words: { translation: ENGLISH, fields: englishFields } }),
  it: () => import('./words/italian.js'),
  es: () => import('./words/spanish.js'),
};

let last: { pack: Pack; voice: Voice } | undefined;

export async function voiceOf(code: LanguageCode, pack = builtInPack('iso')): Promise<Voice> {
  if (last?.pack === pack && last.voice.language.code === code) return last.voice;
  const { translation, fields } = (await WORDS[code]()).words;
  last = { pack, voice: { language: new Language(translation, localTextsOf(pack.certification)), fields } };
  return last.voice;
}

export type Translate = (english: string) => string;

// And these when they are first needed.
const MESSAGES: Record<LanguageCode, () => Promise<{ default: Record<string, string> }>> = {
  en: async () => ({ default: {} }),
  it: () => import('../../templates/workbench/catalogue.it.json', { with: { type: 'json' } }),
  es: () => import('../../templates/workbench/catalogue.es.json', { with: { type: 'json' } }),
};

const translators = new Map<LanguageCode, Translate>();

/** Of errors, hints and findings too, which never reach a report. */
export async function translatorOf(code: LanguageCode): Promise<Translate> {
  if (!translators.has(code)) {
    const [{ words }, messages] = await Promise.all([WORDS[code](), MESSAGES[code]()]);
    const texts = Object.entries(messages.default).map(([en, text]) => ({ en, [code]: text }));
    const language = new Language(words.translation, texts);
    translators.set(code, (english) => language.translate(english));
  }
  return translators.get(code)!;
}

/** A problem or a notice as the page shows it. */
export interface Remark extends Omit<Notice, 'code' | 'level'> {
  level: Notice['level'] | 'error';
}

export function remarkOf(given: Problem | Notice, translate: Translate): Remark {
  const { file, line, column, path, table, cell } = given;
  const texts = 'cause' in given ? [given.cause, given.remedy] : [given.message];
  const message = texts.map(translate).join(' ');
  return { file, line, column, path, table, cell, level: 'level' in given ? given.level : 'error', message };
}

import { computed, effect, signal } from '@preact/signals';
import english from '../../templates/workbench/page.en.json' with { type: 'json' };
import spanish from '../../templates/workbench/page.es.json' with { type: 'json' };
import italian from '../../templates/workbench/page.it.json' with { type: 'json' };
import type { LanguageCode } from '../record/options.js';

export const WORDINGS: Record<LanguageCode, typeof english> = { en: english, it: italian, es: spanish };

const KEY = 'heatledger.language';

/** A browser may refuse storage, and the choice then lasts until the page is closed. */
function stored(code?: LanguageCode): string | null {
  try {
    if (code) localStorage.setItem(KEY, code);
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

const preferred = [stored(), ...navigator.languages.map((tag) => tag.slice(0, 2))];

export const language = signal(
  (preferred.find((code) => code && Object.hasOwn(WORDINGS, code)) ?? 'en') as LanguageCode,
);
export const words = computed(() => WORDINGS[language.value]);

export function chooseLanguage(code: LanguageCode): void {
  language.value = code;
  stored(code);
}

effect(() => {
  document.documentElement.lang = language.value;
});

export function fill(template: string, values: Record<string, string | number>): string {
  return template.replace(/\{\{(\w+)\}\}/g, (_, key: string) => String(values[key]));
}

const formats = computed(() =>
  [0, 1, 2].map(
    (decimals) =>
      new Intl.NumberFormat(words.value.locale, {
        minimumFractionDigits: decimals,
        maximumFractionDigits: decimals,
        signDisplay: 'negative',
        useGrouping: 'always',
      }),
  ),
);

export const fixed = (value: number, decimals: 0 | 1 | 2 = 0) => formats.value[decimals]!.format(value);

import type { StatedRange } from '../../study/ranges/figures.js';
import type { Language } from '../language.js';

const MOST_PATHS = 4;

/** A number of an input, with the sign of what it does to the building's value. */
export function amountOf({ mode }: StatedRange, number: number | null, language: Language, digits = 6): string {
  if (number === null) return language.words.none;
  const sign = { value: '', factor: '×', offset: number < 0 ? '' : '+' }[mode];
  return sign + language.exact(Number(number.toPrecision(digits)));
}

/** What an input moves, unless its name says so. */
export function pathsOf({ name, paths }: StatedRange): string {
  const shown = paths.slice(0, MOST_PATHS).join(', ') + (paths.length > MOST_PATHS ? ', …' : '');
  return shown === name ? '' : shown;
}

export function percentOf(share: number | null, language: Language, decimals = 1): string {
  const { none, numbers } = language.words;
  return share === null ? none : language.fixed(100 * share, decimals) + numbers.percent;
}

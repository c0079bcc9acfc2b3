import type { Figure } from '../../ledger/figure.js';
import type { Language } from '../language.js';

/** Adds the mark of where a value that the file could have stated came from. */
export function marked(text: string, { origin }: Figure<unknown>): string {
  if (origin.kind === 'input') return text;
  return origin.kind === 'pack' ? `${text}*` : `${text}†`;
}

/** A value in full, with its mark. One that was worked out is cut to six digits. */
export function stated(figure: Figure, language: Language, leastDecimals = 0): string {
  const isGiven = ['input', 'pack', 'weather'].includes(figure.origin.kind);
  return marked(language.exact(isGiven ? figure.value : Number(figure.value.toPrecision(6)), leastDecimals), figure);
}

export function inThousands(figure: Figure, language: Language, decimals: number): string {
  return marked(language.fixed(figure.value / 1000, decimals), figure);
}

/** The parts that are there, as one line. */
export function listed(...parts: (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join('; ');
}

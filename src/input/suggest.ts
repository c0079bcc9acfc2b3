import { distance } from 'fastest-levenshtein';
import { quote } from './problem.js';

/** The known word that the given one is probably a slip for. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const typed = word.slice(0, 200).toLowerCase().trim();
  let best: string | undefined;
  let fewestEdits = Math.max(2, typed.length / 2);
  for (const candidate of known) {
    const edits = distance(typed, candidate.toLowerCase());
    if (edits < Math.min(fewestEdits, candidate.length)) [best, fewestEdits] = [candidate, edits];
  }
  return best ?? known.find((candidate) => typed.length > 2 && candidate.toLowerCase().includes(typed));
}

/** A remedy for an unknown word: the nearest known one, or else the list. */
export function suggest(word: string, known: readonly string[]): string {
  const match = nearest(word, known);
  if (match !== undefined) return `Did you mean ${quote(match)}?`;
  const listed = known.slice(0, 20).map((each) => (/[\s,]/.test(each) ? quote(each) : each));
  return `Use one of: ${listed.join(', ')}${known.length > 20 ? ', ...' : '.'}`;
}

/** The same for words that differ only in letter case, stray spaces or the way that an accent is stored. */
export function foldCase(word: string): string {
  return word.normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase();
}

/** Finds the one known word that a word is, but for its letter case and spaces. */
export function matcher(known: Iterable<string>): (word: string) => string | undefined {
  const exact = new Set(known);
  let folded: Map<string, string | undefined> | undefined;
  return (word) => {
    if (exact.has(word)) return word;
    if (!folded) {
      folded = new Map();
      for (const each of exact) folded.set(foldCase(each), folded.has(foldCase(each)) ? undefined : each);
    }
    return folded.get(foldCase(word));
  };
}

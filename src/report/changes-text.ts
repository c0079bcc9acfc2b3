import type { Language } from './language.js';

/** Compound values are in the notation of the building file. */
export function valueText(value: unknown, language: Language): string {
  if (value === null) return language.words.improvements.removed;
  if (typeof value === 'number') return language.exact(value);
  return typeof value === 'string' ? value : JSON.stringify(value, null, 1).replace(/\s*\n\s*/g, ' ');
}

export function changesText(changes: Record<string, unknown>, language: Language): string {
  return Object.entries(changes)
    .map(([path, value]) => `${path}: ${valueText(value, language)}`)
    .join('\n');
}

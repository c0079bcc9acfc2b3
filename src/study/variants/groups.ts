import type { StudyVariant } from './variants.js';

export const unsweptOf = (variants: readonly StudyVariant[]) => variants.filter(({ sweep }) => !sweep);

/** The variants of each sweep. */
export function sweepsOf(variants: readonly StudyVariant[]): { name: string; steps: StudyVariant[] }[] {
  const names = new Set(variants.flatMap(({ sweep }) => sweep?.name ?? []));
  return [...names].map((name) => ({ name, steps: variants.filter(({ sweep }) => sweep?.name === name) }));
}

/** What the name of a sweep's variant adds to that of the sweep. */
export const stepName = (name: string, sweep: string) => name.slice(`${sweep}: `.length);

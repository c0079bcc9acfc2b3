import { catalogueOf, lookUp } from '../explain/catalogue.js';
import { type BuildingFile, Unfolder } from '../ledger/derivation.js';
import { once } from '../ledger/once.js';
import type { Cluster, Line } from '../report/annex-view.js';
import type { Language } from '../report/language.js';
import { clustersOf, DerivationWords } from '../report/sections/derivation-words.js';

export interface Input extends Line {
  isDerived: boolean;
  /** Of the building file, where that states it. */
  line?: number;
}

/** One level of a derivation. */
export interface Step extends Input {
  formula?: string;
  inputs: Cluster<Input>[];
}

export type Steps = (id: string, language: Language) => Step | null;

/** Opens the figures of a calculation one level at a time, since a whole tree can have thousands. */
export function stepsOf(traced: unknown, file: BuildingFile): Steps {
  const catalogue = once(() => catalogueOf(traced, [], []));
  return (id, language) => {
    const figure = lookUp(catalogue(), id);
    if (!figure) return null;
    const words = new DerivationWords(language);
    const root = new Unfolder(file).unfold(figure, 1);
    const inputOf = (node: typeof root, known?: string): Input => ({
      ...words.line(node, known),
      isDerived: node.formula !== undefined,
      line: node.kind === 'input' && !node.table ? node.line : undefined,
    });
    const formula = root.formula === undefined ? undefined : words.formula(root);
    return { ...inputOf(root), formula, inputs: clustersOf(root, inputOf) };
  };
}

import data from '../../standards/library.yaml';
import { type Evidence, Figure } from '../ledger/figure.js';

interface LibraryEntry<Value> {
  description: string;
  value: Value;
  source: string;
  /** Where the figures were seen, since the source itself was not at hand. */
  witness: string;
  evidence: Evidence;
}

interface Library {
  materials: Record<string, LibraryEntry<Record<'conductivity' | 'density' | 'specificHeat', number>>>;
  vapourResistance: Pick<LibraryEntry<never>, 'source' | 'evidence'> & { factors: Record<string, number> };
  glass: Record<string, LibraryEntry<Record<'uValue' | 'gValue' | 'paneCount', number>>>;
}

/** Common materials and glass, with their sources. */
export const LIBRARY = data as Library;

const WORDS: Record<string, string> = {
  specificHeat: 'specific heat',
  uValue: 'U-value',
  gValue: 'g-value',
  paneCount: 'panes',
};

const figures = new Map<string, Figure>();

/** One property of an entry, as a leaf of the ledger. */
export function libraryFigure(shelf: 'materials' | 'glass', name: string, property: string, unit: string): Figure {
  const id = `library.${shelf}.${name}.${property}`;
  if (!figures.has(id)) {
    const { description, value, source, evidence } = LIBRARY[shelf][name]! as LibraryEntry<Record<string, number>>;
    const origin = {
      source: { title: source },
      evidence,
      description: `${description}: ${WORDS[property] ?? property}`,
    };
    figures.set(id, new Figure(id, value[property]!, unit, { kind: 'pack', ...origin }));
  }
  return figures.get(id)!;
}

/** Null for a material that is not of the library, or for which the library has none. */
export function libraryVapourFactor(name: string | undefined): Figure | null {
  const { factors, source, evidence } = LIBRARY.vapourResistance;
  if (name === undefined || !factors[name]) return null;
  const id = `library.materials.${name}.vapourResistanceFactor`;
  const description = [LIBRARY.materials[name]!.description, 'vapour resistance factor'].join(': ');
  const origin = { kind: 'pack', source: { title: source }, evidence, description } as const;
  if (!figures.has(id)) figures.set(id, new Figure(id, factors[name], '-', origin));
  return figures.get(id)!;
}

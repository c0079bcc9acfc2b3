import { extendPath } from '../input/path.js';
import type { Figure } from '../ledger/figure.js';
import type { Language } from './language.js';
import type { Cell, Shown } from './view.js';

type Some = Pick<Figure<number | null>, 'id' | 'value'> | null | undefined;

export function shownOf(figure: Some, decimals: number, factor = 1): Shown | undefined {
  return figure && figure.value !== null ? { id: figure.id, value: figure.value, factor, decimals } : undefined;
}

/** A dash where there is no figure. */
export function fixedCell(some: Some, language: Language, decimals = 0, factor = 1): Cell {
  const figure = shownOf(some, decimals, factor);
  return { text: language.fixed(figure && factor * Number(figure.value), decimals), figure };
}

export function signedCell(some: Some, language: Language, decimals = 0): Cell {
  return { text: language.signed(some?.value, decimals), figure: shownOf(some, decimals) };
}

/** The items of a list, under the ids by which `explain` knows them. */
export function itemsOf({ id, value }: Figure<readonly (number | null)[]>): Some[] {
  return value.map((item, index) => ({ id: extendPath(id, index), value: item }));
}

import { isTree } from '../input/tree.js';
import { nameOf, partsOf } from '../ledger/parts.js';
import type { Language } from '../report/language.js';
import type { Shown } from '../report/view.js';

/** The values on a screen, to compare later ones with. */
export type Values = Record<string, Shown['value']>;

/** Every figure of a view. A block may stand in it twice. */
export function shownIn(view: unknown): Shown[] {
  if (!isTree(view)) return [];
  return 'factor' in view ? [view as unknown as Shown] : [...new Set(Object.values(view).flatMap(shownIn))];
}

/** An id counts zones, and another may have moved into that place. So a zone's figure goes by its name. */
function keyOf({ id }: Shown, building: object): string {
  const named = id.replace(/\bunits\[(\d+)\]/, (_, index) => `units ${Object(building).units[index].name}`);
  const name = nameOf(partsOf(id, building));
  return name ? `${named.replace(/\bzones\[\d+\]/, '')} ${name}` : named;
}

export function valuesIn(view: unknown, building: object): Values {
  return Object.fromEntries(shownIn(view).map((figure) => [keyOf(figure, building), figure.value]));
}

/** Writes beside each figure how it differs from its pinned value. */
export function markChanges(view: unknown, building: object, pinned: Values, language: Language): void {
  for (const figure of shownIn(view)) {
    const { value, factor, decimals } = figure;
    const before = pinned[keyOf(figure, building)];
    if (before === undefined || before === value) continue;
    if (typeof value === 'string') figure.change = `${before} → ${value}`;
    else {
      const change = language.signed(factor * (value - Number(before)), decimals);
      if (/[1-9]/.test(change)) figure.change = change;
    }
  }
}

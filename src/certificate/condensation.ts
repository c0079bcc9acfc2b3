import { derive, type Figure } from '../ledger/figure.js';
import { once } from '../ledger/once.js';
import { SOURCES } from '../ledger/sources.js';
import type { ResolvedBuilding, Surface } from '../model/resolved.js';
import { condensationOf, type Unassessed } from '../operation/condensation.js';
import { placingOf } from '../operation/placing.js';
import { vapourLayersOf } from '../operation/vapour-layers.js';
import { Missing } from '../rules/language/missing.js';

function assessed<Risk extends object>(risk: Risk | Unassessed): Risk {
  if (!('reason' in risk)) return risk;
  const [path] = risk.missing;
  throw path ? new Missing('valueMissing', path) : new Missing('notCovered', null);
}

/** What a pack's rules can ask about an element's condensation. Nothing is worked out until one does. */
export function condensationQuantities(id: string, surface: Surface, building: ResolvedBuilding) {
  const risks = once(() => {
    if (surface.type !== 'element') throw new Missing('notCovered', null);
    const placing = placingOf(`${id}.condensation`, surface, true, building);
    return condensationOf(
      placing,
      { resistance: surface.resistance, layers: vapourLayersOf(placing, building) },
      building,
    );
  });
  const water = (key: 'greatest' | 'remaining', formula: string): Figure => {
    const { condensate } = assessed(risks().interstitial);
    return derive(
      `${condensate.id}.${key}`,
      condensate.unit,
      formula,
      SOURCES.iso13788,
      (read) => read(condensate)[key],
    );
  };
  return {
    surfaceFactor: () => assessed(risks().surface).factor,
    leastSurfaceFactor: () => assessed(risks().surface).leastFactor,
    greatestCondensate: () => water('greatest', 'the most at the end of a month'),
    remainingCondensate: () => water('remaining', 'what is left after twelve months'),
  };
}

import { RADIANS } from '../../climate/sun.js';
import { diffuseOptics, reversed, stackOptics } from '../../fabric/pane-optics.js';
import { glassOf, type Pane } from '../../fabric/panes.js';
import { karlssonRoos } from '../../fabric/window.js';
import type { Read } from '../../ledger/figure.js';
import { sealedPanesOf } from '../../model/glazing.js';
import type { Fabric, Window } from '../../model/resolved.js';
import type { PackValues } from '../../rules/pack.js';

/** A share of the light by its angle of incidence. */
export interface AngularCurve {
  /** At even steps from 0 to 90 degrees. */
  byAngle: Float64Array;
  diffuse: number;
}

// The clear double and single glazing of ASHRAE 140: the g-value over that at normal incidence.
const MULTIPLE_PANES = {
  byAngle: Float64Array.of(1, 0.999, 0.996, 0.99, 0.973, 0.934, 0.847, 0.662, 0.347, 0),
  diffuse: 0.873,
};
const SINGLE_PANE = {
  byAngle: Float64Array.of(1, 1, 0.998, 0.994, 0.985, 0.962, 0.909, 0.779, 0.491, 0),
  diffuse: 0.911,
};
const LOWEST_SINGLE_PANE_U_VALUE = 4.5;

export function angularCurve(uValue: number): AngularCurve {
  return uValue > LOWEST_SINGLE_PANE_U_VALUE ? SINGLE_PANE : MULTIPLE_PANES;
}

export function atAngle({ byAngle }: AngularCurve, cosine: number): number {
  const steps = byAngle.length - 1;
  const position = (Math.acos(Math.min(1, cosine)) * 2 * steps) / Math.PI;
  const below = Math.min(steps - 1, Math.floor(position));
  return byAngle[below]! + (position - below) * (byAngle[below + 1]! - byAngle[below]!);
}

/** What becomes of the light on a window. One that is given by its g-value lets all of that pass, and absorbs none. */
export interface Optics {
  transmittance: AngularCurve;
  /** Each pane's share of the light from outdoors, and of scattered light from the room. */
  fromOutside: AngularCurve[];
  fromInside: number[];
}

/** Of a surface of which `glassShare` is glass. */
export function opticsOf(window: Window, glassShare: number, { switches, pack }: Fabric, read: Read): Optics {
  const [panes, { gValue }] = [sealedPanesOf(window.glazing), window.glazing];
  const choice = read(switches.windowOptics);
  if (panes && choice === 'panes') return paneOptics(panes, glassShare, read);
  const curve =
    choice === 'panes'
      ? angularCurve(read(window.declaredUValue))
      : incidenceFactors(window, choice, pack.values, read);
  const normal = glassShare * read(gValue);
  const transmittance = { byAngle: curve.byAngle.map((share) => normal * share), diffuse: normal * curve.diffuse };
  return { transmittance, fromOutside: [], fromInside: [] };
}

/** From normal to grazing incidence. */
const cosines = (steps: number) =>
  Array.from({ length: steps + 1 }, (_, step) => Math.cos((step * 90 * RADIANS) / steps));

function paneOptics(panes: readonly Pane[], glassShare: number, read: Read): Optics {
  const glass = glassOf(panes, read);
  const [angles, diffuse] = [cosines(45).map((cosine) => stackOptics(glass, cosine)), diffuseOptics(glass)];
  const curve = (of: (optics: typeof diffuse) => number) => ({
    byAngle: Float64Array.from(angles, (optics) => glassShare * of(optics)),
    diffuse: glassShare * of(diffuse),
  });
  return {
    transmittance: curve((optics) => optics.transmittance),
    fromOutside: panes.map((_, index) => curve((optics) => optics.absorptances[index]!)),
    fromInside: diffuseOptics(reversed(glass))
      .absorptances.toReversed()
      .map((share) => glassShare * share),
  };
}

/** Those of EN ISO 52016-1, or of its Italian annex. */
function incidenceFactors(
  window: Window,
  choice: 'constant' | 'angular',
  values: PackValues,
  read: Read,
): AngularCurve {
  if (choice === 'constant') {
    const factor = read(values.incidenceFactor);
    return { byAngle: Float64Array.of(factor, factor), diffuse: factor };
  }
  const [paneCount, category] = [read(window.glazing.paneCount), read(values.coatingCategory)];
  return {
    byAngle: Float64Array.from(cosines(900), (cosine) => karlssonRoos(cosine, paneCount, category)),
    diffuse: read(values.diffuseIncidenceFactor),
  };
}

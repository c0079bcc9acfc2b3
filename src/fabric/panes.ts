import { addUp } from '../ledger/arithmetic.js';
import type { Figure, Read } from '../ledger/figure.js';
import type { Gas } from '../rules/keywords.js';
import type { PackValues } from '../rules/pack.js';
import { type GasGap, gapConductance } from './gas-gap.js';
import type { GapVentilation } from './glazing-stack.js';
import { type PaneGlass, stackOptics } from './pane-optics.js';

export interface Pane
  extends Record<'thickness' | 'transmittance' | `${'outer' | 'inner'}${'Reflectance' | 'Emissivity'}`, Figure> {
  /** On its outer side. */
  gap: { thickness: Figure; gas: Figure<Gas>; ventilation: GapVentilation | null } | null;
}

/** K: the mean temperature of the gaps for a declared U-value, and the difference across all of them. */
const DECLARED = { mean: 283.15, difference: 15 };
/** m, of a gap in a window whose height is not known. */
export const USUAL_HEIGHT = 1;
/** Bare glass is near 0.84, and a coating far below it. */
const HIGHEST_COATED_EMISSIVITY = 0.8;

export function glassOf(panes: readonly Pane[], read: Read): PaneGlass[] {
  return panes.map((pane) => {
    const [outerReflectance, innerReflectance] = [read(pane.outerReflectance), read(pane.innerReflectance)];
    const emissivity = Math.min(pane.outerEmissivity.value, pane.innerEmissivity.value);
    const isCoated = outerReflectance !== innerReflectance || emissivity < HIGHEST_COATED_EMISSIVITY;
    return { transmittance: read(pane.transmittance), outerReflectance, innerReflectance, isCoated };
  });
}

export function gapsOf(panes: readonly Pane[], height: number, read: Read): GasGap[] {
  return panes.slice(1).map(({ gap, outerEmissivity }, before) => ({
    gas: read(gap!.gas),
    thickness: read(gap!.thickness),
    height,
    emissivity: 1 / (1 / read(panes[before]!.innerEmissivity) + 1 / read(outerEmissivity) - 1),
  }));
}

/** m2 K/W from the outer face to the middle of each pane, and to the inner face. */
function declaredResistances(panes: readonly Pane[], values: PackValues, read: Read) {
  const half = DECLARED.difference / (panes.length - 1) / 2;
  const gaps = gapsOf(panes, USUAL_HEIGHT, read);
  let whole = 0;
  const toMiddle = panes.map(({ thickness }, index) => {
    const own = read(thickness) / read(values.glassConductivity);
    whole += own + (index && 1 / gapConductance(gaps[index - 1]!, DECLARED.mean - half, DECLARED.mean + half));
    return whole - own / 2;
  });
  return { toMiddle, whole };
}

/** At the centre of the glass. */
export function paneUValue(panes: readonly Pane[], values: PackValues, read: Read): number {
  return 1 / (declaredResistances(panes, values, read).whole + read(values.windowFilmResistance));
}

/** Of the heat that a pane absorbs, the share of the resistance that lies outside it comes in. */
export function paneGValue(panes: readonly Pane[], values: PackValues, read: Read): number {
  const { transmittance, absorptances } = stackOptics(glassOf(panes, read), 1);
  const { toMiddle } = declaredResistances(panes, values, read);
  const outside = absorptances.map(
    (share, index) => share * (read(values.surfaceResistances).outside + toMiddle[index]!),
  );
  return transmittance + paneUValue(panes, values, read) * addUp(outside);
}

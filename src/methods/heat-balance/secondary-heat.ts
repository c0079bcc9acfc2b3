import type { BlindGains } from '../../fabric/glazing-states.js';
import { addUp } from '../../ledger/arithmetic.js';
import type { Read } from '../../ledger/figure.js';
import type { Fabric, Window } from '../../model/resolved.js';
import type { Optics } from './optics.js';

/** How the sun's heat comes in past a glazing's blind or ventilated gap, which are rated beforehand. */
export interface SecondaryHeat {
  /** Shares of the gain with the blind open. They are 0 where the panes are sealed. */
  open: Pick<BlindGains, 'convected' | 'radiated'>;
  closed: BlindGains<number[]> | null;
  /** The share of what the panes absorb that their g-value counts. */
  inward: number;
  /** False where all the sun indoors is shared out as in the hourly method. */
  isSplit: boolean;
}

/** `optics` are those of a surface of which `glassShare` is glass. */
export function secondaryHeatOf(
  { blind, glazing: { blind: own, ventilated, gValue } }: Window,
  glassShare: number,
  { transmittance, fromOutside }: Optics,
  { switches }: Fabric,
  read: Read,
): SecondaryHeat | null {
  // A blind that is all holes leaves the panes to be followed one by one.
  const gains = own?.layer.openness?.value === 1 ? null : blind?.gains;
  if (!gains && !ventilated) return null;
  const isSplit = read(switches.sunIndoors) !== 'area';
  const open =
    ventilated && isSplit
      ? { convected: read(ventilated.convectiveShare), radiated: read(ventilated.radiativeShare) }
      : { convected: 0, radiated: 0 };
  const absorbed = addUp(fromOutside.map(({ byAngle }) => byAngle[0]!));
  return {
    open,
    closed: gains
      ? {
          total: read(gains.total),
          convected: read(gains.convected),
          radiated: read(gains.radiated),
          clear: read(gains.clear),
        }
      : null,
    inward: absorbed > 1e-9 ? (glassShare * read(gValue) - transmittance.byAngle[0]!) / absorbed : 0,
    isSplit,
  };
}

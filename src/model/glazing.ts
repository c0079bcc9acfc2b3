import type { Finish } from '../fabric/construction.js';
import type { BlindLayer } from '../fabric/glazing-stack.js';
import type { BareGlass, BlindGains, GlazingState } from '../fabric/glazing-states.js';
import type { Pane } from '../fabric/panes.js';
import type { Figure } from '../ledger/figure.js';

export interface GlazingBlind {
  layer: BlindLayer;
  shaded: GlazingState;
  factor: Figure;
  gains: BlindGains<Figure<number[]>>;
}

/** Its values are those with the blind open, and with the air that moves through its gaps. */
export interface Glazing {
  name: string;
  bare: BareGlass;
  /** Null where no air moves between the panes. */
  ventilated: GlazingState | null;
  blind: GlazingBlind | null;
  gValue: Figure;
  paneCount: Figure;
  airPermeability: Figure | null;
  /** Outside first. Null where they are not given. */
  panes: Pane[] | null;
  finishes: Record<'inner' | 'outer', Finish>;
  /** For the whole window, or the parts from which each window's values follow. */
  given:
    | { uValue: Figure; frameFraction: Figure }
    | { glassUValue: Figure; frameUValue: Figure; frameWidth: Figure; spacerPsi: Figure };
}

/** The panes that the heat balance can follow one by one. */
export function sealedPanesOf({ panes, ventilated }: Glazing): Pane[] | null {
  return ventilated ? null : panes;
}

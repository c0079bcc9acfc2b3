import { STEFAN_BOLTZMANN } from '../ledger/constants.js';
import type { Gas } from '../rules/keywords.js';
import { gapConductance } from './gas-gap.js';
import {
  airSpace,
  blindConvection,
  type Side,
  type Slats,
  slatOpenness,
  type Vent,
  ventilatedGap,
} from './glazing-air.js';
import { type Sheet, slatSheet } from './glazing-light.js';
import type { PaneOptics } from './pane-optics.js';
import { USUAL_HEIGHT } from './panes.js';

export interface GasSpace {
  gas: Gas;
  thickness: number;
  vent: Vent | null;
}

export interface StackPane extends PaneOptics {
  /** m2 K/W */
  resistance: number;
  outerEmissivity: number;
  innerEmissivity: number;
  /** On its outer side. Between equivalent panes it is a plain resistance. */
  gap: GasSpace | number | null;
}

/** The optics are those of the whole fabric, or of one slat. */
export interface StackBlind extends Sheet {
  /** The index of the pane on its inner side, or the number of panes where it hangs in the room. */
  place: number;
  /** m to its middle: from the nearest pane or, between two, from the outer one. */
  distance: number;
  emissivity: number;
  openness: number;
  slats: Slats | null;
  /** Of the space behind a blind that is not between panes. Null where the blind hangs free. */
  vent: Vent | null;
}

/** A glazing in plain numbers, outside first. */
export interface Stack {
  panes: StackPane[];
  blind: StackBlind | null;
}

/** A pane's faces are 2 * index and the next, and the blind comes after them all. */
export type Node = number | Side;

/** A way for heat. What a gap's air takes up is counted where that air ends, which is its `sink`. */
export interface Link {
  from: number;
  to: Node;
  conductance: number;
  isRadiant?: boolean;
  sink?: Side;
}

/** A face, or the surroundings, which are black. */
interface Bound {
  node: Node;
  emissivity: number;
}

/** Gives the links at any temperatures, K. `films` are the convective coefficients of a lone face on each side. */
export function linksOf({ panes, blind }: Stack) {
  const screen = 2 * panes.length;
  const longWave = blind && longWaveOf(blind);
  return (temperature: (node: Node) => number, films: Record<Side, number>): Link[] => {
    const links: Link[] = [];
    const join = (one: Node, other: Node, conductance: number, more?: Partial<Link>) => {
      const [from, to] = typeof one === 'number' ? [one, other] : [other as number, one];
      links.push({ from, to, conductance, ...more });
    };
    const radiate = (one: Node, other: Node, factor: number) => {
      const [T1, T2] = [temperature(one), temperature(other)];
      join(one, other, factor * STEFAN_BOLTZMANN * (T1 * T1 + T2 * T2) * (T1 + T2), { isRadiant: true });
    };
    const convect = (one: Node, other: Node, { gas, thickness, vent }: GasSpace, weight: number) => {
      if (weight === 0) return;
      const [T1, T2] = [temperature(one), temperature(other)];
      const closed = gapConductance({ gas, thickness, height: USUAL_HEIGHT, emissivity: 0 }, T1, T2);
      const air = vent && ventilatedGap(vent, thickness, closed, (T1 + T2) / 2, temperature(vent.from));
      join(one, other, weight * (air?.across ?? closed));
      if (air) for (const face of [one, other]) join(face, vent.from, weight * air.toInlet, { sink: vent.to });
    };

    /** The air passes the holes of a fabric as if there were no blind. */
    const convectBetween = (outer: Node, inner: Node, gap: GasSpace, { distance, slats, openness }: StackBlind) => {
      const part = (width: number): GasSpace => {
        const [share, { vent }] = [width / gap.thickness, gap];
        const own = vent && { ...vent, flow: vent.flow && share * vent.flow, openings: share * vent.openings };
        return { gas: gap.gas, thickness: airSpace(width, slats), vent: own };
      };
      convect(outer, screen, part(distance), 1 - openness);
      convect(screen, inner, part(gap.thickness - distance), 1 - openness);
      convect(outer, inner, gap, openness);
    };
    /** Behind an outer blind the air is as still as in a room, but for what blows through it. */
    const convectBeside = (glass: Node, side: Side, { distance, slats, openness, vent }: StackBlind) => {
      const open = slats && side === 'outdoors' ? slatOpenness(slats) : openness;
      if (vent) {
        convect(glass, screen, { gas: 'air', thickness: airSpace(distance, slats), vent }, 1 - open);
        join(screen, side, (1 - openness) * films[side]);
      } else {
        const { glassToBlind, glassToAir, blindToAir } = blindConvection(distance, slats, films.indoors);
        join(glass, screen, (1 - open) * glassToBlind);
        join(glass, side, (1 - open) * glassToAir);
        join(screen, side, (1 - openness) * (blindToAir + films[side] - films.indoors));
      }
      join(glass, side, open * films[side]);
    };

    for (let place = 0; place <= panes.length; place++) {
      const [before, pane] = [panes[place - 1], panes[place]];
      const outer: Bound = { node: before ? 2 * place - 1 : 'outdoors', emissivity: before?.innerEmissivity ?? 1 };
      const inner: Bound = { node: pane ? 2 * place : 'indoors', emissivity: pane?.outerEmissivity ?? 1 };
      const gap = pane?.gap ?? null;
      if (pane) join(2 * place, 2 * place + 1, 1 / pane.resistance);
      if (typeof gap === 'number') {
        join(outer.node, inner.node, 1 / gap);
        continue;
      }
      const [glass, side] = before ? ([outer.node, 'indoors'] as const) : ([inner.node, 'outdoors'] as const);
      const here = blind?.place === place ? blind : null;
      const factors = exchangeFactors(outer.emissivity, inner.emissivity, here ? longWave! : NOTHING);
      radiate(outer.node, inner.node, factors.through);
      if (here) {
        radiate(outer.node, screen, factors.outer);
        radiate(inner.node, screen, factors.inner);
        if (gap) convectBetween(outer.node, inner.node, gap, here);
        else convectBeside(glass, side, here);
      } else if (gap) convect(outer.node, inner.node, gap, 1);
      else join(glass, side, films[side]);
    }
    return links;
  };
}

const NOTHING: Sheet = { transmittance: 1, reflectance: 0 };

/** The material is opaque to long waves. */
function longWaveOf({ slats, emissivity, openness }: StackBlind): Sheet {
  if (slats) return slatSheet(slats, { transmittance: 0, reflectance: 1 - emissivity }, null);
  return { transmittance: openness, reflectance: (1 - openness) * (1 - emissivity) };
}

/** Of two grey faces with each other and with a sheet between them, all reflections counted. */
function exchangeFactors(outer: number, inner: number, { transmittance, reflectance }: Sheet) {
  const [R1, R2, emissivity] = [1 - outer, 1 - inner, 1 - transmittance - reflectance];
  const echoes = (1 - R1 * reflectance) * (1 - R2 * reflectance) - R1 * R2 * transmittance ** 2;
  return {
    through: (outer * inner * transmittance) / echoes,
    outer: (outer * emissivity * (1 + R2 * (transmittance - reflectance))) / echoes,
    inner: (inner * emissivity * (1 + R1 * (transmittance - reflectance))) / echoes,
  };
}

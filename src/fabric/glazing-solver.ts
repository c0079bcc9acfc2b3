import { ZERO_CELSIUS } from '../ledger/constants.js';
import type { Side } from './glazing-air.js';
import { lightThrough, slatSheet } from './glazing-light.js';
import { type Link, linksOf, type Node, type Stack, type StackBlind } from './glazing-links.js';
import { solveSmall } from './small-system.js';

/** Steady surroundings, whose faces are as warm as their air. */
export interface Conditions {
  /** C */
  temperatures: Record<Side, number>;
  /** W/(m2 K) of convection at a lone face. */
  films: Record<Side, number>;
  /** W/m2 */
  irradiance: number;
  /** For slats: the sun's height in degrees, seen along them, or null for light from all directions. */
  profile: number | null;
}

/** W/m2. With `reflected` and `toOutdoors`, the three flows into the room add up to the irradiance. */
export interface Solution {
  transmitted: number;
  convected: number;
  radiated: number;
  reflected: number;
  toOutdoors: number;
  /** C at the middle of each layer, outside first. */
  temperatures: number[];
}

/** K */
const TOLERANCE = 1e-6;
/** The gaps' correlation has small steps, on which the passes may rock. Heat is conserved in each pass all the same. */
const MOST_PASSES = 100;
const RELAXATION = 0.8;

/** Gives the heat flows and temperatures of an upright glazing at its centre, under any conditions. */
export function solverOf(stack: Stack): (conditions: Conditions) => Solution {
  const { panes } = stack;
  // A blind that is all holes has no temperature.
  const blind = stack.blind?.openness === 1 ? null : stack.blind;
  const sheet = (own: StackBlind, profile: number | null) => (own.slats ? slatSheet(own.slats, own, profile) : own);
  const scattered = blind && sheet(blind, null);
  const linksAt = linksOf({ panes, blind });
  return ({ temperatures: air, films, irradiance, profile }) => {
    const light = lightThrough(
      panes,
      blind && { place: blind.place, direct: sheet(blind, profile), scattered: scattered! },
    );
    const absorbed = light.absorptances.map((share) => share * irradiance);
    const inBlind = blind ? absorbed.splice(blind.place, 1) : [];
    const sources = [...absorbed.flatMap((heat) => [heat / 2, heat / 2]), ...inBlind];

    let guess = sources.map(() => (air.outdoors + air.indoors) / 2);
    let [links, solved]: [Link[], number[]] = [[], guess];
    const among = (nodes: number[], node: Node) => (typeof node === 'number' ? nodes[node]! : air[node]);
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      links = linksAt((node) => among(guess, node) + ZERO_CELSIUS, films);
      solved = solveSmall(equationsOf(links, sources, air));
      if (solved.every((value, node) => Math.abs(value - guess[node]!) < TOLERANCE)) break;
      guess = guess.map((value, node) => value + RELAXATION * (solved[node]! - value));
    }

    const flows = { convected: 0, radiated: 0, toOutdoors: 0 };
    for (const { from, to, conductance, isRadiant, sink } of links) {
      if (typeof to === 'number') continue;
      const flow = (sink ?? to) === 'outdoors' ? 'toOutdoors' : isRadiant ? 'radiated' : 'convected';
      flows[flow] += conductance * (solved[from]! - air[to]);
    }
    const temperatures = panes.map((_, index) => (solved[2 * index]! + solved[2 * index + 1]!) / 2);
    if (stack.blind)
      temperatures.splice(stack.blind.place, 0, blind ? solved.at(-1)! : (air.outdoors + air.indoors) / 2);
    return {
      ...flows,
      transmitted: light.transmittance * irradiance,
      reflected: light.reflectance * irradiance,
      temperatures,
    };
  };
}

export const solveStack = (stack: Stack, conditions: Conditions) => solverOf(stack)(conditions);

/** W/m2 that the room gains. */
export const gainOf = ({ transmitted, convected, radiated }: Solution) => transmitted + convected + radiated;

function equationsOf(links: readonly Link[], sources: readonly number[], air: Record<Side, number>): number[][] {
  const rows = sources.map((source) => [...sources.map(() => 0), source]);
  for (const { from, to, conductance } of links) {
    rows[from]![from]! += conductance;
    if (typeof to !== 'number') {
      rows[from]![sources.length]! += conductance * air[to];
      continue;
    }
    rows[to]![to]! += conductance;
    rows[from]![to]! -= conductance;
    rows[to]![from]! -= conductance;
  }
  return rows;
}

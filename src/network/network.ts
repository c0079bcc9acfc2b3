import { clamp } from '../ledger/arithmetic.js';

/** A place with one temperature. Its heat capacity, J/K, may be 0. */
export interface Node {
  name: string;
  heatCapacity: number;
}

/** A node, or a temperature that is given. */
export type End = { node: number } | { input: number };

export interface Link {
  name: string;
  from: End;
  to: End;
  /** W/K */
  conductance: number;
  /** As with a flow of air: only `to` feels the other end. */
  oneWay?: boolean;
  /** J/K, spread evenly along the link, which makes it a slab. */
  heatCapacity?: number;
}

/** Nodes by their place, each with a factor. */
export type Weights = readonly (readonly [node: number, factor: number])[];

/** As an input, the W that each unit of it gives to nodes, beside what links draw from it. As an output, their sum. */
export interface Signal {
  name: string;
  unit: string;
  weights: Weights;
}

/** A linear thermal network, in seconds, watts and kelvins. */
export interface Network {
  nodes: readonly Node[];
  links: readonly Link[];
  inputs: readonly Signal[];
  outputs: readonly Signal[];
}

/** The time in which heat crosses one cell of a slab, s, and the fewest and most cells. */
const CELLS = { diffusionTime: 100, fewest: 4, most: 40 };

/** The same network with each slab cut into cells, whose nodes follow the others. */
export function lumped(network: Network): Network {
  const nodes = [...network.nodes];
  const links = network.links.flatMap((link): Link[] => {
    const { name, conductance, heatCapacity } = link;
    if (!heatCapacity) return [link];
    const wanted = Math.ceil(Math.sqrt(heatCapacity / conductance / CELLS.diffusionTime));
    const count = clamp(wanted, CELLS.fewest, CELLS.most);
    const cells = Array.from({ length: count }, (_, cell) => ({
      node: nodes.push({ name: `${name}/${cell + 1}`, heatCapacity: heatCapacity / count }) - 1,
    }));
    return [link.from, ...cells].map((from, cell) => ({
      name: `${name}/${cell}-${cell + 1}`,
      from,
      to: cells[cell] ?? link.to,
      conductance: conductance * count * (cell === 0 || cell === count ? 2 : 1),
    }));
  });
  return { ...network, nodes, links };
}

/** Heat into one node, or its temperature. */
export function signalAt(node: number, name: string, unit: string): Signal {
  return { name, unit, weights: [[node, 1]] };
}

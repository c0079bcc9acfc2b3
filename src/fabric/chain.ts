import { clamp } from '../ledger/arithmetic.js';

/** A construction as a row of nodes, outside first, per square metre. */
export interface Chain {
  /** Of each node, J/(m2 K). */
  capacities: readonly number[];
  /** From each node to the next, W/(m2 K). */
  conductances: readonly number[];
  /** Of each node, where the chain is too slow to start as warm as the room. */
  initialTemperatures?: readonly number[];
}

/** Of one slab. At the usual fineness, 3 m of concrete stays below it. */
const MOST_CELLS = 150;

/** A uniform sheet, per square metre. */
export interface Slab {
  resistance: number;
  heatCapacity: number;
}

/** The shares of an element's resistance between its five nodes: EN ISO 52016-1, 6.5.7. */
const FIVE_NODE_RESISTANCE_SHARES = [1 / 6, 1 / 3, 1 / 3, 1 / 6];

export function fiveNodeChain(resistance: number, heatCapacity: number, capacityShares: readonly number[]): Chain {
  return {
    capacities: capacityShares.map((share) => share * heatCapacity),
    conductances: FIVE_NODE_RESISTANCE_SHARES.map((share) => 1 / (share * resistance)),
  };
}

/** The first two nodes stand for a layer of soil, and the other three for the floor: EN ISO 52016-1, 6.5.8.2. */
export function groundChain(floor: Slab, capacityShares: readonly number[], soil: Slab): Chain {
  // The standard's three shares are the five of the class, with the second and fourth split between their neighbours.
  const [outer, second, middle, fourth, inner] = capacityShares as [number, number, number, number, number];
  const shares = [outer + second / 2, second / 2 + middle + fourth / 2, fourth / 2 + inner];
  const [Rf, Rgr] = [floor.resistance, soil.resistance];
  return {
    capacities: [0, soil.heatCapacity, ...shares.map((share) => share * floor.heatCapacity)],
    conductances: [2 / Rgr, 1 / (Rf / 4 + Rgr / 2), 2 / Rf, 4 / Rf],
  };
}

/** The Italian annex's count of nodes in a slab, whose Fourier number is the step over its diffusion time. */
export function fourierNodeCount({ resistance, heatCapacity }: Slab, stepSeconds: number, reference: number): number {
  return Math.max(1, Math.floor(Math.sqrt((reference * resistance * heatCapacity) / stepSeconds) + 0.999999));
}

/** The Italian annex: a node in the middle of each slice of each slab, and one without mass on each face. */
export function fourierChain(slabs: readonly Slab[], stepSeconds: number, reference: number): Chain {
  const slices = slabs.flatMap((slab) => {
    const count = Math.min(MOST_CELLS, fourierNodeCount(slab, stepSeconds, reference));
    return Array<Slab>(count).fill({ resistance: slab.resistance / count, heatCapacity: slab.heatCapacity / count });
  });
  const resistances = [0, ...slices.map((slice) => slice.resistance), 0];
  return {
    capacities: [0, ...slices.map((slice) => slice.heatCapacity), 0],
    conductances: resistances.slice(1).map((resistance, index) => 2 / (resistance + resistances[index]!)),
  };
}

/** Two faces that store no heat, as a window or a door has. */
export function windowChain(resistance: number): Chain {
  return { capacities: [0, 0], conductances: [1 / resistance] };
}

/**
 * Cuts each slab into equal cells that heat crosses within `cellDiffusionTime`, with a node on every cell boundary.
 * A slab's own diffusion time, thickness squared over diffusivity, is its resistance times its heat capacity.
 */
export function meshedChain(slabs: readonly Slab[], cellDiffusionTime: number): Chain {
  const capacities = [0];
  const conductances: number[] = [];
  for (const { resistance, heatCapacity } of slabs) {
    const wanted = Math.ceil(Math.sqrt((resistance * heatCapacity) / cellDiffusionTime));
    const cells = clamp(wanted, 1, MOST_CELLS);
    for (let cell = 0; cell < cells; cell++) {
      const half = heatCapacity / cells / 2;
      capacities.push(capacities.pop()! + half, half);
      conductances.push(cells / resistance);
    }
  }
  return { capacities, conductances };
}

/** The nodes' temperatures in steady state, with the inner face at `inner` and `outer` beyond the outer coefficient. */
export function steadyProfile(
  { conductances }: Chain,
  outerCoefficient: number,
  outer: number,
  inner: number,
): number[] {
  const fromInside = [0];
  for (const conductance of conductances.toReversed()) fromInside.unshift(fromInside[0]! + 1 / conductance);
  return fromInside.map(
    (resistance) => inner + ((outer - inner) * resistance) / (fromInside[0]! + 1 / outerCoefficient),
  );
}

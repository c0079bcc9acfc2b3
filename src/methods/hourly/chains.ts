import type { Chain } from '../../fabric/chain.js';
import { SECONDS_IN_HOUR } from '../../time/calendar.js';

/**
 * Chains of nodes, end to end in flat arrays: formulas 39 to 41 of EN ISO 52016-1. Each face takes
 * `source - coefficient * T`. Elimination from the outside leaves the inner face as `free + response * its source`.
 */
export class Chains {
  private readonly firstNode: Int32Array;
  private readonly temperature: Float64Array;
  /** Per node: capacity over the time step, conductance to the node before, pivot, and share of the next node. */
  private readonly storage: Float64Array;
  private readonly lower: Float64Array;
  private readonly pivot: Float64Array;
  private readonly upper: Float64Array;
  /** The product of the shares before a node: how much it weighs in the outer face, and the outer source in it. */
  private readonly reach: Float64Array;

  constructor(
    private readonly chains: readonly Chain[],
    initialTemperature: number,
  ) {
    this.firstNode = new Int32Array(chains.length + 1);
    for (const [index, { capacities }] of chains.entries())
      this.firstNode[index + 1] = this.firstNode[index]! + capacities.length;
    this.storage = new Float64Array(chains.flatMap((chain) => chain.capacities)).map(
      (capacity) => capacity / SECONDS_IN_HOUR,
    );
    this.temperature = new Float64Array(this.storage.length).fill(initialTemperature);
    for (const [index, chain] of chains.entries())
      this.temperature.set(chain.initialTemperatures ?? [], this.firstNode[index]);
    this.lower = new Float64Array(this.storage.length);
    this.pivot = new Float64Array(this.storage.length);
    this.upper = new Float64Array(this.storage.length);
    this.reach = new Float64Array(this.storage.length);
  }

  /** Works out a chain's pivots, and gives the rise of each face for one W/m2 on itself and on the other. */
  setCoefficients(index: number, outer: number, inner: number): { inner: number; outer: number; across: number } {
    const { conductances } = this.chains[index]!;
    let [pivot, reach, outerResponse] = [0, 1, 0];
    for (let position = 0, node = this.firstNode[index]!; position <= conductances.length; position++, node++) {
      const before = position > 0 ? conductances[position - 1]! : outer;
      const after = position < conductances.length ? conductances[position]! : inner;
      reach *= position > 0 ? before * pivot : 1;
      pivot = 1 / (this.storage[node]! + before + after - before * before * pivot);
      outerResponse += reach * reach * pivot;
      this.lower[node] = before;
      this.pivot[node] = pivot;
      this.upper[node] = after * pivot;
      this.reach[node] = reach;
    }
    return { inner: pivot, outer: outerResponse, across: reach * pivot };
  }

  /** Wh/m2, counted from 0 C. */
  storedHeat(index: number): number {
    let heat = 0;
    for (let node = this.firstNode[index]!; node < this.firstNode[index + 1]!; node++) {
      heat += this.storage[node]! * this.temperature[node]!;
    }
    return heat;
  }

  /** Starts an hour for every chain, and writes the free temperature of each inner face. */
  eliminate(outerSources: Float64Array, innerFree: Float64Array): void {
    const { firstNode, temperature, storage, lower, pivot } = this;
    for (let index = 0; index < innerFree.length; index++) {
      let node = firstNode[index]!;
      let y = (storage[node]! * temperature[node]! + outerSources[index]!) * pivot[node]!;
      temperature[node++] = y;
      for (const end = firstNode[index + 1]!; node < end; node++) {
        y = (storage[node]! * temperature[node]! + lower[node]! * y) * pivot[node]!;
        temperature[node] = y;
      }
      innerFree[index] = y;
    }
  }

  /** After `eliminate`: writes what each outer face would come to with no further source on either face. */
  findOuterFree(outerFree: Float64Array): void {
    const { firstNode, temperature, reach } = this;
    for (let index = 0, node = 0; index < outerFree.length; index++) {
      let free = 0;
      for (const end = firstNode[index + 1]!; node < end; node++) free += reach[node]! * temperature[node]!;
      outerFree[index] = free;
    }
  }

  /** After `eliminate`: adds sources on the outer faces that were not known then. */
  addOuterSources(sources: Float64Array): void {
    const { firstNode, temperature, reach, pivot } = this;
    for (let index = 0, node = 0; index < sources.length; index++) {
      const source = sources[index]!;
      for (const end = firstNode[index + 1]!; node < end; node++)
        temperature[node]! += source * reach[node]! * pivot[node]!;
    }
  }

  /** Ends the hour for every chain, and writes the temperature of each outer face. */
  substitute(innerSources: Float64Array, outerTemperatures: Float64Array): void {
    const { firstNode, temperature, pivot, upper } = this;
    for (let index = 0; index < innerSources.length; index++) {
      let node = firstNode[index + 1]! - 1;
      let solved = temperature[node]! + innerSources[index]! * pivot[node]!;
      temperature[node--] = solved;
      for (const first = firstNode[index]!; node >= first; node--) {
        solved = temperature[node]! + upper[node]! * solved;
        temperature[node] = solved;
      }
      outerTemperatures[index] = solved;
    }
  }

  innerTemperature(index: number): number {
    return this.temperature[this.firstNode[index + 1]! - 1]!;
  }
}

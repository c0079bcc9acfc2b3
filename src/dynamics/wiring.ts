import type { Chain, Slab } from '../fabric/chain.js';
import type { End, Link, Node, Signal } from '../network/network.js';
import { uniqueNames } from './subject.js';

/** A signal whose value can be read off the hourly method after each hour. */
export interface Probe extends Signal {
  weights: [number, number][];
  read: (hour: number) => number;
}

/** A network in the making. */
export class Wiring {
  readonly nodes: Node[] = [];
  readonly links: Link[] = [];
  readonly inputs: Probe[] = [];
  readonly outputs: Probe[] = [];
  /** Inputs that make up for what the matrices hold fixed. */
  readonly corrections: Probe[] = [];
  readonly unique = uniqueNames();
  private readonly known = new Map<unknown, number>();

  node(name: string, heatCapacity = 0): { node: number } {
    return { node: this.nodes.push({ name: this.unique(name), heatCapacity }) - 1 };
  }

  link(name: string, from: End, to: End, conductance: number, more: Pick<Link, 'oneWay' | 'heatCapacity'> = {}): void {
    if (conductance !== 0) this.links.push({ name: this.unique(name), from, to, conductance, ...more });
  }

  /** One for each key, however often it is asked for. */
  input(name: string, unit: string, read: Probe['read'], key: unknown = name): { input: number } {
    if (!this.known.has(key)) this.known.set(key, this.inputs.push({ name, unit, weights: [], read }) - 1);
    return { input: this.known.get(key)! };
  }

  heat({ input }: { input: number }, weights: readonly [number, number][], factor = 1): void {
    for (const [node, weight] of weights) this.inputs[input]!.weights.push([node, weight * factor]);
  }

  /** Gives the outer and the inner face. */
  chain(name: string, area: number, { capacities, conductances }: Chain) {
    const nodes = capacities.map((capacity, place) => this.node(`${name}/${place + 1}`, area * capacity));
    for (const [place, conductance] of conductances.entries())
      this.link(`${name}/${place + 1}-${place + 2}`, nodes[place]!, nodes[place + 1]!, area * conductance);
    return { outer: nodes[0]!, inner: nodes.at(-1)! };
  }

  /** The same for layers that are kept whole. */
  slabs(name: string, area: number, slabs: readonly Slab[]) {
    const outer = this.node(name);
    const inner = slabs.reduce((before, { resistance, heatCapacity }) => {
      const next = this.node(name);
      this.link(name, before, next, area / resistance, { heatCapacity: area * heatCapacity });
      return next;
    }, outer);
    return { outer, inner };
  }
}

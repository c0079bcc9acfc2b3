import { Complex } from 'complex.js';
import type { End, Link, Network, Weights } from './network.js';

/**
 * Each node's heat balance at one angular frequency, as a row: what it draws from each node, what it leaks, what it
 * takes from each input, and how far it follows nodes that nothing holds. The diagonal is never stored but summed when
 * it is needed. So removing a node subtracts nothing, and conductances of very different sizes lose no digits.
 */
export class Balances {
  /** Removed nodes that had nothing left to hold their temperature: one for each part that floats. */
  readonly loose: number[] = [];
  private readonly real: Float64Array[];
  private readonly imaginary: Float64Array[];
  private readonly leak: number;
  private readonly drift: number;

  constructor({ nodes, links, inputs }: Network, frequency: number) {
    this.leak = nodes.length;
    this.drift = this.inputColumn(inputs.length);
    this.real = nodes.map(() => new Float64Array(this.drift + 1));
    this.imaginary = nodes.map(() => new Float64Array(this.drift + 1));
    for (const [node, { heatCapacity }] of nodes.entries()) this.imaginary[node]![this.leak] = frequency * heatCapacity;
    for (const link of links) {
      const { across, beside } = admittancesOf(link, frequency);
      this.connect(link.to, link.from, across, beside);
      if (!link.oneWay) this.connect(link.from, link.to, across, beside);
    }
    for (const [input, { weights }] of inputs.entries()) {
      for (const [node, factor] of weights) this.real[node]![this.inputColumn(input)]! += factor;
    }
  }

  inputColumn(input: number): number {
    return this.leak + 1 + input;
  }

  /** Removes nodes exactly. Their rows then give their temperatures from the other nodes and the inputs. */
  remove(nodes: readonly number[]): this {
    const { real, imaginary } = this;
    const degrees = new Map(nodes.map((node) => [node, this.columnsOf(node).length]));
    const order = nodes.toSorted((first, second) => degrees.get(first)! - degrees.get(second)!);
    const left = new Set(real.keys());
    for (const node of order) {
      left.delete(node);
      this.normalise(node);
      const columns = this.columnsOf(node);
      for (const row of left) {
        this.substitute(row, node, columns);
        real[row]![row] = imaginary[row]![row] = 0;
      }
    }
    for (let place = order.length - 1; place > 0; place--) {
      const columns = this.columnsOf(order[place]!);
      for (let before = 0; before < place; before++) this.substitute(order[before]!, order[place]!, columns);
    }
    return this;
  }

  at(node: number, column: number): Complex {
    return new Complex(this.real[node]![column]!, this.imaginary[node]![column]!);
  }

  /** All that a node gives away for each kelvin of its own. */
  diagonal(node: number): Complex {
    const total = (row: Float64Array) => row.subarray(0, this.leak + 1).reduce((sum, value) => sum + value, 0);
    return new Complex(total(this.real[node]!), total(this.imaginary[node]!));
  }

  /** Once all nodes are removed: an output for each unit of an input. */
  response(output: Weights, input: number): Complex {
    const column = this.inputColumn(input);
    return output.reduce((sum, [node, factor]) => sum.add(this.at(node, column).mul(factor)), Complex.ZERO);
  }

  /** Whether an output follows a loose node, and so has no steady value. */
  floats(output: Weights): boolean {
    return output.some(([node]) => this.real[node]![this.drift] !== 0);
  }

  private connect(end: End, other: End, across: Complex, beside: Complex): void {
    if (!('node' in end)) return;
    const add = (column: number, { re, im }: Complex) => {
      this.real[end.node]![column]! += re;
      this.imaginary[end.node]![column]! += im;
    };
    add(this.leak, 'node' in other ? beside : beside.add(across));
    add('node' in other ? other.node : this.inputColumn(other.input), across);
  }

  private normalise(node: number): void {
    const [real, imaginary, diagonal] = [this.real[node]!, this.imaginary[node]!, this.diagonal(node)];
    if (diagonal.isZero()) {
      this.loose.push(node);
      real.fill(0);
      real[this.leak] = real[this.drift] = 1;
      return;
    }
    const { re, im } = Complex.ONE.div(diagonal);
    for (const column of this.columnsOf(node)) {
      const [x, y] = [real[column]!, imaginary[column]!];
      real[column] = x * re - y * im;
      imaginary[column] = x * im + y * re;
    }
  }

  private columnsOf(node: number): number[] {
    const [real, imaginary, columns] = [this.real[node]!, this.imaginary[node]!, [] as number[]];
    for (let column = 0; column < real.length; column++) {
      if (real[column] !== 0 || imaginary[column] !== 0) columns.push(column);
    }
    return columns;
  }

  private substitute(row: number, node: number, columns: readonly number[]): void {
    const real = this.real[row]!;
    const imaginary = this.imaginary[row]!;
    const re = real[node]!;
    const im = imaginary[node]!;
    if (re === 0 && im === 0) return;
    const [x, y] = [this.real[node]!, this.imaginary[node]!];
    for (const column of columns) {
      real[column]! += re * x[column]! - im * y[column]!;
      imaginary[column]! += re * y[column]! + im * x[column]!;
    }
    real[node] = imaginary[node] = 0;
  }
}

/** A slab is exactly one admittance between its faces and one beside each, with x = sqrt(i * omega * R * C). */
function admittancesOf({ conductance, heatCapacity = 0 }: Link, frequency: number) {
  if (frequency * heatCapacity === 0) return { across: new Complex(conductance, 0), beside: Complex.ZERO };
  const x = new Complex(0, (frequency * heatCapacity) / conductance).sqrt();
  // In terms of exp(-x) - 1, which neither overflows in a thick slab nor cancels in a thin one.
  const lost = x.neg().expm1();
  const scale = x.mul(conductance).div(lost.add(2));
  return { across: scale.mul(x.neg().exp()).mul(-2).div(lost), beside: scale.mul(lost).neg() };
}

/** The whole network solved for a period in seconds. An endless one gives the steady state. */
export function solvedAt(network: Network, period: number): Balances {
  return new Balances(network, (2 * Math.PI) / period).remove([...network.nodes.keys()]);
}

import { Matrix } from 'ml-matrix';
import { Balances } from './balances.js';
import { lumped, type Network, type Node } from './network.js';

/** dx/dt = A x + B u and y = C x + D u. The states are the temperatures of the nodes that store heat. */
export interface StateSpace {
  states: Node[];
  A: Matrix;
  B: Matrix;
  C: Matrix;
  D: Matrix;
  /** Whether heat passes every link alike in both directions. */
  isReciprocal: boolean;
}

function tabulate(rows: number, columns: number, entry: (row: number, column: number) => number): Matrix {
  const matrix = new Matrix(rows, columns);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) matrix.set(row, column, entry(row, column));
  }
  return matrix;
}

function withoutMassless(network: Network): Balances {
  const massless = network.nodes.flatMap(({ heatCapacity }, node) => (heatCapacity > 0 ? [] : node));
  return new Balances(network, 0).remove(massless);
}

/** One node of each part that stores no heat and draws on nothing, so that its temperature is undefined. */
export function undefinedNodes(network: Network): number[] {
  return withoutMassless(lumped(network)).loose;
}

export function stateSpaceOf(given: Network): StateSpace {
  const network = lumped(given);
  const { nodes, links, inputs, outputs } = network;
  const balances = withoutMassless(network);
  const kept = nodes.flatMap(({ heatCapacity }, node) => (heatCapacity > 0 ? node : []));
  const rate = (state: number, column: number) => {
    const node = kept[state]!;
    return (column === node ? -balances.diagonal(node).re : balances.at(node, column).re) / nodes[node]!.heatCapacity;
  };
  const reading = (output: number, column: number) =>
    outputs[output]!.weights.reduce((sum, [node, factor]) => {
      return sum + factor * (nodes[node]!.heatCapacity > 0 ? Number(node === column) : balances.at(node, column).re);
    }, 0);
  return {
    states: kept.map((node) => nodes[node]!),
    A: tabulate(kept.length, kept.length, (row, state) => rate(row, kept[state]!)),
    B: tabulate(kept.length, inputs.length, (row, input) => rate(row, balances.inputColumn(input))),
    C: tabulate(outputs.length, kept.length, (row, state) => reading(row, kept[state]!)),
    D: tabulate(outputs.length, inputs.length, (row, input) => reading(row, balances.inputColumn(input))),
    isReciprocal: !links.some(({ oneWay, from }) => oneWay && 'node' in from),
  };
}

/** With steps this short beside the fastest node, so many terms of the series reach the last digit. */
const SERIES = { largestNorm: 1 / 16, terms: 8 };

/**
 * x[k+1] = A x[k] + B u[k], exact for inputs that hold through each step. A short step is doubled until it is whole.
 * That needs neither an inverse nor modes, and carrying exp(A t) - I keeps the slow nodes' digits beside fast ones.
 */
export function discretised({ A, B, states }: StateSpace, step: number): { A: Matrix; B: Matrix } {
  if (states.length === 0) return { A, B };
  const norm = 2 * step * Math.max(...A.diag().map(Math.abs));
  const doublings = Math.max(0, Math.ceil(Math.log2(norm / SERIES.largestNorm)));
  const short = step / 2 ** doublings;
  const [scaled, identity] = [Matrix.mul(A, short), Matrix.eye(states.length)];
  let series = identity;
  for (let term = SERIES.terms; term > 1; term--) series = scaled.mmul(series).div(term).add(identity);
  let change = scaled.mmul(series);
  let driven = series.mmul(B).mul(short);
  for (let count = 0; count < doublings; count++) {
    driven = change.mmul(driven).add(driven).add(driven);
    change = change.mmul(change).add(change).add(change);
  }
  return { A: change.add(identity), B: driven };
}

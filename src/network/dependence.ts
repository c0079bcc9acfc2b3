import { Complex } from 'complex.js';
import { solvedAt } from './balances.js';
import type { End, Link, Network, Weights } from './network.js';

/** A response as (a + b * p) / (c + d * p) of one conductance p. */
export type Dependence = Record<'a' | 'b' | 'c' | 'd', Complex>;

/**
 * Exact, because a change of the conductance acts as heat that is moved from one of its ends to the other, in proportion
 * to the difference between them. Null where the output floats. `period` is in seconds.
 */
export function dependenceOn(link: Link, network: Network, output: Weights, input: number, period: number) {
  const at = (end: End, factor: number): Weights => ('node' in end ? [[end.node, factor]] : []);
  const moved = { name: link.name, unit: 'W', weights: [...at(link.to, 1), ...(link.oneWay ? [] : at(link.from, -1))] };
  const solved = solvedAt({ ...network, inputs: [...network.inputs, moved] }, period);
  if (solved.floats(output)) return null;
  const temperature = (end: End, cause: number) =>
    'node' in end ? solved.response(at(end, 1), cause) : new Complex(Number(end.input === cause), 0);
  const difference = (cause: number) => temperature(link.from, cause).sub(temperature(link.to, cause));
  const probe = network.inputs.length;
  const [present, d] = [solved.response(output, input), difference(probe).neg()];
  const b = present.mul(d).add(solved.response(output, probe).mul(difference(input)));
  return { a: present.sub(b.mul(link.conductance)), b, c: Complex.ONE.sub(d.mul(link.conductance)), d };
}

export function responseWith({ a, b, c, d }: Dependence, conductance: number): Complex {
  return a.add(b.mul(conductance)).div(c.add(d.mul(conductance)));
}

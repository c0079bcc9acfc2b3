import { Complex } from 'complex.js';
import { Matrix, solve } from 'ml-matrix';
import { SECONDS_IN_DAY } from '../time/calendar.js';
import { type Balances, solvedAt } from './balances.js';
import { type Network, signalAt, type Weights } from './network.js';

/** The network with one more input for each of some nodes, which heats it. */
export function withHeaters(network: Network, nodes: readonly number[]): Network {
  return { ...network, inputs: [...network.inputs, ...nodes.map((node) => signalAt(node, 'heater', 'W'))] };
}

/** The powers of the heaters, whose inputs start at `first`, that lift their nodes by the given amounts. */
export function powersFor(solved: Balances, nodes: readonly number[], first: number, rises: Complex[]): Complex[] {
  const rows = nodes.map((node) => nodes.map((_, heater) => solved.response([[node, 1]], first + heater)));
  // A complex system is a real one of twice the size.
  const matrix = [
    ...rows.map((row) => [...row.map(({ re }) => re), ...row.map(({ im }) => -im)]),
    ...rows.map((row) => [...row.map(({ im }) => im), ...row.map(({ re }) => re)]),
  ];
  const wanted = Matrix.columnVector([...rises.map(({ re }) => re), ...rises.map(({ im }) => im)]);
  const parts = solve(new Matrix(matrix), wanted).getColumn(0);
  return nodes.map((_, heater) => new Complex(parts[heater]!, parts[nodes.length + heater]!));
}

export interface PeriodicDay {
  /** For each output, left to float. Null where it has no mean. */
  outputs: (number[] | null)[];
  /** W, for each held node. */
  loads: number[][];
  /** W/K for each harmonic from 0: the heat that the held nodes take when they swing together. */
  admittances: Complex[];
}

/**
 * A day that repeats for ever, solved harmonic by harmonic. Each input is the smooth curve through its evenly spaced
 * values, and the results stand at the same instants. The held nodes must not float.
 */
export function periodicDay(
  network: Network,
  values: readonly (readonly number[])[],
  held: { nodes: readonly number[]; temperature: number },
): PeriodicDay {
  const count = values[0]!.length;
  const turn = (harmonic: number, instant: number) =>
    new Complex({ abs: 1, arg: (2 * Math.PI * harmonic * instant) / count });
  const heated = withHeaters(network, held.nodes);
  const harmonics = Array.from({ length: Math.floor(count / 2) + 1 }, (_, harmonic) => {
    const solved = solvedAt(heated, SECONDS_IN_DAY / harmonic);
    const weight = (harmonic === 0 || 2 * harmonic === count ? 1 : 2) / count;
    const amplitudes = values.map((day) =>
      day.reduce((sum, value, instant) => sum.add(turn(-harmonic, instant).mul(value * weight)), Complex.ZERO),
    );
    const free = (output: Weights) =>
      amplitudes.reduce(
        (sum, amplitude, input) => sum.add(solved.response(output, input).mul(amplitude)),
        Complex.ZERO,
      );
    const powers = (rise: (node: number) => Complex) =>
      powersFor(solved, held.nodes, values.length, held.nodes.map(rise));
    return {
      outputs: network.outputs.map(({ weights }) => (solved.floats(weights) ? null : free(weights))),
      loads: powers((node) => new Complex(harmonic === 0 ? held.temperature : 0, 0).sub(free([[node, 1]]))),
      admittance: powers(() => Complex.ONE).reduce((sum, power) => sum.add(power)),
    };
  });
  const course = (amplitudes: Complex[]) =>
    Array.from({ length: count }, (_, instant) =>
      amplitudes.reduce((sum, amplitude, harmonic) => sum + amplitude.mul(turn(harmonic, instant)).re, 0),
    );
  return {
    outputs: harmonics[0]!.outputs.map(
      (mean, output) => mean && course(harmonics.map((each) => each.outputs[output]!)),
    ),
    loads: held.nodes.map((_, heater) => course(harmonics.map(({ loads }) => loads[heater]!))),
    admittances: harmonics.map(({ admittance }) => admittance),
  };
}

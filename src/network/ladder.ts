import { Complex } from 'complex.js';
import { Matrix, solve } from 'ml-matrix';
import { type Network, signalAt } from './network.js';

/** A row of nodes whose first is heated and loses heat to the outdoors. */
export interface Ladder {
  /** J/K */
  heatCapacities: number[];
  /** W/K, into each node: from the outdoors for the first, and from the node before for the others. */
  conductances: number[];
}

/** Heat over temperature, W/K, at an angular frequency. */
export interface Sample {
  frequency: number;
  admittance: Complex;
}

export function ladderAdmittance({ heatCapacities, conductances }: Ladder, frequency: number): Complex {
  return heatCapacities.reduceRight((deeper, heatCapacity, node) => {
    const [own, conductance] = [deeper.add(0, frequency * heatCapacity), conductances[node]!];
    return node === 0 ? own.add(conductance) : own.mul(conductance).div(own.add(conductance));
  }, Complex.ZERO);
}

export function ladderNetwork({ heatCapacities, conductances }: Ladder): Network {
  return {
    nodes: heatCapacities.map((heatCapacity, node) => ({ name: `${node + 1}`, heatCapacity })),
    links: conductances.map((conductance, node) => {
      return { name: `${node + 1}`, from: node === 0 ? { input: 1 } : { node: node - 1 }, to: { node }, conductance };
    }),
    inputs: [signalAt(0, 'heat', 'W'), { name: 'outdoors', unit: 'C', weights: [] }],
    outputs: [signalAt(0, 'temperature', 'C')],
  };
}

/** First guesses: how many times each node holds the heat of the one before, and the inner conductances over the loss. */
const STARTS = [3, 30].flatMap((growth) => [0.3, 10].map((coupling) => ({ growth, coupling })));

/**
 * The ladder with the given steady loss whose admittance is nearest to the samples, slowest first, in ratio and phase.
 * The unknowns are logarithms, so every part comes out positive.
 */
export function fitLadder(size: number, loss: number, samples: readonly Sample[]): Ladder {
  const ladderOf = (logarithms: number[]): Ladder => ({
    heatCapacities: logarithms.slice(0, size).map(Math.exp),
    conductances: [loss, ...logarithms.slice(size).map(Math.exp)],
  });
  const misfits = (logarithms: number[]) => {
    const ladder = ladderOf(logarithms);
    return samples.flatMap(({ frequency, admittance }) => {
      const { re, im } = ladderAdmittance(ladder, frequency).div(admittance).log();
      return [re, im];
    });
  };
  const stored = Math.max(Math.abs(samples[0]!.admittance.im), 1e-12 * loss) / samples[0]!.frequency;
  const fits = STARTS.map(({ growth, coupling }) => {
    const heatCapacities = Array.from({ length: size }, (_, node) => stored / growth ** (size - 1 - node));
    return leastSquares(misfits, [...heatCapacities, ...Array<number>(size - 1).fill(coupling * loss)].map(Math.log));
  });
  return ladderOf(fits.reduce((best, fit) => (fit.cost < best.cost ? fit : best)).values);
}

const DIFFERENCE = 1e-6;

/** Levenberg and Marquardt's method, with no unknown moving by more than 1 in a step. */
function leastSquares(misfitsOf: (values: number[]) => number[], start: number[]) {
  const trial = (values: number[]) => {
    const misfits = misfitsOf(values);
    return { values, misfits, cost: Math.hypot(...misfits) };
  };
  let best = trial(start);
  for (let round = 0, damping = 1; round < 80 && damping < 1e6; round++) {
    const { values, misfits } = best;
    const slopes = new Matrix(
      values.map((value, index) =>
        misfitsOf(values.with(index, value + DIFFERENCE)).map((misfit, row) => (misfit - misfits[row]!) / DIFFERENCE),
      ),
    );
    const curvature = slopes.mmul(slopes.transpose()).add(Matrix.eye(values.length).mul(damping));
    const step = solve(curvature, slopes.mmul(Matrix.columnVector(misfits))).getColumn(0);
    const longest = Math.max(1, ...step.map(Math.abs));
    const next = trial(values.map((value, index) => value - step[index]! / longest));
    damping = next.cost < best.cost ? Math.max(1e-9, damping / 5) : damping * 10;
    if (next.cost < best.cost) best = next;
  }
  return best;
}

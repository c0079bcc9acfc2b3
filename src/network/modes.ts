import { Complex } from 'complex.js';
import { EigenvalueDecomposition, LuDecomposition, Matrix } from 'ml-matrix';
import type { StateSpace } from './state-space.js';

/** residue / (s - pole), with s in 1/s. */
export interface Term {
  pole: Complex;
  residue: Complex;
}

/** A transfer function: `direct` plus its terms. A step of the input lifts the output by `direct` at once. */
export interface Response {
  direct: number;
  terms: Term[];
}

/**
 * Like nodes in a row along a one-way flow share one mode, and no sum of exponentials describes them. Their capacities
 * are then moved apart by the least of these shares that gives distinct modes.
 */
const NUDGES = [0, 1e-6, 1e-4, 1e-3, 1e-2];
const LARGEST_CONDITION = 1e9;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** The eigen-decomposition of a state-space model, with the slowest mode first in all that it gives. */
export class Modes {
  private constructor(
    private readonly model: StateSpace,
    private readonly poles: readonly Complex[],
    private readonly shapes: Matrix,
    private readonly inverse: Matrix,
    readonly nudge: number,
  ) {}

  /** `floating` counts the parts that nothing holds, whose poles are exactly 0. Null if the modes cannot be told apart. */
  static of(model: StateSpace, floating: number): Modes | null {
    const { A, states, isReciprocal } = model;
    if (states.length === 0) return new Modes(model, [], A, A, 0);
    // In the variables sqrt(capacity) * temperature, a reciprocal network is symmetric.
    const roots = states.map(({ heatCapacity }) => Math.sqrt(heatCapacity));
    for (const nudge of NUDGES) {
      const factors = roots.map((root, state) => root * (1 + nudge * (2 * ((state * GOLDEN_RATIO) % 1) - 1)));
      const scaled = A.clone().mulColumnVector(factors).divRowVector(roots);
      const solved = new EigenvalueDecomposition(scaled, { assumeSymmetric: isReciprocal });
      const vectors = solved.eigenvectorMatrix;
      const inverse = isReciprocal ? vectors.transpose() : soundInverse(vectors);
      if (!inverse) continue;
      const { realEigenvalues, imaginaryEigenvalues } = solved;
      const poles = realEigenvalues.map((real, mode) => new Complex(real, imaginaryEigenvalues[mode]!));
      const still = [...poles.keys()].sort((first, second) => poles[first]!.abs() - poles[second]!.abs());
      for (const mode of still.slice(0, floating)) poles[mode] = Complex.ZERO;
      return new Modes(model, poles, vectors.divColumnVector(roots), inverse.mulRowVector(roots), nudge);
    }
    return null;
  }

  /** 1/s, of all but the floating parts. */
  get rates(): number[] {
    return this.poles.flatMap((pole) => (pole.isZero() ? [] : -pole.re)).sort((first, second) => first - second);
  }

  response(output: number, input: number): Response {
    const { B, D } = this.model;
    return { direct: D.get(output, input), terms: this.terms(output, B.getColumn(input)) };
  }

  /** The course of an output when every state starts at 1 and the inputs are 0, in the form of a step response. */
  release(output: number): Response {
    const terms = this.terms(output, Array<number>(this.poles.length).fill(1));
    return {
      direct: terms.reduce((sum, { residue }) => sum + residue.re, 0),
      terms: terms.map(({ pole, residue }) => ({ pole, residue: residue.mul(pole) })),
    };
  }

  private terms(output: number, push: number[]): Term[] {
    if (push.length === 0) return [];
    const seen = this.model.C.getRowVector(output).mmul(this.shapes).getRow(0);
    const stirred = this.inverse.mmul(Matrix.columnVector(push)).getColumn(0);
    const terms = this.poles.map((pole, mode) => {
      if (pole.im === 0) return { pole, residue: new Complex(seen[mode]! * stirred[mode]!, 0) };
      // A complex pair's shape stands in two columns, as its real and its imaginary part.
      const first = pole.im > 0 ? mode : mode - 1;
      const half = new Complex(seen[first]!, seen[first + 1]!).mul(stirred[first]!, -stirred[first + 1]!).div(2);
      return { pole, residue: pole.im > 0 ? half : half.conjugate() };
    });
    return terms.sort((first, second) => second.pole.re - first.pole.re);
  }
}

function soundInverse(vectors: Matrix): Matrix | null {
  const factors = new LuDecomposition(vectors);
  if (factors.isSingular()) return null;
  const inverse = factors.solve(Matrix.eye(vectors.rows));
  const conditions = inverse
    .to2DArray()
    .map((row, mode) => Math.hypot(...row) * Math.hypot(...vectors.getColumn(mode)));
  return conditions.every((condition) => condition < LARGEST_CONDITION) ? inverse : null;
}

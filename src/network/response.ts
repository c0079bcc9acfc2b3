import { Complex } from 'complex.js';
import type { Response } from './modes.js';

/** The output at a time in seconds after a unit step of the input. */
export function stepAt({ direct, terms }: Response, time: number): number {
  return terms.reduce((sum, { pole, residue }) => {
    return sum + (pole.isZero() ? residue.re * time : pole.mul(time).expm1().mul(residue).div(pole).re);
  }, direct);
}

/** A constant plus some responses, each with its factor. */
export function combined(constant: number, ...parts: [number, Response][]): Response {
  return {
    direct: parts.reduce((sum, [factor, { direct }]) => sum + factor * direct, constant),
    terms: parts.flatMap(([factor, { terms }]) =>
      terms.map(({ pole, residue }) => ({ pole, residue: residue.mul(factor) })),
    ),
  };
}

/** Times in seconds grow by this factor from the first to the last, which is some 300,000 years. */
const SCAN = { first: 1e-6, last: 1e13, factor: 1.1 };
/** K. A course that only creeps up to its target never reaches it, whatever the rounding. */
const MARGIN = 1e-7;

/** The first time in seconds at which a step response has risen (1) or fallen (-1) to a target. Null for never. */
export function timeToReach(course: Response, target: number, direction: 1 | -1): number | null {
  const beyond = (time: number) => direction * (stepAt(course, time) - target);
  if (beyond(0) >= 0) return 0;
  let [early, late] = [0, SCAN.first];
  for (let past = beyond(late); !(past > MARGIN); past = beyond(late)) {
    if (late > SCAN.last) return null;
    if (past < 0) early = late;
    late *= SCAN.factor;
  }
  for (let halving = 0; halving < 60; halving++) {
    const middle = (early + late) / 2;
    if (beyond(middle) < 0) early = middle;
    else late = middle;
  }
  return late;
}

export interface Part {
  /** 1/s; 0 where the part floats. */
  rate: number;
  /** rad/s, where one-way flows make it swing. */
  frequency: number;
  /** What it adds to the step response in the end. */
  amount: number;
}

/** A step response by time constant. Complex pairs, and modes whose rates agree within a share, count as one. */
export function partsOf({ terms }: Response, tolerance: number): Part[] {
  const parts: Part[] = [];
  for (const { pole, residue } of terms) {
    const [rate, amount] = [0 - pole.re, pole.isZero() ? 0 : -residue.div(pole).re];
    const last = parts.at(-1);
    if (last && rate - last.rate <= tolerance * rate) last.amount += amount;
    else parts.push({ rate, frequency: Math.abs(pole.im) > tolerance * rate ? Math.abs(pole.im) : 0, amount });
  }
  return parts;
}

/** Coefficients from the highest power of s. The denominator's last that is not 0 is 1. */
export function polynomialsOf({ direct, terms }: Response): { numerator: number[]; denominator: number[] } {
  const product = (without?: number) => {
    const factors = [Complex.ONE];
    for (const { pole } of terms.filter((_, mode) => mode !== without)) {
      factors.push(Complex.ZERO);
      for (let place = factors.length - 1; place > 0; place--)
        factors[place] = factors[place]!.sub(pole.mul(factors[place - 1]!));
    }
    return factors;
  };
  const denominator = product().map(({ re }) => re);
  const others = terms.map((_, mode) => [Complex.ZERO, ...product(mode)]);
  const numerator = denominator.map((factor, power) => {
    const addends = [direct * factor, ...terms.map(({ residue }, mode) => residue.mul(others[mode]![power]!).re)];
    const sum = addends.reduce((total, addend) => total + addend);
    // What is left of addends that cancel is rounding, and would pose as a zero of the function.
    return Math.abs(sum) > 1e-11 * Math.max(...addends.map(Math.abs)) ? sum : 0;
  });
  while (numerator.length > 1 && numerator[0] === 0) numerator.shift();
  const scale = denominator.findLast((factor) => factor !== 0)!;
  const scaled = (factors: number[]) => factors.map((factor) => factor / scale + 0);
  return { numerator: scaled(numerator), denominator: scaled(denominator) };
}

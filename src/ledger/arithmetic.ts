import { Figure } from './figure.js';

export function addUp(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

export function mean(values: readonly number[] | Float64Array): number {
  return addUp(values) / values.length;
}

export function sum(id: string, unit: string, terms: readonly Figure[]): Figure {
  return new Figure(id, addUp(terms.map((term) => term.value)), unit, { kind: 'sum' }, terms);
}

export function product(id: string, unit: string, factors: readonly Figure[]): Figure {
  const value = factors.reduce((result, factor) => result * factor.value, 1);
  return new Figure(id, value, unit, { kind: 'product' }, factors);
}

export function quotient(id: string, unit: string, dividend: Figure, divisor: Figure): Figure {
  return new Figure(id, dividend.value / divisor.value, unit, { kind: 'quotient' }, [dividend, divisor]);
}

export function difference(id: string, minuend: Figure, subtrahend: Figure): Figure {
  return new Figure(id, minuend.value - subtrahend.value, minuend.unit, { kind: 'difference' }, [minuend, subtrahend]);
}

/** Adds one or more lists of the same length, item by item. */
export function sumOfLists(id: string, unit: string, terms: readonly Figure<number[]>[]): Figure<number[]> {
  const value = terms[0]!.value.map((_, index) => addUp(terms.map((term) => term.value[index]!)));
  return new Figure(id, value, unit, { kind: 'sum' }, terms);
}

export function differenceOfLists(id: string, minuend: Figure<number[]>, subtrahend: Figure<number[]>) {
  const value = minuend.value.map((item, index) => item - subtrahend.value[index]!);
  return new Figure(id, value, minuend.unit, { kind: 'difference' }, [minuend, subtrahend]);
}

/** Adds up the items of one list. */
export function total(id: string, list: Figure<number[]>): Figure {
  return new Figure(id, addUp(list.value), list.unit, { kind: 'total' }, [list]);
}

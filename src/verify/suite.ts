import type { Weather } from '../climate/weather.js';
import { Figure } from '../ledger/figure.js';
import type { Pack, PackValues } from '../rules/pack.js';

export interface Band {
  lowest: number;
  highest: number;
  /** The one expected value, where the band is a tolerance around it. */
  expected?: number;
  /** Of two cases' results, so that a share of it means nothing. */
  isDifference?: boolean;
}

/** A figure to compute and where it should lie. Nothing is computed before `measure`, so a skipped one still counts. */
export interface Probe extends Band {
  name: string;
  unit: string;
  /** The name of the weather file that it needs. */
  file?: string;
  measure: () => number;
}

export interface Bench {
  rules: Pack;
  weather: (file: string) => Weather;
}

export function around(expected: number, tolerance: number): Band {
  return { expected, lowest: expected - tolerance, highest: expected + tolerance };
}

export function aroundByShare(expected: number, share: number): Band {
  return around(expected, Math.abs(expected) * share);
}

export function between(ends: readonly number[]): Band {
  return { lowest: ends[0]!, highest: ends[1]! };
}

export function withValue(rules: Pack, key: 'stepsPerHour' | 'groundReflectance', value: number): Pack {
  const { id, unit, origin } = rules.values[key];
  const values: PackValues = { ...rules.values, [key]: new Figure(id, value, unit, origin) };
  return { ...rules, values };
}

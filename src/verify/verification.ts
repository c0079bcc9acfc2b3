import { clamp } from '../ledger/arithmetic.js';
import type { Band } from './suite.js';

export interface Finding extends Band {
  name: string;
  unit: string;
  value: number;
  inside: boolean;
}

export interface Group {
  id: string;
  title: string;
  /** Where the expected values come from. */
  source: string;
  /** How many results wait for a weather file. */
  skipped: number;
  results: Finding[];
}

export interface Verification {
  rules: string;
  /** Of the suites that ran. */
  status: 'passed' | 'failed';
  /** These decide the status. */
  suites: (Group & { passed: number; failed: number })[];
  /** These have no pass mark, and do not. */
  comparisons: (Group & { inside: number; outside: number })[];
  missingFiles: { name: string; sha256: string; from: string }[];
}

export const figureText = (value: number) => String(Number(value.toPrecision(5)));

/** From the expected value, or else from the nearer end of the band: in %, or in the unit where a share means nothing. */
export function departure(finding: Finding): { size: number; unit: string } {
  const { value, expected, lowest, highest, unit, isDifference } = finding;
  const target = expected ?? clamp(value, lowest, highest);
  if (unit === 'C') return { size: value - target, unit: 'K' };
  if (isDifference || lowest * highest <= 0) return { size: value - target, unit };
  return { size: (100 * (value - target)) / Math.abs(target), unit: '%' };
}

export function departureText(finding: Finding): string {
  const { size, unit } = departure(finding);
  return `${size > 0 ? '+' : ''}${Number(size.toPrecision(Math.abs(size) < 10 ? 2 : 3))} ${unit}`;
}

/** The result furthest outside its band, for each unit in which that is measured. */
export function furthestText({ results }: Group): string {
  const outside = results.filter(({ inside }) => !inside);
  outside.sort((one, other) => Math.abs(departure(one).size) - Math.abs(departure(other).size));
  const byUnit = new Map(outside.map((finding) => [departure(finding).unit, departureText(finding)]));
  return [...byUnit.values()].join(', ');
}

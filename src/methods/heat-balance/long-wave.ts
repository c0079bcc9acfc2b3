import { STEFAN_BOLTZMANN, ZERO_CELSIUS } from '../../ledger/constants.js';

/** The exact coefficient of black-body exchange between two temperatures in C, W/(m2 K). */
export function blackCoefficient(first: number, second: number): number {
  const a = first + ZERO_CELSIUS;
  const b = second + ZERO_CELSIUS;
  return STEFAN_BOLTZMANN * (a * a + b * b) * (a + b);
}

/**
 * Carroll's factors, F = 1 / (1 - A * F / sum of A * F), which make up for a flat face not seeing itself through the
 * radiant node. `scatteredArea` is that of faces with no known direction, which count as many small ones.
 * No face may be larger than all the rest together.
 */
export function carrollFactors(areas: readonly number[], scatteredArea: number): number[] {
  let factors = areas.map(() => 1);
  for (let round = 0; round < 200; round++) {
    const total = factors.reduce((partial, factor, index) => partial + factor * areas[index]!, scatteredArea);
    factors = factors.map((factor, index) => 1 / (1 - (areas[index]! * factor) / total));
  }
  return factors;
}

import { bisect } from '../ledger/search.js';

/** Solves a few equations whose diagonal dominates, so that none need be swapped. Each row ends with its right side. */
export function solveSmall(rows: number[][]): number[] {
  for (const [pivot, own] of rows.entries()) {
    for (const row of rows) {
      if (row === own) continue;
      const factor = row[pivot]! / own[pivot]!;
      for (let column = pivot; column < row.length; column++) row[column]! -= factor * own[column]!;
    }
  }
  return rows.map((row, index) => row.at(-1)! / row[index]!);
}

/** Where a falling function crosses zero, or the end that is nearest to that. */
export function zeroOf(falling: (value: number) => number, least: number, most: number): number {
  return bisect((value) => falling(value) > 0, least, most, 36).low;
}

import type { OverallStatus } from '../../certificate/verdict.js';

export interface Point {
  name: string;
  status: OverallStatus;
  presentCost: number;
  /** Non-renewable primary energy. */
  energy: number | null;
}

/** Variants by their names. */
export interface Optimum {
  /** The lowest present cost; among equals, the least primary energy. */
  optimum: string;
  /** The same among those that pass the checks. */
  passingOptimum: string | null;
  /** The lower convex border of present cost against primary energy, from the least energy to the most. */
  curve: string[];
}

export function optimumOf(exact: readonly Point[]): Optimum {
  // In whole hundredths and thousandths, so that a machine's last digits decide no tie.
  const points = exact.map(({ presentCost, energy, ...point }) => ({
    ...point,
    y: Math.round(100 * presentCost),
    x: energy === null ? Number.MAX_VALUE : Math.round(1000 * energy),
    isRated: energy !== null,
  }));
  const cheapestFirst = points.toSorted((first, second) => first.y - second.y || first.x - second.x);
  const border: typeof points = [];
  for (const point of cheapestFirst.filter(({ isRated }) => isRated).sort((first, second) => first.x - second.x)) {
    if (border.at(-1)?.x === point.x) continue;
    while (border.length > 1) {
      const [before, last] = [border.at(-2)!, border.at(-1)!];
      if ((last.y - before.y) * (point.x - before.x) <= (point.y - before.y) * (last.x - before.x)) break;
      border.pop();
    }
    border.push(point);
  }
  return {
    optimum: cheapestFirst[0]!.name,
    passingOptimum: cheapestFirst.find(({ status }) => status === 'passed')?.name ?? null,
    curve: border.map(({ name }) => name),
  };
}

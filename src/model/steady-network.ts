/** A zone in steady state: it takes `source - coefficient * T`, and `conductance * (T of the other - T)` by each link. */
export interface SteadyZone {
  coefficient: number;
  source: number;
  links: readonly { other: number; conductance: number }[];
}

/**
 * The temperatures of linked zones, of which some are held. A group that nothing anchors comes to rest at `rest`.
 * The matrix is diagonally dominant, so Gauss's method needs no pivoting, and most of it is zeros, which are skipped.
 */
export function steadyTemperatures(
  zones: readonly SteadyZone[],
  held: readonly (number | null)[],
  rest: readonly number[],
): number[] {
  const free = [...zones.keys()].filter((index) => held[index] === null);
  const place = new Map(free.map((index, position) => [index, position]));
  const size = free.length;
  const rows = free.map((index, position) => {
    const { coefficient, source, links } = zones[index]!;
    const row = new Float64Array(size + 1);
    [row[position], row[size]] = [coefficient, source];
    for (const { other, conductance } of links) {
      row[position]! += conductance;
      if (place.has(other)) row[place.get(other)!]! -= conductance;
      else row[size]! += conductance * held[other]!;
    }
    return row;
  });

  const diagonals = rows.map((row, position) => row[position]!);
  for (const [column, pivotRow] of rows.entries()) {
    if (pivotRow[column]! <= 1e-12 * diagonals[column]!) {
      pivotRow.fill(0);
      [pivotRow[column], pivotRow[size]] = [1, rest[free[column]!]!];
    }
    for (let below = column + 1; below < size; below++) {
      const row = rows[below]!;
      const factor = row[column]! / pivotRow[column]!;
      if (factor !== 0) for (let at = column; at <= size; at++) row[at]! -= factor * pivotRow[at]!;
    }
  }
  const solved = new Float64Array(size);
  for (let position = size - 1; position >= 0; position--) {
    const row = rows[position]!;
    let remainder = row[size]!;
    for (let at = position + 1; at < size; at++) remainder -= row[at]! * solved[at]!;
    solved[position] = remainder / row[position]!;
  }
  return held.map((temperature, index) => temperature ?? solved[place.get(index)!]!);
}

export type Bounds = [lowest: number, highest: number];

/**
 * The temperatures of linked zones whose plant holds each within its bounds. A zone that passes a bound is held at
 * it, and let go again if that would take heat the wrong way (an active-set method).
 */
export function boundedTemperatures(zones: readonly SteadyZone[], bounds: readonly Bounds[], rest: number): number[] {
  let held = bounds.map(([lowest, highest]) => (lowest === highest ? lowest : null));
  for (let round = 0; ; round++) {
    const temperatures = steadyTemperatures(
      zones,
      held,
      bounds.map(() => rest),
    );
    // Past so many rounds none is let go any more, so that the search cannot go round in a circle.
    const mayRelease = round < 10 + 2 * zones.length;
    const next = zones.map(({ coefficient, source, links }, index) => {
      const [temperature, [lowest, highest]] = [temperatures[index]!, bounds[index]!];
      if (held[index] === null) return temperature < lowest ? lowest : temperature > highest ? highest : null;
      const need = links.reduce(
        (total, { other, conductance }) => total + conductance * (temperature - temperatures[other]!),
        coefficient * temperature - source,
      );
      return !mayRelease || temperature === (need >= 0 ? lowest : highest) ? temperature : null;
    });
    if (next.every((temperature, index) => temperature === held[index])) return temperatures;
    held = next;
  }
}

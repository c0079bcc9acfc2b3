/** Halvings that bring any interval here down to rounding. */
const HALVINGS = 60;

/** K: the flow's excess over the room, and the drop from the flow to the return. */
export interface Water {
  excess: number;
  drop: number;
}

/** K. The logarithmic mean of the water's excess over the room. */
export function meanExcess({ excess, drop }: Water): number {
  if (drop >= excess) return 0;
  return drop > 0 ? drop / -Math.log1p(-drop / excess) : excess;
}

/** The least value from `low` to `high` at which a condition holds that then goes on holding. */
export function leastWhere(holds: (value: number) => boolean, low: number, high: number): number {
  let [below, above] = [low, high];
  for (let count = 0; count < HALVINGS; count++) {
    const middle = (below + above) / 2;
    if (holds(middle)) above = middle;
    else below = middle;
  }
  return above;
}

/** A radiator's output over its rated one. Without a `drop` it keeps its rated flow of water, so the drop follows the output. */
export function outputShare(rating: Water, exponent: number, excess: number, drop: number | null): number {
  if (excess <= 0) return 0;
  const shareAt = (each: number) => (meanExcess({ excess, drop: each }) / meanExcess(rating)) ** exponent;
  return drop === null
    ? leastWhere((each) => each / rating.drop >= shareAt(each), 0, excess) / rating.drop
    : shareAt(drop);
}

import { bisect } from '../ledger/search.js';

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

/** A radiator's output over its rated one. Without a `drop` it keeps its rated flow of water, so the drop follows the output. */
export function outputShare(rating: Water, exponent: number, excess: number, drop: number | null): number {
  if (excess <= 0) return 0;
  const shareAt = (each: number) => (meanExcess({ excess, drop: each }) / meanExcess(rating)) ** exponent;
  return drop === null
    ? bisect((each) => each / rating.drop < shareAt(each), 0, excess).high / rating.drop
    : shareAt(drop);
}

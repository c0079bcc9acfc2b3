/**
 * Narrows down where a condition stops holding, or else the end that is nearest to that. Sixty halvings bring an
 * interval down to rounding.
 */
export function bisect(holds: (value: number) => boolean, least: number, most: number, halvings = 60) {
  let [low, high] = [least, most];
  for (let count = 0; count < halvings; count++) {
    const middle = (low + high) / 2;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return { low, high };
}

export const indexOfLeast = (values: readonly number[]) => values.indexOf(Math.min(...values));

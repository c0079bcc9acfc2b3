/** The quartiles are values of the stock, by nearest rank and to three significant digits. */
export interface Spread {
  count: number;
  min: number;
  lowerQuartile: number;
  median: number;
  upperQuartile: number;
  max: number;
  mean: number;
}

/** Counts rounded values, so its size depends on their range and not on their number. */
export class Histogram {
  private readonly counts = new Map<number, number>();
  private count = 0;
  private total = 0;
  private min = Infinity;
  private max = -Infinity;

  add(value: number): void {
    const rounded = Number(value.toPrecision(3));
    this.counts.set(rounded, (this.counts.get(rounded) ?? 0) + 1);
    this.count++;
    this.total += value;
    this.min = Math.min(this.min, value);
    this.max = Math.max(this.max, value);
  }

  spread(): Spread {
    const { count, min, max } = this;
    const sorted = [...this.counts].sort(([first], [second]) => first - second);
    const quantile = (share: number) => {
      let below = 0;
      const [value] = sorted.find(([, each]) => {
        below += each;
        return below >= share * count;
      })!;
      return Math.min(max, Math.max(min, value));
    };
    return {
      count,
      min,
      lowerQuartile: quantile(0.25),
      median: quantile(0.5),
      upperQuartile: quantile(0.75),
      max,
      mean: this.total / count,
    };
  }
}

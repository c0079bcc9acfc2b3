/** A cache that forgets what was used longest ago, once its values weigh too much. */
export class Recent<Value> {
  private readonly values = new Map<string, Value>();
  private weight = 0;

  constructor(
    private readonly mostWeight: number,
    private readonly weigh: (value: Value) => number = () => 1,
  ) {}

  get(key: string): Value | undefined {
    const value = this.values.get(key);
    if (this.values.delete(key)) this.values.set(key, value!);
    return value;
  }

  take(key: string, make: () => Value): Value {
    if (this.values.has(key)) return this.get(key)!;
    const value = make();
    this.weight += this.weigh(value);
    for (const [oldKey, old] of this.values) {
      if (this.weight <= this.mostWeight) break;
      this.values.delete(oldKey);
      this.weight -= this.weigh(old);
    }
    this.values.set(key, value);
    return value;
  }
}

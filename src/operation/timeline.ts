import type { Read } from '../ledger/figure.js';
import type { Scheduled } from '../model/resolved.js';
import { numbersOf } from '../time/profile.js';

/** A scheduled quantity, for a time loop. */
export class Timeline {
  private readonly values: Float64Array;
  private readonly scale: number;

  constructor({ profile, scale }: Scheduled, read: Read) {
    this.values = numbersOf(read(profile));
    this.scale = scale ? read(scale) : 1;
  }

  static of(scheduled: Scheduled | null | undefined, read: Read): Timeline | null {
    return scheduled ? new Timeline(scheduled, read) : null;
  }

  /** The value in an hour of the year, or `whenOff`. */
  at(hour: number, whenOff: number): number {
    const { values } = this;
    const value = values[values.length === 1 ? 0 : hour % values.length]!;
    return Number.isNaN(value) ? whenOff : value * this.scale;
  }
}

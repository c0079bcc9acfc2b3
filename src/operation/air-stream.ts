import { ZERO_CELSIUS } from '../ledger/constants.js';
import type { Read } from '../ledger/figure.js';
import type { AirFlow } from '../model/resolved.js';
import { Timeline } from './timeline.js';

/** K. A zone that is held at a threshold is not above it, whatever the rounding. */
const MARGIN = 1e-6;

/** One flow of air into a zone, with its controls. */
export class AirStream {
  /** m3/s, as last set. */
  rate = 0;
  /** The part of that which arrives at `temperature`. Heat recovery brings the rest to that of the zone. */
  effectiveRate = 0;
  /** C; of no use where the air comes from another zone. */
  temperature = 0;
  readonly fromZone: number | null;
  /** Whether it is brought to a set temperature. */
  readonly isTreated: boolean;
  /** Whether buoyancy drives it. It then flows only once `draw` has been called. */
  readonly isStack: boolean;

  /** m3/s through a stack, over the root of the difference in temperature. */
  private opening = 0;
  private readonly scheduled: Timeline;
  private readonly supplyTemperature: Timeline | null;
  private readonly efficiency: number;
  private readonly bypassAbove: number;
  private readonly indoorAbove: number;
  private readonly outdoorAbove: number;

  constructor({ rate, stack, heatRecovery, supplyTemperature, when, fromZone }: AirFlow, read: Read) {
    this.fromZone = fromZone;
    this.isTreated = supplyTemperature !== null;
    this.isStack = stack !== null;
    this.scheduled = new Timeline(rate, read);
    this.supplyTemperature = Timeline.of(supplyTemperature, read);
    this.efficiency = heatRecovery ? read(heatRecovery.efficiency) : 0;
    this.bypassAbove = heatRecovery?.bypassAbove ? read(heatRecovery.bypassAbove) + MARGIN : Infinity;
    this.indoorAbove = when ? read(when.indoorAbove) + MARGIN : -Infinity;
    this.outdoorAbove = when?.outdoorAbove ? read(when.outdoorAbove) : -Infinity;
  }

  /** `indoor` is the operative temperature that the controls see. */
  set(hour: number, outdoor: number, indoor: number): void {
    const cools = outdoor < indoor;
    const runs = this.indoorAbove === -Infinity || (cools && indoor > this.indoorAbove && outdoor > this.outdoorAbove);
    this.rate = runs ? this.scheduled.at(hour, 0) : 0;
    this.effectiveRate = cools && indoor > this.bypassAbove ? this.rate : this.rate * (1 - this.efficiency);
    this.temperature = outdoor;
    if (this.supplyTemperature) this.treat(this.supplyTemperature.at(hour, Number.NaN));
    if (!this.isStack) return;
    this.opening = this.rate * Math.sqrt(ZERO_CELSIUS / (ZERO_CELSIUS + outdoor));
    this.rate = this.effectiveRate = 0;
  }

  /** Sets and gives the flow through a stack, for the zone's air at this temperature. */
  draw(air: number): number {
    this.rate = this.effectiveRate = this.opening * Math.sqrt(Math.abs(air - this.temperature));
    return this.rate;
  }

  /** For a zone whose temperatures are known beforehand. */
  hold(hour: number, outdoor: number, indoor: number, air = indoor): void {
    this.set(hour, outdoor, indoor);
    if (this.isStack) this.draw(air);
  }

  /** Recovery before a running coil spares the coil, not the zone. */
  private treat(supply: number): void {
    if (Number.isNaN(supply)) return;
    this.temperature = supply;
    this.effectiveRate = this.rate;
  }
}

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

  private readonly scheduled: Timeline;
  private readonly supplyTemperature: Timeline | null;
  private readonly efficiency: number;
  private readonly bypassAbove: number;
  private readonly indoorAbove: number;
  private readonly outdoorAbove: number;

  constructor({ rate, heatRecovery, supplyTemperature, when, fromZone }: AirFlow, read: Read) {
    this.fromZone = fromZone;
    this.isTreated = supplyTemperature !== null;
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
    this.temperature = this.supplyTemperature ? this.supplyTemperature.at(hour, outdoor) : outdoor;
  }
}

import type { Read } from '../ledger/figure.js';
import type { Window } from '../model/resolved.js';
import type { PackValues } from '../rules/pack.js';
import { Timeline } from './timeline.js';

/** A window's blind and shutter. */
export class Covers {
  readonly hasShutter: boolean;
  private readonly blindFactor: number;
  private readonly blindClosed: Timeline | null;
  private readonly irradianceAbove: number;
  private readonly shutterClosed: Timeline | null;
  private readonly uValue: number;
  private readonly shutUValue: number;

  constructor({ blind, shutter, uValue }: Window, values: PackValues, read: Read) {
    const threshold = blind && (blind.irradianceAbove ?? (blind.closed ? null : values.blindIrradiance));
    this.hasShutter = shutter !== null;
    this.blindFactor = blind ? read(blind.factor) : 1;
    this.blindClosed = Timeline.of(blind?.closed, read);
    this.irradianceAbove = threshold ? read(threshold) : -Infinity;
    this.shutterClosed = Timeline.of(shutter?.closed, read);
    this.uValue = read(uValue);
    this.shutUValue = shutter ? 1 / (1 / this.uValue + read(shutter.resistance)) : this.uValue;
  }

  static of(window: Window, values: PackValues, read: Read): Covers | null {
    return window.blind || window.shutter ? new Covers(window, values, read) : null;
  }

  /** The share of the shutter that is closed. `sunUp` is the sine of the sun's altitude. */
  shut(hour: number, sunUp: number): number {
    if (this.shutterClosed) return this.shutterClosed.at(hour, 0);
    return this.hasShutter && sunUp <= 0 ? 1 : 0;
  }

  /** The share of the sun's heat that blind and shutter let in. */
  sunShare(hour: number, sunUp: number, irradiance: number): number {
    let drawn = 0;
    if (irradiance > this.irradianceAbove) drawn = this.blindClosed ? this.blindClosed.at(hour, 0) : 1;
    return (1 - drawn * (1 - this.blindFactor)) * (1 - this.shut(hour, sunUp));
  }

  /** The window's U-value with this share of the shutter closed. */
  uValueWith(shut: number): number {
    return this.uValue + shut * (this.shutUValue - this.uValue);
  }

  /** m2 K/W */
  addedResistance(shut: number): number {
    return shut === 0 ? 0 : 1 / this.uValueWith(shut) - 1 / this.uValue;
  }
}

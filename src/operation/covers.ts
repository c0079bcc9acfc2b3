import type { Plane } from '../climate/plane.js';
import { RADIANS } from '../climate/sun.js';
import { PROFILE_STEP } from '../fabric/glazing-states.js';
import type { Read } from '../ledger/figure.js';
import type { Window } from '../model/resolved.js';
import type { PackValues } from '../rules/pack.js';
import { Timeline } from './timeline.js';

/** A window's blind and shutter. */
export class Covers {
  /** Whether closing one of them changes the U-value. */
  readonly changesUValue: boolean;
  private readonly hasShutter: boolean;
  private readonly blindFactors: number[];
  private readonly blindClosed: Timeline | null;
  private readonly irradianceAbove: number;
  private readonly shutterClosed: Timeline | null;
  private readonly uValue: number;
  private readonly shutterResistance: number;
  private readonly blindResistance: number;

  constructor({ blind, shutter, uValue }: Window, values: PackValues, read: Read) {
    const threshold = blind && (blind.irradianceAbove ?? (blind.closed ? null : values.blindIrradiance));
    this.hasShutter = shutter !== null;
    this.changesUValue = this.hasShutter || Boolean(blind?.resistance);
    this.blindFactors = blind?.gains ? read(blind.gains.total) : [blind ? read(blind.factor) : 1];
    this.blindClosed = Timeline.of(blind?.closed, read);
    this.irradianceAbove = threshold ? read(threshold) : -Infinity;
    this.shutterClosed = Timeline.of(shutter?.closed, read);
    this.uValue = read(uValue);
    this.shutterResistance = shutter ? read(shutter.resistance) : 0;
    this.blindResistance = blind?.resistance ? read(blind.resistance) : 0;
  }

  static of(window: Window, values: PackValues, read: Read): Covers | null {
    return window.blind || window.shutter ? new Covers(window, values, read) : null;
  }

  /** The share of the shutter that is closed. `sunUp` is the sine of the sun's altitude. */
  shut(hour: number, sunUp: number): number {
    if (this.shutterClosed) return this.shutterClosed.at(hour, 0);
    return this.hasShutter && sunUp <= 0 ? 1 : 0;
  }

  /** The share of the blind that is closed. */
  drawn(hour: number, irradiance: number): number {
    if (irradiance <= this.irradianceAbove) return 0;
    return this.blindClosed ? this.blindClosed.at(hour, 0) : 1;
  }

  /** The share of the sun's heat that blind and shutter let in. The plane must be lit. */
  sunShare(hour: number, sunUp: number, plane: Plane): number {
    const drawn = this.drawn(hour, plane.irradiance);
    const stopped = drawn && drawn * (1 - inThisLight(this.blindFactors, plane, sunUp));
    return (1 - stopped) * (1 - this.shut(hour, sunUp));
  }

  /** The window's U-value with these shares of the shutter and of the blind closed. */
  uValueWith(shut: number, drawn: number): number {
    const open = this.shuttered(this.uValue, shut);
    if (this.blindResistance === 0) return open;
    return open + drawn * (this.shuttered(1 / (1 / this.uValue + this.blindResistance), shut) - open);
  }

  /** m2 K/W. Slats between panes can make it negative. */
  addedResistance(hour: number, sunUp: number, irradiance: number): number {
    return 1 / this.uValueWith(this.shut(hour, sunUp), this.drawn(hour, irradiance)) - 1 / this.uValue;
  }

  private shuttered(uValue: number, shut: number): number {
    return uValue + shut * (1 / (1 / uValue + this.shutterResistance) - uValue);
  }
}

/** One of a blind's gains, for the direct and diffuse light on a lit plane. */
export function inThisLight(gains: readonly number[], plane: Plane, sunUp: number): number {
  const [diffuse, { direct, irradiance }] = [gains.at(-1)!, plane];
  if (direct <= 0) return diffuse;
  return diffuse + (direct / Math.max(direct, irradiance)) * (inTheBeam(gains, plane, sunUp) - diffuse);
}

/** The same for the direct light alone. Slats run level, and in a level window their direction is not known. */
export function inTheBeam(gains: readonly number[], { incidence, up }: Plane, sunUp: number): number {
  if (gains.length === 1 || Math.abs(up) > 0.999) return gains.at(-1)!;
  const height = Math.atan2((sunUp - incidence * up) / Math.sqrt(1 - up * up), incidence) / RADIANS;
  const position = Math.max(0, height + 90) / PROFILE_STEP;
  const below = Math.min(gains.length - 3, Math.floor(position));
  return gains[below]! + (position - below) * (gains[below + 1]! - gains[below]!);
}

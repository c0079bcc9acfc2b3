import type { Figure, Read } from '../ledger/figure.js';
import { monthOfHour } from '../time/calendar.js';
import { Shade, type Shading, shadeGeometry } from './shade.js';
import type { Sky } from './sky.js';
import { RADIANS } from './sun.js';

/** Which way an outer face looks, and what shades it. A horizontal face has no azimuth, and an adiabatic one needs none. */
export interface Orientation {
  tilt: Figure;
  azimuth: Figure | null;
  shading: Shading | null;
}

/** A plane outdoors, and the light that falls on it: EN ISO 52010-1, formulas 26 and 34 to 39. */
export class Plane {
  /** The share of the view that is sky. */
  readonly skyView: number;
  /** The share of that which no shade hides. */
  readonly openSky: number;
  /** The cosine of the angle of incidence at the last step lit, and 0 from behind. */
  incidence = 0;
  /** Beam and circumsolar irradiance at the last step lit, W/m2. */
  direct = 0;
  skyDiffuse = 0;
  groundDiffuse = 0;
  /** All three together. */
  irradiance = 0;
  readonly up: number;
  private readonly sinTilt: number;
  private readonly east: number;
  private readonly north: number;

  constructor(
    readonly tilt: number,
    readonly azimuth: number,
    readonly shade: Shade | null = null,
  ) {
    this.up = Math.cos(tilt * RADIANS);
    this.sinTilt = Math.sin(tilt * RADIANS);
    this.east = this.sinTilt * Math.sin(azimuth * RADIANS);
    this.north = this.sinTilt * Math.cos(azimuth * RADIANS);
    this.skyView = (1 + this.up) / 2;
    this.openSky = shade?.openSky ?? 1;
  }

  /** Sets the irradiances to those of one step, and returns their sum. */
  light(sky: Sky, step: number): number {
    const { sun } = sky;
    const cosine = this.east * sun.east[step]! + this.north * sun.north[step]! + this.up * sun.up[step]!;
    const dome = sky.dome[step]! * this.skyView;
    const horizon = sky.horizon[step]! * this.sinTilt;
    this.incidence = Math.max(0, cosine);
    this.direct = sky.directNormal[step]! * this.incidence;
    this.skyDiffuse = dome + horizon;
    this.groundDiffuse = sky.ground[step]! * (1 - this.skyView);
    if (this.shade) this.darken(this.shade, sky, step, horizon);
    this.irradiance = this.direct + this.skyDiffuse + this.groundDiffuse;
    return this.irradiance;
  }

  /** Wh/m2 over some hours. Without a shade the diffuse light is a fixed share of the sky's, whose sums are given. */
  irradiation(
    sky: Sky,
    firstHour: number,
    endHour: number,
    sums: Record<'dome' | 'horizon' | 'ground', number>,
  ): number {
    const { sun, directNormal } = sky;
    let total = 0;
    if (this.shade) {
      for (let hour = firstHour; hour < endHour; hour++) total += this.light(sky, hour);
      return total;
    }
    for (let hour = firstHour; hour < endHour; hour++) {
      if (directNormal[hour] === 0) continue;
      const cosine = this.east * sun.east[hour]! + this.north * sun.north[hour]! + this.up * sun.up[hour]!;
      if (cosine > 0) total += directNormal[hour]! * cosine;
    }
    return total + sums.dome * this.skyView + sums.horizon * this.sinTilt + sums.ground * (1 - this.skyView);
  }

  private darken(shade: Shade, { sun, stepsPerHour }: Sky, step: number, horizon: number): void {
    const monthly = shade.monthlyFactors ? shade.monthlyFactors[monthOfHour(step / stepsPerHour)]! : 1;
    if (this.direct > 0) this.direct *= monthly * shade.sunlit(sun.east[step]!, sun.north[step]!, sun.up[step]!);
    // The sky's parts can be negative, and hiding one of those would add light.
    if (this.skyDiffuse > 0) {
      const band = Math.min(Math.max(0, horizon), this.skyDiffuse);
      this.skyDiffuse = monthly * ((this.skyDiffuse - band) * shade.dome + band * shade.horizon);
    }
    this.groundDiffuse *= monthly * shade.ground;
  }
}

/** The distinct planes of some elements, so that each is lit once. */
export class PlaneSet {
  readonly planes: Plane[] = [];
  private readonly indices = new Map<string, number>();

  /** Whether geometry shades diffuse light as well as direct is asked only where there is some. */
  constructor(private readonly shadesDiffuse: (read: Read) => boolean) {}

  indexOf(orientation: Orientation, read: Read): number {
    const tilt = read(orientation.tilt);
    const azimuth = orientation.azimuth ? read(orientation.azimuth) : 0;
    const geometry = orientation.shading && shadeGeometry(orientation.shading, read);
    const diffuse = geometry !== null && !geometry.monthlyFactors && this.shadesDiffuse(read);
    const key = `${tilt} ${azimuth} ${geometry ? JSON.stringify(geometry) : ''}`;
    if (!this.indices.has(key)) {
      const shade = geometry && new Shade(geometry, tilt, azimuth, diffuse);
      this.indices.set(key, this.planes.push(new Plane(tilt, azimuth, shade)) - 1);
    }
    return this.indices.get(key)!;
  }

  planeOf(orientation: Orientation, read: Read): Plane {
    return this.planes[this.indexOf(orientation, read)]!;
  }
}

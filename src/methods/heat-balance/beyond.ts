import type { Plane } from '../../climate/plane.js';
import type { Covers } from '../../operation/covers.js';
import { monthOfHour } from '../../time/calendar.js';
import { isWindward, LEEWARD, naturalConvection, outsideConvection, WINDWARD } from './convection.js';
import { blackCoefficient } from './long-wave.js';
import type { Outdoors } from './outdoors.js';

/** What lies beyond an element that is no partition. After `update` its outer face takes `source - coefficient * T`. */
export interface Beyond {
  readonly coefficient: number;
  readonly source: number;
  /** `face` is the outer face's temperature, and `indoor` the zone's operative one, from the step before. */
  update(face: number, indoor: number, outdoors: Outdoors, hour: number, step: number): void;
}

/** The ground at each month's temperature, or a space between the zone's and the outdoor one. */
export class Sheltered implements Beyond {
  source = 0;

  constructor(
    readonly coefficient: number,
    private readonly monthlyTemperatures: readonly number[] | null,
    private readonly outdoorShare: number,
  ) {}

  update(_face: number, indoor: number, outdoors: Outdoors, hour: number, step: number): void {
    const temperature = this.monthlyTemperatures
      ? this.monthlyTemperatures[monthOfHour(hour)]!
      : indoor + this.outdoorShare * (outdoors.airTemperature[step]! - indoor);
    this.source = this.coefficient * temperature;
  }
}

/** What an outer face is like. A fixed coefficient, W/(m2 K), stands for all its exchange with the air and the sky. */
export type OuterFace = Record<'absorptance' | 'emissivity' | 'roughness', number> & {
  fixedCoefficient: number | null;
};

/** The open air. */
export class Exposure implements Beyond {
  coefficient = 0;
  source = 0;
  /** Of a closed shutter, m2 K/W. */
  private addedResistance = 0;
  private readonly skyFactor: number;
  private readonly windwardScale: number;
  private readonly leewardScale: number;

  /** `windRatio` is the wind speed at the face over that at the weather station. */
  constructor(
    readonly plane: Plane,
    private readonly face: OuterFace,
    windRatio: number,
    private readonly shutter: Covers | null,
  ) {
    // Sky near the horizon radiates like the air, so less than the view of the sky counts as sky.
    this.skyFactor = plane.skyView ** 1.5 * plane.openSky;
    this.windwardScale = windRatio ** WINDWARD.exponent;
    this.leewardScale = windRatio ** LEEWARD.exponent;
  }

  /** The plane must already be lit for this step. */
  update(face: number, _indoor: number, outdoors: Outdoors, hour: number, step: number): void {
    const { plane, skyFactor, shutter } = this;
    const { absorptance, emissivity, roughness, fixedCoefficient } = this.face;
    const temperature = face + this.addedResistance * (this.source - this.coefficient * face);
    const air = outdoors.airTemperature[step]!;
    const sky = outdoors.skyTemperature[step]!;
    const windward = outdoors.windward[step]! * this.windwardScale;
    const leeward = outdoors.leeward[step]! * this.leewardScale;
    let forced = (windward + leeward) / 2;
    if (outdoors.windDirection) {
      forced = isWindward(plane.azimuth, plane.up, outdoors.windDirection[hour]!) ? windward : leeward;
    }
    const convection =
      fixedCoefficient ?? outsideConvection(naturalConvection(temperature - air, plane.up), forced, roughness);
    const toAir = convection + emissivity * (1 - skyFactor) * blackCoefficient(temperature, air);
    const toSky = emissivity * skyFactor * blackCoefficient(temperature, sky);
    if (shutter) this.addedResistance = shutter.addedResistance(shutter.shut(hour, outdoors.sky.sun.up[step]!));
    const share = 1 / (1 + (toAir + toSky) * this.addedResistance);
    this.coefficient = share * (toAir + toSky);
    this.source = share * (toAir * air + toSky * sky + absorptance * (plane.direct + diffuseOn(plane)));
  }
}

/** The Perez sky can turn negative near the horizon; here it is held at 0. */
export function diffuseOn(plane: Plane): number {
  return Math.max(0, plane.skyDiffuse) + plane.groundDiffuse;
}

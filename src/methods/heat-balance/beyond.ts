import type { Plane } from '../../climate/plane.js';
import type { Covers } from '../../operation/covers.js';
import { monthOfHour } from '../../time/calendar.js';
import type { WindConvection } from './convection.js';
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

/** How an outer face exchanges heat. */
export interface OuterFace {
  absorptance: number;
  /** Or a constant, W/(m2 K). */
  convection: WindConvection | number;
  /** Radiation follows the fourth power with this emissivity, or else is linear with this coefficient, W/(m2 K). */
  emissivity: number;
  linearRadiation: number;
  /** The share of the radiation that goes to the sky. */
  skyFactor: number;
}

/** The open air. */
export class Exposure implements Beyond {
  coefficient = 0;
  source = 0;
  /** Of closed covers, m2 K/W. */
  private addedResistance = 0;

  constructor(
    private readonly plane: Plane,
    private readonly face: OuterFace,
    private readonly covers: Covers | null,
    /** Panes store heat, so they take a negative resistance in their gaps. */
    private readonly leastResistance = -Infinity,
  ) {}

  /** The plane must already be lit for this step. */
  update(face: number, _indoor: number, outdoors: Outdoors, hour: number, step: number): void {
    const { plane, covers } = this;
    const { absorptance, convection, emissivity, linearRadiation, skyFactor } = this.face;
    const temperature = face + this.addedResistance * (this.source - this.coefficient * face);
    const air = outdoors.airTemperature[step]!;
    const sky = outdoors.skyTemperature[step]!;
    const toAir =
      (typeof convection === 'number' ? convection : convection.at(temperature - air, outdoors.wind!, hour, step)) +
      (1 - skyFactor) * (linearRadiation + emissivity * blackCoefficient(temperature, air));
    const toSky = skyFactor * (linearRadiation + emissivity * blackCoefficient(temperature, sky));
    if (covers) {
      const added = covers.addedResistance(hour, outdoors.sky.sun.up[step]!, plane.irradiance);
      this.addedResistance = Math.max(this.leastResistance, added);
    }
    const share = 1 / (1 + (toAir + toSky) * this.addedResistance);
    this.coefficient = share * (toAir + toSky);
    this.source = share * (toAir * air + toSky * sky + absorptance * plane.irradiance);
  }
}

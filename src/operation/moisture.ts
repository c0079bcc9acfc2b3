import { saturationPressure } from '../climate/weather.js';
import type { Read } from '../ledger/figure.js';
import { placesIn, type ResolvedBuilding, type Zone } from '../model/resolved.js';
import { HOURS_IN_YEAR, SECONDS_IN_HOUR } from '../time/calendar.js';
import { sweepUntilSettled } from './sweeps.js';
import { Timeline } from './timeline.js';
import type { ZoneOperation } from './zone-operation.js';

/** Pa */
export const SEA_LEVEL_PRESSURE = 101_325;
/** The molar mass of water over that of dry air. */
const MASS_RATIO = 0.622;
/** kg/kg */
const TOLERANCE = 1e-13;

/** The terms of a zone's moisture balance, each positive into its air. They add up to nothing. */
export const WATER_FLOWS = [
  'sources',
  'ventilation',
  'humidification',
  'dehumidification',
  'condensation',
  'storage',
] as const;
export type WaterFlow = (typeof WATER_FLOWS)[number];

/** kg/kg. Near the boiling point, which a closed sunspace could reach, the formula would pass all bounds. */
export function waterContent(vapourPressure: number, pressure: number): number {
  const vapour = Math.min(vapourPressure, pressure / 2);
  return (MASS_RATIO * vapour) / (pressure - vapour);
}

export function tracksMoisture({ moisture, humidity }: Zone): boolean {
  return Boolean(moisture ?? humidity.minimum ?? humidity.maximum);
}

/** What is recorded of one zone's air. */
export class MoistureLog {
  /** Means over each hour: 0 to 1, W and W. */
  readonly relativeHumidity = new Float64Array(HOURS_IN_YEAR);
  readonly humidification = new Float64Array(HOURS_IN_YEAR);
  readonly dehumidification = new Float64Array(HOURS_IN_YEAR);
  /** kg in the year. */
  readonly water = { sources: 0, ventilation: 0, humidification: 0, dehumidification: 0, condensation: 0, storage: 0 };

  clear(): void {
    for (const series of [this.relativeHumidity, this.humidification, this.dehumidification]) series.fill(0);
    for (const flow of WATER_FLOWS) this.water[flow] = 0;
  }
}

/** The air of one zone. Contents are in kg of water per kg of dry air, and flows of air in kg a step. */
class Air {
  content = 0;
  before = 0;
  /** In this step: the water released, the air from outdoors and the water in it, and the bounds of the content. */
  released = 0;
  supplied = 0;
  suppliedWater = 0;
  lowest = 0;
  highest = 0;
  saturation = 0;
  /** Where the content would go unchecked, and the air that it is reckoned over. */
  floating = 0;
  mixedMass = 0;
  origins: Air[] = [];
  readonly log = new MoistureLog();
  readonly source: Timeline | null;
  readonly minimum: Timeline | null;
  readonly maximum: Timeline | null;

  constructor(
    zone: Zone,
    readonly operation: ZoneOperation,
    readonly mass: number,
    read: Read,
  ) {
    this.source = Timeline.of(zone.moisture, read);
    this.minimum = Timeline.of(zone.humidity.minimum, read);
    this.maximum = Timeline.of(zone.humidity.maximum, read);
  }
}

/**
 * The moisture in a cluster's air, stepped implicitly after the heat, on which it has no effect. Materials take up none.
 * Past a set-point the plant adds or removes what holds it there, and past saturation the rest condenses.
 */
export class Moisture {
  private readonly zones: Air[];
  private readonly outdoor: Float64Array;
  private readonly pressure: number;
  /** kg in a step for each m3/s. */
  private readonly massPerRate: number;
  /** W in the hour for each kg. */
  private readonly powerPerMass: number;
  private readonly isCoupled: boolean;

  private constructor(
    private readonly cluster: readonly Zone[],
    operations: readonly ZoneOperation[],
    private readonly building: ResolvedBuilding,
    private readonly stepsPerHour: number,
    read: Read,
  ) {
    const density = read(building.site.airDensity);
    this.outdoor = read(building.weather.vapourPressure!);
    this.pressure = SEA_LEVEL_PRESSURE * read(building.site.pressureRatio);
    this.massPerRate = (density * SECONDS_IN_HOUR) / stepsPerHour;
    this.powerPerMass = read(building.pack.values.evaporationHeat) / SECONDS_IN_HOUR;
    this.zones = cluster.map((zone, place) => new Air(zone, operations[place]!, density * read(zone.volume), read));
    const places = placesIn(cluster);
    for (const air of this.zones) {
      air.content = this.contentAt(this.outdoor.at(-1)!);
      air.origins = air.operation.transfers.map((stream) => this.zones[places.get(stream.fromZone!)!]!);
    }
    this.isCoupled = this.zones.some((air) => air.origins.length > 0);
  }

  /** Null where no zone states any moisture, or the weather has none. */
  static of(
    cluster: readonly Zone[],
    operations: readonly ZoneOperation[],
    building: ResolvedBuilding,
    stepsPerHour: number,
    read: Read,
  ) {
    const wanted = building.weather.vapourPressure && cluster.some(tracksMoisture);
    return wanted ? new Moisture(cluster, operations, building, stepsPerHour, read) : null;
  }

  get logs(): MoistureLog[] {
    return this.zones.map((air) => air.log);
  }

  /** The zones' operations must already be set for this step. */
  advance(hour: number, rooms: readonly { airTemperature: number }[]): void {
    const { zones } = this;
    for (let place = 0; place < zones.length; place++) this.prepare(zones[place]!, hour, rooms[place]!.airTemperature);
    if (this.isCoupled) sweepUntilSettled(this.sweep, this.cluster, this.building);
    else this.sweep();
    for (let place = 0; place < zones.length; place++) this.record(zones[place]!, hour);
  }

  private prepare(air: Air, hour: number, temperature: number): void {
    const { supplies } = air.operation;
    const outdoor = this.outdoor[hour]!;
    air.before = air.content;
    air.released = air.source ? air.source.at(hour, 0) / this.stepsPerHour : 0;
    air.supplied = air.suppliedWater = 0;
    for (let index = 0; index < supplies.length; index++) {
      const { rate, temperature: supply, isTreated } = supplies[index]!;
      // Air that is cooled below its dew point leaves the rest of its water on the coil.
      const vapour = isTreated ? Math.min(outdoor, saturationPressure(supply)) : outdoor;
      air.supplied += rate * this.massPerRate;
      air.suppliedWater += rate * this.massPerRate * this.contentAt(vapour);
    }
    air.saturation = saturationPressure(temperature);
    air.lowest = air.minimum ? this.contentAt(air.minimum.at(hour, 0) * air.saturation) : 0;
    air.highest = this.contentAt((air.maximum ? air.maximum.at(hour, 1) : 1) * air.saturation);
  }

  private readonly sweep = (): boolean => {
    let change = 0;
    for (let place = 0; place < this.zones.length; place++) {
      const air = this.zones[place]!;
      let mass = air.mass + air.supplied;
      let water = air.mass * air.before + air.suppliedWater + air.released;
      for (let index = 0; index < air.origins.length; index++) {
        const passed = air.operation.transfers[index]!.rate * this.massPerRate;
        mass += passed;
        water += passed * air.origins[index]!.content;
      }
      air.mixedMass = mass;
      air.floating = water / mass;
      const content = Math.min(air.highest, Math.max(air.lowest, air.floating));
      change = Math.max(change, Math.abs(content - air.content));
      air.content = content;
    }
    return change <= TOLERANCE;
  };

  private record(air: Air, hour: number): void {
    const { log, content } = air;
    const { water } = log;
    const added = (content - air.floating) * air.mixedMass;
    if (added > 0) {
      water.humidification += added;
      log.humidification[hour]! += added * this.powerPerMass;
    } else if (air.maximum && air.maximum.at(hour, 1) < 1) {
      water.dehumidification += added;
      log.dehumidification[hour]! -= added * this.powerPerMass;
    } else water.condensation += added;

    let ventilation = air.suppliedWater - air.supplied * content;
    for (let index = 0; index < air.origins.length; index++) {
      ventilation += air.operation.transfers[index]!.rate * this.massPerRate * (air.origins[index]!.content - content);
    }
    water.ventilation += ventilation;
    water.sources += air.released;
    water.storage += air.mass * (air.before - content);
    const vapourPressure = (this.pressure * content) / (MASS_RATIO + content);
    log.relativeHumidity[hour]! += vapourPressure / air.saturation / this.stepsPerHour;
  }

  private contentAt(vapourPressure: number): number {
    return waterContent(vapourPressure, this.pressure);
  }
}

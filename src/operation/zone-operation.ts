import type { Read } from '../ledger/figure.js';
import type { Plant, Zone } from '../model/resolved.js';
import { HOURS_IN_YEAR } from '../time/calendar.js';
import { daysIn } from '../time/dates.js';
import { AirStream } from './air-stream.js';
import { Openings } from './openings.js';
import { Timeline } from './timeline.js';

/** Plant that is absent, off or out of season has a set-point that can never be passed. */
export class PlantOperation {
  setpoint = 0;
  readonly convectiveFraction: number;
  /** The search for a recovery power changes it. */
  maximumPower: number;
  /** K/W by which proportional control stays short of the set-point; 0 for ideal control. */
  readonly droop: number;
  private readonly scheduled: Timeline | null;
  private readonly rampHours: number;
  private readonly season: boolean[] | null;

  constructor(
    plant: Plant | null,
    private readonly whenOff: number,
    read: Read,
  ) {
    this.scheduled = Timeline.of(plant?.setpoint, read);
    this.rampHours = plant?.rampHours ? read(plant.rampHours) : 0;
    this.season = plant?.season ? daysIn(read(plant.season)) : null;
    this.convectiveFraction = plant ? read(plant.convectiveFraction) : 1;
    this.maximumPower = plant?.maximumPower ? read(plant.maximumPower) : Infinity;
    this.droop = plant?.proportionalBand ? read(plant.proportionalBand) / this.maximumPower : 0;
  }

  set(hour: number, elapsed: number): void {
    const { scheduled, season, whenOff } = this;
    this.setpoint = scheduled && (!season || season[(hour / 24) | 0]) ? scheduled.at(hour, whenOff) : whenOff;
    if (this.rampHours > 0 && this.setpoint !== whenOff) this.setpoint = this.ramped(hour, elapsed);
  }

  /** The mean over the ramp's hours, which turns a step into a straight line. Hours that were off or asked more count as now. */
  private ramped(hour: number, elapsed: number): number {
    const { rampHours, setpoint, whenOff } = this;
    const milder = whenOff < 0 ? Math.min : Math.max;
    let shortfall = 0;
    for (let back = 1, left = rampHours - elapsed; left > 0; back++, left--) {
      const earlier = this.scheduled!.at((hour - back + HOURS_IN_YEAR) % HOURS_IN_YEAR, setpoint);
      shortfall += Math.min(1, left) * (milder(earlier, setpoint) - setpoint);
    }
    return setpoint + shortfall / rampHours;
  }
}

/** How a zone is run. `set` brings the fields to those of one time step. */
export class ZoneOperation {
  /** W */
  convectiveGains = 0;
  radiantGains = 0;
  readonly heating: PlantOperation;
  readonly cooling: PlantOperation;
  /** Air from outdoors, and from other zones. */
  readonly supplies: AirStream[];
  readonly transfers: AirStream[];
  /** Those of the supplies that buoyancy drives. */
  readonly openings: Openings | null;
  /** The weight of the air temperature in the controlled one; the rest is the mean radiant temperature. */
  readonly airWeight: number;
  readonly streams: AirStream[];
  private readonly gains: { power: Timeline; convectiveFraction: number }[];

  constructor(zone: Zone, read: Read) {
    this.heating = new PlantOperation(zone.heating, -Infinity, read);
    this.cooling = new PlantOperation(zone.cooling, Infinity, read);
    this.streams = zone.ventilation.map((flow) => new AirStream(flow, read));
    this.supplies = this.streams.filter((stream) => stream.fromZone === null);
    this.transfers = this.streams.filter((stream) => stream.fromZone !== null);
    const stacks = this.streams.filter((stream) => stream.isStack);
    this.openings = stacks.length > 0 ? new Openings(stacks) : null;
    this.airWeight = (zone.heating || zone.cooling) && read(zone.control) === 'air' ? 1 : 0.5;
    this.gains = zone.gains.map((gain) => ({
      power: new Timeline(gain.power, read),
      convectiveFraction: read(gain.convectiveFraction),
    }));
  }

  /** `indoor` is the operative temperature of the step before, and `elapsed` the share of the hour at the step's end. */
  set(hour: number, outdoor: number, indoor: number, elapsed = 1): void {
    const { gains, streams } = this;
    this.heating.set(hour, elapsed);
    this.cooling.set(hour, elapsed);
    let convective = 0;
    let radiant = 0;
    for (let index = 0; index < gains.length; index++) {
      const { power, convectiveFraction } = gains[index]!;
      const watts = power.at(hour, 0);
      convective += watts * convectiveFraction;
      radiant += watts * (1 - convectiveFraction);
    }
    this.convectiveGains = convective;
    this.radiantGains = radiant;
    for (let index = 0; index < streams.length; index++) streams[index]!.set(hour, outdoor, indoor);
  }
}

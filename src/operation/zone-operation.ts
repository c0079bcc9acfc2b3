import type { Read } from '../ledger/figure.js';
import type { Plant, Zone } from '../model/resolved.js';
import { daysIn } from '../time/dates.js';
import { AirStream } from './air-stream.js';
import { Timeline } from './timeline.js';

/** Plant that is absent, off or out of season has a set-point that can never be passed. */
export class PlantOperation {
  setpoint = 0;
  readonly convectiveFraction: number;
  readonly maximumPower: number;
  private readonly scheduled: Timeline | null;
  private readonly season: boolean[] | null;

  constructor(
    plant: Plant | null,
    private readonly whenOff: number,
    read: Read,
  ) {
    this.scheduled = Timeline.of(plant?.setpoint, read);
    this.season = plant?.season ? daysIn(read(plant.season)) : null;
    this.convectiveFraction = plant ? read(plant.convectiveFraction) : 1;
    this.maximumPower = plant?.maximumPower ? read(plant.maximumPower) : Infinity;
  }

  set(hour: number): void {
    const { scheduled, season, whenOff } = this;
    this.setpoint = scheduled && (!season || season[(hour / 24) | 0]) ? scheduled.at(hour, whenOff) : whenOff;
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
  /** The weight of the air temperature in the controlled one; the rest is the mean radiant temperature. */
  readonly airWeight: number;
  private readonly streams: AirStream[];
  private readonly gains: { power: Timeline; convectiveFraction: number }[];

  constructor(zone: Zone, read: Read) {
    this.heating = new PlantOperation(zone.heating, -Infinity, read);
    this.cooling = new PlantOperation(zone.cooling, Infinity, read);
    this.streams = zone.ventilation.map((flow) => new AirStream(flow, read));
    this.supplies = this.streams.filter((stream) => stream.fromZone === null);
    this.transfers = this.streams.filter((stream) => stream.fromZone !== null);
    this.airWeight = (zone.heating || zone.cooling) && read(zone.control) === 'air' ? 1 : 0.5;
    this.gains = zone.gains.map((gain) => ({
      power: new Timeline(gain.power, read),
      convectiveFraction: read(gain.convectiveFraction),
    }));
  }

  /** `indoor` is the operative temperature of the step before. */
  set(hour: number, outdoor: number, indoor: number): void {
    const { gains, streams } = this;
    this.heating.set(hour);
    this.cooling.set(hour);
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

import type { Plane } from '../../climate/plane.js';
import { type Read, trace } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import { placesIn, type ResolvedBuilding, type Zone } from '../../model/resolved.js';
import { CarbonDioxide } from '../../operation/carbon-dioxide.js';
import { Moisture } from '../../operation/moisture.js';
import { passagesOf, SunSharing } from '../../operation/passages.js';
import { sweepUntilSettled, TEMPERATURE_TOLERANCE } from '../../operation/sweeps.js';
import { ZoneOperation } from '../../operation/zone-operation.js';
import { type Simulation, simulate } from '../../result/simulation.js';
import type { ZoneLog } from '../../result/zone-log.js';
import type { Solver } from '../../result/zone-outcome.js';
import { Air } from './air.js';
import { enclosureOf } from './enclosure.js';
import { Envelope } from './envelope.js';
import { assumptionNotices, openEnclosureNotice } from './notices.js';
import { type Outdoors, outdoorsOf } from './outdoors.js';
import { Room } from './room.js';
import type { RoomEquations } from './room-equations.js';
import { eliminatePartition, finishPartition, type Surface } from './surface.js';

/** The detailed heat balance: meshed layers, short steps, and coefficients that follow temperature, wind and sun. */
export const solveHeatBalance: Solver = (building) => {
  const { value: outdoors, inputs: shared } = trace((read) => outdoorsOf(building, read));
  const formula =
    'implicit balance of the air, a radiant node and the meshed layers, with the load that holds the set-point';
  const notices = assumptionNotices(building);
  const zones = simulate(
    building,
    { name: 'heat-balance', formula, source: SOURCES.heatBalance, shared },
    (cluster, read) => {
      const year = new ClusterYear(cluster, building, outdoors, read);
      for (const [place, room] of year.rooms.entries()) {
        if (!room.settings.enclosure.closed) notices.push(openEnclosureNotice(building, cluster[place]!.index));
      }
      return year;
    },
  );
  return { zones, notices };
};

const [TOO_COLD, TOO_WARM] = [1, 2];

/** Steps the rooms of one cluster together. */
export class ClusterYear implements Simulation {
  readonly rooms: Room[];
  readonly moisture: Moisture | null;
  readonly carbonDioxide: CarbonDioxide | null;
  private readonly equations: RoomEquations[];
  /** Per zone, the set-points that it missed in some step of the hour. */
  private readonly missed: Uint8Array;
  private readonly planes: Plane[];
  private readonly partitions: Surface[];
  private readonly sharing: SunSharing;
  private readonly passagePlanes: Plane[];

  constructor(
    private readonly cluster: readonly Zone[],
    private readonly building: ResolvedBuilding,
    private readonly outdoors: Outdoors,
    private readonly read: Read,
  ) {
    const { values } = building.pack;
    const envelope = new Envelope(cluster, building, outdoors.stepsPerHour, read);
    const operations = cluster.map((zone) => new ZoneOperation(zone, read));
    this.rooms = cluster.map(
      (zone, place) =>
        new Room({
          enclosure: enclosureOf(zone, envelope, building, read),
          operation: operations[place]!,
          outdoors,
          contentsHeatCapacity: read(zone.contentsHeatCapacity),
          bridgeCoefficient: read(zone.bridgeCoefficient),
          air: zone.ventilation.length > 0 ? new Air(building, read) : null,
          initialTemperature: read(values.initialTemperature),
        }),
    );
    this.equations = this.rooms.map((room) => room.equations);
    this.missed = new Uint8Array(cluster.length);
    const places = placesIn(cluster);
    for (const [place, { transfers }] of operations.entries()) {
      for (const { fromZone } of transfers) {
        this.equations[place]!.inflows.push({ from: this.equations[places.get(fromZone!)!]!, conductance: Number.NaN });
      }
    }
    this.sharing = new SunSharing(passagesOf(cluster, values, read), cluster.length);
    this.passagePlanes = this.sharing.passages.map((passage) => envelope.planes.planeOf(passage.window, read));
    this.planes = envelope.planes.planes;
    this.partitions = envelope.partitions;
    this.carbonDioxide = CarbonDioxide.of(cluster, operations, building, outdoors.stepsPerHour, read);
    this.moisture = Moisture.of(cluster, operations, building, outdoors.stepsPerHour, read);
  }

  advance(hour: number, logs: readonly ZoneLog[]): void {
    const steps = this.outdoors.stepsPerHour;
    const { equations, missed } = this;
    for (let step = hour * steps; step < (hour + 1) * steps; step++) {
      this.takeStep(hour, step);
      for (let place = 0; place < equations.length; place++) {
        const { load, shortfall, airTemperature, operativeTemperature } = equations[place]!;
        const log = logs[place]!;
        if (load > 0) log.heating[hour]! += load / steps;
        if (load < 0) log.cooling[hour]! -= load / steps;
        log.airTemperature[hour]! += airTemperature / steps;
        log.operativeTemperature[hour]! += operativeTemperature / steps;
        if (shortfall !== 0) missed[place]! |= shortfall > 0 ? TOO_COLD : TOO_WARM;
      }
    }
    for (let place = 0; place < missed.length; place++) {
      if (missed[place]! & TOO_COLD) logs[place]!.unmetHours.heating++;
      if (missed[place]! & TOO_WARM) logs[place]!.unmetHours.cooling++;
      missed[place] = 0;
    }
  }

  takeStock() {
    return this.rooms.map((room) => room.takeStock());
  }

  takeStep(hour: number, step: number): void {
    const { rooms, partitions, sharing, passagePlanes } = this;
    const { entered, given, received, irradiance } = sharing;
    for (const plane of this.planes) {
      plane.light(this.outdoors.sky, step);
      if (plane.skyDiffuse >= 0 || this.read(this.building.switches.negativeLight) === 'kept') continue;
      plane.irradiance -= plane.skyDiffuse;
      plane.skyDiffuse = 0;
    }
    for (let place = 0; place < rooms.length; place++) entered[place] = rooms[place]!.admitSun(hour, step);
    for (let index = 0; index < irradiance.length; index++) irradiance[index] = passagePlanes[index]!.irradiance;
    sharing.share();
    for (let place = 0; place < rooms.length; place++) rooms[place]!.begin(hour, step, given[place]!, received[place]!);
    for (const partition of partitions) eliminatePartition(partition);
    for (const room of rooms) room.assemble(step);

    if (rooms.length + partitions.length > 1 || rooms[0]!.settings.operation.openings)
      sweepUntilSettled(this.sweep, this.cluster, this.building);
    else this.sweep();
    for (const room of rooms) room.finish(step);
    for (const partition of partitions) finishPartition(partition);
    this.carbonDioxide?.advance(hour);
    this.moisture?.advance(hour, this.equations);
  }

  private readonly sweep = (): boolean => {
    let change = 0;
    for (const equations of this.equations) change = Math.max(change, equations.solve());
    return change <= TEMPERATURE_TOLERANCE;
  };
}

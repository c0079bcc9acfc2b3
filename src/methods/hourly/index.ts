import { type Plane, PlaneSet } from '../../climate/plane.js';
import { perezSky, type Sky } from '../../climate/sky.js';
import type { Notice } from '../../input/problem.js';
import { quote } from '../../input/problem.js';
import { type Read, trace } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import { facing, placesIn, type ResolvedBuilding, type Zone } from '../../model/resolved.js';
import { CarbonDioxide } from '../../operation/carbon-dioxide.js';
import { Moisture } from '../../operation/moisture.js';
import { passagesOf, SunSharing } from '../../operation/passages.js';
import { insideConvectionOf, standardChain } from '../../operation/standard-element.js';
import { skyDepression } from '../../operation/surroundings.js';
import { sweepUntilSettled } from '../../operation/sweeps.js';
import { type Simulation, simulate } from '../../result/simulation.js';
import type { MonthFlows, ZoneLog } from '../../result/zone-log.js';
import type { Solver } from '../../result/zone-outcome.js';
import { Network, type PartitionSettings } from './network.js';
import { ZoneHours } from './zone-hours.js';

/** The hourly method of EN ISO 52016-1. */
export const solveHourly: Solver = (building) => {
  const sky = trace((read) => perezSky(building, 1, read));
  const formula =
    "implicit hourly balance of the air and of the elements' nodes, with the load that holds the set-point";
  const method = { name: 'hourly', formula, source: SOURCES.hourlyMethod, shared: sky.inputs };
  return {
    zones: simulate(building, method, (cluster, read) => new ClusterYear(cluster, building, sky.value, read)),
    notices: unsplitNotices(building),
  };
};

function unsplitNotices({ options, zones, locate }: ResolvedBuilding): Notice[] {
  if (options.nodeSplit.value !== 'fourier') return [];
  const names = zones.flatMap((zone) =>
    zone.surfaces.flatMap((surface) =>
      surface.type === 'element' && !surface.construction.layers ? surface.construction.name : [],
    ),
  );
  if (names.length === 0) return [];
  const message = `The Fourier split needs layers, so these keep five nodes: ${[...new Set(names)].map(quote).join(', ')}.`;
  return [{ code: 'five-nodes-kept', level: 'note', ...locate(['constructions', names[0]!]), message }];
}

/** Leads the network of one cluster through the weather and its schedules. */
export class ClusterYear implements Simulation {
  readonly moisture: Moisture | null;
  readonly carbonDioxide: CarbonDioxide | null;
  private readonly planes: Plane[];
  readonly zones: ZoneHours[];
  private readonly rooms: { airTemperature: number }[];
  private readonly network: Network;
  private readonly sharing: SunSharing;
  private readonly passagePlanes: Plane[];
  private readonly outdoor: Float64Array;
  private readonly skyDepression: Float64Array;

  constructor(
    cluster: readonly Zone[],
    building: ResolvedBuilding,
    private readonly sky: Sky,
    read: Read,
  ) {
    const { values } = building.pack;
    const planes = new PlaneSet((reader) => reader(building.options.diffuseShading));
    const places = placesIn(cluster);
    this.zones = cluster.map((zone) => new ZoneHours(zone, building, planes, read));
    this.rooms = this.zones.map((zone) => zone.network);
    for (const { network, operation } of this.zones) {
      for (const { fromZone } of operation.transfers)
        network.inflows.push({ from: this.zones[places.get(fromZone!)!]!.network, conductance: Number.NaN });
    }
    const partitions = cluster.flatMap((zone) =>
      zone.surfaces.flatMap((surface): PartitionSettings[] => {
        const { boundary } = surface;
        if (boundary.type !== 'zone' || !boundary.isInner) return [];
        const inner = { place: places.get(zone.index)!, convection: insideConvectionOf(surface, building, read) };
        const outer = {
          place: places.get(boundary.zone)!,
          convection: insideConvectionOf(boundary.face, building, read),
        };
        const chain = standardChain(surface, building.options.nodeSplit, values, read);
        return [{ ...chain, area: read(surface.area), inner, outer }];
      }),
    );
    this.network = new Network(
      this.zones.map((zone) => zone.network),
      partitions,
      read(values.insideRadiation),
      read(values.initialTemperature),
      (sweep) => sweepUntilSettled(sweep, cluster, building),
    );
    this.sharing = new SunSharing(passagesOf(cluster, values, read), cluster.length);
    this.passagePlanes = this.sharing.passages.map((passage) => planes.planeOf(passage.window, read));
    this.planes = planes.planes;
    this.outdoor = read(building.weather.temperature);
    const seesSky = cluster.some((zone) => facing(zone, 'outside').length > 0);
    this.skyDepression = seesSky ? skyDepression(building, read) : Float64Array.of(0);
    const operations = this.zones.map((zone) => zone.operation);
    this.carbonDioxide = CarbonDioxide.of(cluster, operations, building, 1, read);
    this.moisture = Moisture.of(cluster, operations, building, 1, read);
  }

  advance(hour: number, logs: readonly ZoneLog[]): void {
    const { zones, planes, sky, sharing, passagePlanes, skyDepression: depressions } = this;
    const { entered, given, received, irradiance } = sharing;
    const outdoor = this.outdoor[hour]!;
    const depression = depressions[depressions.length === 1 ? 0 : hour]!;
    for (let plane = 0; plane < planes.length; plane++) planes[plane]!.light(sky, hour);
    for (let place = 0; place < zones.length; place++) {
      entered[place] = zones[place]!.expose(hour, outdoor, depression, sky.sun.up[hour]!);
    }
    for (let index = 0; index < irradiance.length; index++) irradiance[index] = passagePlanes[index]!.irradiance;
    sharing.share();
    for (let place = 0; place < zones.length; place++) {
      zones[place]!.supply(outdoor, entered[place]! - given[place]! + received[place]!);
    }
    this.network.advance();
    for (let place = 0; place < zones.length; place++) zones[place]!.record(hour, outdoor, logs[place]!);
    this.carbonDioxide?.advance(hour);
    this.moisture?.advance(hour, this.rooms);
  }

  takeStock(): { flows: MonthFlows; stored: number }[] {
    const partitions = this.network.takeStock();
    return this.zones.map((zone, place) => {
      const { received, stored } = partitions[place]!;
      const flows = zone.takeFlows();
      flows.neighbours += received;
      return { flows, stored: stored + zone.network.storedHeat() };
    });
  }
}

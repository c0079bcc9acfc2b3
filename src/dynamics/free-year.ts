import { perezSky } from '../climate/sky.js';
import { peek } from '../ledger/figure.js';
import { ClusterYear } from '../methods/hourly/index.js';
import type { ZoneHours } from '../methods/hourly/zone-hours.js';
import { facing, type ResolvedBuilding, withZones, type Zone } from '../model/resolved.js';
import { type MonthFlows, ZoneLog } from '../result/zone-log.js';
import { HOURS_IN_YEAR } from '../time/calendar.js';
import type { Probe } from './wiring.js';

/** C. The room whose air drives a stack's mean flow. */
const STACK_ROOM = 20;

/** The hourly method without plant, on the clusters of some zones. The network takes its parts and its inputs from here. */
export class FreeYear {
  readonly seesSky: boolean;
  private readonly clusters: ClusterYear[];
  private readonly hours = new Map<number, ZoneHours>();
  private readonly flows = new Map<number, MonthFlows>();

  constructor(
    private readonly building: ResolvedBuilding,
    zones: readonly Zone[],
  ) {
    const free = withZones(building, () => ({ heating: null, cooling: null }));
    const sky = perezSky(free, 1, peek);
    const chosen = new Set(zones.map(({ index }) => index));
    this.seesSky = zones.some((zone) => facing(zone, 'outside').length > 0);
    this.clusters = free.clusters.flatMap((cluster) => {
      if (!cluster.some(({ index }) => chosen.has(index))) return [];
      const year = new ClusterYear(cluster, free, sky, peek);
      for (const [place, { index }] of cluster.entries()) this.hours.set(index, year.zones[place]!);
      return year;
    });
  }

  hoursOf(zone: number): ZoneHours {
    return this.hours.get(zone)!;
  }

  /** A zone's air flows, each with the year's mean of what arrives untempered while its controls rest, m3/s. */
  streamsOf(zone: number) {
    const { operation } = this.hoursOf(zone);
    const outdoor = this.building.weather.temperature.value;
    const rates = operation.streams.map(() => 0);
    for (let hour = 0; hour < HOURS_IN_YEAR; hour++) {
      for (let index = 0; index < rates.length; index++) {
        const stream = operation.streams[index]!;
        // Where the controls see the outdoor temperature indoors, no bypass opens and no flow with a condition runs.
        stream.hold(hour, outdoor[hour]!, outdoor[hour]!, STACK_ROOM);
        rates[index]! += stream.effectiveRate;
      }
    }
    return operation.streams.map((stream, index) => {
      const flow = this.building.zones[zone]!.ventilation[index];
      const label = flow?.name ?? (flow?.isInfiltration ? 'infiltration' : 'ventilation');
      return { stream, label, rate: rates[index]! / HOURS_IN_YEAR };
    });
  }

  /** Wh in the hour that has just been run. */
  flowsOf(zone: number): MonthFlows {
    return this.flows.get(zone)!;
  }

  /** Runs the warm-up and the year, and gives each probe's hours. */
  record(probes: readonly Probe[]): Float64Array[] {
    const series = probes.map(() => new Float64Array(HOURS_IN_YEAR));
    const log = new ZoneLog();
    const logs = Array.from(this.hours, () => log);
    for (let count = -24 * this.building.pack.values.warmUpDays.value; count < HOURS_IN_YEAR; count++) {
      const hour = (count + HOURS_IN_YEAR) % HOURS_IN_YEAR;
      for (const cluster of this.clusters) cluster.advance(hour, logs);
      for (const [zone, hours] of this.hours) this.flows.set(zone, hours.flowsSoFar());
      for (let index = 0; index < probes.length; index++) series[index]![hour] = probes[index]!.read(hour);
      for (const hours of this.hours.values()) hours.clearFlows();
    }
    return series;
  }
}

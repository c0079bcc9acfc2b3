import type { Read } from '../ledger/figure.js';
import { placesIn, type ResolvedBuilding, type Zone } from '../model/resolved.js';
import { HOURS_IN_YEAR, SECONDS_IN_HOUR } from '../time/calendar.js';
import { Timeline } from './timeline.js';
import type { ZoneOperation } from './zone-operation.js';

/** Of a litre in a cubic metre. */
export const PPM_PER_LITRE = 1000;
/** Air changes in one span of the series. With many more, its first weight would underflow. */
const MOST_CHANGES = 500;
/** The weight at which the series ends. */
const NEGLIGIBLE = 1e-16;

/** One zone's air, in ppm above the outdoors. */
class Air {
  excess = 0;
  /** In this step: the ppm that people add, and the air changes by all inflows. */
  released = 0;
  changes = 0;
  /** The series' term, and the one after it. */
  term = 0;
  next = 0;
  origins: Air[] = [];
  /** ppm, the mean over each hour. */
  readonly log = new Float64Array(HOURS_IN_YEAR);
  readonly people: Timeline | null;
  /** In a step: ppm for each person, and air changes for each m3/s. */
  readonly perPerson: number;
  readonly perRate: number;

  constructor(
    { people, volume }: Zone,
    readonly operation: ZoneOperation,
    stepsPerHour: number,
    read: Read,
  ) {
    this.people = Timeline.of(people?.count, read);
    this.perPerson = people ? (PPM_PER_LITRE * read(people.carbonDioxide)) / read(volume) / stepsPerHour : 0;
    this.perRate = SECONDS_IN_HOUR / stepsPerHour / read(volume);
  }
}

/**
 * The carbon dioxide in a cluster's well-mixed zones: V dc/dt = release + sum of flow * (c where it comes from - c).
 * Flows are constant within a step, so the solution is a matrix exponential. It is summed by uniformisation, whose terms
 * are all positive and cost one pass over the flows each.
 */
export class CarbonDioxide {
  private readonly zones: Air[];
  private readonly outdoor: number;

  private constructor(
    cluster: readonly Zone[],
    operations: readonly ZoneOperation[],
    { pack }: ResolvedBuilding,
    private readonly stepsPerHour: number,
    read: Read,
  ) {
    this.outdoor = read(pack.values.outdoorCarbonDioxide);
    this.zones = cluster.map((zone, place) => new Air(zone, operations[place]!, stepsPerHour, read));
    const places = placesIn(cluster);
    for (const air of this.zones) {
      air.origins = air.operation.transfers.map((stream) => this.zones[places.get(stream.fromZone!)!]!);
    }
  }

  /** Null where no zone states its people. */
  static of(
    cluster: readonly Zone[],
    operations: readonly ZoneOperation[],
    building: ResolvedBuilding,
    stepsPerHour: number,
    read: Read,
  ) {
    const wanted = cluster.some((zone) => zone.people);
    return wanted ? new CarbonDioxide(cluster, operations, building, stepsPerHour, read) : null;
  }

  /** Null for a zone that has no people, and gets no air from any that has. */
  get logs(): (Float64Array | null)[] {
    const reached = new Set(this.zones.filter((air) => air.people));
    for (const from of reached) for (const air of this.zones) if (air.origins.includes(from)) reached.add(air);
    return this.zones.map((air) => (reached.has(air) ? air.log : null));
  }

  /** One step, once its heat is solved and so its flows are known. */
  advance(hour: number): void {
    // Any bound on the air changes gives the same sum.
    let bound = 0.5;
    for (const air of this.zones) {
      let rate = 0;
      for (const stream of air.operation.supplies) rate += stream.rate;
      for (const stream of air.operation.transfers) rate += stream.rate;
      air.changes = rate * air.perRate;
      air.released = air.people ? air.people.at(hour, 0) * air.perPerson : 0;
      air.log[hour]! += this.outdoor / this.stepsPerHour;
      bound = Math.max(bound, air.changes);
    }
    const spans = Math.ceil(bound / MOST_CHANGES);
    for (let span = 0; span < spans; span++) this.sum(hour, bound, bound / spans);
  }

  /** The terms weigh as Poisson's distribution in the span's end, and as its tail in the span's mean. */
  private sum(hour: number, bound: number, expected: number): void {
    const { zones } = this;
    for (const air of zones) {
      air.term = air.excess;
      air.excess = 0;
    }
    let weight = Math.exp(-expected);
    let tail = 1;
    for (let count = 1; count <= expected + 1 || weight > NEGLIGIBLE; count++) {
      tail -= weight;
      for (const air of zones) {
        air.excess += weight * air.term;
        air.log[hour]! += (tail * air.term) / (bound * this.stepsPerHour);
        let gained = air.released - air.changes * air.term;
        for (let index = 0; index < air.origins.length; index++) {
          gained += air.operation.transfers[index]!.rate * air.perRate * air.origins[index]!.term;
        }
        air.next = air.term + gained / bound;
      }
      for (const air of zones) air.term = air.next;
      weight *= expected / count;
    }
  }
}

import type { Chain } from '../../fabric/chain.js';
import type { Openings } from '../../operation/openings.js';
import { SECONDS_IN_HOUR } from '../../time/calendar.js';
import { Chains } from './chains.js';

export interface NetworkElement extends Chain {
  area: number;
  /** Convection and radiation together; 0 where the element is adiabatic. */
  outsideCoefficient: number;
  insideConvection: number;
}

interface PlantSettings {
  convectiveFraction: number;
  maximumPower: number;
  /** K/W of proportional control. */
  droop?: number;
  /** Read anew in every hour. */
  setpoint: number;
}

export interface ZoneSettings {
  /** All but the partitions. */
  elements: readonly NetworkElement[];
  insideRadiation: number;
  /** Of air and furniture, J/K. */
  contentsHeatCapacity: number;
  initialTemperature: number;
  /** Of the air in the controlled temperature: 0.5 for operative control, 1 for air. */
  airWeight: number;
  heating: PlantSettings;
  cooling: PlantSettings;
  openings?: Openings | null;
}

/** One face of a partition: `free + response * its source + across * the other face's source`. */
export interface PartitionFace {
  area: number;
  convection: number;
  response: number;
  across: number;
}

/** What all the partitions to one other zone add to the two equations, for each unit of its state. */
class Link {
  surfaceByAir = 0;
  surfaceByRadiation = 0;
  airByAir = 0;
  airByRadiation = 0;

  constructor(readonly from: ZoneNetwork) {}
}

/**
 * The equations of EN ISO 52016-1, 6.5.6 (formulas 38 to 41), for one zone.
 *
 * With its chain eliminated, an inner face is
 *   Tn = y + p * (hci * Ta + hri * Tr + q),
 * where the pivot p is constant and q is the radiant heat per square metre. Putting this into the air's balance and
 * into the definition of the mean radiant temperature leaves two equations, in Ta and Tr.
 */
export class ZoneNetwork {
  /** Set for each hour. Per element, W/m2: outsideCoefficient * boundary temperature + absorbed sun - loss to the sky. */
  readonly outerSources: Float64Array;
  /** Set for each hour: the air takes `airSource - airConductance * Ta` from outdoors and from convective gains. */
  airConductance = 0;
  airSource = 0;
  radiantGains = 0;
  /** Air from other zones. The conductances, W/K, are set for each hour. */
  readonly inflows: { from: ZoneNetwork; conductance: number }[] = [];

  airTemperature = 0;
  radiantTemperature = 0;
  /** hri * Tr + q, W/m2. */
  radiation = 0;
  /** W in the last hour: positive for heating, negative for cooling. */
  load = 0;
  /** W by which the plant fell short in the last hour, with the sign of the load. */
  shortfall = 0;
  /** K by which the last `solve` moved the zone. */
  change = 0;
  /** Per element, Wh/m2 that have entered at the outer face. The caller may reset it. */
  readonly outerHeat: Float64Array;

  readonly openings: Openings | null;

  private readonly links: Link[] = [];
  /** The partitions' part of the sums below. */
  private readonly partitions = { area: 0, response: 0, convectiveResponse: 0, airToSurfaces: 0 };
  private readonly chains: Chains;
  private readonly area: Float64Array;
  private readonly insideConvection: Float64Array;
  private readonly outsideCoefficient: Float64Array;
  private readonly pivots: Float64Array;
  /** For values that pass to and from the chains. */
  private readonly inner: Float64Array;
  private readonly outer: Float64Array;
  private readonly contents: number;
  /** Sums over all faces of A, A * p, A * hci * p, and A * hci * (1 - hci * p); stale once a pivot changes. */
  private totalArea = 0;
  private response = 0;
  private convectiveResponse = 0;
  private airToSurfaces = 0;
  private isStale = true;
  /** Within an hour: a * Ta - b * Tr = airSum and -c * Ta + d * Tr = surfaceSum, without neighbours and plant. */
  private surfaceSum = 0;
  private airSum = 0;
  /** The inverse of that matrix, and the shares of radiant heat that reach each equation. */
  private airByAir = 0;
  private airBySurfaces = 0;
  private radiantByAir = 0;
  private radiantBySurfaces = 0;
  private radiantToAir = 0;
  private radiantToSurfaces = 0;
  private perArea = 0;

  constructor(private readonly settings: ZoneSettings) {
    const { elements, initialTemperature } = settings;
    this.openings = settings.openings ?? null;
    this.airTemperature = this.radiantTemperature = initialTemperature;
    this.radiation = settings.insideRadiation * initialTemperature;
    this.contents = settings.contentsHeatCapacity / SECONDS_IN_HOUR;
    this.chains = new Chains(elements, initialTemperature);
    this.area = Float64Array.from(elements, (element) => element.area);
    this.insideConvection = Float64Array.from(elements, (element) => element.insideConvection);
    this.outsideCoefficient = new Float64Array(elements.length).fill(Number.NaN);
    this.outerSources = new Float64Array(elements.length);
    this.outerHeat = new Float64Array(elements.length);
    this.pivots = new Float64Array(elements.length);
    this.inner = new Float64Array(elements.length);
    this.outer = new Float64Array(elements.length);
    for (const [index, element] of elements.entries()) this.setOutsideCoefficient(index, element.outsideCoefficient);
  }

  /** `beyond` is the zone on its other side, and the convection there. */
  addPartitionFace(
    { area, convection, response, across }: PartitionFace,
    beyond: ZoneNetwork,
    convectionBeyond: number,
  ): void {
    const { partitions } = this;
    // Where both faces are in this zone, the far one's source is a term of the zone's own equations.
    const returning = beyond === this ? across : 0;
    partitions.area += area;
    partitions.response += area * (response + returning);
    partitions.convectiveResponse += area * convection * (response + returning);
    partitions.airToSurfaces += area * convection * (1 - convection * response - convectionBeyond * returning);
    this.isStale = true;
    if (beyond === this) return;
    const link = this.links.find(({ from }) => from === beyond) ?? this.links[this.links.push(new Link(beyond)) - 1]!;
    link.surfaceByRadiation += area * across;
    link.surfaceByAir += area * across * convectionBeyond;
    link.airByRadiation += area * across * convection;
    link.airByAir += area * across * convection * convectionBeyond;
  }

  /** As when a shutter closes. */
  setOutsideCoefficient(index: number, coefficient: number): void {
    if (coefficient === this.outsideCoefficient[index]) return;
    const inside = this.insideConvection[index]! + this.settings.insideRadiation;
    this.outsideCoefficient[index] = coefficient;
    this.pivots[index] = this.chains.setCoefficients(index, coefficient, inside).inner;
    this.isStale = true;
  }

  /** Of an element's outer face, at the end of the last hour. */
  outerTemperature(index: number): number {
    return this.outer[index]!;
  }

  /** Wh in the air and in all but the partitions, counted from 0 C. */
  storedHeat(): number {
    return this.area.reduce(
      (heat, area, index) => heat + area * this.chains.storedHeat(index),
      this.contents * this.airTemperature,
    );
  }

  /** Takes the sums of A * free and of A * hci * free over the zone's partition faces. */
  begin(partitionSum: number, convectivePartitionSum: number): void {
    const { area, insideConvection, inner, radiantGains } = this;
    if (this.isStale) this.addUpResponses();
    this.chains.eliminate(this.outerSources, inner);
    let surfaceSum = partitionSum + this.radiantToSurfaces * radiantGains;
    let airSum =
      convectivePartitionSum + this.radiantToAir * radiantGains + this.contents * this.airTemperature + this.airSource;
    for (let element = 0; element < area.length; element++) {
      surfaceSum += area[element]! * inner[element]!;
      airSum += area[element]! * inner[element]! * insideConvection[element]!;
    }
    this.surfaceSum = surfaceSum;
    this.airSum = airSum;
    this.invert(0);
  }

  /** `opened` is the conductance of the openings, W/K. */
  private invert(opened: number): void {
    const { inflows } = this;
    const { insideRadiation } = this.settings;
    let a = this.contents + this.airConductance + this.airToSurfaces + opened;
    for (let index = 0; index < inflows.length; index++) a += inflows[index]!.conductance;
    const c = this.convectiveResponse;
    const b = insideRadiation * c;
    const d = this.totalArea - insideRadiation * this.response;
    const inverse = 1 / (a * d - b * c);
    this.airByAir = d * inverse;
    this.airBySurfaces = b * inverse;
    this.radiantByAir = c * inverse;
    this.radiantBySurfaces = a * inverse;
  }

  /** Solves the hour against the neighbours as they now stand, and sets `change`. */
  solve(): void {
    const { openings } = this;
    if (openings) this.invert(openings.draw(this.airTemperature));
    const { links, inflows, airByAir, airBySurfaces, radiantByAir, radiantBySurfaces } = this;
    const { insideRadiation, airWeight, heating, cooling } = this.settings;
    let { surfaceSum, airSum, radiantGains: radiantHeat } = this;
    if (openings) airSum += openings.conductance * openings.outdoor;
    for (let index = 0; index < links.length; index++) {
      const link = links[index]!;
      const { airTemperature, radiation } = link.from;
      surfaceSum += link.surfaceByAir * airTemperature + link.surfaceByRadiation * radiation;
      airSum += link.airByAir * airTemperature + link.airByRadiation * radiation;
    }
    for (let index = 0; index < inflows.length; index++) {
      airSum += inflows[index]!.conductance * inflows[index]!.from.airTemperature;
    }
    let air = airByAir * airSum + airBySurfaces * surfaceSum;
    let radiant = radiantByAir * airSum + radiantBySurfaces * surfaceSum;

    // The load procedure of 6.5.5.2. The equations are linear, so the trial with plant is the response to one watt.
    const floating = airWeight * air + (1 - airWeight) * radiant;
    const tooCold = floating < heating.setpoint;
    this.load = 0;
    this.shortfall = 0;
    if (tooCold || floating > cooling.setpoint) {
      const { convectiveFraction, maximumPower, setpoint, droop = 0 } = tooCold ? heating : cooling;
      const toAir = convectiveFraction + (1 - convectiveFraction) * this.radiantToAir;
      const toSurfaces = (1 - convectiveFraction) * this.radiantToSurfaces;
      const airRise = airByAir * toAir + airBySurfaces * toSurfaces;
      const radiantRise = radiantByAir * toAir + radiantBySurfaces * toSurfaces;
      const wanted = (setpoint - floating) / (airWeight * airRise + (1 - airWeight) * radiantRise + droop);
      let load = wanted;
      if (wanted > maximumPower) load = maximumPower;
      if (wanted < -maximumPower) load = -maximumPower;
      this.load = load;
      this.shortfall = wanted - load;
      air += load * airRise;
      radiant += load * radiantRise;
      radiantHeat += load * (1 - convectiveFraction);
    }
    this.change = Math.abs(air - this.airTemperature) + Math.abs(radiant - this.radiantTemperature);
    this.airTemperature = air;
    this.radiantTemperature = radiant;
    this.radiation = insideRadiation * radiant + radiantHeat * this.perArea;
  }

  finish(): void {
    const { inner, outer, insideConvection, outerHeat, outerSources, outsideCoefficient, airTemperature, radiation } =
      this;
    for (let element = 0; element < inner.length; element++) {
      inner[element] = insideConvection[element]! * airTemperature + radiation;
    }
    this.chains.substitute(inner, outer);
    for (let element = 0; element < inner.length; element++) {
      outerHeat[element]! += outerSources[element]! - outsideCoefficient[element]! * outer[element]!;
    }
  }

  private addUpResponses(): void {
    const { area, insideConvection, pivots } = this;
    let { area: totalArea, response, convectiveResponse, airToSurfaces } = this.partitions;
    for (let index = 0; index < area.length; index++) {
      const convective = area[index]! * insideConvection[index]!;
      totalArea += area[index]!;
      response += area[index]! * pivots[index]!;
      convectiveResponse += convective * pivots[index]!;
      airToSurfaces += convective * (1 - insideConvection[index]! * pivots[index]!);
    }
    this.totalArea = totalArea;
    this.response = response;
    this.convectiveResponse = convectiveResponse;
    this.airToSurfaces = airToSurfaces;
    this.perArea = 1 / totalArea;
    this.radiantToAir = convectiveResponse / totalArea;
    this.radiantToSurfaces = response / totalArea;
    this.isStale = false;
  }
}

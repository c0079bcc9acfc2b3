import type { Chain } from '../../fabric/chain.js';
import { TEMPERATURE_TOLERANCE } from '../../operation/sweeps.js';
import { Chains } from './chains.js';
import type { ZoneNetwork } from './zone-network.js';

/** One end of a partition: the place of its zone in the network, and the convection there. */
interface End {
  place: number;
  convection: number;
}

/** A chain with a zone at each end, which may be the same one. */
export interface PartitionSettings extends Chain {
  area: number;
  inner: End;
  outer: End;
}

/** The inner or the outer ends of all the partitions. */
class Ends {
  readonly place: Int32Array;
  readonly convection: Float64Array;
  /** The face's free temperature before the zones are solved, and its source, W/m2, afterwards. */
  readonly value: Float64Array;

  constructor(ends: readonly End[]) {
    this.place = Int32Array.from(ends, (end) => end.place);
    this.convection = Float64Array.from(ends, (end) => end.convection);
    this.value = new Float64Array(ends.length);
  }
}

/** Zones with the partitions between them. Each end of a partition obeys formula 39 for its own zone. */
export class Network {
  private readonly chains: Chains;
  private readonly area: Float64Array;
  private readonly inner: Ends;
  private readonly outer: Ends;
  private readonly noSources: Float64Array;
  private readonly outerTemperature: Float64Array;
  /** Per partition, Wh/m2 that have crossed its middle inwards. */
  private readonly crossed: Float64Array;
  /** Per zone, two values: the sums that `begin` takes, and then its air temperature and radiation. */
  private readonly byZone: Float64Array;

  /** `settle` repeats a sweep over the zones until it says that none moved. */
  constructor(
    private readonly zones: readonly ZoneNetwork[],
    partitions: readonly PartitionSettings[],
    private readonly insideRadiation: number,
    initialTemperature: number,
    private readonly settle: (sweep: () => boolean) => void,
  ) {
    this.chains = new Chains(partitions, initialTemperature);
    this.area = Float64Array.from(partitions, (partition) => partition.area);
    this.inner = new Ends(partitions.map((partition) => partition.inner));
    this.outer = new Ends(partitions.map((partition) => partition.outer));
    this.noSources = new Float64Array(partitions.length);
    this.outerTemperature = new Float64Array(partitions.length);
    this.crossed = new Float64Array(partitions.length);
    this.byZone = new Float64Array(2 * zones.length);
    for (const [index, { area, inner, outer }] of partitions.entries()) {
      const rise = this.chains.setCoefficients(
        index,
        outer.convection + insideRadiation,
        inner.convection + insideRadiation,
      );
      const addFace = ({ place, convection }: End, response: number, far: End) =>
        zones[place]!.addPartitionFace(
          { area, convection, response, across: rise.across },
          zones[far.place]!,
          far.convection,
        );
      addFace(inner, rise.inner, outer);
      addFace(outer, rise.outer, inner);
    }
  }

  /** One hour, with what acts on each zone already set. */
  advance(): void {
    const { zones, byZone } = this;
    const hasPartitions = this.area.length > 0;
    if (hasPartitions) this.beginPartitions();
    for (let place = 0; place < zones.length; place++) zones[place]!.begin(byZone[2 * place]!, byZone[2 * place + 1]!);
    if (zones.length > 1 || zones[0]!.openings) this.settle(this.sweep);
    else zones[0]!.solve();
    for (let place = 0; place < zones.length; place++) zones[place]!.finish();
    if (hasPartitions) this.finishPartitions();
  }

  /**
   * For each zone, the Wh that have crossed the middle of its partitions towards it since the last call, and those
   * that its halves of them now hold.
   */
  takeStock(): { received: number; stored: number }[] {
    const stock = this.zones.map(() => ({ received: 0, stored: 0 }));
    for (const [index, area] of this.area.entries()) {
      const [inner, outer] = [stock[this.inner.place[index]!]!, stock[this.outer.place[index]!]!];
      const half = (area * this.chains.storedHeat(index)) / 2;
      inner.stored += half;
      outer.stored += half;
      inner.received += area * this.crossed[index]!;
      outer.received -= area * this.crossed[index]!;
    }
    this.crossed.fill(0);
    return stock;
  }

  private beginPartitions(): void {
    const { byZone } = this;
    this.chains.eliminate(this.noSources, this.inner.value);
    this.chains.findOuterFree(this.outer.value);
    for (let index = 0; index < byZone.length; index++) byZone[index] = 0;
    this.addFree(this.inner);
    this.addFree(this.outer);
  }

  private addFree({ place, convection, value }: Ends): void {
    const { area, byZone } = this;
    for (let index = 0; index < area.length; index++) {
      const weighted = area[index]! * value[index]!;
      byZone[2 * place[index]!]! += weighted;
      byZone[2 * place[index]! + 1]! += weighted * convection[index]!;
    }
  }

  private finishPartitions(): void {
    const { zones, byZone, chains, inner, outer, outerTemperature, crossed, insideRadiation } = this;
    for (let place = 0; place < zones.length; place++) {
      byZone[2 * place] = zones[place]!.airTemperature;
      byZone[2 * place + 1] = zones[place]!.radiation;
    }
    this.setSources(inner);
    this.setSources(outer);
    chains.addOuterSources(outer.value);
    chains.substitute(inner.value, outerTemperature);
    for (let index = 0; index < crossed.length; index++) {
      const fromInner =
        inner.value[index]! - (inner.convection[index]! + insideRadiation) * chains.innerTemperature(index);
      const fromOuter = outer.value[index]! - (outer.convection[index]! + insideRadiation) * outerTemperature[index]!;
      crossed[index]! += (fromOuter - fromInner) / 2;
    }
  }

  private setSources({ place, convection, value }: Ends): void {
    const { byZone } = this;
    for (let index = 0; index < value.length; index++) {
      value[index] = convection[index]! * byZone[2 * place[index]!]! + byZone[2 * place[index]! + 1]!;
    }
  }

  private readonly sweep = (): boolean => {
    const { zones } = this;
    let isSettled = true;
    for (let place = 0; place < zones.length; place++) {
      const zone = zones[place]!;
      zone.solve();
      if (!(zone.change <= TEMPERATURE_TOLERANCE)) isSettled = false;
    }
    return isSettled;
  };
}

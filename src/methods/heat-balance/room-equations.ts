import { addUp } from '../../ledger/arithmetic.js';
import type { ZoneOperation } from '../../operation/zone-operation.js';
import type { Surface } from './surface.js';

/**
 * A zone's two unknowns: the air temperature, and that of a massless radiant node through which the surfaces exchange
 * long-wave radiation. Each face is `free + byAir * Ta + byNode * Tr + byPlant * radiant power of the plant`. Its heat
 * to the air and to the node, and the mean surface temperature, are sums of these four terms.
 */
export class RoomEquations {
  airTemperature = 0;
  nodeTemperature = 0;
  operativeTemperature = 0;
  /** W in the last step: the load, positive for heating, and what the plant fell short by. */
  load = 0;
  shortfall = 0;
  /** Air from other zones. The conductances, W/K, are set for each step. */
  readonly inflows: { from: RoomEquations; conductance: number }[] = [];

  private radiantPower = 0;
  private airDiagonal = 0;
  private airSource = 0;
  private nodeDiagonal = 0;
  private nodeSource = 0;
  private coupling = 0;
  private plantToAir = 0;
  private plantToNode = 0;
  private meanFree = 0;
  private meanByAir = 0;
  private meanByNode = 0;
  private meanByPlant = 0;
  private readonly totalArea: number;
  private readonly partitionFaces: Surface[];

  constructor(
    private readonly surfaces: readonly Surface[],
    private readonly operation: ZoneOperation,
    initialTemperature: number,
  ) {
    this.airTemperature = this.nodeTemperature = this.operativeTemperature = initialTemperature;
    this.totalArea = addUp(surfaces.map((surface) => surface.area));
    this.partitionFaces = surfaces.filter((surface) => surface.otherFace);
  }

  /** Apart from the surfaces and other zones, the air takes `source - diagonal * Ta`. */
  assemble(diagonal: number, source: number): void {
    this.airDiagonal = diagonal;
    this.airSource = source;
    this.nodeDiagonal = this.nodeSource = this.coupling = this.plantToAir = this.plantToNode = 0;
    this.meanFree = this.meanByAir = this.meanByNode = this.meanByPlant = 0;
    for (const { area, convection, radiation, absorbed, radiantShare, offset, response } of this.surfaces) {
      const free = area * (offset + response * absorbed);
      const byAir = area * response * convection;
      const byNode = area * response * radiation;
      const byPlant = area * response * radiantShare;
      this.airDiagonal += convection * (area - byAir);
      this.airSource += convection * free;
      this.nodeDiagonal += radiation * (area - byNode);
      this.nodeSource += radiation * free;
      this.coupling += convection * byNode;
      this.plantToAir += convection * byPlant;
      this.plantToNode += radiation * byPlant;
      this.meanFree += free;
      this.meanByAir += byAir;
      this.meanByNode += byNode;
      this.meanByPlant += byPlant;
    }
    // Where every face has a fixed coefficient, nothing is joined to the node.
    this.nodeDiagonal ||= 1;
    this.setSources(this.partitionFaces);
  }

  /** Solves the step against the neighbours as they now stand, and gives how far that moved the zone, in K. */
  solve(): number {
    const { nodeDiagonal, coupling, meanByAir, meanByNode, totalArea } = this;
    const { heating, cooling, airWeight, openings } = this.operation;
    let { airDiagonal, airSource, nodeSource, meanFree } = this;
    for (const { area, across, convection, radiation, otherFace } of this.partitionFaces) {
      const rise = area * across * otherFace!.source;
      airSource += convection * rise;
      nodeSource += radiation * rise;
      meanFree += rise;
    }
    for (const { from, conductance } of this.inflows) {
      airDiagonal += conductance;
      airSource += conductance * from.airTemperature;
    }
    if (openings) {
      airDiagonal += openings.draw(this.airTemperature);
      airSource += openings.conductance * openings.outdoor;
    }
    const inverse = 1 / (airDiagonal * nodeDiagonal - coupling * coupling);
    let air = (nodeDiagonal * airSource + coupling * nodeSource) * inverse;
    let node = (coupling * airSource + airDiagonal * nodeSource) * inverse;
    let mean = (meanFree + meanByAir * air + meanByNode * node) / totalArea;

    const controlled = airWeight * air + (1 - airWeight) * mean;
    const target = Math.min(cooling.setpoint, Math.max(heating.setpoint, controlled));
    this.load = this.shortfall = this.radiantPower = 0;
    if (target !== controlled) {
      const { convectiveFraction, maximumPower, droop } = target > controlled ? heating : cooling;
      const radiantFraction = 1 - convectiveFraction;
      const toAir = convectiveFraction + radiantFraction * this.plantToAir;
      const toNode = radiantFraction * this.plantToNode;
      const airRise = (nodeDiagonal * toAir + coupling * toNode) * inverse;
      const nodeRise = (coupling * toAir + airDiagonal * toNode) * inverse;
      const meanRise = (meanByAir * airRise + meanByNode * nodeRise + this.meanByPlant * radiantFraction) / totalArea;
      const wanted = (target - controlled) / (airWeight * airRise + (1 - airWeight) * meanRise + droop);
      this.load = Math.sign(wanted) * Math.min(Math.abs(wanted), maximumPower);
      this.shortfall = wanted - this.load;
      air += this.load * airRise;
      node += this.load * nodeRise;
      mean += this.load * meanRise;
      this.radiantPower = this.load * radiantFraction;
    }
    const change = Math.abs(air - this.airTemperature) + Math.abs(node - this.nodeTemperature);
    this.airTemperature = air;
    this.nodeTemperature = node;
    this.operativeTemperature = (air + mean) / 2;
    this.setSources(this.partitionFaces);
    return change;
  }

  /** What the zone, as it now stands, gives to some of its faces. */
  setSources(surfaces: readonly Surface[]): void {
    const { airTemperature, nodeTemperature, radiantPower } = this;
    for (const surface of surfaces) {
      const { convection, radiation, absorbed, radiantShare } = surface;
      surface.source =
        convection * airTemperature + radiation * nodeTemperature + absorbed + radiantShare * radiantPower;
    }
  }
}

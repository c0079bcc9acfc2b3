import type { PlaneSet } from '../../climate/plane.js';
import type { Read } from '../../ledger/figure.js';
import { airHeatCapacityOf, type ResolvedBuilding, type Zone } from '../../model/resolved.js';
import { ZoneOperation } from '../../operation/zone-operation.js';
import type { ZoneLog } from '../../result/zone-log.js';
import { flowThrough, type MonthFlows, noFlows } from '../../result/zone-log.js';
import { monthOfHour } from '../../time/calendar.js';
import { OuterElement } from './elements.js';
import { ZoneNetwork } from './zone-network.js';

/** Sets one zone's network for each hour's weather and use, and keeps count of what flows. */
export class ZoneHours {
  readonly operation: ZoneOperation;
  readonly network: ZoneNetwork;
  readonly elements: OuterElement[];
  /** J/(m3 K) */
  private readonly airHeatCapacity: number;
  private readonly bridges: number;
  private readonly solarToAir: number;
  /** Wh since the last month's end. */
  private sun = 0;
  private internalGains = 0;
  private thermalBridges = 0;
  private ventilation = 0;

  constructor(zone: Zone, building: ResolvedBuilding, planes: PlaneSet, read: Read) {
    const { values } = building.pack;
    this.operation = new ZoneOperation(zone, read);
    this.elements = zone.surfaces.flatMap((surface) =>
      surface.boundary.type === 'zone' ? [] : new OuterElement(surface, building, planes, read),
    );
    this.airHeatCapacity = zone.ventilation.length && airHeatCapacityOf(building, read);
    const { openings } = this.operation;
    if (openings) openings.heatCapacity = this.airHeatCapacity;
    this.bridges = read(zone.bridgeCoefficient);
    this.solarToAir = read(values.solarConvectiveFraction);
    this.network = new ZoneNetwork({
      elements: this.elements,
      insideRadiation: read(values.insideRadiation),
      contentsHeatCapacity: read(zone.contentsHeatCapacity),
      initialTemperature: read(values.initialTemperature),
      airWeight: this.operation.airWeight,
      heating: this.operation.heating,
      cooling: this.operation.cooling,
      openings,
    });
  }

  /** With the planes lit for the hour. Gives the sun that comes in through the outer windows, W. */
  expose(hour: number, outdoor: number, skyDepression: number, sunUp: number): number {
    const { elements, network } = this;
    const { outerSources } = network;
    const indoor = (network.airTemperature + network.radiantTemperature) / 2;
    let sun = 0;
    for (let index = 0; index < elements.length; index++) {
      const { plane, outsideCoefficient, absorptance, skyCoefficient, window, outdoorShare, groundTemperatures } =
        elements[index]!;
      if (!plane) {
        const beyond = groundTemperatures
          ? groundTemperatures[monthOfHour(hour)]!
          : indoor + outdoorShare * (outdoor - indoor);
        outerSources[index] = outsideCoefficient * beyond;
        continue;
      }
      const { irradiance } = plane;
      outerSources[index] = outsideCoefficient * outdoor + absorptance * irradiance - skyCoefficient * skyDepression;
      if (!window) continue;
      if (irradiance !== 0) sun += window.at(hour, sunUp);
      if (!window.covers?.changesUValue) continue;
      // Neither window nor covers store heat, so these lie in series with the outside film.
      const share = 1 / (1 + outsideCoefficient * window.covers.addedResistance(hour, sunUp, irradiance));
      network.setOutsideCoefficient(index, share * outsideCoefficient);
      outerSources[index]! *= share;
    }
    this.operation.set(hour, outdoor, indoor);
    return sun;
  }

  /** `sun` is what stays in the zone, W. */
  supply(outdoor: number, sun: number): void {
    const { operation, network, airHeatCapacity, bridges, solarToAir } = this;
    const { supplies, transfers } = operation;
    let conductance = bridges;
    let source = bridges * outdoor + operation.convectiveGains + solarToAir * sun;
    for (let index = 0; index < supplies.length; index++) {
      const { effectiveRate, temperature } = supplies[index]!;
      conductance += airHeatCapacity * effectiveRate;
      source += airHeatCapacity * effectiveRate * temperature;
    }
    for (let index = 0; index < transfers.length; index++) {
      network.inflows[index]!.conductance = airHeatCapacity * transfers[index]!.rate;
    }
    network.airConductance = conductance;
    network.airSource = source;
    network.radiantGains = operation.radiantGains + (1 - solarToAir) * sun;
    this.sun += sun;
  }

  record(hour: number, outdoor: number, log: ZoneLog): void {
    const { load, shortfall, airTemperature, radiantTemperature, inflows } = this.network;
    const { supplies, convectiveGains, radiantGains } = this.operation;
    log.heating[hour] = Math.max(0, load);
    log.cooling[hour] = Math.max(0, -load);
    if (shortfall !== 0) log.unmetHours[shortfall > 0 ? 'heating' : 'cooling']++;
    log.airTemperature[hour] = airTemperature;
    log.operativeTemperature[hour] = (airTemperature + radiantTemperature) / 2;
    this.internalGains += convectiveGains + radiantGains;
    this.thermalBridges += this.bridges * (outdoor - airTemperature);
    for (let index = 0; index < supplies.length; index++) {
      const { effectiveRate, temperature } = supplies[index]!;
      this.ventilation += this.airHeatCapacity * effectiveRate * (temperature - airTemperature);
    }
    for (let index = 0; index < inflows.length; index++) {
      const { conductance, from } = inflows[index]!;
      this.ventilation += conductance * (from.airTemperature - airTemperature);
    }
  }

  /** Wh since the last call, without the partitions and the stored heat. */
  takeFlows(): MonthFlows {
    const flows = this.flowsSoFar();
    this.clearFlows();
    return flows;
  }

  flowsSoFar(): MonthFlows {
    const { sun, internalGains, thermalBridges, ventilation } = this;
    const flows = { ...noFlows(), sun, internalGains, thermalBridges, ventilation };
    for (const [index, { surface, area }] of this.elements.entries()) {
      flows[flowThrough(surface)] += area * this.network.outerHeat[index]!;
    }
    return flows;
  }

  clearFlows(): void {
    this.network.outerHeat.fill(0);
    this.sun = this.internalGains = this.thermalBridges = this.ventilation = 0;
  }
}

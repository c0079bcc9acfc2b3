import { addUp } from '../../ledger/arithmetic.js';
import type { ZoneOperation } from '../../operation/zone-operation.js';
import { type MonthFlows, noFlows } from '../../result/zone-log.js';
import { SECONDS_IN_HOUR } from '../../time/calendar.js';
import type { Air } from './air.js';
import { naturalConvection } from './convection.js';
import type { Enclosure } from './enclosure.js';
import { blackCoefficient } from './long-wave.js';
import type { Outdoors } from './outdoors.js';
import { RoomEquations } from './room-equations.js';
import type { Surface } from './surface.js';

export interface RoomSettings {
  enclosure: Enclosure;
  operation: ZoneOperation;
  outdoors: Outdoors;
  /** J/K */
  contentsHeatCapacity: number;
  /** W/K */
  bridgeCoefficient: number;
  /** Null where none flows. */
  air: Air | null;
  initialTemperature: number;
}

/** One zone in the heat balance. Coefficients come from the temperatures of the step before. */
export class Room {
  readonly equations: RoomEquations;
  /** In W times one step. */
  private flows = noFlows();
  private beam = 0;
  private diffuse = 0;
  /** W of the sun's heat that blinds and ventilated gaps give to the air, and as long waves. */
  private convected = 0;
  private radiated = 0;
  /** W/K of the air from outdoors, and that times its temperature. */
  private supplyConductance = 0;
  private supplySource = 0;
  private readonly contents: number;
  private readonly windows: Surface[];
  /** All but the partitions, which lie in two rooms and are stepped apart. */
  private readonly ownSurfaces: Surface[];

  constructor(readonly settings: RoomSettings) {
    const { surfaces } = settings.enclosure;
    this.equations = new RoomEquations(surfaces, settings.operation, settings.initialTemperature);
    this.contents = (settings.contentsHeatCapacity * settings.outdoors.stepsPerHour) / SECONDS_IN_HOUR;
    this.windows = surfaces.filter((surface) => surface.glazing);
    this.ownSurfaces = surfaces.filter((surface) => !surface.otherFace);
  }

  /** With the planes lit for the step. Gives the sun that comes in through the outer windows, W. */
  admitSun(hour: number, step: number): number {
    const sunUp = this.settings.outdoors.sky.sun.up[step]!;
    let beam = 0;
    let diffuse = 0;
    this.convected = this.radiated = 0;
    for (const { area, glazing } of this.windows) {
      glazing!.admit(hour, sunUp);
      beam += area * glazing!.beam;
      diffuse += area * glazing!.diffuse;
      this.convected += area * glazing!.convected;
      this.radiated += area * glazing!.radiated;
    }
    this.beam = beam;
    this.diffuse = diffuse;
    return beam + diffuse;
  }

  /** Sets the step's coefficients and sources. `given` and `received` are the sun that passes inner windows, W. */
  begin(hour: number, step: number, given: number, received: number): void {
    const { enclosure, outdoors, operation } = this.settings;
    const { airTemperature, nodeTemperature, operativeTemperature } = this.equations;
    const kept = given > 0 ? 1 - given / (this.beam + this.diffuse) : 1;
    const { sunlight } = enclosure;
    sunlight.spread(kept * this.beam, kept * this.diffuse + received);
    const { beam, scattered, even } = sunlight;
    this.flows.sun += sunlight.kept + this.convected + this.radiated;

    operation.set(
      hour,
      outdoors.airTemperature[step]!,
      operativeTemperature,
      (step + 1) / outdoors.stepsPerHour - hour,
    );
    const radiantGains = operation.radiantGains + this.radiated;
    for (const surface of enclosure.surfaces) {
      surface.convection =
        surface.constantConvection || naturalConvection(surface.temperature - airTemperature, surface.up);
      surface.radiation =
        surface.linearRadiation + surface.radiativeFactor * blackCoefficient(surface.temperature, nodeTemperature);
      surface.absorbed =
        even + surface.beamShare * beam + surface.scatteredShare * scattered + surface.radiantShare * radiantGains;
    }
    for (const surface of this.ownSurfaces) {
      const { conduction, beyond, glazing } = surface;
      const innerCoefficient = surface.convection + surface.radiation;
      if (beyond) {
        beyond.update(conduction.outerTemperature, operativeTemperature, outdoors, hour, step);
        if (glazing) surface.heat += glazing.preparePanes(conduction, sunlight.irradiance);
        conduction.eliminate(beyond.coefficient, beyond.source, innerCoefficient);
      } else {
        conduction.eliminate(0, 0, innerCoefficient);
      }
      surface.offset = conduction.offset;
      surface.response = conduction.response;
    }
  }

  /** Once the partitions are eliminated too. */
  assemble(step: number): void {
    const { operation, outdoors, bridgeCoefficient, air, enclosure } = this.settings;
    const { equations } = this;
    this.supplyConductance = this.supplySource = 0;
    for (const { effectiveRate, temperature } of operation.supplies) {
      const conductance = effectiveRate * air!.heatCapacityAt(temperature);
      this.supplyConductance += conductance;
      this.supplySource += conductance * temperature;
    }
    for (let index = 0; index < operation.transfers.length; index++) {
      equations.inflows[index]!.conductance = operation.transfers[index]!.rate * air!.indoorHeatCapacity;
    }
    const { openings } = operation;
    if (openings) openings.heatCapacity = air!.heatCapacityAt(openings.outdoor);
    const fromOutdoors = this.supplySource + bridgeCoefficient * outdoors.airTemperature[step]!;
    equations.assemble(
      this.contents + this.supplyConductance + bridgeCoefficient,
      this.contents * equations.airTemperature +
        fromOutdoors +
        operation.convectiveGains +
        enclosure.sunlight.toAir +
        this.convected,
    );
  }

  finish(step: number): void {
    const { operation, outdoors, bridgeCoefficient } = this.settings;
    const { flows, equations } = this;
    const air = equations.airTemperature;
    equations.setSources(this.ownSurfaces);
    for (const surface of this.ownSurfaces) {
      const { conduction, beyond } = surface;
      conduction.substitute(surface.source);
      surface.temperature = conduction.innerTemperature;
      if (beyond) surface.heat += beyond.source - beyond.coefficient * conduction.outerTemperature;
    }
    flows.internalGains += operation.convectiveGains + operation.radiantGains;
    flows.thermalBridges += bridgeCoefficient * (outdoors.airTemperature[step]! - air);
    flows.ventilation += this.supplySource - this.supplyConductance * air;
    const { openings } = operation;
    if (openings) flows.ventilation += openings.conductance * (openings.outdoor - air);
    for (const { from, conductance } of equations.inflows)
      flows.ventilation += conductance * (from.airTemperature - air);
  }

  /** Wh: what has flowed since the last call, and what the room holds, with half of each partition. */
  takeStock(): { flows: MonthFlows; stored: number } {
    const { enclosure, outdoors } = this.settings;
    const { flows } = this;
    this.flows = noFlows();
    for (const surface of enclosure.surfaces) {
      flows[surface.flow] += surface.area * surface.heat;
      surface.heat = 0;
    }
    for (const flow of Object.keys(flows) as (keyof MonthFlows)[]) flows[flow] /= outdoors.stepsPerHour;
    const inFabric = enclosure.surfaces.map(
      ({ area, conduction, otherFace }) => (area * conduction.storedHeat()) / (otherFace ? 2 : 1),
    );
    return { flows, stored: (this.contents * this.equations.airTemperature + addUp(inFabric)) / outdoors.stepsPerHour };
  }
}

import type { Chain } from '../fabric/chain.js';
import { scaledSlabs } from '../fabric/construction.js';
import { addUp } from '../ledger/arithmetic.js';
import { peek } from '../ledger/figure.js';
import type { OuterElement } from '../methods/hourly/elements.js';
import { airHeatCapacityOf, type ResolvedBuilding, type Surface, type Zone } from '../model/resolved.js';
import type { End } from '../network/network.js';
import { insideConvectionOf, standardChain } from '../operation/standard-element.js';
import { groundBeyond, skyDepression } from '../operation/surroundings.js';
import { monthOfHour } from '../time/calendar.js';
import type { FreeYear } from './free-year.js';
import { Wiring } from './wiring.js';

/** m2. An element that is all windows has no face left. */
const LEAST_AREA = 1e-9;

type Place = { node: number };

/**
 * The hourly method's equations for some zones, as a network. Each zone's air is the node of its place among them.
 * Faces exchange radiation with their mean by area, which is exactly a massless node that they all are linked to.
 */
export class BuildingNetwork {
  readonly wiring = new Wiring();
  private readonly rooms = new Map<number, { air: Place; radiant: Place; faces: [number, number][] }>();
  private readonly outdoors: End;
  private readonly radiation: number;
  private readonly depressions: Float64Array;

  /** With `isLayered`, constructions that have layers keep them whole. */
  constructor(
    private readonly building: ResolvedBuilding,
    zones: readonly Zone[],
    private readonly year: FreeYear,
    private readonly isLayered: boolean,
  ) {
    const { wiring } = this;
    const outdoor = building.weather.temperature.value;
    this.outdoors = wiring.input('outdoorTemperature', 'C', (hour) => outdoor[hour]!);
    this.radiation = building.pack.values.insideRadiation.value;
    this.depressions = year.seesSky ? skyDepression(building, peek) : Float64Array.of(0);
    const airs = zones.map((zone) => wiring.node(`${zone.name}/air`, zone.contentsHeatCapacity.value));
    for (const [place, { index, name }] of zones.entries())
      this.rooms.set(index, { air: airs[place]!, radiant: wiring.node(`${name}/radiant`), faces: [] });
    for (const zone of zones) {
      this.addAir(zone);
      for (const [index, element] of year.hoursOf(zone.index).elements.entries()) this.addElement(zone, element, index);
      for (const surface of zone.surfaces) this.addPartition(zone, surface);
    }
    for (const zone of zones) this.addSignals(zone);
  }

  /** What a zone offers its faces. Of one that is left out, these are inputs. */
  private sideOf(index: number, kind: 'air' | 'radiant'): End {
    const { network } = this.year.hoursOf(index);
    const read = () => (kind === 'air' ? network.airTemperature : network.radiation / this.radiation);
    const name = `${this.building.zones[index]!.name}/${kind}Temperature`;
    return this.rooms.get(index)?.[kind] ?? this.wiring.input(name, 'C', read);
  }

  private addAir(zone: Zone): void {
    const { wiring, year, building } = this;
    const { air } = this.rooms.get(zone.index)!;
    const { network } = year.hoursOf(zone.index);
    wiring.link(`${zone.name}/thermal bridges`, this.outdoors, air, zone.bridgeCoefficient.value);
    const flows = year.streamsOf(zone.index).map(({ stream, label, rate }) => {
      const [name, { fromZone }] = [`${zone.name}/${label}`, stream];
      const source = fromZone === null ? null : year.hoursOf(fromZone).network;
      const temperature = () => (source ? source.airTemperature : stream.temperature);
      let from = fromZone === null ? this.outdoors : this.sideOf(fromZone, 'air');
      if (stream.isTreated && !source)
        from = wiring.input(wiring.unique(`${name}/supplyTemperature`), 'C', temperature);
      const conductance = rate * airHeatCapacityOf(building, peek);
      wiring.link(name, from, air, conductance, { oneWay: true });
      return () => conductance * (temperature() - network.airTemperature);
    });
    const read = () => year.flowsOf(zone.index).ventilation - addUp(flows.map((flow) => flow()));
    wiring.corrections.push({ name: `${zone.name}/airFlowCorrection`, unit: 'W', weights: [[air.node, 1]], read });
  }

  private addBody(zone: Zone, surface: Surface, chain: Chain) {
    const { wiring, building } = this;
    const name = wiring.unique(`${zone.name}/${surface.name ?? surface.id.replace(/^zones\[\d+\]\./, '')}`);
    const layers = this.isLayered && surface.type === 'element' && surface.construction.layers;
    if (!layers) return { name, ...wiring.chain(name, surface.area.value, chain) };
    const { boundary } = surface;
    const soil = boundary.type === 'ground' ? [groundBeyond(surface, boundary.ground, building, peek).soil] : [];
    const slabs = [...soil, ...scaledSlabs(layers, surface.resistance, peek)].filter((slab) => slab.resistance > 0);
    return { name, ...wiring.slabs(name, surface.area.value, slabs) };
  }

  private addFace(name: string, face: Place, surface: Surface, zone: number): void {
    const area = surface.area.value;
    const convection = insideConvectionOf(surface, this.building, peek);
    this.wiring.link(`${name} convection`, this.sideOf(zone, 'air'), face, area * convection);
    this.wiring.link(`${name} radiation`, this.sideOf(zone, 'radiant'), face, area * this.radiation);
    this.rooms.get(zone)?.faces.push([face.node, area]);
  }

  private addPartition(zone: Zone, surface: Surface): void {
    const { boundary } = surface;
    if (boundary.type !== 'zone' || surface.area.value < LEAST_AREA) return;
    if (!boundary.isInner && this.rooms.has(boundary.zone)) return;
    const { zones, options, pack } = this.building;
    const sides = [
      { zone, surface },
      { zone: zones[boundary.zone]!, surface: boundary.face },
    ] as const;
    const [declared, far] = boundary.isInner ? sides : [sides[1], sides[0]];
    const chain = standardChain(declared.surface, options.nodeSplit, pack.values, peek);
    const { name, outer, inner } = this.addBody(declared.zone, declared.surface, chain);
    this.addFace(`${name}/inside`, inner, declared.surface, declared.zone.index);
    this.addFace(`${name}/outside`, outer, far.surface, far.zone.index);
  }

  private addElement(zone: Zone, element: OuterElement, index: number): void {
    const { wiring, year, depressions } = this;
    const { surface, area, plane, groundTemperatures, outdoorShare, absorptance, skyCoefficient } = element;
    if (area < LEAST_AREA) return;
    const { name, outer, inner } = this.addBody(zone, surface, element);
    this.addFace(`${name}/inside`, inner, surface, zone.index);
    const film = area * element.outsideCoefficient;
    const beyond = groundTemperatures
      ? wiring.input(`${name}/groundTemperature`, 'C', (hour) => groundTemperatures[monthOfHour(hour)]!)
      : this.outdoors;
    wiring.link(`${name}/outside`, beyond, outer, film * outdoorShare);
    // A space with a b-factor follows the zone's operative temperature, and takes nothing from it but through the element.
    for (const kind of ['air', 'radiant'] as const) {
      const conductance = (film * (1 - outdoorShare)) / 2;
      wiring.link(`${name}/beyond by ${kind}`, this.sideOf(zone.index, kind), outer, conductance, { oneWay: true });
    }
    if (!plane) return;
    const face: [number, number][] = [[outer.node, area]];
    const depression = (hour: number) => depressions[hour % depressions.length]!;
    if (skyCoefficient > 0) wiring.heat(wiring.input('skyDepression', 'K', depression), face, -skyCoefficient);
    if (absorptance > 0)
      wiring.heat(
        wiring.input(`${name}/irradiance`, 'W/m2', () => plane.irradiance, plane),
        face,
        absorptance,
      );
    if (!element.window?.covers?.changesUValue) return;
    const { network } = year.hoursOf(zone.index);
    const read = (hour: number) => {
      const difference = this.building.weather.temperature.value[hour]! - network.outerTemperature(index);
      return area * (network.outerHeat[index]! + skyCoefficient * depression(hour)) - film * difference;
    };
    wiring.corrections.push({ name: `${name}/shutterCorrection`, unit: 'W', weights: [[outer.node, 1]], read });
  }

  private addSignals({ index, name }: Zone): void {
    const { wiring, year } = this;
    const { air, radiant, faces } = this.rooms.get(index)!;
    const { network, operation } = year.hoursOf(index);
    const area = addUp(faces.map(([, each]) => each));
    const toAir: [number, number][] = [[air.node, 1]];
    const toFaces = faces.map(([node, each]): [number, number] => [node, each / area]);
    const power = (what: string, convective: number, read: () => number) => {
      const input = wiring.input(`${name}/${what}`, 'W', read);
      wiring.heat(input, toAir, convective);
      wiring.heat(input, toFaces, 1 - convective);
    };
    power('convectiveHeating', 1, () => 0);
    power('radiantHeating', 0, () => 0);
    power('convectiveGains', 1, () => operation.convectiveGains);
    power('radiantGains', 0, () => operation.radiantGains);
    power('sun', this.building.pack.values.solarConvectiveFraction.value, () => year.flowsOf(index).sun);
    const operative = () => (network.airTemperature + network.radiantTemperature) / 2;
    const halves = [air, radiant].map(({ node }): [number, number] => [node, 0.5]);
    wiring.outputs.push(
      { name: `${name}/airTemperature`, unit: 'C', weights: toAir, read: () => network.airTemperature },
      { name: `${name}/operativeTemperature`, unit: 'C', weights: halves, read: operative },
    );
  }
}

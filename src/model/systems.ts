import type { Orientation } from '../climate/plane.js';
import type { Path } from '../input/path.js';
import type { Figure } from '../ledger/figure.js';
import type {
  CAPACITY_CONTROLS,
  Carrier,
  GeneratorKind,
  HEAT_SINKS,
  HEAT_SOURCES,
  ThermalService,
} from '../rules/keywords.js';
import type { AirFlow, Zone } from './resolved.js';

/** Plain data, so that a notional building's systems can be made by spreading and replacing. */
export interface Systems extends Record<ThermalService, ThermalSystem[]> {
  fans: Fans[];
  lighting: Lighting[];
  photovoltaics: Photovoltaics[];
  /** Litres a day by zone, for all its copies. Null where it draws none. */
  hotWaterVolumes: (Figure | null)[];
}

/** Powers and areas are those of the whole system, whatever its zones' multipliers. */
export interface System {
  /** Unique in the building. The ids of its results are made from it. */
  id: string;
  /** Its place in the file, for notices. */
  path: Path;
  name: string | null;
  /** Indices. */
  zones: number[];
}

export interface Stage {
  name: 'emission' | 'control' | 'distribution' | 'overall';
  efficiency: Figure;
}

export interface ThermalSystem extends System {
  service: ThermalService;
  /** From the room or the tap towards the generators. */
  stages: Stage[];
  /** Of heating that the file describes. */
  flowTemperature?: Figure;
  auxiliaryPower: Figure | null;
  /** Of hot water: the share of the stages' losses that heats the rooms. */
  recoveredFraction: Figure | null;
  storageLossCoefficient: Figure | null;
  solar: SolarCollectors | null;
  generators: Generator[];
}

export interface Generator {
  kind: GeneratorKind;
  name: string | null;
  carrier: Carrier;
  /** Output over input. Null only where `heatPump` gives it hour by hour. */
  efficiency: Figure | null;
  /** Null where it is unlimited, or a data sheet gives it. */
  maximumPower: Figure | null;
  heatPump: HeatPump | null;
}

export type Rating = Record<'sourceTemperature' | 'sinkTemperature' | 'power' | 'efficiency', number>;

export interface HeatPump {
  source: Figure<(typeof HEAT_SOURCES)[number]>;
  sink: (typeof HEAT_SINKS)[number];
  /** Null for outdoor air. */
  sourceTemperature: Figure | null;
  sinkTemperature: Figure;
  /** The outdoor temperature below which it stops. */
  operatingLimit: Figure | null;
  capacityControl: Figure<(typeof CAPACITY_CONTROLS)[number]>;
  dataSheet: Figure<Rating[]> | null;
}

export interface SolarCollectors extends Orientation {
  area: Figure;
  collector: Figure<Record<'opticalEfficiency' | 'linearLoss' | 'quadraticLoss' | 'incidenceFactor', number>>;
  storageVolume: Figure;
  /** The share of the irradiation that they yield, in place of the f-chart. */
  fixedEfficiency: Figure | null;
}

export interface Fans extends System {
  /** W/(m3/s), or W and hours a year. */
  rating: { specificPower: Figure } | { power: Figure; hours: Figure };
}

export interface Lighting extends System {
  powerPerArea: Figure;
  daylightHours: Figure;
  darkHours: Figure;
  fitted: Record<
    'constantIlluminance' | 'presenceControl' | 'daylightControl' | 'emergencyLighting',
    Figure<boolean> | null
  >;
}

export interface Photovoltaics extends System, Orientation {
  peakPower: Figure;
  area: Figure;
  performanceFactor: Figure;
}

/** The flows that fans move. Air that flows only while it cools is taken to come through windows. */
export function fanFlowsOf({ ventilation }: Zone): AirFlow[] {
  return ventilation.filter((flow) => !flow.isInfiltration && flow.fromZone === null && !flow.when && !flow.stack);
}

/** Air at a set temperature needs a coil that heats and one that cools, whatever plant the room has. */
export function hasNeed(zone: Zone, service: ThermalService, volumes: Systems['hotWaterVolumes']): boolean {
  if (service === 'hotWater') return Boolean(volumes[zone.index]);
  return Boolean(zone[service]) || zone.ventilation.some((flow) => flow.supplyTemperature);
}

const NO_EXTRAS = { auxiliaryPower: null, recoveredFraction: null, storageLossCoefficient: null };

/** A generator of unlimited power. A heat pump among them takes what it does not draw as ambient heat. */
export function simpleGenerator(kind: GeneratorKind, carrier: Carrier, efficiency: Figure): Generator {
  return { kind, name: null, carrier, efficiency, maximumPower: null, heatPump: null };
}

export function simpleSystem(
  id: string,
  service: ThermalService,
  zones: number[],
  overallEfficiency: Figure,
  generator: Generator,
): ThermalSystem {
  const stages: Stage[] = [{ name: 'overall', efficiency: overallEfficiency }];
  return {
    id,
    path: ['systems'],
    name: null,
    zones,
    service,
    stages,
    ...NO_EXTRAS,
    solar: null,
    generators: [generator],
  };
}

/** One efficiency for everything from emission to storage, with no auxiliaries and no recovered losses. */
export function withOverallEfficiency(system: ThermalSystem, efficiency: Figure): ThermalSystem {
  return { ...system, stages: [{ name: 'overall', efficiency }], ...NO_EXTRAS };
}

/** It keeps its capacity and its operating limit. */
export function withFixedEfficiency(generator: Generator, efficiency: Figure): Generator {
  return { ...generator, efficiency };
}

export function withSolarEfficiency(system: ThermalSystem, fixedEfficiency: Figure): ThermalSystem {
  return { ...system, solar: system.solar && { ...system.solar, fixedEfficiency } };
}

export function withSpecificPower(fans: Fans, specificPower: Figure): Fans {
  return { ...fans, rating: { specificPower } };
}

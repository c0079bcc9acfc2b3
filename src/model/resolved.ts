import type { Orientation } from '../climate/plane.js';
import type { Weather, WeatherFigures } from '../climate/weather.js';
import type { Construction } from '../fabric/construction.js';
import type { ElementKind, Films, Transmission } from '../fabric/films.js';
import type { Locate, Notice } from '../input/problem.js';
import type { Figure, Read } from '../ledger/figure.js';
import type { ComfortCategory, Control, OPTIONS } from '../rules/keywords.js';
import type { Scope } from '../rules/language/scope.js';
import type { Pack, PackValues } from '../rules/pack.js';
import type { Switch, SwitchSettings } from '../rules/switches.js';
import type { DateRange } from '../time/dates.js';
import type { Profile } from '../time/profile.js';
import type { Schedule } from '../time/schedule.js';
import type { Radiator, Stack } from './fittings.js';
import type { Glazing, GlazingBlind } from './glazing.js';
import type { Building } from './schema/building.js';
import type { GroundInput } from './schema/ground.js';
import type { Systems } from './systems.js';

export const SERVICES = ['heating', 'cooling'] as const;
export type Service = (typeof SERVICES)[number];

export type Switches = { [Name in Switch]: Figure<SwitchSettings[Name]> };

/** What can be said of a building without its weather. */
export interface Fabric {
  description: Building;
  locate: Locate;
  pack: Pack;
  options: Pick<PackValues, keyof typeof OPTIONS>;
  switches: Switches;
  films: Films;
  zones: Zone[];
  /** The zones in groups that exchange heat or air. Each zone is in one. */
  clusters: Zone[][];
  /** The zones that are heated or cooled, or all of them if none is. */
  assessedZones: Zone[];
  systems: Systems;
  /** Each with the indices of its zones. */
  units: { name: string; zones: number[] }[];
  dimensions: Figure<string> | null;
  /** Where the pack's rules find the facts that the file states, and each zone's quantities. */
  facts: Scope;
  zoneScopes: Scope[];
  /** A zone's conditions as its use alone would give them. Throws what is missing for that. */
  standardUseOf(zone: number): StandardUse;
  notices: Notice[];
}

/** What a method receives: every default filled in, every name looked up, every number a figure. */
export interface ResolvedBuilding extends Fabric {
  year: Weather;
  weather: WeatherFigures;
  site: { altitude: Figure; groundReflectance: Figure; airDensity: Figure; pressureRatio: Figure };
  /** The monthly means outdoors. */
  outdoor: Figure<number[]>;
  /** The b-factors of the zones that adjoin assessed ones, by index. */
  temperatureFactors: Map<number, Figure>;
  /** The monthly means that the soil's storage is worked out with, for each zone on the ground. */
  indoorEstimates: Map<Zone, Figure<number[]>>;
  /** For each element that loses heat to the ground. */
  groundTemperatures: Map<Surface, Figure<number[]>>;
  /** Of the assessed zones. */
  floorArea: Figure;
  /** The floor area of the zones that have a service, so that other zones cannot dilute its need. */
  servedArea: Record<Service, Figure>;
  /** The figures that the file states, so that any that a method leaves unread can be named. */
  stated: readonly Figure<unknown>[];
}

/** With a multiplier, every area, volume, power and flow is that of all the copies together. */
export interface Zone {
  /** Its path in the file, with which the ids of its figures start. */
  id: string;
  index: number;
  name: string;
  multiplier: Figure | null;
  floorArea: Figure;
  volume: Figure;
  grossVolume: Figure | null;
  elevation: Figure;
  storeyHeight: Figure;
  control: Figure<Control>;
  contentsHeatCapacityPerArea: Figure;
  contentsHeatCapacity: Figure;
  internalHeatCapacity: Figure;
  heating: Plant | null;
  cooling: Plant | null;
  /** Infiltration included. */
  ventilation: AirFlow[];
  gains: { name: string | null; power: Scheduled; convectiveFraction: Figure }[];
  /** kg/h */
  moisture: Scheduled | null;
  humidity: Record<'minimum' | 'maximum', Scheduled | null>;
  /** Null where the zone counts as always occupied. */
  occupancy: Scheduled | null;
  /** The head count, and the litres of carbon dioxide that each gives off in an hour. */
  people: { count: Scheduled; carbonDioxide: Figure } | null;
  comfortCategory: Figure<ComfortCategory>;
  radiators: Radiator[];
  thermalBridges: ThermalBridge[];
  /** Of all the thermal bridges, W/K. */
  bridgeCoefficient: Figure;
  /** Every face that the zone sees, with those of partitions that other zones declare. */
  surfaces: Surface[];
}

export type StandardUse = Pick<Zone, Service | 'ventilation' | 'gains' | 'occupancy'> & { hotWater: Figure | null };

/** A quantity through the year: the profile times the scale. */
export interface Scheduled {
  /** As the file or the pack gives it, in the unit of the profile. */
  schedule: Schedule | number;
  profile: Figure<Profile>;
  scale: Figure | null;
}

export interface Plant {
  setpoint: Scheduled;
  rampHours: Figure | null;
  /** Null for ideal control. */
  proportionalBand: Figure | null;
  season: Figure<DateRange> | null;
  convectiveFraction: Figure;
  /** Null where it is unlimited. */
  maximumPower: Figure | null;
}

export interface AirFlow {
  name: string | null;
  isInfiltration: boolean;
  /** m3/s. Through a stack, that at 0 C outdoors and 1 K more indoors. */
  rate: Scheduled;
  stack: Stack | null;
  heatRecovery: { efficiency: Figure; bypassAbove: Figure | null } | null;
  supplyTemperature: Scheduled | null;
  when: { indoorAbove: Figure; outdoorAbove: Figure | null } | null;
  /** The index of the zone that it comes from; null for outdoor air. */
  fromZone: number | null;
}

/** Length and psi, or count and chi. */
export interface ThermalBridge {
  id: string;
  name: string | null;
  junction: Figure<string> | null;
  extent: Figure;
  transmittance: Figure;
  coefficient: Figure;
}

export type Boundary =
  | { type: 'outside' | 'adiabatic' }
  | { type: 'ground'; ground: GroundContact }
  | { type: 'unheated'; temperatureFactor: Figure }
  /** `face` is the same thing seen from the other zone. Of the two, the one that the file declares is the inner face. */
  | { type: 'zone'; zone: number; face: Surface; isInner: boolean };

export interface GroundContact {
  given: GroundInput;
  soil: Soil;
  /** Exposed perimeter over area of all such floors, 1/m. Null for a wall. */
  exposure: Figure | null;
  /** W/(m2 K) */
  internalPeriodic: Figure;
  externalPeriodic: Figure;
  /** Months. */
  lag: Figure;
  indoorTemperature: Figure<number[]> | null;
}

export interface Soil {
  conductivity: Figure;
  volumetricHeatCapacity: Figure;
}

/** What elements, windows and doors have in common. On the ground, the U-value includes the soil. */
export interface Face extends Orientation, Transmission {
  id: string;
  name: string | null;
  kind: Figure<ElementKind>;
  /** What chooses its inside film: its own kind, or in an unheated zone that of the heated side. */
  filmKind: Figure<ElementKind>;
  boundary: Boundary;
  /** What only a pack's rules ask about. */
  marks: Record<'retained' | 'insulatedInside' | 'partyWall', Figure<boolean> | null>;
  /** Of an element: without its windows and doors. */
  area: Figure;
  /** U-value times area, W/K. */
  coefficient: Figure;
}

export interface OpaqueElement extends Face {
  type: 'element';
  construction: Construction;
}

/** A window or a door. */
interface Opening extends Face {
  /** With the films of an outer wall or roof, wherever it is. */
  declaredUValue: Figure;
}

export interface Window extends Opening {
  type: 'window';
  glazing: Glazing;
  frameFraction: Figure;
  /** Null where only the area is given. */
  height: Figure | null;
  blind: {
    factor: Figure;
    closed: Scheduled | null;
    irradianceAbove: Figure | null;
    /** Of a glazing's blind: what it adds to the whole window while it is closed, m2 K/W, and what it lets in. */
    resistance?: Figure;
    gains?: GlazingBlind['gains'];
  } | null;
  shutter: { resistance: Figure; closed: Scheduled | null } | null;
}

export interface Door extends Opening {
  type: 'door';
  solarAbsorptance: Figure;
}

export type Surface = OpaqueElement | Window | Door;

/** J/(m3 K), at the site's altitude. */
export function airHeatCapacityOf({ site, pack }: Pick<ResolvedBuilding, 'site' | 'pack'>, read: Read): number {
  return read(site.airDensity) * read(pack.values.airSpecificHeat);
}

export function facing(zone: Zone, type: Boundary['type']): Surface[] {
  return zone.surfaces.filter((surface) => surface.boundary.type === type);
}

/** Each zone's place in its cluster, by its index in the building. */
export function placesIn(cluster: readonly Zone[]): Map<number, number> {
  return new Map(cluster.map((zone, place) => [zone.index, place]));
}

/** The share of the sun that an outer face absorbs. A window's g-value already counts the heat that its glass absorbs. */
export function absorptanceOf(surface: Surface): Figure | null {
  if (surface.type === 'window') return null;
  return surface.type === 'door' ? surface.solarAbsorptance : surface.construction.solarAbsorptance;
}

/** The services that some zone has. */
export function servicesOf({ zones }: Fabric): Service[] {
  return SERVICES.filter((service) => zones.some((zone) => zone[service]));
}

/** The surfaces through which the assessed zones lose heat. One that is all windows has nothing left to count. */
export function envelopeOf({ zones, assessedZones }: Fabric): Surface[] {
  const assessed = new Set(assessedZones);
  return assessedZones.flatMap((zone) =>
    zone.surfaces.filter(({ boundary, area }) => {
      const passesHeat =
        boundary.type === 'zone' ? !assessed.has(zones[boundary.zone]!) : boundary.type !== 'adiabatic';
      return passesHeat && area.value > 1e-9;
    }),
  );
}

/** The kind of limit that a surface's U-value comes under. */
export function limitKindOf(surface: Surface): ElementKind | 'window' {
  return surface.type === 'element' ? surface.kind.value : 'window';
}

/** The name of a surface's construction or glazing. A door has only its own. */
export function buildUpOf(surface: Surface): string {
  if (surface.type === 'door') return surface.name ?? 'door';
  return (surface.type === 'element' ? surface.construction : surface.glazing).name;
}

/** The building with each zone changed. */
export function withZones(building: ResolvedBuilding, change: (zone: Zone) => Partial<Zone>): ResolvedBuilding {
  const zones = building.zones.map((zone) => ({ ...zone, ...change(zone) }));
  const changed = (some: readonly Zone[]) => some.map(({ index }) => zones[index]!);
  return {
    ...building,
    zones,
    clusters: building.clusters.map(changed),
    assessedZones: changed(building.assessedZones),
  };
}

/** The b-factor of what lies beyond a surface of the envelope. Null for the outdoors and the ground. */
export function temperatureFactorOf({ boundary }: Surface, { temperatureFactors }: ResolvedBuilding): Figure | null {
  if (boundary.type === 'unheated') return boundary.temperatureFactor;
  return boundary.type === 'zone' ? (temperatureFactors.get(boundary.zone) ?? null) : null;
}

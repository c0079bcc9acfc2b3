import * as z from 'zod';

export const BUILT_IN_PACKS = ['iso', 'it', 'es'] as const;
export const MASS_CLASSES = ['I', 'E', 'IE', 'D', 'M'] as const;
export const WEIGHT_CLASSES = ['veryLight', 'light', 'medium', 'heavy', 'veryHeavy'] as const;
export const CONTROLS = ['operative', 'air'] as const;
export const METHODS = ['monthly', 'hourly', 'heat-balance'] as const;
export const ELEMENT_KINDS = ['wall', 'roof', 'floor'] as const;
/** What lies beyond a construction, the most exposed first. */
export const BEYOND_KINDS = ['outside', 'unheated', 'ground', 'indoors', 'adiabatic'] as const;
export type Beyond = (typeof BEYOND_KINDS)[number];
export const OCCUPANCIES = ['normal', 'high'] as const;
export type Occupancy = (typeof OCCUPANCIES)[number];

export const VOIDS = ['gaps', 'circulation'] as const;
export const GASES = ['air', 'argon', 'krypton'] as const;
export const SOILS = ['clay', 'sand', 'rock'] as const;
export const SHIELDINGS = ['sheltered', 'average', 'exposed'] as const;
export const COMFORT_CATEGORIES = ['I', 'II', 'III'] as const;
export const EVIDENCE = ['confirmed', 'single-source', 'unconfirmed'] as const;
export const JUNCTIONS = ['balcony', 'sill', 'jamb', 'lintel', 'shutterBox', 'other'] as const;
export const USES = ['dwelling', 'detachedHouse', 'office'] as const;

export const THERMAL_SERVICES = ['heating', 'cooling', 'hotWater'] as const;
export const ENERGY_SERVICES = [...THERMAL_SERVICES, 'ventilation', 'lighting'] as const;
export const FUELS = [
  'naturalGas',
  'lpg',
  'oil',
  'coal',
  'solidBiomass',
  'pellets',
  'liquidBiomass',
  'biogas',
] as const;
export const ON_SITE_CARRIERS = ['ambientHeat', 'solarHeat'] as const;
export const CARRIERS = ['electricity', ...FUELS, 'districtHeat', 'districtCooling', ...ON_SITE_CARRIERS] as const;
export const HEAT_GENERATORS = ['boiler', 'districtHeat', 'directElectric', 'heatPump'] as const;
export const COLD_GENERATORS = ['chiller', 'districtCooling'] as const;
export const HEAT_SOURCES = ['air', 'ground', 'water'] as const;
export const HEAT_SINKS = ['water', 'air'] as const;
export const CAPACITY_CONTROLS = ['onOff', 'inverter'] as const;
export const HEAT_EMITTERS = [
  'radiators',
  'fanCoils',
  'convectors',
  'airOutlets',
  'floorPanels',
  'ceilingPanels',
] as const;
export const COLD_EMITTERS = ['fanCoils', 'airOutlets', 'floorPanels', 'ceilingPanels'] as const;
export const THERMOSTATS = ['zoneOnOff', 'zoneProportional', 'roomOnOff', 'roomProportional'] as const;
export const HEATING_PIPES = ['withinFlat', 'inFloor', 'insulatedInCellar', 'bareInCellar', 'outerRisers'] as const;
export const HOT_WATER_PIPES = ['indoors', 'partlyOutdoors', 'uninsulated'] as const;
export const COLLECTORS = ['flatPlate', 'vacuumTube'] as const;
export const FANS = ['extract', 'supply', 'balanced', 'balancedWithRecovery'] as const;
export const MOUNTINGS = ['unventilated', 'moderatelyVentilated', 'stronglyVentilated'] as const;

/** The variants of the methods, which a pack or a building file chooses. */
export const OPTIONS = {
  nodeSplit: z
    .enum(['fiveNodes', 'fourier'])
    .describe("The hourly method's nodes: five for each element, or by each layer's Fourier number as in Italy."),
  windowFactor: z
    .enum(['constant', 'angular'])
    .describe("The g-value's incidence factor: constant, or by the sun's angle as in Italy."),
  skyModel: z
    .enum(['fixed', 'vapourPressure'])
    .describe("The sky's temperature: a fixed step below the air, or from the vapour pressure as in Italy."),
  diffuseShading: z.boolean().describe('Whether the monthly and hourly methods shade diffuse light too.'),
  monthlyVariant: z.enum(['iso52016', 'uniTs11300']).describe('The standard that the monthly method follows.'),
};

export type MassClass = (typeof MASS_CLASSES)[number];
export type ComfortCategory = (typeof COMFORT_CATEGORIES)[number];
export type Gas = (typeof GASES)[number];
export type Control = (typeof CONTROLS)[number];
export type Method = (typeof METHODS)[number];
export type ThermalService = (typeof THERMAL_SERVICES)[number];
export type EnergyService = (typeof ENERGY_SERVICES)[number];
export type Carrier = (typeof CARRIERS)[number];
export type GeneratorKind = (typeof HEAT_GENERATORS | typeof COLD_GENERATORS)[number];

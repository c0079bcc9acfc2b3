import * as z from 'zod';
import { between, twelve } from '../input/range.js';
import { dateRangeSchema } from '../time/dates.js';
import { scheduleSchema } from '../time/schedule.js';
import { entry, fraction, positiveFraction, table, temperature, text } from './entry-schema.js';
import {
  BUILT_IN_PACKS,
  COMFORT_CATEGORIES,
  CONTROLS,
  MASS_CLASSES,
  METHODS,
  OCCUPANCIES,
  OPTIONS,
  SHIELDINGS,
  SOILS,
  VOIDS,
  WEIGHT_CLASSES,
} from './keywords.js';
import { certificationSchema } from './language/schema.js';
import { switchesSchema } from './switches.js';
import { systemValues } from './system-schema.js';

const coefficient = between(0.1, 100);
const heatCapacity = between(0, 1e7);
const decimals = z.int().min(0).max(6);
const nodeShares = z
  .array(fraction)
  .length(5)
  .refine((shares) => Math.abs(shares.reduce((total, share) => total + share) - 1) < 1e-9, {
    error: 'The shares do not add up to 1.',
    params: { remedy: 'Correct them.' },
  });
const skyBin = z.strictObject({
  below: z.number().nullable(),
  circumsolar: z.array(z.number()).length(3),
  horizon: z.array(z.number()).length(3),
});
const band = z.strictObject({ lower: temperature, upper: temperature });
/** Points of a line over the outdoor temperature. */
const line = (value: z.ZodNumber) =>
  z
    .array(z.tuple([temperature, value]))
    .min(1)
    .refine((points) => points.every(([x], index) => index === 0 || x > points[index - 1]![0]), {
      error: 'The temperatures do not rise.',
      params: { remedy: 'Put the points in order.' },
    });
const scheduled = z.union([z.number(), scheduleSchema]);
const use = z.strictObject({
  heatingSetpoint: scheduled,
  coolingSetpoint: scheduled,
  flowRatePerArea: scheduled,
  airChanges: scheduled.optional(),
  minimumHumidity: scheduled,
  maximumHumidity: scheduled,
  occupancy: scheduled,
  peoplePowerPerArea: between(0, 1000),
  moisturePerArea: fraction,
  appliances: scheduled,
  appliancePowerPerArea: between(0, 1000),
});
const USE_UNITS = 'C, m3/(s m2), W/m2, kg/(h m2)';
const FACINGS = ['north', 'east', 'south', 'west'] as const;

// These two are made when they are needed, since most runs read no pack file.
export const packValuesSchema = () =>
  z.strictObject({
    airDensityAtSeaLevel: entry(between(0.5, 2), 'kg/m3'),
    airSpecificHeat: entry(between(900, 1100), 'J/(kg K)'),
    temperatureLapseRate: entry(between(0, 0.01), 'K/m'),

    groundReflectance: entry(fraction, '-'),
    solarConstant: entry(between(1300, 1400), 'W/m2'),
    clearnessConstant: entry(between(0.5, 2), '1/rad3'),
    skyBrightness: entry(z.array(skyBin).min(1), '-'),
    skyTemperatureDifference: entry(between(0, 40), 'K'),

    roofBelowTilt: entry(between(1, 90), 'deg'),
    floorAboveTilt: entry(between(90, 179), 'deg'),
    roofInsideConvection: entry(coefficient, 'W/(m2 K)'),
    wallInsideConvection: entry(coefficient, 'W/(m2 K)'),
    floorInsideConvection: entry(coefficient, 'W/(m2 K)'),
    insideRadiation: entry(coefficient, 'W/(m2 K)'),
    outsideConvection: entry(coefficient, 'W/(m2 K)'),
    outsideRadiation: entry(coefficient, 'W/(m2 K)'),

    solarAbsorptance: entry(fraction, '-'),
    massClass: entry(z.enum(MASS_CLASSES), '-'),
    massClassShares: entry(table(MASS_CLASSES, nodeShares), '-'),
    arealHeatCapacity: entry(heatCapacity, 'J/(m2 K)'),
    arealHeatCapacityClasses: entry(table(WEIGHT_CLASSES, heatCapacity), 'J/(m2 K)'),
    insulationConductivity: entry(between(0, 1), 'W/(m K)'),
    insulationResistance: entry(between(0, 10), 'm2 K/W'),
    leastMass: entry(heatCapacity, 'J/(m2 K)'),
    frameFraction: entry(fraction, '-'),
    incidenceFactor: entry(fraction, '-'),

    surfaceResistances: entry(table(['roof', 'wall', 'floor', 'outside'], between(0.01, 1)), 'm2 K/W'),
    airGapOpenings: entry(table(['unventilated', 'wellVentilated'], fraction), 'm2/m'),
    voidCorrections: entry(table(VOIDS, fraction), 'W/(m2 K)'),
    rainCorrection: entry(fraction, 'W d/(m2 K mm)'),
    spacerPsi: entry(fraction, 'W/(m K)'),
    internalMassTilt: entry(between(0, 180), 'deg'),
    paneCount: entry(z.int().min(1).max(4), '-'),
    blindIrradiance: entry(between(0, 1500), 'W/m2'),
    glazingTemperatures: entry(
      z.strictObject({ winterOutdoors: between(-40, 10), winterIndoors: between(15, 30), summer: between(15, 45) }),
      'C',
    ),
    glazingConvection: entry(table(['winterOutdoors', 'summerOutdoors', 'indoors'], between(1, 50)), 'W/(m2 K)'),
    glazingIrradiance: entry(between(50, 1200), 'W/m2'),
    slatSunHeight: entry(between(0, 80), 'deg'),
    en673Films: entry(table(['outside', 'insideConvection', 'insideRadiation'], between(1, 50)), 'W/(m2 K)'),

    humidityClass: entry(z.int().min(1).max(5), '-'),
    humidityClassExcesses: entry(z.array(line(between(0, 5000))).length(5), 'C, Pa'),
    condensationIndoorTemperature: entry(temperature, 'C'),
    occupancyTemperatures: entry(line(temperature), 'C, C'),
    occupancyHumidities: entry(table(OCCUPANCIES, line(positiveFraction)), 'C, -'),
    surfaceMoisture: entry(
      z.strictObject({
        resistance: between(0.01, 1),
        criticalHumidity: between(0.5, 1),
        leastDifference: between(0.1, 20),
      }),
      'm2 K/W, -, K',
    ),
    mostCondensate: entry(between(0, 100), 'kg/m2'),
    airGapVapourThickness: entry(between(0.001, 1), 'm'),

    soil: entry(z.enum(SOILS), '-'),
    soilConductivities: entry(table(SOILS, between(0.2, 10)), 'W/(m K)'),
    soilHeatCapacities: entry(table(SOILS, between(1e5, 1e7)), 'J/(m3 K)'),
    soilLayerThickness: entry(between(0.01, 5), 'm'),
    groundWallThickness: entry(between(0, 3), 'm'),
    groundLags: entry(table(['slab', 'edgeInsulated', 'suspended', 'basement'], z.int().min(0).max(6)), 'month'),
    shielding: entry(z.enum(SHIELDINGS), '-'),
    shieldingFactors: entry(table(SHIELDINGS, fraction), '-'),
    basementAirChanges: entry(between(0, 20), '1/h'),
    indoorTemperatureRise: entry(between(0, 20), 'K'),

    nodeSplit: entry(OPTIONS.nodeSplit, '-'),
    windowFactor: entry(OPTIONS.windowFactor, '-'),
    skyModel: entry(OPTIONS.skyModel, '-'),
    diffuseShading: entry(OPTIONS.diffuseShading, '-'),
    monthlyVariant: entry(OPTIONS.monthlyVariant, '-'),
    referenceFourierNumber: entry(between(0.01, 10), '-'),
    diffuseIncidenceFactor: entry(fraction, '-'),
    coatingCategory: entry(between(1, 10), '-'),
    vapourPressureSky: entry(table(['warmest', 'span', 'pressure'], between(1, 10_000)), 'C, K, Pa'),

    dwellingUse: entry(use, USE_UNITS),
    detachedHouseUse: entry(use, USE_UNITS),
    officeUse: entry(use, USE_UNITS),
    pressureTestDivisor: entry(between(1, 100), '-'),
    dischargeCoefficient: entry(between(0.05, 1), '-'),
    openShare: entry(fraction, '-'),
    usualStackDifference: entry(between(0.1, 50), 'K'),
    carbonDioxidePerPerson: entry(between(1, 300), 'l/h'),
    outdoorCarbonDioxide: entry(between(0, 2000), 'ppm'),
    carbonDioxideLimits: entry(table(COMFORT_CATEGORIES, between(10, 10_000)), 'ppm'),
    evaporationHeat: entry(between(2e6, 3e6), 'J/kg'),

    comfortCategory: entry(z.enum(COMFORT_CATEGORIES), '-'),
    runningMeanWeight: entry(between(0, 0.95), '-'),
    adaptiveComfort: entry(z.strictObject({ slope: fraction, intercept: temperature }), '-, C'),
    adaptiveRange: entry(band, 'C'),
    adaptiveBands: entry(table(COMFORT_CATEGORIES, band), 'K'),
    fixedBands: entry(table(COMFORT_CATEGORIES, band), 'C'),

    control: entry(z.enum(CONTROLS), '-'),
    contentsHeatCapacityPerArea: entry(heatCapacity, 'J/(m2 K)'),
    gainsConvectiveFraction: entry(fraction, '-'),
    solarConvectiveFraction: entry(fraction, '-'),
    heatingConvectiveFraction: entry(fraction, '-'),
    coolingConvectiveFraction: entry(fraction, '-'),
    warmUpDays: entry(z.int().min(0).max(365), 'd'),
    initialTemperature: entry(between(-50, 50), 'C'),

    internalHeatCapacityClasses: entry(table(WEIGHT_CLASSES, heatCapacity), 'J/(m2 K)'),
    storageDepth: entry(between(0, 1), 'm'),
    massClassInnerShares: entry(table(MASS_CLASSES, fraction), '-'),
    utilisationExponent: entry(between(0.1, 20), '-'),
    utilisationTimeConstant: entry(between(1, 1000), 'h'),
    heatingCutOff: entry(between(1, 100).nullable(), '-'),
    coolingCutOff: entry(between(1, 100).nullable(), '-'),
    shortestCoolingBreak: entry(between(24, 168), 'h'),
    leastCoolingSetUp: entry(between(0.01, 50), 'K'),
    coolingBreakFactor: entry(fraction, '-'),
    shortestOffSeason: entry(z.int().min(1).max(365), 'd'),
    calibrationLimits: entry(
      table(['monthlyNmbe', 'monthlyCvRmse', 'hourlyNmbe', 'hourlyCvRmse', 'temperatureRmse'], between(0.001, 10)),
      '-, -, -, -, K',
    ),

    uniCoolingExponent: entry(table(['base', 'timeConstant', 'glazing'], between(0.1, 100)), '-, h, -'),
    uniAirHeatCapacity: entry(between(500, 2000), 'J/(m3 K)'),
    uniEmissivities: entry(table(['opaque', 'glass'], fraction), '-'),
    uniShutterUse: entry(fraction, '-'),
    uniIncidenceFactors: entry(table([...FACINGS, 'horizontal'], twelve(0, 1)), '-'),
    uniBlindUse: entry(table(FACINGS, twelve(0, 1)), '-'),

    switches: entry(switchesSchema, '-'),
    stepsPerHour: entry(z.int().min(1).max(60), '1/h'),
    cellDiffusionTime: entry(between(10, 86400), 's'),
    emissivity: entry(positiveFraction, '-'),
    glassEmissivity: entry(positiveFraction, '-'),
    glassConductivity: entry(between(0.1, 2), 'W/(m K)'),
    glassHeatCapacity: entry(between(1e5, 1e7), 'J/(m3 K)'),
    insideSolarAbsorptance: entry(positiveFraction, '-'),
    roughness: entry(between(1, 3), '-'),
    elevation: entry(between(0, 1000), 'm'),
    windProfileExponent: entry(fraction, '-'),
    windSpeed: entry(between(0, 40), 'm/s'),
    windowFilmResistance: entry(between(0, 1), 'm2 K/W'),
    equivalentMassEffusivity: entry(between(100, 5000), 'J/(m2 K s0.5)'),
    fitNeedBias: entry(fraction, '-'),
    fitTemperatureDeviation: entry(between(0, 10), 'K'),

    ...systemValues(),

    recoveryHours: entry(z.int().min(1).max(12), 'h'),
    radiatorExponent: entry(between(1, 2), '-'),
    radiatorRating: entry(z.strictObject({ excess: between(30, 100), drop: between(1, 25) }), 'K'),
    designExceedance: entry(between(0, 0.1), '-'),

    exportFactor: entry(fraction, '-'),
    loadMatching: entry(z.boolean(), '-'),
    offsetsDirectElectricHeat: entry(z.boolean(), '-'),
    photovoltaicFactor: entry(between(0, 10), '-'),
    summerComfort: entry(dateRangeSchema.extend({ tolerance: between(0, 20) }), '-, K'),
    assessmentMethod: entry(z.enum(METHODS), '-'),
    needDecimals: entry(decimals, '-'),
    uValueDecimals: entry(decimals, '-'),
  });

export const overlaySchema = () =>
  z.strictObject({
    format: z.literal(1),
    id: z.string().min(1).max(40),
    name: text,
    extends: z.enum(BUILT_IN_PACKS).describe('The built-in pack that supplies every value not given here.'),
    values: packValuesSchema().partial().optional(),
    certification: certificationSchema().partial().optional(),
  });

export type PackEntries = z.output<ReturnType<typeof packValuesSchema>>;

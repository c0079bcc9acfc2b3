import * as z from 'zod';
import { normalsSchema, POSITION_RANGES } from '../../climate/normals.js';
import { PLACES } from '../../climate/places.js';
import { clockOptions } from '../../climate/read/options.js';
import { atMostOneOf, checkKeys, oneOf } from '../../input/choices.js';
import { between } from '../../input/range.js';
import { BUILT_IN_PACKS, OCCUPANCIES, OPTIONS } from '../../rules/keywords.js';
import { switchesSchema } from '../../rules/switches.js';
import { calendarSchema, scheduleSchema } from '../../time/schedule.js';
import { certificate, improvement, unit } from './certificate.js';
import { confirmable, fraction, name } from './common.js';
import { economics } from './economics.js';
import { obstacles } from './element.js';
import { construction, material } from './fabric.js';
import { glazing } from './glazing.js';
import { soil } from './ground.js';
import { systems } from './systems.js';
import { tables } from './tables.js';
import { zone } from './zone.js';

/** The parts of a file that hold definitions by name. */
export const SECTIONS = ['materials', 'constructions', 'glazings', 'schedules'] as const;
export type Section = (typeof SECTIONS)[number];

const climate = oneOf(
  ['place', 'file', 'monthly'],
  z
    .strictObject({
      place: z
        .enum([...PLACES.keys()])
        .optional()
        .describe('A built-in place, for which a year is generated.'),
      file: z
        .string()
        .min(1)
        .max(1000)
        .optional()
        .describe('A weather file, relative to the building file: EPW, PVGIS, DWD or a table.'),
      monthly: normalsSchema.optional().describe('Monthly normals, from which a year is generated.'),
      ...clockOptions,
    })
    .superRefine((value, context) => {
      if (value.file === undefined)
        checkKeys(value, context, 'a climate without a file', { allows: ['place', 'monthly'] });
    }),
);

const site = confirmable({
  climate: climate.optional().describe('The weather: exactly one of place, file and monthly.'),
  latitude: between(...POSITION_RANGES.latitude)
    .optional()
    .describe('Degrees north. Weather from far away is flagged, and a weather file without a position takes this.'),
  longitude: between(...POSITION_RANGES.longitude)
    .optional()
    .describe('Degrees east, used as the latitude is.'),
  altitude: between(...POSITION_RANGES.altitude)
    .optional()
    .describe("Height above sea level, which sets the air's density, m. The climate's if left out."),
  groundReflectance: fraction.optional().describe('Share of sunlight that the ground reflects, 0 to 1.'),
  soil: soil.optional().describe('The ground under the building: a kind, or its properties.'),
  obstacles: obstacles.optional().describe('Buildings, trees or hills that shade the whole building.'),
});

const limit = (what: string) => between(0, 10_000).optional().describe(`Highest ${what}.`);

const limits = z.strictObject({
  heatingNeedPerArea: limit('annual heating need, kWh per m2 of floor'),
  coolingNeedPerArea: limit('annual cooling need, kWh per m2 of floor'),
  meanUValue: limit('mean U-value of the envelope with its thermal bridges, W/(m2 K)'),
  uValue: z
    .strictObject({
      wall: limit('U-value of a wall, W/(m2 K)'),
      roof: limit('U-value of a roof, W/(m2 K)'),
      floor: limit('U-value of a floor, W/(m2 K)'),
      window: limit('U-value of a window, W/(m2 K)'),
    })
    .optional()
    .describe('Limits for each kind of element of the envelope.'),
});

const design = z.strictObject({
  heatingTemperature: between(-70, 30).optional().describe('Outdoors on the heating design day, C.'),
  coolingTemperature: between(-10, 60).optional().describe('The highest outdoors on the cooling design day, C.'),
  coolingRange: between(0, 40).optional().describe("Between that day's highest and lowest temperature, K."),
  coolingVapourPressure: between(100, 6000).optional().describe('Outdoors on that day, Pa.'),
  recoveryHours: z
    .int()
    .min(1)
    .max(12)
    .optional()
    .describe('Hours in which heating recovers from set-back. 2 if left out.'),
  flowTemperature: between(20, 130)
    .optional()
    .describe("Of the water that enters the radiators, C. The heating system's if left out."),
  temperatureDrop: between(1, 50)
    .optional()
    .describe('By which the water cools in the radiators, K. They keep their rated flow of water if left out.'),
});

const condensation = atMostOneOf(
  ['humidityClass', 'occupancy', 'relativeHumidity'],
  z.strictObject({
    humidityClass: z.int().min(1).max(5).optional().describe('From 1 for a dry store to 5 for a laundry or a pool.'),
    occupancy: z
      .enum(OCCUPANCIES)
      .optional()
      .describe('Chooses the simple rule, by which the indoor air follows the outdoor temperature.'),
    relativeHumidity: between(0.05, 1).optional().describe('Indoors all year, 0 to 1.'),
    indoorTemperature: between(-30, 40).optional().describe('Indoors all year, C.'),
  }),
);

export const buildingSchema = confirmable({
  $schema: z.string().optional().describe('Where an editor finds the JSON Schema, in a JSON file.'),
  format: z.literal(1).describe('The version of the file format: 1.'),
  name: name.describe('The name of the building.'),
  rules: z.enum(BUILT_IN_PACKS).optional().describe('The pack of defaults, method options and checks.'),
  dimensions: z
    .enum(['external', 'internal'])
    .optional()
    .describe('How the areas, and so the psi values, were measured. Stated in the report.'),
  rotation: between(-360, 360).optional().describe('Degrees clockwise, added to the azimuth of every element.'),
  options: z.strictObject(OPTIONS).partial().optional().describe("Variants of the methods, in place of the pack's."),
  switches: switchesSchema.optional().describe('Simplifications of the heat balance. Each is off if left out.'),
  calendar: calendarSchema.optional().describe('Weekdays, holidays, daylight saving and seasons.'),
  site: site.optional().describe('Where the building stands.'),
  materials: z.record(name, material).optional().describe('Materials by name.'),
  constructions: z
    .record(name, construction)
    .describe('Opaque constructions by name, each with exactly one of layers, resistance and uValue.'),
  condensation: condensation.optional().describe('The indoor air with which condensation is assessed.'),
  glazings: z.record(name, glazing).optional().describe('Kinds of window by name.'),
  schedules: z
    .record(name, scheduleSchema.describe('24 or 8760 hourly values, or days by their type.'))
    .optional()
    .describe('Schedules by name.'),
  zones: z.array(zone).min(1).describe('The parts of the building that each have one temperature.'),
  systems: systems.optional().describe('The plant that meets the needs, and what is produced on site.'),
  units: z.array(unit).optional().describe('Groups of zones, such as flats, that each get a certificate of their own.'),
  certificate: certificate
    .optional()
    .describe('What the certificate says of the building, and what its rules ask for.'),
  improvements: z
    .array(improvement)
    .max(20)
    .optional()
    .describe('Changes for the report to calculate, with the class that each reaches.'),
  economics: economics.optional().describe('The prices and the discount rate by which improvements are costed.'),
  design: design.optional().describe("The conditions of the design loads. The weather's where left out."),
  limits: limits.optional().describe('The limits that the building is checked against.'),
}).meta({ title: 'Heatledger building', description: 'A building file is a set of keys such as name and zones.' });

const elements = zone.shape.elements
  .optional()
  .describe('The walls, roofs, floors and partitions, unless a table has them.');

/** The file itself, which may leave some of the building to tables. */
export const fileSchema = buildingSchema
  .extend({
    zones: z.array(zone.extend({ elements })).min(1).meta(buildingSchema.shape.zones.meta()!),
    tables: tables.optional().describe('CSV files or sheets that hold materials, elements or schedules.'),
  })
  .meta(buildingSchema.meta()!);

/** A building as its file and its tables describe it. */
export type Building = z.output<typeof buildingSchema>;

/** The JSON Schema of the building file, for editors. */
export function buildingJsonSchema(): object {
  return z.toJSONSchema(fileSchema, { io: 'input', target: 'draft-7' });
}

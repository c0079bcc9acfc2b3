import * as z from 'zod';
import { between } from '../../input/range.js';
import { WEIGHT_CLASSES } from '../../rules/keywords.js';
import { hoursSchema } from '../../time/schedule.js';

/** What a value that may follow a schedule can be. */
export const SCHEDULED_RANGES = {
  setpoint: [-100, 100],
  supplyTemperature: [-20, 60],
  airChanges: [0, 200],
  flowRate: [0, 10_000],
  power: [0, 1e8],
  powerPerArea: [0, 10_000],
  moisture: [0, 10_000],
  occupancy: [0, 1e8],
  people: [0, 1e6],
  open: [0, 1],
  minimum: [0, 1],
  maximum: [0, 1],
  closed: [0, 1],
} as const;

export type ScheduledKey = keyof typeof SCHEDULED_RANGES;

export const name = z.string().min(1).max(200);
export const label = name.optional().describe('A name for reports.');
export const fraction = between(0, 1);
export const area = between(0.0001, 1e6);
export const uValue = z.number().min(0.005);
export const resistance = between(0.00001, 200);
export const weightClass = z.enum(WEIGHT_CLASSES);
export const emissivity = between(0.01, 1);

const fixedCoefficient = (side: string) =>
  between(0.1, 200)
    .optional()
    .describe(
      `For the heat balance: a fixed coefficient from the ${side} face to the air, radiation included, W/(m2 K).`,
    );
export const fixedCoefficients = {
  innerCoefficient: fixedCoefficient('inner'),
  outerCoefficient: fixedCoefficient('outer'),
};

export function scheduled(key: ScheduledKey, what: string) {
  const [least, most] = SCHEDULED_RANGES[key];
  const value = between(least, most);
  return z
    .union([value, hoursSchema(value), name])
    .describe(`${what}: a number, 24 hourly values or a schedule's name.`);
}

export type ScheduledInput = z.output<ReturnType<typeof scheduled>>;

/** A part of the file that can mark some of its fields as assumed. */
export function confirmable<Shape extends z.ZodRawShape>(shape: Shape) {
  const assumed = z
    .array(z.enum(Object.keys(shape)))
    .optional()
    .describe('Its fields that nobody has confirmed, as after an import. Reports flag each until it is deleted here.');
  return z.strictObject({ ...shape, assumed });
}

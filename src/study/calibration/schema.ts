import * as z from 'zod';
import { between } from '../../input/range.js';
import { addFault } from '../../input/schema-faults.js';
import { label, name } from '../../model/schema/common.js';
import { FUELS } from '../../rules/keywords.js';
import { dateRangeSchema } from '../../time/dates.js';
import { amount, checkRange, rangeShape } from '../ranges/schema.js';

export const TEMPERATURES = ['airTemperature', 'operativeTemperature'] as const;
export const NEEDS = ['heatingNeed', 'coolingNeed'] as const;
const METERED = ['electricity', ...FUELS, 'districtHeat', 'districtCooling'] as const;
const QUANTITIES = [...METERED, ...NEEDS, ...TEMPERATURES] as const;

export type Measured = (typeof QUANTITIES)[number];

export const isTemperature = (quantity: Measured): quantity is (typeof TEMPERATURES)[number] =>
  TEMPERATURES.some((each) => each === quantity);
export const isNeed = (quantity: Measured) => NEEDS.some((each) => each === quantity);

const stamp = z.string().min(1).max(60);

const measurementShape = z.strictObject({
  name: label,
  quantity: z.enum(QUANTITIES).describe('A carrier at its meter, a need at a heat meter, or a temperature.'),
  zone: name.optional().describe('Where it was measured. Energy is of the whole building if left out.'),
  file: z.string().min(1).max(1000).optional().describe('A CSV file or a workbook, relative to the study file.'),
  sheet: name.optional().describe('Of a workbook with several.'),
  column: name.optional().describe('The heading of the values, where the table has several columns of them.'),
  monthly: z.array(amount.nullable()).length(12).optional().describe('From January; null for a month that lacks.'),
  periods: z
    .array(z.strictObject({ from: stamp, to: stamp, value: amount }))
    .min(1)
    .optional()
    .describe('Each with its dates, as 2025-01-31.'),
  rows: z
    .enum(['meterReadings', 'periodStarts', 'periodEnds'])
    .optional()
    .describe('What the rows are, in a table that has one date a row.'),
  unit: z.string().min(1).max(20).optional().describe("That of the column's heading, or else kWh or C."),
  energyPerUnit: between(1e-6, 1e6).optional().describe('kWh of net calorific value in each m3, litre or other unit.'),
  otherUse: between(0, 1e8).optional().describe('The mean power on this meter that is no part of the systems, W.'),
});

export type MeasurementPlan = z.output<typeof measurementShape>;

const measurement = measurementShape.superRefine((plan, context) => {
  if ([plan.file, plan.monthly, plan.periods].filter(Boolean).length !== 1) {
    const cause = 'Measurements need exactly one of file, monthly and periods.';
    addFault(context, { path: [], cause, remedy: 'Give one of them.' });
  }
  const needless = (keys: (keyof MeasurementPlan)[], cause: string) => {
    for (const key of keys)
      if (plan[key] !== undefined) addFault(context, { path: [key], cause, remedy: 'Remove it.' });
  };
  if (!plan.file) needless(['sheet', 'column', 'rows'], 'This describes a file, and none is named.');
  if (isTemperature(plan.quantity)) needless(['rows', 'energyPerUnit', 'otherUse'], 'This applies only to energy.');
});

export const calibrationSchema = z.strictObject({
  inputs: z
    .array(z.strictObject(rangeShape).superRefine(checkRange))
    .min(1)
    .max(12)
    .describe('What is fitted, each within its range.'),
  measurements: z.array(measurement).min(1).max(20).describe('What the building is fitted to.'),
  heldOut: z
    .union([z.literal('none'), dateRangeSchema])
    .optional()
    .describe('The days that are left out of the fit, to test it. The last quarter of each series by default.'),
});

export type CalibrationPlan = z.output<typeof calibrationSchema>;

import * as z from 'zod';
import { between } from '../../input/range.js';
import { improvement } from '../../model/schema/certificate.js';
import { name } from '../../model/schema/common.js';
import { cost, economics, MOST_MONEY } from '../../model/schema/economics.js';

/** Each is a whole calculation, and a row of the report. */
export const MOST_VARIANTS = 512;

const changes = improvement.shape.changes.describe(
  'New values by their paths in the building file, as glazings.old.uValue.',
);
const measure = improvement.extend({ changes: changes.optional() });
const path = z.string().min(1).max(500);

const range = z.strictObject({
  from: between(-1e12, 1e12).describe('The first value.'),
  to: between(-1e12, 1e12).describe('The last, if a step falls on it.'),
  step: z.number().positive().describe('From one value to the next.'),
});

const sweep = z.strictObject({
  name: name.describe('What is varied.'),
  changes: changes.optional(),
  path: z
    .union([path, z.array(path).min(1).max(200)])
    .describe('The field in the building file, or several that take each value together.'),
  values: z
    .union([z.array(z.unknown()).min(1).max(MOST_VARIANTS), range])
    .describe('A list of values, or from, to and step.'),
  cost: cost
    .extend({
      investment: z
        .union([cost.shape.investment, z.array(cost.shape.investment).max(MOST_VARIANTS)])
        .describe('One for all the values, or a list with one for each.'),
      investmentPerUnit: between(-MOST_MONEY, MOST_MONEY).optional().describe('Times the value, it is added to that.'),
    })
    .optional(),
});

export const variantsShape = {
  measures: z.array(measure).max(50).optional().describe("The building's improvements if left out."),
  combinations: z
    .union([z.literal('all'), z.array(z.array(name).min(2).max(50)).max(MOST_VARIANTS)])
    .optional()
    .describe('The word all, or lists of the names of measures.'),
  sweeps: z.array(sweep).max(50).optional().describe('Fields that each take a row of values.'),
  economics: economics.partial().optional().describe("In place of the building's, key by key."),
};

export type Sweep = z.output<typeof sweep>;

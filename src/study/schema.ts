import * as z from 'zod';
import { label } from '../model/schema/common.js';
import { METHODS } from '../rules/keywords.js';
import { variantsShape } from './variants/schema.js';

export const studySchema = z.strictObject({
  format: z.literal(1).describe('The version of the study file.'),
  name: label,
  ...variantsShape,
  method: z.enum(METHODS).optional().describe('Of the needs in the stated use; hourly by default, as in a run.'),
});

export type StudyPlan = z.output<typeof studySchema>;

import * as z from 'zod';
import { formatPath } from '../input/path.js';
import { parseOrRefuse } from '../input/schema-faults.js';
import type { RulesOption } from '../model/resolve/building.js';

export interface Options extends RulesOption {
  /** Adds `ledger`: every figure of the result, with all that it was made from. */
  ledger?: boolean;
}

const pack = z.looseObject({
  id: z.string(),
  values: z.looseObject({ solarConstant: z.looseObject({ origin: z.object() }) }),
});

export const rulesOptionSchema = z.strictObject({
  rules: z
    .union([z.string(), pack])
    .optional()
    .describe('Give the id of a built-in pack, or the result of parseRules.'),
});

export const optionsSchema = rulesOptionSchema.extend({ ledger: z.boolean().optional() });

/** Programs without types can pass anything, and an option that was ignored would give a plausible wrong result. */
export function checkOptions(schema: z.ZodType, options: unknown): void {
  parseOrRefuse(schema, options, (path) => ({ path: formatPath(['options', ...path]) }));
}

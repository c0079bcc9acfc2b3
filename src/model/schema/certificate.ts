import * as z from 'zod';
import { name } from './common.js';
import { cost } from './economics.js';

const text = (what: string) => z.string().min(1).max(300).optional().describe(what);

export const certificate = z.strictObject({
  address: text('Where the building stands.'),
  assessor: z
    .strictObject({
      name: name.describe('Who answers for the calculation.'),
      registration: text('Their number in a register or professional body.'),
      contact: text('How to reach them.'),
    })
    .optional()
    .describe('For the front page of the report.'),
  facts: z
    .record(name, z.union([z.number(), z.string().max(200), z.boolean()]).describe('As the pack asks for it.'))
    .optional()
    .describe("What the pack's rules ask for, such as the climate zone and the date of the permit."),
});

export const unit = z.strictObject({
  name: name.describe('A name that no other unit has.'),
  zones: z.array(name).min(1).describe('The names of its zones. A zone is in one unit at most.'),
});

export const improvement = z.strictObject({
  name: name.describe('What would be done.'),
  changes: z
    .record(z.string().min(1).max(500), z.unknown().describe('The new value, or null to remove it.'))
    .describe('New values by their paths in this file, as glazings.old or systems.heating[0].generators.'),
  cost: cost.optional().describe('With the economics, it gives the payback.'),
});

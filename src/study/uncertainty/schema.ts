import * as z from 'zod';
import { between } from '../../input/range.js';
import { addFault } from '../../input/schema-faults.js';
import { amount, checkRange, rangeShape } from '../ranges/schema.js';

export const DISTRIBUTIONS = ['uniform', 'triangular', 'normal'] as const;

const input = z
  .strictObject({
    ...rangeShape,
    distribution: z.enum(DISTRIBUTIONS).optional().describe('Uniform by default. A normal one has 95 % in the range.'),
    peak: amount.optional().describe("The likeliest number of a triangular distribution; the building's by default."),
  })
  .superRefine((range, context) => {
    checkRange(range, context);
    const { peak, distribution } = range;
    if (peak === undefined) return;
    const [low = peak, high = peak] = range.value ?? range.factor ?? range.offset ?? [];
    if (distribution === 'triangular' && peak >= low && peak <= high) return;
    const cause = 'A peak belongs to a triangular distribution, and lies within its range.';
    addFault(context, { path: ['peak'], cause, remedy: 'Correct it, or remove it.' });
  });

export const uncertaintySchema = z.strictObject({
  inputs: z.array(input).min(1).max(100).describe('What is uncertain. They are taken as independent.'),
  samples: z.int().min(10).max(10_000).optional().describe('How many buildings are drawn; 200 by default.'),
  seed: z.int().min(0).max(2_147_483_647).optional().describe('The same seed draws the same buildings; 1 by default.'),
  coverage: between(0.5, 0.99).optional().describe('The share of the samples within a band; 0.9 by default.'),
});

export type UncertaintyPlan = z.output<typeof uncertaintySchema>;

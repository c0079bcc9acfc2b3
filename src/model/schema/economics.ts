import * as z from 'zod';
import { between } from '../../input/range.js';
import { FUELS } from '../../rules/keywords.js';

export const MOST_MONEY = 1e13;
/** What is bought by the kWh, and what is sold. */
export const PRICED = ['electricity', ...FUELS, 'districtHeat', 'districtCooling', 'exportedElectricity'] as const;
export type Priced = (typeof PRICED)[number];

const price = z
  .strictObject({
    price: between(0, 1e6).describe("Today's, for one kWh; of a fuel, on its net calorific value."),
    escalation: between(-0.3, 0.3).optional().describe('Its yearly rise above inflation, as 0.02 for 2 %.'),
    standingCharge: between(0, MOST_MONEY).optional().describe('Paid in each year in which any is used.'),
  })
  .optional()
  .describe('Its price, and how that changes.');

export const economics = z.strictObject({
  currency: z.string().min(1).max(10).describe('Of all prices and costs, as EUR.'),
  years: z.int().min(1).max(100).describe('The period over which costs are counted.'),
  discountRate: between(-0.1, 0.5).describe('Yearly and above inflation, as 0.03 for 3 %.'),
  use: z
    .enum(['standard', 'stated'])
    .optional()
    .describe("Whose energy is priced: the certificate's, which is the default, or that of the use in this file."),
  prices: z
    .strictObject(Object.fromEntries(PRICED.map((key) => [key, price])) as Record<Priced, typeof price>)
    .describe('For each carrier that is used, and for exports.'),
});

export const cost = z.strictObject({
  investment: between(0, MOST_MONEY).describe('Paid at the start, less any grant.'),
  lifetime: z.int().min(1).max(200).optional().describe('Years until it is bought again. The period if left out.'),
  replacement: between(0, MOST_MONEY).optional().describe('The cost of buying it again. The investment if left out.'),
  maintenance: between(-MOST_MONEY, MOST_MONEY).optional().describe('What it adds to the upkeep in each year.'),
});

export type Economics = z.output<typeof economics>;
export type StatedCost = z.output<typeof cost>;

import type { Cost } from '../../economics/life-cycle.js';
import type { Economics } from '../../model/schema/economics.js';
import { fixed, signed } from '../output.js';

export const COST_HEADINGS = [
  'Investment',
  'Saving a year',
  'Present cost',
  'As annuity',
  'Net gain',
  'Payback, years',
];

export function costCells(cost: Cost, years: number, isBase = false): string[] {
  const { investment, annualSaving, presentCost, annualEquivalent, netPresentValue, payback } = cost;
  const time = payback === null && !isBase ? `not in ${years}` : fixed(payback, 1);
  return [investment, annualSaving, presentCost, annualEquivalent]
    .map((amount) => fixed(amount))
    .concat(signed(netPresentValue), time);
}

export function termsLine(terms: Pick<Economics, 'currency' | 'years' | 'discountRate'>, energy: string): string {
  const rate = Number((100 * terms.discountRate).toPrecision(10));
  return `Costs in ${terms.currency} over ${terms.years} years, discounted at ${rate} %, with the energy of ${energy}.`;
}

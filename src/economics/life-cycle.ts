import type { Decimal } from 'decimal.js';
import { derive, type Figure, type Read } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import type { Traced } from '../ledger/traced.js';
import { type Bill, moneySum } from './bill.js';
import { annuityFactor, Money, type Payment, paybackOf, presentValue, type Stream } from './discounting.js';
import type { Purchase, Terms } from './terms.js';

/** In today's money. */
export interface Cost {
  investment: number;
  /** A year, as is the saving: that of the bill at today's prices, less this. */
  maintenance: number;
  annualSaving: number;
  /** Over the period, and discounted to its start. */
  presentEnergy: number;
  presentMaintenance: number;
  presentReplacement: number;
  residualValue: number;
  /** The investment and the three present costs, less the residual value. */
  presentCost: number;
  annualEquivalent: number;
  /** The present cost of the building as it is, less this one. */
  netPresentValue: number;
  /** Years, discounted. Null where it does not pay back within the period, or nothing is bought. */
  payback: number | null;
}

export function annuityFigure(id: string, { discountRate, years }: Terms): Figure {
  return derive(id, 'a', '(1 - (1 + discountRate)^-years) / discountRate', SOURCES.cost, (read) =>
    annuityFactor(read(discountRate), read(years)).toNumber(),
  );
}

/** The cost of some purchases that turn the bill `before` into `bill`. */
export function costOf(
  id: string,
  purchases: readonly Purchase[],
  bill: Traced<Bill>,
  before: Traced<Bill>,
  terms: Terms,
): Traced<Cost> {
  const { currency, discountRate, years } = terms;
  const yearly = `${currency}/a`;
  const money = (key: keyof Cost, formula: string, compute: (read: Read) => Decimal, unit = currency) =>
    // Adding 0 turns -0 into 0.
    derive(`${id}.${key}`, unit, formula, SOURCES.cost, (read) => compute(read).toNumber() + 0);
  const annuity = (read: Read, escalation = 0) => annuityFactor(read(discountRate), read(years), escalation);
  const discounted = (payments: Payment[], read: Read) =>
    Money.sum(0, ...payments.map((payment) => presentValue(payment, read(discountRate))));
  const streamsOf = ({ carriers }: Traced<Bill>, read: Read, sign = 1) =>
    carriers.map(({ carrier, cost }): Stream => {
      const { escalation } = terms.prices.get(carrier)!;
      return { amount: sign * read(cost), escalation: escalation ? read(escalation) : 0 };
    });
  const presentOf = (some: Traced<Bill>, read: Read) =>
    Money.sum(0, ...streamsOf(some, read).map(({ amount, escalation }) => annuity(read, escalation).times(amount)));
  const replacements = (read: Read) => purchases.flatMap((purchase) => replacementsOf(purchase, read(years), read));

  const stated = (key: 'investment' | 'maintenance') => purchases.flatMap((purchase) => purchase[key] ?? []);
  const investment = moneySum(`${id}.investment`, currency, stated('investment'));
  const maintenance = moneySum(`${id}.maintenance`, yearly, stated('maintenance'));
  const presentEnergy = money('presentEnergy', "sum of each year's bill, escalated and discounted", (read) =>
    presentOf(bill, read),
  );
  const presentMaintenance = money('presentMaintenance', 'maintenance * annuity factor', (read) =>
    annuity(read).times(read(maintenance)),
  );
  const presentReplacement = money('presentReplacement', 'sum of the replacements in the period, discounted', (read) =>
    discounted(replacements(read), read),
  );
  const residualValue = money('residualValue', 'last purchase * share of its life that is left, discounted', (read) =>
    discounted(
      purchases.map((purchase) => residueOf(purchase, read(years), read)),
      read,
    ),
  );
  const parts = [investment, presentEnergy, presentMaintenance, presentReplacement];
  const presentCost = money('presentCost', 'investment + energy + maintenance + replacement - residual value', (read) =>
    Money.sum(...parts.map(read)).minus(read(residualValue)),
  );
  const formula = 'time at which the discounted savings first cover the investment and the replacements so far';
  const payback = derive(`${id}.payback`, 'a', formula, SOURCES.cost, (read) => {
    if (purchases.length === 0) return null;
    const upkeep = { amount: -read(maintenance), escalation: 0 };
    const savings = [...streamsOf(before, read), ...streamsOf(bill, read, -1), upkeep];
    const payments = [{ amount: read(investment), year: 0 }, ...replacements(read)];
    return paybackOf(payments, savings, read(discountRate), read(years));
  });
  return {
    investment,
    maintenance,
    annualSaving: money(
      'annualSaving',
      'bill before - bill after - maintenance',
      (read) => Money.sub(read(before.total), read(bill.total)).minus(read(maintenance)),
      yearly,
    ),
    presentEnergy,
    presentMaintenance,
    presentReplacement,
    residualValue,
    presentCost,
    annualEquivalent: money(
      'annualEquivalent',
      'present cost / annuity factor',
      (read) => Money.div(read(presentCost), annuity(read)),
      yearly,
    ),
    netPresentValue: money('netPresentValue', 'present cost of the bill before - present cost', (read) =>
      // As the present cost was rounded, so that no change gives exactly 0.
      Money.sub(presentOf(before, read).toNumber(), read(presentCost)),
    ),
    // Also where it is null, so that "never" can be explained.
    payback: payback as Figure,
  };
}

/** One that would fall due at the very end is not made. */
function replacementsOf({ investment, lifetime, replacement }: Purchase, years: number, read: Read): Payment[] {
  const life = lifetime ? read(lifetime) : years;
  return Array.from({ length: Math.ceil(years / life) - 1 }, (_, index) => ({
    amount: read(replacement ?? investment),
    year: (index + 1) * life,
  }));
}

/** It loses the same value in each year. */
function residueOf(purchase: Purchase, years: number, read: Read): Payment {
  const life = purchase.lifetime ? read(purchase.lifetime) : years;
  const last = replacementsOf(purchase, years, read).at(-1) ?? { amount: read(purchase.investment), year: 0 };
  return { amount: Money.mul(last.amount, last.year + life - years).div(life), year: years };
}

import { Decimal } from 'decimal.js';

/** Twice the usual digits, since a series cancels where a price rises at nearly the discount rate. */
export const Money = Decimal.clone({ precision: 40 });

/** Paid at the end of each year: in year t, amount * (1 + escalation)^t. */
export interface Stream {
  amount: Decimal.Value;
  escalation: number;
}

/** Paid once, so many whole years from the start. */
export interface Payment {
  amount: Decimal.Value;
  year: number;
}

/** Finds a payback to 1e-9 years. */
const HALVINGS = 30;

const yearlyRatio = (rate: number, escalation: number) => Money.add(1, escalation).div(Money.add(1, rate));

/** ratio + ratio^2 + ... + ratio^years, where `power` is the last term. The years need not be whole. */
function series(ratio: Decimal, power: Decimal, years: number): Decimal {
  const gap = Money.sub(1, ratio);
  return gap.abs().lt(1e-18) ? new Money(years) : ratio.times(Money.sub(1, power)).div(gap);
}

/** The present value of 1 a year. */
export function annuityFactor(rate: number, years: number, escalation = 0): Decimal {
  const ratio = yearlyRatio(rate, escalation);
  return series(ratio, ratio.pow(years), years);
}

export function presentValue({ amount, year }: Payment, rate: number): Decimal {
  return Money.div(amount, Money.add(1, rate).pow(year));
}

/**
 * The time at which the discounted savings first cover what has been paid, or null if not within the years. Within a
 * year it follows the annuity formula, so a level saving S on I gives -ln(1 - rate I / S) / ln(1 + rate).
 */
export function paybackOf(payments: readonly Payment[], savings: readonly Stream[], rate: number, years: number) {
  const ratios = savings.map(({ escalation }) => yearlyRatio(rate, escalation));
  const saved = (powers: Decimal[], time: number) =>
    Money.sum(0, ...savings.map(({ amount }, index) => series(ratios[index]!, powers[index]!, time).times(amount)));
  const times = (powers: Decimal[], steps: Decimal[]) => powers.map((power, index) => power.times(steps[index]!));

  let [paid, powers] = [new Money(0), ratios.map(() => new Money(1))];
  for (let year = 0; year < years; year++) {
    for (const payment of payments) if (payment.year === year) paid = paid.plus(presentValue(payment, rate));
    const atEnd = times(powers, ratios);
    if (saved(atEnd, year + 1).lt(paid)) {
      powers = atEnd;
      continue;
    }
    // Half a step in time is the root of a step in the powers, which spares a slow fractional power.
    let [time, steps] = [year, ratios];
    for (let halving = 1; halving <= HALVINGS; halving++) {
      steps = steps.map((step) => step.sqrt());
      const [later, laterPowers] = [time + 2 ** -halving, times(powers, steps)];
      if (saved(laterPowers, later).lt(paid)) [time, powers] = [later, laterPowers];
    }
    return time;
  }
  return null;
}

import { InputError } from '../input/problem.js';
import { derive, Figure } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import type { Traced } from '../ledger/traced.js';
import { PRICED, type Priced } from '../model/schema/economics.js';
import type { Balance } from '../systems/balance.js';
import { Money } from './discounting.js';
import type { Terms } from './terms.js';

/** A year's energy at today's prices. */
export interface Bill {
  total: number;
  /** `energy` is in kWh. The `cost` of exports is what they earn, below zero. */
  carriers: { carrier: Priced; energy: number; cost: number }[];
}

export type Traded = Omit<Traced<Bill>['carriers'][number], 'cost'>;

/** kWh. Less is what rounding leaves of nothing. */
const LEAST_USE = 1e-6;

/** What is bought and sold. Heat from the surroundings and the sun is free. */
export function tradedIn({ carriers, electricity }: Traced<Balance>): Traded[] {
  return PRICED.flatMap((carrier) => {
    const exported = electricity && { used: electricity.exported, delivered: electricity.exported };
    const flow = carrier === 'exportedElectricity' ? exported : carriers.find((each) => each.carrier === carrier);
    return flow && flow.used.value > LEAST_USE ? [{ carrier, energy: flow.delivered }] : [];
  });
}

export function billOf(id: string, traded: readonly Traded[], { prices, place, currency }: Terms): Traced<Bill> {
  const unpriced = traded.filter(({ carrier }) => !prices.has(carrier));
  if (unpriced.length > 0) {
    throw new InputError(
      unpriced.map(({ carrier }) => ({
        ...place,
        cause: `There is no price for ${carrier}, which the building or one of its variants has.`,
        remedy: 'Add it. If it costs or earns nothing, give a price of 0.',
      })),
    );
  }
  const unit = `${currency}/a`;
  const carriers = traded.map(({ carrier, energy }) => {
    const { price, standingCharge } = prices.get(carrier)!;
    const isSold = carrier === 'exportedElectricity';
    const formula = isSold ? 'any standing charge - energy * price' : 'any standing charge + energy * price';
    const cost = derive(`${id}.${carrier}.cost`, unit, formula, SOURCES.cost, (read) =>
      Money.mul(read(energy), read(price))
        .times(isSold ? -1 : 1)
        .plus(standingCharge ? read(standingCharge) : 0)
        .toNumber(),
    );
    return { carrier, energy, cost };
  });
  const costs = carriers.map(({ cost }) => cost);
  return { total: moneySum(`${id}.total`, unit, costs), carriers };
}

export function moneySum(id: string, unit: string, terms: readonly Figure[]): Figure {
  return new Figure(id, Money.sum(0, ...terms.map(({ value }) => value)).toNumber(), unit, { kind: 'sum' }, terms);
}

import type { Cost } from '../economics/life-cycle.js';
import type { StudyCost } from '../study/variants/variants.js';
import type { Language } from './language.js';
import { type Block, type Column, numberColumn, paragraph, table, textColumn } from './view.js';

type Price = StudyCost['prices'][number];
type Terms = Pick<StudyCost, 'currency' | 'years' | 'discountRate' | 'use' | 'method'> & {
  prices: (Pick<Price, 'carrier' | 'price'> & Partial<Price>)[];
};

export const yearly = (currency: string, language: Language) => language.fill(language.words.cost.yearly, { currency });

/** What the costs rest on. */
export function termsBlocks(
  { currency, years, discountRate, use, method, prices }: Terms,
  language: Language,
): Block[] {
  const { cost: words, methodsInText, energy } = language.words;
  const names = { ...energy.carriers, exportedElectricity: words.exportedElectricity };
  const columns = [
    textColumn(words.carrier, 3),
    numberColumn(words.price, `${currency}/kWh`),
    numberColumn(words.escalation, yearly('%', language)),
    numberColumn(words.standingCharge, yearly(currency, language)),
  ];
  const rows = prices.map(({ carrier, price, escalation, standingCharge }) => [
    names[carrier],
    language.exact(price, 2),
    language.significant(100 * (escalation ?? 0), 1),
    language.exact(standingCharge),
  ]);
  const terms = language.fill(words.terms, { years, rate: language.significant(100 * discountRate) });
  return [
    paragraph(`${terms} ${language.fill(words.uses[use], { method: methodsInText[method] })}`),
    ...table(columns, rows),
  ];
}

export function paybackColumns({ currency }: Terms, language: Language): Column[] {
  const words = language.words.cost;
  return [
    numberColumn(words.investment, currency),
    numberColumn(words.annualSaving, yearly(currency, language)),
    numberColumn(words.presentCost, currency),
    numberColumn(words.annualEquivalent, yearly(currency, language)),
    numberColumn(words.netPresentValue, currency),
    numberColumn(words.payback, words.years),
  ];
}

export function paybackCells(cost: Cost, { years }: Terms, language: Language, isBase = false): string[] {
  const { investment, annualSaving, presentCost, annualEquivalent, netPresentValue, payback } = cost;
  return [
    ...[investment, annualSaving, presentCost, annualEquivalent].map((amount) => language.fixed(amount)),
    language.signed(netPresentValue),
    payback === null && !isBase ? language.fill(language.words.cost.never, { years }) : language.fixed(payback, 1),
  ];
}

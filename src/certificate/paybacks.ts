import { type Bill, billOf } from '../economics/bill.js';
import { costOf } from '../economics/life-cycle.js';
import { purchaseOf, termsOf } from '../economics/terms.js';
import type { Notice } from '../input/problem.js';
import type { Figure } from '../ledger/figure.js';
import { once } from '../ledger/once.js';
import type { Traced } from '../ledger/traced.js';
import { Missing } from '../rules/language/missing.js';
import type { Certifier } from './certifier.js';
import { tradedBy } from './priced-energy.js';

/** Costs the improvements of a building file by its own economics. */
export function paybacksOf(asItIs: Certifier) {
  const { description, locate } = asItIs.real;
  const terms = termsOf([{ stated: description.economics, path: ['economics'] }], locate);
  const notices: Notice[] = [];
  const before = once((): Traced<Bill> | null => {
    const traded = tradedBy(asItIs, terms!);
    return traded instanceof Missing ? null : billOf('bill', traded, terms!);
  });

  /** `again` enters a figure of the changed building in the real one's ledger. Nothing where no cost is stated. */
  function costFor(index: number, changed: Certifier, again: (key: string, figure: Figure) => Figure) {
    const [{ cost }, path] = [description.improvements![index]!, ['improvements', index, 'cost']];
    if (!cost) return undefined;
    const uncosted = (message: string) => {
      notices.push({ code: 'not-costed', level: 'warning', ...locate(path), message });
      return null;
    };
    if (!terms) return uncosted('The building file has no economics, so this improvement has no payback.');
    const [first, traded] = [before(), tradedBy(changed, terms)];
    if (!first || traded instanceof Missing) {
      return uncosted('Without an energy balance before and after it, this improvement has no payback.');
    }
    const id = `improvements[${index}].result`;
    const own = traded.map(({ carrier, energy }) => ({ carrier, energy: again(`bill.${carrier}.energy`, energy) }));
    const bill = billOf(`${id}.bill`, own, terms);
    return costOf(`${id}.cost`, [purchaseOf(cost, path, terms)], bill, first, terms);
  }
  return { costFor, notices };
}

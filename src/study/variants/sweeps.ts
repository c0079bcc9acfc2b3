import { Money } from '../../economics/discounting.js';
import { type Purchase, purchaseOf, type Terms } from '../../economics/terms.js';
import type { Path } from '../../input/path.js';
import type { Fault } from '../../input/problem.js';
import { isTree } from '../../input/tree.js';
import { derive, type Figure, inputFigure } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import { STUDY } from '../file.js';
import type { Candidate } from './candidate.js';
import { MOST_VARIANTS, type Sweep } from './schema.js';

/** A variant for each value of a sweep. */
export function stepsOf(sweep: Sweep, index: number, terms: Terms | null, faults: Fault[]): Candidate[] {
  const path = [STUDY, 'sweeps', index];
  const values = valuesOf(sweep.values);
  const fault = Array.isArray(values) ? costFault(sweep, values) : values;
  if (fault) faults.push({ ...fault, path: [...path, ...fault.path] });
  if (fault || !Array.isArray(values)) return [];
  const changes = sweep.changes ? [inputFigure([...path, 'changes'], sweep.changes, '-')] : [];
  return values.map((given, step) => {
    const at = [...path, 'values', step];
    const value = inputFigure(at, given, '-');
    return {
      name: `${sweep.name}: ${isTree(given) ? `#${step + 1}` : given}`,
      kind: 'sweep',
      path: at,
      measures: [],
      sweep: { name: sweep.name, paths: [sweep.path].flat(), value },
      changes,
      purchases: terms && sweep.cost ? [purchaseAt(sweep.cost, [...path, 'cost'], step, value, terms)] : null,
    };
  });
}

/** In decimal arithmetic, so that three steps of 0.1 end on 0.3. */
function valuesOf(values: Sweep['values']): unknown[] | Fault {
  if (Array.isArray(values)) return values;
  const { from, to, step } = values;
  const count = Money.sub(to, from).abs().div(step).floor().toNumber() + 1;
  if (count > MOST_VARIANTS) {
    const cause = `This is past the limit of ${MOST_VARIANTS} variants in a study.`;
    return { path: ['values', 'step'], cause, remedy: 'Take a longer step.' };
  }
  const signed = to < from ? -step : step;
  return Array.from({ length: count }, (_, index) => Money.mul(signed, index).plus(from).toNumber());
}

function costFault({ cost }: Sweep, values: readonly unknown[]): Fault | undefined {
  if (Array.isArray(cost?.investment) && cost.investment.length !== values.length) {
    const cause = `There are ${cost.investment.length} investments for ${values.length} values.`;
    return { path: ['cost', 'investment'], cause, remedy: 'Give one for each value, or one number for all.' };
  }
  const { investment = 0, investmentPerUnit } = cost ?? {};
  if (investmentPerUnit === undefined) return undefined;
  const path = ['cost', 'investmentPerUnit'];
  if (!values.every((value): value is number => Number.isFinite(value))) {
    return { path, cause: 'Not every value is a number.', remedy: 'List an investment for each value instead.' };
  }
  const below = values.find((value, step) => Money.mul(investmentPerUnit, value).plus(at(investment, step)).lt(0));
  if (below === undefined) return undefined;
  return { path, cause: `At ${below} the investment is below zero.`, remedy: 'Correct the costs or the values.' };
}

const at = (investment: number | number[], step: number) =>
  Array.isArray(investment) ? investment[step]! : investment;

function purchaseAt(cost: NonNullable<Sweep['cost']>, path: Path, step: number, value: Figure<unknown>, terms: Terms) {
  const { currency } = terms;
  const stated = [...path, 'investment', ...(Array.isArray(cost.investment) ? [step] : [])];
  const fixed = inputFigure(stated, at(cost.investment, step), currency);
  const purchase: Purchase = { ...purchaseOf({ ...cost, investment: fixed.value }, path, terms), investment: fixed };
  if (cost.investmentPerUnit === undefined) return purchase;
  const perUnit = inputFigure([...path, 'investmentPerUnit'], cost.investmentPerUnit, currency);
  const formula = 'investment + investment per unit * value';
  const investment = derive(`${value.id}.investment`, currency, formula, SOURCES.cost, (read) =>
    Money.mul(read(perUnit), Number(read(value)))
      .plus(read(fixed))
      .toNumber(),
  );
  return { ...purchase, investment };
}

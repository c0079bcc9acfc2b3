import { type PricedUse, pricedUseOf } from '../../certificate/priced-energy.js';
import { type Bill, billOf } from '../../economics/bill.js';
import { annuityFigure, type Cost, costOf } from '../../economics/life-cycle.js';
import { type Terms, termsOf } from '../../economics/terms.js';
import { extendPath } from '../../input/path.js';
import { refuse } from '../../input/problem.js';
import { derive, Figure } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import { type Traced, valuesOf } from '../../ledger/traced.js';
import type { Priced } from '../../model/schema/economics.js';
import { Missing } from '../../rules/language/missing.js';
import { locateInEither, STUDY } from '../file.js';
import type { Found, Setting } from '../part.js';
import type { Candidate, Changes } from './candidate.js';
import { candidatesOf, resolveCandidate, withinCandidate } from './candidates.js';
import { costNotices, idleNotices, type Tried, variantNotices } from './notices.js';
import { type Optimum, optimumOf } from './optimum.js';
import { type Outcome, outcomeOf } from './outcome.js';
import { variantsShape } from './schema.js';

export interface StudyVariant extends Pick<Candidate, 'name' | 'kind' | 'measures'>, Outcome {
  sweep: { name: string; paths: string[]; value: unknown } | null;
  /** Of a measure, or those that come before a sweep's value. A combination has those of its measures. */
  changes: Changes | null;
  /** Null without economics or an energy balance. */
  bill: Bill | null;
  /** Null too where a measure has no cost. */
  cost: Cost | null;
}

export interface StudyCost extends PricedUse, Optimum {
  currency: string;
  years: number;
  discountRate: number;
  annuityFactor: number;
  prices: { carrier: Priced; price: number; escalation: number | null; standingCharge: number | null }[];
}

interface Parts {
  variants: Found<StudyVariant[]> | null;
  cost: Found<StudyCost> | null;
}

/** The building as it is and its variants, with their cost where either file has economics. */
export function variantsAndCost(setting: Setting): Parts {
  if (!isAskedFor(setting)) return { variants: null, cost: null };
  const { building, file, method, onProgress } = setting;
  const locate = locateInEither(building.locate, file.locate);
  const inBuilding = { stated: building.description.economics, path: ['economics'] };
  const terms = termsOf([inBuilding, { stated: file.plan.economics, path: [STUDY, 'economics'] }], locate);
  const { candidates, notices } = candidatesOf(setting, terms, locate);

  const variants: Traced<StudyVariant>[] = [];
  const tried: Tried[] = [];
  for (const [index, candidate] of candidates.entries()) {
    const { name, kind, measures, sweep, changes, purchases } = candidate;
    const id = `variants[${index}]`;
    const found = withinCandidate(candidate, locate, () =>
      outcomeOf(kind === 'base' ? building : resolveCandidate(candidate, building), method, terms),
    );
    if (kind === 'base' && found.traded instanceof Missing) refuseUnbalanced(found.traded, terms!);
    const causes = [...changes, ...(sweep ? [sweep.value] : [])];
    const own = <Data>(key: string, data: Data) => (kind === 'base' ? data : asOneStep(data, key, causes));
    const traded = Array.isArray(found.traded) ? own(`${id}.bill.carriers`, found.traded) : null;
    const bill = traded && billOf(`${id}.bill`, traded, terms!);
    const before = variants[0]?.bill ?? bill;
    variants.push({
      name,
      kind,
      measures,
      sweep,
      changes: kind === 'combination' ? null : (changes[0] ?? null),
      ...own(id, found.figures),
      bill,
      cost: bill && purchases && costOf(`${id}.cost`, purchases, bill, before!, terms!),
    } as unknown as Traced<StudyVariant>);
    const [results, energy] = [[found.figures, traded], traded].map((data) => JSON.stringify(valuesOf<unknown>(data)));
    const carriers = traded?.map(({ carrier }) => carrier) ?? null;
    tried.push({ candidate, notices: found.notices, results: results!, energy: energy!, carriers });
    onProgress?.(index + 1, candidates.length);
  }
  const all = [
    ...variantNotices(tried, locate),
    ...notices,
    ...idleNotices(tried, locate),
    ...costNotices(tried, setting, terms, locate),
  ];
  return {
    variants: { figures: variants, notices: all },
    cost: terms && { figures: summaryOf(variants, terms, setting), notices: [] },
  };
}

/** A study that names no part at all is one of the building's own improvements. */
function isAskedFor({ file: { plan }, building }: Setting): boolean {
  const { format, name, method, ...parts } = plan;
  const keys = Object.keys(parts);
  return keys.length > 0 ? keys.some((key) => key in variantsShape) : !!building.description.improvements?.length;
}

function refuseUnbalanced({ reason, path }: Missing, { place }: Terms): never {
  const remedy = `${reason === 'valueMissing' ? 'Add' : 'Correct'} ${path ?? 'what "check" names'} in the building file.`;
  return refuse({ ...place, cause: 'The building has no energy balance, so its energy cannot be priced.', remedy });
}

/** A changed building's figures would share their ids with the real one's, so each result stands as one step. */
function asOneStep<Data>(data: Data, id: string, causes: readonly Figure<unknown>[]): Data {
  if (data instanceof Figure) {
    return derive(id, data.unit, 'the same calculation, with these changes', SOURCES.study, (read) => {
      causes.forEach(read);
      return data.value;
    }) as Data;
  }
  if (Array.isArray(data)) return data.map((item, index) => asOneStep(item, extendPath(id, index), causes)) as Data;
  if (typeof data !== 'object' || data === null) return data;
  const entries = Object.entries(data).map(([key, child]) => [key, asOneStep(child, extendPath(id, key), causes)]);
  return Object.fromEntries(entries);
}

function summaryOf(variants: Traced<StudyVariant>[], terms: Terms, { building, method }: Setting): Traced<StudyCost> {
  const points = variants.flatMap(({ name, status, cost, indicators }) => {
    const energy = indicators.nonRenewablePrimaryEnergy?.value ?? null;
    return cost ? [{ name, status, presentCost: cost.presentCost.value, energy }] : [];
  });
  return {
    currency: terms.currency,
    years: terms.years,
    discountRate: terms.discountRate,
    annuityFactor: annuityFigure('cost.annuityFactor', terms),
    ...pricedUseOf(building, terms, method),
    prices: [...terms.prices].map(([carrier, price]) => ({ carrier, ...price })),
    ...optimumOf(points),
  };
}

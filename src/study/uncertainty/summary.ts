import type { OverallStatus, Status } from '../../certificate/verdict.js';
import type { Traced } from '../../ledger/traced.js';
import type { Enter } from '../ranges/figures.js';
import type { Chances, UncertainResult, Uncertainty } from './result.js';
import { type Outcome, type Quantity, type Rating, RESULT_UNITS } from './sample.js';
import { isNoticeable, rootSumSquare, statisticsOf } from './statistics.js';

/** All that was calculated. */
export interface Trials {
  own: Outcome;
  ends: { name: string; low: Outcome; high: Outcome }[];
  /** The samples that were not refused, of `count` in all. */
  drawn: Outcome[];
  count: number;
}

const FORMULAS = {
  own: 'the result of the building as it is described',
  end: 'the change with this input at one end of its range',
  effect: 'the greater change at the two ends, without its sign',
  combined: 'the root of the sum of the squared effects',
  mean: 'the mean of the samples',
  deviation: 'the standard deviation of the samples',
  percentile: 'a percentile of the samples',
  count: 'a count of the samples',
  chance: 'the share of all samples with this outcome',
};

export const COUNT_OF_SAMPLES = FORMULAS.count;

export function resultsOf(trials: Trials, coverage: number, enter: Enter): Traced<UncertainResult>[] {
  const quantities = (Object.keys(RESULT_UNITS) as Quantity[]).filter((each) => trials.own.results[each] !== null);
  return quantities.map((quantity, index) => {
    const [key, unit, value] = [`results[${index}]`, RESULT_UNITS[quantity], trials.own.results[quantity]!];
    const figure = (name: string, formula: string, number: number) => enter(`${key}.${name}`, unit, formula, number);
    const optional = (name: string, formula: string, number: number | null) =>
      number === null ? null : figure(name, formula, number);
    const ranked = rankedBy(quantity, trials);
    const effects = ranked.flatMap(({ effect }) => effect ?? []);
    const values = trials.drawn.flatMap(({ results }) => results[quantity] ?? []);
    const found = values.length > 1 ? statisticsOf(values, coverage) : null;
    const percentile = (name: 'min' | 'low' | 'median' | 'high' | 'max') =>
      figure(`band.${name}`, FORMULAS.percentile, found![name]);
    return {
      quantity,
      unit,
      value: figure('value', FORMULAS.own, value),
      band: found && {
        count: enter(`${key}.band.count`, '-', FORMULAS.count, values.length),
        mean: figure('band.mean', FORMULAS.mean, found.mean),
        standardDeviation: figure('band.standardDeviation', FORMULAS.deviation, found.standardDeviation),
        min: percentile('min'),
        low: percentile('low'),
        median: percentile('median'),
        high: percentile('high'),
        max: percentile('max'),
        histogram: enter(`${key}.band.histogram`, '-', FORMULAS.count, found.histogram),
      },
      sensitivities: ranked.map(({ name, atLow, atHigh, effect }, rank) => ({
        name,
        atLow: optional(`sensitivities[${rank}].atLow`, FORMULAS.end, atLow),
        atHigh: optional(`sensitivities[${rank}].atHigh`, FORMULAS.end, atHigh),
        effect: optional(`sensitivities[${rank}].effect`, FORMULAS.effect, effect),
      })),
      combined: optional('combined', FORMULAS.combined, effects.length < ranked.length ? null : rootSumSquare(effects)),
    };
  });
}

/** An input that loses the result comes first. Effects that differ only in their last digits keep the file's order. */
function rankedBy(quantity: Quantity, { own, ends }: Trials) {
  const value = own.results[quantity]!;
  const change = ({ results: { [quantity]: result } }: Outcome) => {
    if (result === null) return null;
    return isNoticeable(result - value, value) ? result - value : 0;
  };
  const size = (effect: number | null) => Number((effect ?? Number.MAX_SAFE_INTEGER).toPrecision(5));
  return ends
    .map(({ name, low, high }) => {
      const [atLow, atHigh] = [change(low), change(high)];
      const effect = atLow === null || atHigh === null ? null : Math.max(Math.abs(atLow), Math.abs(atHigh));
      return { name, atLow, atHigh, effect };
    })
    .sort((one, other) => size(other.effect) - size(one.effect));
}

const OVERALL: OverallStatus[] = ['passed', 'failed', 'notAssessed'];

export function chancesOf({ own, drawn, count }: Trials, enter: Enter) {
  const chance = <Value>(key: string, found: readonly Value[], wanted: Value) =>
    enter(key, '-', FORMULAS.chance, found.filter((each) => each === wanted).length / count);
  const byStatus = <Key extends Status>(key: string, statuses: readonly Key[], found: readonly Status[]) =>
    Object.fromEntries(statuses.map((status) => [status, chance(`${key}.${status}`, found, status)])) as Record<
      Key,
      Traced<number>
    >;
  const ratingOf = (prefix: string, pick: (outcome: Outcome) => Rating): Traced<Chances> => {
    const ratings = drawn.map(pick);
    const [classes, statuses] = [ratings.map((each) => each.class), ratings.map(({ status }) => status)];
    const scale = [pick(own), ...ratings].find((each) => each.class !== null)?.classes ?? [];
    return {
      class: pick(own).class,
      status: pick(own).status,
      classes: [...scale, ...(classes.includes(null) ? [null] : [])].map((name, index) => ({
        name,
        chance: chance(`${prefix}classes[${index}].chance`, classes, name),
      })),
      chances: byStatus(`${prefix}chances`, OVERALL, statuses),
    };
  };
  const checks: Traced<Uncertainty['checks']> = own.checks.map((described, index) => {
    const found = drawn.map(
      (each) => each.checks.find((check) => check.id === described.id)?.status ?? 'notApplicable',
    );
    return { ...described, chances: byStatus(`checks[${index}].chances`, [...OVERALL, 'notApplicable'], found) };
  });
  return {
    ...ratingOf('', (outcome) => outcome),
    checks,
    units: own.units.map(({ name }, index) => ({
      name,
      ...ratingOf(`units[${index}].`, ({ units }) => units[index]!),
    })),
  };
}

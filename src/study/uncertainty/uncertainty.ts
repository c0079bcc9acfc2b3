import { InputError, type Notice, quote } from '../../input/problem.js';
import { studyInput } from '../file.js';
import type { Found, Setting } from '../part.js';
import { checkDefaults } from '../ranges/defaults.js';
import { entering, statedRange } from '../ranges/figures.js';
import { changesAt, type Range, rangesOf, refusedAt } from '../ranges/ranges.js';
import type { Uncertainty } from './result.js';
import { inThisThread, type Outcome, type Quantity, type Sample } from './sample.js';
import { latinHypercube, quantileOf, type Spread } from './sampling.js';
import type { UncertaintyPlan } from './schema.js';
import { isNoticeable } from './statistics.js';
import { COUNT_OF_SAMPLES, chancesOf, resultsOf, type Trials } from './summary.js';

const PART = 'uncertainty';
const DEFAULTS = { samples: 200, seed: 1, coverage: 0.9 };
/** Schedules make changes large, so only so many are held at once. */
const MOST_AT_ONCE = 500;
const ENDS = ['low', 'high'] as const;

const isOutcome = (sample: Sample): sample is Outcome => !('problems' in sample);

/** How far the results, the class and the verdicts move with the ranges of some inputs. */
export async function uncertaintyOf(plan: UncertaintyPlan, setting: Setting): Promise<Found<Uncertainty>> {
  const { samples: count = DEFAULTS.samples, seed = DEFAULTS.seed, coverage = DEFAULTS.coverage } = plan;
  const ranges = rangesOf(plan.inputs, PART, setting);
  checkDefaults(ranges, setting);
  const spreads = ranges.map((range, index) => spreadOf(range, plan.inputs[index]!));
  const draws = latinHypercube(count, ranges.length, seed).map((point) =>
    point.map((share, axis) => quantileOf(spreads[axis]!, share)),
  );

  const { building, method, sampler = inThisThread, onProgress } = setting;
  const ground = { description: building.description, year: building.year, pack: building.pack, method };
  let done = 0;
  const total = 1 + 2 * ranges.length + count;
  const work = { total, onDone: () => onProgress?.(++done, total) };
  const alone = ranges.flatMap((range) => ENDS.map((end) => changesAt([range], [range[end]])));
  // The ends come first, so that a range that cannot be is refused at once.
  const [own, ...atEnds] = await sampler(ground, [{}, ...alone], work);
  if (!isOutcome(own!)) throw new InputError(own!.problems);
  const ends = ranges.map((range, index) => {
    const [low, high] = ENDS.map((end, side) => {
      const sample = atEnds[2 * index + side]!;
      if (isOutcome(sample)) return sample;
      throw refusedAt(setting, [...range.place, range.mode, side], `At ${range[end]}`, sample.problems);
    });
    return { name: range.name, low: low!, high: high! };
  });
  const samples: Sample[] = [];
  for (let first = 0; first < count; first += MOST_AT_ONCE) {
    const changes = draws.slice(first, first + MOST_AT_ONCE).map((numbers) => changesAt(ranges, numbers));
    samples.push(...(await sampler(ground, changes, work)));
  }
  const trials: Trials = { own, ends, drawn: samples.filter(isOutcome), count };
  const refusals = samples.flatMap((sample) => (isOutcome(sample) ? [] : [sample.problems]));
  if (trials.drawn.length === 0) throw refusedAt(setting, [PART, 'inputs'], 'In every sample', refusals[0]!);

  const causes = [studyInput([PART], plan, '-')];
  const enter = entering(PART, causes);
  const chosen = (key: string, value: number) => enter(key, '-', 'as the study states it, or else the default', value);
  return {
    figures: {
      samples: chosen('samples', count),
      seed: chosen('seed', seed),
      coverage: chosen('coverage', coverage),
      refused: enter('refused', '-', COUNT_OF_SAMPLES, refusals.length),
      inputs: ranges.map((range, index) => {
        const { distribution, peak } = spreads[index]!;
        const shown = distribution === 'triangular' ? chosen(`inputs[${index}].peak`, peak) : null;
        return { ...statedRange(range), distribution, peak: shown };
      }),
      results: resultsOf(trials, coverage, enter),
      ...chancesOf(trials, enter),
    },
    notices: [...lossNotices(trials, refusals, setting), ...rangeNotices(ranges, trials, setting)],
  };
}

function spreadOf({ low, high, own }: Range, { distribution = 'uniform', peak }: UncertaintyPlan['inputs'][number]) {
  const likeliest = own !== null && own >= low && own <= high ? own : (low + high) / 2;
  return { distribution, low, high, peak: peak ?? likeliest } satisfies Spread;
}

function lossNotices({ own, drawn, count }: Trials, refusals: InputError['problems'][], { file }: Setting): Notice[] {
  const notices: Notice[] = [];
  const warn = (code: string, message: string) =>
    notices.push({ code, level: 'warning', ...file.locate([PART, 'inputs']), message });
  if (refusals.length > 0) {
    const paths = [...new Set(refusals.map(([first]) => first?.path ?? ''))].slice(0, 3).map(quote).join(', ');
    warn(
      'samples-refused',
      `${refusals.length} of ${count} samples made an impossible building, at ${paths}. The bands leave them out, and the chances add up to less than 100 %.`,
    );
  }
  const unrated = drawn.filter(({ results }) => results.finalEnergy === null).length;
  if (own.results.finalEnergy !== null && unrated > 0) {
    warn(
      'samples-unrated',
      `${unrated} of ${count} samples have no energy balance, as when the plant is too small. The bands of energy leave them out, and so lie too low.`,
    );
  }
  return notices;
}

function rangeNotices(ranges: readonly Range[], { own, ends }: Trials, { file }: Setting): Notice[] {
  const moves = ({ results, checks }: Outcome) =>
    checks.some(({ status }, index) => status !== own.checks[index]?.status) ||
    Object.entries(results).some(([quantity, value]) => {
      const before = own.results[quantity as Quantity];
      return value === null || before === null ? value !== before : isNoticeable(value - before, before);
    });
  return ranges.flatMap(({ name, place, low, high, own: stated }, index) => {
    const warning = (code: string, message: string): Notice[] => [
      { code, level: 'warning', ...file.locate(place), message },
    ];
    if (!moves(ends[index]!.low) && !moves(ends[index]!.high))
      return warning('input-without-effect', `${quote(name)} moves none of these results.`);
    if (stated === null || (stated >= low && stated <= high)) return [];
    return warning('range-excludes-building', `The range of ${quote(name)} leaves out the building's own value.`);
  });
}

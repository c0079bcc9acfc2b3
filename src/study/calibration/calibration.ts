import { attempt, InputError, refuse } from '../../input/problem.js';
import { addUp, clamp } from '../../ledger/arithmetic.js';
import type { Traced } from '../../ledger/traced.js';
import { studyInput } from '../file.js';
import type { Found, Setting } from '../part.js';
import { checkDefaults } from '../ranges/defaults.js';
import { entering, statedRange } from '../ranges/figures.js';
import { changesAt, type Range, rangesOf, refusedAt } from '../ranges/ranges.js';
import { type Certainty, certaintyOf } from './certainty.js';
import { fit, onGrid, type Point } from './fit.js';
import { measurementOf } from './measurement.js';
import { calibrationNotices } from './notices.js';
import { predicted } from './prediction.js';
import type { Calibration, FittedInput } from './result.js';
import { type CalibrationPlan, isTemperature } from './schema.js';
import { type Series, seriesOf } from './series.js';

const PART = 'calibration';
/** Two standard errors to each side then span the whole range. */
const LOOSE_SHARE_OF_RANGE = 0.25;
/** What a usual fit takes, for the progress that is shown. */
const USUAL_RUNS_PER_INPUT = 20;

const FORMULAS = {
  before: 'the number that leaves the building as it is described',
  fitted: 'least squares on the fitted readings, within the ranges',
  error: 'from the slopes and the differences at the fit',
};

/** The inputs, within their ranges, with which the building in its stated use comes nearest to some measurements. */
export function calibrationOf(plan: CalibrationPlan, setting: Setting): Found<Calibration> {
  const { building, method, file, onProgress } = setting;
  const ranges = rangesOf(plan.inputs, PART, setting);
  const series = plan.measurements.map((each, index) => seriesOf(each, index, plan, setting));
  const lengths = series.map(({ isHeldOut }) => isHeldOut.filter((is) => !is).length);
  if (addUp(lengths) < ranges.length) {
    const cause = `There are more inputs than fitted readings: ${ranges.length} and ${addUp(lengths)}.`;
    refuse({ ...file.locate([PART]), cause, remedy: 'Fit fewer inputs, measure more, or hold fewer days out.' });
  }
  checkDefaults(ranges, setting);

  let runs = 0;
  const expected = USUAL_RUNS_PER_INPUT * ranges.length;
  const run = (numbers: readonly (number | null)[]) => {
    if (++runs < expected) onProgress?.(runs, expected);
    return predicted({ ...building, method }, changesAt(ranges, numbers), series);
  };
  const numbersAt = (point: Point) => ranges.map((range, axis) => numberAt(range, point[axis]!));
  const before = run([]).values;
  const start = onGrid(ranges.map(({ own, low, high }) => (own === null ? 0.5 : (own - low) / (high - low))));
  checkStart(ranges, numbersAt(start), series, run, setting);

  const weights = series.map(weightOf);
  const found = fit((point) => {
    const outcome = attempt(() => run(numbersAt(point)));
    if (outcome instanceof InputError) return null;
    return series.flatMap(({ readings, isHeldOut }, index) =>
      readings.flatMap(({ value }, at) =>
        isHeldOut[at] ? [] : (outcome.values[index]![at]! - value) * weights[index]!,
      ),
    );
  }, start);
  const numbers = numbersAt(found.point);
  const { values: after, isShortOfPlant } = run(numbers);
  onProgress?.(expected, expected);

  const certainty = certaintyOf(found, lengths);
  const causes = [studyInput([PART], plan, '-')];
  const enter = entering(PART, causes);
  const figures: Traced<Calibration> = {
    inputs: ranges.map((range, axis) => {
      const [key, share] = [`inputs[${axis}]`, certainty.standardErrors[axis] ?? null];
      const error = share === null ? null : Number((share * (range.high - range.low)).toPrecision(2));
      return {
        ...statedRange(range),
        before: range.own === null ? null : enter(`${key}.before`, '-', FORMULAS.before, range.own),
        fitted: enter(`${key}.fitted`, '-', FORMULAS.fitted, numbers[axis]!),
        standardError: error === null ? null : enter(`${key}.standardError`, '-', FORMULAS.error, error),
        doubt: doubtOf(axis, found.point[axis]!, certainty),
      };
    }),
    inseparable: certainty.pairs.map(({ axes, correlation }, index) => ({
      names: axes.map((axis) => ranges[axis]!.name),
      correlation: enter(`inseparable[${index}].correlation`, '-', FORMULAS.error, correlation),
    })),
    measurements: series.map((each, index) => {
      const own = entering(`${PART}.measurements[${index}]`, [...causes, building.pack.values.calibrationLimits]);
      return measurementOf(each, before[index]!, after[index]!, own);
    }),
    changes: Object.entries(changesAt(ranges, numbers)).map(([path, value], index) => ({
      path,
      value: enter(`changes[${index}].value`, '-', FORMULAS.fitted, value),
    })),
  };
  return { figures, notices: calibrationNotices(figures, series, { ...found, isShortOfPlant }, setting) };
}

function numberAt({ low, high }: Range, share: number): number {
  return clamp(Number((low + share * (high - low)).toPrecision(12)), low, high);
}

/** Each series counts alike, whatever its unit and however many readings it has: as its RMSE over its limit. */
function weightOf({ readings, isHeldOut, limits }: Series): number {
  const values = readings.flatMap(({ value }, index) => (isHeldOut[index] ? [] : value));
  return 1 / ((limits.rmse ?? (limits.cvRmse! * addUp(values)) / values.length) * Math.sqrt(values.length));
}

/** The start and every end of a range must be a possible building, and one of them must give what was measured. */
function checkStart(
  ranges: readonly Range[],
  start: readonly number[],
  series: readonly Series[],
  run: (numbers: readonly number[]) => ReturnType<typeof predicted>,
  setting: Setting,
): void {
  const ends = ranges.flatMap(({ low, high, place, mode }, axis) =>
    [low, high].map((end, side) => ({
      numbers: start.with(axis, end),
      place: [...place, mode, side],
      when: `At ${end}`,
    })),
  );
  const trials = [{ numbers: start, place: [PART, 'inputs'], when: 'Initially' }, ...ends];
  const outcomes = trials.map(({ numbers, place, when }) => {
    const outcome = attempt(() => run(numbers));
    if (outcome instanceof InputError) throw refusedAt(setting, place, when, outcome.problems);
    return outcome.values;
  });
  for (const [index, { quantity, otherUse, readings, place }] of series.entries()) {
    const isUsed = (value: number, at: number) =>
      value > (otherUse / 1000) * (readings[at]!.last - readings[at]!.first) + 1e-6;
    if (isTemperature(quantity) || outcomes.some((values) => values[index]!.some(isUsed))) continue;
    refuse({
      ...setting.file.locate([...place, 'quantity']),
      cause: `The building has no ${quantity} there in the measured time.`,
      remedy: 'Correct the quantity, or give the building its plant and systems.',
    });
  }
}

function doubtOf(axis: number, share: number, { hasEffect, pairs, standardErrors }: Certainty): FittedInput['doubt'] {
  if (!hasEffect[axis]) return 'noEffect';
  if (pairs.some(({ axes }) => axes.includes(axis))) return 'inseparable';
  if (share === 0 || share === 1) return 'atBound';
  return (standardErrors[axis] ?? Infinity) > LOOSE_SHARE_OF_RANGE ? 'loose' : null;
}

import type { Traced } from '../../ledger/traced.js';
import type { Enter } from '../ranges/figures.js';
import { dateAt, NO_YEAR } from './moments.js';
import type { Measurement, Scores } from './result.js';
import { isTemperature } from './schema.js';
import { scoreOf } from './scores.js';
import type { Series } from './series.js';

const FORMULAS = {
  count: 'a count of the readings',
  bias: 'the mean of calculated less measured values',
  rmse: 'the root of the mean squared difference',
  nmbe: 'the mean difference over the measured mean',
  cvRmse: 'the root of the mean squared difference over the measured mean',
  limit: "the pack's limit for readings of this kind",
  measured: 'the measurements, on the calendar of the calculation',
  calculated: 'the calculation over the time of each reading',
};

/** One series beside the building's values before and after the fit. */
export function measurementOf(series: Series, before: number[], after: number[], enter: Enter): Traced<Measurement> {
  const { name, quantity, readings, isHeldOut, limits } = series;
  const [unit, difference] = isTemperature(quantity) ? (['C', 'K'] as const) : (['kWh', 'kWh'] as const);
  const measured = readings.map(({ value }) => value);
  const optional = (key: string, ownUnit: string, formula: string, value: number | null) =>
    value === null ? null : enter(key, ownUnit, formula, value);
  const scores = (state: string, calculated: number[]): Traced<Scores> => {
    const on = (period: keyof Scores) => {
      const own = (values: number[]) => values.filter((_, index) => isHeldOut[index] === (period === 'heldOut'));
      const [key, score] = [`${state}.${period}`, scoreOf(own(measured), own(calculated), limits)];
      return (
        score && {
          count: enter(`${key}.count`, '-', FORMULAS.count, score.count),
          bias: enter(`${key}.bias`, difference, FORMULAS.bias, score.bias),
          rmse: enter(`${key}.rmse`, difference, FORMULAS.rmse, score.rmse),
          nmbe: optional(`${key}.nmbe`, '-', FORMULAS.nmbe, score.nmbe),
          cvRmse: optional(`${key}.cvRmse`, '-', FORMULAS.cvRmse, score.cvRmse),
          isWithinLimits: score.isWithinLimits,
        }
      );
    };
    return { fitted: on('fitted'), heldOut: on('heldOut') };
  };
  const hasYear = dateAt(readings[0]!.start).getUTCFullYear() !== NO_YEAR;
  const stamp = (hour: number) =>
    dateAt(hour)
      .toISOString()
      .slice(hasYear ? 0 : 5, 16);
  return {
    name,
    quantity,
    unit,
    limits: {
      nmbe: optional('limits.nmbe', '-', FORMULAS.limit, limits.nmbe),
      cvRmse: optional('limits.cvRmse', '-', FORMULAS.limit, limits.cvRmse),
      rmse: optional('limits.rmse', 'K', FORMULAS.limit, limits.rmse),
    },
    before: scores('before', before),
    after: scores('after', after),
    readings: {
      starts: readings.map(({ start }) => stamp(start)),
      ends: readings.map(({ end }) => stamp(end)),
      isHeldOut,
      measured: enter('readings.measured', unit, FORMULAS.measured, measured),
      before: enter('readings.before', unit, FORMULAS.calculated, before),
      after: enter('readings.after', unit, FORMULAS.calculated, after),
    },
  };
}

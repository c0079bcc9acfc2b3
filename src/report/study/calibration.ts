import type { Calibration, Measurement } from '../../study/calibration/result.js';
import type { StudyBody } from '../../study/findings.js';
import type { Language } from '../language.js';
import {
  type Block,
  type Cell,
  footnote,
  heading,
  numberColumn,
  paragraph,
  type Row,
  table,
  textColumn,
} from '../view.js';
import { fitChart } from './fit-chart.js';
import { amountOf, pathsOf, percentOf } from './ranges.js';

export function calibrationBlocks({ calibration }: StudyBody, language: Language): Block[] {
  if (!calibration) return [];
  const words = language.words.calibration;
  return [
    heading(words.title),
    paragraph(words.introduction),
    ...inputTable(calibration, language),
    ...calibration.inseparable.map(({ names: [first = '', second = ''], correlation }) =>
      paragraph(language.fill(words.inseparable, { first, second, correlation: language.fixed(correlation, 3) })),
    ),
    ...calibration.measurements.flatMap((measurement) => {
      const name = nameOf(measurement, language);
      return [fitChart(name, measurement, language), ...scoreTable(name, measurement, language)];
    }),
    footnote(words.aboutScores),
  ];
}

/** One that the study does not name goes by its quantity. */
function nameOf({ name, quantity }: Measurement, { words }: Language): string {
  const titles = { ...words.energy.carriers, ...words.uncertainty.quantities, ...words.calibration.temperatures };
  return name === quantity || name.startsWith(`${quantity}: `) ? titles[quantity] + name.slice(quantity.length) : name;
}

function inputTable({ inputs }: Calibration, language: Language): Block[] {
  const { calibration: words, uncertainty } = language.words;
  const rows = inputs.map((input): Row => {
    const { name, low, high, before, fitted, standardError, doubt } = input;
    const amounts = [low, high, before].map((each) => amountOf(input, each, language));
    const remark: Cell = doubt ? { text: words.doubts[doubt], tone: 'open' } : { text: '' };
    const cells = [name, ...amounts, amountOf(input, fitted, language, 4), language.exact(standardError), remark];
    return { cells, note: pathsOf(input) };
  });
  const numbers = [uncertainty.low, uncertainty.high, words.before, words.after, words.standardError];
  return table(
    [textColumn(uncertainty.input, 3), ...numbers.map((label) => numberColumn(label)), textColumn('', 1.6)],
    rows,
  );
}

function scoreTable(name: string, measurement: Measurement, language: Language): Block[] {
  const words = language.words.calibration;
  const { limits } = measurement;
  const unit = measurement.unit === 'C' ? 'K' : 'kWh';
  const decimals = (measurement.before.fitted?.rmse ?? 0) < 10 ? 2 : 0;
  const rows = (['before', 'after'] as const).flatMap((state) =>
    (['fitted', 'heldOut'] as const).flatMap((period): Row[] => {
      const score = measurement[state][period];
      if (!score) return [];
      const { count, bias, rmse, nmbe, cvRmse, isWithinLimits } = score;
      const verdict: Cell =
        isWithinLimits === null
          ? { text: '' }
          : { text: isWithinLimits ? words.within : words.outside, tone: isWithinLimits ? 'passed' : 'failed' };
      const errors = [language.signed(bias, decimals), language.fixed(rmse, decimals)];
      const shares = [language.percent(nmbe), percentOf(cvRmse, language)];
      return [[words[state], words[period], language.fixed(count), ...errors, ...shares, verdict]];
    }),
  );
  const nmbe = (limits.nmbe === null ? '' : '±') + percentOf(limits.nmbe, language, 0);
  const limit = [words.limit, '', '', '', language.fixed(limits.rmse, 2), nmbe, percentOf(limits.cvRmse, language, 0)];
  const columns = [
    textColumn(name, 1.8),
    textColumn(words.readings, 1.3),
    numberColumn(words.count),
    numberColumn(words.bias, unit),
    numberColumn('RMSE', unit),
    numberColumn('NMBE'),
    numberColumn('CV(RMSE)', '', 1.2),
    textColumn('', 1.5),
  ];
  return table(columns, [...rows, limit]);
}

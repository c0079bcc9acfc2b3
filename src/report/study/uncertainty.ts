import type { StudyBody } from '../../study/findings.js';
import type { Chances, UncertainResult, Uncertainty } from '../../study/uncertainty/result.js';
import type { Language } from '../language.js';
import { titleOf as checkTitleOf } from '../sections/checks.js';
import { type Block, footnote, heading, numberColumn, paragraph, type Row, table, textColumn } from '../view.js';
import { amountOf, pathsOf, percentOf } from './ranges.js';
import { histogram, tornado } from './spread-charts.js';

const MOST_IN_A_CHART = 12;

const decimalsOf = ({ unit }: UncertainResult) => (unit === 'kWh' ? 0 : 1);

export function uncertaintyBlocks({ uncertainty }: StudyBody, language: Language): Block[] {
  if (!uncertainty) return [];
  const words = language.words.uncertainty;
  const { samples, seed, refused, results } = uncertainty;
  const moved = results.filter(({ combined }) => combined !== 0);
  const need = moved.filter(({ unit }) => unit === 'kWh').sort((one, other) => other.value - one.value)[0];
  const energy = moved.find(({ quantity }) => quantity === 'nonRenewablePrimaryEnergy');
  const counts = { samples: language.fixed(samples), refused: language.fixed(refused), seed };
  return [
    heading(words.title),
    paragraph(language.fill(words.introduction, counts)),
    ...(refused > 0 ? [paragraph(language.fill(words.refused, counts))] : []),
    ...inputTable(uncertainty, language),
    ...bandTable(uncertainty, language),
    footnote(words.aboutResults),
    ...histogramOf(energy ?? need, uncertainty, language),
    ...classTable(uncertainty, language),
    ...verdictTable(uncertainty, language),
    paragraph(words.deterministic),
    ...[need, energy].flatMap((result) => (result ? sensitivityBlocks(result, language) : [])),
    ...(need || energy ? [footnote(words.aboutCombined)] : []),
  ];
}

function inputTable({ inputs }: Uncertainty, language: Language): Block[] {
  const words = language.words.uncertainty;
  const rows = inputs.map((input): Row => {
    const [low, high, peak] = [input.low, input.high, input.peak].map((each) => amountOf(input, each, language));
    const distribution = language.fill(words.distributions[input.distribution], { peak: peak! });
    return { cells: [input.name, distribution, low!, high!], note: pathsOf(input) };
  });
  const ends = [numberColumn(words.low), numberColumn(words.high)];
  return table([textColumn(words.input, 4), textColumn(words.distribution, 2.6), ...ends], rows);
}

function bandTable({ results, coverage }: Uncertainty, language: Language): Block[] {
  const words = language.words.uncertainty;
  const rows = results.map((result): Row => {
    const { quantity, unit, value, band } = result;
    const numbers = [value, band?.mean, band?.standardDeviation, band?.low, band?.median, band?.high];
    const shown = numbers.map((each) => language.fixed(each, decimalsOf(result)));
    return [words.quantities[quantity], language.unit(unit), ...shown];
  });
  const [low, high] = [1 - coverage, 1 + coverage].map((twice) =>
    language.fill(words.percentile, { share: language.significant(50 * twice) }),
  );
  const numbers = [words.described, words.mean, words.deviation, low!, words.median, high!];
  return table([textColumn(words.result, 3.2), textColumn('', 1), ...numbers.map((each) => numberColumn(each))], rows);
}

function histogramOf(result: UncertainResult | undefined, { coverage }: Uncertainty, language: Language): Block[] {
  if (!result?.band || result.band.histogram[0] === result.band.count) return [];
  const words = language.words.uncertainty;
  const caption = language.fill(words.histogram, {
    ...titleOf(result, language),
    share: language.significant(100 * coverage),
  });
  return [histogram(caption, result.band, result.value, language)];
}

function ratingsOf(uncertainty: Uncertainty, language: Language): (Chances & { name: string })[] {
  return [{ ...uncertainty, name: language.words.uncertainty.whole }, ...uncertainty.units];
}

function classTable(uncertainty: Uncertainty, language: Language): Block[] {
  const { uncertainty: words, certificate } = language.words;
  const rows = ratingsOf(uncertainty, language)
    .filter((rating) => rating.class !== null || rating.classes.some(({ name }) => name !== null))
    .map(({ name, class: own, classes }): Row => {
      const reached = classes.filter(({ chance }) => chance > 0);
      const shown = reached.map((each) => `${each.name ?? certificate.noClass}: ${percentOf(each.chance, language)}`);
      return [name, own ?? certificate.noClass, language.list(shown)];
    });
  return table(
    [textColumn(certificate.class, 2), textColumn(words.described, 1.4), textColumn(words.classChances, 4)],
    rows,
  );
}

function verdictTable(uncertainty: Uncertainty, language: Language): Block[] {
  const { uncertainty: words, statuses } = language.words;
  const shown = ['passed', 'failed', 'notAssessed'] as const;
  const cells = (name: string, { status, chances }: Uncertainty['checks'][number] | Chances) => [
    name,
    statuses[status],
    ...shown.map((each) => percentOf(chances[each], language)),
  ];
  const checks = uncertainty.checks.filter(({ chances }) => shown.some((each) => chances[each] > 0));
  if (checks.length === 0) return [];
  return table(
    [
      textColumn(words.verdict, 4),
      textColumn(words.described, 1.6),
      ...shown.map((each) => numberColumn(statuses[each], '', 1.2)),
    ],
    [
      ...checks.map((check) => cells(checkTitleOf(check, language), check)),
      ...ratingsOf(uncertainty, language).map(
        (rating): Row => ({ style: 'strong', cells: cells(rating.name, rating) }),
      ),
    ],
  );
}

function titleOf({ quantity, unit }: UncertainResult, language: Language) {
  return { result: language.words.uncertainty.quantities[quantity], unit: language.unit(unit) };
}

function sensitivityBlocks(found: UncertainResult, language: Language): Block[] {
  const words = language.words.uncertainty;
  const { sensitivities, combined, value } = found;
  const [title, decimals] = [titleOf(found, language), decimalsOf(found)];
  const size = (effect: number | null) => [
    language.fixed(effect, decimals),
    percentOf(effect === null || Math.abs(value) < 10 ** -decimals ? null : effect / Math.abs(value), language),
  ];
  const rows = sensitivities.map(({ name, atLow, atHigh, effect }): Row => {
    return [name, language.signed(atLow, decimals), language.signed(atHigh, decimals), ...size(effect)];
  });
  const columns = [words.atLow, words.atHigh, words.effect].map((label) => numberColumn(label, title.unit, 1.3));
  const charted = sensitivities.filter(({ atLow, atHigh }) => atLow || atHigh).slice(0, MOST_IN_A_CHART);
  return [
    ...(charted.length > 0 ? [tornado(language.fill(words.tornado, title), charted, language)] : []),
    ...table(
      [textColumn(title.result, 4), ...columns, numberColumn(words.share, '', 1.3)],
      [...rows, { style: 'strong', cells: [words.combined, '', '', ...size(combined)] }],
    ),
  ];
}

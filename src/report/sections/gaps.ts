import type { ComparisonBody } from '../../compare/compare.js';
import type { Simplification } from '../../compare/fitness.js';
import type { Differences, Gap } from '../../compare/gap.js';
import { FACTOR_KINDS } from '../../compare/utilisation.js';
import { type Traced, valuesOf } from '../../ledger/traced.js';
import { type Service, servicesOf } from '../../model/resolved.js';
import type { Method } from '../../rules/keywords.js';
import { fixedCell, itemsOf, shownOf, signedCell } from '../figure-cells.js';
import { gapSentences, shownCauses } from '../gap-sentences.js';
import type { Language } from '../language.js';
import {
  type Block,
  footnote,
  heading,
  numberColumn,
  paragraph,
  type Row,
  type Section,
  table,
  textColumn,
} from '../view.js';
import { waterfall } from '../waterfall.js';
import type { Compared } from './subject.js';

export function gapsSection(subject: Compared): Section {
  const { language, comparison, building } = subject;
  const words = language.words.gaps;
  const services = servicesOf(building);
  const { fitness } = comparison;
  const blocks = services.flatMap((service) => {
    const gaps = comparison.gaps.filter(({ quantity }) => quantity === service);
    const explained = valuesOf<Gap[]>(gaps).flatMap((gap) => [
      gapChart(gap, comparison, language),
      paragraph(gapSentences(gap, language)),
    ]);
    return [...(fitness ? explained : []), ...monthTable(service, gaps, subject)];
  });
  const opening = services.length === 0 ? words.noPlant : fitness ? words.introduction : words.leftOut;
  return {
    title: words.title,
    startsPage: false,
    blocks: [paragraph(opening), ...blocks, ...(fitness ? fitnessTable(fitness, subject) : [])],
  };
}

function gapChart(gap: Gap, { methods }: Traced<ComparisonBody>, language: Language): Block {
  const { gaps: words, services, methods: names } = language.words;
  const end = (method: Method) => ({ label: names[method], value: methods[method][gap.quantity].annual.value });
  const steps = [
    ...shownCauses(gap).map(({ name, effect }) => ({ label: words.causes[name], value: effect })),
    { label: words.interaction, value: gap.interaction! },
  ];
  const caption = language.fill(words.chart, {
    service: services[gap.quantity],
    from: words.methods[gap.from],
    to: words.methods[gap.to],
  });
  return waterfall(caption, end(gap.from), steps, end(gap.to), language);
}

function monthTable(service: Service, gaps: readonly Traced<Gap>[], { language, building }: Compared): Block[] {
  const { gaps: words, methods: names, services, year } = language.words;
  const served = building.zones.filter((zone) => zone[service]);
  const cells = (label: string, { monthly, difference }: Traced<Differences>) => [
    label,
    ...[...itemsOf(monthly), difference].map((figure) => signedCell(figure, language)),
  ];
  const rows = gaps.flatMap((gap): Row[] => [
    {
      style: 'strong',
      cells: cells(
        language.fill(language.words.comparison.gap, { to: names[gap.to], from: names[gap.from].toLowerCase() }),
        gap,
      ),
    },
    ...(served.length > 1 ? served : []).map(
      ({ name, index }): Row => ({ style: 'nested', cells: cells(name, gap.zones[index]!) }),
    ),
    ...FACTOR_KINDS.flatMap((kind): Row[] => {
      const factors = gap.utilisation?.[kind];
      return factors
        ? [
            [
              words.factors[kind],
              ...[...factors.monthly, factors.annual].map((factor) => fixedCell(factor, language, 2)),
            ],
          ]
        : [];
    }),
  ]);
  return [
    heading(language.fill(words.byMonth, { service: services[service] })),
    ...table(
      [textColumn('', 2.7), ...language.monthNames.map((name) => numberColumn(name)), numberColumn(year, '', 1.2)],
      rows,
    ),
  ];
}

function fitnessTable(
  { limits, simplifications }: Traced<NonNullable<ComparisonBody['fitness']>>,
  { language, building }: Compared,
): Block[] {
  const words = language.words.gaps;
  const settings: Record<string, string> = words.settings;
  const services = servicesOf(building);
  const row = (each: Traced<Simplification>): Row => {
    const { name, setting, hourlySetting, rmsd, zone, verdict, exceeds } = each;
    const bias = (service: Service) => {
      const { bias: share, change } = each[service];
      return share === null
        ? { text: `${language.signed(change.value)} kWh`, figure: shownOf(change, 0) }
        : { text: language.percent(share.value), figure: shownOf(share, 1, 100) };
    };
    const measured =
      verdict === 'noEffect'
        ? [...services, rmsd].map(() => language.words.none)
        : [
            ...services.map(bias),
            {
              ...fixedCell(rmsd, language, 2),
              detail: exceeds.includes('temperature') && building.assessedZones.length > 1 ? zone : '',
            },
          ];
    const tone = verdict === 'noEffect' ? undefined : verdict === 'fit' ? 'passed' : 'open';
    const cells = [
      words.causes[name],
      ...[setting, hourlySetting].map((choice) => (choice ? settings[choice]! : '')),
      ...measured,
      { text: words.verdicts[verdict], tone, detail: exceeds.map((what) => words.exceeds[what]).join(', ') } as const,
    ];
    return { cells, ...(name === 'all' && { style: 'strong' }) };
  };
  const columns = [
    textColumn(words.simplification, 2.4),
    textColumn(words.setting, 1.8),
    textColumn(words.hourlySetting, 2),
    ...services.map((service) =>
      numberColumn(language.fill(words.bias, { service: language.words.services[service] })),
    ),
    numberColumn(words.rmsd, 'K'),
    numberColumn(words.verdict, '', 1.4),
  ];
  const note = language.fill(words.fitnessNote, {
    bias: `${language.significant(100 * limits.bias.value)}${language.words.numbers.percent}`,
    rmsd: language.exact(limits.rmsd.value),
  });
  return [heading(words.fitness), ...table(columns, simplifications.map(row)), footnote(note)];
}

import type { ComparisonBody } from '../../compare/compare.js';
import type { Differences, Gap } from '../../compare/gap.js';
import type { Traced } from '../../ledger/traced.js';
import { type ResolvedBuilding, SERVICES, type Service, servicesOf } from '../../model/resolved.js';
import type { Need } from '../../result/result.js';
import { METHODS } from '../../rules/keywords.js';
import { monthlyChart } from '../chart.js';
import { METHOD_COLOURS } from '../colours.js';
import { fixedCell, itemsOf, signedCell } from '../figure-cells.js';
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
import type { Compared } from './subject.js';
import { standardNote } from './summary.js';

type Comparison = Traced<ComparisonBody>;

export function comparisonSection(subject: Compared): Section {
  const { language, comparison, building } = subject;
  const words = language.words.comparison;
  const charts = servicesOf(building).map((service) => {
    const series = METHODS.map((method) => ({
      label: language.words.methods[method],
      colour: METHOD_COLOURS[method],
      values: comparison.methods[method][service].monthly.value,
    }));
    const caption = language.fill(words.chart, { service: language.words.services[service] });
    return monthlyChart(caption, series, language, { plotHeight: 85 });
  });
  return {
    title: words.title,
    startsPage: false,
    blocks: [
      ...standardNote(subject, 'stated'),
      paragraph(words.introduction),
      ...yearTable(comparison, building, language),
      ...charts,
      heading(words.months),
      ...monthTable(comparison, language),
      heading(words.agreement),
      ...agreementTable(comparison, language),
      footnote(words.agreementNote),
    ],
  };
}

/** The year's needs, zone by zone where there are several, and the peaks. */
function yearTable({ methods, gaps }: Comparison, building: ResolvedBuilding, language: Language): Block[] {
  const { comparison: words, methods: names, services } = language.words;
  const gapsOf = (service: Service) => gaps.filter((gap) => gap.quantity === service);
  const gapLabel = ({ from, to }: Traced<Gap>) =>
    language.fill(words.gap, { to: names[to], from: names[from].toLowerCase() });
  const needCells = (label: string, needs: Traced<Need>[], differences: Traced<Differences>[], opens?: Service) => [
    label,
    ...needs.map((need, index) => ({
      ...fixedCell(need.annual, language),
      opens: opens && `${METHODS[index]}.${opens}.annual`,
    })),
    ...differences.map(({ difference, relativeDifference }) => {
      const share = relativeDifference === null ? '' : ` (${language.percent(relativeDifference.value)})`;
      const cell = signedCell(difference, language);
      return { ...cell, text: cell.text + share };
    }),
  ];
  const rows = SERVICES.flatMap((service): Row[] => {
    const label = (template: string, unit: string) =>
      `${language.fill(template, { service: services[service] })}, ${unit}`;
    const needs = METHODS.map((method) => methods[method][service]);
    const zones = building.zones
      .filter((zone) => zone[service])
      .map(({ name, index }): Row => {
        const zoneNeeds = METHODS.map((method) => methods[method].zones[index]![service]);
        const differences = gapsOf(service).map((gap) => gap.zones[index]!);
        return { style: 'nested', cells: needCells(name, zoneNeeds, differences) };
      });
    return [
      {
        style: 'strong',
        cells: needCells(
          label(words.need, 'kWh'),
          needs,
          gapsOf(service),
          servicesOf(building).find((each) => each === service),
        ),
      },
      ...(zones.length > 1 ? zones : []),
      [label(words.need, 'kWh/m²'), ...needs.map((need) => fixedCell(need.annualPerArea, language, 1))],
      [
        label(language.words.needs.peak, 'W'),
        ...needs.map((need) => fixedCell(need.peak, language)),
        ...gapsOf(service).map((gap) => signedCell(gap.peak, language)),
      ],
    ];
  });
  return table(
    [
      textColumn(words.quantity, 2),
      ...METHODS.map((method) => numberColumn(names[method])),
      ...gapsOf('heating').map((gap) => numberColumn(gapLabel(gap), '', 1.5)),
    ],
    rows,
  );
}

function monthTable({ methods }: Comparison, language: Language): Block[] {
  const { words } = language;
  const columns = SERVICES.flatMap((service) => METHODS.map((method) => ({ service, method })));
  const needs = columns.map(({ service, method }) => methods[method][service]);
  return table(
    [
      textColumn(words.month, 0.7),
      ...columns.map(({ service, method }) =>
        numberColumn(`${words.services[service]}\n${words.methods[method]}`, 'kWh'),
      ),
    ],
    [
      ...language.monthNames.map((name, month) => [
        name,
        ...needs.map((need) => fixedCell(itemsOf(need.monthly)[month], language)),
      ]),
      { style: 'strong', cells: [words.year, ...needs.map((need) => fixedCell(need.annual, language))] },
    ],
  );
}

function agreementTable({ agreement }: Comparison, language: Language): Block[] {
  const words = language.words.comparison;
  return table(
    [textColumn(words.quantity, 4), numberColumn(words.bias), numberColumn(words.rmsd)],
    [
      ...SERVICES.map((service) => [
        `${language.fill(words.load, { service: language.words.services[service] })}, W`,
        signedCell(agreement[service].bias, language, 1),
        fixedCell(agreement[service].rmsd, language, 1),
      ]),
      ...agreement.zones.map(({ name, operativeTemperature }) => [
        `${language.fill(words.temperature, { name })}, K`,
        signedCell(operativeTemperature.bias, language, 2),
        fixedCell(operativeTemperature.rmsd, language, 2),
      ]),
    ],
  );
}

import type { Traced } from '../../ledger/traced.js';
import { SERVICES } from '../../model/resolved.js';
import type { ResultBody } from '../../result/result.js';
import { COMFORT_CATEGORIES } from '../../rules/keywords.js';
import { fixedCell } from '../figure-cells.js';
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
import type { Subject } from './subject.js';

type Result = Traced<ResultBody>;

export function comfortSection({ language, assessment, comparison }: Subject): Section {
  return comfortOf(comparison.methods[assessment.method === 'monthly' ? 'hourly' : assessment.method], language);
}

export function comfortOf(result: Result, language: Language): Section {
  const words = language.words.comfort;
  return {
    title: words.title,
    startsPage: false,
    blocks: [
      paragraph(language.fill(words.introduction, { method: language.words.methodsInText[result.method] })),
      ...bandTable('fixed', result, language),
      ...bandTable('adaptive', result, language),
      footnote(words.adaptiveNote),
      ...unmetTable(result, language),
      ...humidityTable(result, language),
      ...carbonDioxideTable(result, language),
    ],
  };
}

function bandTable(band: 'fixed' | 'adaptive', { zones }: Result, language: Language): Block[] {
  const words = language.words.comfort;
  const columns = [
    textColumn(language.words.zone),
    numberColumn(words.category),
    numberColumn(words.hours, 'h'),
    ...[words.above, words.below].flatMap((side) => [numberColumn(side, 'h', 0.8), numberColumn(side, 'K h', 0.8)]),
    numberColumn(words.overheatingDays, '', 1.2),
  ];
  const rows = zones.flatMap(({ name, comfort }): Row[] => {
    if (!comfort) return [];
    const { hours, above, below, overheatingDays } = comfort[band];
    const counts = [hours, above.hours, above.kelvinHours, below.hours, below.kelvinHours, overheatingDays];
    return [[name, comfort.category, ...counts.map((count) => fixedCell(count, language))]];
  });
  return [heading(words[band]), ...table(columns, rows)];
}

function unmetTable({ zones }: Result, language: Language): Block[] {
  const rows = zones
    .filter((zone) => SERVICES.some((service) => zone[service].unmetHours?.value))
    .map((zone) => [zone.name, ...SERVICES.map((service) => fixedCell(zone[service].unmetHours, language))]);
  const columns = [
    textColumn(language.words.zone, 4),
    ...SERVICES.map((service) => numberColumn(language.words.services[service], 'h')),
  ];
  return rows.length > 0 ? [heading(language.words.comfort.unmet), ...table(columns, rows)] : [];
}

function humidityTable({ zones, latent }: Result, language: Language): Block[] {
  if (!latent) return [];
  const { comfort: words, services } = language.words;
  const needs = ({ humidification, dehumidification }: typeof latent) =>
    [humidification, dehumidification].map((need) => fixedCell(need.annual, language));
  const rows = zones.flatMap(({ name, humidity }): Row[] => {
    if (!humidity) return [];
    const { min, mean, max } = humidity.relativeHumidity;
    return [
      [
        name,
        ...[min, mean, max].map((share) => fixedCell(share, language, 0, 100)),
        ...needs(humidity),
        fixedCell(humidity.water.condensation, language, 0, -1),
      ],
    ];
  });
  const columns = [
    textColumn(language.words.zone),
    ...[words.lowest, words.mean, words.highest].map((label) => numberColumn(label, '%', 0.8)),
    numberColumn(services.humidification, 'kWh', 1.4),
    numberColumn(services.dehumidification, 'kWh', 1.6),
    numberColumn(words.condensation, 'kg', 1.1),
  ];
  const total: Row = { style: 'strong', cells: [language.words.needs.wholeBuilding, '', '', '', ...needs(latent)] };
  return [heading(words.humidity), ...table(columns, [...rows, total]), footnote(words.humidityNote)];
}

function carbonDioxideTable({ zones }: Result, language: Language): Block[] {
  const { comfort: words, carbonDioxide: own } = language.words;
  const first = zones.find((zone) => zone.carbonDioxide)?.carbonDioxide;
  if (!first) return [];
  const rows = zones.flatMap(({ name, carbonDioxide }): Row[] => {
    if (!carbonDioxide) return [];
    const { category, hours, mean, max, limits } = carbonDioxide;
    const counts = [hours, mean, max, ...COMFORT_CATEGORIES.map((each) => limits[each].hoursAbove)];
    const air = fixedCell(limits[category].outdoorAirPerPerson, language, 1);
    return [[name, category, ...counts.map((count) => fixedCell(count, language)), air]];
  });
  const columns = [
    textColumn(language.words.zone),
    numberColumn(words.category),
    numberColumn(words.hours, 'h'),
    ...[words.mean, words.highest].map((label) => numberColumn(label, 'ppm', 0.9)),
    ...COMFORT_CATEGORIES.map((category) => numberColumn(language.fill(own.above, { category }), 'h', 0.9)),
    numberColumn(own.outdoorAir, 'l/s', 1.3),
  ];
  const limits = COMFORT_CATEGORIES.map((each) => [each, language.fixed(first.limits[each].concentration.value)]);
  return [heading(own.title), ...table(columns, rows), footnote(language.fill(own.note, Object.fromEntries(limits)))];
}

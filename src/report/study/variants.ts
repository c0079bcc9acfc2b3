import type { StudyBody } from '../../study/findings.js';
import { stepName, unsweptOf } from '../../study/variants/groups.js';
import type { StudyVariant } from '../../study/variants/variants.js';
import { changesText } from '../changes-text.js';
import { COLOURS } from '../colours.js';
import type { Language } from '../language.js';
import { titleOf } from '../sections/checks.js';
import { shortened } from '../shortened.js';
import { box, drawing, text, WIDTH } from '../svg.js';
import { type Block, type Cell, footnote, heading, numberColumn, paragraph, table, textColumn } from '../view.js';

/** A chart cannot be split between pages. */
const MOST_BARS = 24;

/** Measures are numbered as they stand after the building itself, and combinations go by those numbers. */
export function labelOf(variant: StudyVariant, all: readonly StudyVariant[], language: Language, isShort = false) {
  const { name, kind, measures, sweep } = variant;
  if (sweep) return `${sweep.name}: ${stepText(variant, language)}`;
  if (kind === 'base') return isShort ? language.words.study.asItIs : language.words.improvements.asItIs;
  const numbers = measures.map((measure) => all.findIndex((each) => each.name === measure)).join(isShort ? '+' : ' + ');
  return kind === 'combination' || isShort ? numbers : `${numbers}. ${name}`;
}

export function stepText({ name, sweep }: StudyVariant, language: Language): string {
  return typeof sweep!.value === 'number' ? language.exact(sweep!.value) : stepName(name, sweep!.name);
}

/** a, b, ... z, aa, bb: numbers are those of measures. */
const letterOf = (index: number) => String.fromCharCode(97 + (index % 26)).repeat(1 + Math.floor(index / 26));

export function outcomeColumns(variants: readonly StudyVariant[], language: Language) {
  const { certificate, services, study } = language.words;
  return [
    numberColumn(services.heating, 'kWh'),
    numberColumn(services.cooling, 'kWh'),
    numberColumn(certificate.primaryEnergy, 'kWh/m²', 1.3),
    numberColumn(variants.some(({ indicative }) => indicative) ? certificate.indicativeClass : study.class, '', 0.7),
    textColumn(study.verdict, 1.6),
    textColumn(study.unmet, 1.1),
  ];
}

/** A verdict names its checks by their letters in `checksNote`. */
export function outcomeCells(variant: StudyVariant, all: readonly StudyVariant[], language: Language) {
  const { heating, cooling, indicators, status } = variant;
  const own = unmetTitles([variant], language);
  const letters = unmetTitles(all, language).flatMap((title, index) => (own.includes(title) ? letterOf(index) : []));
  const verdict: Cell = { text: language.words.statuses[status], tone: status === 'notAssessed' ? 'open' : status };
  return [
    language.fixed(heating.annual),
    language.fixed(cooling.annual),
    language.fixed(indicators.nonRenewablePrimaryEnergy, 1),
    variant.class ?? language.words.none,
    verdict,
    letters.join(' '),
  ];
}

/** The checks that decide against some variant, in the building or in a unit. */
function unmetTitles(variants: readonly StudyVariant[], language: Language): string[] {
  const unmet = variants.flatMap(({ status, checks, units }) =>
    [checks, ...units.map((unit) => unit.checks)]
      .flat()
      .filter((check) => status !== 'passed' && check.status === status),
  );
  return [...new Set(unmet.map((check) => titleOf(check, language)))];
}

export function checksNote(variants: readonly StudyVariant[], language: Language): Block[] {
  const checks = unmetTitles(variants, language).map((title, index) => `(${letterOf(index)}) ${title}`);
  return checks.length > 0 ? [footnote(language.fill(language.words.study.checks, { checks: checks.join('; ') }))] : [];
}

export function variantBlocks({ variants, method }: StudyBody, language: Language): Block[] {
  if (!variants) return [];
  const { study: words, methodsInText } = language.words;
  const rows = unsweptOf(variants).map((variant) => ({
    style: variant.kind === 'base' ? ('strong' as const) : undefined,
    cells: [labelOf(variant, variants, language), ...outcomeCells(variant, variants, language)],
    note: changesText(variant.changes ?? {}, language),
  }));
  return [
    heading(words.variants),
    paragraph(language.fill(words.variantsText, { method: methodsInText[method] })),
    ...table([textColumn(words.variant, 3), ...outcomeColumns(variants, language)], rows),
    ...checksNote(variants, language),
    ...bars(variants, language),
  ];
}

/** Primary energy, or the needs where the building has none. Of many variants, the first and the best. */
function bars(variants: readonly StudyVariant[], language: Language): Block[] {
  const words = language.words.study;
  const isRated = variants[0]!.indicators.nonRenewablePrimaryEnergy !== null;
  const all = unsweptOf(variants).flatMap((variant) => {
    const { indicators, heating, cooling } = variant;
    const value = isRated ? indicators.nonRenewablePrimaryEnergy : heating.annual + cooling.annual;
    return value === null ? [] : [{ variant, value }];
  });
  if (all.length < 2) return [];
  const ranked = all.slice(1).sort((first, second) => second.value - first.value);
  const shown = [all[0]!, ...ranked.slice(1 - MOST_BARS)];
  const values = shown.map(({ value }) => value);
  const [lowest, highest, left, row] = [Math.min(0, ...values), Math.max(1, ...values), 170, 11.5];
  const x = (value: number) => left + ((WIDTH - 62 - left) * (value - lowest)) / (highest - lowest);
  const shapes = shown.flatMap(({ variant, value }, index) => {
    const [top, colour] = [row * index, index === 0 ? COLOURS.muted : COLOURS.accent];
    return [
      text(0, top + 8.5, shortened(labelOf(variant, variants, language), 40), 'start', COLOURS.ink),
      box(x(Math.min(0, value)), top + 2, Math.abs(x(value) - x(0)), row - 3.5, colour),
      text(WIDTH - 22, top + 8.5, language.fixed(value, isRated ? 1 : 0), 'end', COLOURS.ink),
      text(WIDTH, top + 8.5, variant.class ?? '', 'end'),
    ];
  });
  const caption = [
    isRated ? words.energyChart : words.needsChart,
    ...(shown.length < all.length ? [words.best] : []),
  ].join(' ');
  return [{ kind: 'chart', caption, svg: drawing(caption, row * shown.length + 2, shapes) }];
}

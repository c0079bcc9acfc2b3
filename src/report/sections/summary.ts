import type { Figure } from '../../ledger/figure.js';
import { servicesOf } from '../../model/resolved.js';
import { shownOf } from '../figure-cells.js';
import { packText, packValue } from '../pack-texts.js';
import { type Block, footnote, heading, numberColumn, paragraph, type Section, table, textColumn } from '../view.js';
import { checkBlocks } from './checks.js';
import type { Rated, Subject } from './subject.js';

const MOST_WARNINGS = 3;

export function summarySection(subject: Subject): Section {
  const { language, assessment, figures, notices } = subject;
  const words = language.words.summary;
  const warnings = notices.filter((notice) => notice.level === 'warning');
  return {
    title: words.title,
    startsPage: true,
    blocks: [
      ...standardNote(subject, 'rated'),
      ...checkBlocks(assessment.checks, subject, figures.checks),
      ...indicatorBlocks(subject),
      paragraph(spread(subject)),
      ...warnings
        .slice(0, MOST_WARNINGS)
        .map(({ message, path }) =>
          paragraph(language.fill(words.warning, { message: language.translate(message), path: path ?? '' })),
        ),
      ...(warnings.length > MOST_WARNINGS ? [paragraph(words.moreWarnings)] : []),
    ],
  };
}

/** Says which of the two a section's figures are for, where the rules have conditions of their own. */
export function standardNote({ language, standardConditions }: Rated, side: 'rated' | 'stated'): Block[] {
  if (standardConditions === null) return [];
  return [footnote(language.fill(language.words.conditions[side], { conditions: standardConditions }))];
}

/** Those that the pack adds. */
export function indicatorBlocks({ language, assessment, figures, building }: Rated): Block[] {
  const words = language.words.summary;
  const { indicators, definitions } = building.pack.certification;
  const rows = indicators.map((name) => {
    const definition = Object.hasOwn(definitions, name) ? definitions[name] : undefined;
    const value = assessment.indicators[name];
    const figure = (figures.indicators as Record<string, Figure | null>)[name];
    return [
      packText(definition?.title ?? name, language),
      {
        text: packValue(value, definition ?? {}, building.pack.certification, language),
        figure: typeof value === 'number' ? shownOf(figure, definition?.decimals ?? 3) : undefined,
      },
    ];
  });
  if (rows.length === 0) return [];
  return [heading(words.indicators), ...table([textColumn(words.indicator, 3), numberColumn(words.value)], rows)];
}

function spread({ language, comparison, building, standardConditions }: Subject): string {
  const words = language.words.summary;
  const ranges = servicesOf(building).map((service) => {
    const needs = Object.values(comparison.methods).map((result) => result[service].annualPerArea.value);
    const [low, high] = [Math.min(...needs), Math.max(...needs)];
    return language.fill(words.spread[service], { low: language.fixed(low, 1), high: language.fixed(high, 1) });
  });
  const caution = standardConditions !== null && ranges.length > 0 ? [words.spreadAsStated] : [];
  return [...ranges, ...caution, words.whatIsANeed].join(' ');
}

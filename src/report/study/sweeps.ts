import type { StudyBody } from '../../study/findings.js';
import { sweepsOf } from '../../study/variants/groups.js';
import type { StudyVariant } from '../../study/variants/variants.js';
import { changesText, valueText } from '../changes-text.js';
import { FLOW_COLOURS } from '../colours.js';
import { yearly } from '../cost-terms.js';
import type { Language } from '../language.js';
import { shortened } from '../shortened.js';
import { type Block, footnote, heading, numberColumn, table, textColumn } from '../view.js';
import { plot, type Trace } from './plot.js';
import { checksNote, outcomeCells, outcomeColumns } from './variants.js';

export function sweepBlocks({ variants, cost }: StudyBody, language: Language): Block[] {
  if (!variants) return [];
  const words = language.words.study;
  const billColumn = cost ? [numberColumn(words.bill, yearly(cost.currency, language))] : [];
  return sweepsOf(variants).flatMap(({ name, steps }) => {
    const { sweep, changes } = steps[0]!;
    const rows = steps.map((step) => [
      valueText(step.sweep!.value, language),
      ...outcomeCells(step, variants, language),
      ...(cost ? [language.fixed(step.bill?.total)] : []),
    ]);
    return [
      heading(language.fill(words.sweep, { name })),
      ...(changes ? [footnote(language.fill(words.first, { changes: changesText(changes, language) }))] : []),
      footnote(language.fill(words.varied, { paths: sweep!.paths.join(', ') })),
      ...table([textColumn(words.value, 1.6), ...outcomeColumns(variants, language), ...billColumn], rows),
      ...checksNote(variants, language),
      ...needsChart(name, steps, language),
    ];
  });
}

/** Only numbers have an order. */
function needsChart(name: string, steps: readonly StudyVariant[], language: Language): Block[] {
  if (steps.length < 2 || !steps.every(({ sweep }) => typeof sweep!.value === 'number')) return [];
  const { study: words, services } = language.words;
  const traces = (['heating', 'cooling'] as const).map((service): Trace => {
    const dots = steps.map((step) => ({ x: Number(step.sweep!.value), y: step[service].annual }));
    dots.sort((first, second) => first.x - second.x);
    return { label: services[service], colour: FLOW_COLOURS[service], dots, shape: 'joinedDots' };
  });
  return [plot(words.sweepChart, { x: shortened(name, 90), y: 'kWh', height: 100 }, traces, language)];
}

import { isTree } from '../../input/tree.js';
import { SERVICES } from '../../model/resolved.js';
import type { StudyBody } from '../../study/findings.js';
import { sweepsOf } from '../../study/variants/groups.js';
import type { StudyVariant } from '../../study/variants/variants.js';
import { changesText, valueText } from '../changes-text.js';
import { COLOURS, FLOW_COLOURS } from '../colours.js';
import { yearly } from '../cost-terms.js';
import type { Language } from '../language.js';
import { shortened } from '../shortened.js';
import { type Block, footnote, heading, numberColumn, table, textColumn } from '../view.js';
import { plot, type Trace } from './plot.js';
import { checksNote, outcomeCells, outcomeColumns, stepText } from './variants.js';

export function sweepBlocks({ variants, cost }: StudyBody, language: Language): Block[] {
  if (!variants) return [];
  const words = language.words.study;
  const billColumn = cost ? [numberColumn(words.bill, yearly(cost.currency, language))] : [];
  return sweepsOf(variants).flatMap(({ name, steps }) => {
    const { sweep, changes } = steps[0]!;
    const rows = steps.map((step) => ({
      cells: [
        stepText(step, language),
        ...outcomeCells(step, variants, language),
        ...(cost ? [language.fixed(step.bill?.total)] : []),
      ],
      note: isTree(step.sweep!.value) ? valueText(step.sweep!.value, language) : '',
    }));
    return [
      heading(language.fill(words.sweep, { name })),
      ...(changes ? [footnote(language.fill(words.first, { changes: changesText(changes, language) }))] : []),
      footnote(language.fill(words.varied, { paths: sweep!.paths.join(', ') })),
      ...table([textColumn(words.value, 1.6), ...outcomeColumns(variants, language), ...billColumn], rows),
      ...checksNote(variants, language),
      ...charts(name, steps, cost?.currency, language),
    ];
  });
}

/** Only numbers have an order. */
function charts(name: string, steps: readonly StudyVariant[], currency: string | undefined, language: Language) {
  if (steps.length < 2 || !steps.every(({ sweep }) => typeof sweep!.value === 'number')) return [];
  const { study: words, services, cost } = language.words;
  const traceOf = (label: string, colour: string, valueAt: (step: StudyVariant) => number | undefined): Trace => {
    const dots = steps.flatMap((step) => {
      const y = valueAt(step);
      return y === undefined ? [] : [{ x: Number(step.sweep!.value), y }];
    });
    return { label, colour, dots: dots.sort((first, second) => first.x - second.x), shape: 'joinedDots' };
  };
  const needs = SERVICES.map((service) =>
    traceOf(services[service], FLOW_COLOURS[service], (step) => step[service].annual),
  );
  const costs = traceOf(cost.presentCost, COLOURS.accent, (step) => step.cost?.presentCost);
  const axes = { x: shortened(name, 90), height: 100 };
  return [
    plot(words.sweepChart, { ...axes, y: 'kWh' }, needs, language),
    ...(costs.dots.length > 1 ? [plot(words.sweepCostChart, { ...axes, y: currency! }, [costs], language)] : []),
  ];
}

import words from '../../../templates/wording/en.json' with { type: 'json' };
import type { Study } from '../../study/study.js';
import { stepName, sweepsOf, unsweptOf } from '../../study/variants/groups.js';
import type { StudyVariant } from '../../study/variants/variants.js';
import { fixed, oneLine, table } from '../output.js';
import { COST_HEADINGS, costCells, termsLine } from './cost-cells.js';

const HEADINGS = ['Heating, kWh', 'Cooling, kWh', 'Primary, kWh/m2', 'Class', 'Verdict'];

/** Combinations go by the numbers of their measures, since their names would fill the screen. */
function labelOf({ name, kind, measures }: StudyVariant, all: readonly StudyVariant[]): string {
  const numbers = measures.map((measure) => all.findIndex((each) => each.name === measure));
  return oneLine(kind === 'combination' ? numbers.join(' + ') : [...numbers, name].join(' '));
}

function outcomeCells({ heating, cooling, indicators, class: found, status, checks, units }: StudyVariant): string[] {
  const failed = [checks, ...units.map((unit) => unit.checks)].flat().filter((check) => check.status === 'failed');
  const verdict = words.statuses[status] + (failed.length > 0 ? ` (${failed.length})` : '');
  const energy = fixed(indicators.nonRenewablePrimaryEnergy, 1);
  return [fixed(heating.annual), fixed(cooling.annual), energy, found ?? '-', verdict];
}

export function variantTables({ variants, method }: Study): string[] {
  if (!variants) return [];
  const rows = unsweptOf(variants).map((variant) => [labelOf(variant, variants), ...outcomeCells(variant)]);
  const indicative = variants.some((variant) => variant.indicative) ? ' The classes are indicative.' : '';
  return [
    `Needs are those of "run", by ${words.methodsInText[method]}. Non-renewable primary energy, class and\n` +
      `verdict are those of "check", with the number of failed checks.${indicative}`,
    table([['Variant', ...HEADINGS], ...rows], [0, 5]),
  ];
}

export function costTables({ variants, cost: terms }: Study): string[] {
  if (!variants || !terms) return [];
  const rows = variants.flatMap((variant) => {
    const { cost, kind } = variant;
    return cost ? [[labelOf(variant, variants), ...costCells(cost, terms.years, kind === 'base')]] : [];
  });
  const { use, method, optimum, passingOptimum } = terms;
  return [
    termsLine(terms, `the ${use} use, by the ${words.methods[method].toLowerCase()} method`),
    table([['Variant', ...COST_HEADINGS], ...rows]),
    `Lowest present cost: ${oneLine(optimum)}.\nLowest that passes the checks: ${oneLine(passingOptimum ?? 'none')}.`,
  ];
}

export function sweepTables({ variants, cost }: Study): string[] {
  return sweepsOf(variants ?? []).map(({ name, steps }) => {
    const rows = steps.map((step) => [
      oneLine(stepName(step.name, name)),
      ...outcomeCells(step),
      ...(cost ? [fixed(step.bill?.total)] : []),
    ]);
    return table([[oneLine(name), ...HEADINGS, ...(cost ? ['Bill a year'] : [])], ...rows], [0, 5]);
  });
}

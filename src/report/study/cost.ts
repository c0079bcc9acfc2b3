import type { Cost } from '../../economics/life-cycle.js';
import type { StudyBody } from '../../study/findings.js';
import type { StudyCost, StudyVariant } from '../../study/variants/variants.js';
import { COLOURS, METHOD_COLOURS, STEP_COLOURS } from '../colours.js';
import { paybackCells, paybackColumns, termsBlocks } from '../cost-terms.js';
import type { Language } from '../language.js';
import { shortened } from '../shortened.js';
import { type Block, facts, footnote, heading, numberColumn, type Row, table, textColumn } from '../view.js';
import { plot } from './plot.js';
import { labelOf } from './variants.js';

type Costed = StudyVariant & { cost: Cost };

const PARTS = [
  'investment',
  'presentEnergy',
  'presentMaintenance',
  'presentReplacement',
  'residualValue',
  'presentCost',
] as const;

export function costBlocks({ variants, cost: terms }: StudyBody, language: Language): Block[] {
  if (!variants || !terms) return [];
  const { cost: words, study } = language.words;
  const costed = variants.filter((variant): variant is Costed => variant.cost !== null);
  const rowOf = (variant: Costed, cells: string[]): Row => ({
    style: variant.name === terms.optimum ? 'strong' : undefined,
    cells: [labelOf(variant, variants, language), ...cells],
  });
  const named = (name: string | null) => {
    const variant = costed.find((each) => each.name === name);
    if (!variant) return words.nonePasses;
    const label = labelOf(variant, variants, language);
    return variant.kind === 'combination' ? `${label} (${variant.measures.join(', ')})` : label;
  };
  const { optimum, passingOptimum, curve, currency } = terms;
  const notable = costed.filter(
    ({ name, kind }) => kind === 'base' || kind === 'measure' || [passingOptimum, optimum, ...curve].includes(name),
  );
  const first = textColumn(study.variant, 3);
  return [
    heading(words.title),
    ...termsBlocks(terms, language),
    facts([words.optimum, named(optimum)], [words.passingOptimum, named(passingOptimum)]),
    ...curveChart(costed, variants, terms, language),
    ...table(
      [first, ...paybackColumns(terms, language)],
      costed.map((variant) => rowOf(variant, paybackCells(variant.cost, terms, language, variant.kind === 'base'))),
    ),
    footnote(words.paybackNote),
    heading(words.partsTitle),
    ...table(
      [first, ...PARTS.map((key) => numberColumn(words[key], currency))],
      notable.map((variant) => {
        const amounts = PARTS.map((key) => (key === 'residualValue' ? -1 : 1) * variant.cost[key]);
        return rowOf(
          variant,
          amounts.map((amount) => language.fixed(amount)),
        );
      }),
    ),
    footnote(words.partsNote),
  ];
}

function curveChart(costed: Costed[], all: StudyVariant[], terms: StudyCost, language: Language): Block[] {
  const { cost: words, certificate } = language.words;
  const rated = costed.filter(({ indicators }) => indicators.nonRenewablePrimaryEnergy !== null);
  if (rated.length < 2) return [];
  // One area for all, so that a variant cannot look cheaper by being larger.
  const area = all[0]!.indicators.floorArea;
  const border = terms.curve.map((name) => rated.find((variant) => variant.name === name)!);
  const lowest = terms.curve.indexOf(terms.optimum);
  const dotsOf = (some: Costed[], isLabelled = false) =>
    some.map((variant) => {
      // Away from the optimum is outside the curve, where no dot lies.
      const side = Math.sign(border.indexOf(variant) - lowest);
      const label = isLabelled ? { text: shortened(labelOf(variant, all, language, true), 28), side } : undefined;
      return { x: variant.indicators.nonRenewablePrimaryEnergy!, y: variant.cost.presentCost / area, label };
    });
  const [passing, others] = [true, false].map((passes) =>
    rated.filter(({ status }) => (status === 'passed') === passes),
  );
  const best = rated.filter(({ name }) => name === terms.optimum);
  const axes = {
    x: `${certificate.primaryEnergy}, kWh/m²`,
    y: `${words.presentCost}, ${terms.currency}/m²`,
    height: 190,
  };
  return [
    plot(
      words.curveCaption,
      axes,
      [
        { label: words.curve, colour: COLOURS.accent, dots: dotsOf(border, true), shape: 'line' },
        { label: words.notPassing, colour: METHOD_COLOURS.monthly, dots: dotsOf(others!) },
        { label: words.passing, colour: COLOURS.passed, dots: dotsOf(passing!) },
        { label: words.lowest, colour: STEP_COLOURS.up, dots: dotsOf(best, true), shape: 'rings' },
      ],
      language,
    ),
  ];
}

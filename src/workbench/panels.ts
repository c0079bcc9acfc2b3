import { SERVICES } from '../model/resolved.js';
import { fixedCell, itemsOf } from '../report/figure-cells.js';
import type { Language } from '../report/language.js';
import { frontFigures, verdictBlock } from '../report/sections/certificate.js';
import { checkBlocks } from '../report/sections/checks.js';
import { comfortOf } from '../report/sections/comfort.js';
import { energySection } from '../report/sections/energy.js';
import { balanceBlocks, needBlocks } from '../report/sections/needs.js';
import { weatherOf } from '../report/sections/particulars.js';
import { ratingBlock } from '../report/sections/rating.js';
import { type Rated, ratedOf } from '../report/sections/subject.js';
import { indicatorBlocks, standardNote } from '../report/sections/summary.js';
import { unitTable } from '../report/sections/units.js';
import {
  type Block,
  type BlockOf,
  type Card,
  footnote,
  heading,
  numberColumn,
  table,
  textColumn,
} from '../report/view.js';
import type { Calculation } from './calculation.js';

const SCALE_HEIGHT = 170;

/** The results of an edit, in the report's own blocks. */
export interface Panels {
  rating: BlockOf<'rating'>;
  verdict: BlockOf<'verdict'>;
  /** The few figures that are always in sight. */
  cards: Card[];
  blocks: Record<'checks' | 'needs' | 'balance' | 'energy' | 'comfort', Block[]>;
}

export function panelsOf({ building, run, assessment: figures }: Calculation, language: Language): Panels {
  const rated = ratedOf(building, figures, language);
  const { assessment } = rated;
  const { words } = language;
  const result = run.figures;
  const rating = ratingBlock(assessment, rated, SCALE_HEIGHT, figures.class?.id) as BlockOf<'rating'>;
  const checks = [assessment, ...assessment.units].flatMap((each) => each.checks);
  const verdict = verdictBlock(assessment, checks, rated) as BlockOf<'verdict'>;
  const front = frontFigures(assessment, figures, rated);
  const basis = (method: typeof assessment.method) =>
    footnote(
      `${language.fill(words.summary.methodValue, { method: words.methodsInText[method] })}. ${weatherOf(rated)}.`,
    );
  const stated = [basis('hourly'), ...standardNote(rated, 'stated')];
  const needs = SERVICES.map((service): Card => {
    const { text, figure } = fixedCell(figures.indicators[`${service}NeedPerArea`], language, 1);
    return { label: words.energy.purposes[service], value: text, unit: 'kWh/m²', detail: '', figure };
  });
  return {
    rating,
    verdict,
    cards: [{ ...(front[0] as BlockOf<'headline'>).figures[0]!, detail: '' }, ...needs],
    blocks: {
      checks: [
        rating,
        verdict,
        ...checkBlocks(assessment.checks, rated, figures.checks),
        ...front,
        ...unitBlocks(rated),
        ...indicatorBlocks(rated),
        basis(assessment.method),
        ...standardNote(rated, 'rated'),
        footnote(words.summary.accreditation),
      ],
      needs: [...needBlocks(result, rated), ...monthTable(result, language), ...stated],
      balance: [...balanceBlocks(result, language), ...stated],
      energy: energySection(rated).blocks,
      comfort: [...comfortOf(result, language).blocks, ...standardNote(rated, 'stated')],
    },
  };
}

function unitBlocks(rated: Rated): Block[] {
  const { assessment, figures, language } = rated;
  const words = language.words.units;
  if (assessment.units.length === 0) return [];
  const checks = assessment.units.flatMap(({ name, checks: own }, index) => {
    const blocks = checkBlocks(own, rated, figures.units[index]!.checks);
    return blocks[0]?.kind === 'table' ? [heading(language.fill(words.checks, { name })), ...blocks] : [];
  });
  return [heading(words.title), ...unitTable(rated), ...checks];
}

function monthTable(result: Calculation['run']['figures'], language: Language): Block[] {
  const { month, services, comparison } = language.words;
  const columns = SERVICES.map((service) => itemsOf(result[service].monthly));
  return [
    heading(comparison.months),
    ...table(
      [textColumn(month), ...SERVICES.map((service) => numberColumn(services[service], 'kWh'))],
      language.monthNames.map((name, index) => [name, ...columns.map((items) => fixedCell(items[index], language))]),
    ),
  ];
}

import type { AssessmentBody, TracedCertificate } from '../../certificate/assess.js';
import { addUp } from '../../ledger/arithmetic.js';
import { fixedCell } from '../figure-cells.js';
import { type Block, footnote, heading, numberColumn, paragraph, type Section, table, textColumn } from '../view.js';
import { closing, frontFigures, gridOf, SHORT_HEADING, titleBlock, verdictBlock } from './certificate.js';
import { checkBlocks, isRequired, TONES } from './checks.js';
import { listed } from './marked.js';
import type { Pair } from './particulars.js';
import { ratingBlock } from './rating.js';
import type { Rated, Subject } from './subject.js';

type Unit = AssessmentBody['units'][number];

const SCALE_HEIGHT = 176;
/** Lines of a table that fit above the signature. A longer one follows the page. */
const ROOM_FOR_CHECKS = { crowded: 4, roomy: 8 };

/** All units in one table, and then a page for each. */
export function unitsSection(subject: Subject): Section | null {
  const { language, assessment, figures } = subject;
  const words = language.words.units;
  if (assessment.units.length === 0) return null;
  const pages = assessment.units.flatMap((unit, index) => unitPage(unit, figures.units[index]!, subject));
  const blocks = [paragraph(words.introduction), ...unitTable(subject), ...pages];
  return { title: words.title, startsPage: false, blocks };
}

export function unitTable({ language, assessment, figures }: Rated): Block[] {
  const { units: words, certificate, summary, statuses } = language.words;
  return table(
    [
      textColumn(words.unit, 3),
      numberColumn(language.words.building.floorArea, 'm²'),
      numberColumn(certificate.primaryEnergy, 'kWh/m²', 1.6),
      numberColumn(words.share, '%', 1.7),
      numberColumn(certificate.class, '', 1.2),
      numberColumn(summary.verdict, '', 1.3),
    ],
    assessment.units.map((unit, index) => [
      { text: unit.name, detail: unit.zones.join(', ') },
      fixedCell(figures.units[index]!.indicators.floorArea, language, 1),
      fixedCell(figures.units[index]!.indicators.nonRenewablePrimaryEnergy, language, 1),
      language.fixed(shareOf(unit, assessment), 1),
      { text: unit.class ?? language.words.none, detail: unit.scale?.indicative ? words.indicative : '' },
      { text: statuses[unit.status], tone: TONES[unit.status] },
    ]),
  );
}

/** Percent of the energy used, which unlike primary energy cannot be negative. */
function shareOf(unit: Unit, whole: AssessmentBody): number | null {
  const [own, all] = [unit, whole].map(({ balance }) => balance && addUp(balance.carriers.map(({ used }) => used)));
  return typeof own === 'number' && all ? (100 * own) / all : null;
}

function unitPage(unit: Unit, traced: TracedCertificate, subject: Subject): Block[] {
  const { language, building, assessment } = subject;
  const { units: words, summary, energy } = language.words;
  const { name, certificate } = building.description;
  const share = shareOf(unit, assessment);
  const used = (unit.balance?.services ?? []).map(
    ({ service, carriers }) =>
      `${energy.services[service]} ${language.fixed(addUp(carriers.map((flow) => flow.used)))}`,
  );
  const facts: Pair[] = [
    [summary.floorArea, `${language.fixed(unit.indicators.floorArea, 1)} m²`],
    [summary.rules, language.translate(building.pack.name)],
    [words.share, share === null ? language.words.none : `${language.fixed(share, 1)} %`],
  ];
  const checks = checkBlocks(unit.checks.filter(isRequired), subject);
  const place = [name, certificate?.address].filter(Boolean).join(', ');
  const fits =
    linesOf(checks) <= ROOM_FOR_CHECKS[unit.name.length + place.length > SHORT_HEADING ? 'crowded' : 'roomy'];
  const verdict = verdictBlock(unit, unit.checks, subject);
  const hasOwn = unit.checks.some(({ status }) => status !== 'notApplicable');
  return [
    titleBlock(words.kicker, unit.name, place, true),
    ratingBlock(unit, subject, SCALE_HEIGHT),
    ...frontFigures(unit, traced, subject),
    hasOwn ? verdict : paragraph(words.noChecks),
    gridOf(facts),
    ...(used.length > 0 ? [footnote(language.fill(words.used, { amounts: listed(...used) }))] : []),
    ...(fits ? checks : []),
    ...closing(subject, hasOwn ? [words.ownChecks] : []),
    ...(fits ? [] : [heading(language.fill(words.checks, { name: unit.name })), ...checks]),
  ];
}

function linesOf(blocks: readonly Block[]): number {
  const lines = (text = '', perLine = 45) => Math.ceil(text.length / perLine);
  const rows = blocks.flatMap((block) => (block.kind === 'table' ? block.rows : []));
  return addUp(rows.map(({ cells: [first], note }) => lines(first!.text) + lines(first!.detail) + lines(note, 130)));
}

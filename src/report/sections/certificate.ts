import type { Certificate, TracedCertificate } from '../../certificate/assess.js';
import type { Check, Status } from '../../certificate/verdict.js';
import type { Figure } from '../../ledger/figure.js';
import { assumedPaths } from '../../model/assumed.js';
import { SERVICES } from '../../model/resolved.js';
import { fixedCell } from '../figure-cells.js';
import { shortened } from '../shortened.js';
import { type Block, footnote } from '../view.js';
import { TONES } from './checks.js';
import { type Pair, statedFacts, weatherOf } from './particulars.js';
import { ratingBlock } from './rating.js';
import type { Rated, Subject } from './subject.js';

// The page cannot grow, so all that a user or a pack words is bounded here, and given in full further on.
const SCALE_HEIGHTS = { crowded: 216, roomy: 250 };
const [FEW_FACTS, MOST_FACTS] = [9, 12];
/** Letters of a name and an address, beyond which they take more lines. */
export const SHORT_HEADING = 100;

/** The first page. */
export function certificatePage(subject: Subject): Block[] {
  const { language, assessment, building, figures, notices } = subject;
  const words = language.words.certificate;
  const labels = language.words.summary;
  const facts: Pair[] = [
    [labels.floorArea, `${language.fixed(assessment.indicators.floorArea, 1)} m²`],
    [labels.rules, language.translate(building.pack.name)],
    [labels.method, language.words.methods[assessment.method]],
    [labels.weather, weatherOf(subject)],
    ...statedFacts(subject).map(([label, value]): Pair => [label, shortened(value, 36)]),
  ];
  const warnings = notices.filter(({ level }) => level === 'warning').length;
  const remarks = [
    ...(facts.length > MOST_FACTS ? [words.moreFacts] : []),
    ...(subject.usesDefaultPlant ? [words.defaultPlant] : []),
    ...(warnings > 0 ? [language.fill(words.warnings, { count: language.fixed(warnings) })] : []),
  ];
  const { name, certificate: { address = '' } = {} } = building.description;
  const isCrowded = facts.length > FEW_FACTS || name.length + address.length > SHORT_HEADING;
  return [
    titleBlock(words.title, name, address),
    ratingBlock(assessment, subject, SCALE_HEIGHTS[isCrowded ? 'crowded' : 'roomy'], figures.class?.id),
    ...frontFigures(assessment, figures, subject, figures.indicators.nonRenewablePrimaryEnergy?.id),
    verdictBlock(
      assessment,
      [assessment, ...assessment.units].flatMap(({ checks }) => checks),
      subject,
    ),
    gridOf(facts.slice(0, MOST_FACTS)),
    ...closing(subject, remarks),
  ];
}

export function titleBlock(kicker: string, name: string, detail = '', startsPage = false): Block {
  return { kind: 'title', kicker, text: shortened(name, 125), detail: shortened(detail, 200) || ' ', startsPage };
}

export function gridOf(facts: readonly Pair[]): Block {
  return {
    kind: 'grid',
    facts: facts.map(([label, value]) => ({ label: shortened(label, 80), value: shortened(value, 76) })),
  };
}

/** Those of Directive (EU) 2024/1275, Annex V. */
export function frontFigures(
  certificate: Certificate,
  { indicators }: TracedCertificate,
  subject: Rated,
  opens?: string,
): Block[] {
  const { language, standardConditions } = subject;
  const words = language.words.certificate;
  const figure = (label: string, some: Figure | null, unit: string, detail: string, factor = 1) => {
    const { text, figure } = fixedCell(some, language, Math.abs(factor * (some?.value ?? 0)) < 1000 ? 1 : 0, factor);
    return { label, value: text, figure, unit: figure ? unit : '', detail: figure ? detail : words.notCalculated };
  };
  const { nonRenewablePrimaryEnergy, totalPrimaryEnergy, finalEnergy, onSiteRenewableShare, co2 } = indicators;
  const period = standardConditions === null ? words.year : words.standardYear;
  const total = language.fill(words.withRenewable, { value: language.fixed(totalPrimaryEnergy?.value, 1) });
  return [
    {
      kind: 'headline',
      figures: [
        { ...figure(words.primaryEnergy, nonRenewablePrimaryEnergy, 'kWh/m²', total), opens },
        figure(words.finalEnergy, finalEnergy, 'kWh/m²', words.delivered),
        figure(words.onSite, onSiteRenewableShare, '%', words.ofPrimary, 100),
        figure(words.emissions, co2, 'kg/m²', words.inUse),
      ],
    },
    footnote([period, ...needsOf(certificate, subject), words.lifeCycle].join(' ')),
  ];
}

/** None for a plant that is not there, nor where one that is too small or off would flatter the building. */
function needsOf({ indicators, unclassed, balance }: Certificate, { language }: Rated): string[] {
  if (unclassed?.reason === 'plantTooSmall' || unclassed?.reason === 'plantOff') return [];
  const words = language.words.certificate;
  return SERVICES.filter((service) => indicators[`${service}Need`] > 0).flatMap((service) => [
    language.fill(words.needs[service], { value: language.fixed(indicators[`${service}NeedPerArea`], 1) }),
    ...(balance && !balance.services.some((each) => each.service === service) ? [words.uncounted] : []),
  ]);
}

export function verdictBlock({ status }: Certificate, checks: readonly Check[], { language, building }: Rated): Block {
  const words = language.words.summary;
  const count = (wanted: Status) => checks.filter((check) => check.status === wanted).length;
  const tally = Object.fromEntries(
    (['passed', 'failed', 'notAssessed'] as const).map((each) => [each, language.fixed(count(each))]),
  );
  const applying = checks.filter((check) => check.status !== 'notApplicable');
  const stated = applying.filter(({ source }) => !source).length;
  const origin = stated === 0 ? 'rules' : stated === applying.length ? 'file' : 'both';
  const detail =
    applying.length === 0 ? words.noLimits : `${language.fill(words.tally, tally)} ${words.limitsFrom[origin]}`;
  const [verdict, assumed] = [words.verdicts[status], assumedPaths(building.description).length];
  const flagged = language.fill(language.words.assumptions.flag, { verdict, count: language.fixed(assumed) });
  return { kind: 'verdict', tone: TONES[status]!, text: assumed > 0 ? flagged : verdict, detail };
}

/** What the page is not, and who answers for it. */
export function closing({ language, building, date }: Subject, remarks: string[] = []): Block[] {
  const words = language.words.summary;
  const { name, registration, contact } = building.description.certificate?.assessor ?? {};
  const assessor = [name, registration, contact].flatMap((line) => (line ? shortened(line, 36) : []));
  return [
    ...(remarks.length > 0 ? [footnote(remarks.join(' '))] : []),
    { kind: 'paragraph', text: words.accreditation },
    { kind: 'signature', labels: words.signature, entries: [assessor.join('\n'), date] },
  ];
}

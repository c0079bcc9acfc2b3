import type { Check, Status, TracedCheck } from '../../certificate/verdict.js';
import { figuresBehind } from '../../ledger/traced.js';
import { RATED } from '../../rules/language/names.js';
import { shownOf } from '../figure-cells.js';
import type { Language } from '../language.js';
import { packText } from '../pack-texts.js';
import { type Block, footnote, numberColumn, type Row, type Tone, table, textColumn } from '../view.js';
import { listed } from './marked.js';
import { buildingsBehind } from './notional.js';
import { SIGNS } from './rating.js';
import type { Rated } from './subject.js';

export const TONES: Record<Status, Tone | undefined> = {
  passed: 'passed',
  failed: 'failed',
  notAssessed: 'open',
  notApplicable: undefined,
};

export const isRequired = ({ reason }: Check) => reason !== 'notRequired';

export function titleOf({ id, title, source }: Pick<Check, 'id' | 'title' | 'source'>, language: Language): string {
  const stated: Record<string, string> = language.words.checks;
  return source ? language.translate(title) : stated[id]!;
}

/** `traced` are the same checks as figures, where the annex derives them. */
export function checkBlocks(checks: readonly Check[], subject: Rated, traced: readonly TracedCheck[] = []): Block[] {
  const { language } = subject;
  const words = language.words.summary;
  const waived = checks.filter((check) => !isRequired(check)).map((check) => titleOf(check, language));
  return [
    ...table(
      [
        textColumn(words.check, 3.6),
        textColumn(words.unit, 1.1),
        ...[words.value, words.limit, words.margin].map((label) => numberColumn(label)),
        numberColumn(words.verdict, '', 1.7),
      ],
      checks.flatMap((check, index) => (isRequired(check) ? [checkRow(check, traced[index], subject)] : [])),
    ),
    ...(waived.length > 0 ? [footnote(language.fill(words.notRequired, { titles: listed(...waived) }))] : []),
  ];
}

function checkRow(check: Check, traced: TracedCheck | undefined, subject: Rated): Row {
  const { language } = subject;
  const { words } = language;
  const { source, limit, missing, reason, status } = check;
  // The numbers are already rounded by the rules, and are printed in full.
  const number = (value: number | null) => language.exact(value, check.decimals);
  const marks: Record<string, string> = words.sources.marks;
  const about = listed(check.part && language.translate(check.part), check.subjects.join(', '));
  const note = listed(
    missing && language.fill(words.summary.missing, { path: missing }),
    ...notionalOf(traced, subject),
    source && `${language.cite(source)} (${marks[source.evidence]})`,
  );
  const cells = [
    { text: titleOf(check, language), detail: about },
    language.unit(check.unit),
    { text: number(check.value), opens: traced?.value?.id, figure: shownOf(traced?.value, check.decimals) },
    {
      text: limit === null ? words.none : `${SIGNS[check.comparison]}\u00a0${number(limit)}`,
      figure: shownOf(traced?.limit, check.decimals),
    },
    { text: number(check.margin), figure: shownOf(traced?.margin, check.decimals) },
    { text: words.statuses[status], tone: TONES[status], detail: reason ? words.reasons[reason] : '' },
  ];
  return { cells, note };
}

/** A value may be that of a changed building, and then differs from the one that goes by its name elsewhere. */
function notionalOf(traced: TracedCheck | undefined, { language, building }: Rated): string[] {
  return buildingsBehind(figuresBehind(traced?.value), building)
    .filter(([name]) => name !== RATED)
    .map(([, { title }]) => language.fill(language.words.summary.valueFor, { building: packText(title, language) }));
}

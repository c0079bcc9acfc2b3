import manifest from '../../package.json' with { type: 'json' };
import words from '../../templates/wording/dossier.en.json' with { type: 'json' };
import { addUp } from '../ledger/arithmetic.js';
import { bandChart } from '../report/chart.js';
import type { Block, Section, Tone, View } from '../report/view.js';
import { facts, footnote, heading, numberColumn, paragraph, table, textColumn } from '../report/view.js';
import { departureText, figureText, furthestText, type Group, type Verification } from './verification.js';

/** A chart cannot be split between pages. */
const ROWS_IN_CHART = 15;

const fill = (text: string, values: Record<string, number>) =>
  text.replace(/\{(\w+)\}/g, (_, key: string) => String(values[key]));

export function dossierView(verification: Verification, date: string): View {
  const { suites, comparisons } = verification;
  return {
    locale: 'en-GB',
    title: words.title,
    building: `Heatledger ${manifest.version}`,
    program: words.title,
    date,
    pageLabel: (page, pages) => fill(words.page, { page, pages }),
    sections: [
      summary(verification),
      { title: words.suitesTitle, startsPage: true, blocks: [footnote(words.key), ...details(suites, 'failed')] },
      { title: words.comparisonsTitle, startsPage: true, blocks: details(comparisons, 'open') },
    ],
  };
}

function summary({ rules, status, suites, comparisons, missingFiles }: Verification): Section {
  const total = (key: 'passed' | 'failed' | 'skipped') => addUp(suites.map((suite) => suite[key]));
  const counts = { passed: total('passed'), failed: total('failed'), skipped: total('skipped') };
  const tone = status === 'passed' && counts.skipped > 0 ? 'open' : status;
  const files = missingFiles.map(({ name, from }) => [name, from]);
  const blocks: Block[] = [
    { kind: 'verdict', tone, text: words.verdicts[tone], detail: fill(words.counts, counts) },
    paragraph(words.scope),
    facts([words.rules, rules], [words.repeat, words.command]),
    heading(words.suitesTitle),
    ...scores(suites, [words.passed, words.failed], 'failed'),
    heading(words.comparisonsTitle),
    ...scores(comparisons, [words.inside, words.outside], 'open'),
    ...(files.length > 0 ? [heading(words.missing)] : []),
    ...table([textColumn(words.file, 1), textColumn(words.from, 4)], files),
  ];
  return { title: words.summary, startsPage: false, blocks };
}

function scores(groups: readonly Group[], labels: string[], tone: Tone): Block[] {
  const numbers = [...labels, words.skipped].map((label) => numberColumn(label));
  const rows = groups.map((group) => {
    const outside = group.results.filter(({ inside }) => !inside).length;
    const misses = { text: String(outside), ...(outside > 0 && { tone }) };
    return [group.title, String(group.results.length - outside), misses, String(group.skipped), furthestText(group)];
  });
  return table([textColumn(words.test, 6), ...numbers, numberColumn(words.furthest, '', 2.4)], rows);
}

function details(groups: readonly Group[], tone: Tone): Block[] {
  return groups.flatMap(({ title, source, skipped, results }) => {
    const rows = results.map((finding) => {
      const { name, unit, value, lowest, highest, inside } = finding;
      return {
        label: unit ? `${name}, ${unit}` : name,
        value: figureText(value),
        ends: [figureText(lowest), figureText(highest)] as const,
        position: (value - lowest) / (highest - lowest || Number.EPSILON),
        tone: inside ? 'passed' : tone,
        remark: inside ? '' : departureText(finding),
      };
    });
    const charts = Array.from({ length: Math.ceil(rows.length / ROWS_IN_CHART) }, (_, index) =>
      bandChart(title, rows.slice(index * ROWS_IN_CHART, (index + 1) * ROWS_IN_CHART)),
    );
    const waiting = skipped > 0 ? [paragraph(fill(words.waiting, { skipped }))] : [];
    return [heading(title), footnote(source), ...waiting, ...charts];
  });
}

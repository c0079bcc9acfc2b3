import { batch, type Progress } from '../../batch/batch.js';
import { GAPS } from '../../batch/row.js';
import type { BatchSummary } from '../../batch/summary.js';
import { SERVICES } from '../../model/resolved.js';
import { fixed, printable, signed, table } from '../output.js';
import { sweepOnOwnThreads } from '../threads.js';
import type { BatchFlags } from './batch.js';

const { isTTY } = process.stderr;
const CLEAR = isTTY ? '\r\x1b[K' : '';

export async function runBatch(source: string, { json, ...options }: BatchFlags): Promise<void> {
  sweepOnOwnThreads();
  const onMessage = (message: string) => process.stderr.write(`${CLEAR}${message}\n`);
  const summary = await batch(source, { ...options, onProgress: progressLine(), onMessage }).finally(() =>
    process.stderr.write(CLEAR),
  );
  const text = json ? JSON.stringify(summary, null, 2) : printable(describe(summary, options.out).join('\n\n'));
  process.stdout.write(`${text}\n`);
  if (summary.status === 'failed') process.exitCode = summary.faults > 0 ? 3 : 1;
}

/** On a terminal one line that is renewed, and elsewhere a line every few seconds. Kept rows do not count as speed. */
function progressLine(): (progress: Progress) => void {
  let start = performance.now();
  let shown = start - (isTTY ? 0 : 4000);
  return ({ done, kept, total }) => {
    const now = performance.now();
    // The first row includes the start of the threads.
    if (done - kept <= 1) start = now;
    if (now - shown < (isTTY ? 200 : 5000) && done < total) return;
    shown = now;
    const rate = (1000 * (done - kept - 1)) / Math.max(1, now - start);
    const pace =
      rate > 0 ? `, ${fixed(rate, rate < 10 ? 1 : 0)} a second, ${duration((total - done) / rate)} left` : '';
    process.stderr.write(
      `${CLEAR}${done} of ${total} files${kept > 0 ? ` (${kept} kept)` : ''}${pace}${isTTY ? '' : '\n'}`,
    );
  };
}

function duration(seconds: number): string {
  if (seconds < 100) return `${fixed(seconds)} s`;
  return seconds < 6000 ? `${fixed(seconds / 60)} min` : `${fixed(seconds / 3600, 1)} h`;
}

const byCount = (counts: Record<string, number>) =>
  Object.entries(counts).sort(([, first], [, second]) => second - first);
const inLine = (counts: Record<string, number>) =>
  byCount(counts)
    .map(([name, count]) => `${name} ${count}`)
    .join(', ');
const unitOf = (column: string) => (GAPS.includes(column) ? '%' : column === 'co2' ? 'kg/m2' : 'kWh/m2');
const shown = (column: string, value: number) => (GAPS.includes(column) ? signed(100 * value, 1) : fixed(value, 1));

function describe(summary: BatchSummary, out: string): string[] {
  const { task, rows, kept, statuses, skipped, noticeCodes, errors } = summary;
  const shares = (title: string, counts: [string, number][]) =>
    counts.length > 0 &&
    table([
      [title, 'Buildings', '% of rows'],
      ...counts.map(([name, count]) => [name, `${count}`, fixed((100 * count) / rows, 1)]),
    ]);
  const line = (title: string, counts: Record<string, number>) =>
    Object.keys(counts).length > 0 && `${title}: ${inLine(counts)}.`;
  const lines = (texts: (string | false)[]) => texts.filter(Boolean).join('\n');
  const more = (statuses.error ?? 0) - errors.length;
  return [
    lines([
      `${out}: ${rows} ${rows === 1 ? 'row' : 'rows'} of the task ${task}${kept > 0 ? `, ${kept} of them kept from before` : ''}.`,
      line('Rows', statuses),
      line('Skipped', skipped),
      line('Notices', noticeCodes),
    ]),
    ...Object.entries(summary.classes).map(([rules, counts]) =>
      shares(
        `Class under ${rules}`,
        Object.entries(counts).sort(([first], [second]) => first.localeCompare(second, 'en')),
      ),
    ),
    shares('Failed check', byCount(summary.failedChecks)),
    shares('Check not assessed', byCount(summary.unassessedChecks)),
    totalsText(summary),
    spreadTable(summary),
    lines(Object.entries(summary.causes).map(([gap, counts]) => line(`Largest cause of ${gap}`, counts))),
    ...Object.entries(summary.outliers).map(([column, { from, to, count, farthest }]) =>
      table([
        [`${column}: ${count} outside ${shown(column, from)} to ${shown(column, to)}`, unitOf(column)],
        ...farthest.map(({ file, value }) => [`  ${file}`, shown(column, value)]),
      ]),
    ),
    errors.length > 0 &&
      lines([
        'Errors:',
        ...errors.map(({ file, error }) => `  ${error.startsWith(file) ? '' : `${file}: `}${error}`),
        more > 0 && `  ... and ${more} more, in their rows.`,
      ]),
  ].filter((paragraph): paragraph is string => Boolean(paragraph));
}

function totalsText({ task, totals }: BatchSummary): string | false {
  if (totals.floorArea === undefined) return false;
  const stock = `The stock of ${fixed(totals.floorArea)} m2`;
  if (task !== 'compare')
    return `${stock} needs ${fixed(totals.heatingNeed)} kWh of heating and ${fixed(totals.coolingNeed)} kWh of cooling.`;
  const gap = (from: number, to: number) => (from < 0.5 ? '-' : `${signed(100 * (to / from - 1), 1)} %`);
  const rows = SERVICES.map((service) => {
    const [monthly = 0, hourly = 0, detailed = 0] = ['Monthly', 'Hourly', 'HeatBalance'].map(
      (end) => totals[service + end],
    );
    return [
      `${service}, kWh`,
      fixed(monthly),
      fixed(hourly),
      fixed(detailed),
      gap(monthly, hourly),
      gap(hourly, detailed),
    ];
  });
  return table([[stock, 'Monthly', 'Hourly', 'Heat balance', 'Hourly - monthly', 'Heat balance - hourly'], ...rows]);
}

function spreadTable({ spreads }: BatchSummary): string | false {
  const rows = Object.entries(spreads).map(
    ([column, { count, min, lowerQuartile, median, upperQuartile, max, mean }]) => [
      `${column}, ${unitOf(column)}`,
      `${count}`,
      ...[min, lowerQuartile, median, upperQuartile, max, mean].map((value) => shown(column, value)),
    ],
  );
  return (
    rows.length > 0 && table([['Spread', 'Buildings', 'Least', '25 %', 'Median', '75 %', 'Most', 'Mean'], ...rows])
  );
}

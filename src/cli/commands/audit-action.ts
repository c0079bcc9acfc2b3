import { lstatSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import words from '../../../templates/wording/en.json' with { type: 'json' };
import { audit, recordedFiles } from '../../audit/audit.js';
import { type Audit, FINDING_KINDS, type Finding, shown } from '../../audit/outcome.js';
import { byNameOrFile, onFile, readInput } from '../../disk/read.js';
import { locationPrefix, refuse } from '../../input/problem.js';
import { LARGEST_REPORT_BYTES } from '../../input/text.js';
import { builtInPack, parseRules } from '../../rules/pack.js';
import { writeOutput } from '../files.js';
import { fixed, oneLine, print, table } from '../output.js';
import { showProgress } from '../progress.js';
import type { AuditFlags } from './audit.js';

const MOST_SHOWN = 12;

const HEADINGS: Record<Audit['status'], string> = {
  reproduced: 'Intact and reproduced',
  altered: 'Altered',
  otherEngine: 'Made by another version',
  notReproduced: 'The results do not follow from the inputs',
  rulesDiffer: 'The pack differs',
};

export async function runAudit(file: string, flags: AuditFlags): Promise<void> {
  const rules = flags.rules === undefined ? undefined : byNameOrFile(flags.rules, builtInPack, parseRules);
  const bytes = readInput(file, {}, LARGEST_REPORT_BYTES);
  const files = flags.extract === undefined ? undefined : extract(await recordedFiles(bytes, { file }), flags.extract);
  const result = await audit(bytes, { file, rules, onProgress: showProgress });
  const notices = result.notices.map((notice) =>
    flags.json ? notice : { ...notice, message: oneLine(notice.message), path: notice.path && oneLine(notice.path) },
  );
  print({ ...result, notices, ...(files && { files }) }, flags, () => [
    ...(files ? [rerun(files, result)] : []),
    ...describe(result),
  ]);
  if (result.status !== 'reproduced') process.exitCode = 1;
}

function extract(files: Record<string, string | Uint8Array>, folder: string): string[] {
  onFile('create', folder, {}, () => mkdirSync(folder, { recursive: true }));
  const paths = Object.keys(files).map((name) => join(folder, name));
  const taken = paths.find((path) => onFile('write', path, {}, () => lstatSync(path, { throwIfNoEntry: false })));
  if (taken)
    refuse({ file: taken, cause: 'The file exists, and nothing was written.', remedy: 'Name another folder.' });
  for (const [name, content] of Object.entries(files)) writeOutput(join(folder, name), content);
  return paths;
}

function rerun(files: string[], result: Audit): string {
  const [building, weather, rules] = files
    .filter((file) => /\.(yaml|json)$/.test(file) && !file.endsWith('study.yaml'))
    .map((file) => (/\s/.test(file) ? `"${file}"` : file));
  const command = `heatledger run ${building} --weather ${weather} --rules ${rules ?? result.rules}`;
  return `Wrote the inputs out. To run them:\n  ${command}`;
}

function describe(result: Audit): string[] {
  const { building, engine, weather, compared, tolerance, verdict, limits, overriddenDefaults } = result;
  const year = weather.generated ? 'a generated year' : weather.source;
  const facts = [
    `${building ?? 'Unknown building'}: audit of the report of ${result.date}, by Heatledger ${engine.recorded}`,
    `Fingerprint: ${result.fingerprint}`,
    `Weather: ${weather.name} (${year}), ${fixed(weather.meanTemperature, 1)} C on average. Rules: ${result.rules}.`,
    `Compared ${compared.figures} figures, within ${tolerance.absolute} plus ${tolerance.relative} of their size, and ${compared.pages} pages.`,
    ...(verdict ? [`The report's verdict, recomputed: ${words.statuses[verdict].toLowerCase()}.`] : []),
  ];
  const listing = (title: string, header: string[], rows: unknown[][]) => {
    const cells = rows.map((row) => row.map((cell) => oneLine(String(cell ?? '-'))));
    return rows.length > 0 ? table([[title, ...header], ...cells], [0, 4]) : `${title}: none.`;
  };
  const choices = [
    listing(
      'Limits that the file states',
      ['Line', 'Value'],
      limits.map(({ path, line, value }) => [path, line, shown(value)]),
    ),
    listing(
      'Overridden defaults',
      ['Line', 'Value', 'Default', 'Unit'],
      overriddenDefaults.map((each) => [
        each.path,
        each.table ? `${each.table}:${each.line}` : each.line,
        shown(each.value),
        shown(each.default),
        each.unit,
      ]),
    ),
  ];
  const conclusion =
    result.status === 'reproduced'
      ? `${HEADINGS.reproduced}. This does not show who made the report, or that its inputs are true.`
      : `Not confirmed: ${HEADINGS[result.status].toLowerCase()}.`;
  return [facts.map(oneLine).join('\n'), ...(verdict ? choices : []), ...findingsByKind(result.findings), conclusion];
}

function findingsByKind(all: Finding[]): string[] {
  return FINDING_KINDS.flatMap((kind) => {
    const findings = all.filter((finding) => finding.kind === kind);
    const lines = findings.slice(0, MOST_SHOWN).map(({ pages, message, ...place }) => {
      const prefix = pages ? `page${pages.length > 1 ? 's' : ''} ${pages.join(', ')}: ` : locationPrefix(place);
      return oneLine(prefix + message);
    });
    if (findings.length > MOST_SHOWN) lines.push(`... and ${findings.length - MOST_SHOWN} more, which --json lists.`);
    return lines.length > 0 ? [[`${HEADINGS[kind]}:`, ...lines].join('\n  ')] : [];
  });
}

import { extname } from 'node:path';
import words from '../../../templates/wording/dossier.en.json' with { type: 'json' };
import { byNameOrFile } from '../../disk/read.js';
import { refuse } from '../../input/problem.js';
import { PAGE_FORMATS } from '../../report/formats.js';
import { builtInPack, parseRules } from '../../rules/pack.js';
import { departureText, figureText, furthestText, type Group, type Verification } from '../../verify/verification.js';
import { dossier, verify } from '../../verify/verify.js';
import { writeOutput } from '../files.js';
import { print, table } from '../output.js';
import { today } from './report.js';
import type { VerifyFlags } from './verify.js';
import { findWeather } from './verify-data.js';

export async function runVerify(flags: VerifyFlags): Promise<void> {
  const { data, out, thorough } = flags;
  const format = PAGE_FORMATS.find((known) => extname(out ?? '').toLowerCase() === `.${known}`);
  if (out !== undefined && !format) {
    refuse({
      file: out,
      cause: 'The name does not end in a format of the dossier.',
      remedy: 'End it in .pdf or .html.',
    });
  }
  const rules = byNameOrFile(flags.rules ?? 'iso', builtInPack, parseRules);
  const { files, notices } = data === undefined ? { files: [], notices: [] } : await findWeather(data);
  const onProgress = (title: string) => process.stderr.write(`Running: ${title}\n`);
  const verification = await verify({ rules, weatherFiles: files, thorough, onProgress });
  if (out && format) writeOutput(out, await dossier(verification, { format, date: today() }));
  const result = { ...verification, notices };
  print(result, flags, () => [...paragraphs(verification), ...(out ? [`Wrote ${out}.`] : [])]);
  if (verification.status === 'failed') process.exitCode = 1;
}

function paragraphs({ status, suites, comparisons, missingFiles }: Verification): string[] {
  const failures = suites.flatMap(({ title, results }) =>
    results.flatMap((finding) => {
      const { name, unit, value, lowest, highest, inside } = finding;
      const band = `${figureText(lowest)} to ${figureText(highest)}`;
      return inside ? [] : `${title}: ${name} is ${figureText(value)} ${unit}, not ${band} (${departureText(finding)})`;
    }),
  );
  const files = table(
    missingFiles.map(({ name, from }) => [name, from]),
    [0, 1],
  );
  const isIncomplete = status === 'passed' && suites.some(({ skipped }) => skipped > 0);
  return [
    scores([words.suitesTitle, words.passed, words.failed], suites),
    scores([words.comparisonsTitle, words.inside, words.outside], comparisons),
    files && `${words.missing}; name their folder with --data:\n${files}`,
    failures.join('\n'),
    `${words.verdicts[isIncomplete ? 'open' : status]}.`,
  ].filter(Boolean);
}

function scores(labels: string[], groups: readonly Group[]): string {
  const rows = groups.map((group) => {
    const inside = group.results.filter((result) => result.inside).length;
    return [group.title, ...[inside, group.results.length - inside, group.skipped].map(String), furthestText(group)];
  });
  return table([[...labels, words.skipped, words.furthest], ...rows]);
}

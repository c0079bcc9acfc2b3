import { extname } from 'node:path';
import { type Command, Option } from 'commander';
import words from '../../../templates/wording/en.json' with { type: 'json' };
import { refuse } from '../../input/problem.js';
import { LANGUAGES, type LanguageCode } from '../../record/options.js';
import { REPORT_FORMATS } from '../../report/formats.js';
import { localDate } from '../../time/calendar.js';
import { writeOutput } from '../files.js';
import { buildingCommand, type InputFlags, loadInputs, loadStudy } from '../inputs.js';
import { print } from '../output.js';
import { showProgress, withCausesFlag } from '../progress.js';

type ReportFlags = InputFlags & { out: string; date?: string; causes: boolean; lang: LanguageCode; study?: string };

export function addReport(program: Command): void {
  withCausesFlag(buildingCommand(program, 'report', 'write the compliance report'))
    .requiredOption('--out <file>', 'the file to write, ending in .pdf, .html, or .json for the sealed record')
    .option('--study <file>', 'add a study as a section, and seal it in the record')
    .option('--date <date>', 'the date to print, as 2027-01-31 (default: today)')
    .addOption(new Option('--lang <language>', 'the language of the pages').choices(LANGUAGES).default('en'))
    .action(async (file: string, flags: ReportFlags) => {
      const { out, causes, date = today() } = flags;
      const format = REPORT_FORMATS.find((known) => extname(out).toLowerCase() === `.${known}`);
      if (!format) {
        refuse({
          file: out,
          cause: 'The name does not end in a format of the report.',
          remedy: 'End it in .pdf, .html or .json.',
        });
      }
      const { building, weather, rules } = loadInputs(file, flags);
      const { report } = await import('../../report/report.js');
      const { bytes, ...outcome } = await report(building, weather, {
        format,
        date,
        language: flags.lang,
        rules,
        causes,
        study: flags.study === undefined ? undefined : loadStudy(flags.study, out),
        onProgress: showProgress,
      });
      writeOutput(out, bytes);
      const result = { file: out, ...outcome };
      print(result, flags, () => [
        `Wrote ${out}. Verdict: ${words.statuses[outcome.status].toLowerCase()}.\nFingerprint: ${outcome.fingerprint}`,
      ]);
    });
}

export const today = () => localDate(new Date());

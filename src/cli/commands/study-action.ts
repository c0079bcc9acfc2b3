import { extname } from 'node:path';
import { refuse } from '../../input/problem.js';
import { PAGE_FORMATS } from '../../report/formats.js';
import { studyReport } from '../../report/study/report.js';
import { type Study, study } from '../../study/study.js';
import { writeOutput } from '../files.js';
import { loadInputs, loadStudy } from '../inputs.js';
import { print, title } from '../output.js';
import { showProgress } from '../progress.js';
import { today } from './report.js';
import type { StudyFlags } from './study.js';
import { costTables, sweepTables, variantTables } from './study-variants.js';

/** Each gives no paragraph where the study lacks its part. */
const PARTS: ((result: Study) => string[])[] = [variantTables, costTables, sweepTables];

export async function runStudy(buildingFile: string, studyFile: string, flags: StudyFlags): Promise<void> {
  const pages = pagesOf(flags);
  const { building, weather, rules } = loadInputs(buildingFile, flags);
  const { source, ...given } = loadStudy(studyFile, flags.out);
  const options = { ...given, rules, onProgress: showProgress };
  const { bytes, ...result } = pages
    ? await studyReport(building, weather, source, { ...options, ...pages })
    : { ...(await study(building, weather, source, options)), bytes: null };
  if (bytes) writeOutput(flags.out!, bytes);
  print(result, flags, () => [
    title(result, result.name ?? 'study'),
    ...PARTS.flatMap((part) => part(result)),
    ...(bytes ? [`Wrote ${flags.out}.`] : []),
  ]);
}

function pagesOf({ out, lang, date }: StudyFlags) {
  if (out === undefined) {
    if ((lang ?? date) === undefined) return null;
    refuse({ cause: '--lang and --date apply only to the pages.', remedy: 'Add --out with a .pdf or .html file.' });
  }
  const format = PAGE_FORMATS.find((known) => extname(out).toLowerCase() === `.${known}`);
  if (format) return { format, language: lang, date: date ?? today() };
  const remedy = 'End it in .pdf or .html. For the figures, use --json.';
  return refuse({ file: out, cause: 'The name does not end in a format of the pages.', remedy });
}

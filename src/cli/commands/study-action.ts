import { extname } from 'node:path';
import { refuse } from '../../input/problem.js';
import { PAGE_FORMATS } from '../../report/formats.js';
import { calibrationBlocks } from '../../report/study/calibration.js';
import { studyReportBy } from '../../report/study/report.js';
import { uncertaintyBlocks } from '../../report/study/uncertainty.js';
import { type Study, studyBy } from '../../study/study.js';
import { onScreen } from '../blocks.js';
import { writeCalibrated } from '../calibrated-file.js';
import { writeOutput } from '../files.js';
import { loadInputs, loadStudy } from '../inputs.js';
import { print, title } from '../output.js';
import { showProgress } from '../progress.js';
import { withThreads } from '../sample-pool.js';
import { today } from './report.js';
import type { StudyFlags } from './study.js';
import { costTables, sweepTables, variantTables } from './study-variants.js';

/** Each gives no paragraph where the study lacks its part. */
const PARTS: ((result: Study) => string[])[] = [
  variantTables,
  costTables,
  sweepTables,
  onScreen(uncertaintyBlocks),
  onScreen(calibrationBlocks),
];

export async function runStudy(buildingFile: string, studyFile: string, flags: StudyFlags): Promise<void> {
  const pages = pagesOf(flags);
  const { building, weather, rules } = loadInputs(buildingFile, flags);
  const { source, ...given } = loadStudy(studyFile, flags.out, flags.calibrated);
  const options = { ...given, rules, onProgress: showProgress };
  const { bytes, ...result } = await withThreads(flags.workers, async (sampler) =>
    pages
      ? studyReportBy(sampler, building, weather, source, { ...options, ...pages })
      : { ...(await studyBy(sampler, building, weather, source, options)), bytes: null },
  );
  if (flags.calibrated) writeCalibrated(flags.calibrated, building, buildingFile, result.calibration);
  if (bytes) writeOutput(flags.out!, bytes);
  print(result, flags, () => [
    title(result, result.name ?? 'study'),
    ...PARTS.flatMap((part) => part(result)),
    ...[flags.out, flags.calibrated].flatMap((file) => (file ? `Wrote ${file}.` : [])),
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

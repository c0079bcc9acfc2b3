import * as z from 'zod';
import { checkOptions, rulesOptionSchema } from '../calculation/options.js';
import type { OverallStatus } from '../certificate/verdict.js';
import type { Weather } from '../climate/weather.js';
import { type CauseOptions, causeOptionsShape } from '../compare/compare.js';
import type { Notice } from '../input/problem.js';
import type { TextSource } from '../input/text.js';
import type { ParseOptions } from '../model/parse.js';
import { type RulesOption, resolve } from '../model/resolve/building.js';
import type { Building } from '../model/schema/building.js';
import { type LanguageCode, recordedOptions } from '../record/options.js';
import { studyFileShape } from '../study/study.js';

import { REPORT_FORMATS } from './formats.js';

export interface ReportOptions extends RulesOption, CauseOptions {
  /** `json` is the sealed record, which the PDF holds too. */
  format: (typeof REPORT_FORMATS)[number];
  /** The date to print, as 2027-01-31. The same inputs and date give the same bytes. */
  date: string;
  /** Of the pages; English by default. Results and notices are the same in every language. */
  language?: LanguageCode;
  /** A study file, with its name and its data files. It adds a section, and is sealed in the record. */
  study?: ParseOptions & { source: TextSource | object };
}

const reportOptionsSchema = rulesOptionSchema.extend({
  ...causeOptionsShape,
  format: z.enum(REPORT_FORMATS),
  ...recordedOptions.shape,
  study: z.strictObject({ source: z.unknown(), ...studyFileShape }).optional(),
});

export interface Report {
  bytes: Uint8Array;
  status: OverallStatus;
  /** The SHA-256 of the sealed record, the same in every format. */
  fingerprint: string;
  notices: Notice[];
}

/** The compliance report: verdicts, the building as understood, its needs, and the three methods compared. */
export async function report(
  building: Building,
  weather: Weather | undefined,
  options: ReportOptions,
): Promise<Report> {
  checkOptions(reportOptionsSchema, options ?? {});
  const resolved = resolve(building, weather, options);

  // The renderers' libraries are slow to load, and most runs need none of them.
  const { findingsWith } = await import('./findings.js');
  const { recordOf, jsonText } = await import('../record/write.js');
  const given = options.study;
  const study = given && (await import('../study/file.js')).readStudy(given.source, given.file, given.files);
  const findings = await findingsWith(resolved, study, options);
  const record = recordOf(resolved, findings, recordedOptions.parse(options), study);
  const { notices } = findings;
  const outcome = { status: findings.figures.assessment.status, fingerprint: record.fingerprint, notices };
  const recordBytes = new TextEncoder().encode(jsonText(record));
  if (options.format === 'json') return { bytes: recordBytes, ...outcome };

  const { sealedView } = await import('./sealed-view.js');
  const view = sealedView(resolved, findings, record);
  if (options.format === 'html') {
    const { renderHtml } = await import('./html.js');
    return { bytes: renderHtml(view), ...outcome };
  }
  const { renderPdf, glyphNotices } = await import('./pdf.js');
  const bytes = await renderPdf(view, new Date(options.date), recordBytes);
  return { bytes, ...outcome, notices: [...notices, ...glyphNotices(view)] };
}

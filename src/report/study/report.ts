import * as z from 'zod';
import { publish } from '../../calculation/calculate.js';
import { checkOptions } from '../../calculation/options.js';
import type { Weather } from '../../climate/weather.js';
import type { TextSource } from '../../input/text.js';
import type { Building } from '../../model/schema/building.js';
import { recordedOptions } from '../../record/options.js';
import type { Basis } from '../../result/result.js';
import type { StudyBody } from '../../study/findings.js';
import { type Study, type StudyOptions, studied, studyOptionsSchema } from '../../study/study.js';
import type { Sampler } from '../../study/uncertainty/sample.js';
import { PAGE_FORMATS } from '../formats.js';
import type { ReportOptions } from '../report.js';

export interface StudyReportOptions extends StudyOptions, Pick<ReportOptions, 'date' | 'language'> {
  format: (typeof PAGE_FORMATS)[number];
}

/** A study with its own pages, which hold no sealed record. */
export async function studyReport(
  building: Building,
  weather: Weather | undefined,
  source: TextSource | object,
  options: StudyReportOptions,
): Promise<Study & { bytes: Uint8Array }> {
  return studyReportBy(undefined, building, weather, source, options);
}

/** The same, with the samples calculated elsewhere, as by the command's threads. */
export async function studyReportBy(
  sampler: Sampler | undefined,
  ...[building, weather, source, options]: Parameters<typeof studyReport>
): ReturnType<typeof studyReport> {
  const { date, language } = recordedOptions.shape;
  checkOptions(studyOptionsSchema.extend({ format: z.enum(PAGE_FORMATS), date, language }), options ?? {});
  const { resolved, figures, notices } = await studied(building, weather, source, options, sampler);
  const study = publish<Basis & StudyBody>(resolved, figures, notices, options);
  const { studyView } = await import('./view.js');
  const view = studyView(resolved, study, new Date(options.date), options.language);
  if (options.format === 'html') return { ...study, bytes: (await import('../html.js')).renderHtml(view) };
  const { renderPdf, glyphNotices } = await import('../pdf.js');
  const bytes = await renderPdf(view, new Date(options.date));
  return { ...study, notices: [...notices, ...glyphNotices(view)], bytes };
}

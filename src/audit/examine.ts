import { impossibleWeather } from '../climate/stored.js';
import type { CauseOptions } from '../compare/compare.js';
import { InputError, refuse } from '../input/problem.js';
import { ENGINE_VERSION, type SealedRecord } from '../record/format.js';
import { recordedStudy, resolveRecord } from '../record/inputs.js';
import { ASK_AGAIN } from '../record/read.js';
import { resultsOf } from '../record/write.js';
import { findingsWith } from '../report/findings.js';
import type { View } from '../report/view.js';
import type { Pack } from '../rules/pack.js';
import { limitsOf, overriddenDefaultsOf } from './disclosures.js';
import { buildingFindings, engineFindings, rulesFindings, sealFindings } from './integrity.js';
import type { OpenedReport } from './open.js';
import { type Audit, FINDING_KINDS, type Finding } from './outcome.js';
import { attachmentFindings, pageFindings, signatureNotices } from './pages.js';
import type { Pdf } from './pdf/read.js';
import { adoptLastDigits, compareResults, TOLERANCE } from './results.js';
import { weatherNotices, weatherSummary } from './weather.js';

type Progress = CauseOptions['onProgress'];
type Replay = Pick<
  Audit,
  'building' | 'verdict' | 'compared' | 'findings' | 'limits' | 'overriddenDefaults' | 'notices'
>;

/** Makes every test, whatever the earlier ones found: together they show what was changed. */
export async function examine(opened: OpenedReport, rules: Pack | undefined, onProgress: Progress): Promise<Audit> {
  const { record, pdf } = opened;
  const replayed = await replay(opened, onProgress);
  const findings = [
    ...buildingFindings(record),
    ...sealFindings(opened),
    ...(pdf ? attachmentFindings(pdf) : []),
    ...engineFindings(record),
    ...rulesFindings(record, rules),
    ...replayed.findings,
  ].sort((first, second) => FINDING_KINDS.indexOf(first.kind) - FINDING_KINDS.indexOf(second.kind));
  return {
    status: findings[0]?.kind ?? 'reproduced',
    fingerprint: record.fingerprint,
    date: record.options.date,
    engine: { recorded: record.engine.version, current: ENGINE_VERSION },
    rules: record.rules.id,
    weather: weatherSummary(record.weather),
    tolerance: { ...TOLERANCE },
    ...replayed,
    findings,
    notices: [...(pdf ? signatureNotices(pdf) : []), ...replayed.notices],
  };
}

async function replay({ record, pdf }: OpenedReport, onProgress: Progress): Promise<Replay> {
  const calculated = await calculate(record, onProgress).catch((error: unknown) => {
    if (error instanceof InputError) return error;
    throw error;
  });
  if (calculated instanceof InputError) return refusal(calculated);

  const { building, found } = calculated;
  const { figures, findings } = compareResults(record.results, resultsOf(found));
  const comparesPages = pdf !== undefined && record.engine.version === ENGINE_VERSION;
  if (comparesPages) {
    const { sealedView } = await import('../report/sealed-view.js');
    adoptLastDigits(found.figures, record.results);
    findings.push(...pageFindings(pdf, await rendered(sealedView(building, found, record), record.options.date)));
  }
  return {
    building: building.description.name,
    verdict: found.figures.assessment.status,
    compared: { figures, pages: comparesPages ? pdf.pages.length : 0 },
    findings,
    limits: limitsOf(building),
    overriddenDefaults: overriddenDefaultsOf(building),
    notices: [...weatherNotices(building.year), ...found.notices],
  };
}

async function calculate(record: SealedRecord, onProgress: Progress) {
  try {
    const building = resolveRecord(record);
    const study = await recordedStudy(record);
    return { building, found: await findingsWith(building, study, { ...record.options, onProgress }) };
  } catch (error) {
    // A balance that does not close is no fault of ours in weather that cannot be.
    const [impossible] = impossibleWeather(record.weather);
    if (!impossible) throw error;
    return refuse({ path: impossible.path, cause: impossible.message, remedy: ASK_AGAIN });
  }
}

async function rendered(view: View, date: string): Promise<Pdf> {
  const [{ renderPdf }, { readPdf }] = await Promise.all([import('../report/pdf.js'), import('./pdf/read.js')]);
  return readPdf(await renderPdf(view, new Date(date)), undefined);
}

/** No report was ever made from inputs that are refused. */
function refusal({ problems }: InputError): Replay {
  const findings = problems.slice(0, 50).map(({ path, line, cause }): Finding => {
    return { kind: 'notReproduced', path, line, message: `The inputs cannot be calculated. ${cause}` };
  });
  const compared = { figures: 0, pages: 0 };
  return { building: null, verdict: null, compared, findings, limits: [], overriddenDefaults: [], notices: [] };
}

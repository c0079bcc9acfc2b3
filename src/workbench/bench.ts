import { calculate } from '../calculation/calculate.js';
import { assess } from '../certificate/assess.js';
import type { CauseOptions } from '../compare/compare.js';
import { importModel } from '../import/import.js';
import type { ImportOptions } from '../import/options.js';
import { readDocument } from '../input/document.js';
import { attempt, InputError } from '../input/problem.js';
import { decodeText } from '../input/text.js';
import type { Tree } from '../input/tree.js';
import { resolve } from '../model/resolve/building.js';
import type { LanguageCode } from '../record/options.js';
import type { ReportOptions } from '../report/report.js';
import { type Compared, ratedOf } from '../report/sections/subject.js';
import type { Block } from '../report/view.js';
import { seriesCsv } from '../result/series.js';
import { builtInPack, isBuiltIn, type Pack } from '../rules/pack.js';
import { loneBuildUp, usedBuildUp } from './build-ups.js';
import { type Calculation, calculationOf, type Hours, hoursOf } from './calculation.js';
import { kindOf, roleOf } from './dropped.js';
import type { Edit } from './editing/edit.js';
import { formOf } from './form.js';
import { inputsOf, rulesOf } from './inputs.js';
import { outlineOf } from './outline.js';
import { type Panels, panelsOf } from './panels.js';
import { markChanges, type Values, valuesIn } from './pins.js';
import { type Steps, stepsOf } from './steps.js';
import { type Remark, remarkOf, translatorOf, voiceOf } from './voice.js';
import type { Work } from './work.js';

/** What of a building someone is looking at. */
export interface Focus {
  zone: number;
  construction?: string;
  pinned?: Values;
}

export interface Evaluation {
  /** Its errors, or else its notices. */
  remarks: Remark[];
  buildUp: Block[];
  /** Those of the last sound building, where this one has errors. */
  results?: Panels & { hours: Hours; values: Values; names: Record<'materials' | 'schedules', string[]> };
}

/** Each has figures of its own, whose ids may be the same. */
export type Ledger = 'results' | 'buildUp' | 'comparison';

type Progress = CauseOptions['onProgress'];

/** All that the page asks of the engine. What it gives is plain data, in the reader's language. The slow tasks load their code when they start. */
export class Bench {
  private hasEdited = false;
  private calculation?: Calculation;
  private comparison?: Pick<Compared, 'building' | 'comparison' | 'figures'>;
  private readonly ledgers = new Map<Ledger, { steps: Steps; pack: Pack }>();

  outline = outlineOf;
  kindOf = kindOf;
  roleOf = roleOf;
  recordedFiles = async (bytes: Uint8Array, file: string) =>
    (await import('../audit/audit.js')).recordedFiles(bytes, { file });

  async decode(bytes: Uint8Array, file: string, code: LanguageCode) {
    const { text, notices } = decodeText(bytes, file);
    return { text, remarks: await this.remarks(notices, code) };
  }

  /** Cold code would slow the first edit, so one is made for nothing. */
  async prepare(text: string): Promise<void> {
    if (!this.hasEdited) await this.edit(text, [{ kind: 'set', path: ['name'], value: 'rehearsal' }]);
    (await import('./editing/edit.js')).sourceOf(text);
  }

  async edit(text: string, edits: Edit[]) {
    const { editedBuilding } = await import('./editing/building.js');
    this.hasEdited = true;
    return editedBuilding(text, edits);
  }

  /** Hints show only at the cursor, so their words need not come with the first load. */
  async form(work: Work, code: LanguageCode, hasHints = true) {
    const pack = packOf(work, outlineOf(work.text));
    return formOf(pack, await voiceOf(code, pack), hasHints ? await translatorOf(code) : () => '');
  }

  /** `isNew` is false where only the focus or the language has changed since the last sound building. */
  async evaluate(work: Work, isNew: boolean, focus: Focus, code: LanguageCode): Promise<Evaluation> {
    const outcome = isNew || !this.calculation ? attempt(() => calculationOf(resolved(work))) : this.calculation;
    const sound = outcome instanceof InputError ? undefined : outcome;
    const data = sound?.building.description ?? outlineOf(work.text);
    const pack = sound?.building.pack ?? packOf(work, data);
    const { language } = await voiceOf(code, pack);
    if (sound && sound !== this.calculation) {
      this.calculation = sound;
      this.ledgers.set('results', { steps: stepsOf([sound.assessment, sound.run.figures], sound.building), pack });
    }

    const name = focus.construction ?? Object.keys(Object(data?.constructions))[0] ?? '';
    const buildUp =
      (sound && usedBuildUp(name, sound.building, language)) ??
      (data && loneBuildUp(name, data, work.text, pack, language));
    if (buildUp) {
      const file = sound?.building ?? { description: data!, locate: readDocument(work.text).locate };
      this.ledgers.set('buildUp', { steps: stepsOf(buildUp.figures, file), pack });
    }
    return {
      remarks:
        outcome instanceof InputError
          ? await this.remarks(outcome.problems, code)
          : outcome.notices.map((notice) => remarkOf(notice, (english) => language.translate(english))),
      buildUp: buildUp?.blocks ?? [],
      results: this.calculation && (await resultsOf(this.calculation, focus, code)),
    };
  }

  async step(ledger: Ledger, id: string, code: LanguageCode) {
    const found = this.ledgers.get(ledger);
    return found ? found.steps(id, (await voiceOf(code, found.pack)).language) : null;
  }

  /** Before another building, whose errors must not stand beside this one's results. */
  forget(): void {
    this.calculation = undefined;
    this.ledgers.clear();
  }

  async compare(work: Work, onProgress: Progress): Promise<void> {
    const { compareMethods } = await import('../compare/compare.js');
    const building = resolved(work);
    const { figures: comparison, runs } = compareMethods(building, { onProgress });
    const { figures } = assess(building, { run: runs[building.pack.values.assessmentMethod.value] });
    this.comparison = { building, comparison, figures };
    this.ledgers.set('comparison', { steps: stepsOf(comparison, building), pack: building.pack });
  }

  async comparisonPanel(code: LanguageCode): Promise<Block[]> {
    const { building, comparison, figures } = this.comparison!;
    const { language } = await voiceOf(code, building.pack);
    const { comparisonPanel } = await import('./comparison-panel.js');
    return comparisonPanel({ ...ratedOf(building, figures, language), comparison });
  }

  async report(
    work: Work,
    options: Pick<ReportOptions, 'format' | 'date' | 'causes'>,
    code: LanguageCode,
    onProgress: Progress,
  ) {
    const { building, weather, rules } = inputsOf(work);
    const { report } = await import('../report/report.js');
    const { bytes, notices } = await report(building, weather, { ...options, language: code, rules, onProgress });
    return {
      bytes,
      remarks: await this.remarks(
        notices.filter((each) => each.code === 'missing-glyph'),
        code,
      ),
    };
  }

  series(work: Work): string {
    const { building, weather, rules } = inputsOf(work);
    return seriesCsv(calculate(building, weather, { rules, series: 'hour' }).series!);
  }

  async importModel(bytes: Uint8Array, options: ImportOptions, code: LanguageCode) {
    const { notices, ...imported } = await importModel(bytes, options);
    return { ...imported, remarks: await this.remarks(notices, code) };
  }

  async audit(bytes: Uint8Array, file: string, code: LanguageCode, onProgress: Progress) {
    const { audit } = await import('../audit/audit.js');
    const { findings, notices, ...outcome } = await audit(bytes, { file, onProgress });
    const [{ language }, translate] = [await voiceOf(code), await translatorOf(code)];
    return {
      ...outcome,
      verdictText: outcome.verdict && language.words.summary.verdicts[outcome.verdict],
      findings: findings.map((finding) => ({ ...finding, message: translate(finding.message) })),
      remarks: await this.remarks(notices, code),
    };
  }

  async remarks(given: readonly Parameters<typeof remarkOf>[0][], code: LanguageCode): Promise<Remark[]> {
    const translate = await translatorOf(code);
    return given.slice(0, MOST_REMARKS).map((each) => remarkOf(each, translate));
  }
}

const MOST_REMARKS = 200;

function resolved(work: Work) {
  const { building, weather, rules } = inputsOf(work);
  return resolve(building, weather, { rules });
}

/** Of a building that may not be sound. */
function packOf(work: Work, data: Tree | null): Pack {
  const override = attempt(() => rulesOf(work));
  if (override && !(override instanceof InputError)) return override;
  return builtInPack(isBuiltIn(String(data?.rules)) ? String(data!.rules) : 'iso');
}

async function resultsOf(calculation: Calculation, { zone, pinned }: Focus, code: LanguageCode) {
  const { description, pack } = calculation.building;
  const { language } = await voiceOf(code, pack);
  const panels = panelsOf(calculation, language);
  if (pinned) markChanges(panels, description, pinned, language);
  return {
    ...panels,
    hours: hoursOf(calculation, zone),
    values: valuesIn(panels, description),
    names: { materials: Object.keys(description.materials ?? {}), schedules: Object.keys(description.schedules ?? {}) },
  };
}

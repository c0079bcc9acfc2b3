import { type Run, runMethod } from '../calculation/calculate.js';
import { assess } from '../certificate/assess.js';
import { improvementsOf } from '../certificate/improvements.js';
import { type CauseOptions, compareMethods } from '../compare/compare.js';
import { InputError, type Notice } from '../input/problem.js';
import { once } from '../ledger/once.js';
import { designLoads } from '../loads/loads.js';
import type { ResolvedBuilding } from '../model/resolved.js';
import { periodicRowsOf } from '../report/sections/constructions.js';
import { METHODS, type Method } from '../rules/keywords.js';
import { RATED } from '../rules/language/names.js';
import { glazingSheet } from '../sheets/glazing.js';
import { allSheets } from '../sheets/opaque-sheet.js';
import { type Catalogue, catalogueOf } from './catalogue.js';

/** A calculation that is made only if a figure is looked for in it. */
export interface Stage {
  /** The ids and paths that are expected here, so that it is tried first. */
  expects: RegExp;
  catalogue: () => Catalogue;
}

/** The causes of the gaps take many runs of the heat balance. */
const CAUSES = /^(gaps|switches|fitness|simplifications|trials)\b/;

function modelCatalogue(building: ResolvedBuilding): Catalogue {
  // What the file states and nothing reads is behind no figure, and has no unit.
  const { stated, description, facts, zoneScopes, ...parts } = building;
  const glazings = Object.keys(description.glazings ?? {}).map((name) => glazingSheet(name, building));
  const catalogue = catalogueOf([parts, periodicRowsOf(building), glazings], [], building.notices);
  // A U-value that a construction or a glazing states has that id, but is looked for under the surface.
  for (const { id, uValue } of building.zones.flatMap((zone) => zone.surfaces)) {
    catalogue.byPath.set(`${id}.uValue`, uValue);
  }
  return catalogue;
}

/** `method` is the one that a bare path of `run`, such as `heating.annual`, refers to. */
export function stagesOf(building: ResolvedBuilding, options: CauseOptions & { method?: Method }) {
  const { method: chosen = 'hourly' } = options;
  const runs = new Map(METHODS.map((method) => [method, once(() => runMethod(building, method))]));
  const run = (method: Method): Run => runs.get(method)!();
  const stage = (expects: RegExp, prefixes: string[], make: () => { figures: unknown; notices: Notice[] }): Stage => ({
    expects,
    catalogue: once(() => {
      const { figures, notices } = make();
      return catalogueOf(figures, prefixes, notices);
    }),
  });
  const methodStage = (method: Method) => {
    const prefixes = [method, `methods.${method}`, ...(method === chosen ? [''] : [])];
    return stage(new RegExp(`^(methods\\.)?${method}\\b`), prefixes, () => run(method));
  };
  const model: Stage = {
    expects: /^(constructions|glazings|materials|pack|library|weather)\b/,
    catalogue: once(() => modelCatalogue(building)),
  };
  const sheets = stage(/^constructions\b.*\.as\b/, [], () => ({ figures: allSheets(building), notices: [] }));
  const result = methodStage(chosen);
  const assessed = once(() => {
    const isReal = !building.pack.certification.buildings[RATED];
    return assess(building, isReal ? { run: run(building.pack.values.assessmentMethod.value) } : {});
  });
  const check = stage(
    /^(indicators|checks|limits|class|scale|balance\.(?!flows|residual|moisture)|systems|units|rules|rated|notional|certificate)/,
    [''],
    () => ({ figures: assessed().figures, notices: assessed().notices() }),
  );
  const improvements = stage(/^(improvements|economics|bill|stated)\b/, [''], () => {
    const { figures, notices } = improvementsOf(
      assessed().certifier,
      assessed().figures.indicators.nonRenewablePrimaryEnergy,
    );
    return { figures: { improvements: figures }, notices };
  });
  // The monthly method has no `heating.peak`, and a design load must not pass for it.
  const loads = stage(
    /^(loads|conditions|steps|recoveryHours)\b/,
    chosen === 'monthly' ? ['loads'] : ['loads', ''],
    () => {
      const { figures, notices } = designLoads(building, {}, [2, 4]);
      return { figures, notices: [...building.notices, ...notices] };
    },
  );
  const comparison = stage(/^(gaps|agreement)\b/, [''], () => compareMethods(building, { causes: false }));
  const causes = stage(CAUSES, [''], () => compareMethods(building, options));
  const [monthly, hourly, heatBalance] = METHODS.map((method) => (method === chosen ? result : methodStage(method)));
  return {
    result,
    check,
    /** The chosen method comes before any other whose paths look the same. */
    quick: [...new Set([model, result, check, monthly!, hourly!])],
    slow: [sheets, improvements, loads, heatBalance!, comparison].filter((each) => each !== result),
    causesFor: (text: string) => (options.causes !== false && CAUSES.test(text) ? [causes] : []),
  };
}

export type Stages = ReturnType<typeof stagesOf>;

/** With a study's figures, which are already calculated. */
export function withStudy(stages: Stages, figures: unknown, notices: Notice[]): Stages {
  const catalogue = once(() => catalogueOf(figures, [''], notices));
  const study: Stage = { expects: /^(study|variants|cost|uncertainty|calibration)\b/, catalogue };
  return { ...stages, quick: [...stages.quick, study] };
}

/** The stages' figures, those expected for the text first. One that refuses the building stops only a search meant for it. */
export function* cataloguesFor(text: string, stages: readonly Stage[]): Generator<Catalogue> {
  for (const stage of stages) if (stage.expects.test(text)) yield stage.catalogue();
  for (const stage of stages) {
    try {
      if (!stage.expects.test(text)) yield stage.catalogue();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
}

import * as z from 'zod';
import { checkOptions } from '../calculation/options.js';
import type { Weather } from '../climate/weather.js';
import type { Notice } from '../input/problem.js';
import { type Derivation, Unfolder } from '../ledger/derivation.js';
import type { Figure } from '../ledger/figure.js';
import { resolve } from '../model/resolve/building.js';
import type { ResolvedBuilding } from '../model/resolved.js';
import type { Building } from '../model/schema/building.js';
import { basisOf } from '../result/basis.js';
import type { Basis } from '../result/result.js';
import type { Catalogue } from './catalogue.js';
import { findFigure } from './find.js';
import { type FigureOptions, figureOptionsSchema } from './options.js';
import { type Stages, stagesOf } from './stages.js';

export interface ExplainOptions extends FigureOptions {
  /** An id of the ledger, or a path in the result of `calculate`, `check`, `loads` or `compare`. */
  figure: string;
  /** The levels of inputs to give; all by default. */
  depth?: number;
}

export interface Explanation extends Basis {
  figure: Derivation;
  notices: Notice[];
}

const explainOptionsSchema = figureOptionsSchema.extend({
  figure: z.string().describe('Give the id of a figure, such as heating.annual.'),
  depth: z.int().min(0).optional(),
});

/** How one figure came about, down to the building file, the pack and the weather. */
export function explain(building: Building, weather: Weather | undefined, options: ExplainOptions): Explanation {
  checkOptions(explainOptionsSchema, options ?? {});
  const resolved = resolve(building, weather, options);
  return explainIn(resolved, stagesOf(resolved, options), options);
}

export function explainIn(resolved: ResolvedBuilding, stages: Stages, options: ExplainOptions): Explanation {
  const { figure, catalogue } = findFigure(options.figure, stages, resolved.description);
  return {
    ...basisOf(resolved),
    figure: new Unfolder(resolved).unfold(figure, options.depth),
    notices: [...catalogue.notices, ...copyNotices(figure, catalogue)],
  };
}

/** A multiplied zone's `floorArea` is one copy's in the file, and that of all in the results. */
function copyNotices({ id }: Figure<unknown>, { byId }: Catalogue): Notice[] {
  const ofAll = `${id}.forAllCopies`;
  const message = `This is the figure of one copy of the zone. The results use ${ofAll}.`;
  return byId.has(ofAll) ? [{ code: 'figure-of-one-copy', level: 'note', message }] : [];
}

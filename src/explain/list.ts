import * as z from 'zod';
import { checkOptions } from '../calculation/options.js';
import type { Weather } from '../climate/weather.js';
import type { Notice } from '../input/problem.js';
import { type Derivation, describe } from '../ledger/derivation.js';
import type { Figure } from '../ledger/figure.js';
import { resolve } from '../model/resolve/building.js';
import type { ResolvedBuilding } from '../model/resolved.js';
import type { Building } from '../model/schema/building.js';
import { basisOf } from '../result/basis.js';
import type { Basis } from '../result/result.js';
import { type FigureOptions, figureOptionsSchema } from './options.js';
import { matching } from './search.js';
import { cataloguesFor, type Stages, stagesOf } from './stages.js';

export interface ListOptions extends FigureOptions {
  /** Words that an id or its names must hold; '' lists all. Without it, only the main figures are listed. */
  filter?: string;
}

export interface FigureList extends Basis {
  figures: Pick<Derivation, 'id' | 'name' | 'value' | 'unit'>[];
  notices: Notice[];
}

const listOptionsSchema = figureOptionsSchema.extend({ filter: z.string().optional() });

/** Paths in the results of `run` and `check`. */
const MAIN = /^((heating|cooling)\.(annual|annualPerArea|peak)|indicators\.\w+|checks\[\d+\]\.value)$/;

/** The figures that `explain` takes, those that people mostly want first. */
export function listFigures(building: Building, weather?: Weather, options: ListOptions = {}): FigureList {
  checkOptions(listOptionsSchema, options);
  const resolved = resolve(building, weather, options);
  return listIn(resolved, stagesOf(resolved, options), options.filter);
}

export function listIn(resolved: ResolvedBuilding, stages: Stages, filter: string | undefined): FigureList {
  const main = mainFigures(stages);
  const found = filter === undefined ? main : filtered(filter, stages, resolved.description);
  const ids = new Set(found.map(({ id }) => id));
  const ordered = new Map([...main.filter(({ id }) => ids.has(id)), ...found].map((figure) => [figure.id, figure]));
  const figures = [...ordered.values()].map((figure) => {
    const { id, name, value, unit } = describe(figure, resolved);
    return { id, ...(name && { name }), value, unit };
  });
  return { ...basisOf(resolved), figures, notices: stages.result.catalogue().notices };
}

function mainFigures({ result, check }: Stages): Figure<unknown>[] {
  const printed = [result, check].flatMap((stage) => [...stage.catalogue().byPath]);
  return printed.flatMap(([path, figure]) => (MAIN.test(path) ? figure : []));
}

function filtered(filter: string, stages: Stages, building: object): Figure<unknown>[] {
  const all = [...stages.quick, ...stages.slow, ...stages.causesFor(filter)];
  return matching(filter, [...cataloguesFor(filter, all)], building);
}

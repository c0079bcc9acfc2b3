import * as z from 'zod';
import { publish } from '../calculation/calculate.js';
import { checkOptions, type Options, optionsSchema } from '../calculation/options.js';
import type { Weather } from '../climate/weather.js';
import { type CauseOptions, causeOptionsShape } from '../compare/compare.js';
import { eachOnce } from '../input/problem.js';
import type { TextSource } from '../input/text.js';
import type { Traced } from '../ledger/traced.js';
import type { ParseOptions } from '../model/parse.js';
import { resolve } from '../model/resolve/building.js';
import type { Building } from '../model/schema/building.js';
import { basisOf } from '../result/basis.js';
import type { Annotations, Basis } from '../result/result.js';
import type { StudyBody } from './findings.js';
import type { Sampler } from './uncertainty/sample.js';

/** `file` and `files` are those of the study file. */
export interface StudyOptions extends Options, ParseOptions, Pick<CauseOptions, 'onProgress'> {}

export interface Study extends Basis, StudyBody, Annotations {}

export const studyFileShape = {
  file: z.string().optional(),
  files: z
    .unknown()
    .refine((files) => files === undefined || Object(files) === files, 'It is neither an object nor a function.')
    .optional(),
};

export const studyOptionsSchema = optionsSchema.extend({ ...studyFileShape, onProgress: causeOptionsShape.onProgress });

/** Answers a study file, given as text, bytes or a plain object, for one building. */
export async function study(
  building: Building,
  weather: Weather | undefined,
  source: TextSource | object,
  options: StudyOptions = {},
): Promise<Study> {
  checkOptions(studyOptionsSchema, options);
  return studyBy(undefined, building, weather, source, options);
}

/** The same, with the samples calculated elsewhere, as by the command's threads. */
export async function studyBy(
  sampler: Sampler | undefined,
  ...[building, weather, source, options = {}]: Parameters<typeof study>
): Promise<Study> {
  const { resolved, figures, notices } = await studied(building, weather, source, options, sampler);
  return publish<Basis & StudyBody>(resolved, figures, notices, options);
}

/** A study as figures, with a building that locates the inputs of both files. */
export async function studied(
  building: Building,
  weather: Weather | undefined,
  source: unknown,
  options: StudyOptions,
  sampler?: Sampler,
) {
  // The work is loaded when it is asked for, since most runs study nothing.
  const [{ readStudy, locateInEither }, { studyFindings }] = await Promise.all([
    import('./file.js'),
    import('./findings.js'),
  ]);
  const file = readStudy(source, options.file, options.files);
  const resolved = resolve(building, weather, options);
  const { figures, notices } = await studyFindings(resolved, file, { ...options, sampler });
  return {
    resolved: { ...resolved, locate: locateInEither(resolved.locate, file.locate) },
    figures: { ...basisOf(resolved), ...figures } as Traced<Basis & StudyBody>,
    notices: eachOnce([...resolved.notices, ...notices]),
  };
}

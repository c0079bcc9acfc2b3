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
import { basisOf } from '../result/assemble.js';
import type { Annotations, Basis } from '../result/result.js';
import type { StudyBody } from './findings.js';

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

/** Answers a study file, given as text, bytes or a plain object, for one building. */
export async function study(
  building: Building,
  weather: Weather | undefined,
  source: TextSource | object,
  options: StudyOptions = {},
): Promise<Study> {
  checkOptions(optionsSchema.extend({ ...studyFileShape, onProgress: causeOptionsShape.onProgress }), options);
  // The work is loaded when it is asked for, since most runs study nothing.
  const [{ readStudy, locateInEither }, { studyFindings }] = await Promise.all([
    import('./file.js'),
    import('./findings.js'),
  ]);
  const file = readStudy(source, options.file, options.files);
  const resolved = resolve(building, weather, options);
  const { figures, notices } = await studyFindings(resolved, file, options);
  return publish<Basis & StudyBody>(
    { ...resolved, locate: locateInEither(resolved.locate, file.locate) },
    { ...basisOf(resolved), ...figures } as Traced<Basis & StudyBody>,
    eachOnce([...resolved.notices, ...notices]),
    options,
  );
}

import { type InputDocument, readDocument } from '../input/document.js';
import type { Path } from '../input/path.js';
import type { Locate } from '../input/problem.js';
import { parseOrRefuse } from '../input/schema-faults.js';
import { Tidier } from '../input/tidy.js';
import { type Figure, inputFigure } from '../ledger/figure.js';
import { type Files, TableFiles } from '../model/tables/files.js';
import { type StudyPlan, studySchema } from './schema.js';

/** A study file, read and checked. Its `locate` takes paths in that file. */
export interface StudyFile extends Pick<InputDocument, 'data' | 'text' | 'locate' | 'notices'> {
  plan: StudyPlan;
  /** Opens the data files that it names. A sealed record keeps all that were opened. */
  tables: TableFiles;
}

export function readStudy(source: unknown, file?: string, files: Files = {}): StudyFile {
  const document = readDocument(source, file);
  const plan = parseOrRefuse(studySchema, new Tidier(document).tidy(document.data, studySchema), document.locate);
  return { ...document, plan, tables: new TableFiles(files, document.locate) };
}

/** Starts the ids of a study's inputs, which share a ledger with the building's. */
export const STUDY = 'study';

/** A value that the study file states at this path. */
export function studyInput<Value>(path: Path, value: Value, unit: string): Figure<Value> {
  return inputFigure([STUDY, ...path], value, unit);
}

/** Tells a study's lines from the building's, where its file has no name. */
export const UNNAMED_STUDY = 'Study file';

/** Finds the inputs of both files. */
export function locateInEither(inBuilding: Locate, inStudy: Locate): Locate {
  return (path) => {
    if (path[0] !== STUDY) return inBuilding(path);
    const { file = UNNAMED_STUDY, ...place } = inStudy(path.slice(1));
    return { file, ...place };
  };
}

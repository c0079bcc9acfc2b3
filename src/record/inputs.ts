import { restoreWeather } from '../climate/stored.js';
import { type InputDocument, readDocument } from '../input/document.js';
import { parseJson } from '../input/json.js';
import { refuse } from '../input/problem.js';
import { checkSize, LARGEST_FILE_BYTES, LARGEST_REPORT_BYTES } from '../input/text.js';
import { isBounded } from '../input/tree.js';
import { readBuilding, withNotices } from '../model/parse.js';
import { resolve } from '../model/resolve/building.js';
import type { ResolvedBuilding } from '../model/resolved.js';
import type { StudyFile } from '../study/file.js';
import type { SealedRecord } from './format.js';
import { ASK_AGAIN } from './read.js';
import { overlayOf, restorePack } from './rules.js';
import { extractedTables, restoreTables } from './tables.js';
import { jsonText } from './write.js';

const LABEL = 'building.text';

/** What the building's text says, before any check of its meaning. */
export function documentOf({ building: { givenAs, text } }: SealedRecord): InputDocument {
  checkSize(text, LABEL, givenAs === 'file' ? LARGEST_FILE_BYTES : LARGEST_REPORT_BYTES);
  const source = givenAs === 'file' ? text : parseJson(text, LABEL, ASK_AGAIN);
  const document = readDocument(source, LABEL);
  if (isBounded(document.data)) return document;
  return refuse({
    path: LABEL,
    cause: 'The building has an infinite number.',
    remedy: ASK_AGAIN,
  });
}

/** The building as the report saw it. */
export function resolveRecord(record: SealedRecord): ResolvedBuilding {
  const { building, weather, rules: stored } = record;
  const { text, data } = documentOf(record);
  const rules = restorePack(stored);
  const tables = restoreTables(building);
  const description = withNotices(
    readBuilding(text ?? data, undefined, rules, (name) => tables.get(name)),
    building.notices,
  );
  return resolve(description, restoreWeather(weather), { rules });
}

/** The study as the report saw it, if it had one. */
export async function recordedStudy({ study }: SealedRecord): Promise<StudyFile | undefined> {
  if (!study) return undefined;
  const { readStudy, UNNAMED_STUDY } = await import('../study/file.js');
  const tables = restoreTables(study, 'study');
  const source = study.givenAs === 'file' ? study.text : parseJson(study.text, 'study.text', ASK_AGAIN);
  return { ...readStudy(source, UNNAMED_STUDY, (name) => tables.get(name)), notices: study.notices };
}

/** The inputs as files. A record has no say in where they go. */
export function filesOf({ building, weather, rules, study }: SealedRecord): Record<string, string | Uint8Array> {
  const { text, files } = extractedTables(building);
  const overlay = overlayOf(rules);
  const studied = study && extractedTables(study, 'study-table', Object.keys(files));
  return {
    'building.yaml': text,
    'weather.json': jsonText({ format: 1, ...weather }),
    ...(overlay && { 'rules.json': jsonText(overlay) }),
    ...files,
    ...(studied && { 'study.yaml': studied.text, ...studied.files }),
  };
}

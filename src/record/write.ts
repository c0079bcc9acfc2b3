import { storeWeather } from '../climate/stored.js';
import { readDocument } from '../input/document.js';
import type { Notice } from '../input/problem.js';
import { withoutFiles } from '../input/stored-notice.js';
import { valuesOf } from '../ledger/traced.js';
import { checkedBuilding } from '../model/parse.js';
import type { ResolvedBuilding } from '../model/resolved.js';
import type { StudyFile } from '../study/file.js';
import { asJson, ENGINE_VERSION, RECORD_FORMAT, RECORD_KIND, type SealedRecord, type Tree } from './format.js';
import type { RecordedOptions } from './options.js';
import { storePack } from './rules.js';
import { seal } from './seal.js';
import { storeTables } from './tables.js';

interface Calculated {
  figures: object;
  notices: Notice[];
}

/** All that a report was made from and all that was found, sealed. */
export function recordOf(
  building: ResolvedBuilding,
  findings: Calculated,
  options: RecordedOptions,
  study?: StudyFile,
): SealedRecord {
  const { description, pack, year } = building;
  const { text, notices, tables } = checkedBuilding(description, pack);
  const object = (tables?.data as object | undefined) ?? description;
  // An object is kept as text too, since the order of its keys is that of the report's tables.
  const given =
    text === undefined
      ? { givenAs: 'object', text: jsonText(object), data: object }
      : { givenAs: 'file', text, data: readDocument(text).data };
  const content = {
    kind: RECORD_KIND,
    format: RECORD_FORMAT,
    // Holds its place at the top.
    fingerprint: '',
    engine: { version: ENGINE_VERSION },
    options,
    building: { ...given, notices: withoutFiles(notices), tables: tables && storeTables(tables.contents) },
    study: study && storeStudy(study),
    rules: storePack(pack),
    results: resultsOf(findings),
    weather: storeWeather(year),
  };
  return seal(asJson(content)) as SealedRecord;
}

function storeStudy({ text, data, notices, tables }: StudyFile): SealedRecord['study'] {
  const given =
    text === undefined
      ? { givenAs: 'object' as const, text: jsonText(data as object) }
      : { givenAs: 'file' as const, text };
  return { ...given, notices: withoutFiles(notices), tables: storeTables(tables.contents) };
}

export function resultsOf({ figures, notices }: Calculated): Tree {
  return asJson({ ...valuesOf<object>(figures), notices: withoutFiles(notices) });
}

/** Indented for people, with each list of numbers on one line. */
export function jsonText(value: object): string {
  return `${JSON.stringify(value, null, 2).replace(/\[\n[-+\de.,\s]+\]/g, (list) => list.replace(/\s+/g, ''))}\n`;
}

import { refuse } from '../input/problem.js';
import { isWorkbook } from '../input/xlsx/workbook.js';
import { withTextsReplaced } from '../input/yaml/events.js';
import type { SealedRecord } from './format.js';
import { ASK_AGAIN } from './read.js';

/** The building or the study. */
type Stored = Pick<SealedRecord['building'], 'text' | 'tables'>;

export function storeTables(contents: ReadonlyMap<string, Uint8Array>): Stored['tables'] {
  const base64 = (bytes: Uint8Array) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return [...contents].map(([name, bytes]) => ({ name, base64: base64(bytes) }));
}

export function restoreTables({ tables = [] }: Stored, owner = 'building'): Map<string, Uint8Array> {
  return new Map(
    tables.map(({ name, base64 }) => {
      if (/[^\w+/]|_/.test(base64.replace(/={1,2}$/, '')) || base64.length % 4 !== 0) {
        refuse({ path: `${owner}.tables`, cause: 'A table is damaged.', remedy: ASK_AGAIN });
      }
      const text = atob(base64);
      return [name, new Uint8Array(text.length).map((_, index) => text.charCodeAt(index))];
    }),
  );
}

/** A table's name in one folder, which no system takes for a device, a program or a hidden file. */
const HARMLESS = /^(?!(con|prn|aux|nul|com\d|lpt\d|(study-)?table-\d+) *\.)\w[\w -]{0,80}\.(csv|tsv|xlsx)$/i;

/** A text and its tables as files beside `others`. A table with any other name gets one of ours, in the text too. */
export function extractedTables(stored: Stored, stem = 'table', others: readonly string[] = []) {
  const [files, renamed] = [{} as Record<string, Uint8Array>, new Map<string, string>()];
  const taken = new Set(others.map((name) => name.toLowerCase()));
  for (const [index, [name, bytes]] of [...restoreTables(stored)].entries()) {
    const isKept = HARMLESS.test(name) && !taken.has(name.toLowerCase());
    if (!isKept) renamed.set(name, `${stem}-${index + 1}.${isWorkbook(bytes) ? 'xlsx' : 'csv'}`);
    taken.add(name.toLowerCase());
    files[renamed.get(name) ?? name] = bytes;
  }
  return { text: renamed.size > 0 ? withTextsReplaced(stored.text, renamed) : stored.text, files };
}

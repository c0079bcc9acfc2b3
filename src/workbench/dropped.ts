import { parseWeather } from '../climate/read/parse.js';
import { decodeText, LARGEST_FILE_BYTES } from '../input/text.js';
import { isWorkbook } from '../input/xlsx/workbook.js';
import { RECORD_KIND } from '../record/format.js';
import { parseRules } from '../rules/pack.js';
import { outlineOf, referencesOf } from './outline.js';
import { baseName, type Work } from './work.js';

export type FileKind = 'building' | 'model' | 'report' | 'rules' | 'table' | 'weather';

const START = 4000;

/** By its content, whatever it is called. What is nothing else may be weather, whose readers then say what they miss. */
export function kindOf(name: string, bytes: Uint8Array): FileKind {
  // Zero bytes are those of UTF-16.
  const start = String.fromCharCode(...bytes.subarray(0, START).filter((byte) => byte > 0 && byte < 128)).trimStart();
  if (start.startsWith('%PDF-') || /\.p7m$/i.test(name) || start.includes(`"${RECORD_KIND}"`)) return 'report';
  // Weather is often published in a ZIP archive, as which a workbook starts too.
  if (isWorkbook(bytes)) return /\.zip$/i.test(name) ? 'weather' : 'table';
  if (start.startsWith('<') || /\.(idf|epjson)$/i.test(name) || /^(!|version\s*,)/i.test(start)) return 'model';
  if (!/\.(ya?ml|json)$/i.test(name) && !/^"?(format|zones|constructions)"?\s*:/m.test(start)) return 'weather';

  const keys = Object.keys((bytes.length <= LARGEST_FILE_BYTES && outlineOf(decodeText(bytes, name).text)) || {});
  if (keys.includes('BuildingSurface:Detailed') || keys.includes('Version')) return 'model';
  if (keys.includes('outputs') || keys.includes('directNormal')) return 'weather';
  if (keys.includes('fingerprint')) return 'report';
  return keys.includes('id') && keys.includes('extends') ? 'rules' : 'building';
}

/** What a file is to a building that is open. Refuses one that it could not use. */
export function roleOf(
  name: string,
  bytes: Uint8Array,
  { text }: Work,
): 'named' | 'unnamedTable' | 'rules' | 'weather' {
  const outline = outlineOf(text);
  if (referencesOf(outline).some((each) => baseName(each) === name)) return 'named';
  const kind = kindOf(name, bytes);
  if (kind === 'table') return 'unnamedTable';
  if (kind === 'rules') parseRules(bytes, { file: name });
  else {
    const { latitude, longitude, altitude } = Object(outline?.site);
    parseWeather(bytes, { file: name, latitude, longitude, altitude });
  }
  return kind === 'rules' ? kind : 'weather';
}

import * as z from 'zod';
import manifest from '../../package.json' with { type: 'json' };
import { storedWeatherSchema } from '../climate/stored.js';
import { storedNotices } from '../input/stored-notice.js';
import { isMap, isTree, type Tree } from '../input/tree.js';
import { recordedOptions } from './options.js';

export const RECORD_KIND = 'heatledger-record';
export const RECORD_FORMAT = 1;
/** The record's name among the attachments of a PDF. */
export const RECORD_FILE = `${RECORD_KIND}.json`;
export const ENGINE_VERSION = manifest.version;

// Not z.record, which would drop a key named __proto__.
const tree = z.custom<Tree>(isMap, 'Expected keys and values');
const sha256 = z
  .string()
  .regex(/^[0-9a-f]{64}$/)
  .describe('A SHA-256 is 64 hexadecimal digits in lower case.');

/** The files that a text refers to, byte for byte, under its names for them. */
const tables = z
  .array(z.object({ name: z.string(), base64: z.string() }))
  .max(60)
  .optional();
/** The pages cite the lines of a file, and none of an object. */
const givenAs = z.enum(['file', 'object']);

/** Loose about the building, the pack and the results, since those grow from release to release. */
export const recordSchema = z.object({
  kind: z.literal(RECORD_KIND),
  format: z.literal(RECORD_FORMAT),
  fingerprint: sha256,
  engine: z.object({ version: z.string().max(100) }),
  options: recordedOptions,
  building: z.object({
    givenAs,
    text: z.string(),
    /** The text as it was read: for other programs, and to show where either was changed. */
    data: tree,
    notices: storedNotices(),
    tables,
  }),
  study: z.object({ givenAs, text: z.string(), notices: storedNotices(), tables }).optional(),
  rules: z.looseObject({ id: z.string(), name: z.string(), extends: z.string().optional(), values: tree }),
  results: tree,
  weather: storedWeatherSchema(),
  digests: z.record(z.string(), sha256),
});

export type SealedRecord = z.output<typeof recordSchema>;
export { isTree, type Tree };

/** A value as it comes back from JSON. */
export function asJson(value: object): Tree {
  return JSON.parse(JSON.stringify(value, (_, item) => (item instanceof Float64Array ? [...item] : item)));
}

import { createHash } from 'node:crypto';
import * as z from 'zod';
import { METHODS } from '../rules/keywords.js';

export const TASKS = ['run', 'check', 'compare', 'audit'] as const;
export type Task = (typeof TASKS)[number];

/** A file's contents by their hash. The name only labels messages. */
const contents = z.strictObject({ name: z.string(), hash: z.string() });
const unreadable = z.strictObject({ name: z.string(), cause: z.string(), remedy: z.string() });
const builtInOrFile = z.union([z.string(), contents]).optional();

/** All that a row depends on. It holds no path to read, so it can be calculated on any machine. */
export const jobSchema = z.strictObject({
  settings: z.strictObject({
    engine: z.string(),
    task: z.enum(TASKS),
    method: z.enum(METHODS).optional(),
    causes: z.boolean().optional(),
    weather: builtInOrFile,
    rules: builtInOrFile,
  }),
  file: z.string(),
  /** The file's bytes, in base 64. */
  source: z.base64(),
  /** Its weather and tables, by the names that it calls them. */
  references: z.array(z.union([contents, unreadable])),
  /** The hash of all the above. */
  key: z.string(),
});

export type Job = z.output<typeof jobSchema>;
export type Settings = Job['settings'];
export type Contents = z.output<typeof contents>;
/** Gives the bytes that have a hash. */
export type Load = (hash: string) => Uint8Array;

export const hashOf = (content: string | Uint8Array) => createHash('sha256').update(content).digest('hex');

export function hashesIn({ settings: { weather, rules }, references }: Job): string[] {
  return [weather, rules, ...references].flatMap((each) =>
    typeof each === 'object' && 'hash' in each ? each.hash : [],
  );
}

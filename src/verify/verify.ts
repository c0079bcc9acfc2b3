import * as z from 'zod';
import { checkOptions, rulesOptionSchema } from '../calculation/options.js';
import type { RulesOption } from '../model/resolve/building.js';
import type { Verification } from './verification.js';

export interface VerifyOptions extends RulesOption {
  /** The contents of files, among which the test cases' weather is known by its hash. */
  weatherFiles?: readonly Uint8Array[];
  /** Halves the step in all the ASHRAE 140 cases, not in four. */
  thorough?: boolean;
  /** Called before each suite or comparison that has something to compute. */
  onProgress?: (title: string) => void;
}

export interface DossierOptions {
  format: 'pdf' | 'html';
  /** The date to print, as 2027-01-31. */
  date: string;
}

// The cases, their reference figures and the renderers are loaded on demand, because most runs need none of them.

/** Runs the closed-form and published test cases. Those whose weather is not given are counted as skipped. */
export async function verify(options: VerifyOptions = {}): Promise<Verification> {
  const schema = rulesOptionSchema.extend({
    weatherFiles: z
      .array(z.unknown().refine((file) => file instanceof Uint8Array, "It is not a file's bytes."))
      .optional(),
    thorough: z.boolean().optional(),
    onProgress: z
      .unknown()
      .refine((call) => call === undefined || typeof call === 'function', 'It is not a function.')
      .optional(),
  });
  checkOptions(schema, options);
  const { runPlans } = await import('./run.js');
  return runPlans(options);
}

/** A verification as a document, with each result drawn against its band. */
export async function dossier(verification: Verification, options: DossierOptions): Promise<Uint8Array> {
  const date = z.iso.date().describe('A date is year-month-day, as in 2027-01-31.');
  checkOptions(z.strictObject({ format: z.enum(['pdf', 'html']), date }), options ?? {});
  const { dossierView } = await import('./dossier.js');
  const view = dossierView(verification, options.date);
  if (options.format === 'html') return (await import('../report/html.js')).renderHtml(view);
  return (await import('../report/pdf.js')).renderPdf(view, new Date(options.date));
}

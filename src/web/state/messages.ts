import { signal } from '@preact/signals';
import type { Problem } from '../../input/problem.js';
import type { Remark } from '../../workbench/voice.js';
import { Cancelled, engines } from '../engine/engine.js';
import { fill, language, words } from '../words.js';

/** Something that must be read before the work goes on. */
export const message = signal<{ title: string; remarks: Remark[] } | null>(null);

export function tell(title: string, ...texts: string[]): void {
  message.value = { title, remarks: texts.map((text) => ({ level: 'error', message: text })) };
}

export async function remarksOf(error: unknown): Promise<Remark[]> {
  const { problems } = Object(error) as { problems?: Problem[] };
  if (problems) return engines.editor.ask((bench) => bench.remarks(problems, language.value));
  return [{ level: 'error', message: fill(words.value.fault, { details: String(error) }) }];
}

export async function tellFailure(error: unknown): Promise<void> {
  if (!(error instanceof Cancelled)) message.value = { title: words.value.notDone, remarks: await remarksOf(error) };
}

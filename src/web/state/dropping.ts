import { signal } from '@preact/signals';
import type { ImportOptions } from '../../import/options.js';
import { quote } from '../../input/problem.js';
import { checkSize, LARGEST_REPORT_BYTES } from '../../input/text.js';
import { valueAt } from '../../input/tree.js';
import type { Bench } from '../../workbench/bench.js';
import type { Edit } from '../../workbench/editing/edit.js';
import type { Remark } from '../../workbench/voice.js';
import { withFile } from '../../workbench/work.js';
import { engines } from '../engine/engine.js';
import { fill, language, words } from '../words.js';
import { edit, outline, settled } from './edits.js';
import { errand } from './errands.js';
import { isAtStart } from './layout.js';
import { message, remarksOf, tell } from './messages.js';
import { open } from './opening.js';
import { changeWork, work } from './work.js';

export interface Dropped {
  name: string;
  bytes: Uint8Array;
}

type Outcome<Name extends 'audit' | 'importModel'> = Awaited<ReturnType<Bench[Name]>> & { source: Dropped };

export const audited = signal<Outcome<'audit'> | null>(null);
export const imported = signal<(Outcome<'importModel'> & Pick<ImportOptions, 'merge'>) | null>(null);

/** At most one file is opened. The others go with it, or with the building that is open. */
export async function drop(given: readonly File[]): Promise<void> {
  const files = await Promise.all(given.map(read));
  const leading = files.filter(({ kind }) => kind === 'building' || kind === 'model' || kind === 'report');
  const others = files.filter((file) => !leading.includes(file));
  const [first] = leading;
  if (leading.length > 1 || (first?.kind === 'report' && others.length > 0)) {
    return tell(words.value.notDone, words.value.dropping.oneAtATime);
  }
  if (first?.kind === 'report') return audit(first);
  if (first?.kind === 'model') await importModel(first);
  else if (first) await openBuilding(first);
  else if (!work.value) return tell(words.value.notDone, words.value.dropping.buildingFirst);
  // The name of a table may be on its way to the text.
  await settled();
  for (const file of others) await attach(file);
  isAtStart.value = false;
}

async function read(file: File) {
  const { name } = file;
  checkSize({ length: file.size }, name, LARGEST_REPORT_BYTES);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return { name, bytes, kind: await engines.editor.ask((bench) => bench.kindOf(name, bytes)) };
}

async function openBuilding({ name, bytes }: Dropped): Promise<void> {
  const { text, remarks } = await engines.editor.ask((bench) => bench.decode(bytes, name, language.value));
  await open({ name, text, files: {} });
  if (remarks.length > 0) message.value = { title: name, remarks };
}

async function attach({ name, bytes }: Dropped): Promise<void> {
  const role = await engines.editor
    .ask((bench) => bench.roleOf(name, bytes, work.value!))
    .catch(async (error) => {
      // Nothing in a CSV file tells a table from faulty weather.
      const hints: Remark[] = /\.[ct]sv$/i.test(name) ? [{ level: 'note', message: words.value.dropping.ifTable }] : [];
      message.value = { title: words.value.notDone, remarks: [...(await remarksOf(error)), ...hints] };
    });
  if (!role) return;
  changeWork({ files: withFile(work.value!.files, name, bytes) });
  if (role === 'rules') changeWork({ rules: name });
  if (role === 'unnamedTable') tell(name, fill(words.value.dropping.unnamedTable, { name: quote(name) }));
  if (role !== 'weather') return;
  changeWork({ weather: undefined });
  const marks = valueAt(outline.value.data, ['site', 'assumed']);
  const others = Array.isArray(marks) && marks.includes('climate') && marks.filter((mark) => mark !== 'climate');
  const confirmation: Edit[] = others
    ? [{ kind: 'set', path: ['site', 'assumed'], value: others.length > 0 ? others : undefined }]
    : [];
  await edit({ kind: 'set', path: ['site', 'climate'], value: { file: name } }, ...confirmation);
}

export async function importModel(source: Dropped, merge?: ImportOptions['merge']): Promise<void> {
  const options = { file: source.name, merge };
  const outcome = await errand(words.value.errands.import, (bench) =>
    bench.importModel(source.bytes, options, language.value),
  );
  await open({ name: source.name.replace(/(\.\w+)?$/, '.yaml'), text: `${outcome.text}\n`, files: {} });
  imported.value = { ...outcome, source, merge };
}

async function audit(source: Dropped): Promise<void> {
  const outcome = await errand(words.value.errands.audit, (bench, onProgress) =>
    bench.audit(source.bytes, source.name, language.value, onProgress),
  );
  audited.value = { ...outcome, source };
}

/** The inputs that a report holds, in its own weather and under its own rules. */
export async function openRecorded({ name, bytes }: Dropped, builtInRules: string): Promise<void> {
  const recorded = await errand(words.value.errands.audit, (bench) => bench.recordedFiles(bytes, name));
  // The workbench makes no studies.
  const { 'building.yaml': text, 'study.yaml': _, ...others } = recorded;
  const encoded = (content: string | Uint8Array) =>
    typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const files = Object.fromEntries(Object.entries(others).map(([file, content]) => [file, encoded(content)]));
  const rules = 'rules.json' in files ? 'rules.json' : builtInRules;
  await open({ name: 'building.yaml', text: String(text), files, weather: 'weather.json', rules });
}

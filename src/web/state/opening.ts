import { batch, signal } from '@preact/signals';
import { type Work, withFile } from '../../workbench/work.js';
import { Cancelled } from '../engine/engine.js';
import { fill, words } from '../words.js';
import { loadText } from './editor.js';
import { settled } from './edits.js';
import { formTab, isAtStart, picked } from './layout.js';
import { tellFailure } from './messages.js';
import { claim, type Kept, keptFiles, keptWorks, saving } from './storage.js';
import { type Opened, opened, pin, work } from './work.js';

/** What `heatledger serve` was given. */
type Served = Work & Required<Pick<Opened, 'versions'>>;

/** The served file, where it has changed on disk since the edits that are open began. */
export const newerOnDisk = signal<Served | null>(null);

const newId = () => crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36);

/** The work that was open stays in storage. */
export async function open({ versions, ...next }: Work & Partial<Served>, kept?: Kept): Promise<void> {
  await settled();
  const wouldLose = saving.value === 'failed' && work.value!.text !== opened.value!.original;
  if (wouldLose && !confirm(fill(words.value.leaveQuestion, { name: work.value!.name }))) throw new Cancelled();
  const isFree = kept && (await claim(kept.id));
  const id = isFree ? kept.id : newId();
  if (!isFree) await claim(id);
  history.replaceState(null, '', `#${id}`);
  batch(() => {
    loadText(next.text);
    work.value = next;
    opened.value = { id, original: kept?.original ?? next.text, versions };
    pin.value = kept?.pin ?? null;
    newerOnDisk.value = null;
    for (const place of Object.values(picked)) place.value = 0;
    formTab.value = 'site';
    isAtStart.value = false;
  });
}

/** A file that was dropped in place of a served one stays, until that changes on disk. */
export async function reopen(kept: Kept, served?: Served): Promise<void> {
  const { name, text, weather, rules } = kept;
  const files = Object.entries(served?.files ?? {})
    .filter(([file]) => served!.versions[file] !== kept.versions?.[file])
    .reduce((all, [file, bytes]) => withFile(all, file, bytes), await keptFiles(kept.id));
  await open({ name, text, weather, rules, files, versions: (served ?? kept).versions }, kept);
}

/** Goes on with this tab's work, or with the served building and any edits to it, or with the latest. */
export async function resume(): Promise<void> {
  const [all, served] = await Promise.all([keptWorks(), servedWork().catch((error) => void tellFailure(error))]);
  const ofTab = all.find(({ id }) => `#${id}` === location.hash);
  if (!served) {
    const kept = ofTab ?? all[0];
    if (kept) return reopen(kept);
    isAtStart.value = true;
    return;
  }
  const hasItsName = (kept: Kept) => kept.name === served.name;
  // A download may have been saved over the served file.
  const isOfServed = (kept: Kept) => hasItsName(kept) && [kept.original, kept.text].includes(served.text);
  const hasSameFlags = (kept: Kept) => kept.weather === served.weather && kept.rules === served.rules;
  const kept = ofTab ?? all.find((each) => isOfServed(each) && hasSameFlags(each));
  if (!kept) return open(served);
  if (isOfServed(kept)) return reopen({ ...kept, original: served.text }, served);
  await reopen(kept);
  if (kept.versions && hasItsName(kept)) newerOnDisk.value = served;
}

async function servedWork(): Promise<Served | undefined> {
  const response = await fetch('./served.json', { cache: 'no-store' });
  if (response.status === 404) return undefined;
  // Its files are in base 64. A static host gives null.
  const served: (Omit<Served, 'files'> & { files: Record<string, string> }) | null = await response.json();
  if (!response.ok) throw served;
  if (!served) return undefined;
  const bytesOf = (base64: string) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  const files = Object.entries(served.files).map(([name, base64]) => [name, bytesOf(base64)]);
  return { ...served, files: Object.fromEntries(files) };
}

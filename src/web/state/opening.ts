import { batch } from '@preact/signals';
import type { Work } from '../../workbench/work.js';
import { loadText } from './editor.js';
import { settled } from './edits.js';
import { formTab, isAtStart, picked } from './layout.js';
import { tellFailure } from './messages.js';
import { claim, type Kept, keptFiles, keptWorks } from './storage.js';
import { opened, pin, work } from './work.js';

/** What `heatledger serve` was given, with its files in base 64. A static host gives null. */
type Served = (Omit<Work, 'files'> & { files: Record<string, string> }) | null;

const newId = () => crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36);

/** The work that was open stays in storage. */
export async function open(next: Work, kept?: Kept): Promise<void> {
  await settled();
  const isFree = kept && (await claim(kept.id));
  const id = isFree ? kept.id : newId();
  if (!isFree) await claim(id);
  history.replaceState(null, '', `#${id}`);
  batch(() => {
    loadText(next.text);
    work.value = next;
    opened.value = { id, original: kept?.original ?? next.text };
    pin.value = kept?.pin ?? null;
    for (const place of Object.values(picked)) place.value = 0;
    formTab.value = 'site';
    isAtStart.value = false;
  });
}

export async function reopen(kept: Kept, served?: Work): Promise<void> {
  const { name, text, weather, rules } = kept;
  await open({ name, text, weather, rules, files: { ...(await keptFiles(kept.id)), ...served?.files } }, kept);
}

/** Goes on with this tab's work, or with the served building and any edits to it, or with the latest. */
export async function resume(): Promise<void> {
  const [all, served] = await Promise.all([keptWorks(), servedWork().catch((error) => void tellFailure(error))]);
  const ofTab = all.find(({ id }) => `#${id}` === location.hash);
  const isOfServed = (kept: Kept) => kept.name === served?.name && kept.original === served.text;
  const hasSameFlags = (kept: Kept) => kept.weather === served?.weather && kept.rules === served?.rules;
  const kept = ofTab ?? (served ? all.find((each) => isOfServed(each) && hasSameFlags(each)) : all[0]);
  if (kept) await reopen(kept, isOfServed(kept) ? served : undefined);
  else if (served) await open(served);
  else isAtStart.value = true;
}

async function servedWork(): Promise<Work | undefined> {
  const response = await fetch('./served.json', { cache: 'no-store' });
  if (response.status === 404) return undefined;
  const served: Served = await response.json();
  if (!response.ok) throw served;
  if (!served) return undefined;
  const bytesOf = (base64: string) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  const files = Object.entries(served.files).map(([name, base64]) => [name, bytesOf(base64)]);
  return { ...served, files: Object.fromEntries(files) };
}

import { workerData } from 'piscina';
import { once } from '../ledger/once.js';
import { restorePack, type storePack } from '../record/rules.js';
import type { Ground } from '../study/ranges/changed.js';
import type { Changes } from '../study/ranges/ranges.js';
import { type Sample, sampleOf } from '../study/uncertainty/sample.js';

/** A pack has classes, which a message to a thread loses. */
export type SentGround = Omit<Ground, 'pack'> & { pack: ReturnType<typeof storePack> };

/** Where the build has put this file. */
export const location = import.meta.url;

const ground = once((): Ground => {
  const sent = workerData as SentGround;
  return { ...sent, pack: restorePack(sent.pack) };
});

export default (changes: Changes): Sample => sampleOf(ground(), changes);

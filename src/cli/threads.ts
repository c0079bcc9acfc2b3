import { setFlagsFromString } from 'node:v8';

/** Where every processor is calculating, a thread that shares out its garbage only waits for helpers. */
export const sweepOnOwnThreads = () => setFlagsFromString('--no-parallel-scavenge');

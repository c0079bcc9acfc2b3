export { type BatchOptions, batch } from './batch.js';
export type { BatchSummary } from './summary.js';

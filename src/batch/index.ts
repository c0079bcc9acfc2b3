export { type BatchOptions, batch, type Progress } from './batch.js';
export type { BatchSummary } from './summary.js';

import type { StatedRange } from '../ranges/figures.js';
import type { Measured } from './schema.js';
import type { Series } from './series.js';

export interface Calibration {
  inputs: FittedInput[];
  /** The pairs of inputs that the measurements cannot tell apart, with the correlation of their errors. */
  inseparable: { names: string[]; correlation: number }[];
  measurements: Measurement[];
  /** What makes the calibrated building of the described one. */
  changes: { path: string; value: unknown }[];
}

export interface FittedInput extends StatedRange {
  /** The number that leaves the building as it is described, if any does. */
  before: number | null;
  fitted: number;
  /** To two digits. Null where the measurements do not decide it at all. */
  standardError: number | null;
  /** What is the matter with it, if anything. */
  doubt: 'noEffect' | 'inseparable' | 'atBound' | 'loose' | null;
}

export interface Measurement {
  name: string;
  quantity: Measured;
  unit: 'kWh' | 'C';
  limits: Series['limits'];
  /** The building as it is described, and the calibrated one. */
  before: Scores;
  after: Scores;
  /** In the weather's standard time, as 2025-01-31T13:00, or without a year where none was given. */
  readings: {
    starts: string[];
    ends: string[];
    isHeldOut: boolean[];
    measured: number[];
    before: number[];
    after: number[];
  };
}

/** On the readings that were fitted, and on those that were left out. Null where there are none. */
export type Scores = Record<'fitted' | 'heldOut', Score | null>;

/** Of calculated less measured values. */
export interface Score {
  count: number;
  bias: number;
  rmse: number;
  /** Those two over the measured mean. Null for temperatures. */
  nmbe: number | null;
  cvRmse: number | null;
  isWithinLimits: boolean | null;
}

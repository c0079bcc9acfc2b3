import * as z from 'zod';
import { rulesOptionSchema } from '../calculation/options.js';
import { between } from '../input/range.js';
import type { RulesOption } from '../model/resolve/building.js';

export interface NetworkOptions extends RulesOption {
  /** Labels messages, where the source is text or bytes. */
  file?: string;
  /** Of a building: only these. The temperatures of their neighbours become inputs. */
  zones?: string[];
  /** The zone or node that the analyses look at; by default the first heated zone, or the first output. */
  at?: string;
  /** Of the transfer function; by default the heating, and the temperature that is looked at. */
  input?: string;
  output?: string;
  /** Of the frequency response, hours. */
  periods?: number[];
  /** The conductance on which the response is to depend. */
  vary?: string;
  /** Of a building: the day that repeats, as 07-21; by default the coldest. */
  day?: string;
  /** C: cooling down runs from `warm` to `cool` and warming up back, with everything around at `outdoor`. */
  warm?: number;
  cool?: number;
  outdoor?: number;
  /** W for warming up; by default twice what holds `warm`. */
  power?: number;
  /** Whether those start in steady state, or with every node at the same temperature. */
  start?: 'steady' | 'uniform';
  /** Adds `model`: the matrices. */
  model?: boolean;
  /** Of the discrete model, seconds; an hour by default. Implies `model`. */
  step?: number;
  /** Of a building: adds the year's inputs to the model. Implies `model`. */
  series?: boolean;
}

export const DEFAULT_TEMPERATURES = { warm: 20, cool: 16, outdoor: 0 };

const temperature = between(-273, 2000);

export const networkOptionsSchema = rulesOptionSchema
  .extend({
    file: z.string(),
    zones: z.array(z.string()).min(1),
    at: z.string(),
    input: z.string(),
    output: z.string(),
    periods: z.array(between(1e-4, 1e6)).min(1).max(200),
    vary: z.string(),
    day: z.string(),
    warm: temperature,
    cool: temperature,
    outdoor: temperature,
    power: between(0, 1e10),
    start: z.enum(['steady', 'uniform']),
    model: z.boolean(),
    step: between(0.001, 1e8),
    series: z.boolean(),
  })
  .partial()
  .refine(({ warm = DEFAULT_TEMPERATURES.warm, cool = DEFAULT_TEMPERATURES.cool }) => cool < warm, {
    path: ['cool'],
    error: 'The cool temperature is not below the warm one.',
    params: { remedy: 'Give both. They are 16 and 20 C unless stated.' },
  });

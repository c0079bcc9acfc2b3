import * as z from 'zod';
import { between } from '../../input/range.js';
import { addFault } from '../../input/schema-faults.js';
import { label } from '../../model/schema/common.js';

/** What a range gives: the value itself, a factor on the building's value, or an amount that is added to it. */
export const MODES = ['value', 'factor', 'offset'] as const;
export type Mode = (typeof MODES)[number];

export const amount = between(-1e12, 1e12);
const path = z.string().min(1).max(500);
const ends = (what: string) => z.array(amount).length(2).optional().describe(`The lowest and the highest ${what}.`);

export const rangeShape = {
  name: label,
  path: z
    .union([path, z.array(path).min(1).max(1000)])
    .describe('A path in the building file, or several that move together. [*] stands for every item of a list.'),
  value: ends('value'),
  factor: ends("factor on the building's value"),
  offset: ends("amount added to the building's value"),
};

export type RangePlan = z.output<z.ZodObject<typeof rangeShape>>;

export function checkRange(range: RangePlan, context: z.RefinementCtx): void {
  const [mode, ...others] = MODES.filter((each) => range[each]);
  if (!mode || others.length > 0) {
    const cause = 'An input needs exactly one of value, factor and offset.';
    addFault(context, { path: [], cause, remedy: 'Give one range, such as "factor: [0.8, 1.2]".' });
    return;
  }
  const [low = 0, high = 0] = range[mode]!;
  if (!(high - low > 1e-9 * Math.max(1e-6, Math.abs(low)))) {
    addFault(context, { path: [mode], cause: 'The range does not rise.', remedy: 'Write the lower end first.' });
  } else if (mode === 'factor' && low < 0) {
    addFault(context, { path: [mode], cause: 'A factor is negative.', remedy: 'For 10 % each way, write [0.9, 1.1].' });
  }
}

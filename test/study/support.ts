import { readFileSync } from 'node:fs';
import { InputError, study } from '../../src/index.js';
import { fixture } from '../support/buildings.js';

export const old = fixture('italy-old');
export const sample = readFileSync(new URL('../../fixtures/studies/italy-old.yaml', import.meta.url), 'utf8');

export const economics = {
  currency: 'EUR',
  years: 30,
  discountRate: 0.03,
  prices: { naturalGas: { price: 0.11, escalation: 0.01, standingCharge: 120 }, electricity: { price: 0.28 } },
};
export const windows = { name: 'Windows', changes: { 'glazings.single.uValue': 1.4 } };
export const boiler = { name: 'Boiler', changes: { 'systems.heating[0].generators[0].efficiency': 0.98 } };

/** By the monthly method, which is quick. */
export const studied = (plan, building = old, options = {}) =>
  study(building, undefined, { format: 1, method: 'monthly', ...plan }, options);

/** The message with which a study is refused. */
export async function refusal(plan, building = old) {
  const outcome = await (typeof plan === 'string'
    ? study(building, undefined, plan, { file: 's.yaml' })
    : studied(plan, building)
  ).catch((error) => error);
  if (outcome instanceof InputError) return outcome.message;
  throw outcome instanceof Error ? outcome : new Error('It was not refused.');
}

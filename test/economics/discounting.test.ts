import { expect, test } from 'vitest';
import { annuityFactor, paybackOf } from '../../src/economics/discounting.js';
import { costProbes } from '../../src/verify/cost.js';

const atStart = (amount) => [{ amount, year: 0 }];
const level = (amount) => [{ amount, escalation: 0 }];

// Derived from the closed forms, on the prices of Butler (1977).
test('at 12 % over 40 years the annuity factor is 8.243777', () => {
  expect(annuityFactor(0.12, 40).toFixed(6)).toBe('8.243777');
});

test('5,208 saving 1,000 a year pays back in 8.654 years, and saving 600 never does', () => {
  expect(paybackOf(atStart(5208), level(1000), 0.12, 40).toFixed(3)).toBe('8.654');
  expect(paybackOf(atStart(5208), level(600), 0.12, 100)).toBeNull();
});

test.each([0.01, 0.07, -0.02])('at a rate of %f a level saving follows -ln(1 - i I / S) / ln(1 + i)', (rate) => {
  expect(paybackOf(atStart(7300), level(910), rate, 50)).toBeCloseTo(
    -Math.log(1 - (rate * 7300) / 910) / Math.log(1 + rate),
    7,
  );
});

test('with no discounting, or a price that rises as fast, the factor is the years and the payback is simple', () => {
  for (const [rate, escalation] of [
    [0, 0],
    [1e-30, 0],
    [0.04, 0.04],
  ]) {
    expect(annuityFactor(rate, 25, escalation).toNumber()).toBeCloseTo(25, 12);
    expect(paybackOf(atStart(1000), [{ amount: 160, escalation }], rate, 30)).toBeCloseTo(6.25, 7);
  }
});

test('a rising price is the sum of its years', () => {
  let total = 0;
  for (let year = 1; year <= 30; year++) total += (1.02 / 1.05) ** year;
  expect(annuityFactor(0.05, 30, 0.02).toNumber()).toBeCloseTo(total, 11);
});

test('a replacement that falls due first must be paid back too, and a later one does not count', () => {
  const payments = (year) => [...atStart(1000), { amount: 400, year }];
  expect(paybackOf(payments(8), level(100), 0, 30)).toBeCloseTo(14, 7);
  expect(paybackOf(payments(10), level(100), 0, 30)).toBeCloseTo(10, 7);
});

test('what is free pays back at once if it saves, and never if it loses', () => {
  expect(paybackOf(atStart(0), level(5), 0.03, 30)).toBe(0);
  expect(paybackOf(atStart(0), level(-5), 0.03, 30)).toBeNull();
  expect(paybackOf(atStart(1), [], 0.03, 30)).toBeNull();
});

test('the suite of verify holds', () => {
  for (const { name, lowest, highest, measure } of costProbes()) {
    expect(measure(), name).toBeGreaterThanOrEqual(lowest);
    expect(measure(), name).toBeLessThanOrEqual(highest);
  }
});

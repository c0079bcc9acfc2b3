import { annuityFactor, Money, paybackOf } from '../economics/discounting.js';
import { around, type Probe } from './suite.js';

const [RATE, YEARS, INVESTMENT] = [0.12, 40, 5208];

export function costProbes(): Probe[] {
  const payback = (amount: number) =>
    paybackOf([{ amount: INVESTMENT, year: 0 }], [{ amount, escalation: 0 }], RATE, YEARS);
  const yearly = (amount: number) => Money.div(amount, annuityFactor(RATE, YEARS)).toNumber();
  return [
    {
      name: 'Annuity factor',
      unit: 'a',
      ...around(8.243777, 5e-7),
      measure: () => annuityFactor(RATE, YEARS).toNumber(),
    },
    { name: 'Capital recovery factor', unit: '1/a', ...around(0.121304, 5e-7), measure: () => yearly(1) },
    { name: 'Annual equivalent of 5,208', unit: '1/a', ...around(631.75, 0.005), measure: () => yearly(INVESTMENT) },
    { name: 'Payback, saving 1,000 a year', unit: 'a', ...around(8.654, 5e-4), measure: () => payback(1000) ?? YEARS },
    {
      name: 'Paybacks found, saving 600 a year',
      unit: '-',
      ...around(0, 0.5),
      measure: () => Number(payback(600) !== null),
    },
  ];
}

import { latinHypercube, quantileOf, type Spread } from '../study/uncertainty/sampling.js';
import { rootSumSquare, statisticsOf } from '../study/uncertainty/statistics.js';
import { around, aroundByShare, type Probe } from './suite.js';

/** The change of the annual load over each input's range, in %, without the causes that overlap others. */
const SPINDLER = {
  heating: [3, 5, 5, 4, 10, 1, 1.5, 2, 2, 0.5, 4, 0.5, 10, 7, 1, 1, 7, 0.5, 25, 0.1, 0.5, 2, 2, 2, 1, 2, 1, 1],
  cooling: [5, 20, 20, 4, 6, 1, 1.5, 2, 4, 1.5, 10, 0.5, 5, 5, 15, 5, 3, 0.5, 15, 0.1, 0.5, 2, 5, 3, 2, 7, 6, 2],
};

/** Their means are 3, 2 and 0, and their variances 3, 2 and 1. */
const TERMS: Spread[] = [
  { distribution: 'uniform', low: 0, high: 6, peak: 3 },
  { distribution: 'triangular', low: 0, high: 6, peak: 0 },
  { distribution: 'normal', low: -1.959964, high: 1.959964, peak: 0 },
];
const SAMPLES = 10_000;

export function uncertaintyProbes(): Probe[] {
  const sampled = () => {
    const sums = latinHypercube(SAMPLES, TERMS.length, 1).map((point) =>
      point.reduce((sum, share, axis) => sum + quantileOf(TERMS[axis]!, share), 0),
    );
    return statisticsOf(sums, 0.9);
  };
  return [
    { name: 'Heating, combined', unit: '%', ...around(32, 0.5), measure: () => rootSumSquare(SPINDLER.heating) },
    { name: 'Cooling, combined', unit: '%', ...around(41, 0.5), measure: () => rootSumSquare(SPINDLER.cooling) },
    { name: 'Sampled sum, mean', unit: '-', ...around(5, 0.001), measure: () => sampled().mean },
    {
      name: 'Sampled sum, standard deviation',
      unit: '-',
      // Three times the scatter that chance correlations of the columns leave.
      ...aroundByShare(Math.sqrt(6), 0.017),
      measure: () => sampled().standardDeviation,
    },
  ];
}

import { expect, test } from 'vitest';
import { admittanceProbes, stateSpaceProbes, symbolicProbes, twoNodeProbes } from '../../src/verify/networks.js';

const probes = [stateSpaceProbes, symbolicProbes, admittanceProbes, twoNodeProbes].flatMap((suite) => suite());

test.each(probes)('$name', ({ measure, lowest, highest }) => {
  expect(measure()).toBeGreaterThanOrEqual(lowest);
  expect(measure()).toBeLessThanOrEqual(highest);
});

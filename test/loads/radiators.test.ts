import { expect, test } from 'vitest';
import { calculate, loads } from '../../src/index.js';
import { builtInPack } from '../../src/rules/pack.js';
import { airProbes } from '../../src/verify/air.js';
import { codesOf, expectWithin, packWith, problemsOf, room, turin } from '../support/buildings.js';

const rules = packWith({ stepsPerHour: 1 });
const heated = (radiators, more = {}, zone = {}) => ({
  ...room({ heating: { setpoint: 20 }, radiators, ...zone }),
  ...more,
});
const zoneOf = (building, flowTemperature) => loads(building, turin, { rules, flowTemperature }).zones[0];
const ONE = [{ ratedOutput: 2000 }];

test.each(airProbes(builtInPack('iso')))('$name', ({ measure, expected, highest }) => {
  expectWithin(measure(), expected, highest - expected);
});

test('at its rating a radiator gives its rated output, and counts and copies add up', () => {
  const radiators = [{ ratedOutput: 500, count: 3, exponent: 1.2 }, ...ONE];
  expectWithin(zoneOf(heated(radiators, {}, { multiplier: 2 }), 75).radiators.output, 7000, 1e-6);
});

test('water at 55 and 45 C gives (29.720 / 49.833)^1.33 of the rating', () => {
  const building = heated([{ ratedOutput: 1000, exponent: 1.33 }], {
    design: { flowTemperature: 55, temperatureDrop: 10 },
  });
  expectWithin(zoneOf(building).radiators.output, 502.88, 0.01);
  expect(zoneOf(building, 28).radiators.output).toBe(0);
});

test('the verdict turns at the lowest flow temperature', () => {
  const { radiators, heating } = zoneOf(heated(ONE));
  // The closed form, from the mean excess and the drop that the load asks for.
  const share = heating.peak / 2000;
  const [mean, drop] = [(10 / Math.log(55 / 45)) * share ** (1 / 1.3), 10 * share];
  const lowest = 20 + drop / (1 - Math.exp(-drop / mean));
  expectWithin(radiators.lowestFlowTemperature, lowest, 1e-9);
  expect([-0.01, 0.01].map((more) => zoneOf(heated(ONE), lowest + more).radiators.status)).toEqual([
    'failed',
    'passed',
  ]);
  expect(radiators.margin).toBe(radiators.output - heating.peak);
  expect(zoneOf(heated([{ ratedOutput: 10 }])).radiators.lowestFlowTemperature).toBeNull();
});

test('the option overrides the design, that the system, and that the pack', () => {
  const systems = { heating: [{ flowTemperature: 40, generators: [{ kind: 'heatPump', source: 'air' }] }] };
  const design = { flowTemperature: 50 };
  const found = [[{}], [{ systems }], [{ systems, design }], [{ systems, design }, 60]].map(([more, option]) => {
    const { flowTemperature, from } = zoneOf(heated(ONE, more), option).radiators;
    return `${flowTemperature} ${from}`;
  });
  expect(found).toEqual(['55 pack', '40 system', '50 building', '60 option']);
});

test('what can have no effect is refused or pointed out', () => {
  expect(problemsOf(() => calculate(room({ radiators: ONE }), turin))[0].cause).toMatch(/no heating/);
  expect(problemsOf(() => zoneOf(heated(ONE), 500))).toHaveLength(1);
  expect(codesOf(loads(heated([]), turin, { rules, flowTemperature: 45 }))).toContain('unused-input');
});

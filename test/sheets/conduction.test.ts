import { Complex } from 'complex.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { meshedChain } from '../../src/fabric/chain.js';
import { periodicMatrix } from '../../src/fabric/periodic.js';
import { addUp } from '../../src/ledger/arithmetic.js';
import { conductionOf } from '../../src/sheets/conduction.js';
import { slabOf } from '../../src/verify/conduction.js';
import {
  elementMatrixProbes,
  GASI_WALLS,
  glaserProbes,
  transferFunctionProbes,
} from '../../src/verify/sheet-examples.js';

const PATHS = ['outer', 'cross', 'inner'];
const gap = { resistance: 0.18, heatCapacity: 0 };
const concrete = (thickness) => slabOf(thickness, 2, 2400, 1000);
const WALLS = {
  heavy: GASI_WALLS.Heavy.slabs,
  light: GASI_WALLS.Light.slabs,
  'three metres of concrete': [concrete(3)],
  'two like leaves': [concrete(0.2), { resistance: 10, heatCapacity: 0 }, concrete(0.2)],
  'a steel sheet': [slabOf(0.0005, 50, 7800, 450)],
  'a sandwich panel': [gap, slabOf(0.0005, 50, 7800, 450), slabOf(0.1, 0.025, 40, 1400), slabOf(0.0005, 50, 7800, 450)],
  massless: [gap, gap],
};

test('the printed values of Lombard, of Gasi and others, and of the Glaser case', () => {
  const probes = [...elementMatrixProbes(), ...transferFunctionProbes(), ...glaserProbes()];
  const misses = probes.filter(({ measure, lowest, highest }) => !(measure() >= lowest && measure() <= highest));
  expect(misses.map(({ name, measure }) => [name, measure()])).toEqual([]);
});

test("one slab's time constants are R C / (n pi) ^ 2", () => {
  const slab = concrete(0.3);
  for (const [index, { timeConstant }] of conductionOf([slab], 0.1, 2).recursion.modes.entries()) {
    expect((3600 * timeConstant * ((index + 1) * Math.PI) ** 2) / (slab.resistance * slab.heatCapacity)).toBeCloseTo(
      1,
      10,
    );
  }
});

test('poles that nearly coincide and the coefficients match a separate calculation at sixty digits', () => {
  const near = (values, expected) =>
    expected.forEach((each, index) => void expect(values[index] / each).toBeCloseTo(1, 4));
  const [heavy, light] = [WALLS.heavy, WALLS.light].map((slabs) => conductionOf(slabs, 1, 100));
  near(
    light.recursion.modes.map((mode) => mode.timeConstant),
    [8.37284, 4.42951, 0.24712, 0.22232, 0.21861],
  );
  near(heavy.responseFactors.cross.slice(1), [3.5487e-5, 1.1329e-3, 5.4321e-3, 0.011089, 0.015237]);
  near(heavy.transferFunctions.inner, [32.1535, -76.3956, 64.2577, -23.4302]);
  near(light.transferFunctions.flux, [1, -1.72426, 0.774179, -0.0283909, 3.50133e-4]);
});

/** Of the pulses' recursion to a daily swing. */
function dailyResponse({ recursion: { first, second, modes }, step }, path) {
  const delay = new Complex({ abs: 1, arg: (-2 * Math.PI * step) / 24 });
  const tail = modes.reduce(
    (all, mode) => all.add(Complex.ONE.sub(delay.mul(mode.ratio)).inverse().mul(mode[path])),
    Complex.ZERO,
  );
  return tail.mul(delay).add(second[path]).mul(delay).add(first[path]);
}

/** Straight lines between steps of 0.1 h take 0.006 % from a daily swing. */
function expectExactDay(slabs) {
  const conduction = conductionOf(slabs, 0.1, 2);
  const [Z11, Z12, , Z22] = periodicMatrix(slabs, 0, 0);
  const cross = Z12.inverse().neg();
  expect(dailyResponse(conduction, 'cross').sub(cross).abs() / conduction.conductance).toBeLessThan(2e-4);
  return { conduction, exact: { inner: Z11.mul(cross), outer: Z22.mul(cross) } };
}

describe.each(Object.entries(WALLS))('%s', (_, slabs) => {
  test('the recursion gives the exact daily response', () => {
    const { conduction, exact } = expectExactDay(slabs);
    for (const path of ['inner', 'outer']) {
      // A skin that follows at once feels the slope of the last step, which is half a step old: 1.3 %.
      expect(dailyResponse(conduction, path).div(exact[path]).sub(1).abs()).toBeLessThan(0.014);
    }
  });

  test.each([24, 1, 0.1])('at %d h the factors add up to U, and any transfer functions repeat them', (step) => {
    const { conductance, responseFactors, transferFunctions } = conductionOf(slabs, step, 2000);
    for (const path of PATHS) {
      const factors = responseFactors[path];
      expect((addUp(factors) + responseFactors.remainder[path]) / conductance).toBeCloseTo(1, 7);
      if (!transferFunctions) continue;
      const flux = [];
      for (const index of factors.keys()) {
        const past = transferFunctions.flux.map((term, age) => (age > 0 ? term * (flux[index - age] ?? 0) : 0));
        flux.push((transferFunctions[path][index] ?? 0) - addUp(past));
      }
      expect(Math.max(...flux.map((each, index) => Math.abs(each - factors[index]))) / conductance).toBeLessThan(1e-4);
    }
  });
});

test('any layers give the exact daily transmittance', () => {
  const within = (least, most) => fc.double({ min: Math.log(least), max: Math.log(most), noNaN: true }).map(Math.exp);
  const layer = fc.tuple(within(0.001, 0.3), within(0.03, 3), within(10, 2500)).map((each) => slabOf(...each, 1000));
  const layers = fc.array(fc.oneof(layer, layer, fc.constant(gap)), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(layers, (slabs) => void expectExactDay(slabs)),
    { seed: 1, numRuns: 60 },
  );
});

test('the cross factors are the flux that fine explicit steps give after a pulse', () => {
  const slabs = [slabOf(0.1, 0.8, 1600, 900), slabOf(0.05, 0.04, 40, 1400), concrete(0.1)];
  const { capacities, conductances } = meshedChain(slabs, 20);
  const { cross } = conductionOf(slabs, 1, 100).responseFactors;
  let temperatures = capacities.map(() => 0);
  const [seconds, last] = [4, capacities.length - 1];
  for (let time = 0; time <= 12 * 3600; time += seconds) {
    temperatures[0] = Math.max(0, 1 - Math.abs(time / 3600 - 1));
    const flows = conductances.map((conductance, node) => conductance * (temperatures[node] - temperatures[node + 1]));
    if (time > 0 && time % 3600 === 0)
      expect(Math.abs(flows.at(-1) - cross[time / 3600 - 1])).toBeLessThan(0.005 * Math.max(...cross));
    temperatures = temperatures.map((old, node) =>
      node % last === 0 ? 0 : old + (seconds * (flows[node - 1] - flows[node])) / capacities[node],
    );
  }
});

test('what numbers cannot hold is left out', () => {
  expect(conductionOf(WALLS['three metres of concrete'], 0.1, 2).transferFunctions).toBeNull();
  expect(conductionOf([slabOf(3, 0.01, 2000, 1000)], 0.1, 2)).toBeNull();
  expect(conductionOf(WALLS.massless, 0.1, 10).transferFunctions.flux).toEqual([1]);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gapConductance } from '../../src/fabric/gas-gap.js';
import { reversed, stackOptics } from '../../src/fabric/pane-optics.js';
import { calculate, validate } from '../../src/index.js';
import { resolve } from '../../src/model/resolve/building.js';
import { fabricCase } from '../../src/verify/fabric-cases.js';
import { checkProperty, real } from '../support/arbitraries.js';
import { codesOf, constantWeather, expectWithin, julyLoad, problemsOf, room, turin } from '../support/buildings.js';

const pane = fc
  .record({ transmittance: real(0.01, 0.98), outer: real(0, 1), inner: real(0, 1), isCoated: fc.boolean() })
  .map(({ transmittance, outer, inner, isCoated }) => {
    const [outerReflectance, innerReflectance] = [outer, isCoated ? inner : outer].map(
      (share) => 0.01 + share * (0.99 - transmittance),
    );
    return { transmittance, outerReflectance, innerReflectance, isCoated };
  });
const clear = { thickness: 0.004, transmittance: 0.8, reflectance: 0.08 };
const panes = fc.array(pane, { minLength: 1, maxLength: 4 });

test('panes pass and absorb what following the light from pane to pane gives', () => {
  checkProperty(100, panes, (stack) => {
    const [inward, outward] = [
      [1, ...stack.map(() => 0)],
      [0, ...stack.map(() => 0)],
    ];
    for (let round = 0; round < 5000; round++) {
      for (const [index, { transmittance, outerReflectance, innerReflectance }] of stack.entries()) {
        inward[index + 1] = transmittance * inward[index] + innerReflectance * outward[index + 1];
        outward[index] = transmittance * outward[index + 1] + outerReflectance * inward[index];
      }
    }
    const { transmittance, absorptances } = stackOptics(stack, 1);
    expectWithin(transmittance, inward.at(-1), 1e-9);
    for (const [index, absorbed] of absorptances.entries()) {
      expectWithin(absorbed, inward[index] + outward[index + 1] - inward[index + 1] - outward[index], 1e-9);
    }
  });
});

test('at any angle as much passes one way as the other, and no light is made', () => {
  checkProperty(300, fc.tuple(panes, real(0, 1)), ([stack, cosine]) => {
    const { transmittance, absorptances } = stackOptics(stack, cosine);
    expectWithin(stackOptics(reversed(stack), cosine).transmittance, transmittance, 1e-9);
    for (const share of [transmittance, ...absorptances]) expect(share).toBeGreaterThanOrEqual(-1e-9);
    expect(absorptances.reduce((total, share) => total + share, transmittance)).toBeLessThanOrEqual(1 + 1e-9);
  });
});

test('an air gap at -3 C has the 5.208 W/(m2 K) of the double glazing of ASHRAE 140', () => {
  const gap = { gas: 'air', thickness: 0.012, height: 2, emissivity: 1 / (2 / 0.84 - 1) };
  expectWithin(gapConductance(gap, 265.15, 275.15), 5.208, 0.05);
});

const glazingOf = (description) =>
  resolve(description, turin, {}).zones[0].surfaces.find(({ type }) => type === 'window').glazing;

// The solar heat gain coefficients are those of ASHRAE 140, which has other films.
test.each([
  ['600', 0.769],
  ['660', 0.44],
  ['670', 0.864],
])('the panes of case %s give a g-value near the published %d', (id, published) => {
  expectWithin(glazingOf(fabricCase(id)).gValue.value, published, 0.015);
});

test('one pane has the U-value of its glass and the films', () => {
  expectWithin(glazingOf(fabricCase('670')).given.uValue.value, 1 / (0.17 + 0.003048), 1e-12);
});

test('in steady state a framed pane loses what its glass and its frame do side by side', () => {
  const fixed = { innerCoefficient: 4, outerCoefficient: 10 };
  const description = room(
    { control: 'air', heating: { setpoint: 20, convectiveFraction: 1 } },
    { resistance: 2, ...fixed },
  );
  description.glazings = { framed: { panes: [clear], frame: { uValue: 2, width: 0.5 }, ...fixed } };
  description.zones[0].elements[0].windows = [{ glazing: 'framed', width: 5, height: 2 }];
  const result = calculate(description, constantWeather({ temperature: 0 }), { method: 'heat-balance' });
  const loss = (area, resistance) => (20 * area) / (0.25 + resistance + 0.1);
  expectWithin(julyLoad(result), loss(50, 2) + loss(4, 0.004) + loss(6, 1 / 2 - 0.17), 1e-6);
  expect(codesOf(result)).not.toContain('equivalent-panes');
});

const gap = { thickness: 0.012, gas: 'air' };

test.each([
  ['panes[1].gap', { panes: [clear, clear] }],
  ['panes[0].gap', { panes: [{ ...clear, gap }] }],
  ['panes[0].reflectance', { panes: [{ ...clear, reflectance: 0.3 }] }],
  ['gValue', { panes: [clear], gValue: 0.5 }],
  ['spacerPsi', { panes: [clear], spacerPsi: 0.05 }],
])('a fault in %s is refused there', (place, window) => {
  const problems = problemsOf(() => validate({ ...fabricCase('600'), glazings: { window } }));
  expect(problems.map(({ path }) => path)).toEqual([`glazings.window.${place}`]);
});

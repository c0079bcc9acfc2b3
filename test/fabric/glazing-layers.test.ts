import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blindConvection, ventilatedGap } from '../../src/fabric/glazing-air.js';
import { lightThrough, slatSheet } from '../../src/fabric/glazing-light.js';
import { gainOf, solveStack } from '../../src/fabric/glazing-solver.js';
import { stackOptics } from '../../src/fabric/pane-optics.js';
import { builtInPack } from '../../src/rules/pack.js';
import { blindProbes, en673Probes } from '../../src/verify/glazing-examples.js';
import { checkProperty, real } from '../support/arbitraries.js';
import { expectWithin, root } from '../support/buildings.js';

test.each([...en673Probes(builtInPack('iso')), ...blindProbes()])('published: $name', (probe) => {
  expectWithin(probe.measure(), probe.expected, probe.highest - probe.expected);
});

test('a roller blind at 75 mm has the three coefficients of the ASHWAT formulas', () => {
  const { glassToBlind, glassToAir, blindToAir } = blindConvection(0.075, null, 2.33);
  expectWithin(glassToBlind, 0.3467, 1e-4);
  expectWithin(glassToAir, 2.256, 1e-3);
  expectWithin(blindToAir, 4.586, 1e-3);
});

// Derived apart from this code, from the formulas of van Dijk and Bakker.
test.each([
  ['a fan', { flow: 0.01, openings: 0 }, 0.2, 27.944, 53.63],
  ['buoyancy', { flow: null, openings: 0.02 }, 0.1442, 28.754, 44.69],
])('air that %s moves between faces at 35 C', (_, drive, speed, mean, heat) => {
  const found = ventilatedGap({ ...drive, height: 1.5 }, 0.05, 1.5, 308.15, 297.15);
  expectWithin(found.speed, speed, 2e-4);
  expectWithin(found.air - 273.15, mean, 2e-3);
  expectWithin(2 * found.toInlet * 11, heat, 0.02);
});

const slats = fc.record({ width: real(0.01, 0.1), pitch: real(0.01, 0.1), angle: real(-90, 90) });

test('black slats pass what their geometry lets by, and slats that absorb nothing lose nothing', () => {
  const [black, square] = [
    { transmittance: 0, reflectance: 0 },
    { width: 0.05, pitch: 0.05, angle: 0 },
  ];
  expectWithin(slatSheet(square, black, null).transmittance, Math.SQRT2 - 1, 1e-12);
  expectWithin(slatSheet(square, black, 30).transmittance, 1 - Math.tan(Math.PI / 6), 1e-12);
  expectWithin(slatSheet({ ...square, angle: 30 }, black, 0).transmittance, 0.5, 1e-12);
  expectWithin(slatSheet({ ...square, angle: -30 }, black, 30).transmittance, 1, 1e-12);
  checkProperty(50, fc.tuple(slats, real(0, 1), fc.option(real(-89, 89))), ([shape, share, sun]) => {
    const { transmittance, reflectance } = slatSheet(shape, { transmittance: share, reflectance: 1 - share }, sun);
    expectWithin(transmittance + reflectance, 1, 1e-7);
  });
});

test('matt slats agree with rays that are followed one by one', () => {
  const [width, pitch, tilt, sun, reflectance, rays] = [1, 0.8, Math.PI / 4, Math.PI / 6, 0.7, 40000];
  const random = fc.sample(fc.noBias(fc.integer({ min: 1, max: 999999 })), { seed: 1, numRuns: 99991 });
  const [shift, space] = [pitch * Math.sin(tilt), pitch * Math.cos(tilt)];
  const sums = { transmittance: 0, reflectance: 0 };
  for (let ray = 0, drawn = 0; ray < rays; ray++) {
    let along = ((ray + 0.5) / rays) * (shift + space / Math.tan(sun + tilt));
    for (let weight = reflectance, isUpper = true; ; weight *= reflectance, isUpper = !isUpper) {
      along += space * Math.tan(Math.asin(random[drawn++ % random.length] / 5e5 - 1));
      const onSlat = along - (isUpper ? shift : 0);
      if (onSlat >= 0 && onSlat <= width) continue;
      sums[onSlat < 0 ? 'reflectance' : 'transmittance'] += weight / rays;
      break;
    }
  }
  const found = slatSheet({ width, pitch, angle: 45 }, { transmittance: 0, reflectance }, 30);
  expectWithin(found.transmittance, sums.transmittance, 0.006);
  expectWithin(found.reflectance, sums.reflectance, 0.006);
});

const optics = { transmittance: 0.8, outerReflectance: 0.08, innerReflectance: 0.1 };
const pane = { ...optics, resistance: 0.004, outerEmissivity: 0.84, innerEmissivity: 0.84, gap: null };
const double = (vent = null) => [pane, { ...pane, gap: { gas: 'air', thickness: 0.12, vent } }];
const roller = {
  distance: 0.06,
  transmittance: 0.2,
  reflectance: 0.4,
  emissivity: 0.9,
  openness: 0.1,
  slats: null,
  vent: null,
};
const sunny = {
  temperatures: { outdoors: 5, indoors: 22 },
  films: { outdoors: 20, indoors: 3.6 },
  irradiance: 600,
  profile: 30,
};

test.each([0, 1, 2])('a fabric at place %i takes the light as a pane with its optics would', (place) => {
  const layers = [optics, optics].toSpliced(place, 0, {
    transmittance: 0.2,
    outerReflectance: 0.4,
    innerReflectance: 0.4,
  });
  const found = lightThrough([optics, optics], { place, direct: roller, scattered: roller });
  const wanted = stackOptics(layers, 1);
  expectWithin(found.transmittance, wanted.transmittance, 1e-12);
  for (const [index, share] of wanted.absorptances.entries()) expectWithin(found.absorptances[index], share, 1e-12);
});

test('every watt of sun is reflected, or reaches the room or the outdoors, and none is negative', () => {
  const side = fc.constantFrom('outdoors', 'indoors');
  const vent = fc.option(
    fc.record({ from: side, to: side, height: real(0.1, 30), flow: fc.option(real(0, 0.2)), openings: real(0.001, 1) }),
  );
  const blind = fc.record({ place: fc.nat(2), slats: fc.option(slats), vent, emissivity: real(0.01, 1) });
  checkProperty(100, fc.tuple(vent, blind, real(-89, 89)), ([between, own, profile]) => {
    const stack = { panes: double(between), blind: { ...roller, ...own } };
    const found = solveStack(stack, { ...sunny, profile, temperatures: { outdoors: 25, indoors: 25 } });
    expectWithin(gainOf(found) + found.reflected + found.toOutdoors, 600, 1e-6);
    for (const value of found.temperatures) expect(value).toBeGreaterThanOrEqual(25 - 1e-6);
  });
});

test.each([0, 1, 2])('a blind at place %i that fades away leaves the bare glazing', (place) => {
  const bare = gainOf(solveStack({ panes: double(), blind: null }, sunny));
  const faded = (openness) => ({ ...roller, place, transmittance: openness, reflectance: 0, openness });
  expect(gainOf(solveStack({ panes: double(), blind: faded(1) }, sunny))).toBe(bare);
  expectWithin(gainOf(solveStack({ panes: double(), blind: faded(1 - 1e-6) }, sunny)), bare, 0.01);
});

test('a gap with no flow is the closed gap', () => {
  const flows = (vent) => gainOf(solveStack({ panes: double(vent), blind: { ...roller, place: 1 } }, sunny));
  for (const flow of [0, 1e-12, null]) {
    expectWithin(flows({ from: 'outdoors', to: 'outdoors', height: 2, flow, openings: 0 }), flows(null), 1e-6);
  }
});

test('a black blind behind a black pane has the temperatures of their two balances, written out', () => {
  const glass = { ...pane, transmittance: 1, outerReflectance: 0, innerReflectance: 0, resistance: 1e-7 };
  const panes = [{ ...glass, outerEmissivity: 1, innerEmissivity: 1 }];
  const blind = { ...roller, place: 1, transmittance: 0, reflectance: 0, emissivity: 1, openness: 0 };
  const black = (one, other) => 5.670374419e-8 * ((one + 273.15) ** 4 - (other + 273.15) ** 4);
  const [across, toAir] = [0.026 / 0.06, 3.6 * (1 - Math.exp(-46 * 0.06))];
  const crossing = (s, g) => black(s, g) + across * (s - g);
  const glassAt = (s) => root((g) => crossing(s, g) - toAir * (g - 22) - 20 * (g - 5) - black(g, 5), -50, 200);
  const shade = root((s) => 600 - crossing(s, glassAt(s)) - black(s, 22) - (3.6 + toAir) * (s - 22), -50, 200);
  const found = solveStack({ panes, blind }, sunny);
  expectWithin(found.temperatures[1], shade, 1e-3);
  expectWithin(found.radiated, black(shade, 22), 0.01);
  expectWithin(found.convected, (3.6 + toAir) * (shade - 22) + toAir * (glassAt(shade) - 22), 0.01);
});

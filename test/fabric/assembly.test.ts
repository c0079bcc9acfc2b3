import { describe, expect, test } from 'vitest';
import { fiveNodeChain, fourierChain, fourierNodeCount } from '../../src/fabric/chain.js';
import { periodicFigure, periodicValues } from '../../src/fabric/periodic.js';
import { karlssonRoos } from '../../src/fabric/window.js';
import { calculate } from '../../src/index.js';
import { resolve } from '../../src/model/resolve/building.js';
import { material } from '../../src/model/schema/fabric.js';
import { LIBRARY } from '../../src/rules/library.js';
import { constantWeather, expectWithin, julyLoad, METHODS, problemsOf, room, turin } from '../support/buildings.js';
import { totalOf } from '../support/irradiance.js';
import { describeWithData, referenceData, standardExample } from '../support/reference.js';

const INSIDE = { 0: 1 / 10.13, 90: 1 / 7.63, 180: 1 / 5.83 };
const OUTSIDE = 1 / 24.14;
const FILMS = INSIDE[90] + OUTSIDE;

const stuff = (conductivity, density = 30, specificHeat = 1000) => ({ conductivity, density, specificHeat });
const materials = {
  wool: stuff(0.04),
  timber: stuff(0.13, 500, 1600),
  steel: stuff(50, 7800, 450),
  foam: stuff(0.035),
};
const wool = (thickness, more) => ({ material: 'wool', thickness, ...more });

function withLayers(layers, tilt = 90, zone = {}) {
  const elements = [{ construction: 'wall', area: 60, azimuth: 0, tilt, boundary: 'outside' }];
  return { ...room({ ...zone, elements }, { layers }), materials };
}
const elementOf = (layers, tilt) => resolve(withLayers(layers, tilt), turin, {}).zones[0].surfaces[0];
const uValueOf = (layers, tilt) => elementOf(layers, tilt).uValue.value;

/** From thickness, conductivity, density and specific heat. */
const slabOf = ([thickness, conductivity, density, specificHeat]) => ({
  resistance: thickness / conductivity,
  heatCapacity: thickness * density * specificHeat,
});

describeWithData('worked examples, from a building file', () => {
  test('iso6946-tapered', () => {
    const { inputs, expected, abs_tolerance } = standardExample('iso6946-tapered');
    const triangle = (middleThickness) => ({ shape: 'triangle', middleThickness });
    const tapers = [
      [inputs.d_rect, { shape: 'rectangle' }],
      [inputs.d_apex, triangle(0)],
      [inputs.d_base, triangle(inputs.d_base)],
      [inputs.d1_d2[1], triangle(inputs.d1_d2[0])],
    ];
    for (const [index, [thickness, taper]] of tapers.entries()) {
      const layers = [{ material: 'foam', thickness, taper }, { resistance: inputs.R0 - INSIDE[0] - OUTSIDE }];
      expectWithin(uValueOf(layers, 0), expected.U[index], abs_tolerance.U);
    }
  });

  test('iso10077-Uw', () => {
    const { inputs, expected, abs_tolerance } = standardExample('iso10077-Uw');
    const description = room();
    // The example's areas and edges are those of 1.2 m by 1.5 m in a frame of 80 mm, with one sash and with two.
    const parts = {
      glass: { uValue: inputs.U_g },
      gValue: 0.6,
      frame: { uValue: inputs.U_f, width: 0.08 },
      spacerPsi: inputs.psi_g,
    };
    description.zones[0].elements[0].windows = [1, 2].map((sashes) => ({
      glazing: 'parts',
      width: 1.2,
      height: 1.5,
      sashes,
    }));
    const [, ...windows] = resolve({ ...description, glazings: { parts } }, turin, {}).zones[0].surfaces;
    for (const [index, { uValue, frameFraction }] of windows.entries()) {
      expectWithin(uValue.value, expected.U_w[index], abs_tolerance.U_w);
      expectWithin(frameFraction.value, 1 - inputs.A_g[index] / inputs.A_w, 1e-12);
    }
  });

  test.each(['iso13786-D1', 'iso13786-D2', 'iso13786-five-layer'])('%s', (id) => {
    const { inputs, expected, abs_tolerance } = standardExample(id);
    const given = inputs.layers_inside_to_outside_d_lambda_rho_c.toReversed();
    const description = withLayers(given.map(([thickness], index) => ({ material: `m${index}`, thickness })));
    description.materials = Object.fromEntries(
      given.map(([, ...properties], index) => [`m${index}`, stuff(...properties)]),
    );
    const { zones, pack } = resolve(description, turin, {});
    const { value } = periodicFigure(zones[0].surfaces[0].construction, 'wall', pack.values);
    const found = {
      U: value.uValue,
      Yii: value.internalAdmittance,
      Yee: value.externalAdmittance,
      Yie: value.periodicTransmittance,
      lag_h: value.timeLag,
      f: value.decrementFactor,
      kappa_i_kJ: value.internalArealHeatCapacity / 1000,
      kappa_e_kJ: value.externalArealHeatCapacity / 1000,
    };
    for (const [key, wanted] of Object.entries(expected)) expectWithin(found[key], wanted, abs_tolerance[key], key);
  });
});

describeWithData("De Luca's walls", () => {
  test.each([
    ['I', 45.2],
    ['IE', 36.6],
  ])('the five nodes of class %s overstate the inner heat capacity by %d kJ/(m2 K)', (massClass, deviation) => {
    const { layersReconciled } = referenceData('walls-deluca.json').walls.find((wall) => wall.massClass === massClass);
    const slabs = layersReconciled.map((layer) =>
      slabOf([layer.thickness_m, layer.conductivity_W_mK, layer.density_kg_m3, layer.specificHeat_J_kgK]),
    );
    const [resistance, heatCapacity] = ['resistance', 'heatCapacity'].map((key) =>
      totalOf(slabs.map((slab) => slab[key])),
    );
    const shares = resolve(room(), turin, {}).pack.values.massClassShares.value[massClass];
    const [nodes, layers] = [asSlabs(fiveNodeChain(resistance, heatCapacity, shares)), slabs].map(
      (each) => periodicValues(each, 0.13, 0.04).internalArealHeatCapacity,
    );
    expectWithin((nodes - layers) / 1000, deviation, 0.05);
  });
});

/** A chain's nodes as sheets without resistance, and its links as sheets without mass. */
function asSlabs({ capacities, conductances }) {
  return capacities.flatMap((heatCapacity, node) => [
    { resistance: 0, heatCapacity },
    { resistance: node < conductances.length ? 1 / conductances[node] : 0, heatCapacity: 0 },
  ]);
}

test('the wall of Beghi, Cecchinato and De Carli passes 0.228 W/m2 for each kelvin, 374 minutes late', () => {
  const layers = [
    [0.02, 0.7, 1300],
    [0.12, 0.8, 1600],
    [0.06, 0.04, 40],
    [0.02, 0.7, 1300],
  ];
  const { periodicTransmittance, timeLag } = periodicValues(
    layers.map((layer) => slabOf([...layer, 840])),
    0.1,
    0.1,
  );
  // They do not state the films for this test; 10 W/(m2 K) reproduces it. Their figures are cut off, not rounded.
  expect([Math.floor(1000 * periodicTransmittance), Math.floor(60 * timeLag)]).toEqual([228, 374]);
});

describe("the Italian node split, on the two walls of Stefanizzi's slides", () => {
  test.each([
    [
      [1, 5, 1, 1],
      [
        [0.015, 0.7, 1600, 850],
        [0.3, 0.319, 693, 836.8],
        [0.08, 0.036, 18, 1450],
        [0.005, 0.608, 1436, 850],
      ],
    ],
    [
      [1, 1, 8, 1],
      [
        [0.005, 0.7, 1600, 836.8],
        [0.015, 0.33, 1200, 1000],
        [0.36, 0.086, 300, 1000],
        [0.015, 0.33, 1200, 1000],
      ],
    ],
  ])('gives the counts %j, and keeps the totals', (counts, layers) => {
    const slabs = layers.map(slabOf);
    expect(slabs.map((slab) => fourierNodeCount(slab, 3600, 0.5))).toEqual(counts);
    const chain = fourierChain(slabs, 3600, 0.5);
    expect(chain.capacities).toHaveLength(totalOf(counts) + 2);
    for (const key of ['resistance', 'heatCapacity']) {
      const [nodes, whole] = [asSlabs(chain), slabs].map((each) => totalOf(each.map((slab) => slab[key])));
      expectWithin(nodes, whole, 1e-12 * whole);
    }
  });
});

describe('EN ISO 6946, by its closed forms', () => {
  const studs = (fraction) => ({ bridge: { material: 'timber', fraction } });

  test('a bridged layer gives the mean of the upper and lower limits, and the mean heat capacity', () => {
    const rest = 0.5 + FILMS;
    const [clear, through] = [0.14 / 0.04, 0.14 / 0.13];
    const upper = 1 / (0.85 / (rest + clear) + 0.15 / (rest + through));
    const lower = rest + 1 / (0.85 / clear + 0.15 / through);
    const { uValue, construction } = elementOf([{ resistance: 0.5 }, wool(0.14, studs(0.15))]);
    expectWithin(uValue.value, 2 / (upper + lower), 1e-12);
    expectWithin(construction.arealHeatCapacity.value, 0.14 * (0.85 * 30000 + 0.15 * 800000), 1e-6);
  });

  test('studs through two layers are as through one', () => {
    expectWithin(uValueOf([wool(0.05, studs(0.1)), wool(0.09, studs(0.1))]), uValueOf([wool(0.14, studs(0.1))]), 1e-12);
  });

  test('steel studs are past the method, and are refused', () => {
    const layers = [{ resistance: 0.3 }, wool(0.14, { bridge: { material: 'steel', fraction: 0.005 } })];
    expect(problemsOf(() => elementOf(layers))).toMatchObject([
      { path: 'constructions.wall.layers', cause: expect.stringContaining('1.5') },
    ]);
  });

  const share = (2.5 / (3 + FILMS)) ** 2;
  test.each([
    [{ voids: 'gaps' }, 0.01 * share],
    [{ voids: 'circulation' }, 0.04 * share],
    [{ rainfall: 3 }, 0.12 * share],
    [{ fasteners: { countPerArea: 5, chi: 0.004 } }, 0.02],
    [
      { fasteners: { countPerArea: 5, diameter: 0.004, conductivity: 50 } },
      ((0.8 * 50 * Math.PI * 4e-6 * 5) / 0.1) * share,
    ],
  ])('%j corrects the U-value', (correction, added) => {
    expectWithin(uValueOf([wool(0.1, correction), { resistance: 0.5 }]), 1 / (3 + FILMS) + added, 1e-12);
  });

  test('a gap goes from unventilated to well ventilated between 500 and 1500 mm2', () => {
    const total = (openings) => 1 / uValueOf([{ resistance: 1 }, { airGap: 0.05, openings }, wool(0.1)]);
    expect(total(0.0005)).toBe(total(undefined));
    expectWithin(total(0.0015), 2.5 + 2 * INSIDE[90], 1e-12);
    expectWithin(total(0.001), (total(0) + total(0.01)) / 2, 1e-12);
  });

  test('a foil face leaves a wide gap little but its convection', () => {
    expectWithin(
      elementOf([{ airGap: 0.05, emissivity: 0.05 }]).resistance.value,
      1 / (1.25 + 5.149 / (20 + 1 / 0.9 - 1)),
      1e-12,
    );
  });

  test.each(METHODS)('the %s method loses through such layers what it would through their resistance', (method) => {
    const layers = [
      { resistance: 0.2 },
      { airGap: 0.03, openings: 0.0008 },
      wool(0.1, { ...studs(0.1), voids: 'gaps' }),
    ];
    const load = (given) => {
      const description = {
        ...withLayers(given, 90, { heating: { setpoint: 20 } }),
        options: { nodeSplit: 'fourier' },
      };
      return julyLoad(calculate(description, constantWeather({ temperature: 0 }), { method }));
    };
    expectWithin(load(layers), load([{ resistance: elementOf(layers).resistance.value }]), 1e-6);
  });
});

test.each([
  [1, 4, [1, 0.993, 0.974, 0.894, 0.746, 0.459, 0]],
  [2, 4, [1, 0.992, 0.971, 0.874, 0.7, 0.391, 0]],
  [2, 2, [1, 0.984, 0.942, 0.811, 0.628, 0.348, 0]],
])('the angle law for %d panes of category %d matches a separate implementation', (panes, category, factors) => {
  for (const [index, angle] of [0, 30, 45, 60, 70, 80, 90].entries()) {
    expectWithin(karlssonRoos(Math.cos((angle * Math.PI) / 180), panes, category), factors[index], 0.0005);
  }
});

describe('the library', () => {
  test('cites each entry, and keeps it within what such things can be', () => {
    for (const { description, source, witness, evidence } of Object.values({
      ...LIBRARY.materials,
      ...LIBRARY.glass,
    })) {
      expect([description, source, witness].every(Boolean) && ['confirmed', 'single-source'].includes(evidence)).toBe(
        true,
      );
    }
    for (const [name, { value }] of Object.entries(LIBRARY.materials)) {
      expect(material.safeParse(value).success, name).toBe(true);
      // m2/s: a slip of a decimal place takes a building material out of this range.
      const diffusivity = value.conductivity / (value.density * value.specificHeat);
      expect(diffusivity > 1e-7 && diffusivity < (name === 'steel' ? 2e-5 : 1.4e-6), name).toBe(true);
    }
    for (const { value } of Object.values(LIBRARY.glass)) {
      expect(
        value.uValue > 0.4 && value.uValue * value.paneCount <= 6 && value.gValue > 0.3 && value.gValue < 0.9,
      ).toBe(true);
    }
  });

  test('gives what the file leaves out, with its source in the ledger', () => {
    const description = withLayers([{ material: 'own', thickness: 0.2 }]);
    description.materials = { own: { library: 'softwood', conductivity: 0.1 } };
    const { ledger } = calculate(description, turin, { ledger: true });
    const entry = (id) => ledger.find((each) => each.id === id);
    expect(entry('constructions.wall.resistance').value).toBe(2);
    expect(entry('library.materials.softwood.density')).toMatchObject({
      value: 500,
      source: { title: LIBRARY.materials.softwood.source },
    });
  });
});

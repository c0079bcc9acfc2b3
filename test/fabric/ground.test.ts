import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { groundChain } from '../../src/fabric/chain.js';
import {
  groundHeatFlux,
  penetrationDepth,
  slab,
  soilAndVirtual,
  suspendedFloor,
  unheatedBasement,
  virtualTemperatures,
} from '../../src/fabric/ground.js';
import { calculate } from '../../src/index.js';
import { resolve } from '../../src/model/resolve/building.js';
import { annualMean } from '../../src/time/calendar.js';
import { checkProperty, real } from '../support/arbitraries.js';
import {
  codesOf,
  constantWeather,
  expectSameOutputs,
  expectWithin,
  julyLoad,
  METHODS,
  outputsOf,
  room,
  turin,
} from '../support/buildings.js';
import { totalOf } from '../support/irradiance.js';
import { describeWithData, standardExample } from '../support/reference.js';

const FILMS = { floor: 0.17, wall: 0.13, outside: 0.04 };
const onGround = (area, ground, more) => ({ construction: 'floor', area, tilt: 180, boundary: { ground }, ...more });

/** A room on the given elements. A bare slab has the least resistance that a file may state. */
function over(elements, { resistance = 0, conductivity = 2, zone = {}, massClass = 'D' } = {}) {
  const description = room({ heating: { setpoint: 20 }, ...zone });
  description.zones[0].elements.push(...elements);
  description.constructions.floor = { resistance: Math.max(resistance, 1e-5), massClass };
  return { ...description, site: { soil: { conductivity, volumetricHeatCapacity: 2e6 } } };
}

const surfacesOf = (description, weather = turin) => resolve(description, weather, {}).zones[0].surfaces.slice(1);

describeWithData('worked examples', () => {
  test('iso13370-suspended', () => {
    const { inputs, expected, abs_tolerance } = standardExample('iso13370-suspended');
    const { A, P, lambda_g: conductivity, w: wallThickness, h: height, U_w: wallUValue, eps: openings } = inputs;
    const resistance = 1 / inputs.U_f - 0.34;
    const setting = { conductivity, wallThickness, exposure: P / A, penetrationDepth: 2.2, films: FILMS };
    const space = { height, wallUValue, openings };
    const { Ug, Ux } = suspendedFloor(setting, resistance, {
      ...space,
      floorResistance: inputs.R_g,
      wind: inputs.v * inputs.f_w,
    });
    expectWithin(Ug, expected.U_g, abs_tolerance.U_g);
    expectWithin(Ux, expected.U_x, abs_tolerance.U_x);

    const floor = onGround(A, { kind: 'suspended', exposedPerimeter: P, wallThickness, ...space });
    const windy = constantWeather({ temperature: 5, windSpeed: inputs.v });
    expectWithin(
      surfacesOf(over([floor], { resistance, conductivity }), windy)[0].uValue.value,
      expected.U,
      abs_tolerance.U,
    );
  });

  test('iso13370-heated-basement, from a building file', () => {
    const { inputs, expected, abs_tolerance } = standardExample('iso13370-heated-basement');
    const { A, P, z: depth, w: wallThickness } = inputs;
    const description = over(
      [
        onGround(A, { kind: 'basementFloor', exposedPerimeter: P, depth, wallThickness }),
        onGround(P * depth, { kind: 'basementWall', depth }, { construction: 'basement', tilt: 90 }),
      ],
      { resistance: inputs.R_f, conductivity: inputs.lambda_g },
    );
    description.constructions.basement = { resistance: inputs.R_w };
    const [floor, wall] = surfacesOf(description);
    expectWithin(floor.uValue.value, expected.U_bf, abs_tolerance.U_bf);
    expectWithin(wall.uValue.value, expected.U_bw, abs_tolerance.U_bw);
    expectWithin(floor.coefficient.value + wall.coefficient.value, expected.H_g, abs_tolerance.H_g);
  });

  /** The Home Energy Model takes U as given and no lag, and adds the swing of the edge's psi to the floor's flux. */
  function expectVirtualTemperatures({ inputs, expected, abs_tolerance }, coefficientsOf) {
    const { theta_i_month: indoor, theta_e_month: outdoor, A, P, U } = inputs;
    const films = { ...FILMS, outside: inputs.Rse };
    const setting = {
      conductivity: inputs.lambda_g,
      penetrationDepth: inputs.delta,
      exposure: P / A,
      wallThickness: inputs.w,
      films,
    };
    const edge = (month) =>
      (P * inputs.psi * (indoor[month] - outdoor[month] - annualMean(indoor) + annualMean(outdoor))) / A;
    const flux = groundHeatFlux({ ...coefficientsOf(setting), uValue: U }, indoor, outdoor, 0);
    const temperatures = virtualTemperatures(
      U,
      indoor,
      flux.map((value, month) => value + edge(month)),
    );
    for (const month of [0, 1])
      expectWithin(temperatures[month], expected.theta_vi_jan_feb[month], abs_tolerance.theta_vi_jan_feb);
  }

  test('ground-slab-nodes-virtual-temperature', () => {
    const example = standardExample('ground-slab-nodes-virtual-temperature');
    const { inputs, expected, abs_tolerance } = example;
    const layer = { resistance: 0.5 / inputs.lambda_g, heatCapacity: 0.5 * inputs.rho_c_g };
    const { soil, outerCoefficient } = soilAndVirtual(1 / inputs.U - inputs.Rsi - inputs.R_f, layer);
    const { conductances } = groundChain({ resistance: inputs.R_f, heatCapacity: 0 }, [0, 0, 0, 0, 1], soil);
    for (const [index, conductance] of expected.h.entries())
      expectWithin(conductances[index], conductance, abs_tolerance.h);
    expectWithin(outerCoefficient, expected.h_ce, abs_tolerance.h_ce);
    expectVirtualTemperatures(example, (setting) => slab(setting, inputs.R_f, []));
  });

  test('ground-unheated-basement', () => {
    const example = standardExample('ground-unheated-basement');
    const { U_f, U_w: wallUValue, R_f_for_d: floorResistance, z: depth, h: height, n: airChanges } = example.inputs;
    const space = { wallUValue, floorResistance, depth, height, airChanges, wallResistance: 1 };
    expectVirtualTemperatures(example, (setting) => unheatedBasement(setting, 1 / U_f - 0.34, space));
  });
});

test.each([
  ['clay', 1.5, 3e6, 2.2],
  ['sand', 2, 2e6, 3.2],
  ['rock', 3.5, 2e6, 4.2],
])('%s has the penetration depth that ISO 13370 tabulates', (_, conductivity, heatCapacity, depth) => {
  expectWithin(penetrationDepth(conductivity, heatCapacity), depth, 0.05);
});

test('edge insulation saves by its closed form, and a vertical strip as much as a level one twice as wide', () => {
  const uValueWith = (...edgeInsulation) =>
    surfacesOf(
      over([onGround(100, { kind: 'slab', exposedPerimeter: 50, wallThickness: 0.5, edgeInsulation })], {
        resistance: 0.1,
      }),
    )[0].uValue.value;
  const strip = (direction, extent) => ({ direction, extent, thickness: 1, resistance: 4 });
  // d = 1.12 m, d' = 7 m and B = 4 m.
  const psi = -(2 / Math.PI) * (Math.log(2 / 1.12 + 1) - Math.log(2 / 8.12 + 1));
  expectWithin(uValueWith(strip('horizontal', 2)), uValueWith() + psi / 2, 1e-12);
  expect(uValueWith(strip('vertical', 1))).toBe(uValueWith(strip('horizontal', 2)));
  expect(uValueWith(strip('horizontal', 0.5), strip('vertical', 1))).toBe(uValueWith(strip('vertical', 1)));
});

test('an unheated basement is its deck in series with the floor, the walls and the air below', () => {
  const [exposedPerimeter, depth, height] = [35, 2.5, 0.4];
  const description = over(
    [
      onGround(75, { kind: 'basementFloor', exposedPerimeter, depth }),
      onGround(exposedPerimeter * depth, { kind: 'basementWall', depth }, { tilt: 90 }),
      onGround(75, {
        kind: 'unheatedBasement',
        exposedPerimeter,
        depth,
        height,
        wallUValue: 1.5,
        wallResistance: 0.5,
        floorResistance: 0.5,
      }),
    ],
    { resistance: 0.5 },
  );
  const [floor, wall, deck] = surfacesOf(description).map((surface) => surface.coefficient.value);
  const below = floor + wall + height * exposedPerimeter * 1.5 + 0.33 * 0.3 * 75 * (depth + height);
  expectWithin(deck, 1 / (0.84 / 75 + 1 / below), 1e-9);
});

test('the ground is coldest after the coldest month, in either hemisphere', () => {
  const coldestMonth = (place) => {
    const description = over([
      onGround(80, { kind: 'slab', exposedPerimeter: 36, indoorTemperature: Array(12).fill(20) }),
    ]);
    const { outdoor, groundTemperatures } = resolve({ ...description, site: { climate: { place } } }, undefined, {});
    return [outdoor, ...groundTemperatures.values()].map(({ value }) => value.indexOf(Math.min(...value)));
  };
  expect(coldestMonth('milan')).toEqual([0, 1]);
  expect(coldestMonth('sydney')).toEqual([6, 7]);
});

test.each(['I', 'E', 'IE', 'D', 'M'])('class %s lies on the three nodes of a floor, above the soil', (massClass) => {
  const shares = resolve(room(), turin, {}).pack.values.massClassShares.value[massClass];
  const { capacities } = groundChain({ resistance: 1, heatCapacity: 4 }, shares, { resistance: 0.25, heatCapacity: 9 });
  expect(capacities).toEqual([
    0,
    9,
    ...{ I: [0, 0, 4], E: [4, 0, 0], IE: [2, 0, 2], D: [1, 2, 1], M: [0, 4, 0] }[massClass],
  ]);
});

describe.each(METHODS)('%s', (method) => {
  const run = (description, weather = turin) => calculate(description, weather, { method });

  test('splitting a slab changes nothing, even where one piece has all the perimeter', () => {
    const inputs = fc.record({
      resistance: real(0, 3),
      areaShare: real(0.1, 0.9),
      edgeShare: fc.oneof(fc.constant(0), real(0, 1)),
    });
    checkProperty(4, inputs, ({ resistance, areaShare, edgeShare }) => {
      const piece = (area, edge) => onGround(80 * area, { kind: 'slab', exposedPerimeter: 36 * edge });
      const pieces = [piece(areaShare, edgeShare), piece(1 - areaShare, 1 - edgeShare)];
      expectSameOutputs(
        outputsOf(run(over(pieces, { resistance }))),
        outputsOf(run(over([piece(1, 1)], { resistance }))),
        1e-7,
      );
    });
  });

  test("a core zone's floor has no exposed perimeter, and takes its share of the whole slab's loss", () => {
    const whole = over([onGround(80, { kind: 'slab', exposedPerimeter: 36 })]);
    const split = over([onGround(50, { kind: 'slab', exposedPerimeter: 36 })]);
    split.zones.push({
      ...split.zones[0],
      name: 'core',
      elements: [whole.zones[0].elements[0], onGround(30, { kind: 'slab', exposedPerimeter: 0 })],
    });
    const { zones } = resolve(split, turin, {});
    expectWithin(
      totalOf(zones.map((zone) => zone.surfaces[1].coefficient.value)),
      surfacesOf(whole)[0].coefficient.value,
      1e-12,
    );
    expect(run(split).zones[1].flows.ground.annual).toBeLessThan(-500);
  });

  test('a slab with no exposed perimeter at all loses nothing, and says so', () => {
    const result = run(over([onGround(80, { kind: 'slab', exposedPerimeter: 0 })]));
    expect(result.balance.flows.ground.annual).toBe(0);
    expect(codesOf(result)).toContain('no-exposed-perimeter');
  });

  test.each([
    ['slab', {}],
    ['suspended', { height: 0.5, wallUValue: 2, openings: 0.05 }],
    ['basementFloor', { depth: 2 }],
  ])('in constant weather a %s loses its U-value times the difference', (kind, more) => {
    const description = over([onGround(80, { kind, exposedPerimeter: 36, ...more })], { resistance: 1 });
    description.zones[0].elements.shift();
    const weather = constantWeather({ temperature: 5 });
    const { value: uValue } = resolve(description, weather, {}).zones[0].surfaces[0].uValue;
    const result = run(description, weather);
    // The dynamic methods have their own inside films, so their loss is reckoned from the floor's face.
    const { operativeTemperature, airTemperature } = result.zones[0];
    const face = 2 * operativeTemperature.mean - airTemperature.mean;
    const load = 80 * (method === 'monthly' ? 15 * uValue : (face - 5) / (1 / uValue - 1 / 5.83));
    expectWithin(julyLoad(result), load, 1e-4 * load);
  });
});

test('the soil under an inner store is not taken to follow the outdoors', () => {
  const floor = (area, exposedPerimeter, more) => onGround(area, { kind: 'slab', exposedPerimeter, ...more });
  const partition = { construction: 'floor', area: 60, tilt: 90, boundary: { zone: 'store' } };
  const withStore = (more) => {
    const description = over([floor(20, 18), partition], { resistance: 0.3, zone: { cooling: { setpoint: 26 } } });
    description.zones.push({ name: 'store', floorArea: 40, volume: 100, elements: [floor(40, 4, more)] });
    return calculate(description, turin, { series: 'month' });
  };
  const estimated = withStore({});
  const { values } = estimated.series.columns.find(
    ({ zone, quantity }) => zone === 'store' && quantity === 'operativeTemperature',
  );
  expectWithin(estimated.heating.annual / withStore({ indoorTemperature: values }).heating.annual, 1, 0.03);
});

test('a warning says when a hall swings unlike its estimate, and its advice ends the warning', () => {
  const hall = (more) => {
    const slab = onGround(2000, { kind: 'slab', exposedPerimeter: 180, ...more });
    const zone = { floorArea: 2000, volume: 8000, ventilation: [{ airChanges: 0.2 }], gains: [{ powerPerArea: 2 }] };
    const roof = { construction: 'wall', area: 2000, tilt: 0, boundary: 'outside' };
    return calculate(over([slab, roof], { resistance: 0.3, zone }), turin, { series: 'month' });
  };
  const estimated = hall({});
  expect(codesOf(estimated)).toContain('ground-estimate-off');
  const { values } = estimated.series.columns.find(({ quantity }) => quantity === 'operativeTemperature');
  expect(codesOf(hall({ indoorTemperature: values }))).not.toContain('ground-estimate-off');
});

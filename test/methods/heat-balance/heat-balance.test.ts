import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { meshedChain } from '../../../src/fabric/chain.js';
import { calculate } from '../../../src/index.js';
import { Conduction } from '../../../src/methods/heat-balance/conduction.js';
import { carrollFactors } from '../../../src/methods/heat-balance/long-wave.js';
import { angularCurve, atAngle } from '../../../src/methods/heat-balance/optics.js';
import { checkProperty, real } from '../../support/arbitraries.js';
import {
  codesOf,
  constantWeather,
  editable,
  expectWithin,
  fixture,
  julyLoad,
  packWith,
  room,
  root,
  turin,
} from '../../support/buildings.js';
import { totalOf } from '../../support/irradiance.js';
import { describeWithData, referenceTable } from '../../support/reference.js';

const heatBalance = (description, weather, rules) => calculate(description, weather, { method: 'heat-balance', rules });
const emitted = (celsius) => 5.670374419e-8 * (celsius + 273.15) ** 4;
const holding20 = { setpoint: 20, convectiveFraction: 1 };

// The correlations of the EnergyPlus Engineering Reference, written out again.
function tarp(difference, up) {
  const stirs = (difference > 0 && up > 0) || (difference < 0 && up < 0);
  const factor = stirs ? 9.482 / (7.238 - Math.abs(up)) : 1.81 / (1.382 + Math.abs(up));
  return Math.max(0.1, factor * Math.abs(difference) ** (1 / 3));
}

/** W/m2 through an element whose inner face is at a given temperature, in steady state. */
function steadyFlux(inner, { resistance, tilt, outdoor, sky, forced }) {
  const up = Math.cos((tilt * Math.PI) / 180);
  const skyFactor = ((1 + up) / 2) ** 1.5;
  const lost = (outer) => {
    const natural = tarp(outer - outdoor, up);
    const convection = natural + 1.67 * (Math.hypot(natural, forced) - natural);
    const radiation = emitted(outer) - skyFactor * emitted(sky) - (1 - skyFactor) * emitted(outdoor);
    return convection * (outer - outdoor) + 0.9 * radiation;
  };
  return lost(root((outer) => (inner - outer) / resistance - lost(outer), -80, 80));
}

describe('constant weather gives the steady load of the correlations', () => {
  test('for one element at any tilt, in any wind', () => {
    const inputs = fc.record({
      resistance: real(0.1, 3),
      tilt: real(15, 165),
      outdoor: fc.oneof(real(-25, 10), real(35, 45)),
      depression: real(0, 25),
      windSpeed: real(0, 12),
      windDirection: fc.constantFrom(20, 290, 180, 110),
      elevation: real(0, 30),
    });
    checkProperty(20, inputs, ({ resistance, tilt, outdoor, depression, windSpeed, windDirection, elevation }) => {
      const elements = [{ construction: 'wall', area: 60, azimuth: 0, tilt, boundary: 'outside' }];
      const zone = { control: 'air', heating: holding20, cooling: holding20, ventilation: [{ airChanges: 1 }] };
      const description = room({ ...zone, elements, elevation }, { resistance, arealHeatCapacity: 20000 });
      const sky = outdoor - depression;
      const weather = constantWeather({ temperature: outdoor, infrared: emitted(sky), windSpeed, windDirection });

      const up = Math.cos((tilt * Math.PI) / 180);
      const wind = windSpeed * ((elevation + (2.5 * (1 + up)) / 2) / 10) ** 0.14;
      const forced = [20, 290].includes(windDirection) ? 3.26 * wind ** 0.89 : 3.55 * wind ** 0.617;
      const flux = (inner) => steadyFlux(inner, { resistance, tilt, outdoor, sky, forced });
      const inner = root((face) => tarp(face - 20, -up) * (20 - face) - flux(face), -60, 60);
      const density = (1.204 * 293.15) / (outdoor + 273.15);
      const load = 60 * flux(inner) + ((density * 1006 * 50) / 3600) * (20 - outdoor);
      expectWithin(julyLoad(heatBalance(description, weather)), load, 1e-6 * Math.abs(load));
    });
  });

  test('for a roof over an adiabatic floor, which exchange radiation as two parallel grey plates', () => {
    const elements = [
      { construction: 'wall', area: 20, tilt: 0, boundary: 'outside' },
      { construction: 'wall', area: 20, tilt: 180, boundary: 'adiabatic' },
    ];
    const description = room(
      { control: 'air', heating: holding20, elements },
      { resistance: 0.3, arealHeatCapacity: 20000 },
    );
    const result = heatBalance(
      description,
      constantWeather({ temperature: -10, infrared: emitted(-25), windSpeed: 0 }),
    );

    const exchange = (floor, ceiling) => (emitted(floor) - emitted(ceiling)) / (1 / 0.9 + 1 / 0.9 - 1);
    const floorUnder = (ceiling) =>
      root((floor) => tarp(floor - 20, 1) * (20 - floor) - exchange(floor, ceiling), -30, 30);
    const flux = (face) => steadyFlux(face, { resistance: 0.3, tilt: 0, outdoor: -10, sky: -25, forced: 0 });
    const ceiling = root(
      (face) => tarp(face - 20, -1) * (20 - face) + exchange(floorUnder(face), face) - flux(face),
      -30,
      30,
    );
    expectWithin(julyLoad(result), 20 * flux(ceiling), 1e-4);
    expectWithin(result.zones[0].operativeTemperature.mean, (20 + (ceiling + floorUnder(ceiling)) / 2) / 2, 1e-4);
  });
});

test('the mesh gives the periodic transmittance of example D.1 of ISO 13786, 1.83 W/(m2 K)', () => {
  const slab = { resistance: 0.2 / 1.8, heatCapacity: 0.2 * 2400 * 1000 };
  const conduction = new Conduction(meshedChain([slab], 225), 60, 0);
  let highest = 0;
  for (let minute = 1; minute <= 6 * 1440; minute++) {
    conduction.eliminate(1 / 0.04, Math.sin((2 * Math.PI * minute) / 1440) / 0.04, 1 / 0.13);
    conduction.substitute(0);
    if (minute > 5 * 1440) highest = Math.max(highest, conduction.innerTemperature / 0.13);
  }
  expectWithin(highest, 1.83, 0.0183);
});

test('halving the step moves the needs of the heavy test cell by less than 1 %', () => {
  const [usual, finer] = [6, 12].map((stepsPerHour) =>
    heatBalance(fixture('ashrae-900'), turin, packWith({ stepsPerHour })),
  );
  for (const service of ['heating', 'cooling']) {
    expectWithin(usual[service].annual, finer[service].annual, 0.01 * finer[service].annual);
    expect(usual[service].annual).not.toBe(finer[service].annual);
  }
});

describe('long-wave exchange', () => {
  test("Carroll's factor is 6/5 in a cube", () => {
    for (const factor of carrollFactors([4, 4, 4, 4, 4, 4], 0)) expectWithin(factor, 1.2, 1e-12);
  });

  test('surfaces that cannot enclose a room are flagged', () => {
    expect(codesOf(heatBalance(room(), turin))).toContain('open-enclosure');
    expect(codesOf(heatBalance(fixture('ashrae-600'), turin))).not.toContain('open-enclosure');
  });
});

describe('sun', () => {
  test('diffuse light through a rooflight comes in less the share that finds its way back', () => {
    const description = editable('ashrae-600');
    const { elements } = description.zones[0];
    [elements[4].windows, elements[0].windows] = [elements[0].windows, []];
    // With no circumsolar light the sky is an even dome.
    const rules = packWith({ skyBrightness: [{ below: null, circumsolar: [0, 0, 0], horizon: [0, 0, 0] }] });
    const { balance } = heatBalance(description, constantWeather({ temperature: 10, diffuseHorizontal: 100 }), rules);
    const [opening, absorbing] = [12 * 0.789 * 0.873, 0.6 * (171.6 - 12)];
    expectWithin(balance.flows.sun.annual, (100 * opening * 8.76 * absorbing) / (absorbing + opening), 1e-6);
  });

  test('the beam lands on the floor, so mass there cuts the cooling peak more than in the ceiling', () => {
    const [floor, ceiling] = [5, 4].map((heavy) => {
      const description = editable('ashrae-600');
      description.constructions.slab = { resistance: 0.1, arealHeatCapacity: 200000 };
      for (const index of [4, 5]) {
        Object.assign(description.zones[0].elements[index], {
          boundary: 'adiabatic',
          construction: index === heavy ? 'slab' : 'roof',
        });
      }
      return heatBalance(description, turin).cooling.peak;
    });
    expect(floor).toBeLessThan(0.95 * ceiling);
  });

  test('the diffuse factor of each curve is close to its mean over the hemisphere', () => {
    for (const curve of [angularCurve(2), angularCurve(5)]) {
      const cosines = Array.from({ length: 1000 }, (_, index) => (index + 0.5) / 1000);
      expectWithin(totalOf(cosines.map((cosine) => (2 * cosine * atAngle(curve, cosine)) / 1000)), curve.diffuse, 0.01);
    }
  });
});

describeWithData('angle of incidence', () => {
  test.each([
    ['clear-double', 2.72],
    ['clear-single', 5.78],
  ])('follows the %s glazing of ASHRAE 140', (name, uValue) => {
    const rows = referenceTable('ashrae140/glazing-angular-2020.csv').filter(
      (row) => row.glazing === name && row.angle_deg >= 0,
    );
    expect(rows).toHaveLength(10);
    for (const { angle_deg, shgc } of rows) {
      expectWithin(atAngle(angularCurve(uValue), Math.cos((angle_deg * Math.PI) / 180)), shgc / rows[0].shgc, 0.001);
    }
  });
});

test('it says what it had to assume', () => {
  const assumed = ['equivalent-layers', 'equivalent-panes', 'weather-assumed'];
  expect(codesOf(heatBalance(fixture('iso-600'), turin))).toEqual(expect.arrayContaining(assumed));
  const complete = constantWeather({ temperature: 0, infrared: 250, windSpeed: 2, windDirection: 0 });
  expect(codesOf(heatBalance(fixture('ashrae-600'), complete))).toEqual(['equivalent-panes']);
});

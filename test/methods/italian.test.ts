import { describe, expect, test } from 'vitest';
import { Plane } from '../../src/climate/plane.js';
import { karlssonRoos } from '../../src/fabric/window.js';
import { calculate } from '../../src/index.js';
import {
  codesOf,
  constantWeather,
  editable,
  expectSameOutputs,
  expectWithin,
  fixture,
  julyLoad,
  packWith,
  problemsOf,
  room,
  turin,
} from '../support/buildings.js';
import { skyOf } from '../support/irradiance.js';

describe.each(['monthly', 'hourly'])('%s', (method) => {
  const heated = room({ heating: { setpoint: 20 } });

  test('the sky from 1000 Pa of vapour is at 18 - 51.6 / e C', () => {
    const weather = constantWeather({ temperature: 5, vapourPressure: 1000 });
    const fixed = calculate(heated, weather, {
      method,
      rules: packWith({ skyTemperatureDifference: 5 - 18 + 51.6 / Math.E }),
    });
    const italian = calculate({ ...heated, options: { skyModel: 'vapourPressure' } }, weather, { method });
    expectWithin(julyLoad(italian), julyLoad(fixed), 1e-9);
  });

  test('that sky is refused in weather without humidity', () => {
    const description = { ...heated, options: { skyModel: 'vapourPressure' } };
    expect(problemsOf(() => calculate(description, constantWeather({ temperature: 5 }), { method }))).toMatchObject([
      { path: 'options.skyModel' },
    ]);
  });

  const southFactors = (weather, values) => {
    const [constant, angular] = ['constant', 'angular'].map(
      (windowFactor) =>
        calculate(fixture('iso-600'), weather, { method, rules: packWith({ windowFactor, ...values }) }).balance.flows
          .sun.monthly,
    );
    return angular.map((energy, month) => (0.9 * energy) / constant[month]);
  };

  test('the angular factor is 0.8 without a beam', () => {
    const evenSky = { skyBrightness: [{ below: null, circumsolar: [0, 0, 0], horizon: [0, 0, 0] }] };
    expectWithin(southFactors(constantWeather({ temperature: 5, diffuseHorizontal: 100 }), evenSky)[0], 0.8, 1e-12);
  });

  test('with a beam it is the mean of 0.8 and of the angle law, weighted by the light', () => {
    const [sky, plane] = [skyOf(turin), new Plane(90, 180)];
    let [passed, light] = [0, 0];
    for (let hour = 0; hour < 744; hour++) {
      light += plane.light(sky, hour);
      passed += 0.8 * (plane.skyDiffuse + plane.groundDiffuse) + karlssonRoos(plane.incidence, 2, 4) * plane.direct;
    }
    expectWithin(southFactors(turin)[0], passed / light, 1e-9);
  });
});

test('the file overrides the option of a pack', () => {
  const description = { ...editable('ashrae-900'), options: { nodeSplit: 'fiveNodes' } };
  const rules = packWith({ nodeSplit: 'fourier' });
  expect(calculate(description, turin, { rules }).cooling).toEqual(calculate(fixture('ashrae-900'), turin).cooling);
  expect(calculate(fixture('ashrae-900'), turin, { rules }).cooling).not.toEqual(
    calculate(fixture('ashrae-900'), turin).cooling,
  );
});

test('the Fourier split comes closer to a fine mesh than five nodes do', () => {
  const need = (values) => calculate(fixture('ashrae-900'), turin, { rules: packWith(values) }).cooling.annual;
  const fine = need({ nodeSplit: 'fourier', referenceFourierNumber: 10 });
  expect(Math.abs(need({ nodeSplit: 'fourier' }) - fine)).toBeLessThan(0.5 * Math.abs(need({}) - fine));
});

test('a construction without layers keeps five nodes, and says so', () => {
  const result = calculate(fixture('iso-900'), turin, { rules: packWith({ nodeSplit: 'fourier' }) });
  expect(result.heating).toEqual(calculate(fixture('iso-900'), turin).heating);
  expect(codesOf(result)).toContain('five-nodes-kept');
});

describe('a table of irradiation', () => {
  const sunOn = (azimuth, change = () => {}) => {
    const { site } = editable('rome-ground-storey');
    change(site.climate.monthly);
    const description = { ...room(), site, glazings: { glass: { uValue: 2, gValue: 1, frameFraction: 0 } } };
    Object.assign(description.zones[0].elements[0], { azimuth, windows: [{ glazing: 'glass', area: 1 }] });
    return calculate(description, undefined, { method: 'monthly' }).balance.flows.sun.monthly;
  };
  const january = (megajoules) => (0.9 * 31 * megajoules) / 3.6;

  test('is taken as it stands, mirrored to the west, and linear between its directions', () => {
    expectWithin(sunOn('S')[0], january(10.83), 1e-9);
    expectWithin(sunOn('W')[0], january(5), 1e-9);
    expectWithin(sunOn(345)[0], january((2 * 2.03 + 2.31) / 3), 1e-9);
  });

  test('gives the same in kWh as in MJ', () => {
    const inKilowattHours = (normals) => {
      const convert = (months) => months.splice(0, 12, ...months.map((value) => value / 3.6));
      [normals.globalHorizontal, normals.diffuseHorizontal, ...Object.values(normals.vertical)].forEach(convert);
      normals.irradiationUnit = undefined;
    };
    expectSameOutputs(sunOn('SE', inKilowattHours), sunOn('SE'), 1e-9);
  });

  test('in another unit than the horizontal is refused', () => {
    const mixed = (normals) => Object.assign(normals.vertical, { S: normals.vertical.S.map((value) => value / 30) });
    expect(problemsOf(() => sunOn('S', mixed))).toMatchObject([{ path: 'site.climate.monthly.vertical.S' }]);
  });
});

test.each([
  ['incidence-table-assumed', (description) => Object.assign(description.glazings.double, { paneCount: 3 })],
  ['exponent-held', (description) => Object.assign(description.zones[0], { floorArea: 30, volume: 90 })],
  ['irradiation-not-tabulated', (description) => Object.assign(description.zones[0].elements[1], { tilt: 70 })],
])('UNI/TS 11300-1 says where its tables and formulas end: %s', (code, change) => {
  const description = editable('rome-ground-storey');
  expect(codesOf(calculate(description, undefined, { method: 'monthly' }))).not.toContain(code);
  change(description);
  expect(codesOf(calculate(description, undefined, { method: 'monthly' }))).toContain(code);
});

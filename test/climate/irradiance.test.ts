import { expect, test } from 'vitest';
import { calculate, generateWeather } from '../../src/index.js';
import { constantWeather, expectWithin, fixture, packWith } from '../support/buildings.js';
import { irradianceOn, skyOf, totalOf } from '../support/irradiance.js';
import { denver, describeWithData, referenceTable, standardExample } from '../support/reference.js';

const altitudeOf = (sky, hour) => (Math.asin(Math.max(0, sky.sun.up[hour])) * 180) / Math.PI;

describeWithData('against the spreadsheet of ISO 52010-1', () => {
  test('every hour of the Denver year on four surfaces, with the clearness constant 1.104', () => {
    const sky = skyOf(denver(), packWith({ clearnessConstant: 1.104 }));
    const rows = referenceTable('iso52010/drycold-reference.csv');
    expect(rows).toHaveLength(8760);
    const surfaces = { east_90: [90, 90], west_90: [90, 270], horizontal: [0, 0], southeast45_tilt30: [30, 135] };
    for (const [name, [tilt, azimuth]] of Object.entries(surfaces)) {
      const errors = irradianceOn(sky, tilt, azimuth).map((value, hour) =>
        Math.abs(value - rows[hour][`total_${name}`]),
      );
      expect(Math.max(...errors), name).toBeLessThanOrEqual(0.051);
    }
  });

  test.each(['iso52010-hours', 'iso52010-K-sensitive'])('%s', (id) => {
    const { inputs, expected, abs_tolerance } = standardExample(id);
    const weather = {
      ...constantWeather({ temperature: 0 }),
      latitude: inputs.lat,
      longitude: inputs.lon,
      timeZone: inputs.tz,
    };
    const hours = inputs.rows.map(([day, clock, beam, diffuse]) => {
      const hour = 24 * (day - 1) + clock - 1;
      [weather.directNormal[hour], weather.diffuseHorizontal[hour]] = [beam, diffuse];
      return hour;
    });
    const sky = skyOf(weather, packWith({ clearnessConstant: inputs.K }));
    // The standard counts azimuth from the south, positive to the east.
    const surfaces = inputs.surfaces_tilt_azimuth.map(([tilt, azimuth]) => irradianceOn(sky, tilt, 180 - azimuth));
    for (const [row, hour] of hours.entries()) {
      expectWithin(altitudeOf(sky, hour), expected.altitude_deg[row], abs_tolerance.altitude_deg);
      for (const [index, surface] of surfaces.entries())
        expectWithin(surface[hour], expected.I_tot[row][index], abs_tolerance.I_tot);
    }
  });
});

test.each([45, -34, 10])(
  'at latitude %d the noon sun of midsummer stands where the tilt of the axis puts it',
  (latitude) => {
    // At this longitude the middle of an hour falls on solar noon.
    const sky = skyOf({ ...constantWeather({ temperature: 0 }), latitude, longitude: 7.9 });
    const noon = 171 * 24 + 11;
    expectWithin(altitudeOf(sky, noon), 90 - Math.abs(latitude - 23.44), 0.1);
    expect(Math.sign(sky.sun.north[noon])).toBe(Math.sign(23.44 - latitude));
    expect(sky.sun.east[noon - 3]).toBeGreaterThan(0.5);
  },
);

test('no light in gives none out, and an overcast sky lights a north wall', () => {
  expect(totalOf(irradianceOn(skyOf(constantWeather({ temperature: 0 })), 90, 180))).toBe(0);
  const overcast = skyOf(constantWeather({ temperature: 0, diffuseHorizontal: 100 }));
  const noon = 171 * 24 + 12;
  expectWithin(irradianceOn(overcast, 0, 0)[noon], 100, 1e-9);
  expectWithin(irradianceOn(overcast, 90, 0)[noon], 55, 10);
});

test('weather that was changed in place does not get the sky of the last run', () => {
  const weather = generateWeather('turin');
  const sunOf = () => calculate(fixture('iso-600'), weather, { method: 'monthly' }).balance.flows.sun.annual;
  expect(sunOf()).toBeGreaterThan(1000);
  weather.directNormal.fill(0);
  weather.diffuseHorizontal.fill(0);
  expect(sunOf()).toBe(0);
});

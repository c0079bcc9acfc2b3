// The Earth's own southern year is no mirror of the northern one: its summer is a week shorter, and nearer the sun.
// So the sun is mirrored with the rest of the climate here, at a fixed distance, and
// the real southern sun is held to that mirror apart.
import { describe, expect, test, vi } from 'vitest';
import { realSunPath, sunPath } from '../../src/climate/sun.js';
import { calculate } from '../../src/index.js';
import { constantWeather, editable, expectWithin, METHODS } from '../support/buildings.js';

/** Half a year in whole weeks, which keeps the weekdays. */
const { halfYearOn } = vi.hoisted(() => ({
  halfYearOn: (series) => series.map((_, step) => series[(step + (182 * series.length) / 365) % series.length]),
}));

vi.mock('../../src/climate/sun.js', async (original) => {
  const sun = await original();
  const sunPath = (position, stepsPerHour) => {
    const { east, north, up } = sun.sunPath({ ...position, latitude: Math.abs(position.latitude) }, stepsPerHour);
    if (position.latitude >= 0) return { east, north, up };
    return { east: halfYearOn(east), north: halfYearOn(north).map((value) => -value), up: halfYearOn(up) };
  };
  return { ...sun, sunPath, realSunPath: sun.sunPath, extraterrestrial: (solarConstant) => solarConstant };
});

/** Without weather from day to day, since months of different lengths would not cut that alike. */
function climateAt(latitude) {
  const { up } = sunPath({ latitude, longitude: 0, timeZone: 0 }, 1);
  const wave = (hours, period) => Math.cos((2 * Math.PI * hours) / period);
  const temperature = up.map((_, hour) => 13 - 11 * wave(hour - 480, 8760) - 4 * wave(hour - 3, 24));
  return {
    ...constantWeather({}),
    latitude,
    temperature: latitude > 0 ? temperature : halfYearOn(temperature),
    directNormal: up.map((sine) => (sine > 0 ? 550 * Math.exp(-0.15 / sine) : 0)),
    diffuseHorizontal: up.map((sine) => 200 * Math.max(0, sine)),
  };
}
const [north, south] = [climateAt(45), climateAt(-45)];

/** About the equator, so that east stays east. */
function mirrored(building) {
  const copy = { ...structuredClone(building), rotation: -(building.rotation ?? 0) };
  const mirror = (azimuth) => ({ N: 'S', S: 'N', E: 'E', W: 'W' })[azimuth] ?? (540 - azimuth) % 360;
  for (const element of copy.zones.flatMap((zone) => zone.elements)) {
    if (element.azimuth !== undefined) element.azimuth = mirror(element.azimuth);
    for (const obstacle of element.shading?.obstacles ?? [])
      [obstacle.from, obstacle.to] = [mirror(obstacle.to), mirror(obstacle.from)];
  }
  return copy;
}

describe.each(METHODS)('%s', (method) => {
  test.each(['house', 'ashrae-900'])(
    '%s, mirrored into a mirrored southern climate, has the same needs within 1 per cent',
    (name) => {
      const building = { ...editable(name), calendar: undefined };
      const [here, there] = [calculate(building, north, { method }), calculate(mirrored(building), south, { method })];
      for (const service of ['heating', 'cooling'])
        expectWithin(there[service].annual, here[service].annual, 0.01 * here[service].annual, service);
    },
  );
});

test("the real southern sun is that mirror, to the orbit's 2 degrees of declination and 20 minutes of time", () => {
  const [mirror, real] = [sunPath(south, 1), realSunPath(south, 1)];
  const cosines = real.up.map(
    (up, hour) => up * mirror.up[hour] + real.east[hour] * mirror.east[hour] + real.north[hour] * mirror.north[hour],
  );
  expect((Math.acos(Math.min(...cosines)) * 180) / Math.PI).toBeLessThan(Math.hypot(2, 5));
});

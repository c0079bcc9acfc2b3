import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Plane } from '../../src/climate/plane.js';
import { Shade } from '../../src/climate/shade.js';
import { calculate } from '../../src/index.js';
import { checkProperty, real } from '../support/arbitraries.js';
import { expectWithin, METHODS, packWith, room, turin } from '../support/buildings.js';
import { skyOf } from '../support/irradiance.js';

const RADIANS = Math.PI / 180;
const NOTHING = {
  overhangs: [],
  leftFins: [],
  rightFins: [],
  obstacles: [],
  monthlyFactors: null,
  skyViewFactor: null,
};
const some = (item) => fc.array(item, { maxLength: 2 });
const ENDLESS = [null, null];
const end = fc.option(real(0, 1));
const ends = fc.oneof(fc.constant(ENDLESS), fc.tuple(end, end));
const projection = fc.record({ depth: real(0, 2), gap: real(0, 1), ends });
const obstacle = fc.record({ from: real(0, 360), to: real(0.01, 359.99), height: real(0, 20), distance: real(3, 40) });
const geometry = fc
  .record({
    width: real(0.5, 4),
    height: real(0.5, 3),
    base: real(0, 8),
    overhangs: some(projection),
    leftFins: some(projection),
    rightFins: some(projection),
    obstacles: some(obstacle),
  })
  .map((given) => ({ ...NOTHING, ...given }));

const direction = (bearing, altitude) => [
  Math.cos(altitude * RADIANS) * Math.sin(bearing * RADIANS),
  Math.cos(altitude * RADIANS) * Math.cos(bearing * RADIANS),
  Math.sin(altitude * RADIANS),
];
const dot = (first, second) => first[0] * second[0] + first[1] * second[1] + first[2] * second[2];

/**
 * Whether a ray from a point of a wall reaches the sky. Overhangs and fins are plates at right angles to the
 * wall, and an obstacle is an arc around the point. The point is `across` from the left edge, looking out, and `up`.
 */
function isLit(
  { width, height, base, overhangs, leftFins, rightFins, obstacles },
  azimuth,
  [across, up],
  bearing,
  ray,
) {
  const [outward, rightward] = [direction(azimuth, 0), direction(azimuth + 90, 0)];
  const [sideways, upright] = [
    [rightward, across, width],
    [[0, 0, 1], up, height],
  ];
  const hits = (normal, distance, { depth, ends: [before, after] }, [axis, start, size]) => {
    const length = distance / dot(ray, normal);
    const along = start + length * dot(ray, axis);
    const isWithin = along > -(before ?? Infinity) && along < size + (after ?? Infinity);
    return length > 0 && length * dot(ray, outward) < depth && isWithin;
  };
  const turn = (angle) => ((angle % 360) + 360) % 360;
  return !(
    overhangs.some((plate) => hits([0, 0, 1], height + plate.gap - up, plate, sideways)) ||
    leftFins.some((plate) => hits(rightward, -plate.gap - across, plate, upright)) ||
    rightFins.some((plate) => hits(rightward, width + plate.gap - across, plate, upright)) ||
    obstacles.some(({ from, to, height: top, distance }) => {
      const length = distance / Math.hypot(ray[0], ray[1]);
      return turn(bearing - from) < turn(to - from) && base + up + length * ray[2] < top;
    })
  );
}

function castRays(shades, azimuth, bearing, altitude, grid) {
  const ray = direction(bearing, altitude);
  let lit = 0;
  for (let index = 0; index < grid * grid; index++) {
    const point = [
      (((index % grid) + 0.5) * shades.width) / grid,
      ((Math.floor(index / grid) + 0.5) * shades.height) / grid,
    ];
    if (isLit(shades, azimuth, point, bearing, ray)) lit++;
  }
  return lit / grid ** 2;
}

test('the sunlit share agrees with ray casting, to the width of its grid', () => {
  let partly = 0;
  checkProperty(
    300,
    fc.tuple(geometry, real(0, 360), real(-85, 85), real(1, 70)),
    ([shades, azimuth, offset, altitude]) => {
      const cast = castRays(shades, azimuth, azimuth + offset, altitude, 100);
      expectWithin(new Shade(shades, 90, azimuth, false).sunlit(...direction(azimuth + offset, altitude)), cast, 0.015);
      if (cast > 0.05 && cast < 0.95) partly++;
    },
  );
  expect(partly).toBeGreaterThan(40);
});

test('in the morning it is the left fin, looking out of a south wall, that casts the shadow', () => {
  const sunlit = (side) =>
    new Shade(
      { ...NOTHING, width: 2, height: 1, [side]: [{ depth: 1, gap: 0, ends: ENDLESS }] },
      90,
      180,
      false,
    ).sunlit(...direction(135, 20));
  expectWithin(sunlit('leftFins'), 0.5, 1e-12);
  expect(sunlit('rightFins')).toBe(1);
});

test.each([0.2, 1, 3])(
  'an endless overhang %d m deep hides the share of the sky that crossed strings give',
  (depth) => {
    const { dome, horizon, ground } = new Shade(
      { ...NOTHING, height: 2, overhangs: [{ depth, gap: 0, ends: ENDLESS }] },
      90,
      180,
      true,
    );
    expectWithin(dome, 1 - (2 * (2 + depth - Math.hypot(2, depth))) / 4, 0.002);
    expect([horizon, ground]).toEqual([1, 1]);
  },
);

test('adding a shade never adds light, in any hour', () => {
  const sky = skyOf(turin);
  const keys = fc.constantFrom('overhangs', 'leftFins', 'rightFins', 'obstacles');
  checkProperty(
    30,
    fc.tuple(geometry, keys, projection, obstacle, real(0, 360), fc.boolean()),
    ([shades, key, plate, far, azimuth, diffuse]) => {
      const more = { ...shades, [key]: [...shades[key], key === 'obstacles' ? far : plate] };
      const planes = [null, shades, more].map(
        (each) => new Plane(90, azimuth, each && new Shade(each, 90, azimuth, diffuse)),
      );
      let added = 0;
      for (let hour = 0; hour < 8760; hour++) {
        const [open, shaded, darker] = planes.map((plane) => plane.light(sky, hour));
        added = Math.max(added, shaded - open, darker - shaded);
      }
      expect(added).toBeLessThan(1e-9);
    },
  );
});

describe.each(METHODS)('%s', (method) => {
  function sunWith(window, { element, site, options, rules } = {}) {
    const description = { ...room(), site, options, glazings: { glass: { uValue: 2, gValue: 0.6 } } };
    const windows = [{ glazing: 'glass', width: 2, height: 1.5, ...window }];
    Object.assign(description.zones[0].elements[0], { azimuth: 180, windows, ...element });
    return calculate(description, turin, { method, rules }).balance.flows.sun;
  }
  const open = sunWith({});

  test('each shade that is added takes sun away, in every month', () => {
    const shades = {
      overhang: { depth: 0.8, gap: 0.2 },
      leftFin: { depth: 1 },
      rightFin: { depth: 1, gap: 0.3 },
      reveal: 0.3,
      obstacles: [{ from: 120, to: 200, height: 8, distance: 10 }],
    };
    let [shading, before] = [{}, open];
    for (const [key, shade] of Object.entries(shades)) {
      shading = { ...shading, [key]: shade };
      const after = sunWith({ shading });
      expect(after.monthly.every((energy, month) => energy <= before.monthly[month] + 1e-9)).toBe(true);
      expect(after.annual).toBeLessThan(before.annual - 1);
      before = after;
    }
  });

  test('monthly factors scale each month, on the window or on its wall', () => {
    const shading = { monthlyFactors: Array.from({ length: 12 }, (_, month) => month / 11) };
    for (const { monthly } of [sunWith({ shading }), sunWith({}, { element: { shading } })]) {
      for (const [month, energy] of monthly.entries()) expectWithin(energy, (open.monthly[month] * month) / 11, 1e-3);
    }
  });

  test('a wall all around leaves diffuse light unless that is shaded too, and the ground is dark', () => {
    const site = { groundReflectance: 0, obstacles: [{ from: 0, to: 360, height: 9000, distance: 1 }] };
    expect(sunWith({}, { site, options: { diffuseShading: true } }).annual).toBeLessThan(1e-2);
    expect(sunWith({}, { site }).annual > 0.1 * open.annual).toBe(method !== 'heat-balance');
    expect(sunWith({}, { site, rules: packWith({ diffuseShading: true }) }).annual).toBeLessThan(1e-2);
  });

  test('a blind lets in its factor while it is closed, and closes only above its threshold', () => {
    expectWithin(sunWith({ blind: { factor: 0.3, closed: 1 } }).annual, 0.3 * open.annual, 1e-6);
    expectWithin(sunWith({ blind: { factor: 0.3, closed: 0.5 } }).annual, 0.65 * open.annual, 1e-6);
    expectWithin(sunWith({ blind: { factor: 0.3, irradianceAbove: 1500 } }).annual, open.annual, 1e-6);
    const [usual, late] = [undefined, 600].map(
      (irradianceAbove) => sunWith({ blind: { factor: 0.3, irradianceAbove } }).annual,
    );
    expect(0.3 * open.annual < usual && usual < late && late < open.annual).toBe(true);
  });
});

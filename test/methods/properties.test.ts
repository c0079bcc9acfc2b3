import { describe, expect, test } from 'vitest';
import { calculate } from '../../src/index.js';
import { building, checkProperty } from '../support/arbitraries.js';
import {
  codesOf,
  constantWeather,
  editable,
  expectSameOutputs,
  expectWithin,
  METHODS,
  outputsOf,
  room,
  turin,
} from '../support/buildings.js';
import { totalOf } from '../support/irradiance.js';

describe.each(METHODS)('%s', (method) => {
  const runs = method === 'heat-balance' ? 8 : 25;
  const run = (description, weather = turin) => calculate(description, weather, { method });

  function expectUnchangedBy(change) {
    checkProperty(runs, building(), (description) => {
      const zones = description.zones.map((zone) => ({ ...zone, elements: change(zone.elements) }));
      expectSameOutputs(outputsOf(run({ ...description, zones })), outputsOf(run(description)), 1e-7);
    });
  }

  test('the energy balance closes to 1e-6, with the gains and needs of the file', () => {
    checkProperty(runs, building(), (description) => {
      const { balance, heating, cooling, zones } = run(description);
      const flows = Object.values(balance.flows).map((flow) => flow.annual);
      expectWithin(totalOf(flows), 0, 1e-6 * Math.max(1, totalOf(flows.filter((flow) => flow > 0))));
      expect(balance.residual).toBeLessThan(1e-6);
      const mean = (power) => (Array.isArray(power) ? totalOf(power) / 24 : power);
      const gains = totalOf(description.zones.flatMap((zone) => zone.gains.map((gain) => mean(gain.power))));
      expectWithin(totalOf(zones.map((zone) => zone.flows.internalGains.annual)), gains * 8.76, 1e-6);
      expectWithin(balance.flows.heating.annual, heating.annual, 0);
      expectWithin(balance.flows.cooling.annual, -cooling.annual, 0);
    });
  });

  test('the order of the elements changes nothing', () => {
    expectUnchangedBy((elements) => elements.toReversed());
  });

  test('splitting each element in two changes nothing', () => {
    expectUnchangedBy((elements) =>
      elements.flatMap((element) => [
        { ...element, area: 0.6 * element.area },
        { ...element, area: 0.4 * element.area, windows: [] },
      ]),
    );
  });

  test('zones that do not touch are independent, and the building is their sum', () => {
    const house = editable('iso-600');
    house.zones.push({ ...editable('iso-640').zones[0], name: 'other' });
    const alone = house.zones.map((zone) => run({ ...house, zones: [zone] }));
    const together = run(house);
    expect(together.zones).toEqual(alone.map((result) => result.zones[0]));
    expectWithin(together.cooling.annual, totalOf(alone.map((result) => result.cooling.annual)), 1e-9);
  });

  test('a zone that exchanges no heat must have all its gains removed', () => {
    const elements = [{ construction: 'wall', area: 60, tilt: 90, boundary: 'adiabatic' }];
    const zone = { elements, heating: { setpoint: 20 }, cooling: { setpoint: 26 }, gains: [{ power: 500 }] };
    const result = run(room(zone));
    expectWithin(result.cooling.annual, 0.5 * 8760, 1e-3);
    expect(result.heating.annual).toBe(0);
    expectWithin(result.zones[0].operativeTemperature.mean, 26, 1e-6);
  });

  test('a wall may be all window', () => {
    const description = editable('iso-600');
    description.zones[0].elements[0].area = 12;
    const reduced = structuredClone(description);
    reduced.zones[0].elements[0].area = 12.000001;
    expectWithin(run(description).heating.annual, run(reduced).heating.annual, 0.01);
  });

  test('a weekly schedule has 261 weekdays, since the year starts on a Monday', () => {
    const description = {
      ...room({ gains: [{ power: 'work' }] }),
      schedules: { work: { weekday: 100, weekend: 'off' } },
    };
    expectWithin(run(description).balance.flows.internalGains.annual, 261 * 2.4, 1e-6);
  });

  test('a result says whether its year was generated', () => {
    const [generated, measured] = [turin, constantWeather({ temperature: 5 })].map((weather) => run(room(), weather));
    expect([generated.weather.generated, measured.weather.generated]).toEqual([true, false]);
    expect(codesOf(generated)).toContain('generated-year');
    expect(codesOf(measured)).not.toContain('generated-year');
  });
});

test("a building's peak is that of its zones' loads together, not the sum of their peaks", () => {
  const description = editable('iso-600');
  const [east, west] = [90, 270].map((azimuth) => {
    const zone = structuredClone(description.zones[0]);
    zone.elements[0].azimuth = azimuth;
    return { ...zone, name: String(azimuth) };
  });
  const { cooling, zones } = calculate({ ...description, zones: [east, west] }, turin);
  expect(cooling.peak).toBeLessThan(0.9 * (zones[0].cooling.peak + zones[1].cooling.peak));
  expect(cooling.peak).toBeGreaterThan(Math.max(zones[0].cooling.peak, zones[1].cooling.peak));
});

test('a building too heavy for the warm-up is flagged', () => {
  const bunker = room({}, { resistance: 8, arealHeatCapacity: 5e6, massClass: 'I' });
  expect(codesOf(calculate(bunker, turin))).toContain('unsettled');
});

test('a zone at a temperature that no room has is flagged', () => {
  expect(codesOf(calculate(room({ gains: [{ power: 2000 }] }), turin))).toContain('overheated');
});

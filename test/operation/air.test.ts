import { describe, expect, test } from 'vitest';
import { calculate } from '../../src/index.js';
import {
  codesOf,
  constantWeather,
  editable,
  expectSameOutputs,
  expectWithin,
  julyLoad,
  METHODS,
  outputsOf,
  room,
  turin,
} from '../support/buildings.js';

const holding = { control: 'air', heating: { setpoint: 20 }, cooling: { setpoint: 26 } };

describe.each(METHODS)('%s', (method) => {
  const run = (zone, weather = turin) => calculate(room({ ...holding, ...zone }), weather, { method });
  /** W for 0.01 m3/s and one kelvin. The heat balance takes the density of the air as it arrives. */
  const perKelvin = (arriving) => 12.04 * 1.006 * (method === 'heat-balance' ? 293.15 / (273.15 + arriving) : 1);
  const julyVentilation = ({ balance }) => (balance.flows.ventilation.monthly[6] * 1000) / 744;
  const steady = (flow, temperature, gains = 0) =>
    julyVentilation(
      run({ ventilation: [{ flowRate: 0.01, ...flow }], gains: [{ power: gains }] }, constantWeather({ temperature })),
    );

  test('air changes, a flow rate and a pressure test are three ways to say one flow', () => {
    const expected = outputsOf(run({ ventilation: [{ airChanges: 0.36 }] }));
    for (const zone of [
      { ventilation: [{ flowRate: 0.005 }] },
      { ventilation: [{ airChanges: 0.16 }], infiltration: { airChanges: 0.2 } },
      { infiltration: { airChangesAt50Pa: 7.2 } },
    ]) {
      expectSameOutputs(outputsOf(run(zone)), expected, 1e-9);
    }
  });

  test('heat recovery leaves its share of the loss, and is bypassed only while that cools a warm zone', () => {
    const heatRecovery = { efficiency: 0.8, bypassAbove: 23 };
    expectWithin(steady({ heatRecovery }, 0), -0.2 * 20 * perKelvin(0), 1e-6);
    // The monthly method's zone lies a little below its set-point when gains are not fully used.
    const slack = method === 'monthly' ? 0.1 : 1e-6;
    expectWithin(steady({ heatRecovery }, 16, 5000) / (-10 * perKelvin(16)), 1, slack);
    expectWithin(steady({ heatRecovery: { efficiency: 0.8 } }, 16, 5000) / (-2 * perKelvin(16)), 1, slack);
    expectWithin(steady({ heatRecovery }, 36, 5000), 2 * perKelvin(36), 1e-6);
  });

  test('air at a set temperature brings that, whatever the outdoors', () => {
    for (const outdoor of [-10, 5]) expectWithin(steady({ supplyTemperature: 17 }, outdoor), -3 * perKelvin(17), 1e-6);
    expectWithin(steady({ supplyTemperature: Array(24).fill('off') }, 5), -15 * perKelvin(5), 1e-6);
  });

  test('conditional air flows only while it cools a warm zone, and not when the outdoors is too cold', () => {
    const when = { indoorAbove: 23, outdoorAbove: 10 };
    expect(steady({ when }, 16, 5000)).toBeLessThan(-9 * perKelvin(16));
    for (const [outdoor, gains] of [
      [16, 0],
      [5, 5000],
      [30, 5000],
    ])
      expectWithin(steady({ when }, outdoor, gains), 0, 0);
  });

  test('night ventilation cuts the cooling of the house, and hardly touches its heating', () => {
    const [without, description] = [editable('house'), editable('house')];
    const nights = [...Array(6).fill(3), ...Array(16).fill(0), 3, 3];
    for (const zone of description.zones.slice(0, 2))
      zone.ventilation.push({ airChanges: nights, when: { indoorAbove: 23, outdoorAbove: 12 } });
    const [before, after] = [without, description].map((each) => calculate(each, turin, { method }));
    expect(after.cooling.annual).toBeLessThan(0.6 * before.cooling.annual);
    expectWithin(after.heating.annual, before.heating.annual, 0.02 * before.heating.annual);
  });

  test('a shutter that is always closed adds its resistance, and a door is a window that absorbs sun', () => {
    const load = (openings, uValue = 2) => {
      const description = { ...room(holding), glazings: { glass: { uValue, gValue: 0 } } };
      Object.assign(description.zones[0].elements[0], openings);
      return julyLoad(calculate(description, constantWeather({ temperature: 0 }), { method }));
    };
    const window = { glazing: 'glass', area: 10 };
    expectWithin(
      load({ windows: [{ ...window, shutter: { resistance: 0.3, closed: 1 } }] }),
      load({ windows: [window] }, 1.25),
      1e-6,
    );
    const night = load({ windows: [{ ...window, shutter: { resistance: 0.3 } }] });
    expect(load({ windows: [window] }, 1.25) < night && night < load({ windows: [window] })).toBe(true);
    // The heat balance gives glass its own emissivity and smoothness.
    const tolerance = method === 'heat-balance' ? 0.03 : 1e-9;
    expectWithin(load({ doors: [{ uValue: 2, area: 10 }] }) / load({ windows: [window] }), 1, tolerance);
  });
});

describe.each(['hourly', 'heat-balance'])('moisture by the %s method', (method) => {
  const humid = (zone, vapourPressure = 500, temperature = 0) => {
    const description = room({ ...holding, ventilation: [{ flowRate: 0.01 }], ...zone });
    return calculate(description, constantWeather({ temperature, vapourPressure }), { method });
  };
  const saturation = (celsius) => 611.2 * Math.exp((17.62 * celsius) / (243.12 + celsius));
  const content = (pressure) => (0.622 * pressure) / (101325 - pressure);
  /** kg an hour. */
  const AIR = 0.01 * 1.204 * 3600;

  test('a source raises the content by its rate over the air flow', () => {
    const { relativeHumidity, water } = humid({ moisture: 0.2 }).zones[0].humidity;
    expectWithin(content(relativeHumidity.mean * saturation(20)), content(500) + 0.2 / AIR, 1e-9);
    expectWithin(water.sources, 0.2 * 8760, 1e-6);
  });

  test('the latent needs are the water that holds each bound, times its heat of evaporation', () => {
    const dry = humid({ humidity: { minimum: 0.4 } }).latent;
    expectWithin(
      dry.humidification.peak,
      (AIR * (content(0.4 * saturation(20)) - content(500)) * 2466000) / 3600,
      1e-6,
    );
    expect(dry.dehumidification.annual).toBe(0);
    const wet = humid({ moisture: 0.1, humidity: { minimum: 0.3, maximum: 0.5 } }, 3000, 32).latent;
    const removed = 0.1 + AIR * (content(3000) - content(0.5 * saturation(26)));
    expectWithin(wet.dehumidification.annual, (removed * 2466 * 8760) / 3600, 1e-4);
    expect(wet.humidification.annual).toBe(0);
  });

  test('past saturation the rest condenses, at no latent need', () => {
    const { zones, latent } = humid({ moisture: 2 });
    expectWithin(zones[0].humidity.relativeHumidity.max, 1, 1e-9);
    expectWithin(
      zones[0].humidity.water.condensation,
      -8760 * (2 - AIR * (content(saturation(20)) - content(500))),
      1e-3,
    );
    expect(latent.dehumidification.annual).toBe(0);
  });

  test('air carries its water to the next zone', () => {
    const description = room({ ...holding, ventilation: [{ flowRate: 0.01 }], moisture: 0.2 });
    description.zones.push({
      ...description.zones[0],
      name: 'next',
      moisture: undefined,
      ventilation: [{ flowRate: 0.01, fromZone: 'room' }],
    });
    const { zones } = calculate(description, constantWeather({ temperature: 0, vapourPressure: 500 }), { method });
    expectWithin(zones[1].humidity.relativeHumidity.mean, zones[0].humidity.relativeHumidity.mean, 1e-9);
  });

  test('weather without humidity gives none, and a warning', () => {
    const result = calculate(room({ moisture: 0.2, ...holding }), constantWeather({ temperature: 0 }), { method });
    expect(result).not.toHaveProperty('latent');
    expect(codesOf(result)).toContain('no-outdoor-humidity');
  });
});

test('the air takes up a step in its source with the time constant of its air changes', () => {
  const moisture = [...Array(12).fill(0), ...Array(12).fill(0.1)];
  const description = room({ ...holding, ventilation: [{ airChanges: 1 }], moisture });
  const { columns } = calculate(description, constantWeather({ temperature: 0, vapourPressure: 500 }), {
    series: 'hour',
  }).series;
  const [before, first, second, settled] = [35, 36, 37, 47].map(
    (hour) => columns.find(({ quantity }) => quantity === 'relativeHumidity').values[hour],
  );
  // A backward step of one air change closes half of what is left.
  expectWithin((first - before) / (settled - before), 0.5, 0.002);
  expectWithin((second - before) / (settled - before), 0.75, 0.002);
});

test('the monthly method says that it has no humidity or comfort', () => {
  const result = calculate(room({ use: 'dwelling' }), turin, { method: 'monthly' });
  expect(codesOf(result)).toContain('no-hourly-results');
  expect(Object.keys(result.zones[0])).not.toEqual(expect.arrayContaining(['comfort']));
});

import { describe, expect, test } from 'vitest';
import { calculate } from '../../src/index.js';
import { codesOf, constantWeather, expectWithin, packWith, room } from '../support/buildings.js';

const weather = constantWeather({ temperature: 10 });
// The figures of Troitzsch and others, CoBMo (2020).
const rules = packWith({
  carbonDioxidePerPerson: 0.0049 * 3600,
  carbonDioxideLimits: { I: 400, II: 700, III: 1000 },
  stepsPerHour: 3,
});
const working = Array.from({ length: 24 }, (_, hour) => (hour >= 12 && hour < 20 ? 10 : 0));
const hoursOf = ({ series }, name) =>
  series.columns.find(({ zone, quantity }) => zone === name && quantity === 'carbonDioxide').values;

describe.each(['hourly', 'heat-balance'])('%s', (method) => {
  const run = (building) => calculate(building, weather, { method, rules, series: 'hour' });

  test('one zone rises as 490 (1 - exp(-2.4 t)) ppm, and 7.0 l/s a person hold 700', () => {
    const result = run(room({ volume: 150, people: working, multiplier: 2, ventilation: [{ flowRate: 0.1 }] }));
    const meanIn = (hour) => 400 + 490 * (1 - (Math.exp(-2.4 * hour) * (1 - Math.exp(-2.4))) / 2.4);
    for (const hour of [0, 1, 7]) expectWithin(hoursOf(result, 'room')[12 + hour], meanIn(hour), 1e-8);
    const { hours, mean, max, limits } = result.zones[0].carbonDioxide;
    expect([hours, limits.I.hoursAbove, limits.II.hoursAbove]).toEqual([8 * 365, 7 * 365, 0]);
    expectWithin(mean, 400 + 490 * (1 - (1 - Math.exp(-19.2)) / 19.2), 1e-8);
    expectWithin(max, meanIn(7), 1e-8);
    expectWithin(limits.II.outdoorAirPerPerson, 7, 1e-12);
  });

  test('a zone downstream rises as 490 (1 - (1 + k t) exp(-k t)) ppm', () => {
    const building = room({ volume: 150, people: working, ventilation: [{ flowRate: 0.1 }] });
    const { people: _, ...empty } = building.zones[0];
    building.zones.push({ ...empty, name: 'hall', ventilation: [{ flowRate: 0.1, fromZone: 'room' }] });
    const lag = (time) => (-(2 + 2.4 * time) * Math.exp(-2.4 * time)) / 2.4;
    const hall = hoursOf(run(building), 'hall');
    for (const hour of [0, 1, 5]) expectWithin(hall[12 + hour], 400 + 490 * (1 - lag(hour + 1) + lag(hour)), 1e-8);
  });

  test('recovered, leaking and stack-driven air all count, however fast', () => {
    const stack = 0.6 * Math.sqrt((9.81 * 2 * 10) / 283.15);
    const ventilation = [
      ...Array(4).fill({ airChanges: 200, heatRecovery: { efficiency: 0.9 } }),
      { stack: { lowArea: 1, highArea: 1, height: 2 } },
    ];
    const zone = {
      people: 100,
      control: 'air',
      heating: { setpoint: 20 },
      infiltration: { airChanges: 1 },
      ventilation,
    };
    expectWithin(run(room(zone)).zones[0].carbonDioxide.mean, 400 + 490 / (stack + (801 * 50) / 3600), 1e-6);
  });
});

test('occupancy is no head count, an empty zone has no mean, and a sealed one is pointed out', () => {
  const run = (zone) => calculate(room(zone), weather);
  expect(run({ occupancy: 3, use: 'office' }).zones[0].carbonDioxide).toBeUndefined();
  expect(Object.keys(run({ people: 0 }).zones[0].carbonDioxide)).toEqual(['category', 'hours', 'limits']);
  expect(codesOf(run({ people: 1 }))).toContain('unaired');
});

import { expect, test } from 'vitest';
import { calculate, loads, parseBuilding, parseDesignDays, parseWeather } from '../../src/index.js';
import { addUp } from '../../src/ledger/arithmetic.js';
import { constantWeather, epwLines, fixture, room, turin } from '../support/buildings.js';

const cold = constantWeather({ temperature: 0 });

/** 20 W/K of bridge and 82 kJ/K of air, beside a wall that takes no part: one time constant. */
function lump(heating, design = {}) {
  const zone = {
    heating: { convectiveFraction: 1, ...heating },
    control: 'air',
    contentsHeatCapacityPerArea: 4100,
    thermalBridges: [{ length: 40, psi: 0.5 }],
    elements: [{ construction: 'wall', area: 0.01, tilt: 90, boundary: 'adiabatic' }],
  };
  return parseBuilding({ ...room(zone), design });
}

test('a steady load is the coefficient times the difference, by all three routes (closed form)', () => {
  const design = { heatingTemperature: -10, coolingTemperature: 33, coolingRange: 9, coolingVapourPressure: 1500 };
  const { heating, conditions } = loads(lump({ setpoint: 20 }, design), cold);
  for (const load of [heating.peak, heating.hourly.sensible, heating.simple]) expect(load).toBeCloseTo(600, 1);
  for (const [name, value] of Object.entries(design)) expect(conditions[name]).toEqual({ value, from: 'building' });
  expect(conditions.coolingMonth.from).toBe('percentiles');
});

test.each([1, 3])('recovery in %i h follows the exponential of one capacity (closed form)', (recoveryHours) => {
  const setpoint = Array.from({ length: 24 }, (_, hour) => (hour >= 8 && hour < 16 ? 20 : 16));
  const { heating } = loads(lump({ setpoint }, { recoveryHours }), cold, { stepsPerHour: 60 });
  const exact = 20 * (16 + 4 / (1 - Math.exp((-3600 * recoveryHours * 20) / 82_000)));
  expect(Math.abs(heating.peak / exact - 1)).toBeLessThan(0.003);
});

test.each(['hourly', 'heat-balance'])(
  'proportional control settles where plant meets loss: %s (closed form)',
  (method) => {
    const building = lump({ setpoint: 20, maximumPower: 1000, proportionalBand: 2 });
    expect(calculate(building, cold, { method }).zones[0].airTemperature.mean).toBeCloseTo((500 * 20) / 520, 4);
  },
);

test('a band needs a greatest power', () => {
  expect(() => calculate(lump({ setpoint: 20, proportionalBand: 2 }), cold)).toThrow(/needs a maximumPower/);
});

test("the house's loads hold between steps of 15 min and 1 min, and their components add up", () => {
  const { steps, heating, cooling, zones } = loads(fixture('house'), turin, { stepsPerHour: 4 });
  const fine = loads(fixture('house'), turin, { stepsPerHour: 60 });
  for (const service of ['heating', 'cooling'])
    expect(Math.abs(steps[0][service] / fine[service].peak - 1)).toBeLessThan(0.02);
  for (const peak of [heating.heatBalance, heating.hourly, cooling.heatBalance, cooling.hourly])
    expect(addUp(Object.values(peak.components))).toBeCloseTo(peak.sensible, 2);
  expect(cooling.peak).toBeLessThanOrEqual(addUp(zones.map((zone) => zone.cooling.peak)));
}, 60_000);

const designDay = (type, temperature) =>
  `SizingPeriod:DesignDay, ! a; b\n${type},7,21,${type}DesignDay,${temperature},8,,,Wetbulb,-9;\n`;

test('design days give their extremes, and a file that is cut short is refused', () => {
  const text = designDay('Winter', -5) + designDay('Winter', -9) + designDay('Summer', 32) + designDay('Summer', 30);
  const { conditions } = loads(lump({ setpoint: 20 }), cold, { designDays: parseDesignDays(text) });
  expect(conditions.heatingTemperature).toEqual({ value: -9, from: 'designDays' });
  expect(conditions.coolingTemperature.value).toBe(32);
  expect(() => parseDesignDays(text.slice(0, -9))).toThrow(/middle of a design day/);
});

test("an EPW file's header gives the conditions", () => {
  const lines = epwLines();
  lines[1] = `DESIGN CONDITIONS,1,Made up,,Heating,1,-7,${'0,'.repeat(13)}Cooling,7,11,31,22`;
  const { conditions } = loads(lump({ setpoint: 20 }), parseWeather(lines.join('\n')));
  expect(conditions.heatingTemperature).toEqual({ value: -7, from: 'weatherHeader' });
  expect([conditions.coolingTemperature.value, conditions.coolingRange.value]).toEqual([31, 11]);
});

test('a room with a wall of south glass is sized in the low sun, near the peak of its year', () => {
  const { cooling } = loads(fixture('ashrae-600'), turin);
  const { peak } = calculate(fixture('ashrae-600'), turin, { method: 'heat-balance' }).cooling;
  expect([5, 6, 7, 8]).not.toContain(cooling.heatBalance.month);
  expect(cooling.peak).toBeGreaterThan(0.95 * peak);
  const inSummer = { ...fixture('ashrae-600'), calendar: { coolingSeason: { from: '06-01', to: '08-31' } } };
  expect([6, 7, 8]).toContain(loads(inSummer, turin).cooling.heatBalance.month);
});

test('the office, whose night flows switch back and forth in mild months, still gets its loads', () => {
  const { cooling } = loads(fixture('office'), turin, { stepsPerHour: 1 });
  expect(addUp(Object.values(cooling.heatBalance.components))).toBeCloseTo(cooling.peak, 2);
  expect(cooling.peak).toBeGreaterThan(0);
});

test('a design temperature from the hours of one year is warned of, and a stated one is not', () => {
  const codes = (design) => loads(lump({ setpoint: 20 }, design), cold).notices.map(({ code }) => code);
  expect(codes({})).toContain('design-from-year');
  expect(codes({ heatingTemperature: -10 })).not.toContain('design-from-year');
});

const byDay = (from, to, day, night) =>
  Array.from({ length: 24 }, (_, hour) => (hour >= from && hour < to ? day : night));

test('a warmer evening does not hide the recovery of the morning', () => {
  const plain = byDay(7, 23, 20, 'off');
  const peak = (setpoint) => loads(lump({ setpoint }), cold).heating.peak;
  expect(peak(plain.with(18, 21).with(19, 21)) / peak(plain)).toBeCloseTo(1, 2);
});

test('heating is sized for the air flows of one hour of winter', () => {
  const schedules = { summer: { daily: 0, seasons: [{ from: '06-01', to: '08-31', daily: 5 }] } };
  const heating = (ventilation, more) =>
    loads({ ...room({ heating: { setpoint: 20 }, ventilation }), ...more }, cold).heating;
  const shifts = [{ airChanges: byDay(7, 19, 2, 0) }, { airChanges: byDay(7, 19, 0, 2) }, { airChanges: 'summer' }];
  expect(heating(shifts, { schedules }).peak).toBeCloseTo(heating([{ airChanges: 2 }]).peak, 6);
  const supplied = (supplyTemperature) => heating([{ airChanges: 2, supplyTemperature }]).simple;
  expect(supplied(byDay(7, 19, 14, 20))).toBeCloseTo(supplied(14), 6);
});

test('humidification by day has the latent load of a constant one', () => {
  const latent = (minimum) =>
    loads(room({ heating: { setpoint: 20 }, ventilation: [{ airChanges: 1 }], humidity: { minimum } }), turin).heating
      .hourly.latent;
  expect(latent(0.4)).toBeGreaterThan(0);
  expect(latent(byDay(7, 19, 0.4, 'off'))).toBeCloseTo(latent(0.4), 6);
});

test('swapped design temperatures are refused, and design days of the other hemisphere warned of', () => {
  expect(() => loads(lump({ setpoint: 20 }, { heatingTemperature: 30, coolingTemperature: 12 }), cold)).toThrow(
    /sized for 30.0 C/,
  );
  const designDays = parseDesignDays(designDay('Winter', 5) + designDay('Summer', 32));
  const { notices } = loads(lump({ setpoint: 20 }, { heatingTemperature: -8 }), turin, { designDays });
  expect(notices.map(({ code }) => code)).toEqual(expect.arrayContaining(['design-days-elsewhere', 'unused-input']));
});

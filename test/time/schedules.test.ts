import { describe, expect, test } from 'vitest';
import { calculate } from '../../src/index.js';
import { profileOf, valueAt } from '../../src/time/profile.js';
import {
  constantWeather,
  expectSameOutputs,
  expectWithin,
  METHODS,
  outputsOf,
  problemsOf,
  room,
  turin,
} from '../support/buildings.js';

const hourOf = (month, day, hour = 0) => (Date.UTC(2001, month - 1, day, hour) - Date.UTC(2001, 0, 1)) / 3_600_000;
const laidOut = (schedule, calendar = {}) => {
  const profile = profileOf(schedule, (key) => calendar[key]);
  return (...date) => valueAt(profile, hourOf(...date));
};
const clock = Array.from({ length: 24 }, (_, hour) => hour);

test('each day takes its most particular entry, and a holiday counts as a Sunday', () => {
  // 2027 starts on a Friday.
  const calendar = { firstDay: 'friday', holidays: ['01-06', { from: '12-30', to: '01-01' }] };
  const on = laidOut({ daily: 1, weekend: 2, sunday: 3, tuesday: 4 }, calendar);
  expect([1, 2, 3, 4, 5, 6, 7].map((day) => on(1, day))).toEqual([3, 2, 3, 1, 4, 3, 1]);
  expect([29, 30, 31].map((day) => on(12, day))).toEqual([1, 3, 3]);
  expect(laidOut({ daily: 1, holiday: 'off' }, calendar)(1, 6)).toBe(null);
});

test('a season holds on both its ends, may pass the new year, and leaves alone the days that it does not give', () => {
  const on = laidOut({ weekday: 1, weekend: 2, seasons: [{ from: '11-01', to: '02-28', weekday: 5 }] });
  expect([on(10, 31), on(11, 1), on(11, 3), on(1, 1), on(2, 28), on(3, 1)]).toEqual([1, 5, 2, 5, 5, 1]);
});

test.each([
  ['the north', { from: '03-25', to: '10-27' }, [8, 9]],
  ['the south', { from: '10-07', to: '03-31' }, [9, 8]],
])(
  'daylight saving in %s moves a schedule an hour earlier, but not a list of the whole year',
  (_, daylightSaving, hours) => {
    const on = laidOut(clock, { daylightSaving });
    expect([on(1, 15, 8), on(7, 15, 8)]).toEqual(hours);
    const year = Array.from({ length: 8760 }, (_, hour) => hour % 24);
    expect([1, 7].map((month) => laidOut(year, { daylightSaving })(month, 15, 8))).toEqual([8, 8]);
  },
);

describe.each(METHODS)('%s', (method) => {
  const run = (zone, more, weather = turin) =>
    calculate({ ...room({ ventilation: [{ airChanges: 1 }], ...zone }), ...more }, weather, { method });

  test('8760 values equal the day that they repeat', () => {
    const day = clock.map((hour) => (hour < 7 ? 15 : 21));
    const schedules = { year: Array.from({ length: 8760 }, (_, hour) => day[hour % 24]) };
    const [byYear, byDay] = ['year', day].map((setpoint) =>
      run({ heating: { setpoint }, gains: [{ power: setpoint }] }, { schedules }),
    );
    expectSameOutputs(outputsOf(byYear), outputsOf(byDay), 1e-9);
  });

  test('a season is a schedule that is off outside it, and half a month needs half as much', () => {
    const season = { from: '11-16', to: '03-31' };
    const cold = constantWeather({ temperature: 0 });
    const { heating } = run({ heating: { setpoint: 20 } }, { calendar: { heatingSeason: season } }, cold);
    const schedules = { winter: { daily: 'off', seasons: [{ ...season, daily: 20 }] } };
    expectSameOutputs(run({ heating: { setpoint: 'winter' } }, { schedules }, cold).heating, heating, 1e-9);
    expect(heating.monthly.slice(3, 10)).toEqual(Array(7).fill(0));
    // The dynamic methods also warm the room up, which takes 7 kWh.
    expectWithin(heating.monthly[10], (heating.monthly[11] * 15) / 31, method === 'monthly' ? 1e-9 : 7);
  });

  test("a standard use brings the pack's conditions, and each key of the zone replaces its own", () => {
    const gainsOf = (result) => result.balance.flows.internalGains.annual;
    const office = run({ use: 'office' });
    // 261 weekdays, whose shares of occupancy add up to 6 hours, at 4.7 and 12 W/m2.
    expectWithin(gainsOf(office), (261 * 6 * (4.7 + 12) * 20) / 1000, 1e-6);
    const own = run({ use: 'office', gains: [], cooling: 'none', heating: { maximumPower: 1e5 } });
    expect([
      gainsOf(own),
      own.cooling.annual,
      office.cooling.annual > 0,
      own.heating.annual > office.heating.annual,
    ]).toEqual([0, 0, true, true]);
    const flat = (zone) => run({ ...zone, gains: [] }).heating;
    expectSameOutputs(
      flat({ use: 'dwelling', ventilation: undefined }),
      flat({ heating: { setpoint: 20 }, cooling: { setpoint: 26 }, ventilation: [{ flowRate: 0.01 }] }),
      1e-9,
    );
  });
});

test('set-points clash only on days that are in both seasons, and the first is named', () => {
  const withSeasons = (to) => ({
    ...room({ heating: { setpoint: 24 }, cooling: { setpoint: 22 } }),
    calendar: { heatingSeason: { from: '10-15', to }, coolingSeason: { from: '05-01', to: '09-30' } },
  });
  expect(calculate(withSeasons('04-30'), turin).heating.annual).toBeGreaterThan(0);
  expect(problemsOf(() => calculate(withSeasons('05-02'), turin))[0].cause).toContain('on 1 May from 00:00');
});

test("monthly: an office's weekends give the same break in cooling with daylight saving as without", () => {
  const need = (calendar) =>
    calculate({ ...room({ use: 'office', gains: [{ power: 900 }] }), calendar }, turin, { method: 'monthly' }).cooling
      .annual;
  expectWithin(need({ daylightSaving: { from: '03-25', to: '10-27' } }), need(), 0.01 * need());
});

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { calculate, check, generateWeather, parseBuilding, report, seriesCsv, study } from '../../src/index.js';
import { changedBy } from '../../src/model/changes.js';
import { certaintyOf } from '../../src/study/calibration/certainty.js';
import { fit } from '../../src/study/calibration/fit.js';
import { scoreOf } from '../../src/study/calibration/scores.js';
import { latinHypercube, quantileOf } from '../../src/study/uncertainty/sampling.js';
import { MONTHS } from '../../src/time/calendar.js';
import { packWith } from '../support/buildings.js';
import { codesOf, cold, PER_AIR_CHANGE, problemsOf, steadyRoom } from './steady-room.js';

const fixture = (name) => parseBuilding(readFileSync(`fixtures/buildings/${name}.yaml`));
const turin = generateWeather('turin');
const AIR = 'zones[0].ventilation[0].airChanges';
const G_VALUE = 'glazings.double.gValue';

/** Normal, with a standard deviation of 1. */
const noise = (count, seed) =>
  latinHypercube(count, 1, seed).map(([share]) =>
    quantileOf({ distribution: 'normal', low: -1.96, high: 1.96 }, share),
  );
const calibrate = (building, weather, calibration, files) =>
  study(building, weather, { format: 1, calibration }, { files });
const expectWithin = (found, truth, share) => expect(Math.abs(found / truth - 1)).toBeLessThan(share);
const hourly = (building, quantity) =>
  calculate(building, turin, { series: 'hour' }).series.columns.findLast((each) => each.quantity === quantity).values;
const stamp = (hour) => new Date(Date.UTC(2001, 0, 1, hour)).toISOString().slice(0, 16);

describe('two known inputs come back within 5 % from a noisy made-up year', () => {
  const truth = { [AIR]: 0.9, [G_VALUE]: 0.55 };
  const inputs = [
    { path: AIR, value: [0.1, 2] },
    { path: G_VALUE, value: [0.3, 0.85] },
  ];
  const expectTruth = ({ calibration }) => {
    for (const { paths, fitted, doubt } of calibration.inputs) {
      expectWithin(fitted, truth[paths[0]], 0.05);
      expect(doubt).toBeNull();
    }
    expect(calibration.inseparable).toEqual([]);
  };

  /** By days, with 10 % of noise. */
  const metered = (services, seed) => {
    const tables = services.map((service, index) => {
      const load = hourly(changedBy(fixture('iso-600'), truth), service);
      const rows = noise(365, 2 * seed + index).map((error, day) => {
        const energy = load.slice(24 * day, 24 * day + 24).reduce((a, b) => a + b) / 1000;
        return `${stamp(24 * day).slice(0, 10)},${(energy * (1 + 0.1 * error)).toFixed(2)}`;
      });
      return [service, ['date,heat [kWh]', ...rows].join('\n')];
    });
    const measurements = services.map((service) => ({ quantity: `${service}Need`, file: service }));
    return calibrate(fixture('iso-600'), turin, { inputs, measurements }, Object.fromEntries(tables));
  };

  test.each([1, 2, 3])('of daily heating and cooling, with the noise of seed %i', async (seed) => {
    const result = await metered(['heating', 'cooling'], seed);
    expectTruth(result);
    const { before, after } = result.calibration.measurements[0];
    expect(after.heldOut).toMatchObject({ count: 91, isWithinLimits: true });
    expect(before.heldOut.isWithinLimits).toBe(false);
    expect(codesOf(result)).toContain('calibration-on-generated-year');
  });

  test('but not of the heating alone, which the flag and the standard errors then say', async () => {
    const { calibration } = await metered(['heating'], 1);
    for (const { paths, fitted, standardError, doubt } of calibration.inputs) {
      expect(Math.abs(fitted - truth[paths[0]])).toBeLessThan(3 * standardError);
      expect(doubt).toBe('inseparable');
    }
  });

  test('of monthly heating and cooling with 3 % of noise', async () => {
    const real = calculate(changedBy(fixture('iso-600'), truth), turin);
    const measurements = ['heating', 'cooling'].map((service, seed) => ({
      quantity: `${service}Need`,
      monthly: noise(12, seed).map((error, month) => real[service].monthly[month] * (1 + 0.03 * error)),
    }));
    expectTruth(await calibrate(fixture('iso-600'), turin, { inputs, measurements }));
  });

  test('of a logger with 0.3 K of noise, which is then all that is left', async () => {
    const air = hourly(changedBy(fixture('iso-900FF'), truth), 'airTemperature');
    const rows = noise(8760, 4).map((error, hour) => `${stamp(hour + 1)};${(air[hour] + 0.3 * error).toFixed(1)}`);
    const files = { 'log.csv': ['Time;Temperature (°C)', ...rows].join('\r\n').replaceAll('.', ',') };
    const measurements = [{ quantity: 'airTemperature', file: 'log.csv' }];
    const heldOut = { from: '06-01', to: '08-31' };
    const result = await calibrate(fixture('iso-900FF'), turin, { inputs, measurements, heldOut }, files);
    expectTruth(result);
    const score = result.calibration.measurements[0].after.heldOut;
    expect(score).toMatchObject({ count: 92 * 24, nmbe: null, isWithinLimits: true });
    expect(score.rmse).toBeCloseTo(0.3, 1);
  });
});

/** kWh in each month of the steady room, in closed form. */
const steadyMonths = (airChanges) =>
  MONTHS.map(({ hours }) => ((20 * (airChanges * PER_AIR_CHANGE + 10) - 100) * hours) / 1000);
const fitSteady = (inputs, monthly, rest = {}) =>
  calibrate(steadyRoom(), cold, { inputs, measurements: [{ quantity: 'heatingNeed', monthly }], ...rest });

test('two losses to the same outdoor air are flagged as not told apart, and a third input is not', async () => {
  const truth = { [AIR]: 0.9, [G_VALUE]: 0.55 };
  const building = changedBy(fixture('iso-600'), { 'zones[0].thermalBridges': [{ length: 20, psi: 0.2 }] });
  const real = calculate(changedBy(building, truth), turin);
  const measurements = ['heating', 'cooling'].map((service, seed) => ({
    quantity: `${service}Need`,
    monthly: noise(12, seed).map((error, month) => real[service].monthly[month] * (1 + 0.03 * error)),
  }));
  const inputs = [
    { name: 'air', path: AIR, value: [0.1, 2] },
    { name: 'bridge', path: 'zones[0].thermalBridges[0].psi', value: [0, 1] },
    { name: 'glass', path: G_VALUE, value: [0.3, 0.85] },
  ];
  const result = await calibrate(building, turin, { inputs, measurements });
  expect(result.calibration.inseparable).toEqual([{ names: ['air', 'bridge'], correlation: expect.closeTo(-1, 2) }]);
  expect(result.calibration.inputs.map(({ doubt }) => doubt)).toEqual(['inseparable', 'inseparable', null]);
  expect(codesOf(result)).toContain('inputs-inseparable');
});

test('held-out readings have no part in the fit, and are scored by themselves', async () => {
  const monthly = steadyMonths(1.5).map((value, month) => (month < 9 ? value : 1.25 * value));
  const result = await fitSteady([{ path: AIR, value: [0.5, 2.5] }], monthly);
  expect(result.calibration.inputs[0].fitted).toBeCloseTo(1.5, 3);
  expect(result.calibration.measurements[0].after.heldOut.nmbe).toBeCloseTo(-0.2, 3);
  expect(codesOf(result)).toContain('poor-prediction');
  expect(codesOf(await fitSteady([{ path: AIR, value: [0.5, 2.5] }], monthly, { heldOut: 'none' }))).toContain(
    'nothing-held-out',
  );
});

test('an input at a bound, and one without effect, are flagged; the latter stays as it was', async () => {
  const inputs = [
    { path: AIR, value: [0.5, 1.2] },
    { path: 'constructions.wall.resistance', value: [1, 5] },
  ];
  const result = await fitSteady(inputs, steadyMonths(1.5));
  expect(result.calibration.inputs).toMatchObject([
    { fitted: 1.2, doubt: 'atBound' },
    { fitted: 2, doubt: 'noEffect', standardError: null },
  ]);
  expect(codesOf(result)).toEqual(expect.arrayContaining(['input-at-bound', 'input-without-effect', 'poor-fit']));
});

test("a carrier's year is the balance's, with the other use on top", async () => {
  const building = steadyRoom(
    {},
    { systems: { heating: [{ generators: [{ kind: 'boiler', carrier: 'naturalGas', efficiency: 0.8 }] }] } },
  );
  const gasAt = (airChanges) =>
    check(changedBy(building, { [AIR]: airChanges }), cold).balance.carriers.find(
      ({ carrier }) => carrier === 'naturalGas',
    ).delivered;
  const periods = [{ from: '2023-07-15', to: '2024-07-14', value: ((gasAt(1.5) + 876) * 366) / 365 / 10 }];
  const measurements = [{ quantity: 'naturalGas', periods, energyPerUnit: 10, otherUse: 100 }];
  const { calibration } = await calibrate(building, cold, { inputs: [{ path: AIR, value: [0.5, 2.5] }], measurements });
  expect(calibration.measurements[0].readings.before[0]).toBeCloseTo(gasAt(1) + 876, 6);
  expect(calibration.inputs[0].fitted).toBeCloseTo(1.5, 3);
  const oil = { inputs: [{ path: AIR, value: [0.5, 2.5] }], measurements: [{ ...measurements[0], quantity: 'oil' }] };
  expect(await problemsOf(calibrate(building, cold, oil))).toContain('has no oil');
});

test("the command's own series fit the building that made them", async () => {
  const building = fixture('iso-640');
  const files = { 'run.csv': seriesCsv(calculate(building, turin, { series: 'hour' }).series) };
  const measurements = [
    { quantity: 'heatingNeed', file: 'run.csv', column: 'heating' },
    { quantity: 'operativeTemperature', file: 'run.csv', column: 'operativeTemperature: room' },
  ];
  const { calibration } = await calibrate(
    building,
    turin,
    { inputs: [{ path: AIR, factor: [0.5, 1.5] }], measurements },
    files,
  );
  expect(calibration.inputs[0].fitted).toBe(1);
  for (const { after } of calibration.measurements) expect(after.heldOut.rmse).toBeLessThan(0.001);
});

test('the limits are those of the pack', async () => {
  const limits = { monthlyNmbe: 0.5, monthlyCvRmse: 0.5, hourlyNmbe: 0.1, hourlyCvRmse: 0.3, temperatureRmse: 0.5 };
  const calibration = {
    inputs: [{ path: AIR, value: [0.5, 1.2] }],
    measurements: [{ quantity: 'heatingNeed', monthly: steadyMonths(1.5) }],
  };
  const result = await study(
    steadyRoom(),
    cold,
    { format: 1, calibration },
    { rules: packWith({ calibrationLimits: limits }) },
  );
  expect(result.calibration.measurements[0].after.fitted.isWithinLimits).toBe(true);
});

test('the scores are those worked by hand', () => {
  const score = scoreOf([10, 20, 30], [13, 16, 34], { nmbe: 0.1, cvRmse: 0.15, rmse: null });
  const rmse = Math.sqrt(41 / 3);
  expect(score).toEqual({ count: 3, bias: 1, rmse, nmbe: 0.05, cvRmse: rmse / 20, isWithinLimits: false });
});

describe('on a straight line', () => {
  const [xs, ys] = [
    [0, 1, 2, 3],
    [0.3, 0.5, 1.3, 1.5],
  ];
  const line = ([base, slope]) => xs.map((x, index) => base + slope * x - ys[index]);

  test('the fit and its errors are those of linear regression', () => {
    const found = fit(line, [0.9, 0.1]);
    expect(found.point).toEqual([0.24, 0.44]);
    // The squared misses add up to 0.072, over two degrees of freedom; the xs' squared deviations to 5.
    const [base, slope] = certaintyOf(found, [4]).standardErrors;
    expect(slope).toBeCloseTo(Math.sqrt(0.036 / 5), 6);
    expect(base).toBeCloseTo(Math.sqrt(0.036 * (1 / 4 + 2.25 / 5)), 6);
  });

  test('other last digits give the very same point, even where two inputs do the same', () => {
    const twice =
      (wobble) =>
      ([base, one, other]) =>
        line([base, one + other]).map((miss, index) => miss + wobble * Math.sin(1e4 * (one + 2 * other + index)));
    expect(fit(twice(1e-12), [0.9, 0.1, 0.2]).point).toEqual(fit(twice(0), [0.9, 0.1, 0.2]).point);
  });

  test('a flat start and impossible points do not stop it', () => {
    const misses = ([share]) => (share < 0.1 ? null : [Math.min(share, 0.6) - 0.3]);
    expect(fit(misses, [0.9]).point).toEqual([0.3]);
  });
});

describe('a calibrated building', () => {
  const plain = fixture('italy-new');
  const marked = { ...structuredClone(plain), calibrated: true };

  test('gets no class and no verdict, nor do its improvements', () => {
    expect(check(plain).status).toBe('passed');
    const found = check(marked, undefined, { improvements: true });
    expect(found).toMatchObject({
      class: null,
      scale: null,
      status: 'notAssessed',
      unclassed: { reason: 'calibrated' },
    });
    expect(found.checks.filter(({ status }) => status === 'passed' || status === 'failed')).toEqual([]);
    expect(found.improvements.filter((each) => each.class !== null)).toEqual([]);
    expect(codesOf(found)).toContain('calibrated');
    expect(found.notices.filter(({ path }) => path === 'certificate.facts')).toEqual([]);
  });

  test('cannot shed its mark by a change', () => {
    expect(() => changedBy(marked, { calibrated: null })).toThrow('mark');
  });

  test('says why in its report', async () => {
    const { bytes, status } = await report({ ...steadyRoom(), calibrated: true }, turin, {
      format: 'html',
      causes: false,
      date: '2027-01-01',
    });
    expect(status).toBe('notAssessed');
    expect(new TextDecoder().decode(bytes)).toContain(
      'No class can be given: the building was fitted to measurements.',
    );
  });
});

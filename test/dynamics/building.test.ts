import { describe, expect, test } from 'vitest';
import { periodicValues } from '../../src/fabric/periodic.js';
import { calculate, explain, network } from '../../src/index.js';
import { monthlyMeans } from '../../src/time/calendar.js';
import { roomOf, WALL } from '../../src/verify/steady.js';
import { codesOf, editable, expectWithin, fixture, fixtureText, numbersIn, room, turin } from '../support/buildings.js';
import { complete } from '../support/complete.js';
import { implicit, repeatedDay, stepped } from '../support/stepping.js';

const exported = async (building, options = {}) =>
  JSON.parse(JSON.stringify((await network(building, turin, { series: true, ...options })).model));

const withoutPlant = ({ systems, limits, certificate, zones, ...rest }) => ({
  ...rest,
  zones: zones.map(({ heating, cooling, ...zone }) => zone),
});

/** What `calculate` gives, in the order of a model's outputs. */
function hourly(building, { outputs }) {
  const { columns } = calculate(building, turin, { series: 'hour' }).series;
  return outputs.map(({ name }) => columns.find(({ zone, quantity }) => `${zone}/${quantity}` === name).values);
}

/** For each output: the largest and the root-mean-square gap from an hour on. */
function gaps(scheme, { series }, expected, { from = 0, inputs = series.inputs } = {}) {
  const outputs = stepped(scheme, series.initialState, 8760, (hour) => inputs.map((hours) => hours[hour]));
  return expected.map((hours, output) => {
    const each = outputs.map((values, hour) => Math.abs(values[output] - hours[hour])).slice(from);
    return { largest: Math.max(...each), rms: Math.hypot(...each) / Math.sqrt(each.length) };
  });
}

/** By then the soil has forgotten how it was started. */
const SETTLED = { from: 7000 };
const worst = (list, key = 'largest') => Math.max(...list.map((gap) => gap[key]));

describe('the house', async () => {
  const house = fixture('house');
  const free = withoutPlant(editable('house'));
  const [model, freeModel] = [await exported(house), await exported(free)];
  const expected = hourly(free, model);

  test('stepped implicitly, its exported matrices are the hourly method', () => {
    expect(worst(gaps(implicit(freeModel.continuous, 3600), freeModel, expected, SETTLED))).toBeLessThan(1e-5);
    // With plant in the file, the ground is that under a heated house.
    expect(worst(gaps(implicit(model.continuous, 3600), model, model.series.hourlyMethod, SETTLED))).toBeLessThan(1e-5);
  });

  test("its exact discrete model follows all year, but for the error of the hourly method's own step", () => {
    const found = gaps(freeModel.discrete, freeModel, expected);
    expect(worst(found.slice(0, 4))).toBeLessThan(0.15);
    // The loft's light roof follows the sun within the hour.
    expect(worst(found, 'rms')).toBeLessThan(0.5);
  });

  test('everything is named once and has a unit, and the notice names what is held fixed', () => {
    for (const list of [model.states, model.inputs, model.outputs]) {
      expect(new Set(list.map(({ name }) => name)).size).toBe(list.length);
      for (const { unit } of list) expect(['C', 'K', 'W', 'W/m2']).toContain(unit);
    }
    expect(model.notices.find(({ code }) => code === 'network-fixed').message).toMatch(/airFlow.*shutter/);
    for (const [output, hours] of freeModel.series.hourlyMethod.entries())
      expectWithin(hours[4000], expected[output][4000], 1e-6);
  });

  test('the admittance solution agrees with steps of three minutes within 1 % of the swing', async () => {
    const { periodicDay, model: fine } = await network(house, turin, { day: '07-21', step: 180 });
    const values = model.series.inputs.map((hours, input) =>
      model.inputs[input].name.endsWith('Correction') ? Array(24).fill(0) : hours.slice(24 * 201, 24 * 202),
    );
    const hours = repeatedDay(fine, values, 40);
    for (const [output, { values: day }] of periodicDay.temperatures.entries()) {
      const gap = Math.max(...day.map((value, hour) => Math.abs(value - hours[hour][output])));
      expect(gap).toBeLessThan(0.01 * (Math.max(...day) - Math.min(...day)));
    }
  });

  test("the monthly method's time constant stands beside the modes, whose shares add up", async () => {
    const result = await network(fixtureText('house'), turin);
    const { figure } = explain(house, turin, { figure: 'monthly.zones[0].heating.timeConstant', depth: 0 });
    const months = monthlyMeans(turin.temperature);
    expect(result.timeConstants[0].monthly).toBe(figure.value[months.indexOf(Math.min(...months))]);
    expect(result.timeConstants[2].monthly).toBeNull();
    expectWithin(
      result.modes.reduce((sum, { share }) => sum + share, result.instantShare),
      1,
      1e-9,
    );
    const [two, three] = result.equivalents;
    expect(three.error.frequency).toBeLessThan(two.error.frequency);
    expect(three.error.step).toBeLessThan(0.03);
    // The layers and their chains have the same resistance.
    const mean = ({ loads }) => loads[0].values.reduce((sum, value) => sum + value) / 24;
    expectWithin(mean(result.periodicDay.exactLayers), mean(result.periodicDay), 1e-6);
  });

  test('a chosen zone takes its neighbours as inputs, and is still the hourly method', async () => {
    const part = await exported(free, { zones: ['First Floor'] });
    expect(part.inputs.map(({ name }) => name)).toContain('loft/airTemperature');
    expect(worst(gaps(implicit(part.continuous, 3600), part, expected.slice(2, 4), SETTLED))).toBeLessThan(1e-5);
  });
});

test('air that flows from zone to zone, treated air, night flows and the Fourier split are the hourly method too', async () => {
  const building = withoutPlant(editable('house'));
  building.options = { nodeSplit: 'fourier', skyModel: 'vapourPressure' };
  building.zones[0].ventilation.push(
    { airChanges: 0.3, supplyTemperature: 18 },
    { airChanges: 3, when: { indoorAbove: 24 } },
  );
  building.zones[1].ventilation = [
    { airChanges: Array.from({ length: 24 }, (_, hour) => hour / 40), fromZone: 'ground floor' },
  ];
  const { model, modes, instantShare } = await network(building, turin, { series: true });
  expect(worst(gaps(implicit(model.continuous, 3600), model, hourly(building, model), SETTLED))).toBeLessThan(1e-4);
  expectWithin(
    modes.reduce((sum, { share }) => sum + share, instantShare),
    1,
    1e-8,
  );
});

test('stacks, a coil after recovery, blinds and ventilated gaps are the hourly method too', async () => {
  const building = withoutPlant(editable('house'));
  const pane = { thickness: 0.004, transmittance: 0.83, reflectance: 0.08 };
  const gap = { thickness: 0.12, gas: 'air', ventilation: { from: 'outdoors', height: 1.5, openings: 0.02 } };
  const slats = { width: 0.05, pitch: 0.042, angle: 45 };
  building.glazings['double low-e'] = {
    panes: [pane, { ...pane, gap }],
    blind: { position: 'between', transmittance: 0, reflectance: 0.6, slats },
  };
  for (const { windows = [] } of building.zones.flatMap(({ elements }) => elements))
    for (const window of windows) delete window.blind;
  building.zones[0].ventilation = [{ airChanges: 0.5, heatRecovery: { efficiency: 0.7 }, supplyTemperature: 18 }];
  building.zones[1].ventilation = [
    { stack: { lowArea: 0.03, highArea: 0.03, height: 3 } },
    { stack: { area: 1, height: 1.2 }, when: { indoorAbove: 24 } },
  ];
  const result = await network(building, turin, { series: true });
  const { model } = result;
  expect(worst(gaps(implicit(model.continuous, 3600), model, hourly(building, model), SETTLED))).toBeLessThan(1e-4);
  expect(codesOf(result)).toEqual(expect.arrayContaining(['network-stack', 'network-coil']));
});

test("a stack loses its year's mean flow by Bernoulli's equation, for a room at 20 C", async () => {
  const building = room({ ventilation: [{ stack: { area: 0.3, height: 1, dischargeCoefficient: 0.6 } }] });
  for (const element of building.zones[0].elements) element.boundary = 'adiabatic';
  building.site = { altitude: 0 };
  const flowAt = (outdoor) => 0.6 * 0.1 * Math.sqrt((9.81 * Math.abs(20 - outdoor)) / (273.15 + outdoor));
  const mean = turin.temperature.reduce((sum, outdoor) => sum + flowAt(outdoor), 0) / 8760;
  expectWithin((await network(building, turin)).heatLossCoefficient, 1.204 * 1006 * mean, 1e-6);
});

test('a building with every kind of input follows the hourly method, but for the hour by which a b-factor lags', async () => {
  const result = await network(complete, turin, { series: true });
  const { model } = result;
  expect(codesOf(result)).toContain('network-b-factor');
  expect(worst(gaps(implicit(model.continuous, 3600), model, model.series.hourlyMethod, SETTLED))).toBeLessThan(0.1);
});

test('a room that loses heat only by its air has the closed-form loss', async () => {
  const building = room({ ventilation: [{ airChanges: 1 }] });
  for (const element of building.zones[0].elements) element.boundary = 'adiabatic';
  building.site = { altitude: 0 };
  const result = await network(building, turin);
  expectWithin(result.heatLossCoefficient, (1.204 * 1006 * building.zones[0].volume) / 3600, 1e-9);

  building.zones[0].ventilation = [];
  const sealed = await network(building, turin);
  expect(codesOf(sealed)).toContain('network-floats');
  expect([sealed.modes[0].timeConstant, sealed.coolDown.hours, sealed.periodicDay]).toEqual([null, null, null]);
  expect(numbersIn(sealed).every(Number.isFinite)).toBe(true);
});

test('a building past the limit is refused, and some of its zones are not', async () => {
  const building = room();
  building.zones = Array.from({ length: 80 }, (_, index) => ({ ...building.zones[0], name: `room ${index}` }));
  await expect(network(building, turin)).rejects.toThrow(/past the limit of 400.*\n.*--zones/);
  expect((await network(building, turin, { zones: ['room 7'] })).at).toBe('room 7');
  await expect(network(building, turin, { zones: ['rom 7'] })).rejects.toThrow('Did you mean "room 7"?');
  await expect(network(building, turin, { zones: ['room 7'], day: '02-30' })).rejects.toThrow('not a day');
});

test("with exact layers, a room behind one wall has the admittance of EN ISO 13786's matrices", async () => {
  const materials = { brick: { conductivity: 0.6, density: 1400, specificHeat: 900 } };
  const wall = { layers: [{ resistance: 2 }, { material: 'brick', thickness: 0.2 }] };
  const building = { ...roomOf(wall, WALL, { contentsHeatCapacityPerArea: 0 }), materials };
  const { real, imaginary } = (await network(building, turin)).periodicDay.exactLayers.admittances[1];
  const slabs = [
    { resistance: 2, heatCapacity: 0 },
    { resistance: 0.2 / 0.6, heatCapacity: 0.2 * 1400 * 900 },
  ];
  // A room's only face has nothing to exchange radiation with.
  const { internalAdmittance } = periodicValues(slabs, 1 / 2.5, 1 / (20 + 4.14));
  expectWithin(Math.hypot(real, imaginary), WALL.area * internalAdmittance, 1e-8);
});

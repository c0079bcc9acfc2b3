import { describe, expect, test } from 'vitest';
import { calculate, check } from '../../src/index.js';
import { checkProperty, coupledBuilding } from '../support/arbitraries.js';
import {
  constantWeather,
  editable,
  expectSameOutputs,
  expectWithin,
  julyLoad,
  METHODS,
  outputsOf,
  packWith,
  problemsOf,
  room,
  turin,
} from '../support/buildings.js';
import { complete } from '../support/complete.js';
import { totalOf } from '../support/irradiance.js';

const cold = constantWeather({ temperature: 0 });
const noSky = packWith({ skyTemperatureDifference: 0 });
const heated = { heating: { setpoint: 20 }, ventilation: [{ airChanges: 0.5 }] };
const partition = (boundary, more) => ({ construction: 'partition', area: 20, tilt: 90, boundary, ...more });

/** Two rooms, of which each has its own north wall and then the given elements. */
function pair([first, firstElements], [second, secondElements]) {
  const description = room();
  const zone = (name, given, elements) => ({
    ...description.zones[0],
    name,
    ...given,
    elements: [...description.zones[0].elements, ...elements],
  });
  description.materials = complete.materials;
  description.constructions.partition = { layers: [{ material: 'brick', thickness: 0.24 }] };
  description.constructions.half = { layers: [{ material: 'brick', thickness: 0.12 }] };
  return { ...description, zones: [zone('first', first, firstElements), zone('second', second, secondElements)] };
}

describe.each(METHODS)('%s', (method) => {
  const run = (description, weather = turin, rules = undefined) => calculate(description, weather, { method, rules });
  const runs = method === 'heat-balance' ? 3 : 8;

  test('in steady state, two coupled zones at equal temperatures equal an adiabatic pair', () => {
    const zone = { ...heated, gains: [{ power: 150 }] };
    const half = [partition('adiabatic', { construction: 'half' })];
    const coupled = run(pair([zone, [partition({ zone: 'second' })]], [zone, []]), cold);
    const adiabatic = run(pair([zone, half], [zone, half]), cold);
    for (const place of [0, 1]) expectWithin(julyLoad(coupled.zones[place]), julyLoad(adiabatic.zones[place]), 1e-6);
  });

  test('a partition may be declared from either side', () => {
    const layers = [
      { material: 'brick', thickness: 0.1 },
      { airGap: 0.05 },
      { material: 'wool', thickness: 0.05 },
      { material: 'brick', thickness: 0.05 },
      { material: 'wool', thickness: 0.02 },
    ];
    const declared = (fromFirst, tilt, second) => {
      const openings = { windows: [{ glazing: 'glass', area: 3 }], doors: [{ uValue: 2, area: 2 }] };
      const shared = fromFirst ? { tilt, azimuth: 170, ...openings } : { tilt: 180 - tilt, azimuth: 350, ...openings };
      const sunny = {
        construction: 'wall',
        area: 20,
        azimuth: 180,
        tilt: 90,
        boundary: 'outside',
        windows: [{ glazing: 'glass', area: 9 }],
      };
      const description = pair(
        [heated, fromFirst ? [partition({ zone: 'second' }, shared)] : []],
        [second, [sunny, ...(fromFirst ? [] : [partition({ zone: 'first' }, shared)])]],
      );
      description.constructions.partition = { layers: fromFirst ? layers : layers.toReversed() };
      return { ...description, materials: complete.materials, glazings: complete.glazings };
    };
    for (const [tilt, second] of [
      [90, {}],
      [180, {}],
      [0, { heating: { setpoint: 15 } }],
    ]) {
      expectSameOutputs(
        outputsOf(run(declared(false, tilt, second))),
        outputsOf(run(declared(true, tilt, second))),
        1e-6,
      );
    }
  });

  test('the order of the zones changes nothing', () => {
    checkProperty(runs, coupledBuilding({ zones: 3 }), (description) => {
      const reversed = run({ ...description, zones: description.zones.toReversed() });
      expectSameOutputs(reversed.zones.toReversed(), run(description).zones, 1e-5);
    });
  });

  test('heat and moisture balances close with every feature on, and what one zone gives another gets', () => {
    const expectClosed = ({ balance, zones }) => {
      expect(balance.residual).toBeLessThan(1e-8);
      expect(balance.moistureResidual ?? 0).toBeLessThan(1e-8);
      expect('moistureResidual' in balance).toBe(method !== 'monthly');
      for (const { flows } of zones) expectWithin(totalOf(Object.values(flows).map((flow) => flow.annual)), 0, 1e-4);
    };
    expectClosed(calculate(complete, undefined, { method }));
    checkProperty(runs, coupledBuilding({ zones: 3 }), (description) => expectClosed(run(description)));

    const { zones } = run(editable('house'));
    expect(zones[2].flows.neighbours.annual).toBeGreaterThan(100);
    expectWithin(totalOf(zones.map((zone) => zone.flows.neighbours.annual)), 0, 1e-6);
  });

  test('a multiplier equals copies of the zone', () => {
    const description = editable('house');
    const [, , , garage] = description.zones;
    const flat = {
      ...description.zones[0],
      elements: description.zones[0].elements.slice(0, 6),
      heating: { setpoint: 20, maximumPower: 1500 },
    };
    const copies = run({
      ...description,
      zones: [flat, { ...flat, name: 'second' }, { ...flat, name: 'third' }, garage],
    });
    const multiplied = run({ ...description, zones: [{ ...flat, multiplier: 3 }, garage] });
    const whole = ({ heating, cooling, balance, floorArea, zones }) => [
      heating,
      cooling,
      balance.flows,
      floorArea,
      zones.at(-1),
    ];
    expectSameOutputs(whole(multiplied), whole(copies), 1e-6);
  });

  test('a rotation equals turning each element', () => {
    const turned = editable('iso-600');
    for (const element of turned.zones[0].elements)
      if (element.azimuth !== undefined) element.azimuth = (element.azimuth + 290) % 360;
    expectSameOutputs(outputsOf(run({ ...editable('iso-600'), rotation: -70 })), outputsOf(run(turned)), 1e-9);
  });

  test('internal mass equals two adiabatic halves', () => {
    const description = editable('iso-600');
    description.materials = complete.materials;
    for (const [name, thickness] of Object.entries({ whole: 0.12, half: 0.06 })) {
      description.constructions[name] = {
        layers: Array(thickness / 0.06).fill({ material: 'brick', thickness: 0.06 }),
      };
    }
    description.options = { nodeSplit: 'fourier' };
    const [zone] = description.zones;
    const needs = (more) =>
      run({ ...description, zones: [{ ...zone, internalHeatCapacity: undefined, ...more }] }).cooling;
    const halves = needs({ elements: [...zone.elements, partition('adiabatic', { construction: 'half', area: 60 })] });
    expectSameOutputs(needs({ internalMass: [{ construction: 'whole', area: 30 }] }), halves, 1e-6);
    expect(halves.annual).toBeLessThan(0.95 * needs({}).annual);
  });

  test('an unheated zone loses what its b-factor says', () => {
    const modelled = pair([heated, [partition({ zone: 'second' })]], [{ ventilation: [{ airChanges: 2 }] }, []]);
    const [inner, outer] = [20 / (0.4 + 2 / 7.63), 60 / (2 + 1 / 7.63 + 1 / 24.14) + (1.204 * 1006 * 100) / 3600];
    const temperatureFactor = outer / (inner + outer);
    const plain = pair([heated, [partition({ unheated: { temperatureFactor } })]], [{}, []]);
    const [withZone, withFactor] = [modelled, plain].map((description) => julyLoad(run(description, cold, noSky)));
    // The dynamic methods tell the air from the surfaces, which a b-factor does not.
    expectWithin(withZone, withFactor, (method === 'monthly' ? 1e-9 : 0.06) * withFactor);
    const [first, second] = [modelled, plain].map(
      (description) => check(description, cold).indicators.transmissionCoefficient,
    );
    expectWithin(first, second, 1e-9);
  });

  test('a sunspace passes sun on through an inner window, and none is made or lost', () => {
    const withInner = (gValue) => {
      const description = editable('flat');
      description.glazings.inner = { uValue: 2.8, gValue };
      description.zones[0].elements[1].windows = [{ glazing: 'inner', area: 4.6 }];
      return run(description).zones.map((zone) => zone.flows.sun.annual);
    };
    const [dark, clear] = [withInner(0), withInner(0.75)];
    expect(clear[0] - dark[0]).toBeGreaterThan(300);
    // The heat balance lets some light out again, and the two zones let out different shares.
    expectWithin(totalOf(clear), totalOf(dark), (method === 'heat-balance' ? 0.05 : 1e-9) * totalOf(dark));
  });

  test('air from a warm zone heats the next by its flow', () => {
    const air = (setpoint, ventilation) => ({ control: 'air', heating: { setpoint }, ventilation });
    const description = pair(
      [air(22, [{ flowRate: 0.02 }]), []],
      [air(18, [{ flowRate: 0.02, fromZone: 'first' }]), []],
    );
    const gains = [{ power: 1.204 * 1006 * 0.02 * 4, convectiveFraction: 1 }];
    expectWithin(julyLoad(run(description, cold).zones[1]), julyLoad(run(room({ ...air(18, []), gains }), cold)), 1e-6);
  });

  test('a heated zone beside a cooler one needs more, and that one less', () => {
    const cooler = { ...heated, heating: { setpoint: 14 } };
    const apart = run(pair([heated, [partition('adiabatic')]], [cooler, [partition('adiabatic')]]), cold);
    const joined = run(pair([heated, [partition({ zone: 'second' })]], [cooler, []]), cold);
    const passed = (6 * 20) / (0.4 + 2 / 7.63);
    for (const [place, sign] of [1, -1].entries()) {
      expectWithin(julyLoad(joined.zones[place]) - julyLoad(apart.zones[place]), sign * passed, 0.15 * passed);
    }
  });

  test('a set-point that is never reached changes nothing next door', () => {
    const need = (second) =>
      run(pair([heated, [partition({ zone: 'second' })]], [second, []]), cold).zones[0].heating.annual;
    expectWithin(need({ heating: { setpoint: 1 } }), need({}), 1e-6);
  });
});

test('monthly: a warm core sheds its heat to the rooms around it, and needs no cooling in winter', () => {
  const plants = { heating: { setpoint: 20 }, cooling: { setpoint: 26 } };
  const description = pair(
    [{ ...heated, ...plants }, [partition({ zone: 'second' })]],
    [{ ...plants, gains: [{ power: 100 }] }, []],
  );
  description.zones[1].elements = [];
  const [rooms, core] = calculate(description, cold, { method: 'monthly' }).zones;
  expectWithin(core.cooling.annual, 0, 1e-6);
  expectWithin(core.operativeTemperature.mean - rooms.operativeTemperature.mean, (100 * (0.4 + 2 / 7.63)) / 20, 1e-9);
});

test('zones that are as good as one are refused, and not solved roughly', () => {
  const mixing = (fromZone) => ({
    contentsHeatCapacityPerArea: 0,
    volume: 1e5,
    ventilation: [{ airChanges: 200, fromZone }],
  });
  const description = pair([mixing('second'), []], [{ ...mixing('first'), gains: [{ power: 100 }] }, []]);
  expect(problemsOf(() => calculate(description, turin))[0].cause).toContain('cannot be solved apart');
});

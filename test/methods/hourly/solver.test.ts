import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runMethod } from '../../../src/calculation/calculate.js';
import { calculate } from '../../../src/index.js';
import { Network } from '../../../src/methods/hourly/network.js';
import { ZoneNetwork } from '../../../src/methods/hourly/zone-network.js';
import { resolve } from '../../../src/model/resolve/building.js';
import { building, checkProperty, coupledBuilding, massClass, real } from '../../support/arbitraries.js';
import { codesOf, constantWeather, expectWithin, room, turin } from '../../support/buildings.js';
import { describeWithData, standardExample } from '../../support/reference.js';
import { denseNetwork } from './dense-solver.js';
import { denseYear } from './dense-year.js';

const expectSame = (fast, dense) => expectWithin(fast, dense, 1e-9 * Math.max(1, Math.abs(dense)));

/** The fast solver for one zone, stepped as the dense one is. */
function fastZone(settings) {
  const [heating, cooling] = [{ ...settings.heating }, { ...settings.cooling }];
  const zone = new ZoneNetwork({ ...settings, heating, cooling });
  const network = new Network([zone], [], settings.insideRadiation, settings.initialTemperature, null);
  return ({ outerSources, heatingSetpoint, coolingSetpoint, ...conditions }) => {
    [heating.setpoint, cooling.setpoint] = [heatingSetpoint, coolingSetpoint];
    Object.assign(zone, conditions).outerSources.set(outerSources);
    network.advance();
    return { load: zone.load, air: zone.airTemperature, radiant: zone.radiantTemperature };
  };
}

/** The largest difference in any zone and hour, in K and kW. */
function largestError(description) {
  const { outcomes } = runMethod(resolve(description, turin, {}), 'hourly');
  const errors = denseYear(description, turin).flatMap((states, hour) =>
    states.map(({ load, air, radiant }, zone) => {
      const { heating, cooling, operativeTemperature, airTemperature } = outcomes[zone].series;
      const kilowatts = (heating.value[hour] - cooling.value[hour] - load) / 1000;
      const operative = operativeTemperature.value[hour] - (air + radiant) / 2;
      return Math.max(...[kilowatts, operative, airTemperature.value[hour] - air].map(Math.abs));
    }),
  );
  return Math.max(...errors);
}

describe('the fast solver equals the dense one to 1e-9', () => {
  const element = fc.integer({ min: 2, max: 7 }).chain((nodes) =>
    fc.record({
      area: real(1, 60),
      capacities: fc.array(fc.oneof(fc.constant(0), real(0, 2e5)), { minLength: nodes, maxLength: nodes }),
      conductances: fc.array(real(0.2, 40), { minLength: nodes - 1, maxLength: nodes - 1 }),
      outsideCoefficient: fc.constantFrom(0, 24.14),
      insideConvection: fc.constantFrom(0.7, 2.5, 5),
    }),
  );
  const plant = fc.record({
    convectiveFraction: real(0, 1),
    maximumPower: fc.oneof(fc.constant(Infinity), real(0, 3000)),
  });
  const settings = fc.record({
    elements: fc.array(element, { minLength: 1, maxLength: 6 }),
    insideRadiation: real(1, 6),
    contentsHeatCapacity: real(0, 1e6),
    initialTemperature: real(0, 30),
    airWeight: fc.constantFrom(0.5, 1),
    heating: plant,
    cooling: plant,
  });
  const hour = fc.record({
    airConductance: real(1, 200),
    outdoorTemperature: real(-20, 40),
    convectiveGains: real(0, 2000),
    radiantGains: real(0, 4000),
    heatingSetpoint: real(10, 22),
    coolingSetpoint: real(22, 30),
  });

  test('for any chains and conditions', () => {
    checkProperty(150, fc.tuple(settings, fc.array(hour, { minLength: 12, maxLength: 24 })), ([zone, hours]) => {
      const [advanceFast, advanceDense] = [fastZone(zone), denseNetwork([zone])];
      for (const { outdoorTemperature, convectiveGains, ...given } of hours) {
        const conditions = {
          ...given,
          airSource: given.airConductance * outdoorTemperature + convectiveGains,
          outerSources: zone.elements.map((each, index) => each.outsideCoefficient * (outdoorTemperature + index)),
        };
        const [fast, [dense]] = [advanceFast(conditions), advanceDense([conditions])];
        expectSame(fast.air, dense.air);
        expectSame(fast.radiant, dense.radiant);
        expectSame(fast.load / 1000, dense.load / 1000);
      }
    });
  });

  test('from the building file, in every hour of a year', () => {
    checkProperty(5, building({ layers: false, mostZones: 1 }), (description) => {
      expect(largestError(description)).toBeLessThan(1e-9);
    });
  });

  test.each([1, 2, 3])('with ground, neighbours, shades, covers and controlled air, in a row of %d', (zones) => {
    checkProperty(2, coupledBuilding({ layers: false, zones }), (description) => {
      expect(largestError(description)).toBeLessThan(1e-9);
    });
  });
});

test('constant weather gives the closed-form load of one element between its films', () => {
  const inputs = fc.record({
    resistance: real(0.2, 4),
    massClass,
    tilt: real(0, 180),
    outdoor: fc.oneof(real(-25, 10), real(35, 45)),
    airChanges: real(0, 2),
    convectiveFraction: real(0, 1),
    control: fc.constantFrom('air', 'operative'),
  });
  checkProperty(40, inputs, ({ resistance, massClass, tilt, outdoor, airChanges, convectiveFraction, control }) => {
    const plant = { setpoint: 20, convectiveFraction };
    const elements = [{ construction: 'wall', area: 60, azimuth: 0, tilt, boundary: 'outside' }];
    const zone = { control, heating: plant, cooling: plant, ventilation: [{ airChanges }], elements };
    const description = room(zone, { resistance, arealHeatCapacity: 20000, massClass });
    const { heating, cooling } = calculate(description, constantWeather({ temperature: outdoor }));

    // W/K: air to outdoors, air to surface, and surface to the outdoors as the sky cools it.
    const ventilation = (1.204 * 1006 * 50 * airChanges) / 3600;
    const film = 60 * (tilt < 60 ? 5 : tilt > 120 ? 0.7 : 2.5);
    const wall = 60 / (resistance + 1 / 24.14);
    const beyond = outdoor - (((1 + Math.cos((tilt * Math.PI) / 180)) / 2) * 4.14 * 11) / 24.14;
    const controlledAt = (load) => {
      const toAir = ventilation * outdoor + convectiveFraction * load;
      const toSurface = wall * beyond + (1 - convectiveFraction) * load;
      const determinant = (ventilation + film) * (wall + film) - film ** 2;
      const air = (toAir * (wall + film) + film * toSurface) / determinant;
      const surface = (toSurface * (ventilation + film) + film * toAir) / determinant;
      return control === 'air' ? air : (air + surface) / 2;
    };
    const load = (20 - controlledAt(0)) / (controlledAt(1) - controlledAt(0));
    expectWithin(((heating.monthly[6] - cooling.monthly[6]) * 1000) / 744, load, 1e-6 * Math.abs(load));
  });
});

describe('the load procedure', () => {
  const cold = constantWeather({ temperature: -10 });

  test('delivers no more than the greatest power, and says so', () => {
    const result = calculate(room({ heating: { setpoint: 20, maximumPower: 300 } }), cold);
    expectWithin(result.heating.annual, 0.3 * 8760, 1e-6);
    expect(result.zones[0].heating).toMatchObject({ peak: 300, unmetHours: 8760 });
    expect(result.zones[0].operativeTemperature.max).toBeLessThan(10);
    expect(codesOf(result)).toContain('unmet-hours');
  });

  test('floats freely with a power of zero', () => {
    const [idle, absent] = [{ heating: { setpoint: 20, maximumPower: 0 } }, {}].map((zone) =>
      calculate(room(zone), turin),
    );
    expect(idle.zones[0].operativeTemperature).toEqual(absent.zones[0].operativeTemperature);
  });

  test('never cools a room down to its set-back', () => {
    const setpoint = [...Array(12).fill(20), ...Array(12).fill(5)];
    const result = calculate(
      room({ heating: { setpoint }, cooling: { setpoint: 26 } }),
      constantWeather({ temperature: 15 }),
    );
    expect(result.cooling.annual).toBe(0);
    expect(result.zones[0].operativeTemperature.min).toBeGreaterThan(13);
  });
});

describeWithData('worked examples', () => {
  const elementsOf = (given, stores) =>
    given.map(({ A, h, k, he, hci }) => ({
      area: A,
      conductances: h,
      capacities: k.map((capacity) => stores * capacity),
      outsideCoefficient: he,
      insideConvection: hci,
    }));

  test('the steady zone of the Home Energy Model', () => {
    const { inputs, expected, abs_tolerance } = standardExample('hourly-zone-steady');
    const plant = { convectiveFraction: inputs.f_HC, maximumPower: Infinity };
    const advance = fastZone({
      elements: elementsOf(inputs.elements, 0),
      insideRadiation: inputs.h_ri,
      contentsHeatCapacity: 0,
      initialTemperature: 0,
      airWeight: 1,
      heating: plant,
      cooling: plant,
    });
    const source = ({ he, tb, abs = 0, Fsky = 0 }) => he * tb + abs - Fsky * inputs.h_re * inputs.d_theta_sky;
    const { air, radiant } = advance({
      outerSources: inputs.elements.map(source),
      airConductance: inputs.H_ve + inputs.H_tb,
      airSource: (inputs.H_ve + inputs.H_tb) * inputs.theta_e,
      radiantGains: 0,
      heatingSetpoint: inputs.air_setpoint,
      coolingSetpoint: inputs.air_setpoint,
    });
    expectWithin((air + radiant) / 2, expected.theta_op, abs_tolerance.theta_op);
  });

  test('a transient zone with limited plant, from a separate implementation', () => {
    const { inputs, expected, abs_tolerance } = standardExample('hourly-zone-transient');
    const advance = fastZone({
      elements: elementsOf(inputs.elements, 1),
      insideRadiation: 5.13,
      contentsHeatCapacity: inputs.C_int,
      initialTemperature: inputs.all_nodes_start,
      airWeight: 0.5,
      heating: { convectiveFraction: inputs.f_HC, maximumPower: inputs.max_H },
      cooling: { convectiveFraction: inputs.f_HC, maximumPower: -inputs.max_C },
    });
    for (const [step, [outdoor, gains, sun]] of inputs.steps_thetaE_PhiInt_PhiSol.entries()) {
      const { load, air, radiant } = advance({
        outerSources: Float64Array.from(inputs.elements, ({ he, Fsky = 0 }) => he * outdoor - Fsky * 4.14 * 11),
        airConductance: inputs.H_ve + inputs.H_tb,
        airSource: (inputs.H_ve + inputs.H_tb) * outdoor + inputs.f_int * gains + inputs.f_sol * sun,
        radiantGains: (1 - inputs.f_int) * gains + (1 - inputs.f_sol) * sun,
        heatingSetpoint: inputs.set_H,
        coolingSetpoint: inputs.set_C,
      });
      for (const [index, value] of [load, (air + radiant) / 2, air].entries()) {
        expectWithin(value, expected.load_op_air[step][index], abs_tolerance.load_op_air);
      }
    }
  });
});

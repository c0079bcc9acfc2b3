import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { periodicValues } from '../../src/fabric/periodic.js';
import { InputError, network } from '../../src/index.js';
import { codesOf, expectWithin, numbersIn, turin } from '../support/buildings.js';
import { repeatedDay, stepped } from '../support/stepping.js';

const text = readFileSync(new URL('../../fixtures/networks/room.yaml', import.meta.url), 'utf8');
const room = (options, source = text) => network(source, undefined, { file: 'room.yaml', ...options });

/** Nodes with their capacities, and links as [from, to, conductance, more]. */
function listOf(nodes, links, options) {
  const list = {
    format: 1,
    nodes: Object.entries(nodes).map(([name, heatCapacity]) => ({ name, heatCapacity })),
    temperatures: [{ name: 'out', value: 0 }],
    conductances: links.map(([from, to, conductance, more]) => ({ from, to, conductance, ...more })),
  };
  return network(list, undefined, options);
}

function expectClose(actual, expected, share = 1e-6) {
  const [found, wanted] = [actual, expected].map((value) => [value].flat(2));
  expect(found.length).toBe(wanted.length);
  for (const [place, value] of wanted.entries()) expectWithin(found[place], value, share * Math.abs(value) + 1e-18);
}

const oneWay = { oneWay: true };

// The values with many digits were worked out from the paper's formulas apart from this code.
describe('the room of Ghiaus (2013)', () => {
  test('has its matrices and time constants', async () => {
    const { model, modes, timeConstants, heatLossCoefficient } = await room({ model: true });
    expectClose(model.continuous.A, [-5.016371e-4, 3.456397e-5, 7.085614e-7, -1.425248e-6]);
    expectClose(model.continuous.B[0], [4.670732e-4, 0, 0, 1.191861e-5, 1.219512e-5]);
    expectClose(model.continuous.B[1], [0, 7.166864e-7, 2.866746e-9, 5.668491e-9, 0]);
    expectClose(
      modes.map(({ timeConstant }) => timeConstant),
      [201.83, 1993.28 / 3600],
      2e-5,
    );
    expectClose(heatLossCoefficient, 39.7252, 2e-6);
    expect(timeConstants[0]).toMatchObject({ dominant: modes[0].timeConstant, share: modes[0].share });
  });

  test('without the capacity of its air, answers partly at once', async () => {
    const { model, transferFunctions, instantShare } = await room(
      { model: true, at: 'air' },
      text.replace('82000', '0'),
    );
    expectClose(model.continuous.D[1], [0.931098, 0, 0, 0.023759, 0.024311], 3e-5);
    expectClose(transferFunctions[0].denominator, [7.265191e5, 1]);
    expectClose(instantShare, 0.024311 / 0.02517294, 3e-5);
  });

  test('steps exactly, whatever the step', async () => {
    for (const step of [60, 3600]) {
      const { model } = await room({ step });
      const air = stepped(model.discrete, [0, 0], (240 * 3600) / step, () => [0, 0, 0, 0, 1000]);
      expectClose(
        [1, 6, 24, 240].map((hour) => air[(hour * 3600) / step - 1][0]),
        [20.3168, 24.3308, 24.4031, 24.9089],
        3e-6,
      );
    }
  });

  test('warms up in the known times, and never with too little power', async () => {
    const hours = async (options) => (await room(options)).warmUp.hours;
    for (const [power, minutes] of [
      [900, 32.35],
      [1000, 19.96],
      [1500, 7.02],
    ])
      expectWithin(60 * (await hours({ power })), minutes, 0.005);
    expect(await hours({ power: 700 })).toBeNull();
    expect(await hours({ power: 20 * (await room()).heatLossCoefficient })).toBeNull();
    for (const outdoor of [16, 18, 25]) expect((await room({ outdoor })).coolDown.hours).toBeNull();
  });

  test('depends on any one conductance as a new solution does', async () => {
    for (const [vary, written, times] of [
      ['inner face-air', '125 }', '500 }'],
      ['ventilation', '38.3 }', '153.2 }'],
    ]) {
      for (const input of ['outdoor air', 'sun inside']) {
        const varied = (await room({ vary, input })).dependence.values.at(-1);
        const solved = await room({ input, periods: [24] }, text.replace(written, times));
        const [{ gain, phase }] = solved.frequencyResponse;
        expectClose(
          [varied.steadyGain, varied.gain, varied.phase],
          [solved.transferFunctions[0].steadyGain, gain, phase],
          1e-10,
        );
      }
    }
  });
});

describe('a slab', () => {
  const slab = { resistance: 0.2 / 1.7, heatCapacity: 0.2 * 2200 * 800 };
  const links = [
    ['out', 'back', 25],
    ['back', 'face', 1 / slab.resistance, { heatCapacity: slab.heatCapacity }],
    ['face', 'air', 8],
  ];

  test("has the admittance of EN ISO 13786's matrices", async () => {
    const { periodicDay } = await listOf({ air: 0, face: 0, back: 0 }, links);
    const { real, imaginary } = periodicDay.admittances[1];
    expectClose(Math.hypot(real, imaginary), periodicValues([slab], 1 / 8, 1 / 25).internalAdmittance, 1e-12);
  });

  test('solved by admittances agrees with its cells stepped by the minute, and its load holds the air', async () => {
    const day = (mean, swing) =>
      Array.from({ length: 24 }, (_, hour) => mean + swing * Math.max(0, Math.sin(hour / 3.82)));
    const list = (heat) => ({
      format: 1,
      nodes: [{ name: 'air', heatCapacity: 5000 }, { name: 'face' }, { name: 'back' }],
      temperatures: [{ name: 'out', value: day(-5, 10) }],
      sources: [
        { name: 'sun', into: { face: 0.9, air: 0.1 }, value: day(0, 60) },
        { name: 'plant', into: 'air', value: heat },
      ],
      conductances: links.map(([from, to, conductance, more]) => ({ from, to, conductance, ...more })),
    });
    const { periodicDay, model } = await network(list(0), undefined, { step: 60 });
    const hours = repeatedDay(model, [day(-5, 10), day(0, 60), day(0, 0)], 8);
    const air = periodicDay.temperatures[0].values;
    for (const [hour, value] of air.entries())
      expectWithin(hours[hour][0], value, 0.002 * (Math.max(...air) - Math.min(...air)));
    const held = (await network(list(periodicDay.loads[0].values))).periodicDay.temperatures[0].values;
    // Hourly values cannot hold the phase of the two-hour harmonic.
    for (const value of held) expectWithin(value, 20, 0.02);
  });
});

describe('odd networks have their closed forms', () => {
  test('one node', async () => {
    const { coolDown, warmUp, modes, equivalents } = await listOf({ a: 36_000 }, [['a', 'out', 2]]);
    expectClose([modes[0].timeConstant, modes[0].share, modes[0].uniformShare], [5, 1, 1]);
    expectClose([coolDown.hours, warmUp.hours], [5 * Math.log(20 / 16), 5 * Math.log(24 / 20)], 1e-12);
    expect(equivalents).toEqual([]);
  });

  test('a ladder of three is its own equivalent', async () => {
    const { equivalents } = await listOf({ a: 1e5, b: 2e6, c: 3e7 }, [
      ['out', 'a', 50],
      ['a', 'b', 400],
      ['b', 'c', 150],
    ]);
    expectClose([equivalents[1].heatCapacities, equivalents[1].conductances], [1e5, 2e6, 3e7, 50, 400, 150]);
    expect(equivalents[1].error.step).toBeLessThan(1e-8);
    expect(equivalents[0].error.step).toBeGreaterThan(0.01);
  });

  test('no mass at all', async () => {
    const result = await listOf(
      { a: 0, b: 0 },
      [
        ['out', 'b', 2],
        ['b', 'a', 2],
      ],
      { model: true },
    );
    expect(result.model.continuous).toEqual({ A: [], B: [], C: [[], []], D: [[1], [1]] });
    expect(result.transferFunctions[0]).toMatchObject({ numerator: [1], denominator: [1], steadyGain: 1 });
    expect([result.modes, result.instantShare, result.coolDown.hours]).toEqual([[], 1, 0]);
  });

  test('nothing to lose heat to', async () => {
    const result = await listOf({ a: 1800, b: 1800 }, [['a', 'b', 1000]], { power: 1, step: 3600 });
    expect(codesOf(result)).toEqual(['unused-input', 'network-floats']);
    expect(result.modes.map(({ timeConstant }) => timeConstant)).toEqual([null, expect.closeTo(0.9 / 3600, 12)]);
    expect(result.coolDown.hours).toBeNull();
    expectClose(result.warmUp.hours, 4 - 1 / 4000);
    expectClose(result.model.discrete.A, [0.5, 0.5, 0.5, 0.5], 1e-12);
    expectClose(result.transferFunctions[0].denominator, [0.9, 1, 0]);
  });

  test('a part that floats beside one that does not', async () => {
    const result = await listOf({ a: 3600, island: 10 }, [['out', 'a', 1]]);
    expectClose(
      [result.timeConstants[0].dominant, result.timeConstants[0].mean, result.heatLossCoefficient],
      [1, 1, 1],
    );
    expect(result.periodicDay.temperatures[1].values).toBeNull();
  });

  test('conductances eighteen powers of ten apart', async () => {
    const { modes } = await listOf({ a: 3.6e-3, b: 0, c: 0 }, [
      ['a', 'b', 1e12],
      ['b', 'c', 1e12],
      ['c', 'out', 1e-6],
    ]);
    expectClose(modes[0].timeConstant, 1, 1e-12);
  });

  test('a stiff pair, and one too stiff', async () => {
    const pair = (small) =>
      listOf(
        { a: 3.6e6, foil: small },
        [
          ['a', 'foil', 2],
          ['foil', 'out', 2],
        ],
        { step: 3600 },
      );
    const { modes, model } = await pair(1e-3);
    expectClose([modes[0].timeConstant, model.discrete.A[0][0]], [1000, Math.exp(-0.001)], 1e-8);
    await expect(pair(1e-9)).rejects.toThrow(/too stiff: "foil"/);
  });

  test('air that circles through three rooms swings', async () => {
    const ring = [...'abc'].flatMap((name, place) => [
      [name, 'bca'[place], 4, oneWay],
      ['out', name, 1],
    ]);
    const { modes, coolDown, transferFunctions } = await listOf({ a: 3600, b: 3600, c: 3600 }, ring, {
      start: 'uniform',
    });
    // The poles are -5 + 4 * (the cube roots of 1), by the hour.
    expectClose([modes[0].timeConstant, modes[1].timeConstant, modes[1].period], [1, 1 / 7, Math.PI / Math.sqrt(3)]);
    expectClose([coolDown.hours, modes[0].share + modes[1].share], [Math.log(20 / 16), 1]);
    expectClose(transferFunctions[0].numerator, [3600 ** 2 / 61, 36_000 / 61, 25 / 61]);
  });

  test('like tanks in a row, which have no distinct modes', async () => {
    const row = [
      ['out', 'a', 1, oneWay],
      ['a', 'b', 1, oneWay],
      ['b', 'c', 1, oneWay],
    ];
    const result = await listOf({ a: 3600, b: 3600, c: 3600 }, row, { at: 'c', start: 'uniform', step: 3600 });
    expect(codesOf(result)).toContain('network-modes-parted');
    expectClose(result.coolDown.course[0].temperature, (20 * 2.5) / Math.E, 1e-4);
    expectClose(result.model.discrete.A[2], [0.5 / Math.E, 1 / Math.E, 1 / Math.E], 1e-12);
  });
});

describe('a list file', () => {
  test('may have other letter case, decimal commas, Windows line ends and numbers for names', async () => {
    const slipped = text
      .replace('38.3', '"38,3"')
      .replace('nodes:', 'Nodes:')
      .replace('to: air', 'To: AIR')
      .replaceAll('\n', '\r\n');
    expect(await room({}, `\uFEFF${slipped}`)).toEqual(await room());
    const numbered =
      '{ format: 1, nodes: [{ name: 1, heatCapacity: 7200 }], temperatures: [{ name: 0 }], conductances: [{ from: 0, to: 1, resistance: 0.5 }] }';
    expectClose((await network(numbered)).modes[0].timeConstant, 1);
  });

  test.each([
    ['to: wall,', 'to: wal,', /room.yaml:\d+:\d+: conductances\[2\].to: .*\n.*Did you mean "wall"/],
    ['heatCapacity: 82000', 'heatCapacty: 82000', /Did you mean "heatCapacity"/],
    ['82000', '-1', /nodes\[0\].heatCapacity/],
    ['{ name: outer face }', '{ name: outer face }\n  - { name: lost }', /nodes\[3\]: "lost" has no temperature/],
    ['name: gains', 'name: air', /"air" is used twice/],
    ['from: wall, to: inner face', 'from: wall, to: wall', /ends are the same/],
    ['from: sol-air, to: outer face', 'from: sol-air, to: outdoor air', /warms no node/],
    [', value: *day }', ' }', /no value for the periodic day/],
    ['format: 1', 'format: 2', /format/],
  ])('is refused with %s as %s', async (written, slip, message) => {
    await expect(room({}, text.replace(written, slip))).rejects.toThrow(message);
  });

  test('refuses options that do not apply', async () => {
    await expect(network(text, turin)).rejects.toThrow('only to a building');
    await expect(room({ series: true })).rejects.toThrow('only to a building');
    await expect(room({ vary: 'ventilaton' })).rejects.toThrow('Did you mean "ventilation"?');
    await expect(room({ warm: 10 })).rejects.toThrow('not below');
    await expect(room({ steps: 1 })).rejects.toThrow(InputError);
  });

  test('damaged, gives finite numbers or an input error', async () => {
    const lines = text.split('\n').slice(2);
    const junk = fc.constantFrom(
      '0',
      '-1',
      '1e-12',
      '1e-9',
      '1e12',
      '1e15',
      '1e400',
      '.nan',
      '""',
      '[]',
      '{}',
      'air',
      'null',
    );
    const change = fc.tuple(
      fc.nat(lines.length - 1),
      fc.constantFrom('cut', 'drop', 'repeat', 'swap', 'swap', 'swap'),
      junk,
    );
    const property = fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 3 }), async (changes) => {
      const damaged = [...lines];
      for (const [at, kind, value] of changes) {
        const line = damaged[at] ?? '';
        const made = {
          cut: [line.slice(0, 20)],
          drop: [],
          repeat: [line, line],
          swap: [line.replace(/[\w.]+(?= })/, value)],
        };
        damaged.splice(at, 1, ...made[kind]);
      }
      const outcome = await room({ model: true }, damaged.join('\n')).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
      else expect(numbersIn(outcome).every(Number.isFinite)).toBe(true);
    });
    await fc.assert(property, { seed: 9, numRuns: 150 });
  });
});

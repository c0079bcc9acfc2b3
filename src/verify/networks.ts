import { Complex } from 'complex.js';
import room from '../../fixtures/networks/room.yaml';
import reference from '../../fixtures/reference/networks.json' with { type: 'json' };
import { analyseSource } from '../dynamics/analysis.js';
import type { NetworkOptions } from '../dynamics/options.js';
import { once } from '../ledger/once.js';
import { SECONDS_IN_HOUR } from '../time/calendar.js';
import { around, aroundByShare, type Probe } from './suite.js';

// Each case is a list of nodes, as a user would write it.

const analysed = (list: object, options: NetworkOptions = {}) =>
  once(() => analyseSource({ format: 1, ...list }, undefined, options));
const link = (from: string, to: string, conductance: number, heatCapacity = 0) => ({
  from,
  to,
  conductance,
  heatCapacity,
});

export function stateSpaceProbes(): Probe[] {
  const result = analysed(room as object);
  const printed = [
    ['gains', 'denominator', [1.448e9, 7.286e5, 1]],
    ['outdoor air', 'numerator', [6.764e5, 0.9641]],
    ['sol-air', 'numerator', [0.03587]],
    ['sun outside', 'numerator', [1.435e-4]],
    ['sun inside', 'numerator', [1.726e4, 0.02488]],
    ['gains', 'numerator', [1.766e4, 0.02517]],
  ] as const;
  return printed.flatMap(([input, part, factors]) =>
    factors.map((factor, place) => ({
      name: `${part === 'numerator' ? `Numerator from ${input}` : 'Denominator'}, s^${factors.length - 1 - place}`,
      unit: '-',
      ...aroundByShare(factor, 1e-3),
      measure: () => result().transferFunctions.find((each) => each.input === input)![part]![place]!,
    })),
  );
}

/** The ceiling, the walls and the air store heat. The walls' admittance holds the conductance that feeds them. */
export function symbolicProbes(): Probe[] {
  const [ceiling, walls, air, roof, envelope, leak] = [150_000, 900_000, 17_000, 2.5, 9, 4];
  const result = analysed(
    {
      nodes: Object.entries({ air, ceiling, walls, glazing: 0 }).map(([name, heatCapacity]) => ({
        name,
        heatCapacity,
      })),
      temperatures: [{ name: 'outdoors' }],
      conductances: [
        link('outdoors', 'glazing', 5.476),
        link('glazing', 'air', 3.593),
        link('glazing', 'walls', 4.311),
        link('glazing', 'ceiling', 1.655),
        link('ceiling', 'walls', 29.802),
        link('walls', 'air', 85.233),
        link('ceiling', 'air', 19.282),
        link('outdoors', 'ceiling', roof),
        link('outdoors', 'walls', envelope),
        link('outdoors', 'air', leak),
      ],
    },
    { input: 'outdoors', vary: 'outdoors-air', periods: [2, 24, 168] },
  );
  const published = (hours: number, leakage: number) => {
    const s = new Complex(0, (2 * Math.PI) / (hours * SECONDS_IN_HOUR));
    const admittances = { Y2: s.mul(ceiling), Y3: s.mul(walls).add(envelope), Y4: s.mul(air) };
    const symbols: Record<string, Complex | number> = {
      ...admittances,
      Z6: 1 / roof,
      Z7: 1 / leakage,
      Z8: 1 / envelope,
    };
    const total = (terms: Record<string, number>) =>
      Object.entries(terms)
        .map(([term, factor]) =>
          term.split(' ').reduce((value, symbol) => value.mul(symbols[symbol]!), new Complex(factor, 0)),
        )
        .reduce((sum, value) => sum.add(value));
    return total(reference.chen.numerator).div(total(reference.chen.denominator));
  };
  const probes = (name: string, expected: Complex, swing: () => { gain: number; phase: number }): Probe[] => [
    { name: `Gain, ${name}`, unit: '-', ...aroundByShare(expected.abs(), 5e-4), measure: () => swing().gain },
    {
      name: `Phase, ${name}`,
      unit: 'rad',
      ...around(expected.arg(), 5e-4),
      measure: () => (swing().phase * Math.PI) / 180,
    },
  ];
  return [
    ...[2, 24, 168].flatMap((hours, place) =>
      probes(`${hours} h`, published(hours, leak), () => result().frequencyResponse[place]!),
    ),
    ...[leak / 4, leak * 4].flatMap((leakage) =>
      probes(`24 h, varied to ${leakage} W/K`, published(24, leakage), () => {
        return result().dependence!.values.find(({ conductance }) => conductance === leakage)!;
      }),
    ),
  ];
}

/** Each element has one massive layer on the inside. Its whole resistance has more digits here than were printed. */
const GYPSUM = { thickness: 0.013, conductivity: 0.16, perVolume: 800 * 750 };
const WALL = { ...GYPSUM, film: 8.3, resistance: 3.854_25 };
const CEILING = { ...GYPSUM, film: 9, resistance: 3.753_64, area: 100 };
const FLOOR = { thickness: 0.15, conductivity: 1.7, perVolume: 2200 * 800, film: 9.3, resistance: 5.303_29, area: 100 };
const STOREYS = {
  upper: { openings: 14 / 0.34, elements: [{ ...WALL, area: 106 }, CEILING, FLOOR] },
  ground: { openings: 14 / 0.34 + 1.8 / 2, elements: [{ ...WALL, area: 104.2 }, FLOOR, FLOOR] },
};

export function admittanceProbes(): Probe[] {
  return (['upper', 'ground'] as const).flatMap((storey) => {
    const { openings, elements } = STOREYS[storey];
    const result = analysed({
      nodes: ['air', ...elements.flatMap((_, place) => [`face ${place}`, `back ${place}`])].map((name) => ({ name })),
      temperatures: [{ name: 'outdoors', value: 0 }],
      conductances: [
        link('outdoors', 'air', openings),
        ...elements.flatMap(({ area, film, thickness, conductivity, perVolume, resistance }, place) => [
          link('air', `face ${place}`, area * film),
          link(`face ${place}`, `back ${place}`, (area * conductivity) / thickness, area * thickness * perVolume),
          link(`back ${place}`, 'outdoors', area / (resistance - thickness / conductivity - 1 / film)),
        ]),
      ],
    });
    return reference.helou[storey].flatMap((parts, harmonic) =>
      (['real', 'imaginary'] as const).slice(0, harmonic === 0 ? 1 : 2).map((part, place) => ({
        name: `The ${storey} storey, harmonic ${harmonic}, ${part} part`,
        unit: 'W/K',
        ...around(parts[place]!, Number.isInteger(parts[place]) ? 1 : 0.001),
        measure: () => result().periodicDay!.admittances[harmonic]![part],
      })),
    );
  });
}

/** In Btu, hours and F. The network is linear, so any units that agree will do. */
export function twoNodeProbes(): Probe[] {
  const result = analysed(
    {
      nodes: [
        { name: 'air', heatCapacity: 1059.282 * SECONDS_IN_HOUR },
        { name: 'mass', heatCapacity: 4293.812 * SECONDS_IN_HOUR },
      ],
      temperatures: [{ name: 'outdoors' }],
      conductances: [link('outdoors', 'air', 573.192), link('air', 'mass', 9138.92)],
    },
    { start: 'uniform', warm: 70, cool: 69, outdoor: 30 },
  );
  const temperatures = Object.entries({ 1: 64.663, 4: 55.458, 8: 46.869 }).map(([after, expected]) => ({
    name: `Air after ${after} h, from 70 F with 30 F outdoors`,
    unit: 'F',
    ...around(expected, 0.001),
    measure: () => result().coolDown.course.find(({ hour }) => hour === Number(after))!.temperature,
  }));
  const minutes = () => 60 * result().coolDown.hours!;
  return [...temperatures, { name: 'Time to 69 F', unit: 'min', ...around(3.556, 0.001), measure: minutes }];
}

import type { Complex } from 'complex.js';
import { quote, refuse } from '../input/problem.js';
import { solvedAt } from '../network/balances.js';
import { dependenceOn, responseWith } from '../network/dependence.js';
import type { Network } from '../network/network.js';
import { periodicDay } from '../network/periodic.js';
import { polynomialsOf } from '../network/response.js';
import { SECONDS_IN_DAY, SECONDS_IN_HOUR } from '../time/calendar.js';
import type { Study } from './study.js';
import { placeOf, type Subject } from './subject.js';

/** Past so many states, a polynomial's coefficients no longer hold its roots. */
const MOST_STATES_IN_POLYNOMIALS = 8;
const PERIODS = [1, 3, 6, 12, 24, 48, 168, 720, 8760];
const FACTORS = [0.25, 0.5, 1, 2, 4];

/** The places of an input and an output. */
export interface Path {
  input: number;
  output: number;
}

const plain = ({ re, im }: Complex) => ({ real: re + 0, imaginary: im + 0 });

/** A swing's size, and how far it comes after the input's: in degrees, and in hours within one period. */
function swing(response: Complex, hours: number) {
  const turns = response.isZero() ? 0 : response.arg() / (2 * Math.PI);
  return { gain: response.abs(), phase: 360 * turns, timeLag: hours * (turns > 1e-9 ? 1 - turns : Math.abs(turns)) };
}

/** The chosen one first. A small network also has those from its other inputs. */
export function transferFunctionsOf({ network, model, modes, steady }: Study, { input: chosen, output }: Path) {
  const isSmall = model.states.length <= MOST_STATES_IN_POLYNOMIALS;
  const { name, weights } = network.outputs[output]!;
  const inputs = new Set([chosen, ...(isSmall ? network.inputs.keys() : [])]);
  return [...inputs].map((input) => {
    const response = modes.response(output, input);
    const { unit } = network.inputs[input]!;
    return {
      input: network.inputs[input]!.name,
      output: name,
      unit: { W: 'K/W', 'W/m2': 'm2 K/W' }[unit] ?? 'K/K',
      steadyGain: steady.floats(weights) ? null : steady.response(weights, input).re,
      ...(isSmall ? polynomialsOf(response) : { numerator: null, denominator: null }),
      direct: response.direct,
      terms: response.terms.map(({ pole, residue }) => ({ pole: plain(pole), residue: plain(residue) })),
    };
  });
}

export function frequencyResponseOf({ network }: Study, { input, output }: Path, periods = PERIODS) {
  return periods.map((period) => {
    const response = solvedAt(network, period * SECONDS_IN_HOUR).response(network.outputs[output]!.weights, input);
    return { period, ...plain(response), ...swing(response, period) };
  });
}

/** The steady and the daily response as functions of one conductance. */
export function dependenceOf({ network }: Study, { input, output }: Path, name: string) {
  const link = network.links[placeOf(name, network.links, 'vary', 'conductance')]!;
  if (link.heatCapacity) {
    const cause = `${quote(link.name)} is a slab, on whose conductance the response depends in no such simple way.`;
    refuse({ path: 'options.vary', cause, remedy: 'Choose one without a heatCapacity.' });
  }
  const over = (period: number) => dependenceOn(link, network, network.outputs[output]!.weights, input, period);
  const [steady, daily] = [over(Infinity), over(SECONDS_IN_DAY)!];
  return {
    name: link.name,
    conductance: link.conductance,
    steady: steady && { a: steady.a.re, b: steady.b.re, c: steady.c.re, d: steady.d.re },
    daily: { a: plain(daily.a), b: plain(daily.b), c: plain(daily.c), d: plain(daily.d) },
    values: FACTORS.map((factor) => {
      const conductance = factor * link.conductance;
      const steadyGain = steady && responseWith(steady, conductance).re;
      return { conductance, steadyGain, ...swing(responseWith(daily, conductance), 24) };
    }),
  };
}

/** Null where the source has no day, or the room floats. */
export function periodicDayOf({ day, network, layered }: Subject, { heated, loss }: Study, temperature: number) {
  if (!day || loss === null) return null;
  const solve = (each: Network) => {
    const values = day.values.slice(0, each.inputs.length);
    const { outputs, loads, admittances } = periodicDay(each, values, {
      nodes: heated.map(({ node }) => node),
      temperature,
    });
    return {
      temperatures: outputs.map((hours, output) => ({ name: each.outputs[output]!.name, values: hours })),
      loads: loads.map((hours, place) => ({ name: heated[place]!.name, values: hours })),
      admittances: admittances.map(plain),
    };
  };
  return { date: day.date, heldAt: temperature, ...solve(network), exactLayers: layered ? solve(layered) : null };
}

import { addUp } from '../ledger/arithmetic.js';
import { solvedAt } from '../network/balances.js';
import { fitLadder, type Ladder, ladderAdmittance, ladderNetwork } from '../network/ladder.js';
import { Modes, type Response } from '../network/modes.js';
import { combined, partsOf, stepAt, timeToReach } from '../network/response.js';
import { stateSpaceOf } from '../network/state-space.js';
import { SECONDS_IN_DAY, SECONDS_IN_HOUR } from '../time/calendar.js';
import { DEFAULT_TEMPERATURES, type NetworkOptions } from './options.js';
import type { Study } from './study.js';
import type { Room } from './subject.js';

export interface Mode {
  /** Hours. Null for a part that floats. */
  timeConstant: number | null;
  /** Hours, where one-way flows make it swing. */
  period: number | null;
  /** Of the final rise after a step of the heating. Null where there is no such rise. */
  share: number | null;
  /** Of the fall when all nodes start at one temperature. */
  uniformShare: number;
}

const hoursOf = (rate: number) => (rate > 0 ? 1 / rate / SECONDS_IN_HOUR : null);

/** Slowest first. With the share that comes at once, through nodes without mass, the shares add up to 1. */
export function modesAt({ output, node }: Room, { modes, heating, steady }: Study) {
  const tolerance = Math.max(1e-6, 4 * modes.nudge);
  const [step, release] = [modes.response(output, heating), modes.release(output)];
  const rise = steady.floats([[node, 1]]) ? 0 : steady.response([[node, 1]], heating).re;
  const falls = partsOf(release, tolerance);
  const left = release.direct + addUp(falls.map(({ amount }) => amount));
  const list = partsOf(step, tolerance).map(
    ({ rate, frequency, amount }, index): Mode => ({
      timeConstant: hoursOf(rate),
      period: hoursOf(frequency / (2 * Math.PI)),
      share: rise === 0 ? null : amount / rise,
      uniformShare: rate === 0 ? left : 0 - falls[index]!.amount,
    }),
  );
  return { modes: list, instantShare: rise === 0 ? null : step.direct / rise };
}

/** A room's modes in short, in hours. The dominant one adds most to the mean. */
export function timeConstantsOf(room: Room, study: Study) {
  const { modes } = modesAt(room, study);
  const felt = modes.flatMap(({ timeConstant, share }) =>
    timeConstant && share !== null ? { timeConstant, share } : [],
  );
  const [leading] = felt.toSorted(
    (first, second) => second.share * second.timeConstant - first.share * first.timeConstant,
  );
  const { heating, modes: all, steady } = study;
  // From the terms themselves, since modes that swing or coincide add more than their share times their time constant.
  const delays = all
    .response(room.output, heating)
    .terms.map(({ pole, residue }) => (pole.isZero() ? 0 : residue.div(pole).div(pole).re));
  return {
    name: room.name,
    dominant: leading?.timeConstant ?? null,
    share: leading?.share ?? null,
    mean: leading ? addUp(delays) / steady.response([[room.node, 1]], heating).re / SECONDS_IN_HOUR : null,
    monthly: room.monthlyTimeConstant ?? null,
  };
}

export interface Passage {
  /** Null for never. */
  hours: number | null;
  course: { hour: number; temperature: number }[];
}

const COURSE_HOURS = [1, 2, 4, 8, 12, 24, 48];

/** Cooling down without heating, and warming up at constant power, as sums of exponentials. There is no sun or gain. */
export function passagesOf({ room, modes, heating, loss }: Study, options: NetworkOptions) {
  const { warm = DEFAULT_TEMPERATURES.warm, cool = DEFAULT_TEMPERATURES.cool } = options;
  const { outdoor = DEFAULT_TEMPERATURES.outdoor, power = Math.max(0, 2 * (loss ?? 0) * (warm - outdoor)) } = options;
  const start = loss === null ? 'uniform' : (options.start ?? 'steady');
  const step = modes.response(room.output, heating);
  const passage = (from: number, to: number, watts: number): Passage => {
    const course: Response =
      start === 'steady'
        ? combined(from, [watts - loss! * (from - outdoor), step])
        : combined(outdoor, [from - outdoor, modes.release(room.output)], [watts, step]);
    const seconds = timeToReach(course, to, to > from ? 1 : -1);
    return {
      hours: seconds === null ? null : seconds / SECONDS_IN_HOUR,
      course: COURSE_HOURS.map((hour) => ({ hour, temperature: stepAt(course, hour * SECONDS_IN_HOUR) })),
    };
  };
  return {
    conditions: { warm, cool, outdoor, power, start },
    coolDown: passage(warm, cool, 0),
    warmUp: passage(cool, warm, power),
  };
}

export interface Equivalent extends Ladder {
  /** Hours. */
  timeConstants: number[];
  /** The periods that it was fitted over, hours. */
  periods: { shortest: number; longest: number };
  /** Shares of the full model's: the largest gap in the step response, in the swings of those periods, and in a day's. */
  error: { step: number; frequency: number; daily: number };
}

/** Values from the first to the last, evenly spread in their logarithm. */
const spread = (first: number, last: number, count: number) =>
  Array.from({ length: count }, (_, index) => first * (last / first) ** (index / (count - 1)));

/** Of two and of three nodes, as far as the network has so many states. Each keeps the steady loss exactly. */
export function equivalentsOf(study: Study): Equivalent[] {
  const { room, network, heating, modes, loss, model } = study;
  const sizes = [2, 3].filter((size) => size <= model.states.length);
  const felt = modesAt(room, study).modes.find(({ share }) => Math.abs(share ?? 0) > 1e-6)?.timeConstant;
  if (loss === null || !felt || sizes.length === 0) return [];
  // Hourly values hold no period below two hours.
  const periods = { shortest: Math.min(2, felt / 10), longest: 20 * felt };
  const sampleAt = (period: number) => ({
    frequency: (2 * Math.PI) / period,
    admittance: solvedAt(network, period)
      .response([[room.node, 1]], heating)
      .inverse(),
  });
  const seconds = spread(periods.longest * SECONDS_IN_HOUR, periods.shortest * SECONDS_IN_HOUR, 20);
  const [samples, daily] = [seconds.map(sampleAt), sampleAt(SECONDS_IN_DAY)];
  const times = spread(seconds.at(-1)! / 2, seconds[0]!, 100);
  const full = modes.response(room.output, heating);
  return sizes.map((size) => {
    const ladder = fitLadder(size, loss, samples);
    const own = Modes.of(stateSpaceOf(ladderNetwork(ladder)), 0)!;
    const gap = combined(0, [loss, own.response(0, 0)], [-loss, full]);
    const errorAt = ({ frequency, admittance }: typeof daily) =>
      admittance.div(ladderAdmittance(ladder, frequency)).sub(1).abs();
    const error = {
      step: Math.max(...times.map((time) => Math.abs(stepAt(gap, time)))),
      frequency: Math.max(...samples.map(errorAt)),
      daily: errorAt(daily),
    };
    return { ...ladder, timeConstants: own.rates.flatMap((rate) => hoursOf(rate) ?? []), periods, error };
  });
}

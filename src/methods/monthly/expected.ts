import { addUp } from '../../ledger/arithmetic.js';
import type { Service } from '../../model/resolved.js';
import { type Bounds, boundedTemperatures, type SteadyZone } from '../../model/steady-network.js';
import { periodsOf, setBackTemperature } from './intermittency.js';
import type { MonthReader } from './months.js';
import { timeConstant } from './utilisation.js';
import type { ZoneTerms } from './zone-terms.js';

/** Of each zone of a cluster. Null where its plant does not run. */
export type Setpoints = Record<Service, (number | null)[]>;

/** A zone's set-back depends on its neighbours' and theirs on it. More rounds move the office's needs by under 0.1 %. */
const SET_BACK_ROUNDS = 4;

/** The mean temperatures at which zones settle with their gains, and the bands within which their plant holds them. */
export function expectedTemperatures(
  cluster: readonly ZoneTerms[],
  zones: readonly SteadyZone[],
  gains: readonly number[],
  { heating, cooling }: Setpoints,
  rest: number,
  month: MonthReader,
) {
  const warmed = zones.map((zone, place) => ({ ...zone, source: zone.source + gains[place]! }));
  const settle = (lowest: Setpoints[Service]) => {
    // Schedules may put one day's heating set-point above another's cooling one.
    const bands = lowest.map((setpoint, place): Bounds => {
      const pair = [setpoint ?? -Infinity, cooling[place] ?? Infinity];
      return [Math.min(...pair), Math.max(...pair)];
    });
    return { bands, expected: boundedTemperatures(warmed, bands, rest) };
  };
  const schedules = cluster.map(({ plants }, place) =>
    heating[place] === null ? [] : periodsOf(plants.heating!.months[month.index]!.profile),
  );

  let settled = settle(heating);
  for (let round = 0; round < SET_BACK_ROUNDS && schedules.some((periods) => periods.length > 1); round++) {
    const { expected } = settled;
    const setBack = zones.map(({ coefficient, source, links }, place) => {
      const total = coefficient + addUp(links.map(({ conductance }) => conductance));
      if (schedules[place]!.length <= 1 || total === 0) return heating[place]!;
      const outdoor = (source + addUp(links.map(({ other, conductance }) => conductance * expected[other]!))) / total;
      return setBackTemperature(schedules[place]!, {
        outdoor,
        floating: outdoor + gains[place]! / total,
        timeConstant: timeConstant(month.read(cluster[place]!.zone.internalHeatCapacity), total),
      });
    });
    settled = settle(setBack);
  }
  return settled;
}

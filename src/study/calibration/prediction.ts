import { addUp } from '../../ledger/arithmetic.js';
import { once } from '../../ledger/once.js';
import type { Service } from '../../model/resolved.js';
import type { ZoneOutcome } from '../../result/zone-outcome.js';
import { energyUse } from '../../systems/energy-use.js';
import { HOURS_IN_YEAR, MONTHS, monthlySums } from '../../time/calendar.js';
import { type Ground, runChanged } from '../ranges/changed.js';
import type { Changes } from '../ranges/ranges.js';
import type { Reading } from './readings.js';
import { isNeed, isTemperature } from './schema.js';
import type { Series } from './series.js';

/** What a changed building gives for each reading of each series, in its stated use. */
export function predicted(ground: Ground, changes: Changes, all: readonly Series[]) {
  const { building, run } = runChanged(ground, changes);
  const { outcomes } = run;
  const energy = once(() => energyUse(building, outcomes));
  const hourlyOf = ({ quantity, zone, otherUse }: Series): ArrayLike<number> => {
    if (isTemperature(quantity)) return outcomes[zone!]!.series![quantity].value;
    const service = quantity === 'heatingNeed' ? 'heating' : 'cooling';
    const parts = isNeed(quantity)
      ? outcomes.map((outcome, index) => ({ zone: index, service, monthly: outcome[service].monthly }) as const)
      : energy().uses.filter(({ carrier }) => carrier === quantity);
    const hours = new Float64Array(HOURS_IN_YEAR).fill(otherUse / 1000);
    for (const part of parts.filter((each) => zone === null || each.zone === zone)) {
      const isTimed = part.service === 'heating' || part.service === 'cooling';
      const shape = isTimed ? loadOf(outcomes[part.zone]!, part.service as Service, !isNeed(quantity)) : undefined;
      spread(part.monthly.value, shape, hours);
    }
    return hours;
  };
  const values = all.map((series) => {
    const hours = hourlyOf(series);
    const isMean = isTemperature(series.quantity);
    return series.readings.map((reading) => sumOver(hours, reading) / (isMean ? reading.last - reading.first : 1));
  });
  const hasCarriers = all.some(({ quantity }) => !isNeed(quantity) && !isTemperature(quantity));
  return { values, isShortOfPlant: hasCarriers && energy().unmet.length > 0 };
}

function loadOf({ series, coil }: ZoneOutcome, service: Service, withCoil: boolean): Float64Array | undefined {
  const [room, air] = [series?.[service].value, withCoil ? coil?.[service].value : undefined];
  return air ? room?.map((load, hour) => load + air[hour]!) : room;
}

/** Adds each month's energy to its hours, in proportion to a load, or else evenly. */
function spread(monthly: readonly number[], shape: Float64Array | undefined, hours: Float64Array): void {
  const sums = shape && monthlySums(shape);
  for (const { index, firstHour, endHour, hours: length } of MONTHS) {
    const sum = sums?.[index] ?? 0;
    for (let hour = firstHour; hour < endHour; hour++)
      hours[hour]! += monthly[index]! * (sum > 0 ? shape![hour]! / sum : 1 / length);
  }
}

function sumOver(hours: ArrayLike<number>, { first, last }: Reading): number {
  const start = Math.floor(first);
  return addUp(
    Array.from({ length: Math.ceil(last) - start }, (_, offset) => {
      const hour = start + offset;
      return hours[hour % HOURS_IN_YEAR]! * (Math.min(last, hour + 1) - Math.max(first, hour));
    }),
  );
}

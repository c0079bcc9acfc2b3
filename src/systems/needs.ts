import { addUp, sumOfLists } from '../ledger/arithmetic.js';
import { derive, type Figure } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import type { ResolvedBuilding, Service, Zone } from '../model/resolved.js';
import { monthlyEnergy, type ZoneOutcome } from '../result/zone-outcome.js';
import { MONTHS, SECONDS_IN_HOUR } from '../time/calendar.js';
import { type Monthly, resultId } from './energy.js';

/** W in each hour of the year. */
export type Load = Figure<Float64Array>;

/** A zone's need of one service. It is the sum of `hourly` and `untimed`. */
export interface ZoneNeed {
  monthly: Monthly;
  hourly: Load[];
  /** The part that is known only by the month. */
  untimed: Monthly | null;
}

export function spaceNeed(zone: Zone, outcome: ZoneOutcome, service: Service): ZoneNeed {
  const id = resultId(`${zone.id}.${service}`);
  const [room, series] = [outcome[service].monthly, outcome.series?.[service]];
  const own = { monthly: room, hourly: series ? [series] : [], untimed: series ? null : room };
  const coil = outcome.coil?.[service];
  if (!coil) return own;
  const monthly = sumOfLists(`${id}.need`, 'kWh', [room, monthlyEnergy(`${id}.coil`, coil)]);
  return { ...own, monthly, hourly: [...own.hourly, coil] };
}

/** C in each month. */
export function coldWaterOf({ pack, outdoor }: ResolvedBuilding): Figure<number[]> {
  return derive(
    resultId('coldWaterTemperature'),
    'C',
    "the pack's, or the mean of the twelve months outdoors but not below 0",
    SOURCES.systemLosses,
    (read) => {
      const rule = read(pack.values.coldWaterTemperature);
      if (Array.isArray(rule)) return rule;
      const temperature = rule === 'annualMean' ? Math.max(0, addUp(read(outdoor)) / MONTHS.length) : rule;
      return MONTHS.map(() => temperature);
    },
  );
}

export function hotWaterNeed({ pack, systems }: ResolvedBuilding, zone: Zone, coldWater: Figure<number[]>): ZoneNeed {
  const formula = 'heat capacity of water * litres a day * (hot - cold temperature) * days';
  const monthly = derive(resultId(`${zone.id}.hotWater.need`), 'kWh', formula, SOURCES.systemLosses, (read) => {
    const perKelvin =
      (read(pack.values.waterHeatCapacity) * read(systems.hotWaterVolumes[zone.index]!)) / (1000 * SECONDS_IN_HOUR);
    const hot = read(pack.values.hotWaterTemperature);
    return read(coldWater).map((cold, month) => perKelvin * Math.max(0, hot - cold) * MONTHS[month]!.days);
  });
  return { monthly, hourly: [], untimed: monthly };
}

/** The heating that a zone is spared by losses of hot water, which are of use only while it is heated. */
export function recoveredIn(id: string, losses: Monthly, { heating, series }: ZoneOutcome): Monthly {
  const formula = "recoverable losses * share of the month with heating, and at most the room's need";
  return derive(id, 'kWh', formula, SOURCES.systemLosses, (read) => {
    const load = series && read(series.heating);
    const seasonDays = heating.seasonDays && read(heating.seasonDays);
    return MONTHS.map(({ index, days, hours, firstHour, endHour }) => {
      let share = seasonDays ? seasonDays[index]! / days : 1;
      if (load) {
        let heated = 0;
        for (let hour = firstHour; hour < endHour; hour++) if (load[hour]! > 0) heated++;
        share = heated / hours;
      }
      return Math.min(read(heating.monthly)[index]!, share * read(losses)[index]!);
    });
  });
}

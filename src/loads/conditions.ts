import type { DesignConditions } from '../climate/design-days.js';
import { saturationPressure } from '../climate/weather.js';
import { mean } from '../ledger/arithmetic.js';
import { derive, Figure, inputFigure, type Read, type Source } from '../ledger/figure.js';
import type { ResolvedBuilding, Service } from '../model/resolved.js';
import { daysOfMonth } from '../time/calendar.js';

export const LOADS: Source = { title: 'Heatledger manual', clause: 'Design loads' };

export type ConditionOrigin = 'building' | 'designDays' | 'weatherHeader' | 'percentiles';
const STATED = ['heatingTemperature', 'coolingTemperature', 'coolingRange', 'coolingVapourPressure'] as const;
export type ConditionName = (typeof STATED)[number] | 'heatingMonth' | 'coolingMonth';
export type Conditions = Record<ConditionName, { value: Figure; from: ConditionOrigin }>;

/** Pa/K at sea level, of a ventilated psychrometer. */
const PSYCHROMETER_CONSTANT = 67.1;

/** Each condition from the first that has it: design days, the building file, the weather's header, its hours. */
export function conditionsOf(building: ResolvedBuilding, designDays?: DesignConditions): Conditions {
  const { weather, outdoor, year, description, site } = building;
  const published = designDays ?? year.designConditions;
  const condition = (name: ConditionName, unit: string, formula: string, statistic: (read: Read) => number) => {
    const key = STATED.find((each) => each === name);
    const stated = key && description.design?.[key];
    const id = `loads.conditions.${name}`;
    if (stated !== undefined && !designDays)
      return { value: inputFigure(['design', name], stated, unit), from: 'building' as const };
    if (!published) return { value: derive(id, unit, formula, LOADS, statistic), from: 'percentiles' as const };
    const from: ConditionOrigin = designDays ? 'designDays' : 'weatherHeader';
    const leaf = (field: Exclude<keyof DesignConditions, 'source' | 'notices'>, itsUnit: string) =>
      new Figure(`${from}.${field}`, published[field], itsUnit, {
        kind: 'weather',
        source: { title: published.source },
      });
    if (name !== 'coolingVapourPressure') return { value: leaf(name, unit), from };
    const vapour = derive(id, unit, 'psychrometer equation', LOADS, (read) => {
      const wetBulb = read(leaf('coolingWetBulb', 'C'));
      const depression = published.coolingTemperature - wetBulb;
      return Math.max(0, saturationPressure(wetBulb) - PSYCHROMETER_CONSTANT * read(site.pressureRatio) * depression);
    });
    return { value: vapour, from };
  };
  const extreme = (service: Service) => (read: Read) => {
    const sorted = read(weather.temperature).slice().sort();
    const beyond = read(building.pack.values.designExceedance);
    const share = service === 'heating' ? beyond : 1 - beyond;
    return sorted[Math.round(share * (sorted.length - 1))]!;
  };
  const monthOf = (pick: typeof Math.min) => (read: Read) => read(outdoor).indexOf(pick(...outdoor.value)) + 1;
  const coolingMonth = condition('coolingMonth', '-', 'warmest month', monthOf(Math.max));
  return {
    heatingMonth: condition('heatingMonth', '-', 'coldest month', monthOf(Math.min)),
    heatingTemperature: condition(
      'heatingTemperature',
      'C',
      'colder in designExceedance of the hours',
      extreme('heating'),
    ),
    coolingMonth,
    coolingTemperature: condition(
      'coolingTemperature',
      'C',
      'warmer in designExceedance of the hours',
      extreme('cooling'),
    ),
    coolingRange: condition('coolingRange', 'K', 'mean daily range of the month', (read) => {
      const days = daysOfMonth(read(coolingMonth.value) - 1).map((day) => hoursOf(read(weather.temperature), day));
      return mean(days.map((hours) => Math.max(...hours) - Math.min(...hours)));
    }),
    coolingVapourPressure: condition(
      'coolingVapourPressure',
      'Pa',
      'mean of the hottest designExceedance of the hours',
      (read) => {
        if (!weather.vapourPressure) return 0;
        const threshold = extreme('cooling')(read);
        const hottest = read(weather.vapourPressure).filter((_, hour) => weather.temperature.value[hour]! >= threshold);
        return mean(hottest);
      },
    ),
  };
}

export function hoursOf(year: Float64Array, day: number): Float64Array {
  return year.subarray(24 * day, 24 * day + 24);
}

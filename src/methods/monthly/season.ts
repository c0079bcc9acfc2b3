import { addUp } from '../../ledger/arithmetic.js';
import { Figure, type Source, trace } from '../../ledger/figure.js';
import type { Service } from '../../model/resolved.js';
import { DAYS_IN_YEAR, daysOfMonth, MONTH_OF_DAY, MONTHS } from '../../time/calendar.js';
import { eachMonth, type Monthly } from './months.js';
import type { PlantTerms } from './zone-terms.js';

/** kWh in each month, or in its days that are in season. */
export interface Sides {
  transfer: Monthly;
  gains: Monthly;
}

/** The days that the calendar and the schedule allow, each with its month's mean transfer and gains. */
export function givenSeason(id: string, whole: Sides, { days }: PlantTerms, source: Source): Sides & { days: Monthly } {
  const part = (name: keyof Sides) =>
    eachMonth(
      `${id}.${name}InSeason`,
      'kWh',
      `${name} * share of the month that is in season`,
      source,
      ({ of, index }) => {
        return (of(whole[name]) * of(days)) / MONTHS[index]!.days;
      },
    );
  return { transfer: part('transfer'), gains: part('gains'), days };
}

/**
 * UNI/TS 11300-1: of the allowed days, those on which the ratio of gains to transfer, or for cooling its inverse, is
 * below (a + 1) / a. A day's ratio and values lie between those of the two nearest 15ths, and a whole month keeps its own.
 */
export function foundSeason(
  id: string,
  service: Service,
  whole: Sides,
  plant: PlantTerms,
  exponent: Monthly | undefined,
  source: Source,
): Sides & { days: Monthly } {
  const { value: months, inputs } = trace((read) => {
    const perDay = (name: keyof Sides) => read(whole[name]).map((energy, month) => energy / MONTHS[month]!.days);
    const [driving, offsetting] =
      service === 'heating' ? [perDay('transfer'), perDay('gains')] : [perDay('gains'), perDay('transfer')];
    const [transfer, gains] = [daily(perDay('transfer')), daily(perDay('gains'))];
    const ratios = daily(driving.map((energy, month) => (energy > 0 ? offsetting[month]! / energy : Number.NaN)));
    // Beside a month whose ratio has no meaning, that of the day's own values serves.
    const [dailyDriving, dailyOffsetting] = service === 'heating' ? [transfer, gains] : [gains, transfer];
    const calls = (day: number, limit: number) =>
      Number.isNaN(ratios[day]) ? dailyOffsetting[day]! < limit * dailyDriving[day]! : ratios[day]! < limit;
    return MONTHS.map(({ index, days: length }) => {
      const limit = exponent ? 1 + 1 / read(exponent)[index]! : 1;
      const allowed = read(plant.days)[index]! > 0 ? daysOfMonth(index) : [];
      const days = allowed.filter((day) => (plant.inSeason?.[day] ?? true) && calls(day, limit));
      const total = (month: Monthly, values: number[]) =>
        days.length === length ? month.value[index]! : addUp(days.map((day) => values[day]!));
      return { days: days.length, transfer: total(whole.transfer, transfer), gains: total(whole.gains, gains) };
    });
  });
  const figure = (name: string, key: 'days' | keyof Sides, unit: string, formula: string) =>
    new Figure(
      `${id}.${name}`,
      months.map((month) => month[key]),
      unit,
      { kind: 'derived', formula, source },
      inputs,
    );
  return {
    days: figure(
      'seasonDays',
      'days',
      'd',
      'allowed days whose ratio of gains and transfer is within (exponent + 1) / exponent',
    ),
    transfer: figure('transferInSeason', 'transfer', 'kWh', "sum of those days' transfer, linear between the 15ths"),
    gains: figure('gainsInSeason', 'gains', 'kWh', "sum of those days' gains, linear between the 15ths"),
  };
}

/** Linear between the 15ths of the months. */
function daily(months: readonly number[]): number[] {
  return Array.from({ length: DAYS_IN_YEAR }, (_, day) => {
    const month = MONTHS[MONTH_OF_DAY[day]!]!;
    const sinceMiddle = day - month.firstDay - 14;
    const [first, second] =
      sinceMiddle >= 0 ? [month, MONTHS[(month.index + 1) % 12]!] : [MONTHS.at(month.index - 1)!, month];
    const share = (sinceMiddle >= 0 ? sinceMiddle : sinceMiddle + first.days) / first.days;
    return (1 - share) * months[first.index]! + share * months[second.index]!;
  });
}

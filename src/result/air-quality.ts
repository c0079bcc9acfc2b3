import { addUp } from '../ledger/arithmetic.js';
import { derive, type Figure, type Read } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import type { Traced } from '../ledger/traced.js';
import type { Zone } from '../model/resolved.js';
import { PPM_PER_LITRE } from '../operation/carbon-dioxide.js';
import { Timeline } from '../operation/timeline.js';
import { COMFORT_CATEGORIES, type ComfortCategory } from '../rules/keywords.js';
import type { PackValues } from '../rules/pack.js';
import { SECONDS_IN_HOUR } from '../time/calendar.js';
import type { AirQuality } from './result.js';

/** ppm. A zone that settles at a limit is not above it, whatever the rounding. */
const MARGIN = 1e-6;

const source = SOURCES.air;

/** l/s that carry one person's carbon dioxide, l/h, away at a steady excess over the outdoors, ppm. */
export function outdoorAirPerPerson(release: number, excess: number): number {
  return (1000 * PPM_PER_LITRE * release) / SECONDS_IN_HOUR / excess;
}

/** Holds a zone's hourly carbon dioxide against the pack's limits. */
export function airQualityOf(
  id: string,
  zone: Zone,
  series: Figure<Float64Array>,
  values: PackValues,
): Traced<AirQuality> {
  const { people, occupancy, comfortCategory } = zone;
  const occupied = (read: Read) => {
    const present = Timeline.of(people?.count ?? occupancy, read);
    return read(series).filter((_, hour) => !present || present.at(hour, 0) > 0);
  };
  const statistic = (name: string, unit: string, formula: string, compute: (hours: Float64Array) => number) =>
    derive(`${id}.${name}`, unit, formula, source, (read) => compute(occupied(read)));
  const against = (category: ComfortCategory) => {
    const prefix = `${id}.limits.${category}`;
    const concentration = derive(
      `${prefix}.concentration`,
      'ppm',
      'outdoor value + limit of the category',
      source,
      (read) => {
        return read(values.outdoorCarbonDioxide) + read(values.carbonDioxideLimits)[category];
      },
    );
    return {
      concentration,
      hoursAbove: derive(`${prefix}.hoursAbove`, 'h', 'occupied hours above the limit', source, (read) => {
        const limit = read(concentration) + MARGIN;
        return occupied(read).filter((value) => value > limit).length;
      }),
      outdoorAirPerPerson: derive(
        `${prefix}.outdoorAirPerPerson`,
        'l/s',
        'release of a person / limit above the outdoors',
        source,
        (read) =>
          outdoorAirPerPerson(
            read(people?.carbonDioxide ?? values.carbonDioxidePerPerson),
            read(values.carbonDioxideLimits)[category],
          ),
      ),
    };
  };
  const hours = statistic('hours', 'h', 'occupied hours', ({ length }) => length);
  return {
    category: comfortCategory.value,
    hours,
    ...(hours.value > 0 && {
      mean: statistic('mean', 'ppm', 'mean of the occupied hours', (each) => addUp(each) / each.length),
      max: statistic('max', 'ppm', 'highest of the occupied hours', (each) => Math.max(...each)),
    }),
    limits: Object.fromEntries(COMFORT_CATEGORIES.map((category) => [category, against(category)])) as Traced<
      AirQuality['limits']
    >,
  };
}

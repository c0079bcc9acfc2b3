import { type Air, type Sides, saturationOverWaterOrIce } from '../fabric/glaser.js';
import { derive, type Figure, type Read } from '../ledger/figure.js';
import { interpolate } from '../ledger/interpolate.js';
import { SOURCES } from '../ledger/sources.js';
import type { ResolvedBuilding } from '../model/resolved.js';
import type { Building } from '../model/schema/building.js';
import type { Occupancy } from '../rules/keywords.js';
import { monthlyMeans } from '../time/calendar.js';
import type { Placing } from './placing.js';
import { statedIn } from './stated.js';

/** What says how humid it is indoors. */
export type IndoorHumidity =
  { humidityClass: Figure } | { occupancy: Figure<Occupancy> } | { relativeHumidity: Figure };

export function indoorHumidityOf({ description, pack }: ResolvedBuilding): IndoorHumidity {
  const { humidityClass, occupancy, relativeHumidity }: Building['condensation'] = description.condensation ?? {};
  const stated = <Value>(key: string, value: Value) => statedIn(description, ['condensation', key], value, '-');
  if (occupancy) return { occupancy: stated('occupancy', occupancy) };
  if (relativeHumidity) return { relativeHumidity: stated('relativeHumidity', relativeHumidity) };
  return { humidityClass: humidityClass ? stated('humidityClass', humidityClass) : pack.values.humidityClass };
}

/** Means of hours can together pass saturation, which the method cannot take. */
const airOf = (temperature: number, vapourPressure: number): Air => ({
  temperature,
  vapourPressure: Math.min(vapourPressure, saturationOverWaterOrIce(temperature)),
});

/** The air on both sides in each month. Null where the weather has no humidity. */
export function condensationClimate(
  { id, temperatureFactor }: Placing,
  building: ResolvedBuilding,
  humidity: IndoorHumidity,
): Figure<Sides<Air>[]> | null {
  const { values } = building.pack;
  const { vapourPressure } = building.weather;
  if (!vapourPressure) return null;
  const given = building.description.condensation?.indoorTemperature;
  const stated =
    given === undefined ? null : statedIn(building.description, ['condensation', 'indoorTemperature'], given, 'C');

  const indoorTemperature = (outdoor: number, read: Read) => {
    if (stated) return read(stated);
    if ('occupancy' in humidity) return interpolate(read(values.occupancyTemperatures), outdoor);
    return Math.max(outdoor, read(values.condensationIndoorTemperature));
  };
  const indoorPressure = (outdoors: Air, temperature: number, read: Read) => {
    if ('humidityClass' in humidity) {
      const excess = read(values.humidityClassExcesses)[read(humidity.humidityClass) - 1]!;
      return outdoors.vapourPressure + interpolate(excess, outdoors.temperature);
    }
    const share =
      'occupancy' in humidity
        ? interpolate(read(values.occupancyHumidities)[read(humidity.occupancy)], outdoors.temperature)
        : read(humidity.relativeHumidity);
    return share * saturationOverWaterOrIce(temperature);
  };
  const formula = 'monthly means outdoors, and the indoor air that follows from them';
  return derive(`${id}.climate`, '-', formula, SOURCES.iso13788, (read) =>
    monthlyMeans(read(vapourPressure)).map((pressure, month) => {
      const outdoors = airOf(read(building.outdoor)[month]!, pressure);
      const indoor = indoorTemperature(outdoors.temperature, read);
      const beyond = indoor - (temperatureFactor ? read(temperatureFactor) : 1) * (indoor - outdoors.temperature);
      return {
        outside: airOf(beyond, outdoors.vapourPressure),
        inside: airOf(indoor, indoorPressure(outdoors, indoor, read)),
      };
    }),
  );
}

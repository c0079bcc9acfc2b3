import type { WeatherOptions } from '../climate/read/options.js';
import type { Building } from './schema/building.js';

/** What a building says about a weather file. What it says of a clock is about its own file only. */
export function weatherOptionsOf(building: Building | undefined, isOwnFile: boolean): WeatherOptions {
  const { latitude, longitude, altitude, climate } = building?.site ?? {};
  const { timeShift, timeZone } = (isOwnFile && climate) || {};
  return { latitude, longitude, altitude, timeShift, timeZone };
}

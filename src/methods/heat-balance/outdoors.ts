import { perezSky, type Sky } from '../../climate/sky.js';
import { STEFAN_BOLTZMANN, ZERO_CELSIUS } from '../../ledger/constants.js';
import type { Read } from '../../ledger/figure.js';
import type { ResolvedBuilding } from '../../model/resolved.js';
import { subdivide } from '../../time/calendar.js';
import { LEEWARD, WINDWARD } from './convection.js';

/** The weather at every step of the year. */
export interface Outdoors {
  stepsPerHour: number;
  sky: Sky;
  airTemperature: Float64Array;
  skyTemperature: Float64Array;
  /** Forced convection at the height of the weather station, W/(m2 K). */
  windward: Float64Array;
  leeward: Float64Array;
  /** By hour. Null where the weather has none. */
  windDirection: Float64Array | null;
}

export function outdoorsOf(building: ResolvedBuilding, read: Read): Outdoors {
  const { weather } = building;
  const { values } = building.pack;
  const stepsPerHour = read(values.stepsPerHour);
  const atSteps = (hourly: Float64Array) => subdivide(hourly, stepsPerHour, 'end');

  const air = read(weather.temperature);
  const skyDepression = weather.infrared ? 0 : read(values.skyTemperatureDifference);
  const sky = weather.infrared
    ? read(weather.infrared).map((flux) => Math.sqrt(Math.sqrt(flux / STEFAN_BOLTZMANN)) - ZERO_CELSIUS)
    : air.map((temperature) => temperature - skyDepression);
  const wind = atSteps(
    weather.windSpeed ? read(weather.windSpeed) : new Float64Array(air.length).fill(read(values.windSpeed)),
  );
  const forced = ({ factor, exponent }: typeof WINDWARD) => wind.map((speed) => factor * speed ** exponent);
  return {
    stepsPerHour,
    sky: perezSky(building, stepsPerHour, read),
    airTemperature: atSteps(air),
    skyTemperature: atSteps(sky),
    windward: forced(WINDWARD),
    leeward: forced(LEEWARD),
    windDirection: weather.windDirection ? read(weather.windDirection) : null,
  };
}

import type { Read } from '../ledger/figure.js';
import type { PackValues } from '../rules/pack.js';
import { DAYS_IN_YEAR, subdivide } from '../time/calendar.js';
import { extraterrestrial, RADIANS, type SunPath, sunPath } from './sun.js';
import type { WeatherFigures } from './weather.js';

/** The light of each step in W/m2, split so that any surface takes a fixed or geometric share of each part. */
export interface Sky {
  stepsPerHour: number;
  sun: SunPath;
  /** Beam and circumsolar light, on a surface that faces the sun. */
  directNormal: Float64Array;
  /** Light from the even dome, on the horizontal. */
  dome: Float64Array;
  /** Light from the band at the horizon, on a vertical surface. May be negative. */
  horizon: Float64Array;
  /** Light that the ground reflects. */
  ground: Float64Array;
}

export interface SkyInputs {
  weather: WeatherFigures;
  pack: { values: PackValues };
  site: { groundReflectance: PackValues['groundReflectance'] };
}

const COS_85_DEGREES = Math.cos(85 * RADIANS);

/** Trials, samples and edits all stand under one sky. The last is kept with a copy of its grounds, which callers may change. */
const lastSkies = new Map<number, { key: string; light: Float64Array[]; sky: Sky }>();
const MOST_STEPS_KEPT = 12;

/** The Perez sky of EN ISO 52010-1, formulas 27 to 36. Light is not cut off when the sun is below the horizon. */
export function perezSky(inputs: SkyInputs, stepsPerHour: number, read: Read): Sky {
  const grounds = groundsOf(inputs, read);
  const { light, ...numbers } = grounds;
  const [key, last] = [JSON.stringify(numbers), lastSkies.get(stepsPerHour)];
  if (last?.key === key && light.every((hours, part) => isSame(hours, last.light[part]!))) return last.sky;
  const sky = skyOf(grounds, stepsPerHour);
  if (stepsPerHour <= MOST_STEPS_KEPT)
    lastSkies.set(stepsPerHour, { key, light: light.map((hours) => hours.slice()), sky });
  return sky;
}

function isSame(one: Float64Array, other: Float64Array): boolean {
  for (let hour = 0; hour < one.length; hour++) if (one[hour] !== other[hour]) return false;
  return true;
}

function groundsOf({ weather, pack: { values }, site }: SkyInputs, read: Read) {
  return {
    place: { latitude: read(weather.latitude), longitude: read(weather.longitude), timeZone: read(weather.timeZone) },
    light: [read(weather.directNormal), read(weather.diffuseHorizontal)],
    solarConstant: read(values.solarConstant),
    clearnessConstant: read(values.clearnessConstant),
    bins: read(values.skyBrightness),
    reflectance: read(site.groundReflectance),
  };
}

function skyOf(grounds: ReturnType<typeof groundsOf>, stepsPerHour: number): Sky {
  const { place, light, solarConstant, clearnessConstant: K, bins, reflectance } = grounds;
  const sun = sunPath(place, stepsPerHour);
  const atSteps = (hourly: Float64Array) => (stepsPerHour === 1 ? hourly : subdivide(hourly, stepsPerHour, 'middle'));
  const [beam, diffuse] = [atSteps(light[0]!), atSteps(light[1]!)];
  const limits = Float64Array.from(bins, (bin) => bin.below ?? Infinity);
  const f = Float64Array.from(bins.flatMap((bin) => [...bin.circumsolar, ...bin.horizon]));

  const directNormal = beam.slice();
  const dome = new Float64Array(beam.length);
  const horizon = new Float64Array(beam.length);
  const ground = new Float64Array(beam.length);
  for (let day = 0, step = 0; day < DAYS_IN_YEAR; day++) {
    const outsideAtmosphere = extraterrestrial(solarConstant, day);
    for (const end = step + 24 * stepsPerHour; step < end; step++) {
      const Gb = beam[step]!;
      const Gd = diffuse[step]!;
      const sinAltitude = Math.min(1, Math.max(0, sun.up[step]!));
      ground[step] = (Gd + Gb * sinAltitude) * reflectance;
      if (Gd === 0) continue;

      const altitude = Math.asin(sinAltitude);
      const zenith = Math.PI / 2 - altitude;
      const correction = K * altitude * altitude * altitude;
      const clearness = ((Gd + Gb) / Gd + correction) / (1 + correction);
      const brightness = (airMass(altitude / RADIANS, sinAltitude) * Gd) / outsideAtmosphere;
      let bin = 0;
      while (bin < limits.length - 1 && clearness >= limits[bin]!) bin++;
      const row = 6 * bin;
      const F1 = Math.max(0, f[row]! + f[row + 1]! * brightness + f[row + 2]! * zenith);
      const F2 = f[row + 3]! + f[row + 4]! * brightness + f[row + 5]! * zenith;
      directNormal[step] = Gb + (Gd * F1) / Math.max(COS_85_DEGREES, sinAltitude);
      dome[step] = Gd * (1 - F1);
      horizon[step] = Gd * F2;
    }
  }
  return { stepsPerHour, sun, directNormal, dome, horizon, ground };
}

/** EN ISO 52010-1, formulas 20 and 21. */
function airMass(degrees: number, sinAltitude: number): number {
  return 1 / (degrees >= 10 ? sinAltitude : sinAltitude + 0.15 * (degrees + 3.885) ** -1.253);
}

/** C, from the outdoor vapour pressure in Pa, as UNI/TS 11300-1 and the Italian annex have it. */
export function vapourPressureSky(pressure: number, constants: PackValues['vapourPressureSky']['value']): number {
  return constants.warmest - constants.span * Math.exp(-pressure / constants.pressure);
}

import { DAYS_IN_YEAR, HOURS_IN_YEAR } from '../time/calendar.js';
import type { Position } from './weather.js';

export const RADIANS = Math.PI / 180;

/** The unit vector to the sun at the middle of each step of the year. `up` is negative below the horizon. */
export interface SunPath {
  east: Float64Array;
  north: Float64Array;
  up: Float64Array;
}

/** EN ISO 52010-1, formula 2, in radians. Days count from 0. */
function orbitAngle(day: number): number {
  return (2 * Math.PI * (day + 1)) / DAYS_IN_YEAR;
}

/** EN ISO 52010-1, formula 1, in radians. */
export function declination(day: number): number {
  const { cos, sin } = Math;
  const R = orbitAngle(day);
  const even = 0.33281 - 22.984 * cos(R) - 0.3499 * cos(2 * R) - 0.1398 * cos(3 * R);
  return (even + 3.7872 * sin(R) + 0.03205 * sin(2 * R) + 0.07187 * sin(3 * R)) * RADIANS;
}

/** EN ISO 52010-1, formulas 3 to 7, in minutes. */
function equationOfTime(day: number): number {
  const n = day + 1;
  if (n < 21) return 2.6 + 0.44 * n;
  if (n < 136) return 5.2 + 9.0 * Math.cos(0.0357 * (n - 43));
  if (n < 241) return 1.4 - 5.0 * Math.cos(0.0449 * (n - 135));
  if (n < 336) return -6.3 - 10.0 * Math.cos(0.036 * (n - 306));
  return 0.45 * (n - 359);
}

/** EN ISO 52010-1, formulas 8 and 9: the hours by which solar time is ahead of the clock. */
export function solarTimeLead({ longitude, timeZone }: Position, day: number): number {
  return longitude / 15 - timeZone - equationOfTime(day) / 60;
}

/** EN ISO 52010-1, formula 27: irradiance outside the atmosphere, normal to the beam. */
export function extraterrestrial(solarConstant: number, day: number): number {
  return solarConstant * (1 + 0.033 * Math.cos(orbitAngle(day)));
}

/** EN ISO 52010-1, formulas 10 and 11. The vector's product with a surface's normal is formula 17. */
export function sunPath(position: Position, stepsPerHour: number): SunPath {
  const east = new Float64Array(HOURS_IN_YEAR * stepsPerHour);
  const north = new Float64Array(east.length);
  const up = new Float64Array(east.length);
  const sinLatitude = Math.sin(position.latitude * RADIANS);
  const cosLatitude = Math.cos(position.latitude * RADIANS);
  const turn = (15 * RADIANS) / stepsPerHour;
  const sinTurn = Math.sin(turn);
  const cosTurn = Math.cos(turn);

  for (let day = 0, step = 0; day < DAYS_IN_YEAR; day++) {
    const angle = declination(day);
    const sinDeclination = Math.sin(angle);
    const cosDeclination = Math.cos(angle);
    const firstHourAngle = 15 * RADIANS * (12 - 0.5 / stepsPerHour - solarTimeLead(position, day));
    let sinHour = Math.sin(firstHourAngle);
    let cosHour = Math.cos(firstHourAngle);
    for (const end = step + 24 * stepsPerHour; step < end; step++) {
      east[step] = cosDeclination * sinHour;
      north[step] = cosLatitude * sinDeclination - sinLatitude * cosDeclination * cosHour;
      up[step] = sinLatitude * sinDeclination + cosLatitude * cosDeclination * cosHour;
      const nextSin = sinHour * cosTurn - cosHour * sinTurn;
      cosHour = cosHour * cosTurn + sinHour * sinTurn;
      sinHour = nextSin;
    }
  }
  return { east, north, up };
}

import { addUp, clamp, mean } from '../../ledger/arithmetic.js';
import { DAYS_IN_YEAR, HOURS_IN_YEAR, MONTHS, type Month } from '../../time/calendar.js';
import type { Normals } from '../normals.js';
import { declination, extraterrestrial, RADIANS, sunPath } from '../sun.js';
import { daysOf, quantiles, scaleUnderCaps, withMean } from './statistics.js';

export interface Sunshine {
  directNormal: Float64Array;
  diffuseHorizontal: Float64Array;
  /** Of each month: irradiation as a share of that outside the atmosphere. */
  clearness: number[];
  /** Of each day: its clearness over its month's. */
  relativeClearness: number[];
}

/** W/m2. It only shapes the generated days; the monthly totals are the given ones. */
export const SOLAR_CONSTANT = 1370;
/** The greatest share of the irradiation outside the atmosphere that a month can bring. */
export const CLEAREST_MONTH = 0.85;

/** Wh/m2 on the horizontal outside the atmosphere, day by day, from the sine of the sun's altitude. */
export function dailyExtraterrestrial(up: Float64Array): number[] {
  return Array.from({ length: DAYS_IN_YEAR }, (_, day) => {
    let sines = 0;
    for (let hour = 24 * day; hour < 24 * day + 24; hour++) if (up[hour]! > 0) sines += up[hour]!;
    return extraterrestrial(SOLAR_CONSTANT, day) * sines;
  });
}

/** Spreads each month's irradiation over days, brightest where `order` is highest, and then over hours. */
export function generateSunshine(normals: Normals, order: number[][]): Sunshine {
  const { up } = sunPath(normals, 1);
  const outsideByDay = dailyExtraterrestrial(up);
  const sunshine: Sunshine = {
    directNormal: new Float64Array(HOURS_IN_YEAR),
    diffuseHorizontal: new Float64Array(HOURS_IN_YEAR),
    clearness: [],
    relativeClearness: [],
  };
  for (const month of MONTHS) {
    const outside = daysOf(outsideByDay, month);
    const wanted = 1000 * normals.globalHorizontal[month.index]!;
    const sunless = mean(outside) === 0;
    const clearness = sunless ? 0.5 : clamp(wanted / mean(outside), 0.01, CLEAREST_MONTH);
    const shape = sunless ? outside.map(() => clearness) : bendtClearness(clearness, quantiles(order[month.index]!));
    const scale = sunless ? 0 : wanted / mean(shape.map((value, day) => value * outside[day]!));
    const global = shape.map((value, day) => (sunless ? wanted : scale * value * outside[day]!));

    const fractions = shape.map((value, day) =>
      erbsDiffuseFraction(scale * value, sunsetAngle(normals.latitude, month.firstDay + day)),
    );
    const diffuse = dailyDiffuse(global, fractions, normals.diffuseHorizontal?.[month.index]);
    spreadOverHours(sunshine, up, month, global, diffuse);
    sunshine.clearness.push(clearness);
    sunshine.relativeClearness.push(...shape.map((value) => value / clearness));
  }
  return sunshine;
}

function hoursOf(hourly: Float64Array, day: number): Float64Array {
  return hourly.subarray(24 * day, 24 * day + 24);
}

/** Bendt's distribution of daily clearness about a monthly mean Km, narrowed by a tenth. */
function bendtClearness(Km: number, probabilities: number[]): number[] {
  const least = Math.min(0.05, Km / 2);
  const span = Math.max(0.6313 + 0.267 * Km - 11.9 * (Km - 0.75) ** 8, Km + 0.05) - least;
  const dayAt = (gamma: number, p: number) =>
    least + (gamma === 0 ? p * span : Math.log1p(p * Math.expm1(gamma * span)) / gamma);
  return withMean(Km, probabilities, dayAt, -300, 300).map((K) => Km + 0.9 * (K - Km));
}

function sunsetAngle(latitude: number, day: number): number {
  return Math.acos(clamp(-Math.tan(latitude * RADIANS) * Math.tan(declination(day)), -1, 1)) / RADIANS;
}

/** Erbs's daily correlation. */
function erbsDiffuseFraction(K: number, sunset: number): number {
  if (sunset < 81.4) {
    return K >= 0.715 ? 0.143 : Math.min(1, 1 - 0.2727 * K + 2.4495 * K ** 2 - 11.9514 * K ** 3 + 9.3879 * K ** 4);
  }
  return K >= 0.722 ? 0.175 : Math.min(1, 1 + 0.2832 * K - 2.5557 * K ** 2 + 0.8448 * K ** 3);
}

/** Where the month's diffuse irradiation is given, a power of the fractions matches it and keeps them below 1. */
function dailyDiffuse(global: number[], fractions: number[], given: number | undefined): number[] {
  if (given === undefined) return global.map((total, day) => total * fractions[day]!);
  const dayAt = (softness: number, total: number, day: number) =>
    total * Math.min(fractions[day]!, 0.99) ** Math.exp(-softness);
  return withMean(1000 * given, global, dayAt, -20, 30);
}

function spreadOverHours(sunshine: Sunshine, up: Float64Array, month: Month, global: number[], diffuse: number[]) {
  const beam = new Float64Array(month.hours);
  const caps = new Float64Array(month.hours);
  const scattered = sunshine.diffuseHorizontal.subarray(month.firstHour, month.endHour);
  const sines = up.subarray(month.firstHour, month.endHour);
  for (let day = 0; day < month.days; day++) {
    const [start, end] = [24 * day, 24 * day + 24];
    const highest = Math.max(...hoursOf(sines, day));
    const strongest = 0.8 * extraterrestrial(SOLAR_CONSTANT, month.firstDay + day);
    for (let hour = start; hour < end; hour++) {
      const sine = sines[hour]!;
      // On a day without sunrise the twilight goes to the hour when the sun is nearest.
      scattered[hour] = highest > 0 ? Math.max(0, sine) : Number(sine === highest);
      if (sine <= 0) continue;
      beam[hour] = sine * Math.exp(-0.3 / sine);
      caps[hour] = strongest * (sine * Math.exp(-0.1 / sine));
    }
    scaleTo(diffuse[day]!, scattered, start, end);
    scaleTo(global[day]! - diffuse[day]!, beam, start, end);
  }
  const remainder = scaleUnderCaps(beam, caps, Math.max(0, addUp(global) - addUp(diffuse)));
  if (!scattered.some((light) => light > 0)) scattered.set(sines.map((sine) => Math.max(0, sine)));
  scaleTo(addUp(diffuse) + remainder, scattered, 0, month.hours);
  sunshine.directNormal.set(
    beam.map((horizontal, hour) => (horizontal > 0 ? horizontal / sines[hour]! : 0)),
    month.firstHour,
  );
}

/** Shares a total out by the weights of some hours, in their place. */
function scaleTo(total: number, weights: Float64Array, start: number, end: number): void {
  let weight = 0;
  for (let hour = start; hour < end; hour++) weight += weights[hour]!;
  for (let hour = start; hour < end; hour++) weights[hour] = weight > 0 ? total * (weights[hour]! / weight) : 0;
}

import { clamp } from '../../ledger/arithmetic.js';
import { DAYS_IN_YEAR, HOURS_IN_YEAR, MONTHS, monthlyMeans, subdivide } from '../../time/calendar.js';
import type { Normals } from '../normals.js';
import { solarTimeLead } from '../sun.js';
import { saturationPressure } from '../weather.js';
import { covariance, daysOf, meanOver, quantiles, scaleUnderCaps, standardise, wave } from './statistics.js';
import type { Sunshine } from './sunshine.js';

/** Hourly temperature, humidity and, where its means are given, wind. `order` ranks the days by sunshine. */
export function generateAir(normals: Normals, sunshine: Sunshine, order: number[][]) {
  const clearness = sunshine.clearness.map((value) => clamp(value, 0.2, 0.75));
  const ranges = normals.dailyRange ?? clearness.map((value) => 19 * value);
  const means = betweenNoons(dailyTemperatures(normals, order));
  const swings = betweenNoons(
    MONTHS.flatMap((month) =>
      daysOf(sunshine.relativeClearness, month).map((relative) => ranges[month.index]! * (0.3 + 0.7 * relative)),
    ),
  );
  const cycle = erbsDailyCycle(normals);

  const unshifted = means.map((value, hour) => value + swings[hour]! * cycle[hour]!);
  const temperature = withMonthlyMeans(unshifted, normals.temperature, (value, is, wanted) => value + wanted - is);

  const vapourPressure = means.map((value, hour) => saturationPressure(value - swings[hour]! / 2));
  const saturated = temperature.map(saturationPressure);
  for (const { index, hours, firstHour, endHour } of MONTHS) {
    const mean = normals.temperature[index]!;
    const estimate = (1.38 - 0.88 * clearness[index]!) * saturationPressure(mean - ranges[index]! / 2);
    const wanted = normals.vapourPressure?.[index] ?? Math.min(0.9 * saturationPressure(mean), estimate);
    scaleUnderCaps(vapourPressure.subarray(firstHour, endHour), saturated.subarray(firstHour, endHour), wanted * hours);
  }
  return { temperature, vapourPressure, windSpeed: normals.windSpeed && generateWind(normals.windSpeed, cycle) };
}

function dailyTemperatures(normals: Normals, order: number[][]): number[] {
  const seasonal = seasonalCurve(normals.temperature);
  const slowWave = wave([29.3, 16.7, 10.9, 6.1]);
  return MONTHS.flatMap((month) => {
    const [sunny, slow, base] = [order[month.index]!, slowWave[month.index]!, daysOf(seasonal, month)];
    const slope = covariance(slow, sunny);
    const independent = standardise(slow.map((value, day) => value - slope * sunny[day]!));
    // Sunny days are cold in winter and warm in summer.
    const correlation = 0.1 - 0.3 * Math.cos((2 * Math.PI * month.index) / 12) * clamp(normals.latitude / 30, -1, 1);
    const warmth = sunny.map((value, day) => correlation * value + Math.sqrt(1 - correlation ** 2) * independent[day]!);
    const anomalies = standardise(quantiles(warmth).map((p) => p ** 0.135 - (1 - p) ** 0.135));

    // 1.06 makes up for the smoothing between noons. The size is the root that gives the days this deviation.
    const estimate = clamp(3.4 - 0.05 * normals.temperature[month.index]!, 1.5, 5);
    const deviation = 1.06 * (normals.dailyMeanStdDev?.[month.index] ?? estimate);
    const shared = covariance(base, anomalies);
    const size = Math.max(0, Math.sqrt(Math.max(0, shared ** 2 + deviation ** 2 - covariance(base, base))) - shared);
    return base.map((value, day) => value + size * anomalies[day]!);
  });
}

/** Daily values, linear between the middles of the months, that have the given monthly means. */
function seasonalCurve(means: readonly number[]): number[] {
  const curveThrough = (nodes: readonly number[]) =>
    MONTHS.flatMap(({ index, days }) =>
      Array.from({ length: days }, (_, day) => {
        const offset = day + 0.5 - days / 2;
        const neighbour = (index + (offset < 0 ? 11 : 1)) % 12;
        const weight = Math.abs(offset) / ((days + MONTHS[neighbour]!.days) / 2);
        return nodes[index]! + weight * (nodes[neighbour]! - nodes[index]!);
      }),
    );
  let nodes = means;
  for (let round = 0; round < 20; round++) {
    const curve = curveThrough(nodes);
    nodes = nodes.map((node, month) => node + means[month]! - meanOver(curve, MONTHS[month]!));
  }
  return curveThrough(nodes);
}

/** Erbs's shape of a day's temperature, with a range of about 1, for every hour of the year. */
function erbsDailyCycle(normals: Normals): Float64Array {
  const { cos } = Math;
  const leads = Array.from({ length: DAYS_IN_YEAR }, (_, day) => solarTimeLead(normals, day));
  return new Float64Array(HOURS_IN_YEAR).map((_, hour) => {
    const solarTime = (hour % 24) + 0.5 + leads[Math.floor(hour / 24)]!;
    const x = (2 * Math.PI * (solarTime - 0.5)) / 24;
    return (
      0.4632 * cos(x - 3.805) + 0.0984 * cos(2 * x - 0.36) + 0.0168 * cos(3 * x - 0.822) + 0.0138 * cos(4 * x - 3.513)
    );
  });
}

/** Daily speeds follow a Weibull distribution, and rise and fall with the temperature. */
function generateWind(means: readonly number[], cycle: Float64Array): Float64Array {
  const daily = wave([11.3, 5.9, 3.7]).flatMap((days) => quantiles(days).map((p) => (-Math.log(1 - p)) ** 0.4));
  const shape = betweenNoons(daily).map((value, hour) => value * (1 + 0.5 * cycle[hour]!));
  return withMonthlyMeans(shape, means, (value, is, wanted) => (value * wanted) / is);
}

function betweenNoons(daily: readonly number[]): Float64Array {
  return subdivide(Float64Array.from(daily), 24, 'middle');
}

function withMonthlyMeans(
  hourly: Float64Array,
  wanted: readonly number[],
  adjust: (value: number, is: number, wanted: number) => number,
): Float64Array {
  const means = monthlyMeans(hourly);
  const adjusted = new Float64Array(hourly.length);
  for (const { index, firstHour, endHour } of MONTHS) {
    for (let hour = firstHour; hour < endHour; hour++) {
      adjusted[hour] = adjust(hourly[hour]!, means[index]!, wanted[index]!);
    }
  }
  return adjusted;
}

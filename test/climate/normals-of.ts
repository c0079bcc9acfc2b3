import { sunPath } from '../../src/climate/sun.js';
import { MONTHS, monthlyMeans } from '../../src/time/calendar.js';
import { totalOf } from '../support/irradiance.js';

export const meanOf = (values) => totalOf(values) / values.length;

/** The monthly statistics of an hourly year. */
export function normalsOf(weather) {
  const { latitude, longitude, timeZone, altitude, temperature, directNormal, diffuseHorizontal } = weather;
  const { up } = sunPath(weather, 1);
  const global = diffuseHorizontal.map((diffuse, hour) => diffuse + directNormal[hour] * Math.max(0, up[hour]));
  const daily = (series) => monthlyMeans(series).map((mean) => (24 * mean) / 1000);
  const days = MONTHS.map(({ firstDay, days: length }) =>
    Array.from({ length }, (_, day) => temperature.subarray(24 * (firstDay + day), 24 * (firstDay + day + 1))),
  );
  const deviation = (values) => Math.sqrt(meanOf(values.map((value) => (value - meanOf(values)) ** 2)));
  return {
    latitude,
    longitude,
    timeZone,
    altitude,
    temperature: monthlyMeans(temperature),
    globalHorizontal: daily(global),
    diffuseHorizontal: daily(diffuseHorizontal),
    dailyRange: days.map((month) => meanOf(month.map((day) => Math.max(...day) - Math.min(...day)))),
    dailyMeanStdDev: days.map((month) => deviation(month.map(meanOf))),
    vapourPressure: monthlyMeans(weather.vapourPressure),
    windSpeed: weather.windSpeed && monthlyMeans(weather.windSpeed),
  };
}

import type { Figure } from '../ledger/figure.js';
import type { Traced } from '../ledger/traced.js';
import { type ResolvedBuilding, SERVICES } from '../model/resolved.js';
import { HOURS_IN_YEAR, MONTHS, monthlyMeans, monthlySums } from '../time/calendar.js';
import type { Weekday } from '../time/dates.js';
import { coilEntries } from './coil.js';
import { type Column, FLOWS, type Interval, type ResultBody, type Series } from './result.js';
import type { ZoneOutcome } from './zone-outcome.js';

/** A year without a leap day that starts on each weekday, so that the labels show the weekdays that were calculated. */
const YEAR_STARTING_ON: Record<Weekday, number> = {
  monday: 2001,
  tuesday: 2002,
  wednesday: 2003,
  thursday: 2009,
  friday: 2010,
  saturday: 2005,
  sunday: 2006,
};

interface Run {
  figures: Traced<ResultBody>;
  loads: Record<string, Figure<Float64Array> | undefined>;
  outcomes: readonly ZoneOutcome[];
}

/** The weather, the building's needs and each zone's results, as columns. Hours need a dynamic method. */
export function seriesOf(building: ResolvedBuilding, { figures, loads, outcomes }: Run, interval: Interval): Series {
  const byHour = interval === 'hour';
  const column = (zone: string | null, quantity: string, { value, unit }: Figure<ArrayLike<number>>): Column => {
    if (byHour || value.length === MONTHS.length) return { zone, quantity, unit, values: Array.from(value) };
    if (unit !== 'W') return { zone, quantity, unit, values: monthlyMeans(value) };
    return { zone, quantity, unit: 'kWh', values: monthlySums(value).map((wattHours) => wattHours / 1000) };
  };
  const whole = [
    column(null, 'outdoorTemperature', building.weather.temperature),
    ...SERVICES.map((service) => column(null, service, loads[service] ?? figures[service].monthly)),
  ];
  const zones = building.zones.flatMap(({ name, index }) => {
    const { series, moisture, carbonDioxide, coil, heating, cooling, monthlyTemperature, flows } = outcomes[index]!;
    const { water, ...humidity } = moisture ?? {};
    const others = byHour ? [] : FLOWS.filter((flow) => flow !== 'heating' && flow !== 'cooling');
    const quantities = {
      ...(series ?? { heating: heating.monthly, cooling: cooling.monthly, operativeTemperature: monthlyTemperature! }),
      ...humidity,
      ...(carbonDioxide && { carbonDioxide }),
      ...coilEntries(coil),
      ...Object.fromEntries(others.map((flow) => [flow, flows[flow]])),
    };
    return Object.entries(quantities).map(([quantity, figure]) => column(name, quantity, figure));
  });
  const hours = byHour
    ? Array.from({ length: HOURS_IN_YEAR }, (_, hour) => hour)
    : MONTHS.map((month) => month.firstHour);
  return { interval, bounds: [...hours, HOURS_IN_YEAR].map(labeller(building)), columns: [...whole, ...zones] };
}

/** `2001-01-01T00:00+01:00` for hour 0. */
function labeller({ description, year }: ResolvedBuilding): (hour: number) => string {
  const minutes = Math.round(Math.abs(year.timeZone) * 60);
  const offset = [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
  const start = YEAR_STARTING_ON[description.calendar?.firstDay ?? 'monday'];
  return (hour) =>
    `${new Date(Date.UTC(start, 0, 1, hour)).toISOString().slice(0, 16)}${year.timeZone < 0 ? '-' : '+'}${offset}`;
}

/**
 * One row for each interval, after a header such as `heating: kitchen [W]`. A header starts with our word and never with
 * a user's, so no spreadsheet takes it for a formula.
 */
export function seriesCsv(series: Series): string {
  const quoted = (text: string) => (/[",;\p{Cc}]/u.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const header = seriesHeadings(series).map(quoted).join(',');
  const rows = series.bounds.slice(1).map((_, row) => `${seriesRow(series, row).join(',')}\n`);
  // Without the mark, Excel takes letters beyond ASCII for those of the machine's code page.
  return `${/\P{ASCII}/u.test(header) ? '\uFEFF' : ''}${header}\n${rows.join('')}`;
}

export function seriesHeadings({ columns }: Series): string[] {
  return [
    'start',
    'end',
    ...columns.map(({ zone, quantity, unit }) => `${quantity}${zone === null ? '' : `: ${zone}`} [${unit}]`),
  ];
}

export function seriesRow({ bounds, columns }: Series, row: number): (string | number)[] {
  return [bounds[row]!, bounds[row + 1]!, ...columns.map(({ values }) => Math.round(values[row]! * 1000) / 1000)];
}

import { refuse } from '../input/problem.js';
import { type CellValue, type Sheet, writeWorkbook } from '../input/xlsx/write.js';
import { SERVICES } from '../model/resolved.js';
import { MONTHS } from '../time/calendar.js';
import { coilEntries } from './coil.js';
import { FLOWS, type Result, type ZoneResult } from './result.js';
import { seriesHeadings, seriesRow } from './series.js';

/** Of a sheet in Excel. */
const MOST_COLUMNS = 16_384;

/** A result as an .xlsx workbook: its summary, zones, months, series if it has them, and notices. */
export function resultXlsx(result: Result): Uint8Array {
  const { series, notices } = result;
  const sheets: Sheet[] = [
    { name: 'Summary', rows: summary(result) },
    { name: 'Zones', rows: zones(result) },
    { name: 'Months', rows: months(result) },
  ];
  if (series) {
    const headings = seriesHeadings(series);
    if (headings.length > MOST_COLUMNS) {
      const cause = `The series have ${headings.length} columns, and a sheet holds ${MOST_COLUMNS}.`;
      refuse({ cause, remedy: 'Write them as CSV.' });
    }
    sheets.push({
      name: 'Series',
      rows: [headings, ...series.bounds.slice(1).map((_, row) => seriesRow(series, row))],
    });
  }
  const listed = notices.map(({ level, code, path, table, line, message }) => [
    level,
    code,
    path,
    table,
    line,
    message,
  ]);
  return writeWorkbook([
    ...sheets,
    { name: 'Notices', rows: [['level', 'code', 'path', 'table', 'line', 'message'], ...listed] },
  ]);
}

function summary(result: Result): CellValue[][] {
  const { weather, heating, cooling, latent } = result;
  return [
    ['quantity', 'value', 'unit'],
    ['building', result.building],
    ['method', result.method],
    ['rules', result.rules],
    ['weather', weather.name],
    ['weather.source', weather.source],
    ['floorArea', result.floorArea, 'm2'],
    ...Object.entries({ heating, cooling, ...latent, ...coilEntries(result.coil) }).flatMap(
      ([name, { annual, annualPerArea, peak }]) => [
        [`${name}.annual`, annual, 'kWh'],
        [`${name}.annualPerArea`, annualPerArea, 'kWh/m2'],
        ...(peak === undefined ? [] : [[`${name}.peak`, peak, 'W']]),
      ],
    ),
    ['balance.residual', result.balance.residual, '-'],
  ];
}

type ZoneColumn = [heading: string, valueOf: (zone: ZoneResult) => CellValue];

function zones(result: Result): CellValue[][] {
  const all: ZoneColumn[] = [
    ['zone', ({ name }) => name],
    ['floorArea [m2]', ({ floorArea }) => floorArea],
    ...SERVICES.flatMap((service): ZoneColumn[] => [
      [`${service}.annual [kWh]`, (zone) => zone[service].annual],
      [`${service}.annualPerArea [kWh/m2]`, (zone) => zone[service].annualPerArea],
      [`${service}.peak [W]`, (zone) => zone[service].peak],
      [`${service}.unmetHours [h]`, (zone) => zone[service].unmetHours],
    ]),
    ...(['min', 'mean', 'max'] as const).map(
      (key): ZoneColumn => [`operativeTemperature.${key} [C]`, (zone) => zone.operativeTemperature[key]],
    ),
    ...(['mean', 'max'] as const).map(
      (key): ZoneColumn => [`carbonDioxide.${key} [ppm]`, (zone) => zone.carbonDioxide?.[key]],
    ),
  ];
  const columns = all.filter(([, of]) => result.zones.some((zone) => of(zone) !== undefined));
  return [columns.map(([heading]) => heading), ...result.zones.map((zone) => columns.map(([, of]) => of(zone)))];
}

function months({ heating, cooling, latent, coil, balance }: Result): CellValue[][] {
  const columns = [
    ...Object.entries({ heating, cooling, ...latent, ...coilEntries(coil) }),
    ...FLOWS.map((flow) => [`flows.${flow}`, balance.flows[flow]] as const),
  ];
  return [
    ['month', ...columns.map(([name]) => `${name} [kWh]`)],
    ...MONTHS.map(({ name, index }) => [name, ...columns.map(([, { monthly }]) => monthly[index])]),
  ];
}

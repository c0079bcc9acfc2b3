import type { Path } from '../../input/path.js';
import { type Location, type Notice, quote, refuse } from '../../input/problem.js';
import { suggest } from '../../input/suggest.js';
import { type Column, findHeader, foldHeading, type Header } from '../../input/table/header.js';
import { numberReader, readingsOf } from '../../input/table/numbers.js';
import { cellLocation, type Row, type Table } from '../../input/table/table.js';
import type { StudyFile } from '../file.js';
import { type Moment, momentsOf } from './moments.js';
import type { MeasurementPlan } from './schema.js';

/** One row of measurements as it is written. A gap has no value. */
export interface Entry {
  at: Moment;
  until?: Moment;
  value: number | null;
  place: Location;
}

export interface Entries {
  entries: Entry[];
  /** Of the column's heading. */
  unit?: string;
  notices: Notice[];
}

interface Written extends Pick<Entry, 'value' | 'place'> {
  dates: string[];
}

const HEADINGS = {
  from: ['start', 'begin', 'start date', 'from date', 'period start', 'dal', 'inizio', 'desde', 'inicio', 'von'],
  to: ['end', 'until', 'end date', 'to date', 'period end', 'al', 'fine', 'hasta', 'fin', 'bis'],
  date: ['timestamp', 'datetime', 'date/time', 'day', 'reading date', 'data', 'data ora', 'fecha', 'datum'],
  time: ['hour', 'ora', 'hora', 'zeit', 'uhrzeit'],
  month: ['period', 'mese', 'mes', 'monat'],
  year: ['anno', 'año', 'jahr'],
};
/** What loggers and people write where they have no value. */
const GAP = /^(|-+|\u2013|\u2014|\?|#?n\/?a|n\.?d\.?|nan|null|none|missing)$/i;
const TOTAL = /^(total|totale|sum|summe|suma|somma)\b/i;

/** The rows of a table, or the items of a list in the study file. */
export function entriesOf(plan: MeasurementPlan, path: Path, file: StudyFile): Entries {
  const { monthly, periods, sheet } = plan;
  if (plan.file) return fromTable(file.tables.open({ file: plan.file, sheet }, path), plan, file.locate(path));
  const written: Written[] = monthly
    ? monthly.map((value, index) => ({
        dates: [`${index + 1}`],
        value,
        place: file.locate([...path, 'monthly', index]),
      }))
    : periods!.map(({ from, to, value }, index) => {
        return { dates: [from, to], value, place: file.locate([...path, 'periods', index]) };
      });
  return { entries: dated(written), notices: [] };
}

function dated(written: readonly Written[]): Entry[] {
  const remedy = 'Write dates as 2025-01-31, or 2025-01-31 13:00.';
  const moments =
    momentsOf(written.flatMap(({ dates }) => dates)) ??
    refuse({ ...written[0]!.place, cause: 'The dates may have the day or the month first.', remedy });
  return written.map(({ dates, value, place }, row) => {
    const [at, until] = dates.map(
      (text, index) =>
        moments[row * dates.length + index] ?? refuse({ ...place, cause: `${quote(text)} is not a date.`, remedy }),
    );
    return { at: at!, until, value, place };
  });
}

function fromTable(table: Table, plan: MeasurementPlan, place: Location): Entries {
  const header = findHeader(table, HEADINGS);
  const column = (key: keyof typeof HEADINGS) => header?.columns.find((each) => each.key === key);
  const cell = ({ cells, stored }: Row, key: keyof typeof HEADINGS) => {
    const index = column(key)?.index ?? -1;
    // A workbook gives every day a time.
    return stored?.[index]?.isDate ? cells[index]!.replace(/ 00:00$/, '') : (cells[index] ?? '');
  };
  const hasPeriods = column('from') && column('to');
  const single = (['date', 'time', 'month', 'from', 'to'] as const).find(column);
  if (!header || !single) {
    const remedy = 'Head a column "date" or "month", or two "from" and "to".';
    return refuse({ file: table.file, cause: 'The table has no column of dates.', remedy });
  }
  const datesOf = (row: Row): string[] => {
    if (hasPeriods) return [cell(row, 'from'), cell(row, 'to')];
    const text = cell(row, single);
    // A workbook shows a month as its first day.
    if (single === 'month' && column('year')) return [`${cell(row, 'year')}-${text}`];
    if (single === 'month') return [text.replace(/^(\d{4}-\d\d)-\d\d$/, '$1')];
    if (single !== 'date' || !column('time')) return [text];
    return [`${text.replace(/ 0?0:00(:00)?$/, '')} ${cell(row, 'time')}`.trim()];
  };

  const values = valueColumn(header, plan, place);
  const rows = header.body.filter(({ cells }) => !TOTAL.test(cells[0]!));
  if (rows.length === 0) refuse({ file: table.file, cause: 'The table has no measurements.', remedy: 'Fill it in.' });
  const numberIn = numberReader(table, rows, [values.index]);
  const width = header.row.width ?? Infinity;
  const written = rows.map((row): Written => {
    const at = cellLocation(table, row, values.index);
    const [text, stored] = [row.cells[values.index] ?? '', row.stored?.[values.index]];
    if (row.cells.length > width) {
      const remedy = 'If its numbers have decimal commas, save the table with semicolons between the cells.';
      refuse({ ...at, cause: 'This row has more cells than the table has headings.', remedy });
    }
    if (GAP.test(text) && (text !== '' || !stored?.fault)) return { dates: datesOf(row), value: null, place: at };
    if (stored?.fault) refuse({ ...at, ...stored.fault });
    const value =
      stored?.number ??
      numberIn(row, values.index) ??
      refuse({ ...at, cause: `${quote(text)} is not a number.`, remedy: 'Correct it, or leave the cell empty.' });
    return { dates: datesOf(row), value, place: at };
  });
  const entries = dated(written);
  const zone = /^(?:utc|gmt) ?(?:([-+]\d\d?)(?::(\d\d))?)?$/i.exec(column(hasPeriods ? 'from' : single)!.unit ?? '');
  for (const moment of zone ? entries.flatMap(({ at, until }) => [at, until ?? at]) : [])
    moment.zone ??= Number(zone![1] ?? 0) + ((zone![1]?.startsWith('-') ? -1 : 1) * Number(zone![2] ?? 0)) / 60;
  return { entries, unit: values.unit ?? unitAtTheEnd(values), notices: table.notices };
}

/** As in `kWh` and `Gas m3`. */
function unitAtTheEnd({ heading }: Column): string | undefined {
  return /(?:^|[\s_,/])([kMG]?Wh|[MG]J|kW|W|therms?|S?m[3³c]|litres|liters|kg|[°º][CF])$/i.exec(heading)?.[1];
}

function valueColumn({ columns, body }: Header, { column: wanted }: MeasurementPlan, place: Location): Column {
  const others = columns.filter(({ key }) => key === undefined);
  // So that a column of remarks needs no word in the study.
  const hasNumbers = ({ index }: Column) =>
    body.some(({ cells }) => Object.values(readingsOf(cells[index] ?? '')).some((number) => number !== undefined));
  const found =
    wanted === undefined
      ? others.filter((column) => others.length === 1 || hasNumbers(column))
      : others.filter(({ name, heading }) => [name, heading].some((each) => foldHeading(each) === foldHeading(wanted)));
  if (found.length === 1) return found[0]!;
  const names = others.map(({ heading }) => heading);
  if (found.length === 0 && wanted === undefined)
    refuse({ ...place, cause: 'The table has no column of values.', remedy: 'Add one.' });
  if (found.length === 0)
    refuse({ ...place, cause: `The table has no column ${quote(wanted!)}.`, remedy: suggest(wanted!, names) });
  const remedy = `Name one under "column": ${names.slice(0, 10).map(quote).join(', ')}.`;
  return refuse({ ...place, cause: 'Several columns of the table may hold the values.', remedy });
}

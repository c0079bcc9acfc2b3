import { extname } from 'node:path';
import words from '../../../templates/wording/en.json' with { type: 'json' };
import { calculate } from '../../calculation/calculate.js';
import { refuse } from '../../input/problem.js';
import { SERVICES } from '../../model/resolved.js';
import { COIL_LOADS } from '../../operation/coil.js';
import type { Interval, Result } from '../../result/result.js';
import { seriesCsv } from '../../result/series.js';
import { MONTHS } from '../../time/calendar.js';
import { writeOutput } from '../files.js';
import { loadInputs, refuseOverwriting } from '../inputs.js';
import { fixed, print, table, title } from '../output.js';
import type { RunFlags } from './run.js';

export async function runMethod(file: string, flags: RunFlags): Promise<void> {
  const { method, csv, xlsx } = flags;
  const interval = intervalOf(flags);
  const { building, weather, rules } = loadInputs(file, flags);
  const { series, ...result } = calculate(building, weather, { method, rules, series: interval });
  refuseOverwriting(building, file, [csv, xlsx]);
  if (xlsx) writeOutput(xlsx, (await import('../../result/workbook.js')).resultXlsx({ ...result, series }));
  if (csv) writeOutput(csv, seriesCsv(series!));
  print(result, flags, () => [
    ...describe(result),
    ...describeCoil(result),
    ...describeComfort(result),
    ...describeAirQuality(result),
    ...(series ? [`Wrote ${[csv, xlsx].filter(Boolean).join(' and ')}.`] : []),
  ]);
}

function intervalOf({ method, csv, xlsx, interval }: RunFlags): Interval | undefined {
  if (csv === undefined && xlsx === undefined) {
    const remedy = 'Add --csv <file> or --xlsx <file>.';
    if (interval) refuse({ cause: '--interval is for the series, and there is no --csv or --xlsx.', remedy });
    return undefined;
  }
  for (const [ending, file] of Object.entries({ '.csv': csv, '.xlsx': xlsx })) {
    if (file === undefined || extname(file).toLowerCase() === ending) continue;
    refuse({ file, cause: `The name does not end in ${ending}.`, remedy: `End it in ${ending}.` });
  }
  if (method === 'monthly' && interval === 'hour') {
    refuse({ cause: 'The monthly method has no hours.', remedy: 'Leave --interval out, or choose another method.' });
  }
  return interval ?? (method === 'monthly' ? 'month' : 'hour');
}

function describe(result: Result): string[] {
  const months = MONTHS.map(({ name, index }) => [
    name,
    ...SERVICES.map((service) => fixed(result[service].monthly[index])),
  ]);
  const zones = result.zones.map(({ name, heating, cooling, operativeTemperature: { min, mean, max } }) => [
    name,
    fixed(heating.annual),
    fixed(cooling.annual),
    [min, mean, max].map((temperature) => fixed(temperature, 1)).join(' / '),
  ]);
  const range = `${result.method === 'monthly' ? 'Monthly mean' : 'Operative'} C, min / mean / max`;
  return [
    title(result, `${words.methods[result.method].toLowerCase()} method`),
    table([
      ['', 'kWh', 'kWh/m2', 'Peak W'],
      ...Object.entries({
        heating: result.heating,
        cooling: result.cooling,
        ...(hasLatentNeed(result) && result.latent),
      }).map(([key, need]) => [
        words.services[key as keyof typeof words.services],
        fixed(need.annual),
        fixed(need.annualPerArea, 1),
        fixed(need.peak),
      ]),
    ]),
    table([['Month', 'Heating kWh', 'Cooling kWh'], ...months]),
    table([['Zone', 'Heating kWh', 'Cooling kWh', range], ...zones]),
  ];
}

function describeCoil({ coil }: Result): string[] {
  const rows = COIL_LOADS.flatMap((load) => {
    const need = coil?.[load];
    return need ? [[words.coil.loads[load], fixed(need.annual), fixed(need.annualPerArea, 1), fixed(need.peak)]] : [];
  });
  return coil ? [table([[`${words.coil.title}, beside the needs`, 'kWh', 'kWh/m2', 'Peak W'], ...rows])] : [];
}

function describeAirQuality({ zones }: Result): string[] {
  const rows = zones.flatMap(({ name, carbonDioxide }) => {
    if (!carbonDioxide) return [];
    const { mean, max, limits, category } = carbonDioxide;
    const { concentration, hoursAbove, outdoorAirPerPerson } = limits[category];
    return [
      [name, ...[mean, max, concentration, hoursAbove].map((value) => fixed(value)), fixed(outdoorAirPerPerson, 1)],
    ];
  });
  const head = ['CO2 while occupied', 'Mean ppm', 'Highest', 'Limit', 'Hours above', 'l/s a person to hold it'];
  return rows.length > 0 ? [table([head, ...rows])] : [];
}

function hasLatentNeed({ latent }: Result): boolean {
  return Object.values(latent ?? {}).some((need) => need.annual > 0);
}

function describeComfort({ zones }: Result): string[] {
  const rows = zones.flatMap(({ name, comfort, humidity }) => {
    if (!comfort) return [];
    const outside = ({ above, below }: typeof comfort.fixed) => `${above.hours} / ${below.hours}`;
    const { min, max } = humidity?.relativeHumidity ?? {};
    const range = max === undefined ? '-' : `${fixed(100 * min!)} to ${fixed(100 * max)}`;
    return [[name, outside(comfort.fixed), outside(comfort.adaptive), range]];
  });
  return rows.length > 0
    ? [table([['Occupied hours above / below', 'Fixed band', 'Adaptive band', 'Humidity %'], ...rows])]
    : [];
}

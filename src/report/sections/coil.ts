import type { Traced } from '../../ledger/traced.js';
import { COIL_LOADS } from '../../operation/coil.js';
import type { Coil, ResultBody } from '../../result/result.js';
import { monthlyChart } from '../chart.js';
import { FLOW_COLOURS } from '../colours.js';
import { fixedCell } from '../figure-cells.js';
import type { Language } from '../language.js';
import { type Block, footnote, heading, numberColumn, type Row, table, textColumn } from '../view.js';

const COLOURS = { heating: FLOW_COLOURS.heating, cooling: FLOW_COLOURS.cooling, latent: FLOW_COLOURS.ventilation };

/** The year's loads of the fresh-air coils, if there are any. */
export function coilBlocks({ coil: whole, zones }: Traced<ResultBody>, language: Language): Block[] {
  if (!whole) return [];
  const { coil: words, zone, needs } = language.words;
  const loads = COIL_LOADS.filter((load) => whole[load]);
  const cellsOf = (name: string, coil: Traced<Coil>) => [
    name,
    ...loads.flatMap((load) => [fixedCell(coil[load]!.annual, language), fixedCell(coil[load]!.peak, language)]),
  ];
  const rows: Row[] = [
    ...zones.flatMap(({ name, coil }) => (coil ? [cellsOf(name, coil)] : [])),
    { style: 'strong', cells: cellsOf(needs.wholeBuilding, whole) },
  ];
  const columns = loads.flatMap((load) => [
    numberColumn(words.loads[load], 'kWh', 1.2),
    numberColumn(words.peak, 'W', 0.8),
  ]);
  const months = loads.map((load) => ({
    label: words.loads[load],
    colour: COLOURS[load],
    values: whole[load]!.monthly.value,
  }));
  return [
    heading(words.title),
    ...table([textColumn(zone), ...columns], rows),
    footnote(words.note),
    monthlyChart(words.chart, months, language, { plotHeight: 60 }),
  ];
}

import { scaleBand, scaleLinear } from 'd3-scale';
import { addUp, clamp } from '../ledger/arithmetic.js';
import { COLOURS } from './colours.js';
import type { Language } from './language.js';
import { box, drawing, FONT_SIZE, round, text, WIDTH } from './svg.js';
import type { Block, Tone } from './view.js';

export interface Series {
  label: string;
  colour: string;
  /** kWh in each month. */
  values: readonly number[];
}

interface ChartOptions {
  /** Otherwise the bars stand side by side. */
  stacked?: boolean;
  plotHeight: number;
}

export const LEFT = 44;
const TOP = 18;
const LINE = 13;

/** Bars by month, drawn once as SVG for every format. */
export function monthlyChart(caption: string, series: Series[], language: Language, options: ChartOptions): Block {
  const { stacked = false, plotHeight } = options;
  const months = language.monthNames;
  const bars = series.flatMap(({ colour, values }, position) =>
    values.map((value, month) => {
      const beneath = series.slice(0, stacked ? position : 0).map((earlier) => earlier.values[month]!);
      const from = addUp(beneath.filter((other) => other * value > 0));
      return { colour, month, position, from, to: from + value };
    }),
  );
  const ends = bars.map((bar) => bar.to);
  const bottom = TOP + plotHeight;
  const [lowest, highest] = [Math.min(0, ...ends), Math.max(5, ...ends)];
  const [first = 0, second = 1] = scaleLinear([lowest, highest], [0, 1]).ticks(5);
  const step = second - first;
  const [below, above] = [Math.floor(lowest / step + 0.01), Math.ceil(highest / step - 0.01)];
  const ticks = Array.from({ length: above - below + 1 }, (_, index) => (below + index) * step);
  const y = scaleLinear([below * step, above * step], [bottom, TOP]);
  const x = scaleBand(months, [LEFT, WIDTH]).paddingInner(0.28).paddingOuter(0.14);
  const barWidth = x.bandwidth() / (stacked ? 1 : series.length);
  const key = legend(series, bottom + 2.4 * LINE);

  const shapes = [
    text(LEFT - 6, TOP - 10, 'kWh', 'end'),
    ...ticks.map((tick) => rule(y(tick), COLOURS.rule) + text(LEFT - 6, y(tick) + 3, language.fixed(tick), 'end')),
    ...bars.map(({ colour, month, position, from, to }) => {
      const left = x(months[month]!)! + (stacked ? 0 : position * barWidth);
      return box(left, y(Math.max(from, to)), barWidth, Math.abs(y(from) - y(to)), colour);
    }),
    rule(y(0), COLOURS.ink),
    ...months.map((month) => text(x(month)! + x.bandwidth() / 2, bottom + LINE, month, 'middle')),
    ...key.shapes,
  ];
  return { kind: 'chart', caption, svg: drawing(caption, key.bottom + 5, shapes) };
}

export interface BandRow {
  label: string;
  value: string;
  ends: readonly [string, string];
  /** 0 at the band's lower end, 1 at its upper. */
  position: number;
  tone: Tone;
  remark: string;
}

const BAND = { value: 240, left: 314, width: 70, margin: 0.45, row: 11.5 };

/** Results against their bands, each row on its own scale. The title is for screen readers only. */
export function bandChart(title: string, rows: readonly BandRow[]): Block {
  const x = (position: number) => round(BAND.left + BAND.width * position);
  const [first, last] = [-BAND.margin, 1 + BAND.margin];
  const shapes = rows.flatMap(({ label, value, ends, position, tone, remark }, index) => {
    const y = BAND.row * (index + 0.5);
    const shown = clamp(position, first, last);
    const marker =
      shown === position
        ? `<circle cx="${x(shown)}" cy="${y}" r="2.6" fill="${COLOURS[tone]}"/>`
        : `<path d="M${x(shown)} ${y}l${position < 0 ? 6 : -6} -3v6z" fill="${COLOURS[tone]}"/>`;
    return [
      text(0, y + 3, label, 'start', COLOURS.ink),
      text(BAND.value, y + 3, value, 'end', COLOURS[tone]),
      text(x(first) - 4, y + 3, ends[0], 'end'),
      box(x(first), y - 0.3, x(last) - x(first), 0.6, COLOURS.rule),
      box(x(0), y - 3.5, BAND.width, 7, COLOURS.band),
      marker,
      text(x(last) + 4, y + 3, ends[1], 'start'),
      text(WIDTH, y + 3, remark, 'end', COLOURS[tone]),
    ];
  });
  return { kind: 'chart', caption: '', svg: drawing(title, BAND.row * rows.length, shapes) };
}

export function legend(series: readonly Omit<Series, 'values'>[], top: number): { shapes: string[]; bottom: number } {
  // Text cannot be measured here, so the columns are sized generously for the longest label.
  const columnWidth = 22 + 0.56 * FONT_SIZE * Math.max(...series.map(({ label }) => label.length));
  const perLine = Math.max(1, Math.floor((WIDTH - LEFT) / columnWidth));
  const baseline = (index: number) => top + LINE * Math.floor(index / perLine);
  const shapes = series.map(({ label, colour }, index) => {
    const left = LEFT + columnWidth * (index % perLine);
    return box(left, baseline(index) - 7, 8, 8, colour) + text(left + 12, baseline(index), label, 'start');
  });
  return { shapes, bottom: baseline(series.length - 1) };
}

export function rule(y: number, colour: string): string {
  return `<path d="M${LEFT} ${round(y)}H${WIDTH}" stroke="${colour}" stroke-width="0.6"/>`;
}

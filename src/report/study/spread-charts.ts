import { scaleLinear } from 'd3-scale';
import type { Band, Sensitivity } from '../../study/uncertainty/result.js';
import { COLOURS, STEP_COLOURS } from '../colours.js';
import type { Language } from '../language.js';
import { shortened } from '../shortened.js';
import { box, drawing, text, WIDTH } from '../svg.js';
import type { Block } from '../view.js';

const ROW = 12;
const TORNADO = { left: 190, right: WIDTH - 20 };
const HISTOGRAM = { left: 20, right: WIDTH - 20, top: 16, bottom: 86 };

/** The change of a result at both ends of each input's range, from a line at no change. */
export function tornado(caption: string, rows: readonly Sensitivity[], language: Language): Block {
  const words = language.words.uncertainty;
  const changes = rows.flatMap(({ atLow, atHigh }) => [atLow ?? 0, atHigh ?? 0]);
  const x = scaleLinear([Math.min(0, ...changes), Math.max(0, ...changes)], [TORNADO.left, TORNADO.right]).nice(6);
  const bottom = ROW * rows.length;
  const bar = (change: number | null, top: number, colour: string) =>
    change ? box(Math.min(x(0), x(change)), top, Math.abs(x(change) - x(0)), 4.5, colour) : '';
  const key = (left: number, label: string, colour: string) =>
    box(left, bottom + 17, 8, 8, colour) + text(left + 12, bottom + 24, label, 'start');
  const shapes = [
    ...x
      .ticks(6)
      .flatMap((tick) => [
        box(x(tick) - 0.3, 0, 0.6, bottom, COLOURS.rule),
        text(x(tick), bottom + 10, (tick > 0 ? '+' : '') + language.exact(tick), 'middle'),
      ]),
    ...rows.flatMap(({ name, atLow, atHigh }, index) => [
      text(0, ROW * index + 9, shortened(name, 44), 'start', COLOURS.ink),
      bar(atLow, ROW * index + 1.5, STEP_COLOURS.down),
      bar(atHigh, ROW * index + 6, STEP_COLOURS.up),
    ]),
    box(x(0) - 0.4, 0, 0.8, bottom, COLOURS.ink),
    key(TORNADO.left, words.atLow, STEP_COLOURS.down),
    key(TORNADO.left + 140, words.atHigh, STEP_COLOURS.up),
  ];
  return { kind: 'chart', caption, svg: drawing(caption, bottom + 29, shapes) };
}

/** The samples by their result, over their band, with a line at the building's own result. */
export function histogram(caption: string, band: Band, value: number, language: Language): Block {
  const { left, right, top, bottom } = HISTOGRAM;
  const x = scaleLinear([Math.min(band.min, value), Math.max(band.max, value)], [left, right]).nice(8);
  const width = (x(band.max) - x(band.min)) / band.histogram.length;
  const perSample = (bottom - top - 4) / Math.max(...band.histogram);
  const shapes = [
    box(x(band.low), top, x(band.high) - x(band.low), bottom - top, COLOURS.band),
    ...band.histogram.map((count, index) =>
      box(
        x(band.min) + (index + 0.06) * width,
        bottom - count * perSample,
        0.88 * width,
        count * perSample,
        COLOURS.accent,
      ),
    ),
    box(left, bottom, right - left, 0.6, COLOURS.muted),
    ...x.ticks(8).map((tick) => text(x(tick), bottom + 11, language.exact(tick), 'middle')),
    box(x(value) - 0.7, top - 4, 1.4, bottom - top + 4, STEP_COLOURS.up),
    text(x(value), top - 7, language.words.uncertainty.described, x(value) < WIDTH / 2 ? 'start' : 'end', COLOURS.ink),
  ];
  return { kind: 'chart', caption, svg: drawing(caption, bottom + 15, shapes) };
}

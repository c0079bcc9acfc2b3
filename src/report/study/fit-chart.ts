import { scaleLinear } from 'd3-scale';
import { mean } from '../../ledger/arithmetic.js';
import type { Measurement } from '../../study/calibration/result.js';
import { COLOURS, METHOD_COLOURS, STEP_COLOURS } from '../colours.js';
import type { Language } from '../language.js';
import { box, drawing, round, text, WIDTH } from '../svg.js';
import type { Block } from '../view.js';

const PLOT = { left: 44, right: WIDTH - 4, top: 18, bottom: 118 };
/** More readings than this are drawn as means of several, and more than a few without dots. */
const [MOST_POINTS, MOST_DOTS, MOST_DATES] = [400, 60, 6];

/** The readings in their order, beside the building's values before and after the fit. */
export function fitChart(name: string, { unit, readings }: Measurement, language: Language): Block {
  const words = language.words.calibration;
  const { left, right, top, bottom } = PLOT;
  const count = readings.measured.length;
  const each = Math.ceil(count / MOST_POINTS);
  const points = Math.ceil(count / each);
  const means = (values: readonly number[]) =>
    Array.from({ length: points }, (_, point) => {
      const own = values.slice(point * each, (point + 1) * each);
      return mean(own);
    });
  const lines = [
    { label: words.before, colour: METHOD_COLOURS.monthly, values: means(readings.before) },
    { label: words.after, colour: STEP_COLOURS.up, values: means(readings.after) },
    { label: words.measured, colour: COLOURS.accent, values: means(readings.measured) },
  ];
  const all = lines.flatMap(({ values }) => values);
  const lowest = unit === 'C' ? Math.min(...all) : 0;
  const y = scaleLinear([lowest, Math.max(...all, lowest + 0.1)], [bottom, top]).nice(5);
  const x = scaleLinear([0, count], [left, right]);
  const middle = (point: number) => round(x(Math.min(count - 0.5, (point + 0.5) * each)));
  const drawn = ({ colour, values }: (typeof lines)[number], index: number) => {
    const places = values.map((value, point) => [middle(point), round(y(value))]);
    const isDotted = points <= MOST_DOTS;
    if (isDotted && index === lines.length - 1)
      return places.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="2.2" fill="${colour}"/>`).join('');
    const stroke = `stroke="${colour}" stroke-width="${isDotted ? 1.4 : 0.7}" stroke-linejoin="round"`;
    return `<path d="M${places.map((place) => place.join(' ')).join('L')}" fill="none" ${stroke}/>`;
  };
  const heldOut = readings.isHeldOut.flatMap((is, at, flags) => {
    if (!is || flags[at - 1]) return [];
    const end = flags.indexOf(false, at);
    return box(x(at), top, x(end < 0 ? count : end) - x(at), bottom - top, COLOURS.wash);
  });
  const dated = [...readings.starts.keys()].filter((at) => at % Math.ceil(count / MOST_DATES) === 0);
  const keys = [...lines, ...(heldOut.length > 0 ? [{ label: words.heldOut, colour: COLOURS.wash }] : [])];
  const shapes = [
    ...heldOut,
    text(left - 6, top - 10, language.unit(unit), 'end'),
    ...y
      .ticks(5)
      .flatMap((tick) => [
        box(left, y(tick) - 0.3, right - left, 0.6, COLOURS.rule),
        text(left - 6, y(tick) + 3, language.exact(tick), 'end'),
      ]),
    ...lines.map(drawn),
    ...dated.map((at) => text(x(at + 0.5), bottom + 12, language.day(readings.starts[at]!.slice(-11, -6)), 'middle')),
    ...keys.flatMap(({ label, colour }, index) => [
      box(left + 112 * index, bottom + 20, 8, 8, colour),
      text(left + 112 * index + 12, bottom + 27, label, 'start'),
    ]),
  ];
  const caption = language.fill(each > 1 ? words.chartOfMeans : words.chart, { name, each });
  return { kind: 'chart', caption, svg: drawing(caption, bottom + 32, shapes) };
}

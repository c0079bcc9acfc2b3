import { scaleLinear } from 'd3-scale';
import type { Condensate, ProfilePoint } from '../fabric/glaser.js';
import { addUp } from '../ledger/arithmetic.js';
import { COLOURS, FLOW_COLOURS, LAYER_COLOURS } from './colours.js';
import type { Language } from './language.js';
import { box, drawing, round, text, WIDTH } from './svg.js';
import type { Block } from './view.js';

const [LEFT, RIGHT, TOP, BOTTOM] = [44, 370, 18, 112];
/** Of the whole thickness, so that a membrane shows. */
const THINNEST = 0.04;

/** Glaser's diagram. It is drawn over thickness, since over sd one barrier would take the whole width. */
export function vapourDiagram(
  { month, points }: Condensate['diagram'],
  thicknesses: number[],
  language: Language,
): Block {
  const words = language.words.sheets;
  const widths = thicknesses.map((thickness) => Math.max(THINNEST, thickness / (addUp(thicknesses) || 1)));
  const across = scaleLinear([0, addUp(widths)], [LEFT, RIGHT]);
  const x = (layer: number, depth: number) => across(addUp(widths.slice(0, layer - 1)) + depth * widths[layer - 1]!);
  const highest = Math.max(...points.flatMap((point) => [point.saturationPressure, point.vapourPressure]));
  const y = scaleLinear([0, highest], [BOTTOM, TOP]).nice(4);
  const stroke = (colour: string, width: number) => `fill="none" stroke="${colour}" stroke-width="${width}"`;
  const curves = [
    {
      key: 'saturationPressure',
      label: words.saturation,
      style: `${stroke(FLOW_COLOURS.heating, 1.2)} stroke-dasharray="4 2"`,
    },
    { key: 'vapourPressure', label: words.vapour, style: stroke(FLOW_COLOURS.cooling, 1.2) },
  ] as const;
  const dot = (left: number, top: number) =>
    `<circle cx="${round(left)}" cy="${round(top)}" r="2.4" fill="${COLOURS.ink}"/>`;
  const at = (point: ProfilePoint, pressure: number) => [x(point.layer, point.depth), y(pressure)] as const;
  const wet = points.filter((point) => point.rate > 0);
  const keyLine = (index: number) => TOP + 8 + 13 * index;
  const title = language.fill(words.diagram, { month: language.monthNames[month - 1]! });
  const sides = language.words.building.sides;
  const shapes = [
    text(LEFT, TOP - 10, title, 'start', COLOURS.ink),
    text(LEFT - 6, TOP - 10, 'Pa', 'end'),
    ...widths.flatMap((_, index) => [
      box(
        x(index + 1, 0),
        TOP,
        x(index + 1, 1) - x(index + 1, 0),
        BOTTOM - TOP,
        index % 2 ? COLOURS.wash : LAYER_COLOURS.solid[0]!,
      ),
      text(x(index + 1, 0.5), BOTTOM + 10, `${index + 1}`, 'middle'),
    ]),
    text(LEFT - 6, BOTTOM + 10, sides.outside, 'end'),
    text(RIGHT + 6, BOTTOM + 10, sides.inside, 'start'),
    ...y
      .ticks(4)
      .map(
        (tick) =>
          box(LEFT - 3, y(tick) - 0.3, 3, 0.6, COLOURS.muted) +
          text(LEFT - 6, y(tick) + 2, language.fixed(tick), 'end'),
      ),
    ...curves.flatMap(({ key, label, style }, index) => [
      `<polyline points="${points.flatMap((point) => at(point, point[key]).map(round)).join(' ')}" ${style}/>`,
      `<path d="M${RIGHT + 10} ${keyLine(index) - 3}h16" ${style}/>`,
      text(RIGHT + 31, keyLine(index), label, 'start'),
    ]),
    ...wet.map((point) => dot(...at(point, point.vapourPressure))),
    ...(wet.length > 0
      ? [dot(RIGHT + 18, keyLine(2) - 3), text(RIGHT + 31, keyLine(2), words.condenses, 'start')]
      : []),
  ];
  return { kind: 'chart', caption: '', svg: drawing(title, BOTTOM + 18, shapes, WIDTH) };
}

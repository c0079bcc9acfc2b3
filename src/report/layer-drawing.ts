import { insulates, type Layer } from '../fabric/construction.js';
import { addUp } from '../ledger/arithmetic.js';
import { peek } from '../ledger/figure.js';
import type { PackValues } from '../rules/pack.js';
import { COLOURS, LAYER_COLOURS } from './colours.js';
import type { Language } from './language.js';
import { shortened } from './shortened.js';
import { box, drawing, round, text } from './svg.js';
import type { Block } from './view.js';

const [WIDTH, LEFT, RIGHT, TOP, HEIGHT, ROW] = [400, 52, 348, 2, 44, 11];
/** Metres that fill the width, unless the layers are thicker. */
const FULL_WIDTH = 0.5;
/** Wide enough for a layer's number. */
const THINNEST = 9;

const thicknessOf = (layer: Layer) => (layer.material ? layer.thickness : layer.airGap)?.value ?? 0;

/** A section through layers, to scale but for the thinnest, with a numbered key. */
export function layerDrawing(name: string, layers: readonly Layer[], values: PackValues, language: Language): Block {
  const words = language.words.building;
  const whole = Math.max(FULL_WIDTH, addUp(layers.map(thicknessOf)));
  const wanted = layers.map((layer) => Math.max(THINNEST, ((RIGHT - LEFT) * thicknessOf(layer)) / whole));
  const widths = wanted.map((width) => width * Math.min(1, (RIGHT - LEFT) / addUp(wanted)));
  const start = (WIDTH - addUp(widths)) / 2;
  const bottom = TOP + HEIGHT;
  const rows = Math.ceil(layers.length / 2);
  const shapes = layers.flatMap((layer, index) => {
    const [left, width] = [start + addUp(widths.slice(0, index)), widths[index]!];
    const isInsulation = insulates(layer, values, peek);
    const fill = isInsulation ? LAYER_COLOURS.insulation : layer.material ? LAYER_COLOURS.solid[index % 2]! : '#ffffff';
    const share = layer.bridge?.fraction.value ?? 0;
    const what = layer.material?.name ?? (thicknessOf(layer) > 0 ? words.gaps.unventilated.name : words.masslessLayer);
    const size = thicknessOf(layer) > 0 ? `, ${language.significant(1000 * thicknessOf(layer))} mm` : '';
    const key = `${index + 1}  ${shortened(what, 30)}${size}`;
    return [
      box(left, TOP, width, HEIGHT, fill),
      isInsulation ? zigzag(left, width) : '',
      box(left, TOP + (HEIGHT * (1 - share)) / 2, width, HEIGHT * share, LAYER_COLOURS.bridge),
      `<path d="M${round(left)} ${TOP}h${round(width)}v${HEIGHT}h${round(-width)}z" ${line(COLOURS.muted)}/>`,
      text(left + width / 2, bottom + 9, `${index + 1}`, 'middle'),
      text(index < rows ? 0 : WIDTH / 2, bottom + 24 + ROW * (index % rows), key, 'start', COLOURS.ink),
    ];
  });
  const sides = [
    text(start - 6, TOP + HEIGHT / 2 + 3, words.sides.outside, 'end'),
    text(WIDTH - start + 6, TOP + HEIGHT / 2 + 3, words.sides.inside, 'start'),
  ];
  const title = `${words.layers}: ${name}`;
  return { kind: 'chart', caption: '', svg: drawing(title, bottom + 17 + ROW * rows, [...shapes, ...sides], WIDTH) };
}

const line = (colour: string) => `fill="none" stroke="${colour}" stroke-width="0.5"`;

/** The draughtsman's mark for insulation. */
function zigzag(left: number, width: number): string {
  const turns = Array.from({ length: 9 }, (_, turn) => [left + (turn % 2) * width, TOP + (turn * HEIGHT) / 8]);
  return `<polyline points="${turns.flat().map(round).join(' ')}" ${line(COLOURS.open)}/>`;
}

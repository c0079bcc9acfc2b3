import { scaleLinear } from 'd3-scale';
import { LEFT, legend, rule } from '../chart.js';
import { COLOURS } from '../colours.js';
import type { Language } from '../language.js';
import { box, drawing, FONT_SIZE, round, text, WIDTH } from '../svg.js';
import type { Block } from '../view.js';

export interface Dot {
  x: number;
  y: number;
  /** It stands below the dot, and to one side if that is -1 or 1. */
  label?: { text: string; side: number };
}

export interface Trace {
  label: string;
  colour: string;
  dots: readonly Dot[];
  /** Dots by default. */
  shape?: 'line' | 'joinedDots' | 'rings';
}

const [TOP, RIGHT] = [22, WIDTH - 16];

/** One quantity against another. Neither axis need start at 0. */
export function plot(
  caption: string,
  axes: { x: string; y: string; height: number },
  all: readonly Trace[],
  language: Language,
): Block {
  const traces = all.filter(({ dots }) => dots.length > 0);
  const bottom = TOP + axes.height;
  const hasLabels = traces.some(({ dots }) => dots.some(({ label }) => label));
  const axisOf = (key: 'x' | 'y', range: number[]) => {
    const values = traces.flatMap(({ dots }) => dots.map((dot) => dot[key]));
    const [lowest, highest] = [Math.min(...values), Math.max(...values)];
    // A flat line would otherwise show its last digits.
    const margin = Math.max((hasLabels ? 0.12 : 0.03) * (highest - lowest), 0.002 * Math.abs(highest)) || 1;
    const scale = scaleLinear([lowest < 0 ? lowest - margin : Math.max(0, lowest - margin), highest + margin], range);
    return key === 'y' ? scale.nice(5) : scale;
  };
  const [x, y] = [axisOf('x', [LEFT + 6, RIGHT]), axisOf('y', [bottom, TOP])];
  const key = legend(traces, bottom + 42);

  const marksOf = ({ colour, dots, shape }: Trace) => {
    const places = dots.map((dot) => [round(x(dot.x)), round(y(dot.y))]);
    const path = `M${places.map((place) => place.join(' ')).join('L')}`;
    const line = `<path d="${path}" fill="none" stroke="${colour}" stroke-width="1.2"/>`;
    const style =
      shape === 'rings' ? `r="5" fill="none" stroke="${colour}" stroke-width="1.5"` : `r="2.3" fill="${colour}"`;
    const circles = places.map(([across, down]) => `<circle cx="${across}" cy="${down}" ${style}/>`);
    return shape === 'line' ? [line] : shape === 'joinedDots' ? [line, ...circles] : circles;
  };
  const shapes = [
    text(0, TOP - 12, axes.y, 'start'),
    ...y.ticks(5).map((tick) => rule(y(tick), COLOURS.rule) + text(LEFT - 4, y(tick) + 3, language.exact(tick), 'end')),
    rule(bottom, COLOURS.ink),
    ...x
      .ticks(7)
      .map(
        (tick) =>
          box(x(tick) - 0.3, bottom, 0.6, 3, COLOURS.ink) + text(x(tick), bottom + 12, language.exact(tick), 'middle'),
      ),
    text((LEFT + RIGHT) / 2, bottom + 25, axes.x, 'middle'),
    ...traces.flatMap(marksOf),
    ...labelsOf(traces.flatMap(({ dots }) => dots.map((dot) => ({ ...dot, x: x(dot.x), y: y(dot.y) })))),
    ...key.shapes,
  ];
  return { kind: 'chart', caption, svg: drawing(caption, key.bottom + 5, shapes) };
}

/** The last are drawn on top, and so named first. A label that would cover another is left out. */
function labelsOf(dots: readonly Dot[]): string[] {
  const taken: { middle: number; half: number; y: number }[] = [];
  return dots.toReversed().flatMap(({ x, y, label }) => {
    if (!label) return [];
    const half = 0.28 * FONT_SIZE * label.text.length;
    const middle = Math.max(LEFT + half, Math.min(WIDTH - half, x + label.side * (half + 3)));
    const isCovered = taken.some(
      (other) => Math.abs(other.middle - middle) < other.half + half + 2 && Math.abs(other.y - y) < FONT_SIZE + 1,
    );
    if (isCovered) return [];
    taken.push({ middle, half, y });
    return text(middle, y + (label.side === 0 ? 14 : 9), label.text, 'middle', COLOURS.ink);
  });
}

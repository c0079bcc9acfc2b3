import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import UPlot from 'uplot';
import { COLOURS } from '../../report/colours.js';
import { HOURS_IN_YEAR, MONTHS } from '../../time/calendar.js';
import type { Hours } from '../../workbench/calculation.js';
import { fixed, language, words } from '../words.js';
import { clockTime, dayName, hourName, monthName, QUANTITIES, type Quantity, type Span } from './quantities.js';

const HEIGHT = 180;
const MIDDLES = Float64Array.from({ length: HOURS_IN_YEAR }, (_, hour) => hour + 0.5);
const STEPS = [3, 6, 12, 24, 48, 120, 240, 480];
const MOST_TICKS = 8;
const AXIS = {
  stroke: COLOURS.muted,
  font: '11px system-ui',
  grid: { stroke: COLOURS.rule, width: 0.6 },
  ticks: { show: false },
};

const stepFor = (from: number, to: number) => STEPS.find((step) => (to - from) / step <= MOST_TICKS);

function ticks(from: number, to: number): number[] {
  const step = stepFor(from, to);
  const all = step
    ? Array.from({ length: MOST_TICKS + 1 }, (_, index) => step * (Math.ceil(from / step) + index))
    : MONTHS.map(({ firstHour }) => firstHour);
  return all.filter((hour) => hour >= from && hour < to);
}

function tickName(hour: number, { min, max }: UPlot.Scale): string {
  if (!stepFor(min!, max!)) return monthName(MONTHS.findIndex(({ firstHour }) => firstHour === hour));
  return hour % 24 === 0 ? dayName(hour) : clockTime(hour);
}

interface Props {
  title: string;
  quantities: Quantity[];
  columns: Hours['columns'];
  span: Span;
  onZoom: (span: Span) => void;
}

/** Dragging across it zooms in, and a double click zooms out. */
export function LineChart({ title, quantities, columns, span, onZoom }: Props) {
  const [frame, plot] = [useRef<HTMLDivElement>(null), useRef<UPlot | null>(null)];
  const [pointed, setPointed] = useState<number | null>(null);
  // The first is drawn last, on top.
  const shown = (value: number) => (quantities.includes('cooling') ? Math.abs(value) : value);
  const drawn = quantities.toReversed();
  const data: UPlot.AlignedData = [
    MIDDLES,
    ...drawn.map((each) => (each === 'cooling' ? columns[each].map((load) => -load) : columns[each])),
  ];

  useLayoutEffect(() => {
    const zoomOut = () => {
      onZoom([0, HOURS_IN_YEAR]);
      return null;
    };
    const options: UPlot.Options = {
      width: frame.current!.clientWidth,
      height: HEIGHT,
      legend: { show: false },
      scales: { x: { time: false } },
      cursor: {
        y: false,
        drag: { setScale: false },
        sync: { key: 'hours' },
        bind: { dblclick: () => zoomOut },
      },
      series: [
        {},
        ...drawn.map((each) => ({
          stroke: QUANTITIES[each].colour,
          points: { show: false },
        })),
      ],
      axes: [
        {
          ...AXIS,
          size: 24,
          splits: (_, __, from, to) => ticks(from, to),
          values: ({ scales }, hours) => hours.map((hour) => tickName(hour, scales.x!)),
        },
        {
          ...AXIS,
          size: 52,
          values: (_, values) => values.map((value) => fixed(shown(value), values.every(Number.isInteger) ? 0 : 1)),
        },
      ],
      hooks: {
        setCursor: [({ cursor }) => setPointed(cursor.idx ?? null)],
        setSelect: [
          (chart) => {
            const { left, width } = chart.select;
            if (width > 2) onZoom([chart.posToVal(left, 'x'), chart.posToVal(left + width, 'x')]);
            chart.setSelect({ ...chart.select, width: 0 }, false);
          },
        ],
      },
    };
    const chart = new UPlot(options, data, frame.current!);
    const observer = new ResizeObserver(([entry]) =>
      chart.setSize({ width: entry!.contentRect.width, height: HEIGHT }),
    );
    observer.observe(frame.current!);
    plot.current = chart;
    return () => {
      observer.disconnect();
      chart.destroy();
    };
  }, [language.value]);

  useEffect(() => {
    plot.current!.setData(data, false);
    plot.current!.setScale('x', { min: span[0], max: span[1] });
  }, [columns, span, language.value]);

  return (
    <figure>
      <figcaption>
        {title}, {QUANTITIES[quantities[0]!].unit} <span class="quiet">{pointed !== null && hourName(pointed)}</span>
      </figcaption>
      <div ref={frame} class="plot" role="img" aria-label={title} />
      <ul class="legend">
        {quantities.map((quantity) => {
          const { colour, decimals } = QUANTITIES[quantity];
          return (
            <li key={quantity}>
              <svg viewBox="0 0 22 4" aria-hidden="true">
                <path d="M0 2h22" stroke={colour} stroke-width="2" />
              </svg>
              {words.value.hours.quantities[quantity]}{' '}
              <b>{pointed !== null && fixed(columns[quantity][pointed]!, decimals)}</b>
            </li>
          );
        })}
      </ul>
    </figure>
  );
}

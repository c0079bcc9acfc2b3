import { scaleLinear } from 'd3-scale';
import { useEffect, useRef, useState } from 'preact/hooks';
import { DAYS_IN_YEAR, HOURS_IN_WEEK, HOURS_IN_YEAR, MONTHS } from '../../time/calendar.js';
import { fixed, words } from '../words.js';
import { hourName, monthName, QUANTITIES, type Quantity, rangeOf, type Span } from './quantities.js';

/** Each darkens steadily, so that it reads without its hues. */
const WARM = ['#fdf6e3', '#f5c969', '#d9683a', '#5c1a2b'];
const COOL = ['#f4f9fc', '#a9cfe3', '#2b76ad', '#10294a'];
const SHADES = 64;

interface Props {
  quantity: Quantity;
  values: Float64Array;
  span: Span;
  onZoom: (span: Span) => void;
}

/** The days across and their hours down. A click shows that week in the charts. */
export function HeatMap({ quantity, values, span: [from, to], onZoom }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [pointed, setPointed] = useState<number | null>(null);
  const { unit, decimals } = QUANTITIES[quantity];
  const colours = quantity === 'cooling' ? COOL : WARM;
  const [lowest, highest] = rangeOf(values);

  useEffect(() => {
    const scale = scaleLinear(
      colours.map((_, index) => index / (colours.length - 1)),
      colours,
    );
    const shades = Array.from({ length: SHADES + 1 }, (_, shade) => [
      ...scale(shade / SHADES)
        .match(/\d+/g)!
        .map(Number),
      255,
    ]);
    const image = new ImageData(DAYS_IN_YEAR, 24);
    for (const [hour, value] of values.entries()) {
      const shade = Math.round((SHADES * (value - lowest)) / (highest - lowest || 1));
      image.data.set(shades[shade]!, 4 * ((hour % 24) * DAYS_IN_YEAR + Math.floor(hour / 24)));
    }
    canvas.current!.getContext('2d')!.putImageData(image, 0, 0);
  }, [values]);

  const hourAt = ({ offsetX, offsetY }: MouseEvent) => {
    const { clientWidth, clientHeight } = canvas.current!;
    const cell = (share: number, count: number) => Math.max(0, Math.min(count - 1, Math.floor(share * count)));
    return 24 * cell(offsetX / clientWidth, DAYS_IN_YEAR) + cell(offsetY / clientHeight, 24);
  };
  const showWeek = (event: MouseEvent) => {
    const start = 24 * (Math.floor(hourAt(event) / 24) - 3);
    onZoom([start, start + HOURS_IN_WEEK]);
  };
  const percent = (hours: number) => `${(100 * hours) / HOURS_IN_YEAR}%`;
  return (
    <div class="heat-map">
      <ol class="clock" aria-hidden="true">
        {[0, 6, 12, 18, 24].map((hour) => (
          <li key={hour}>{hour} h</li>
        ))}
      </ol>
      <div class="year" role="img" aria-label={`${words.value.hours.year}: ${words.value.hours.quantities[quantity]}`}>
        <canvas
          ref={canvas}
          width={DAYS_IN_YEAR}
          height={24}
          onMouseMove={(event) => setPointed(hourAt(event))}
          onMouseLeave={() => setPointed(null)}
          onClick={showWeek}
        />
        {to - from < HOURS_IN_YEAR && <div class="window" style={{ left: percent(from), width: percent(to - from) }} />}
      </div>
      <ol class="months" aria-hidden="true">
        {MONTHS.map(({ index, days }) => (
          <li key={index} style={{ flexGrow: days }}>
            {monthName(index)}
          </li>
        ))}
      </ol>
      <p class="key">
        {fixed(lowest, decimals)}
        <span style={{ background: `linear-gradient(to right, ${colours.join()})` }} />
        {fixed(highest, decimals)} {unit}
        <b>{pointed !== null && `${hourName(pointed)}: ${fixed(values[pointed]!, decimals)} ${unit}`}</b>
      </p>
    </div>
  );
}

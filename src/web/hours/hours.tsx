import { signal } from '@preact/signals';
import { HOURS_IN_YEAR } from '../../time/calendar.js';
import type { Hours as Series } from '../../workbench/calculation.js';
import { picked } from '../state/layout.js';
import { IconButton } from '../views/icon.js';
import { fixed, words } from '../words.js';
import { HeatMap } from './heat-map.js';
import { LineChart } from './line-chart.js';
import { dayName, QUANTITIES, type Quantity, rangeOf, type Span } from './quantities.js';

const LENGTHS = { day: 24, week: 168, month: 744, year: HOURS_IN_YEAR };
const SHORTEST = 12;
const ALL = Object.keys(QUANTITIES) as Quantity[];

const span = signal<Span>([0, HOURS_IN_YEAR]);
const mapped = signal<Quantity>('operative');

function zoom([from, to]: Span): void {
  const length = Math.max(SHORTEST, Math.round(to - from));
  const start = Math.max(0, Math.min(HOURS_IN_YEAR - length, Math.round(from)));
  span.value = [start, start + length];
}

function Zoom() {
  const labels = words.value.hours;
  const [from, to] = span.value;
  const start = 24 * Math.floor(from / 24);
  return (
    <>
      <fieldset class="segments" aria-label={labels.zoom}>
        {(Object.entries(LENGTHS) as [keyof typeof LENGTHS, number][]).map(([key, length]) => (
          <button
            key={key}
            type="button"
            aria-pressed={to - from === length}
            onClick={() => zoom([start, start + length])}
          >
            {labels.spans[key]}
          </button>
        ))}
      </fieldset>
      <div class="buttons">
        <IconButton
          icon="previous"
          label={labels.earlier}
          disabled={from === 0}
          onClick={() => zoom([2 * from - to, from])}
        />
        <output>
          {dayName(from)} – {dayName(to - 1)}
        </output>
        <IconButton
          icon="next"
          label={labels.later}
          disabled={to === HOURS_IN_YEAR}
          onClick={() => zoom([to, 2 * to - from])}
        />
      </div>
    </>
  );
}

/** What the charts show, for those who cannot see them. */
function Extremes({ columns }: Pick<Series, 'columns'>) {
  const labels = words.value.hours;
  return (
    <table class="figures">
      <thead>
        <tr>
          <th class="left">{labels.shown}</th>
          <th class="right">{labels.lowest}</th>
          <th class="right">{labels.highest}</th>
        </tr>
      </thead>
      <tbody>
        {ALL.map((quantity) => {
          const { unit, decimals } = QUANTITIES[quantity];
          return (
            <tr key={quantity}>
              <td>
                {labels.quantities[quantity]}, {unit}
              </td>
              {rangeOf(columns[quantity].subarray(...span.value)).map((value, end) => (
                <td key={end} class="right">
                  {fixed(value, decimals)}
                </td>
              ))}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

export function Hours({ hours: { zones, zone, columns } }: { hours: Series }) {
  const labels = words.value.hours;
  const shared = { span: span.value, onZoom: zoom };
  return (
    <div class="blocks">
      <div class="buttons spread">
        <select
          aria-label={labels.zone}
          value={zone}
          onChange={({ currentTarget }) => (picked.hours.value = Number(currentTarget.value))}
        >
          {zones.map((name, index) => (
            <option key={index} value={index}>
              {name}
            </option>
          ))}
        </select>
        <Zoom />
      </div>
      <LineChart
        title={labels.temperatures}
        quantities={['operative', 'air', 'outdoor']}
        columns={columns}
        {...shared}
      />
      <LineChart title={labels.loads} quantities={['heating', 'cooling']} columns={columns} {...shared} />
      <div class="buttons spread">
        <h3>{labels.year}</h3>
        <select
          aria-label={labels.year}
          value={mapped.value}
          onChange={({ currentTarget }) => (mapped.value = currentTarget.value as Quantity)}
        >
          {ALL.map((quantity) => (
            <option key={quantity} value={quantity}>
              {labels.quantities[quantity]}
            </option>
          ))}
        </select>
      </div>
      <HeatMap quantity={mapped.value} values={columns[mapped.value]} {...shared} />
      <Extremes columns={columns} />
      <p class="quiet">{labels.guide}</p>
    </div>
  );
}

import { clamp } from '../../ledger/arithmetic.js';
import { DAYS_IN_YEAR, HOURS_IN_YEAR } from '../../time/calendar.js';
import { COLUMNS } from './columns.js';
import type { Daylight } from './daylight.js';

const wrapped = (hour: number) => (hour + HOURS_IN_YEAR) % HOURS_IN_YEAR;

/**
 * A series moved later, around the turn of the year, with its sum kept. A value that comes to lie across two hours is
 * shared between them by its overlap with each, times that hour's weight.
 */
export function shifted(values: Float64Array, hours: number, weightOf = (_hour: number) => 1): Float64Array {
  const whole = Math.floor(hours);
  const part = hours - whole;
  const moved = new Float64Array(HOURS_IN_YEAR);
  for (let hour = 0; hour < HOURS_IN_YEAR; hour++) {
    const [first, second] = [wrapped(hour + whole), wrapped(hour + whole + 1)];
    const [early, late] = [(1 - part) * weightOf(first), part * weightOf(second)];
    const share = early + late > 0 ? late / (early + late) : part;
    moved[first]! += (1 - share) * values[hour]!;
    moved[second]! += share * values[hour]!;
  }
  return moved;
}

export interface SplitLight {
  directNormal: Float64Array;
  diffuseHorizontal: Float64Array;
}

/** The most by which a day's beam is scaled. More is asked only where the sun hardly rises. */
const MOST_SCALING = 1.2;

/** Light moved later by some hours, onto the clock of `sun`. None goes into the night, and each day keeps its energy. */
export function shiftedLight(
  { directNormal, diffuseHorizontal }: SplitLight,
  hours: number,
  sun: Daylight,
): SplitLight {
  if (Number.isInteger(hours)) {
    return { directNormal: shifted(directNormal, hours), diffuseHorizontal: shifted(diffuseHorizontal, hours) };
  }
  const beam = shifted(directNormal, hours, (hour) => Number(sun.mean(hour, 0) > 0));
  const whole = Math.round(hours);
  for (let day = 0; day < DAYS_IN_YEAR; day++) {
    let [before, after] = [0, 0];
    for (let hour = 24 * day; hour < 24 * day + 24; hour++) {
      before += directNormal[wrapped(hour - whole)]! * sun.middle(hour, hours - whole);
      after += beam[hour]! * sun.middle(hour, 0);
    }
    const scale = after > 0 ? clamp(before / after, 1 / MOST_SCALING, MOST_SCALING) : 1;
    for (let hour = 24 * day; hour < 24 * day + 24; hour++) {
      beam[hour] = Math.min(scale * beam[hour]!, COLUMNS.directNormal.most);
    }
  }
  return { directNormal: beam, diffuseHorizontal: shifted(diffuseHorizontal, hours, (hour) => sun.mean(hour, 0)) };
}

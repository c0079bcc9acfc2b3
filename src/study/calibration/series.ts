import type { Path } from '../../input/path.js';
import { type Notice, quote, refuse } from '../../input/problem.js';
import { matcher, suggest } from '../../input/suggest.js';
import { addUp, mean } from '../../ledger/arithmetic.js';
import { DAYS_IN_YEAR, HOURS_IN_YEAR, MONTHS } from '../../time/calendar.js';
import { daysIn } from '../../time/dates.js';
import type { Setting } from '../part.js';
import { type Reading, readingsOf } from './readings.js';
import { type CalibrationPlan, isTemperature, type Measured, type MeasurementPlan } from './schema.js';

/** One measured quantity, ready to be compared. */
export interface Series {
  name: string;
  quantity: Measured;
  /** Null for the whole building. */
  zone: number | null;
  /** W */
  otherUse: number;
  readings: Reading[];
  /** For each reading, whether it is left out of the fit. */
  isHeldOut: boolean[];
  /** What a good fit stays within: shares of the mean for energy, and K for a temperature. */
  limits: { nmbe: number | null; cvRmse: number | null; rmse: number | null };
  /** In the study file. */
  place: Path;
  notices: Notice[];
}

const SHARE_HELD_OUT = 0.25;
/** Readings of a week or more are held to the limits for months. */
const HOURS_OF_A_LONG_PERIOD = 7 * 24;

export function seriesOf(plan: MeasurementPlan, index: number, { heldOut }: CalibrationPlan, setting: Setting): Series {
  const { quantity, otherUse = 0 } = plan;
  const place = ['calibration', 'measurements', index];
  const fail = (cause: string, remedy: string) => refuse({ ...setting.file.locate(place), cause, remedy });
  const name = plan.name ?? (plan.zone ? `${quantity}: ${plan.zone}` : quantity);
  const zone = zoneOf(plan, setting, fail);
  const { readings, notices } = readingsOf(plan, name, place, setting);
  if (setting.method === 'monthly' && (isTemperature(quantity) || !readings.every(isOfWholeMonths)))
    fail('The monthly method gives only the energy of whole months.', 'Choose "method: hourly" for this study.');

  const days = typeof heldOut === 'object' ? daysIn(heldOut) : null;
  const firstHeldOut = readings.length - (heldOut ? 0 : Math.floor(SHARE_HELD_OUT * readings.length));
  const isHeldOut = readings.map(({ first, last }, at) =>
    days ? days[Math.floor((first + last) / 2 / 24) % DAYS_IN_YEAR]! : at >= firstHeldOut,
  );
  const fitted = readings.filter((_, at) => !isHeldOut[at]);
  if (!isTemperature(quantity) && fitted.length > 0 && addUp(fitted.map(({ value }) => value)) < 1e-6)
    fail('No energy was measured in the fitted period.', 'Check the values, or hold other days out.');

  const limits = setting.building.pack.values.calibrationLimits.value;
  const isLong = mean(readings.map(({ first, last }) => last - first)) >= HOURS_OF_A_LONG_PERIOD;
  const [nmbe, cvRmse] = isLong ? [limits.monthlyNmbe, limits.monthlyCvRmse] : [limits.hourlyNmbe, limits.hourlyCvRmse];
  return {
    name,
    quantity,
    zone,
    otherUse,
    readings,
    isHeldOut,
    limits: isTemperature(quantity)
      ? { nmbe: null, cvRmse: null, rmse: limits.temperatureRmse }
      : { nmbe, cvRmse, rmse: null },
    place,
    notices,
  };
}

function isOfWholeMonths({ first, last }: Reading): boolean {
  return [first, last].every((hour) => MONTHS.some(({ firstHour }) => firstHour === hour % HOURS_IN_YEAR));
}

function zoneOf(plan: MeasurementPlan, { building }: Setting, fail: (cause: string, remedy: string) => never) {
  const names = building.zones.map(({ name }) => name);
  if (plan.zone !== undefined) {
    const index = names.indexOf(matcher(names)(plan.zone) ?? plan.zone);
    return index >= 0 ? index : fail(`The building has no zone ${quote(plan.zone)}.`, suggest(plan.zone, names));
  }
  if (!isTemperature(plan.quantity)) return null;
  return names.length === 1 ? 0 : fail('The building has several zones.', 'Name the logger\'s under "zone".');
}

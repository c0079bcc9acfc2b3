import { type Location, quote, refuse } from '../../input/problem.js';
import { unitNamed } from '../../input/table/units.js';
import { isTemperature, type MeasurementPlan } from './schema.js';

/** kWh in each. A therm is 100,000 Btu. */
const ENERGIES = new Map(
  Object.entries({
    wh: 0.001,
    kwh: 1,
    mwh: 1000,
    gwh: 1e6,
    kj: 1 / 3600,
    mj: 1 / 3.6,
    gj: 1000 / 3.6,
    therm: 29.30711,
  }),
);

const fold = (unit: string) => unit.toLowerCase().replace(/\s|(?<=therm)s$/g, '');

/** Turns a value that is of so many hours into kWh or C. `headed` is the unit in a column's heading. */
export function conversionOf(plan: MeasurementPlan, headed: string | undefined, place: Location) {
  const { quantity, energyPerUnit, unit = headed } = plan;
  const fail = (cause: string, remedy: string) => refuse({ ...place, cause, remedy });
  const known = (text: string) => ENERGIES.get(fold(text)) ?? unitNamed(text)?.name;
  if (unit && headed && known(headed) !== undefined && known(unit) !== known(headed))
    fail(`The table gives its values in ${quote(headed)}, not in ${quote(unit)}.`, 'Remove "unit".');

  if (isTemperature(quantity)) {
    const scale = unitNamed(unit ?? 'C', 'temperature');
    return (scale ?? fail(`${quote(unit!)} is no unit of temperature.`, 'State "unit" as C, F or K.')).convert;
  }
  if (energyPerUnit !== undefined) return (value: number) => value * energyPerUnit;
  const [energy, power] = [ENERGIES.get(fold(unit ?? 'kWh')), unitNamed(unit ?? '', 'power')];
  if (energy) return (value: number) => value * energy;
  if (power) return (value: number, hours: number) => (power.convert(value) * hours) / 1000;
  return fail(
    `${quote(unit!)} is no unit of energy or power.`,
    'State "unit" as kWh, MWh, MJ, GJ or W, or give the kWh in each unit as "energyPerUnit".',
  );
}

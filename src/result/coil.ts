import { derive, type Read } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import type { ResolvedBuilding, Zone } from '../model/resolved.js';
import { COIL_FORMULAS, type CoilLoad, coilLoadsIn, coilPower, type Exhaust, hasCoil } from '../operation/coil.js';
import { HOURS_IN_YEAR, monthOfHour } from '../time/calendar.js';
import { type CoilOutcome, outcomeId, type ZoneOutcome } from './zone-outcome.js';

/** Adds the loads of a zone's fresh-air coil, which take nothing from a method but the temperature of the exhaust. */
export function withCoil(method: string, zone: Zone, building: ResolvedBuilding, outcome: ZoneOutcome): ZoneOutcome {
  if (!hasCoil(zone)) return outcome;
  const exhaustOf = (read: Read): Exhaust => {
    const { series, monthlyTemperature } = outcome;
    const temperatures: ArrayLike<number> = series ? read(series.airTemperature) : read(monthlyTemperature!);
    return (hour) => temperatures[series ? hour : monthOfHour(hour)]!;
  };
  const loads = coilLoadsIn(building).map((load) => [
    load,
    derive(`${outcomeId(method, zone)}.coil.${load}.hourly`, 'W', COIL_FORMULAS[load], SOURCES.air, (read) => {
      const power = coilPower(load, zone, building, () => exhaustOf(read), read);
      return new Float64Array(HOURS_IN_YEAR).map((_, hour) => power(hour));
    }),
  ]);
  return { ...outcome, coil: Object.fromEntries(loads) as CoilOutcome };
}

/** A coil's loads under names that can stand beside the zones' own, such as `coil.heating`. */
export function coilEntries<Value>(coil: Partial<Record<CoilLoad, Value>> = {}): Record<string, Value> {
  return Object.fromEntries(Object.entries(coil).map(([load, value]) => [`coil.${load}`, value]));
}

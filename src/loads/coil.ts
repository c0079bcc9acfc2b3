import { addUp } from '../ledger/arithmetic.js';
import { derive, peek, type Read } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import type { Traced } from '../ledger/traced.js';
import type { Service, Zone } from '../model/resolved.js';
import { normalSetpoint } from '../model/setpoints.js';
import { COIL_FORMULAS, type CoilLoad, coilLoadsIn, coilPower, hasCoil } from '../operation/coil.js';
import { type DesignDay, highestBy, weekAround } from './design-day.js';

/** W, beside the zones' own loads. Cooling and latent are of the hour in which their sum is highest. */
export interface CoilLoads {
  heating: number;
  cooling: number;
  latent?: number;
}

/**
 * The fresh-air coils of some zones together, in the worst hour of a week of design days. The exhaust is at the normal
 * set-point, and nothing is recovered in a zone without one.
 */
export function coilLoads(id: string, zones: readonly Zone[], days: Record<Service, DesignDay>) {
  const treated = zones.filter(hasCoil);
  if (treated.length === 0) return undefined;
  const figuresOf = (service: Service, loads: CoilLoad[]) => {
    const { building, day } = days[service];
    const powerOf = (load: CoilLoad, read: Read) => {
      const powers = treated.map((zone) => {
        const exhaustOf = () => {
          const setpoint = zone[service] ? normalSetpoint(read(zone[service].setpoint.profile), service) : Number.NaN;
          return () => (Number.isFinite(setpoint) ? setpoint : null);
        };
        return coilPower(load, zone, building, exhaustOf, read);
      });
      return (hour: number) => addUp(powers.map((power) => power(hour)));
    };
    const powers = loads.map((load) => powerOf(load, peek));
    const worst = highestBy(weekAround(day), (hour) => addUp(powers.map((power) => power(hour))));
    return loads.map((load) => [
      load,
      derive(`${id}.${load}`, 'W', COIL_FORMULAS[load], SOURCES.air, (read) => powerOf(load, read)(worst)),
    ]);
  };
  const summer = coilLoadsIn(days.cooling.building).filter((load) => load !== 'heating');
  const coil: Traced<CoilLoads> = Object.fromEntries([
    ...figuresOf('heating', ['heating']),
    ...figuresOf('cooling', summer),
  ]);
  return { coil };
}

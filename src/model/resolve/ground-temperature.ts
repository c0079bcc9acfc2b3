import { groundHeatFlux, virtualTemperatures } from '../../fabric/ground.js';
import { derive, type Figure } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import type { PackValues } from '../../rules/pack.js';
import { SERVICES, type Surface, type Zone } from '../resolved.js';
import { plantMonths } from '../setpoints.js';

type Monthly = Figure<number[]>;

/** The virtual temperature of the ground behind each element that loses heat to it. */
export function groundTemperaturesOf(
  zones: readonly Zone[],
  outdoor: Monthly,
  values: PackValues,
): Map<Surface, Monthly> {
  const temperatures = new Map<Surface, Monthly>();
  for (const zone of zones) {
    let estimate: Monthly | undefined;
    for (const surface of zone.surfaces) {
      if (surface.boundary.type !== 'ground' || surface.uValue.value === 0) continue;
      const { ground } = surface.boundary;
      estimate ??= indoorEstimate(zone, outdoor, values);
      const indoor = ground.indoorTemperature ?? estimate;
      const flux = derive(
        `${surface.id}.groundHeatFlux`,
        'W/m2',
        'uValue * mean difference + internalPeriodic * indoor swing - externalPeriodic * outdoor swing, lag months before',
        SOURCES.iso13370,
        (read) => {
          const coefficients = {
            uValue: read(surface.uValue),
            internalPeriodic: read(ground.internalPeriodic),
            externalPeriodic: read(ground.externalPeriodic),
          };
          return groundHeatFlux(coefficients, read(indoor), read(outdoor), read(ground.lag));
        },
      );
      const formula = 'indoor temperature - groundHeatFlux / uValue';
      const virtual = derive(`${surface.id}.groundTemperature`, 'C', formula, SOURCES.iso13370, (read) =>
        virtualTemperatures(read(surface.uValue), read(indoor), read(flux)),
      );
      temperatures.set(surface, virtual);
    }
  }
  return temperatures;
}

/** Only its swing over the year matters, and only for the heat that the soil stores. */
function indoorEstimate(zone: Zone, outdoor: Monthly, values: PackValues): Monthly {
  const formula = 'outdoor temperature + indoorTemperatureRise, held between the set-points';
  return derive(`${zone.id}.indoorEstimate`, 'C', formula, SOURCES.convention, (read) => {
    const [heating, cooling] = SERVICES.map(
      (service) => zone[service] && plantMonths(zone[service], service, values, read).months,
    );
    return read(outdoor).map((temperature, month) => {
      const [lowest = -Infinity, highest = Infinity] = [heating?.[month], cooling?.[month]].map((plant) =>
        plant?.days ? plant.setpoint : undefined,
      );
      return Math.min(highest, Math.max(lowest, temperature + read(values.indoorTemperatureRise)));
    });
  });
}

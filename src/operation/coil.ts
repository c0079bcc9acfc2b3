import { saturationPressure } from '../climate/weather.js';
import type { Read } from '../ledger/figure.js';
import { airHeatCapacityOf, type ResolvedBuilding, type Zone } from '../model/resolved.js';
import { SEA_LEVEL_PRESSURE, waterContent } from './moisture.js';
import { Timeline } from './timeline.js';

/** Heating and cooling are sensible. The latent load is of the water that the cooling condenses. */
export const COIL_LOADS = ['heating', 'cooling', 'latent'] as const;
export type CoilLoad = (typeof COIL_LOADS)[number];

export const COIL_FORMULAS: Record<CoilLoad, string> = {
  heating: 'heat capacity of air * flow * max(0, supply - outdoor temperature - what is recovered)',
  cooling: 'heat capacity of air * flow * max(0, outdoor - supply temperature - what is recovered)',
  latent: 'heat of evaporation * mass flow * max(0, water in the outdoor air - that at saturation at the supply)',
};

export const hasCoil = ({ ventilation }: Zone) => ventilation.some((flow) => flow.supplyTemperature);

/** The loads that the weather allows. */
export const coilLoadsIn = ({ weather }: ResolvedBuilding) =>
  COIL_LOADS.filter((load) => load !== 'latent' || weather.vapourPressure);

/** The temperature of the air that leaves the zone in an hour. Null where it is unknown, and so nothing is recovered. */
export type Exhaust = (hour: number) => number | null;

/** W in an hour, for all of a zone's air that has a supply temperature. Recovery does what it can, and never too much. */
export function coilPower(
  load: CoilLoad,
  zone: Zone,
  building: ResolvedBuilding,
  exhaustOf: () => Exhaust,
  read: Read,
) {
  const outdoor = read(building.weather.temperature);
  const powers = zone.ventilation.flatMap(({ rate, supplyTemperature, heatRecovery }) => {
    if (!supplyTemperature) return [];
    const [flow, supplied] = [new Timeline(rate, read), new Timeline(supplyTemperature, read)];
    const perFlow =
      load === 'latent'
        ? condensing(building, read)
        : tempering(
            load === 'heating' ? 1 : -1,
            heatRecovery && { efficiency: read(heatRecovery.efficiency), exhaust: exhaustOf() },
            building,
            read,
          );
    return (hour: number) => flow.at(hour, 0) * perFlow(hour, outdoor[hour]!, supplied.at(hour, outdoor[hour]!));
  });
  return (hour: number) => powers.reduce((total, power) => total + power(hour), 0);
}

/** J/m3 */
type Treatment = (hour: number, outdoor: number, supply: number) => number;

function tempering(
  sign: number,
  recovery: { efficiency: number; exhaust: Exhaust } | null,
  building: ResolvedBuilding,
  read: Read,
): Treatment {
  const heatCapacity = airHeatCapacityOf(building, read);
  return (hour, outdoor, supply) => {
    const recovered = recovery ? recovery.efficiency * sign * ((recovery.exhaust(hour) ?? outdoor) - outdoor) : 0;
    return heatCapacity * Math.max(0, sign * (supply - outdoor) - Math.max(0, recovered));
  };
}

/** The air leaves the coil saturated at the most, as the zone's moisture balance takes it. */
function condensing({ weather, site, pack }: ResolvedBuilding, read: Read): Treatment {
  const vapour = read(weather.vapourPressure!);
  const pressure = SEA_LEVEL_PRESSURE * read(site.pressureRatio);
  const perContent = read(site.airDensity) * read(pack.values.evaporationHeat);
  return (hour, outdoor, supply) => {
    if (supply >= outdoor) return 0;
    const excess = waterContent(vapour[hour]!, pressure) - waterContent(saturationPressure(supply), pressure);
    return perContent * Math.max(0, excess);
  };
}

import { addUp } from '../ledger/arithmetic.js';
import { derive, type Figure } from '../ledger/figure.js';
import { airHeatCapacityOf, type Surface, type Zone } from '../model/resolved.js';
import { AirStream } from '../operation/air-stream.js';
import type { DesignDay } from './design-day.js';

const SOURCE = { title: 'EN 12831-1' };
const FORMULA = 'sum of each surface, bridge and air flow: coefficient * (set-point - temperature beyond)';

/** A zone's steady heat loss in the manner of EN 12831-1, with the building's own b-factors and ground temperatures. */
export function simpleLoad({ id, building, day }: DesignDay, zone: Zone, month: Figure): Figure {
  return derive(`${id}.simple.${zone.id}`, 'W', FORMULA, SOURCE, (read) => {
    if (!zone.heating) return 0;
    const outdoor = read(building.weather.temperature)[0]!;
    const indoor = read(zone.heating.setpoint.profile)[0]!;
    const reduced = (factor: number) => factor * (indoor - outdoor);
    const toZone = (index: number) => {
      const { heating } = building.zones[index]!;
      const factor = building.temperatureFactors.get(index);
      return heating ? indoor - read(heating.setpoint.profile)[0]! : reduced(factor ? read(factor) : 1);
    };
    const across = (surface: Surface) => {
      const { boundary } = surface;
      if (boundary.type === 'zone') return toZone(boundary.zone);
      if (boundary.type === 'unheated') return reduced(read(boundary.temperatureFactor));
      if (boundary.type !== 'ground') return reduced(boundary.type === 'outside' ? 1 : 0);
      const ground = building.groundTemperatures.get(surface);
      return ground ? indoor - read(ground)[read(month) - 1]! : 0;
    };
    const byAir = zone.ventilation.map((flow) => {
      const stream = new AirStream(flow, read);
      stream.hold(24 * day, outdoor, indoor);
      const difference = stream.fromZone === null ? indoor - stream.temperature : toZone(stream.fromZone);
      return airHeatCapacityOf(building, read) * stream.effectiveRate * difference;
    });
    const bySurfaces = zone.surfaces.map((surface) => read(surface.coefficient) * across(surface));
    return Math.max(0, addUp([...bySurfaces, ...byAir, reduced(read(zone.bridgeCoefficient))]));
  });
}

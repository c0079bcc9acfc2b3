import { type Orientation, PlaneSet } from '../climate/plane.js';
import { perezSky } from '../climate/sky.js';
import { clamp } from '../ledger/arithmetic.js';
import { derive, type Figure } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import type { ResolvedBuilding } from '../model/resolved.js';
import type { Photovoltaics, SolarCollectors } from '../model/systems.js';
import { MONTHS } from '../time/calendar.js';
import type { Monthly } from './energy.js';

/** kWh/m2 in each month. Obstacles hide diffuse light too, whatever the methods do with it. */
export function irradiationOn(id: string, orientation: Orientation, building: ResolvedBuilding): Figure<number[]> {
  const formula = 'sum over the hours of direct, sky and ground irradiance, after shading / 1000';
  return derive(`${id}.irradiation`, 'kWh/m2', formula, SOURCES.iso52010, (read) => {
    const [sky, plane] = [perezSky(building, 1, read), new PlaneSet(() => true).planeOf(orientation, read)];
    return MONTHS.map(({ firstHour, endHour }) => {
      let wattHours = 0;
      for (let hour = firstHour; hour < endHour; hour++)
        if (sky.directNormal[hour] || sky.dome[hour]) wattHours += plane.light(sky, hour);
      return Math.max(0, wattHours) / 1000;
    });
  });
}

export function photovoltaicOutput(
  id: string,
  { peakPower, performanceFactor }: Photovoltaics,
  irradiation: Figure<number[]>,
): Monthly {
  return derive(
    `${id}.output`,
    'kWh',
    'irradiation * peakPower * performanceFactor / (1000 W/m2)',
    SOURCES.photovoltaics,
    (read) => read(irradiation).map((energy) => (energy * read(peakPower) * read(performanceFactor)) / 1000),
  );
}

/** The part of the demand for hot water that the collectors meet. */
export function solarHeatOf(
  id: string,
  solar: SolarCollectors,
  demand: Monthly,
  coldWater: Figure<number[]>,
  building: ResolvedBuilding,
): Monthly {
  const irradiation = irradiationOn(id, solar, building);
  const { fixedEfficiency } = solar;
  if (fixedEfficiency) {
    return derive(`${id}.heat`, 'kWh', 'min(demand, efficiency * area * irradiation)', SOURCES.systems, (read) =>
      read(demand).map((energy, month) =>
        Math.min(energy, read(fixedEfficiency) * read(solar.area) * read(irradiation)[month]!),
      ),
    );
  }
  const { values } = building.pack;
  const formula =
    'demand * (1.029 Y - 0.065 X - 0.245 Y^2 + 0.0018 X^2 + 0.0215 Y^3), the f-chart, within 0 and the demand';
  return derive(`${id}.heat`, 'kWh', formula, SOURCES.renewableHeat, (read) => {
    const [area, collector, loop] = [read(solar.area), read(solar.collector), read(values.collectorLoop)];
    const lossCoefficient =
      area * (collector.linearLoss + 40 * collector.quadraticLoss + loop.pipeLossPerArea) + loop.pipeLoss;
    const storageFactor = ((loop.storagePerArea * area) / read(solar.storageVolume)) ** 0.25;
    const aperture = area * collector.incidenceFactor * collector.opticalEfficiency;
    return read(demand).map((energy, month) => {
      if (energy === 0) return 0;
      const difference =
        11.6 +
        1.18 * read(values.hotWaterTemperature) +
        3.86 * read(coldWater)[month]! -
        2.32 * read(building.outdoor)[month]!;
      const lost =
        (lossCoefficient * loop.efficiency * Math.max(0, difference) * MONTHS[month]!.hours * storageFactor) / 1000;
      const absorbed = aperture * loop.efficiency * read(irradiation)[month]!;
      return energy * solarFraction(Math.min(18, lost / energy), Math.min(3, absorbed / energy));
    });
  });
}

/** X is the loop's loss and Y the absorbed sun, each over the demand. */
function solarFraction(X: number, Y: number): number {
  return clamp(1.029 * Y - 0.065 * X - 0.245 * Y ** 2 + 0.0018 * X ** 2 + 0.0215 * Y ** 3, 0, 1);
}

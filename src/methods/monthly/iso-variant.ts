import { derive } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import { airHeatCapacityOf, type ResolvedBuilding } from '../../model/resolved.js';
import { skyDepression } from '../../operation/surroundings.js';
import { WindowSun } from '../../operation/window-sun.js';
import type { PackValues } from '../../rules/pack.js';
import { monthlyMeans } from '../../time/calendar.js';
import type { Irradiation } from './irradiation.js';
import { eachMonth, type Monthly } from './months.js';
import { utilisationExponent } from './utilisation.js';
import type { Variant } from './variant.js';

/** Clause 6.6 of EN ISO 52016-1. */
export function isoVariant(building: ResolvedBuilding, irradiation: Irradiation): Variant {
  const { values } = building.pack;
  const skyLoss = derive(
    'monthly.skyLoss',
    'W/m2',
    'outsideRadiation * (air - sky temperature)',
    SOURCES.monthlyGains,
    (read) => {
      const [depression, radiation] = [skyDepression(building, read), read(values.outsideRadiation)];
      return depression.length === 1
        ? radiation * depression[0]!
        : monthlyMeans(depression).map((mean) => radiation * mean);
    },
  );
  return {
    source: SOURCES.monthlyMethod,
    radiationIsTransfer: false,
    findsSeason: false,
    airHeatCapacity: (read) => airHeatCapacityOf(building, read),
    outsideResistance: (read) => read(building.films.outsideResistance),
    groundTemperature: (surface) => building.groundTemperatures.get(surface) ?? building.outdoor,
    skyLoss: () => skyLoss,
    sunThrough(window, id) {
      const formula =
        'incidence factor * gValue * area * (1 - frameFraction) * irradiation that blind and shutter let in';
      return derive(id, 'kWh', formula, SOURCES.monthlyGains, (read) => {
        const sun = new WindowSun(window, irradiation.planes.planeOf(window, read), building, read);
        const area = sun.constantArea;
        if (area === null) return irradiation.weighted(window, read, (hour, sunUp) => sun.at(hour, sunUp));
        return irradiation.on(window, read).map((energy) => area * energy);
      });
    },
    shutterUse: null,
    exponent: (id, _service, _zone, timeConstant) => isoExponent(id, timeConstant, values),
    cutOff: (service, read) => read(values[`${service}CutOff`]),
  };
}

export function isoExponent(id: string, timeConstant: Monthly, values: PackValues): Monthly {
  const formula = 'utilisationExponent + timeConstant / utilisationTimeConstant';
  return eachMonth(id, '-', formula, SOURCES.monthlyMethod, ({ read, of }) =>
    utilisationExponent(of(timeConstant), read(values.utilisationExponent), read(values.utilisationTimeConstant)),
  );
}

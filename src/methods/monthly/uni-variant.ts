import { vapourPressureSky } from '../../climate/sky.js';
import { type Notice, quote } from '../../input/problem.js';
import { addUp } from '../../ledger/arithmetic.js';
import { STEFAN_BOLTZMANN, ZERO_CELSIUS } from '../../ledger/constants.js';
import { derive, type Read } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import { facing, type ResolvedBuilding, type Window, type Zone } from '../../model/resolved.js';
import { Covers } from '../../operation/covers.js';
import { outdoorVapourPressure } from '../../operation/surroundings.js';
import { apertureOf } from '../../operation/window-sun.js';
import { monthlyMeans } from '../../time/calendar.js';
import type { Irradiation } from './irradiation.js';
import { isoExponent } from './iso-variant.js';
import { between, eachMonth, towards } from './months.js';
import type { Variant } from './variant.js';

const source = SOURCES.uniTs11300;

/** UNI/TS 11300-1. It adds to `notices` where its tables and formulas do not reach. */
export function uniVariant(building: ResolvedBuilding, irradiation: Irradiation, notices: Notice[]): Variant {
  const { values } = building.pack;
  notices.push(...tableNotices(building));
  const skyTemperature = derive(
    'monthly.skyTemperature',
    'C',
    'warmest - span * exp(-vapour pressure / pressure)',
    source,
    (read) =>
      monthlyMeans(read(outdoorVapourPressure(building, ['options', 'monthlyVariant']))).map((pressure) =>
        vapourPressureSky(pressure, read(values.vapourPressureSky)),
      ),
  );
  const skyLoss = (face: 'opaque' | 'glass') =>
    eachMonth(
      `monthly.skyLoss.${face}`,
      'W/m2',
      'emissivity * sigma * (air ^ 4 - sky ^ 4), in kelvin',
      source,
      ({ read, of }) => {
        const difference = (of(building.outdoor) + ZERO_CELSIUS) ** 4 - (of(skyTemperature) + ZERO_CELSIUS) ** 4;
        return read(values.uniEmissivities)[face] * STEFAN_BOLTZMANN * difference;
      },
    );
  const [opaque, glass] = [skyLoss('opaque'), skyLoss('glass')];

  return {
    source,
    radiationIsTransfer: true,
    findsSeason: true,
    airHeatCapacity: (read) => read(values.uniAirHeatCapacity),
    outsideResistance: (read) => read(values.surfaceResistances).outside,
    groundTemperature: () => building.outdoor,
    skyLoss: (surface) => (surface.type === 'window' ? glass : opaque),
    sunThrough(window, id) {
      const formula =
        'tabulated incidence factor * gValue * area * (1 - frameFraction) * irradiation that the blind lets in';
      return derive(id, 'kWh', formula, source, (read) => {
        const { tilt, azimuth } = irradiation.planes.planeOf(window, read);
        const { horizontal, north, east, south, west } = read(values.uniIncidenceFactors);
        const factors = between(horizontal, towards(azimuth, [north, east, south, west]), Math.min(1, tilt / 90));
        const aperture = apertureOf(window, read);
        return admitted(window, building, irradiation, read).map(
          (energy, month) => aperture * factors[month]! * energy,
        );
      });
    },
    shutterUse: values.uniShutterUse,
    exponent: (id, service, zone, timeConstant) => {
      if (service === 'heating') return isoExponent(id, timeConstant, values);
      const formula =
        'base + timeConstant / its reference - glazing * window area / floorArea, and at least utilisationExponent';
      const exponent = eachMonth(id, '-', formula, source, ({ read, of }) => {
        const { base, timeConstant: reference, glazing } = read(values.uniCoolingExponent);
        const glazed = addUp(outerWindows(zone).map((window) => read(window.area))) / read(zone.floorArea);
        return Math.max(base + of(timeConstant) / reference - glazing * glazed, read(values.utilisationExponent));
      });
      if (exponent.value.includes(values.utilisationExponent.value)) {
        const message =
          'The zone has more glass than the cooling formula of UNI/TS 11300-1 can take, so its exponent is held at the least.';
        notices.push({ code: 'exponent-held', level: 'warning', ...building.locate(['zones', zone.index]), message });
      }
      return exponent;
    },
    cutOff: () => null,
  };
}

/** kWh/m2 past the covers. The table of a blind's use holds for walls, and gives way to any control that is stated. */
function admitted(
  window: Window,
  { pack: { values } }: ResolvedBuilding,
  irradiation: Irradiation,
  read: Read,
): number[] {
  const { blind, shutter } = window;
  const plane = irradiation.planes.planeOf(window, read);
  if (shutter?.closed || blind?.closed || blind?.irradianceAbove || (blind && read(window.kind) !== 'wall')) {
    const covers = new Covers(window, values, read);
    return irradiation.weighted(window, read, (hour, sunUp) => plane.irradiance * covers.sunShare(hour, sunUp, plane));
  }
  const energies = irradiation.on(window, read);
  if (!blind) return energies;
  const { north, east, south, west } = read(values.uniBlindUse);
  const use = towards(plane.azimuth, [north, east, south, west]);
  return energies.map((energy, month) => energy * (1 - use[month]! * (1 - read(blind.factor))));
}

function outerWindows(zone: Zone): Window[] {
  return facing(zone, 'outside').filter((surface) => surface.type === 'window');
}

function tableNotices({ zones, locate }: ResolvedBuilding): Notice[] {
  const others = zones
    .flatMap(outerWindows)
    .flatMap(({ glazing }) => (glazing.paneCount.value === 2 ? [] : glazing.name));
  if (others.length === 0) return [];
  const names = [...new Set(others)].map(quote).join(', ');
  const message = `The pack has the incidence factors of UNI/TS 11300-1 for double glazing only, and they are used for ${names} too.`;
  return [{ code: 'incidence-table-assumed', level: 'warning', ...locate(['glazings', others[0]!]), message }];
}

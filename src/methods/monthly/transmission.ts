import { addUp, product, sum } from '../../ledger/arithmetic.js';
import { derive, type Figure, type Read } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import { facing, type Surface, type Window, type Zone } from '../../model/resolved.js';
import { normalSetpoint } from '../../model/setpoints.js';
import { Covers } from '../../operation/covers.js';
import type { Flow } from '../../result/result.js';
import { flowThrough } from '../../result/zone-log.js';
import { MONTHS } from '../../time/calendar.js';
import { eachMonth, type Monthly, sumOverHours, type Varying } from './months.js';
import type { Setting } from './variant.js';

const source = SOURCES.monthlyMethod;

/** A way for heat from a zone to a known temperature. */
export interface Path {
  flow: Flow;
  /** W/K */
  coefficient: Varying;
  temperature: Monthly;
}

/** W/K of each surface that faces outside, with its covers. */
export function outerCoefficients(zone: Zone, setting: Setting): Map<Surface, Varying> {
  return new Map(
    facing(zone, 'outside').map((surface) => [
      surface,
      surface.type === 'window' ? covered(surface, zone, setting) : surface.coefficient,
    ]),
  );
}

function covered(window: Window, zone: Zone, setting: Setting): Varying {
  if (!window.blind?.resistance) return window.shutter ? shuttered(window, zone, setting) : window.coefficient;
  const { building, irradiation, variant } = setting;
  const formula = 'area * mean of the U-values with the covers open and closed, weighted by the temperature difference';
  return derive(`monthly.${window.id}.coefficient`, 'W/K', formula, variant.source, (read) => {
    const covers = new Covers(window, building.pack.values, read);
    const irradiance = irradiation.irradianceOn(window, read);
    const use = variant.shutterUse && window.shutter && !window.shutter.closed ? read(variant.shutterUse) : null;
    const uValue = (hour: number, sunUp: number) =>
      covers.uValueWith(use ?? covers.shut(hour, sunUp), covers.drawn(hour, irradiance(hour)));
    return weightedMeans(uValue, zone, setting, read).map((mean) => read(window.area) * mean);
  });
}

function shuttered(window: Window, zone: Zone, setting: Setting): Varying {
  const { values } = setting.building.pack;
  const formula =
    'area * mean of the U-values with the shutter open and closed, weighted by the temperature difference';
  return derive(`monthly.${window.id}.coefficient`, 'W/K', formula, setting.variant.source, (read) => {
    const covers = new Covers({ ...window, blind: null }, values, read);
    const coefficient = (share: number) => read(window.area) * covers.uValueWith(share, 0);
    const { shutterUse } = setting.variant;
    if (shutterUse && !window.shutter!.closed) return coefficient(read(shutterUse));
    return weightedMeans((hour, sunUp) => covers.shut(hour, sunUp), zone, setting, read).map(coefficient);
  });
}

/** Where nothing is heated, or the month is never below the set-point, the hours count alike. */
function weightedMeans(
  value: (hour: number, sunUp: number) => number,
  { heating }: Zone,
  { building, irradiation }: Setting,
  read: Read,
): number[] {
  const [up, outdoor] = [irradiation.sunUp(read), read(building.weather.temperature)];
  const indoor = heating ? normalSetpoint(read(heating.setpoint.profile), 'heating') : -Infinity;
  const weights = sumOverHours((hour) => Math.max(0, indoor - outdoor[hour]!));
  return sumOverHours((hour, month) => {
    const weight = weights[month] ? Math.max(0, indoor - outdoor[hour]!) / weights[month] : 1 / MONTHS[month]!.hours;
    return weight * value(hour, up[hour]!);
  });
}

/** The paths through a zone's fabric, apart from its partitions. */
export function fabricPaths(
  id: string,
  zone: Zone,
  outer: Map<Surface, Varying>,
  { building, variant }: Setting,
): Path[] {
  const { outdoor } = building;
  const toOutdoors = (flow: Flow): Path => {
    const terms = [...outer].flatMap(([surface, coefficient]) => (flowThrough(surface) === flow ? coefficient : []));
    const name = `${id}.coefficient.${flow}`;
    const coefficient = terms.every((term): term is Figure => typeof term.value === 'number')
      ? sum(name, 'W/K', terms)
      : eachMonth(name, 'W/K', 'sum of the coefficients', source, (month) => addUp(terms.map(month.of)));
    return { flow, coefficient, temperature: outdoor };
  };
  const others = zone.surfaces.flatMap((surface): Path[] => {
    const { boundary } = surface;
    if (boundary.type === 'ground') {
      return [{ flow: 'ground', coefficient: surface.coefficient, temperature: variant.groundTemperature(surface) }];
    }
    if (boundary.type !== 'unheated') return [];
    const coefficient = product(`monthly.${surface.id}.coefficient`, 'W/K', [
      boundary.temperatureFactor,
      surface.coefficient,
    ]);
    return [{ flow: 'neighbours', coefficient, temperature: outdoor }];
  });
  const bridges: Path = { flow: 'thermalBridges', coefficient: zone.bridgeCoefficient, temperature: outdoor };
  return [toOutdoors('opaqueElements'), toOutdoors('windows'), bridges, ...others];
}

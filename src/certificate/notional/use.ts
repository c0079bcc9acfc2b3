import { addUp, sum } from '../../ledger/arithmetic.js';
import { derive, Figure } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import { PLAIN_FLOW } from '../../model/resolve/air-flows.js';
import { groundTemperaturesOf } from '../../model/resolve/ground-temperature.js';
import { indoorEstimatesOf } from '../../model/resolve/indoor-estimate.js';
import { type AirFlow, type ResolvedBuilding, type Service, withZones, type Zone } from '../../model/resolved.js';
import type { Change } from '../../rules/language/schema.js';
import type { PackValues } from '../../rules/pack.js';
import { MONTHS } from '../../time/calendar.js';
import { commonPeriod, valueAt } from '../../time/profile.js';
import type { Changing } from './changing.js';

/** How the assessed zones are used and aired. */
export function changeUse(building: ResolvedBuilding, change: Change, changing: Changing): ResolvedBuilding {
  const { prefix, rule } = changing;
  const { values } = building.pack;
  const assessed = new Set(building.assessedZones);
  const volumes = [...building.systems.hotWaterVolumes];
  const changed = withZones(building, (zone) => {
    const isPicked = () =>
      change.zones === undefined ||
      building.zoneScopes[zone.index]!.holds(`${prefix}${zone.id}.isChanged`, change.zones, rule).value;
    if (!assessed.has(zone) || !isPicked()) return {};
    const parts: Partial<Zone> = { ventilation: flowsOf(zone, building, change, prefix) };
    if (change.use) {
      const { ventilation: _, hotWater, ...conditions } = building.standardUseOf(zone.index);
      Object.assign(parts, conditions, { control: values.control });
      volumes[zone.index] = hotWater;
    }
    return change.cooling ? { ...parts, cooling: null } : parts;
  });
  const servedArea = (service: Service) => {
    const served = changed.zones.filter((zone) => zone[service]).map((zone) => zone.floorArea);
    return served.length > 0 ? sum(`${prefix}floorArea.${service}`, 'm2', served) : building.floorArea;
  };
  const indoorEstimates = indoorEstimatesOf(changed, building.outdoor, building.temperatureFactors, prefix);
  return {
    ...changed,
    ...(change.use && { options: optionsOf(values) }),
    // The soil's storage follows the set-points.
    ...((change.use || change.cooling) && {
      indoorEstimates,
      groundTemperatures: groundTemperaturesOf(indoorEstimates, building.outdoor, prefix),
    }),
    servedArea: { heating: servedArea('heating'), cooling: servedArea('cooling') },
    systems: { ...building.systems, hotWaterVolumes: volumes },
    ...(change.coldWaterTemperature !== undefined && { pack: withColdWater(building, change, changing) }),
  };
}

function optionsOf({ nodeSplit, windowFactor, skyModel, diffuseShading, monthlyVariant }: PackValues) {
  return { nodeSplit, windowFactor, skyModel, diffuseShading, monthlyVariant };
}

function flowsOf(
  zone: Zone,
  building: ResolvedBuilding,
  { ventilation, heatRecovery }: Change,
  prefix: string,
): AirFlow[] {
  // Leaks and open windows do not count without fans, so a fan may not bring them in.
  const kept =
    ventilation === 'standardUnlessMechanical'
      ? zone.ventilation.filter((flow) => !flow.isInfiltration && !flow.when && !flow.stack)
      : zone.ventilation;
  const stated = kept.map((flow) => (heatRecovery ? { ...flow, heatRecovery: null } : flow));
  if (!ventilation) return stated;
  const standard = building.standardUseOf(zone.index).ventilation;
  const isMechanical =
    zone.ventilation.some((flow) => flow.heatRecovery || flow.supplyTemperature) ||
    building.systems.fans.some(({ zones }) => zones.includes(zone.index));
  if (ventilation === 'standard' || (ventilation === 'standardUnlessMechanical' && !isMechanical)) return standard;

  const steady = stated.filter((flow) => flow.fromZone === null && !flow.when && !flow.stack);
  const profile = derive(
    `${prefix}${zone.id}.addedFlow`,
    'm3/s',
    'max(0, standard flow - stated flows)',
    SOURCES.rules,
    (read) => {
      const totalAt = (flows: readonly AirFlow[], hour: number) =>
        addUp(flows.map(({ rate }) => (valueAt(read(rate.profile), hour) ?? 0) * (rate.scale ? read(rate.scale) : 1)));
      const length = commonPeriod([...standard, ...steady].map(({ rate }) => rate.profile.value));
      return Array.from({ length }, (_, hour) => Math.max(0, totalAt(standard, hour) - totalAt(steady, hour)));
    },
  );
  // No fan moves it.
  return [
    ...stated,
    { ...PLAIN_FLOW, name: null, isInfiltration: true, rate: { schedule: profile.value, profile, scale: null } },
  ];
}

function withColdWater({ pack }: ResolvedBuilding, change: Change, { prefix, scope, rule }: Changing) {
  const id = `${prefix}coldWaterTemperature`;
  const months = MONTHS.map(({ index }) => {
    return scope
      .within({ family: 'month', id: `months[${index}]`, quantity: () => index + 1 })
      .number(`${id}[${index}]`, 'C', change.coldWaterTemperature, rule);
  });
  const origin = { kind: 'derived', formula: 'the twelve months', source: SOURCES.rules } as const;
  const coldWaterTemperature = new Figure(
    id,
    months.map(({ value }) => value),
    'C',
    origin,
    months,
  );
  return { ...pack, values: { ...pack.values, coldWaterTemperature } };
}

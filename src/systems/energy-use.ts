import { sumOfLists, total } from '../ledger/arithmetic.js';
import type { ResolvedBuilding, Zone } from '../model/resolved.js';
import { hasNeed, type System } from '../model/systems.js';
import type { ZoneOutcome } from '../result/zone-outcome.js';
import { type EnergyService, THERMAL_SERVICES, type ThermalService } from '../rules/keywords.js';
import { annual, type Demand, runChain } from './chain.js';
import { fanEnergy, lightingEnergy } from './electric.js';
import { type EnergyUse, type Monthly, type Production, resultId, type Use } from './energy.js';
import { coldWaterOf, hotWaterNeed, recoveredIn, spaceNeed, type ZoneNeed } from './needs.js';
import { latentNotices, unmetNotices } from './notices.js';
import { byFloorArea, type Split } from './shares.js';
import { irradiationOn, photovoltaicOutput } from './solar.js';

/** What the building's systems take from each carrier, and produce, to meet the needs that any method found. */
export function energyUse(building: ResolvedBuilding, outcomes: readonly ZoneOutcome[]): EnergyUse {
  const thermal = thermalUse(building, outcomes);
  const electric = electricUse(building);
  return {
    uses: [...thermal.runs.flatMap(({ run }) => run.uses), ...electric.uses],
    production: electric.production,
    needs: thermal.needs,
    unmet: thermal.runs.flatMap(({ run }) => run.unmet),
    unserved: unservedOf(building),
    systems: { thermal: thermal.runs.map(({ run }) => run.summary), ...electric.summaries },
    notices: [
      ...thermal.runs.flatMap(({ system, run }) => unmetNotices(building, system, run)),
      ...latentNotices(outcomes),
    ],
  };
}

function thermalUse(building: ResolvedBuilding, outcomes: readonly ZoneOutcome[]) {
  const { zones, systems } = building;
  const coldWater = coldWaterOf(building);
  const needsOf = (service: ThermalService) =>
    zones.map((zone): ZoneNeed | null => {
      if (!hasNeed(zone, service, systems.hotWaterVolumes)) return null;
      return service === 'hotWater'
        ? hotWaterNeed(building, zone, coldWater)
        : spaceNeed(zone, outcomes[zone.index]!, service);
    });
  const needs = { heating: needsOf('heating'), cooling: needsOf('cooling'), hotWater: needsOf('hotWater') };
  const runAll = (service: ThermalService, recoverable = new Map<number, Monthly>()) =>
    systems[service].flatMap((given) => {
      // A system that a program made may list zones that have no such need.
      const system = { ...given, zones: given.zones.filter((zone) => needs[service][zone]) };
      const demands = system.zones.map((zone): Demand => {
        const losses = recoverable.get(zone);
        const recovered = losses ? recoveredIn(resultId(`zones[${zone}].recovered`), losses, outcomes[zone]!) : null;
        return { ...needs[service][zone]!, recovered };
      });
      return demands.length > 0 ? [{ system, run: runChain(system, demands, coldWater, building) }] : [];
    });
  // Hot water comes first, since its losses lessen the heating.
  const hotWater = runAll('hotWater');
  const recoverable = new Map(
    hotWater.flatMap(({ run }) => run.recoverable.map(({ zone, monthly }) => [zone, monthly] as const)),
  );
  return {
    runs: [...runAll('heating', recoverable), ...runAll('cooling'), ...hotWater],
    needs: THERMAL_SERVICES.flatMap((service) =>
      needs[service].flatMap((need, zone) => (need ? [{ zone, service, monthly: need.monthly }] : [])),
    ),
  };
}

function electricUse(building: ResolvedBuilding) {
  const { zones, systems, pack } = building;
  const uses: Use[] = [];
  const production: Production[] = [];
  const about = ({ id, name, zones: served }: System) => ({ id, name, zones: served.map((zone) => zones[zone]!.name) });
  const using = (system: System, service: EnergyService, parts: ReturnType<Split>) => {
    if (parts.length === 0) return [];
    uses.push(...parts.map((part): Use => ({ ...part, service, carrier: 'electricity', isDirectElectricHeat: false })));
    const all = sumOfLists(
      `${resultId(system.id)}.energy`,
      'kWh',
      parts.map((part) => part.monthly),
    );
    return [{ ...about(system), energy: annual(all) }];
  };
  const summaries = {
    fans: systems.fans.flatMap((fans) => using(fans, 'ventilation', fanEnergy(fans, zones))),
    lighting: systems.lighting.flatMap((lighting) =>
      using(lighting, 'lighting', lightingEnergy(lighting, zones, pack.values)),
    ),
    photovoltaics: systems.photovoltaics.map((array) => {
      const id = resultId(array.id);
      const irradiation = irradiationOn(id, array, building);
      const output = photovoltaicOutput(id, array, irradiation);
      production.push(
        ...byFloorArea(
          id,
          array.zones,
          zones,
        )(output).map((part): Production => ({ ...part, source: 'photovoltaics' })),
      );
      const { peakPower, area } = array;
      return {
        ...about(array),
        energy: annual(output),
        peakPower,
        area,
        irradiation: total(`${irradiation.id}.annual`, irradiation),
      };
    }),
  };
  return { uses, production, summaries };
}

/** It needs no outcomes, so that default systems can be added before anything is calculated. */
export function unservedOf({
  zones,
  assessedZones,
  systems,
}: Pick<ResolvedBuilding, 'zones' | 'assessedZones' | 'systems'>): EnergyUse['unserved'] {
  const without = (some: readonly System[], needing: readonly Zone[]) => {
    const served = new Set(some.flatMap((system) => system.zones));
    return needing.map((zone) => zone.index).filter((zone) => !served.has(zone));
  };
  const thermal = (service: ThermalService) =>
    without(
      systems[service],
      zones.filter((zone) => hasNeed(zone, service, systems.hotWaterVolumes)),
    );
  const isMechanical = (zone: Zone) => zone.ventilation.some((flow) => flow.heatRecovery || flow.supplyTemperature);
  return {
    heating: thermal('heating'),
    cooling: thermal('cooling'),
    hotWater: thermal('hotWater'),
    ventilation: without(systems.fans, zones.filter(isMechanical)),
    lighting: without(systems.lighting, assessedZones),
  };
}

import { addUp } from '../../ledger/arithmetic.js';
import { Figure, trace } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import { meanOf } from '../../time/profile.js';
import { airHeatCapacityOf, type Fabric, placesIn, type ResolvedBuilding, type Zone } from '../resolved.js';
import { steadyTemperatures } from '../steady-network.js';

type Building = Fabric & Pick<ResolvedBuilding, 'site'>;

/** The b-factors of the zones, by index, in the clusters that have both assessed zones and others. */
export function temperatureFactorsOf(building: Building): Map<number, Figure> {
  return new Map(building.clusters.flatMap((cluster) => clusterFactors(cluster, building)));
}

/** The b-factor of each zone of a cluster that is not assessed, by its index. Air between zones does not count. */
function clusterFactors(cluster: readonly Zone[], building: Building): [number, Figure][] {
  const held = cluster.map((zone) => (building.assessedZones.includes(zone) ? 1 : null));
  if (!held.includes(1) || !held.includes(null)) return [];
  const places = placesIn(cluster);
  const { value: shares, inputs } = trace((read) => {
    const airHeatCapacity = airHeatCapacityOf(building, read);
    const zones = cluster.map((zone, place) => {
      if (held[place] !== null) return { coefficient: 0, source: 0, links: [] };
      const flows = zone.ventilation.map(({ rate, stack, heatRecovery, when, fromZone }) => {
        if (when || fromZone !== null) return 0;
        return (
          meanOf(read(rate.profile)) *
          (rate.scale ? read(rate.scale) : 1) *
          (stack ? Math.sqrt(read(building.pack.values.usualStackDifference)) : 1) *
          (heatRecovery ? 1 - read(heatRecovery.efficiency) : 1)
        );
      });
      const fabric = zone.surfaces.map(({ boundary, coefficient }) => {
        if (boundary.type === 'unheated') return read(boundary.temperatureFactor) * read(coefficient);
        return boundary.type === 'outside' || boundary.type === 'ground' ? read(coefficient) : 0;
      });
      const links = zone.surfaces.flatMap(({ boundary, coefficient }) =>
        boundary.type === 'zone' ? { other: places.get(boundary.zone)!, conductance: read(coefficient) } : [],
      );
      return {
        coefficient: addUp(fabric) + read(zone.bridgeCoefficient) + airHeatCapacity * addUp(flows),
        source: 0,
        links,
      };
    });
    return steadyTemperatures(
      zones,
      held,
      held.map(() => 1),
    );
  });
  const formula = 'steady (indoor - its temperature) / (indoor - outdoor temperature), without gains';
  const origin = { kind: 'derived', formula, source: SOURCES.iso13789 } as const;
  return cluster.map(({ id, index }, place) => [
    index,
    new Figure(`${id}.temperatureFactor`, 1 - shares[place]!, '-', origin, inputs),
  ]);
}

import { type Run, runMethod } from '../../calculation/calculate.js';
import type { Weather } from '../../climate/weather.js';
import { changedBy } from '../../model/changes.js';
import { resolve } from '../../model/resolve/building.js';
import type { ResolvedBuilding, Zone } from '../../model/resolved.js';
import type { Building } from '../../model/schema/building.js';
import type { Method } from '../../rules/keywords.js';
import type { Pack } from '../../rules/pack.js';
import type { Changes } from './ranges.js';

/** What all the changed buildings of a study share. */
export interface Ground {
  description: Building;
  year: Weather;
  pack: Pack;
  method: Method;
}

/** A changed building, and its run in the stated use. */
export function runChanged({ description, year, pack, method }: Ground, changes: Changes) {
  const building = resolve(changedBy(description, changes), year, { rules: pack });
  const run: Run = runMethod(withoutMoisture(building), method);
  return { building, run };
}

/** The water in the air takes time to follow, and moves no temperature, no sensible need and no carrier. */
function withoutMoisture(building: ResolvedBuilding): ResolvedBuilding {
  const zones = building.zones.map((zone): Zone => {
    return { ...zone, moisture: null, humidity: { ...zone.humidity, minimum: null, maximum: null } };
  });
  const dry = (some: readonly Zone[]) => some.map(({ index }) => zones[index]!);
  return { ...building, zones, clusters: building.clusters.map(dry), assessedZones: dry(building.assessedZones) };
}

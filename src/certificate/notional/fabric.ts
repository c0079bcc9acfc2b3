import { product, sum } from '../../ledger/arithmetic.js';
import { derive, type Figure } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import { type ResolvedBuilding, type Surface, withZones } from '../../model/resolved.js';
import type { Change } from '../../rules/language/schema.js';
import type { Scope } from '../../rules/language/scope.js';
import type { Changing } from './changing.js';

/** m2 K/W that an element keeps where its U-value is higher than its films allow. */
const LEAST_RESISTANCE = 0.001;

export function changeFabric(building: ResolvedBuilding, change: Change, changing: Changing): ResolvedBuilding {
  return changeBridges(changeSurfaces(building, change, changing), change, changing);
}

const byId = (items: readonly Scope[]) => new Map(items.map((item) => [item.provider.id, item]));

function changeSurfaces(building: ResolvedBuilding, change: Change, changing: Changing): ResolvedBuilding {
  if (change.uValue === undefined && change.blindFactor === undefined) return building;
  const items = byId(changing.scope.items('elements'));
  const surfaces = building.zones.flatMap((zone) => zone.surfaces);
  const copies = new Map(surfaces.map((surface) => [surface, { ...surface }]));
  for (const surface of surfaces) {
    const item = items.get(surface.id);
    const changes = item && changesTo(surface, item, change, changing);
    Object.assign(copies.get(surface)!, changes);
    if (surface.boundary.type === 'zone') Object.assign(copies.get(surface.boundary.face)!, changes);
  }
  for (const copy of copies.values()) {
    if (copy.boundary.type === 'zone') copy.boundary = { ...copy.boundary, face: copies.get(copy.boundary.face)! };
  }
  return {
    ...withZones(building, (zone) => ({ surfaces: zone.surfaces.map((surface) => copies.get(surface)!) })),
    groundTemperatures: new Map(
      [...building.groundTemperatures].map(([surface, figure]) => [copies.get(surface)!, figure]),
    ),
  };
}

/** Heat capacities, absorptances and shades stay as they are. */
function changesTo(surface: Surface, item: Scope, change: Change, { prefix, rule }: Changing): Partial<Surface> {
  const id = `${prefix}${surface.id}`;
  const changed = (key: 'uValue' | 'blindFactor', unit: string, own: number, most: number): Figure | null => {
    if (change[key] === undefined) return null;
    const figure = item.number(`${id}.${key}`, unit, change[key], rule);
    if (figure.value === own) return null;
    return figure.value > 0 && figure.value <= most
      ? figure
      : item.refuse(rule.id, `It gives ${surface.id} a ${key} of ${figure.value}.`);
  };
  const changes: Partial<Surface> = {};
  const uValue = changed('uValue', 'W/(m2 K)', surface.uValue.value, Infinity);
  if (uValue) {
    const resistance = derive(
      `${id}.resistance`,
      'm2 K/W',
      'resistance + 1 / new U-value - 1 / U-value',
      SOURCES.rules,
      (read) => Math.max(LEAST_RESISTANCE, read(surface.resistance) + 1 / read(uValue) - 1 / read(surface.uValue)),
    );
    Object.assign(changes, {
      uValue,
      resistance,
      coefficient: product(`${id}.coefficient`, 'W/K', [uValue, surface.area]),
    });
    if (surface.type !== 'element') Object.assign(changes, { declaredUValue: uValue });
    if (surface.type === 'window') {
      // The U-value that a rule sets holds whether the blind is open or closed.
      const blind = surface.blind && { ...surface.blind, resistance: undefined };
      Object.assign(changes, { glazing: { ...surface.glazing, panes: null }, blind });
    }
  }
  if (surface.type !== 'window') return changes;
  const factor = changed('blindFactor', '-', surface.blind?.factor.value ?? 1, 1);
  return factor
    ? ({ ...changes, blind: { factor, closed: null, irradianceAbove: null } } as Partial<Surface>)
    : changes;
}

function changeBridges(
  building: ResolvedBuilding,
  { psi }: Change,
  { prefix, scope, rule }: Changing,
): ResolvedBuilding {
  if (psi === undefined) return building;
  const items = byId(scope.items('bridges'));
  return withZones(building, (zone) => {
    const thermalBridges = zone.thermalBridges.map((bridge) => {
      const id = `${prefix}${bridge.id}`;
      const transmittance = items.get(bridge.id)?.number(`${id}.psi`, bridge.transmittance.unit, psi, rule);
      if (!transmittance) return bridge;
      return {
        ...bridge,
        transmittance,
        coefficient: product(`${id}.coefficient`, 'W/K', [bridge.extent, transmittance]),
      };
    });
    const coefficients = thermalBridges.map((bridge) => bridge.coefficient);
    return { thermalBridges, bridgeCoefficient: sum(`${prefix}${zone.id}.bridgeCoefficient`, 'W/K', coefficients) };
  });
}

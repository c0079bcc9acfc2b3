import { quote } from '../../input/problem.js';
import type { Fabric, Zone } from '../resolved.js';
import type { Doubts } from './doubt.js';

/** Doubts about the partitions between zones. */
export function* boundaryDoubts({ description, zones }: Fabric): Doubts {
  for (const zone of zones) {
    const path = ['zones', zone.index, 'elements'];
    for (const other of twiceDeclared(zone)) {
      if (other >= zone.index) continue;
      const message =
        `This zone and ${quote(zones[other]!.name)} each list an element towards the other. ` +
        'Both count: a partition belongs in one of the two only.';
      yield ['partition-in-both-zones', path, message];
    }

    const own = zone.multiplier?.value ?? 1;
    const listed = zone.surfaces.filter(({ type }) => type === 'element');
    for (const index of description.zones[zone.index]!.elements.keys()) {
      const { boundary, kind } = listed[index]!;
      // Of storeys that repeat, only one does touch the floor or ceiling of the next zone.
      if (boundary.type !== 'zone' || kind.value !== 'wall') continue;
      const { name, multiplier } = zones[boundary.zone]!;
      if (!multiplier || multiplier.value <= own) continue;
      const message =
        `${quote(name)} stands for ${multiplier.value} zones, but this wall counts ${own === 1 ? 'once' : `${own} times`}: ` +
        `only the multiplier of the zone that lists it applies. If each has such a wall, list it in ${quote(name)}.`;
      yield ['multiplier-not-applied', [...path, index, 'boundary'], message];
    }
  }
}

/** The zones that list an element towards this one, while it lists one of the same kind towards them. */
export function twiceDeclared(zone: Zone): Set<number> {
  const sides = new Map<string, boolean>();
  const others = new Set<number>();
  for (const { type, boundary, kind } of zone.surfaces) {
    if (type !== 'element' || boundary.type !== 'zone' || boundary.zone === zone.index) continue;
    const key = `${boundary.zone} ${kind.value}`;
    if (sides.get(key) === !boundary.isInner) others.add(boundary.zone);
    sides.set(key, boundary.isInner);
  }
  return others;
}

import { quote } from '../../input/problem.js';
import type { Fabric, Zone } from '../resolved.js';
import { PROJECTIONS } from '../schema/element.js';
import type { Doubt } from './plausibility.js';

/** Doubts about what lies beyond the elements. */
export function* boundaryDoubts({ description, zones }: Fabric): Generator<Doubt> {
  for (const zone of zones) {
    const path = ['zones', zone.index, 'elements'];
    yield* twiceDeclared(zone, zones);
    for (const { boundary } of zone.surfaces) {
      const exposure = boundary.type === 'ground' ? boundary.ground.exposure?.value : undefined;
      if (exposure === 0) {
        yield [
          'no-exposed-perimeter',
          path,
          'No floor of this kind has an exposed perimeter, so the soil takes no heat.',
        ];
      } else if (exposure !== undefined && exposure > 4) {
        const message = `The floors have ${exposure.toFixed(1)} m of exposed perimeter for each m2. Give each only its own.`;
        yield ['long-perimeter', path, message];
      } else continue;
      break;
    }
    for (const [index, { shading, windows = [] }] of description.zones[zone.index]!.elements.entries()) {
      const projection = PROJECTIONS.find((key) => shading?.[key] !== undefined);
      if (!projection || windows.every((window) => window.shading)) continue;
      const message = `The ${projection} shades the element but not its windows. Give each window its own shading.`;
      yield ['windows-not-shaded', [...path, index, 'shading'], message];
    }
  }
}

function* twiceDeclared(zone: Zone, zones: readonly Zone[]): Generator<Doubt> {
  const sides = new Map<string, boolean>();
  const reported = new Set<number>();
  for (const { type, boundary, kind } of zone.surfaces) {
    if (type !== 'element' || boundary.type !== 'zone' || boundary.zone >= zone.index) continue;
    const key = `${boundary.zone} ${kind.value}`;
    if (sides.get(key) === !boundary.isInner && !reported.has(boundary.zone)) {
      reported.add(boundary.zone);
      const message =
        `This zone and ${quote(zones[boundary.zone]!.name)} each list an element towards the other. ` +
        'Both count: a partition belongs in one of the two only.';
      yield ['partition-in-both-zones', ['zones', zone.index, 'elements'], message];
    }
    sides.set(key, boundary.isInner);
  }
}

import { type Notice, quote } from '../../input/problem.js';
import type { Context } from '../resolve/context.js';
import { envelopeOf, type Fabric, limitKindOf } from '../resolved.js';
import { SECTIONS } from '../schema/building.js';
import { airDoubts } from './air-doubts.js';
import { assumedDoubts } from './assumed-doubts.js';
import { boundaryDoubts } from './boundary-doubts.js';
import { calendarDoubts } from './calendar-doubts.js';
import type { Doubts } from './doubt.js';
import { fabricDoubts } from './fabric-doubts.js';
import { usedGlazingDoubts } from './glazing-doubts.js';
import { groundDoubts } from './ground-doubts.js';
import { shadingDoubts } from './shading-doubts.js';
import { shapeDoubts } from './shape-doubts.js';
import { systemDoubts } from './system-doubts.js';
import { useDoubts } from './use-doubts.js';

/** Input that can be calculated but is more often a slip than meant. */
export function plausibilityNotices(fabric: Fabric, context: Context): Notice[] {
  const { description: building, zones, locate } = fabric;
  const doubts = [
    ...assumedDoubts(building),
    ...calendarDoubts(building),
    ...fabricDoubts(fabric),
    ...usedGlazingDoubts(fabric),
    ...boundaryDoubts(fabric),
    ...groundDoubts(fabric),
    ...shadingDoubts(building),
    ...zones.flatMap((zone, index) => [...shapeDoubts(zone, zones, ['zones', index])]),
    ...airDoubts(fabric),
    ...useDoubts(fabric),
    ...systemDoubts(fabric),
    ...limitDoubts(fabric),
  ];
  const withoutGrossVolume = zones.findIndex((zone) => !zone.grossVolume && (zone.heating || zone.cooling));
  if (withoutGrossVolume >= 0 && zones.some((zone) => zone.grossVolume)) {
    const message = 'Other zones state a grossVolume and this one does not, so there is no shape factor.';
    doubts.push(['gross-volume-missing', ['zones', withoutGrossVolume], message]);
  }
  const notices = doubts.map(
    ([code, path, message, level = 'warning']): Notice => ({ code, level, ...locate(path), message }),
  );
  for (const section of SECTIONS) {
    const unused = Object.keys(building[section] ?? {}).filter((name) => !context.isUsed(section, name));
    if (unused.length === 0) continue;
    const message = `Defined but not used in any zone: ${unused.map(quote).join(', ')}.`;
    notices.push({ code: 'unused-definition', level: 'note', ...locate([section, unused[0]!]), message });
  }
  return notices;
}

function* limitDoubts(fabric: Fabric): Doubts {
  const kinds = new Set<string>(envelopeOf(fabric).map(limitKindOf));
  for (const [kind, limit] of Object.entries(fabric.description.limits?.uValue ?? {})) {
    if (limit === undefined || kinds.has(kind)) continue;
    yield [
      'limit-not-applied',
      ['limits', 'uValue', kind],
      `The envelope has no ${kind}, so this limit checks nothing.`,
    ];
  }
}

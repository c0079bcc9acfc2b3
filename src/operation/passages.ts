import { addUp } from '../ledger/arithmetic.js';
import type { Read } from '../ledger/figure.js';
import { facing, placesIn, type Window, type Zone } from '../model/resolved.js';
import type { PackValues } from '../rules/pack.js';
import { apertureOf } from './window-sun.js';

/** A way for sun from one zone of a cluster to the next: through the first one's envelope, and an inner window. */
export interface Passage {
  /** Places in the cluster. */
  from: number;
  to: number;
  /** As the zone that receives sees it. */
  window: Window;
  /** m2: the heat that could pass for each W/m2 on an outdoor plane that looks the same way. */
  area: number;
}

export function passagesOf(cluster: readonly Zone[], values: PackValues, read: Read): Passage[] {
  const places = placesIn(cluster);
  return cluster.flatMap((zone, to) =>
    zone.surfaces.flatMap((window) => {
      if (window.type !== 'window' || window.boundary.type !== 'zone') return [];
      const from = places.get(window.boundary.zone)!;
      const transmittance = envelopeTransmittance(cluster[from]!, values, read);
      if (transmittance === 0) return [];
      return [{ from, to, window, area: transmittance * read(values.incidenceFactor) * apertureOf(window, read) }];
    }),
  );
}

/** The share of the sun on a zone's walls and roofs that comes in. For a sunspace of glass it is that of its glazing. */
function envelopeTransmittance(zone: Zone, values: PackValues, read: Read): number {
  const lit = facing(zone, 'outside').filter((surface) => read(surface.kind) !== 'floor');
  const apertures = lit.flatMap((surface) => (surface.type === 'window' ? [apertureOf(surface, read)] : []));
  if (apertures.length === 0) return 0;
  return (read(values.incidenceFactor) * addUp(apertures)) / addUp(lit.map((surface) => read(surface.area)));
}

/** Passes sun on between zones. No zone gives more than came in from outdoors, and nothing is passed on twice. */
export class SunSharing {
  /** By place in the cluster: the caller fills in what entered, and `share` finds the other two. */
  readonly entered: Float64Array;
  readonly given: Float64Array;
  readonly received: Float64Array;
  /** By passage, filled in by the caller. */
  readonly irradiance: Float64Array;

  constructor(
    readonly passages: readonly Passage[],
    zoneCount: number,
  ) {
    this.entered = new Float64Array(zoneCount);
    this.given = new Float64Array(zoneCount);
    this.received = new Float64Array(zoneCount);
    this.irradiance = new Float64Array(passages.length);
  }

  share(): void {
    const { passages, entered, given, received, irradiance } = this;
    if (passages.length === 0) return;
    given.fill(0);
    received.fill(0);
    for (let index = 0; index < passages.length; index++) {
      given[passages[index]!.from]! += passages[index]!.area * Math.max(0, irradiance[index]!);
    }
    for (let index = 0; index < passages.length; index++) {
      const { from, to, area } = passages[index]!;
      if (given[from] === 0 || entered[from]! <= 0) continue;
      received[to]! += area * Math.max(0, irradiance[index]!) * Math.min(1, entered[from]! / given[from]!);
    }
    for (let zone = 0; zone < given.length; zone++) given[zone] = Math.min(given[zone]!, Math.max(0, entered[zone]!));
  }
}

import { addUp } from '../../ledger/arithmetic.js';
import type { Read } from '../../ledger/figure.js';
import type { Surface as Element, Zone } from '../../model/resolved.js';
import type { PackValues } from '../../rules/pack.js';
import { type Envelope, finishOf } from './envelope.js';
import { carrollFactors } from './long-wave.js';
import type { Surface } from './surface.js';

/** The inner faces of one zone, and how radiation is shared among them. */
export interface Enclosure {
  surfaces: Surface[];
  /** The shares of the beam that the floor reflects, and of scattered sunlight that leaves through windows. */
  beamScattered: number;
  scatteredLost: number;
  /** W/m2 on every face for one watt of scattered sunlight. */
  scatteredIrradiance: number;
  /** False where the surfaces cannot enclose a room, and long-wave exchange is approximate. */
  closed: boolean;
}

interface Face {
  surface: Surface;
  /** The same for all that look the same way. Null where that is unknown. */
  direction: string | null;
  uValue: number;
  emissivity: number;
  /** The share of the sunlight falling on the inner face that does not come back. */
  absorptance: number;
  isFloor: boolean;
}

export function enclosureOf(zone: Zone, envelope: Envelope, values: PackValues, read: Read): Enclosure {
  const faces = zone.surfaces.flatMap((element) => {
    const { boundary } = element;
    const finish = finishOf(element, boundary.type === 'zone' && !boundary.isInner ? 'outer' : 'inner', values);
    return envelope.surfacesOf(element).map((surface): Face => {
      const { glazing } = surface;
      surface.fixedCoefficient = finish.coefficient && read(finish.coefficient);
      // Sun that passes an inner window is counted apart.
      const opaque = finish.absorptance ? read(finish.absorptance) : 0;
      return {
        surface,
        direction: directionOf(element, read),
        uValue: element.uValue.value,
        emissivity: read(finish.emissivity),
        absorptance: glazing ? glazing.letOut + glazing.absorptance : opaque,
        isFloor: element.type !== 'window' && read(element.kind) === 'floor',
      };
    });
  });
  return { surfaces: faces.map((face) => face.surface), closed: shareLongWave(faces), ...shareSunlight(faces) };
}

function directionOf({ tilt, azimuth }: Element, read: Read): string | null {
  if (azimuth) return `${read(tilt)} ${read(azimuth).toFixed(6)}`;
  return read(tilt) % 180 === 0 ? `${tilt.value}` : null;
}

function weightedArea(faces: readonly Face[], weight: (face: Face) => number): number {
  return addUp(faces.map((face) => face.surface.area * weight(face)));
}

/**
 * Faces that look the same way and are built alike count as one, however the file divides them. A window counts apart
 * from its wall: only so does it, when it alone is cold, exchange with the room as it should.
 */
function shareLongWave(faces: readonly Face[]): boolean {
  const areasBy = (key: (face: Face) => string) => {
    const areas = new Map<string, number>();
    for (const face of faces) if (face.direction) areas.set(key(face), (areas.get(key(face)) ?? 0) + face.surface.area);
    return areas;
  };
  const kindOf = ({ direction, uValue }: Face) => `${direction} ${uValue.toPrecision(6)}`;
  const [sides, kinds] = [areasBy((face) => face.direction!), areasBy(kindOf)];
  const totalArea = weightedArea(faces, () => 1);
  const closed = [...sides.values()].every((area) => 2 * area <= totalArea * (1 + 1e-9));
  const factors = closed
    ? carrollFactors(
        [...kinds.values()],
        weightedArea(faces, (face) => Number(!face.direction)),
      )
    : [];
  const factorOf = new Map([...kinds.keys()].map((kind, index) => [kind, factors[index]]));
  const emitting = weightedArea(faces, (face) => face.emissivity);
  for (const face of faces) {
    const { surface, emissivity } = face;
    if (surface.fixedCoefficient === null)
      surface.radiativeFactor = 1 / (1 / (factorOf.get(kindOf(face)) ?? 1) + (1 - emissivity) / emissivity);
    surface.radiantShare = emissivity / emitting;
  }
  return closed;
}

/** The beam lands on the floor. What that reflects joins the diffuse light, which faces take by their absorptance. */
function shareSunlight(
  faces: readonly Face[],
): Pick<Enclosure, 'beamScattered' | 'scatteredLost' | 'scatteredIrradiance'> {
  const floorArea = weightedArea(faces, (face) => Number(face.isFloor));
  const absorbing = weightedArea(faces, (face) => face.absorptance);
  const scatteredIrradiance = absorbing && 1 / absorbing;
  for (const { surface, absorptance, isFloor } of faces) {
    if (isFloor && floorArea > 0) surface.beamShare = absorptance / floorArea;
    if (!surface.glazing) surface.scatteredShare = absorptance * scatteredIrradiance;
  }
  return {
    beamScattered: 1 - weightedArea(faces, (face) => face.surface.beamShare),
    scatteredLost:
      1 - scatteredIrradiance * weightedArea(faces, (face) => face.surface.glazing?.absorptance ?? face.absorptance),
    scatteredIrradiance,
  };
}

import { addUp } from '../../ledger/arithmetic.js';
import type { Read } from '../../ledger/figure.js';
import type { Surface as Element, Zone } from '../../model/resolved.js';
import type { PackValues } from '../../rules/pack.js';
import type { Envelope } from './envelope.js';
import { carrollFactors } from './long-wave.js';
import type { Surface } from './surface.js';

/** The inner faces of one zone, and how radiation is shared among them. */
export interface Enclosure {
  surfaces: Surface[];
  /** The shares of the beam that the floor reflects, and of scattered sunlight that leaves through windows. */
  beamScattered: number;
  scatteredLost: number;
  /** False where the surfaces cannot enclose a room, and long-wave exchange is approximate. */
  closed: boolean;
}

interface Face {
  surface: Surface;
  /** The same for all that look the same way. Null where that is unknown. */
  direction: string | null;
  emissivity: number;
  /** The share of the sunlight falling on the inner face that does not come back. */
  absorptance: number;
  isFloor: boolean;
}

export function enclosureOf(zone: Zone, envelope: Envelope, values: PackValues, read: Read): Enclosure {
  const faces = zone.surfaces.map((element): Face => {
    const surface = envelope.surfaceOf(element);
    const isWindow = element.type === 'window';
    // Sun that passes an inner window is counted apart.
    const letOut = surface.glazing ? surface.glazing.transmittance * surface.glazing.curve.diffuse : 0;
    return {
      surface,
      direction: directionOf(element, read),
      emissivity: read(isWindow ? values.glassEmissivity : values.emissivity),
      absorptance: isWindow ? letOut : read(values.insideSolarAbsorptance),
      isFloor: !isWindow && read(element.kind) === 'floor',
    };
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

/** Faces that look the same way cannot see each other and count as one, however the file divides them. */
function shareLongWave(faces: readonly Face[]): boolean {
  const areas = new Map<string, number>();
  for (const { direction, surface } of faces)
    if (direction) areas.set(direction, (areas.get(direction) ?? 0) + surface.area);
  const scatteredArea = weightedArea(faces, (face) => Number(!face.direction));
  const factors = carrollFactors([...areas.values()], scatteredArea);
  const factorOf = new Map<string | null, number | undefined>(
    [...areas.keys()].map((direction, index) => [direction, factors?.[index]]),
  );
  const emitting = weightedArea(faces, (face) => face.emissivity);
  for (const { surface, direction, emissivity } of faces) {
    surface.radiativeFactor = 1 / (1 / (factorOf.get(direction) ?? 1) + (1 - emissivity) / emissivity);
    surface.radiantShare = emissivity / emitting;
  }
  return factors !== null;
}

/** The beam lands on the floor. What that reflects joins the diffuse light, which faces take by their absorptance. */
function shareSunlight(faces: readonly Face[]): Pick<Enclosure, 'beamScattered' | 'scatteredLost'> {
  const floorArea = weightedArea(faces, (face) => Number(face.isFloor));
  const absorbing = weightedArea(faces, (face) => face.absorptance);
  for (const { surface, absorptance, isFloor } of faces) {
    if (isFloor && floorArea > 0) surface.beamShare = absorptance / floorArea;
    if (!surface.glazing && absorbing > 0) surface.scatteredShare = absorptance / absorbing;
  }
  return {
    beamScattered: 1 - weightedArea(faces, (face) => face.surface.beamShare),
    scatteredLost: 1 - weightedArea(faces, (face) => face.surface.scatteredShare),
  };
}

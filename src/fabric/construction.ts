import { addUp } from '../ledger/arithmetic.js';
import { derive, type Figure, type Read } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import type { MassClass } from '../rules/keywords.js';
import type { PackValues } from '../rules/pack.js';
import type { Slab } from './chain.js';
import type { EitherTransmission } from './films.js';

export interface Material {
  name: string;
  conductivity: Figure;
  density: Figure;
  specificHeat: Figure;
}

export type Layer = {
  /** Of a bridged layer, with the bridge beside it; of a tapered one, at its mean thickness. */
  resistance: Figure;
  bridge?: Bridge;
  taper?: Taper;
  /** What lets heat past this layer. */
  corrections?: Corrections;
} & (
  | { material: Material; thickness: Figure; heatCapacity: Figure }
  | { material: null; airGap?: Figure; openings?: Figure }
);

export interface Bridge {
  material: Material;
  fraction: Figure;
  /** Through the bridge, and clear of it. */
  resistance: Figure;
  clearResistance: Figure;
}

/** The resistance at the thickest corner and, of a triangle, at the one between that and nothing. */
export interface Taper {
  greatest: Figure;
  middle: Figure | null;
}

export interface Corrections {
  /** W/(m2 K), each to be scaled by the square of the layer's share of the resistance. */
  scaled: Figure[];
  /** W/(m2 K), as they stand. */
  direct: Figure[];
}

export interface Construction {
  id: string;
  name: string;
  /** Outside first, without those that a ventilated gap cuts off. Null where only totals are given. */
  layers: Layer[] | null;
  /** The other of the two depends on the films, and so on the element's tilt. */
  given: EitherTransmission;
  arealHeatCapacity: Figure;
  massClass: Figure<MassClass>;
  solarAbsorptance: Figure;
  finishes: Record<'inner' | 'outer', Finish>;
  roughness: Figure;
}

/** A face, as the heat balance sees it. */
export interface Finish {
  emissivity: Figure;
  /** Of sunlight indoors. Null for a window. */
  absorptance: Figure | null;
  /** To the air, in place of convection and long-wave exchange, W/(m2 K). */
  coefficient: Figure | null;
}

export function slabsOf(layers: readonly Layer[], read: Read): Slab[] {
  return layers.map((layer) => ({
    resistance: read(layer.resistance),
    heatCapacity: layer.material ? read(layer.heatCapacity) : 0,
  }));
}

/** The layers as slabs, scaled alike so that they have the resistance that bridges and corrections leave. */
export function scaledSlabs(layers: readonly Layer[], resistance: Figure, read: Read): Slab[] {
  const slabs = slabsOf(layers, read);
  const scale = read(resistance) / addUp(slabs.map((slab) => slab.resistance));
  return slabs.map((slab) => ({ resistance: scale * slab.resistance, heatCapacity: slab.heatCapacity }));
}

/** The class as the other side sees it. */
export function reversedClass(massClass: MassClass): MassClass {
  if (massClass === 'I') return 'E';
  return massClass === 'E' ? 'I' : massClass;
}

/** The face that a zone sees. That of an adiabatic element is given only up to the element's middle. */
export type Side = 'inner' | 'outer' | 'adiabatic';

/** The part of a construction's heat capacity that the room can draw on within a day, J/(m2 K). */
export function innerHeatCapacity(construction: Construction, side: Side, values: PackValues): Figure {
  const id = `${construction.id}.${side}HeatCapacity`;
  const { layers, arealHeatCapacity, massClass } = construction;
  if (!layers) {
    return derive(id, 'J/(m2 K)', 'arealHeatCapacity * inner share of the class', SOURCES.convention, (read) => {
      const seen = side === 'outer' ? reversedClass(read(massClass)) : read(massClass);
      return read(arealHeatCapacity) * read(values.massClassInnerShares)[seen];
    });
  }
  const limits = `storageDepth${side === 'adiabatic' ? '' : ', half the thickness'} or insulation`;
  return derive(id, 'J/(m2 K)', `heat capacity from the face to ${limits}`, SOURCES.nta8800, (read) => {
    const thickness = addUp(layers.map((layer) => (layer.material ? read(layer.thickness) : 0)));
    let depthLeft = Math.min(read(values.storageDepth), side === 'adiabatic' ? thickness : thickness / 2);
    let capacity = 0;
    for (const layer of side === 'outer' ? layers : layers.toReversed()) {
      if (depthLeft <= 0 || insulates(layer, values, read)) break;
      if (!layer.material) continue;
      capacity += read(layer.heatCapacity) * Math.min(1, depthLeft / layer.thickness.value);
      depthLeft -= layer.thickness.value;
    }
    return capacity;
  });
}

export function insulates(layer: Layer, values: PackValues, read: Read): boolean {
  const conducts = layer.material && read(layer.material.conductivity) > read(values.insulationConductivity);
  return !conducts && read(layer.bridge?.clearResistance ?? layer.resistance) >= read(values.insulationResistance);
}

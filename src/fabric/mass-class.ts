import { addUp } from '../ledger/arithmetic.js';
import type { Figure, Read } from '../ledger/figure.js';
import type { MassClass } from '../rules/keywords.js';
import type { PackValues } from '../rules/pack.js';
import type { Slab } from './chain.js';
import { type Construction, insulates, type Layer, reversedClass, scaledSlabs, slabsOf } from './construction.js';

/**
 * The class by where masses lie among the insulation. Each is judged by its own size and not by its share, so that a
 * heavy outer leaf cannot hide the inner one from the room.
 */
export function massClassOf(layers: readonly Layer[], values: PackValues, read: Read): MassClass {
  const insulating = layers.map((layer) => insulates(layer, values, read));
  if (!insulating.includes(true)) return 'D';
  const capacities = slabsOf(layers, read).map((slab, index) => (insulating[index] ? 0 : slab.heatCapacity));
  const hasMass = (from: number, to?: number) => addUp(capacities.slice(from, to)) >= read(values.leastMass);
  const [outermost, innermost] = [insulating.indexOf(true), insulating.lastIndexOf(true)];
  if (hasMass(innermost)) return hasMass(0, innermost) ? 'IE' : 'I';
  if (hasMass(outermost, innermost)) return 'M';
  return hasMass(0, outermost) ? 'E' : 'D';
}

/** A partition's class must not depend on the side from which it is described. */
export function twoSidedMassClassOf(layers: readonly Layer[], values: PackValues, read: Read): MassClass {
  const massClass = massClassOf(layers, values, read);
  return reversedClass(massClassOf(layers.toReversed(), values, read)) === massClass ? massClass : 'D';
}

/** An element's own layers, or equivalent ones where its construction has only totals. */
export function layersOrEquivalent(
  construction: Construction,
  resistance: Figure,
  values: PackValues,
  read: Read,
): Slab[] {
  const { layers, arealHeatCapacity, massClass } = construction;
  if (layers) return scaledSlabs(layers, resistance, read);
  const totals = { resistance: read(resistance), heatCapacity: read(arealHeatCapacity) };
  return equivalentSlabs(totals, read(massClass), read(values.equivalentMassEffusivity));
}

/**
 * Layers, outside first, for a construction known only by totals. Class D is one even slab. The others are masonry
 * of the given effusivity, but at most half the resistance, placed as the class says among massless insulation.
 */
export function equivalentSlabs({ resistance, heatCapacity }: Slab, massClass: MassClass, effusivity: number): Slab[] {
  const masonry = Math.min(heatCapacity / effusivity ** 2, resistance / 2);
  if (massClass === 'D' || masonry < 1e-6) return [{ resistance, heatCapacity }];
  const mass = (share: number) => ({ resistance: share * masonry, heatCapacity: share * heatCapacity });
  const insulation = (share: number) => ({ resistance: share * (resistance - masonry), heatCapacity: 0 });
  return {
    I: [insulation(1), mass(1)],
    E: [mass(1), insulation(1)],
    IE: [mass(0.5), insulation(1), mass(0.5)],
    M: [insulation(0.5), mass(1), insulation(0.5)],
  }[massClass];
}

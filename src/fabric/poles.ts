import { addUp, clamp } from '../ledger/arithmetic.js';
import type { Slab } from './chain.js';

// The rates at which the heat in slabs dies away while both faces are held, 1/s.

/** Of the slabs, s^0.5: the square roots of their diffusion times, added up. */
export const depthOf = (slabs: readonly Slab[]) =>
  addUp(slabs.map((slab) => Math.sqrt(slab.resistance * slab.heatCapacity)));

/**
 * The angle of (temperature, flux) at the far face, for a mode whose rate is `root` squared. It rises with the rate and
 * passes n * pi at the nth pole, so two poles that nearly coincide cannot be missed, as they can by a search for signs.
 */
function phaseAt(slabs: readonly Slab[], root: number): number {
  let phase = 0;
  const bend = (change: (tangent: number) => number) => {
    const turns = Math.round(phase / Math.PI) * Math.PI;
    // Rounding must not carry the angle over the tangent's jump.
    const within = clamp(phase - turns, -Math.PI / 2, Math.PI / 2);
    phase = turns + Math.atan(change(Math.tan(within)));
  };
  for (const { resistance, heatCapacity } of slabs) {
    const angle = root * Math.sqrt(resistance * heatCapacity);
    if (angle === 0) bend((tangent) => tangent + resistance);
    else {
      bend((tangent) => (tangent * angle) / resistance);
      phase += angle;
      bend((tangent) => (tangent * resistance) / angle);
    }
  }
  return phase;
}

export function countPoles(slabs: readonly Slab[], fastest: number): number {
  return Math.floor(phaseAt(slabs, Math.sqrt(fastest)) / Math.PI);
}

/** The first so many, slowest first. */
export function polesOf(slabs: readonly Slab[], count: number): number[] {
  const spacing = Math.PI / depthOf(slabs);
  let slower = 0;
  return Array.from({ length: count }, (_, index) => {
    // A slab takes less than half a turn from the phase that its depth gives.
    let [low, high] = [slower, (index + 1 + slabs.length) * spacing];
    for (let middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
      if (phaseAt(slabs, middle) < (index + 1) * Math.PI) low = middle;
      else high = middle;
    }
    slower = low;
    return high ** 2;
  });
}

import { product } from '../ledger/arithmetic.js';
import type { Figure } from '../ledger/figure.js';
import type { ResolvedBuilding, Surface } from '../model/resolved.js';

/** W/K that each surface of the envelope loses for the whole difference to the outdoors. */
export function envelopeCoefficients(building: ResolvedBuilding, envelope: readonly Surface[]): Figure[] {
  const factors = building.temperatureFactors;
  return envelope.map(({ id, boundary, coefficient }) => {
    if (boundary.type !== 'unheated' && boundary.type !== 'zone') return coefficient;
    const factor = boundary.type === 'unheated' ? boundary.temperatureFactor : factors.get(boundary.zone)!;
    return product(`${id}.reducedCoefficient`, 'W/K', [factor, coefficient]);
  });
}

import type { Layer } from '../fabric/construction.js';
import { formatPath, type Path } from '../input/path.js';
import { product } from '../ledger/arithmetic.js';
import type { Figure } from '../ledger/figure.js';
import type { Fabric } from '../model/resolved.js';
import { libraryVapourFactor } from '../rules/library.js';
import type { Placing } from './placing.js';
import { statedIn } from './stated.js';

export interface LayerVapour {
  layer: Layer;
  /** mu, where the layer's sd comes from it. */
  factor: Figure | null;
  /** sd, m. Null where nothing gives it. */
  equivalentAirThickness: Figure | null;
  /** Where the file could give it. */
  path: Path;
}

/** What resists vapour in each layer. It is taken from the file only here, since no method has a use for it. */
export function vapourLayersOf(
  { id, construction, isReversed }: Placing,
  { description, pack }: Fabric,
): LayerVapour[] {
  const { name, layers } = construction;
  const given = description.constructions[name]!.layers ?? [];
  return (layers ?? []).map((layer, position, all) => {
    // A ventilated gap has cut off the first of the file's layers.
    const index = given.length - (isReversed ? position + 1 : all.length - position);
    const path = ['constructions', name, 'layers', index, 'equivalentAirThickness'];
    const stated = given[index]!.equivalentAirThickness;
    const own = { layer, factor: null, path };
    if (stated !== undefined) return { ...own, equivalentAirThickness: statedIn(description, path, stated, 'm') };
    if (!layer.material)
      return { ...own, equivalentAirThickness: layer.airGap ? pack.values.airGapVapourThickness : null };

    const material = layer.material.name;
    const factorPath = ['materials', material, 'vapourResistanceFactor'];
    const { vapourResistanceFactor: value, library } = description.materials![material]!;
    const factor = value === undefined ? libraryVapourFactor(library) : statedIn(description, factorPath, value, '-');
    const layerId = `${id}.${formatPath(['layers', position, 'equivalentAirThickness'])}`;
    const equivalentAirThickness = factor && product(layerId, 'm', [factor, layer.thickness]);
    return { layer, factor, equivalentAirThickness, path: factorPath };
  });
}

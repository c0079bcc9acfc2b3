import { airGapResistance } from '../../fabric/assembly.js';
import type { Corrections, Layer, Material } from '../../fabric/construction.js';
import type { ElementKind } from '../../fabric/films.js';
import { product, quotient } from '../../ledger/arithmetic.js';
import { derive, type Figure, type Read } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import { libraryFigure } from '../../rules/library.js';
import type { LayerInput } from '../schema/fabric.js';
import { byClass, type Context } from './context.js';
import type { Entry } from './entry.js';

const RESISTANCE = 'm2 K/W';
const source = SOURCES.iso6946;

/** `direction` is the kind of element, which says whether heat flows up, sideways or down through an air gap. */
export function resolveLayer(entry: Entry<LayerInput>, direction: ElementKind, context: Context): Layer {
  if (entry.data.material !== undefined) return context.once(entry.id, () => materialLayer(entry, context));
  if (entry.data.airGap === undefined) return { material: null, resistance: entry.input('resistance', RESISTANCE) };
  const id = `${entry.id}.in.${direction}`;
  return context.once(id, () => {
    const airGap = entry.input('airGap', 'm');
    const { emissivity } = context.values;
    const lining = entry.inputOr('emissivity', emissivity);
    const clear = derive(`${id}.air`, RESISTANCE, '1 / (convection + radiation across the gap)', source, (read) =>
      airGapResistance(read(airGap), direction, read(lining), read(emissivity)),
    );
    const openings = entry.optional('openings', 'm2/m') ?? undefined;
    return { material: null, airGap, openings, ...withBridge(id, entry, airGap, clear, context) };
  });
}

function materialLayer(entry: Entry<LayerInput>, context: Context): Layer {
  const { id } = entry;
  const material = resolveMaterial(entry.data.material!, context);
  const greatest = entry.input('thickness', 'm');
  const taper = entry.optionalChild('taper');
  const middle = taper?.optional('middleThickness', 'm') ?? null;
  const thickness = taper
    ? derive(`${id}.meanThickness`, 'm', 'mean of the thicknesses at the corners', source, (read) =>
        middle ? (read(greatest) + read(middle)) / 3 : read(greatest) / 2,
      )
    : greatest;
  const resistanceAt = (name: string, depth: Figure) =>
    quotient(`${id}.${name}`, RESISTANCE, depth, material.conductivity);
  const clear = resistanceAt(entry.data.bridge ? 'clearResistance' : 'resistance', thickness);
  const { resistance, bridge } = withBridge(id, entry, thickness, clear, context);

  const volumetric = ({ density, specificHeat }: Material, read: Read) => read(density) * read(specificHeat);
  const heatCapacity = bridge
    ? derive(`${id}.heatCapacity`, 'J/(m2 K)', 'thickness * mean by area of density * specificHeat', source, (read) => {
        const share = read(bridge.fraction);
        return read(thickness) * (share * volumetric(bridge.material, read) + (1 - share) * volumetric(material, read));
      })
    : product(`${id}.heatCapacity`, 'J/(m2 K)', [thickness, material.density, material.specificHeat]);
  return {
    material,
    thickness,
    resistance,
    heatCapacity,
    bridge,
    taper: taper
      ? {
          greatest: resistanceAt('greatestResistance', greatest),
          middle: middle && resistanceAt('middleResistance', middle),
        }
      : undefined,
    corrections: correctionsOf(entry, thickness, context),
  };
}

function withBridge(
  id: string,
  entry: Entry<LayerInput>,
  thickness: Figure,
  clearResistance: Figure,
  context: Context,
) {
  const given = entry.optionalChild('bridge');
  if (!given) return { resistance: clearResistance, bridge: undefined };
  const material = resolveMaterial(given.data.material, context);
  const fraction = given.input('fraction', '-');
  const through = quotient(`${id}.bridgeResistance`, RESISTANCE, thickness, material.conductivity);
  const formula = '1 / (fraction / bridgeResistance + (1 - fraction) / clearResistance)';
  const resistance = derive(`${id}.resistance`, RESISTANCE, formula, source, (read) => {
    return 1 / (read(fraction) / read(through) + (1 - read(fraction)) / read(clearResistance));
  });
  return { resistance, bridge: { material, fraction, resistance: through, clearResistance } };
}

function correctionsOf(entry: Entry<LayerInput>, thickness: Figure, { values }: Context): Corrections | undefined {
  const unit = 'W/(m2 K)';
  const corrections: Corrections = { scaled: [], direct: [] };
  const voids = entry.optional('voids', '-');
  if (voids) corrections.scaled.push(byClass(`${voids.id}.correction`, voids, values.voidCorrections, source));
  const rainfall = entry.optional('rainfall', 'mm/d');
  if (rainfall) corrections.scaled.push(product(`${rainfall.id}.correction`, unit, [rainfall, values.rainCorrection]));

  const fasteners = entry.optionalChild('fasteners');
  if (fasteners) {
    const id = `${fasteners.id}.correction`;
    const count = fasteners.input('countPerArea', '1/m2');
    const chi = fasteners.optional('chi', 'W/K');
    if (chi) corrections.direct.push(product(id, unit, [count, chi]));
    else {
      const [diameter, conductivity] = [fasteners.input('diameter', 'm'), fasteners.input('conductivity', 'W/(m K)')];
      const compute = (read: Read) =>
        (0.8 * read(conductivity) * Math.PI * (read(diameter) / 2) ** 2 * read(count)) / read(thickness);
      corrections.scaled.push(
        derive(id, unit, '0.8 * conductivity * cross-section * countPerArea / thickness', source, compute),
      );
    }
  }
  return voids || rainfall || fasteners ? corrections : undefined;
}

function resolveMaterial(name: string, context: Context): Material {
  const entry = context.definition('materials', name);
  const property = (key: Exclude<keyof Material, 'name'>, unit: string) =>
    entry.optional(key, unit) ?? libraryFigure('materials', entry.data.library!, key, unit);
  return context.once(entry.id, () => ({
    name,
    conductivity: property('conductivity', 'W/(m K)'),
    density: property('density', 'kg/m3'),
    specificHeat: property('specificHeat', 'J/(kg K)'),
  }));
}

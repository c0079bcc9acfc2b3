import { assemble, WIDEST_LIMITS } from '../../fabric/assembly.js';
import type { Construction } from '../../fabric/construction.js';
import type { ElementKind, FilmPair } from '../../fabric/films.js';
import { massClassOf, twoSidedMassClassOf } from '../../fabric/mass-class.js';
import { sum } from '../../ledger/arithmetic.js';
import { derive } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import type { ConstructionInput } from '../schema/fabric.js';
import { byClass, type Context } from './context.js';
import type { Entry } from './entry.js';
import { resolveLayer } from './layers.js';

/** Where a construction is used, as far as its values depend on that. */
export interface Placement {
  /** The kind of element, for the direction of the heat flow. */
  direction: ElementKind;
  films: FilmPair;
  /** Whether both its faces are in zones. */
  isTwoSided: boolean;
}

export function resolveConstruction(name: string, placement: Placement, context: Context): Construction {
  const entry = context.definition('constructions', name);
  const { layers } = entry.data;
  const dependsOnFilms = layers?.some(
    ({ material, thickness, resistance, equivalentAirThickness, ...others }) => Object.keys(others).length > 0,
  );
  const { direction, films, isTwoSided } = placement;
  // The id names the films only where they are not those that the direction implies.
  const hasUsualFilms = films === context.films.pair(direction, isTwoSided ? direction : 'outside');
  const id = [
    entry.id,
    ...(dependsOnFilms ? ['in', direction, ...(hasUsualFilms ? [] : [films.both.id])] : []),
    ...(layers && isTwoSided ? ['twoSided'] : []),
  ].join('.');
  const finish = (side: 'inner' | 'outer', absorptance: 'innerSolarAbsorptance' | 'solarAbsorptance') => ({
    emissivity: entry.inputOr(`${side}Emissivity`, context.values.emissivity),
    absorptance: entry.inputOr(absorptance, context.values.insideSolarAbsorptance),
    coefficient: entry.optional(`${side}Coefficient`, 'W/(m2 K)'),
  });
  return context.once(id, () => ({
    id,
    name,
    ...(layers ? byLayers(id, entry, placement, context) : byTotals(entry, context)),
    solarAbsorptance: entry.inputOr('solarAbsorptance', context.values.solarAbsorptance),
    finishes: { inner: finish('inner', 'innerSolarAbsorptance'), outer: finish('outer', 'solarAbsorptance') },
    roughness: entry.inputOr('roughness', context.values.roughness),
  }));
}

function byLayers(id: string, entry: Entry<ConstructionInput>, placement: Placement, context: Context) {
  const { values } = context;
  const all = entry.items('layers').map((layer) => resolveLayer(layer, placement.direction, context));
  const { layers, resistance, limitRatio } = assemble(id, all, placement.films, values);
  const fault = (cause: string, remedy: string) =>
    context.faults.push({ path: [...entry.path, 'layers'], cause, remedy });
  if (limitRatio > WIDEST_LIMITS) {
    fault(
      `The bridges put the limits of the resistance ${limitRatio.toFixed(1)} times apart, and ISO 6946 allows ${WIDEST_LIMITS}.`,
      'Give the uValue from a calculation in two dimensions.',
    );
  }
  if (!(resistance.value > 0)) fault('The corrections leave the layers no resistance.', 'Check their units.');

  const capacities = layers.flatMap((layer) => (layer.material ? [layer.heatCapacity] : []));
  const classOf = placement.isTwoSided ? twoSidedMassClassOf : massClassOf;
  const formula = 'where masses of at least leastMass lie among the insulation';
  return {
    layers,
    given: { resistance },
    arealHeatCapacity: sum(`${id}.arealHeatCapacity`, 'J/(m2 K)', capacities),
    massClass:
      entry.optional('massClass', '-') ??
      derive(`${id}.massClass`, '-', formula, SOURCES.convention, (read) => classOf(layers, values, read)),
  };
}

function byTotals(entry: Entry<ConstructionInput>, { values }: Context) {
  const uValue = entry.optional('uValue', 'W/(m2 K)');
  const capacity = entry.data.arealHeatCapacity;
  const weightClass = typeof capacity === 'string' && entry.input('arealHeatCapacity', '-', capacity);
  return {
    layers: null,
    given: uValue ? { uValue } : { resistance: entry.input('resistance', 'm2 K/W') },
    arealHeatCapacity: weightClass
      ? byClass(`${weightClass.id}.value`, weightClass, values.arealHeatCapacityClasses, SOURCES.iso52016)
      : entry.inputOr('arealHeatCapacity', values.arealHeatCapacity),
    massClass: entry.inputOr('massClass', values.massClass),
  };
}

import { scaledSlabs } from '../fabric/construction.js';
import { transmission } from '../fabric/films.js';
import { type PeriodicValues, periodicValues, withFilms } from '../fabric/periodic.js';
import { depthOf } from '../fabric/poles.js';
import { addUp } from '../ledger/arithmetic.js';
import { derive, type Figure, peek, type Read } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import { valuesOf } from '../ledger/traced.js';
import type { Fabric } from '../model/resolved.js';
import { condensationOf } from '../operation/condensation.js';
import type { IndoorHumidity } from '../operation/condensation-climate.js';
import { standardFilmsOf } from '../operation/placing.js';
import { vapourLayersOf } from '../operation/vapour-layers.js';
import { conductionOf } from './conduction.js';
import { nodeModelsOf } from './node-models.js';
import { type Use, usesOf } from './placings.js';

export interface OpaqueOptions {
  /** Of the response factors, h. */
  step?: number;
  /** Whether they run from air to air, and not from face to face. */
  includeFilms?: boolean;
  mostFactors?: number;
  humidity?: IndoorHumidity;
}

/** s^0.5. Deeper layers damp a daily swing by more than e ^ 200, which is near where their matrices overflow. */
const DEEPEST = 33_000;
const U_VALUE = 'W/(m2 K)';

export type OpaqueFigures = ReturnType<typeof opaqueFigures>;

type Plain<Node> =
  Node extends Figure<infer Value> ? Value : Node extends object ? { [Key in keyof Node]: Plain<Node[Key]> } : Node;
export type OpaqueValues = Plain<OpaqueFigures>;

export const opaqueValues = (figures: OpaqueFigures) => valuesOf<object>(figures) as OpaqueValues;

/** All that a sheet says of a construction in one use. */
export function opaqueFigures(use: Use, others: readonly Use[], building: Fabric, options: OpaqueOptions = {}) {
  const { step = 1, includeFilms = false, mostFactors = 2000 } = options;
  const { id, construction, chosen, kind, farKind } = use;
  const { layers, arealHeatCapacity, massClass } = construction;
  const films = building.films.pair(kind, farKind);
  const { uValue, resistance } = transmission(id, construction.given, chosen, films);
  const filmsOf = (read: Read) => standardFilmsOf(use, building, read);
  const slabsOf =
    layers && depthOf(scaledSlabs(layers, resistance, peek)) < DEEPEST
      ? (read: Read) => scaledSlabs(layers, resistance, read)
      : null;

  const daily = "product of the layers' matrices for a day";
  const periodic =
    slabsOf &&
    derive(`${id}.periodic`, '-', daily, SOURCES.iso13786, (read) => {
      const { inside, outside } = filmsOf(read);
      return periodicValues(slabsOf(read), inside, outside);
    });
  const part = (key: keyof PeriodicValues, unit: string): Figure | null =>
    periodic && derive(`${id}.${key}`, unit, daily, SOURCES.iso13786, (read) => read(periodic)[key]);

  const models = derive(
    `${id}.models`,
    '-',
    "the daily response of each chain, against the layers'",
    SOURCES.sheets,
    (read) => {
      const totals = { resistance: read(resistance), heatCapacity: read(arealHeatCapacity) };
      const slabs = slabsOf?.(read) ?? null;
      return nodeModelsOf({ totals, massClass: read(massClass), slabs }, filmsOf(read), building.pack.values, read);
    },
  );
  const conduction =
    slabsOf &&
    derive(
      `${id}.conduction`,
      U_VALUE,
      "flux after a pulse, from the poles of the layers' matrices",
      SOURCES.sheets,
      (read) => {
        if (!includeFilms) return conductionOf(slabsOf(read), step, mostFactors);
        const { inside, outside } = filmsOf(read);
        return conductionOf(withFilms(slabsOf(read), inside, outside), step, mostFactors);
      },
    );
  const vapour = vapourLayersOf(use, building);
  const described = ({ kind, beyond, isReversed, isAssessed, area }: Use) => ({
    element: kind,
    beyond,
    isReversed,
    isAssessed,
    area,
  });
  return {
    name: construction.name,
    use: { ...described(use), temperatureFactor: use.temperatureFactor },
    otherUses: others.map(described),
    uValue,
    periodicTransmittance: part('periodicTransmittance', U_VALUE),
    decrementFactor: part('decrementFactor', '-'),
    timeLag: part('timeLag', 'h'),
    internalArealHeatCapacity: part('internalArealHeatCapacity', 'J/(m2 K)'),
    externalArealHeatCapacity: part('externalArealHeatCapacity', 'J/(m2 K)'),
    internalAdmittance: part('internalAdmittance', U_VALUE),
    externalAdmittance: part('externalAdmittance', U_VALUE),
    resistance,
    arealHeatCapacity,
    massClass,
    films: { inside: films.inside, outside: films.outside },
    standardFilms: derive(`${id}.standardFilms`, 'm2 K/W', 'value of the kind', SOURCES.iso6946, filmsOf),
    standardUValue: derive(
      `${id}.standardUValue`,
      U_VALUE,
      '1 / (resistance + films), with the films of its kind',
      SOURCES.iso6946,
      (read) => {
        return 1 / (read(resistance) + addUp(Object.values(filmsOf(read))));
      },
    ),
    layers:
      layers &&
      vapour.map(({ layer, factor, equivalentAirThickness }) => ({
        material: layer.material?.name ?? null,
        thickness: (layer.material ? layer.thickness : layer.airGap) ?? null,
        resistance: layer.resistance,
        heatCapacity: layer.material ? layer.heatCapacity : null,
        isBridged: layer.bridge !== undefined,
        vapourResistanceFactor: factor,
        equivalentAirThickness,
      })),
    models,
    conduction,
    condensation: condensationOf(use, { resistance, layers: vapour }, building, options.humidity),
  };
}

/** A report has sheets for so many constructions at most, and each shows so many response factors. */
const MOST_SHEETS = 12;
const PRINTED_FACTORS = 10;

/** The sheets of a report: the most important constructions, each in its most important use. */
export function reportedSheets(building: Fabric): OpaqueFigures[] {
  return [...usesOf(building).values()]
    .slice(0, MOST_SHEETS)
    .map(([use, ...others]) => opaqueFigures(use!, others, building, { mostFactors: PRINTED_FACTORS }));
}

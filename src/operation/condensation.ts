import { type Air, type Condensate, condensateOf, dewPoint, planesOf, type Sides } from '../fabric/glaser.js';
import { formatPath } from '../input/path.js';
import { derive, type Figure, type Read } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import type { Fabric } from '../model/resolved.js';
import { condensationClimate, type IndoorHumidity, indoorHumidityOf } from './condensation-climate.js';
import { hasWeather, type Placing, standardFilmsOf } from './placing.js';
import type { LayerVapour } from './vapour-layers.js';

// Mould on the inner face and water between the layers, by EN ISO 13788.

const source = SOURCES.iso13788;

/** Why there is no result, and the values of the file that would give one. */
export interface Unassessed {
  status: 'notAssessed' | 'notApplicable';
  reason: 'noDifference' | 'unheatedRoom' | 'ground' | 'noClimate' | 'noHumidity' | 'noLayers' | 'noVapourResistance';
  missing: string[];
}

export interface SurfaceRisk {
  status: 'passed' | 'failed';
  /** fRsi: the inner face's temperature, as a share of the way from outside to inside. */
  factor: Figure;
  /** What each month needs against mould, and against dew. Null in a month with too little difference. */
  mouldFactors: Figure<(number | null)[]>;
  dewFactors: Figure<(number | null)[]>;
  /** The highest of the first, and at least 0. */
  leastFactor: Figure;
}

export interface InterstitialRisk {
  /** It passes if all the water dries within the year, and is never more than the limit, kg/m2. */
  status: 'passed' | 'failed';
  limit: Figure;
  /** Whether that is Heatledger's own choice, and no rule's. */
  isOwnLimit: boolean;
  condensate: Figure<Condensate>;
}

export interface Condensation {
  indoors: IndoorHumidity | null;
  climate: Figure<Sides<Air>[]> | null;
  surface: SurfaceRisk | Unassessed;
  interstitial: InterstitialRisk | Unassessed;
}

const lacking = (reason: Unassessed['reason'], ...missing: string[]): Unassessed => ({
  status: reason === 'noDifference' || reason === 'unheatedRoom' ? 'notApplicable' : 'notAssessed',
  reason,
  missing: [...new Set(missing)],
});

/** `resistance` is that of the construction, without films. */
export function condensationOf(
  placing: Placing,
  { resistance, layers }: { resistance: Figure; layers: readonly LayerVapour[] },
  building: Fabric,
  humidity?: IndoorHumidity,
): Condensation {
  const neither = (why: Unassessed) => ({ indoors: null, climate: null, surface: why, interstitial: why });
  if (!placing.isAssessed) return neither(lacking('unheatedRoom'));
  if (placing.beyond === 'indoors' || placing.beyond === 'adiabatic') return neither(lacking('noDifference'));
  if (placing.beyond === 'ground') return neither(lacking('ground'));
  if (!hasWeather(building)) return neither(lacking('noClimate', 'site.climate'));
  const indoors = humidity ?? indoorHumidityOf(building);
  const climate = condensationClimate(placing, building, indoors);
  if (!climate) {
    const normals = building.description.site?.climate?.monthly;
    return neither(lacking('noHumidity', normals ? 'site.climate.monthly.vapourPressure' : 'site.climate'));
  }
  return {
    indoors,
    climate,
    surface: surfaceRiskOf(placing, resistance, climate, building),
    interstitial: interstitialRiskOf(placing, layers, climate, building),
  };
}

type Climate = Figure<Sides<Air>[]>;

function surfaceRiskOf(placing: Placing, resistance: Figure, climate: Climate, building: Fabric): SurfaceRisk {
  const { id } = placing;
  const rule = building.pack.values.surfaceMoisture;
  const factor = derive(`${id}.surfaceFactor`, '-', '1 - inside resistance for mould * U-value', source, (read) => {
    const { inside, outside } = standardFilmsOf(placing, building, read);
    return Math.max(0, 1 - read(rule).resistance / (inside + read(resistance) + outside));
  });
  const formula = '(lowest safe temperature of the face - outside) / (inside - outside)';
  const needed = (name: string, humidity: (read: Read) => number) =>
    derive(`${id}.${name}`, '-', formula, source, (read) =>
      read(climate).map(({ inside, outside }) => {
        const difference = inside.temperature - outside.temperature;
        if (difference < read(rule).leastDifference) return null;
        return (dewPoint(inside.vapourPressure / humidity(read)) - outside.temperature) / difference;
      }),
    );
  const mouldFactors = needed('mouldFactors', (read) => read(rule).criticalHumidity);
  const leastFactor = derive(`${id}.leastSurfaceFactor`, '-', 'the highest that a month needs', source, (read) =>
    Math.max(0, ...read(mouldFactors).map((each) => each ?? 0)),
  );
  const status = factor.value > leastFactor.value || leastFactor.value === 0 ? 'passed' : 'failed';
  return { status, factor, mouldFactors, dewFactors: needed('dewFactors', () => 1), leastFactor };
}

function interstitialRiskOf(
  placing: Placing,
  layers: readonly LayerVapour[],
  climate: Climate,
  building: Fabric,
): InterstitialRisk | Unassessed {
  if (layers.length === 0)
    return lacking('noLayers', formatPath(['constructions', placing.construction.name, 'layers']));
  const missing = layers.filter((layer) => !layer.equivalentAirThickness).map(({ path }) => formatPath(path));
  if (missing.length > 0) return lacking('noVapourResistance', ...missing);
  const formula = 'water that diffusion leaves between the layers, month by month';
  const condensate = derive(`${placing.id}.condensate`, 'kg/m2', formula, source, (read) => {
    const clear = layers.map(({ layer, equivalentAirThickness }) => ({
      resistance: read(layer.bridge?.clearResistance ?? layer.resistance),
      equivalentAirThickness: read(equivalentAirThickness!),
    }));
    return condensateOf(planesOf(clear, standardFilmsOf(placing, building, read)), read(climate));
  });
  const limit = building.pack.values.mostCondensate;
  const { remaining, greatest } = condensate.value;
  const isOwnLimit = limit.origin.kind === 'pack' && limit.origin.source.title === SOURCES.sheets.title;
  return { status: remaining > 0 || greatest > limit.value ? 'failed' : 'passed', limit, isOwnLimit, condensate };
}

import type { Weather } from '../climate/weather.js';
import type { TextSource } from '../input/text.js';
import type { Building } from '../model/schema/building.js';
import type { NetworkAnalysis } from './analysis.js';
import type { NetworkOptions } from './options.js';

/**
 * The linear network of a building, or of a list of nodes and conductances, and how it behaves in time. The matrix
 * library is loaded on demand, because most runs need none of it.
 */
export async function network(
  source: Building | TextSource | object,
  weather?: Weather,
  options: NetworkOptions = {},
): Promise<NetworkAnalysis> {
  return (await import('./analysis.js')).analyseSource(source, weather, options);
}

import { readDocument } from '../../input/document.js';
import { type Notice, quote, refuse } from '../../input/problem.js';
import { parseOrRefuse } from '../../input/schema-faults.js';
import { suggest } from '../../input/suggest.js';
import { irradiationOf, type Normals, normalsSchema } from '../normals.js';
import { PLACES } from '../places.js';
import type { Weather } from '../weather.js';
import { generateAir } from './air.js';
import { standardise, wave } from './statistics.js';
import { generateSunshine } from './sunshine.js';

const GENERATED =
  'The hourly weather was generated from monthly means, not measured. Annual needs are typically within 10 % of ' +
  'those in a real year with the same means. Peaks can be 40 % off: do not size plant on them.';

/** An hourly year for a built-in place, or for monthly normals. The same input always gives the same year. */
export function generateWeather(climate: string | Normals): Weather {
  if (typeof climate !== 'string') {
    const { data, locate } = readDocument(climate);
    return generateYear(parseOrRefuse(normalsSchema, data, locate));
  }
  const place = PLACES.get(climate.trim().toLowerCase());
  if (!place) {
    refuse({ cause: `There is no built-in place ${quote(climate)}.`, remedy: suggest(climate, [...PLACES.keys()]) });
  }
  return generateYear({ ...place, source: `monthly means computed from ${place.source}` }, place.note);
}

function generateYear(normals: Normals, note?: string): Weather {
  const { name = 'Monthly normals', source = 'source not stated', latitude, longitude, timeZone, altitude } = normals;
  const order = wave([13.1, 7.3, 4.7, 3.1]).map(standardise);
  const { table, ...horizontal } = irradiationOf(normals);
  const sunshine = generateSunshine({ ...normals, ...horizontal }, order);
  return {
    name,
    source: note ? `${source}. ${note}` : source,
    generated: true,
    latitude,
    longitude,
    timeZone,
    altitude,
    directNormal: sunshine.directNormal,
    diffuseHorizontal: sunshine.diffuseHorizontal,
    ...generateAir(normals, sunshine, order),
    ...(table && { tabulatedIrradiation: table }),
    notices: [{ code: 'generated-year', level: 'warning', message: GENERATED }, ...snowNotices(normals)],
  };
}

/** Light that snow throws back and the sky returns is diffuse, which the estimate from clearness does not know. */
function snowNotices({ temperature, diffuseHorizontal }: Normals): Notice[] {
  if (diffuseHorizontal || temperature.every((mean) => mean >= 0)) return [];
  const message =
    'Diffuse irradiation is estimated, and over snow the estimate puts too much sun on walls and windows. ' +
    'Give diffuseHorizontal for a place with months below 0 C.';
  return [{ code: 'diffuse-estimated', level: 'warning', message }];
}

import type { ResolvedBuilding } from '../model/resolved.js';
import type { Basis } from './result.js';

export function basisOf({ description, pack, year }: ResolvedBuilding): Basis {
  const { name, source, generated } = year;
  return { building: description.name, rules: pack.id, weather: { name, source, generated } };
}

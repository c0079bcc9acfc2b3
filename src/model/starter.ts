import starter from '../../templates/starter.yaml?raw';
import { buildingJsonSchema } from './schema/building.js';

/** A commented building to start from, and the JSON Schema with which editors complete and check it. */
export function starterFiles(): { 'building.yaml': string; 'building.schema.json': string } {
  return { 'building.yaml': starter, 'building.schema.json': `${JSON.stringify(buildingJsonSchema(), null, 2)}\n` };
}

import { readFileSync } from 'node:fs';
import { readIdf } from '../../src/import/energyplus/index.js';
import { areaVector } from '../../src/import/geometry.js';
import { profileOf, valueAt } from '../../src/time/profile.js';

export const studioText = (extension) =>
  readFileSync(new URL(`../../fixtures/models/studio.${extension}`, import.meta.url), 'utf8');

/** The studio with objects added, and with each [old, new] pair replaced. */
export function studio(added = '', ...changes) {
  const text = changes.reduce((idf, [old, replacement]) => {
    const changed = idf.replace(old, replacement);
    if (changed === idf) throw new Error(`The studio has no ${old}.`);
    return changed;
  }, studioText('idf'));
  return readIdf(`${text}\n${added}`, 'studio.idf');
}

/** A change that removes all objects of some types. */
export const without = (types) => [new RegExp(`^(${types}),[^;]*;`, 'gm'), ''];

export const rounded = (value) =>
  JSON.parse(JSON.stringify(value, (_, each) => (typeof each === 'number' ? Number(each.toFixed(6)) : each)));
export const surfaceOf = (model, id) => model.surfaces.find((surface) => surface.id === id);
export const vectorOf = ({ polygon }) => rounded(areaVector(polygon));
export const messagesOf = ({ notices }) => notices.map(({ message }) => message).join('\n');

/** A scheduled value on a day of the year, from 0, at an hour. */
export function valueOn(model, scheduled, day, hour) {
  const profile = profileOf(model.schedules.get(scheduled) ?? scheduled, (key) => model.calendar[key]);
  return valueAt(profile, day * 24 + hour);
}

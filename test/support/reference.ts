import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'vitest';
import { parseWeather } from '../../src/index.js';

const folder = process.env.HEATLEDGER_REFERENCE_DATA;

/** For tests that read third-party files, which the project does not hold. */
export const describeWithData = describe.skipIf(!folder);

export const referencePath = (name) => join(folder, name);
export const referenceWeather = (name) => parseWeather(readFileSync(referencePath(name)));
export const denver = () => referenceWeather('ashrae140/DRYCOLDTMY.epw');

export const referenceData = (name) => JSON.parse(readFileSync(referencePath(name), 'utf8'));

/** The real years in which every fixture must run. */
export function referenceYears() {
  const years = folder ? readdirSync(referencePath('weather')).filter((name) => name.endsWith('.epw')) : [];
  return [
    ...years.map((name) => `weather/${name}`),
    ...['WD300', 'WD400'].map((name) => `ashrae140/weather-drivers/${name}.epw`),
  ];
}

export function referenceTable(name) {
  const [header, ...lines] = readFileSync(referencePath(name), 'utf8').trim().split(/\r?\n/);
  const keys = header.split(',');
  return lines.map((line) => Object.fromEntries(line.split(',').map((cell, index) => [keys[index], cell])));
}

export function standardExample(id) {
  return referenceData('standards-examples.json').examples.find((example) => example.id === id);
}

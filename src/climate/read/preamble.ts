import { foldHeading } from '../../input/table/header.js';
import type { Row } from '../../input/table/table.js';
import { PLACE_HEADINGS } from './headings.js';
import type { Place } from './recording.js';
import { headerNumber } from './rows.js';

const LONGEST_LINE = 500;
const NUMBER = String.raw`[-+\u2212]?\d+(?:[.,]\d+)?`;
const NAMED_ZONES: Record<string, number> = { utc: 0, gmt: 0, z: 0, cet: 1, mez: 1, eet: 2 };

/** Hours ahead of UTC, from a text that ends in `UTC`, `GMT+1`, `+05:30`, `-7` or `CET`. */
export function zoneIn(text: string): number | undefined {
  const match = /^(utc|gmt|z|cet|mez|eet)? ?(?:([-+]?)(\d{1,2})(?::?(\d\d)|([.,]\d+))?)? ?h?$/i.exec(
    text.trim().replace('\u2212', '-'),
  );
  const [, name, sign, hours, minutes = 0, decimals = ''] = match ?? [];
  if (hours === undefined) return name ? NAMED_ZONES[name.toLowerCase()] : undefined;
  return (sign === '-' ? -1 : 1) * (headerNumber(hours + decimals) + Number(minutes) / 60) + 0;
}

export interface Preamble extends Place {
  /** Hours after its time stamp at which the light was taken. */
  irradianceOffset?: number;
  /** A time zone that is stated, and cannot be read. */
  unknownZone?: string;
}

/** What the lines above a table's headings say: `Latitude: 45.07`, a name and a value in two cells, or names over values. */
export function readPreamble(above: readonly Row[]): Preamble {
  const lines = above.flatMap(({ cells }, at) => {
    const hasNames =
      cells.filter((cell) => /^(lat|lon)\D*$/i.test(cell)).length > 1 && !cells.some((cell) => /^-?\d/.test(cell));
    if (hasNames) return cells.map((cell, index) => `${cell}: ${above[at + 1]?.cells[index] ?? ''}`);
    // In a file of commas, a decimal comma has parted a number in two.
    return cells.join(';').replace(/([:=] *-?\d+);(\d+)$/, '$1,$2');
  });
  const text = lines.map((line) => line.slice(0, LONGEST_LINE).replace(/\s+/g, ' ')).join('\n');
  const find = (names: readonly string[], value: string) =>
    new RegExp(String.raw`(?<![\p{L}/])(?:${names.join('|')})(?: ?[(\[]([^)\]\n]*)[)\]])?[ :=;]+${value}`, 'iu').exec(
      text,
    );

  const coordinate = (key: 'latitude' | 'longitude') => {
    const minutes = /(?: ?[°º](?: ?(\d+(?:[.,]\d+)?) ?['′’](?: ?(\d+(?:[.,]\d+)?) ?(?:"|″|''))?)?)?/.source;
    const match = find(
      [key, ...PLACE_HEADINGS[key]],
      String.raw`(${NUMBER})${minutes}(?: ?([NSEW]|north|south|east|west)\b)?`,
    );
    if (!match) return undefined;
    const [, unit = '', degrees = '', arcMinutes = '0', seconds = '0', side = unit.replace(/^(°|deg\w*) ?/, '')] =
      match;
    const size = Math.abs(headerNumber(degrees)) + headerNumber(arcMinutes) / 60 + headerNumber(seconds) / 3600;
    return /^[-\u2212]/.test(degrees) || /^(s|w|south|west)$/i.test(side) ? -size : size;
  };
  const height = find(['altitude', ...PLACE_HEADINGS.altitude], String.raw`(${NUMBER}(?:[ ']\d{3}\b)?) ?(ft|feet)?`);
  const isInFeet = /^f/i.test(height?.[3] ?? height?.[1] ?? '');
  // No altitude is known to the millimetre, so three digits after a mark are thousands.
  const metres = height && headerNumber(height[2]!.replace(/^([1-9])[.,' ](\d{3})$/, '$1$2'));

  const words = (names: string[]) => find(names, String.raw`([^;\n]+)`)?.[2]?.trim();
  const label = (names: string[]) => new RegExp(`^[# ]*(?:${names.join('|')}) ?[:=;] ?([^;\n]+)`, 'im').exec(text)?.[1];
  const seconds = find(['utc_offset_seconds'], `(${NUMBER})`)?.[2];
  const zone = words(['time[ _]?zone', 'tz', 'utc[ _]offset', 'zeitzone', 'fuso orario', 'zona horaria']);
  const timeZone = seconds ? headerNumber(seconds) / 3600 : zone && zoneIn(zone.replace(/(, | (?=[a-z(]{2})).*/i, ''));
  const offset = find(['irradiance time offset'], `(${NUMBER})`)?.[2];
  return {
    name: label(['name', 'location', 'place', 'station', 'city', 'site']),
    source: label(['source']),
    latitude: coordinate('latitude'),
    longitude: coordinate('longitude'),
    altitude: metres === null ? undefined : metres * (isInFeet ? 0.3048 : 1),
    timeZone: timeZone === '' ? undefined : timeZone,
    unknownZone: timeZone === undefined ? zone : undefined,
    irradianceOffset: offset === undefined ? undefined : headerNumber(offset),
  };
}

/** The clock that a heading names, as in `time (UTC+1)` or `timestamp_utc`. */
export function zoneOfHeading(name: string, unit = ''): number | undefined {
  return (/^[a-z]/i.test(unit) ? zoneIn(unit) : undefined) ?? (foldHeading(name).includes('utc') ? 0 : undefined);
}

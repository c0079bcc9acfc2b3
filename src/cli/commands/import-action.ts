import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { generateWeather } from '../../climate/generated/year.js';
import { LARGEST_EPW_BYTES, parseWeather } from '../../climate/read/parse.js';
import { byNameOrFile, readInput } from '../../disk/read.js';
import type { ImportNotice } from '../../import/findings.js';
import { importModel } from '../../import/import.js';
import type { Imported } from '../../import/imported.js';
import { groupBy } from '../../import/lists.js';
import { type ImportOptions, LARGEST_MODEL_BYTES } from '../../import/options.js';
import { KINDS } from '../../import/wording.js';
import { refuse } from '../../input/problem.js';
import { writeOutput } from '../files.js';
import { fixed, printable, table } from '../output.js';
import type { ImportFlags } from './import.js';

const SEAL = '# Another import may replace this file only while it is unedited: ';

export async function runImport(file: string, { out, weather, json, ...choices }: ImportFlags): Promise<void> {
  if (/\.json$/i.test(out))
    refuse({ file: out, cause: 'An import writes YAML.', remedy: 'Give a name that ends in .yaml.' });
  const replaces = existsSync(out);
  if (replaces && !isUneditedImport(new TextDecoder().decode(readInput(out)))) {
    const cause = 'The file exists and is not an unedited import, so it was left as it is.';
    refuse({ file: out, cause, remedy: 'Name another file, or delete this one.' });
  }
  const { climate, check } = weather === undefined ? {} : weatherOf(weather, out);
  const { text, ...result } = await importModel(readInput(file, {}, LARGEST_MODEL_BYTES), {
    file,
    climate,
    ...choices,
  });
  check?.(result.position);
  writeOutput(out, sealed(`${text}\n`));

  process.stderr.write(printable(listed(result.notices)));
  const done = `${replaces ? 'Replaced' : 'Wrote'} ${out}. Zones: ${result.zonesWritten}.\nTry: heatledger run ${out}`;
  process.stdout.write(
    `${json ? JSON.stringify({ file: out, ...result }, null, 2) : printable([...tables(result), done].join('\n\n'))}\n`,
  );
}

function sealed(text: string): string {
  return `${text}${SEAL}${createHash('sha256').update(text).digest('hex').slice(0, 16)}\n`;
}

function isUneditedImport(text: string): boolean {
  return text === '' || text === sealed(text.slice(0, text.lastIndexOf(SEAL)));
}

interface NamedWeather {
  climate?: ImportOptions['climate'];
  /** Reads it as `run` will, so that the building file does not name one that fails later. */
  check?: (position: Imported['position']) => unknown;
}

function weatherOf(weather: string, out: string): NamedWeather {
  return byNameOrFile<NamedWeather>(
    weather,
    (place) => generateWeather(place) && { climate: { place } },
    (bytes, { file }) => ({
      climate: { file: relative(dirname(out), file).replaceAll('\\', '/') },
      check: (position) => parseWeather(bytes, { file, ...position }),
    }),
    LARGEST_EPW_BYTES,
  );
}

function listed(notices: readonly ImportNotice[]): string {
  const lineOf = ({ level, line, message }: ImportNotice) => `  ${level}: ${line ? `line ${line}: ` : ''}${message}\n`;
  return [...groupBy(notices, ({ kind }) => kind)]
    .map(([kind, own]) => `${KINDS[kind]}\n${own.map(lineOf).join('')}\n`)
    .join('');
}

function tables(result: Omit<Imported, 'text'>): string[] {
  const sizes = [
    ['Floor area', result.floorArea, 'm2'],
    ['Volume', result.volume, 'm3'],
    ['Outer walls, gross', result.exteriorWallGross, 'm2'],
    ['Roofs, gross', result.roofGross, 'm2'],
    ['Floors on the ground', result.groundFloor, 'm2'],
    ['Walls against the ground', result.groundWall, 'm2'],
    ['Ceilings under the ground', result.groundCeiling, 'm2'],
    ['Exposed floors', result.exposedFloor, 'm2'],
    ['Windows', result.window, 'm2'],
    ['Skylights', result.skylight, 'm2'],
    ['Outer doors', result.exteriorDoor, 'm2'],
  ] as const;
  const row = (title: string, areas: object) => [title, ...Object.values(areas).map((area) => fixed(area, 1))];
  return [
    table(
      [
        [`As found in the ${result.format}`],
        ['Spaces', `${result.spaces}`],
        ...sizes.filter(([, size]) => size > 0).map(([title, size, unit]) => [title, fixed(size, 1), unit]),
      ],
      [0, 2],
    ),
    table([
      ['Windows, m2', ...Object.keys(result.windowByModelAxis)],
      row("In the model's axes", result.windowByModelAxis),
      row(`In the file, turned by ${result.rotation} degrees, with glazed doors`, result.windowByOrientation),
    ]),
  ];
}

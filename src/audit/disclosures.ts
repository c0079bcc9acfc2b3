import { formatPath, type Path } from '../input/path.js';
import { defaultBehind } from '../model/resolve/entry.js';
import { type ResolvedBuilding, SERVICES } from '../model/resolved.js';
import { differencesOf, pairsOf } from '../record/differences.js';
import { LIBRARY } from '../rules/library.js';
import type { Audit, Stated } from './outcome.js';

// What the author of a report was free to choose. No calculation can fault it, so the auditor is shown it.

const CONDITIONS = ['ventilation', 'gains', 'moisture', 'humidity', 'occupancy'] as const;

function stated({ locate }: ResolvedBuilding, path: Path, value: unknown): Stated {
  const { line, table } = locate(path);
  return { path: formatPath(path), line, ...(table && { table }), value };
}

export function limitsOf(building: ResolvedBuilding): Stated[] {
  const { limits = {} } = building.description;
  return [...pairsOf(limits, limits, ['limits'])].map(({ path, recorded }) => stated(building, path, recorded));
}

type Overrides = Audit['overriddenDefaults'];

export function overriddenDefaultsOf(building: ResolvedBuilding): Overrides {
  const values = building.stated.flatMap((figure) => {
    const { origin, value, unit } = figure;
    if (origin.kind !== 'input') return [];
    const fallback = defaultBehind(figure)?.value ?? libraryValue(building, origin.path);
    if (fallback === undefined || differencesOf(value, fallback).length === 0) return [];
    return [{ ...stated(building, origin.path, value), default: fallback, unit }];
  });
  return [...values, ...overriddenUses(building)].sort((first, second) => (first.line ?? 0) - (second.line ?? 0));
}

/** Of a property of a material or glazing that names an entry of the library. */
function libraryValue({ description }: ResolvedBuilding, path: Path): number | undefined {
  const [section, name = ''] = path;
  const valuesOf = (shelf: 'materials' | 'glass', entry = ''): Record<string, number> =>
    LIBRARY[shelf][entry]?.value ?? {};
  if (section === 'materials') return valuesOf('materials', description.materials?.[name]?.library)[path.at(-1)!];
  if (section !== 'glazings' || path[2] === 'uValue' || path[2] === 'frame') return undefined;
  // The library's U-value is that of the glass alone.
  return valuesOf('glass', description.glazings?.[name]?.glass?.library)[path.at(-1)!];
}

/** What a zone states in place of the conditions of its standard use. */
function overriddenUses(building: ResolvedBuilding): Overrides {
  return building.description.zones.flatMap((zone, index) => {
    if (!zone.use) return [];
    const plants = SERVICES.map((service): [Path, unknown] => {
      const plant = zone[service];
      return plant === 'none' ? [[service], plant] : [[service, 'setpoint'], plant?.setpoint];
    });
    return [...plants, ...CONDITIONS.map((key): [Path, unknown] => [[key], zone[key]])]
      .filter(([, value]) => value !== undefined)
      .map(([path, value]) => ({
        ...stated(building, ['zones', index, ...path], value),
        default: { use: zone.use },
        unit: '-',
      }));
  });
}

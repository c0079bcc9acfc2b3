import { areaOf, azimuthOf, compass, normalOf } from './geometry.js';
import { groupBy, sumOf } from './lists.js';
import type { Opening, SourceModel, Space, Surface } from './source.js';

const QUARTERS = ['N', 'E', 'S', 'W'] as const;
export type ByQuarter = Record<(typeof QUARTERS)[number], number>;

const drawnArea = (opening: Opening) => (opening.drawnArea ?? areaOf(opening.polygon)) * opening.count;

/** Window area by the nearest quarter of the compass. */
export function byQuarter(windows: readonly (readonly [azimuth: number, area: number])[]): ByQuarter {
  const areas = { N: 0, E: 0, S: 0, W: 0 };
  for (const [azimuth, area] of windows) areas[QUARTERS[Math.round(compass(azimuth) / 90) % 4]!] += area;
  return areas;
}

/** What the source holds, in m2 and m3, by its declared types and before any repair. Multipliers count. */
export function summarise({ format, spaces, surfaces }: SourceModel) {
  const multipliers = new Map(spaces.map(({ id, multiplier }) => [id, multiplier]));
  const copies = (space: string) => multipliers.get(space) ?? 1;
  const typed = (kind: Surface['kind'], beyond: Surface['beyond']) =>
    surfaces.filter((surface) => surface.kind === kind && surface.beyond === beyond);
  const gross = (list: Surface[]) => sumOf(list, ({ polygon, space }) => areaOf(polygon) * copies(space));
  const open = (list: Surface[], counts: (opening: Opening) => boolean) =>
    sumOf(list, ({ openings, space }) => sumOf(openings.filter(counts), drawnArea) * copies(space));
  const isWindow = ({ kind, skylight }: Opening) => kind === 'window' && !skylight;
  const [walls, roofs] = [typed('wall', 'outside'), typed('roof', 'outside')];
  // EnergyPlus goes by the floors that are drawn, of which one between two zones may be listed as the ceiling below.
  const floors = groupBy(surfaces, ({ kind, space, beyond }) =>
    kind === 'floor' ? space : kind === 'roof' && typeof beyond === 'object' && beyond.space,
  );
  const floorOf = ({ id, floorArea = 0, multiplier }: Space) =>
    multiplier *
    (format !== 'gbXML' && floors.has(id) ? sumOf(floors.get(id)!, ({ polygon }) => areaOf(polygon)) : floorArea);
  return {
    format,
    spaces: spaces.length,
    floorArea: sumOf(spaces, floorOf),
    floorAreaPartOfTotal: sumOf(spaces, (space) => (space.countsAsFloorArea ? floorOf(space) : 0)),
    volume: sumOf(spaces, ({ volume = 0, multiplier }) => volume * multiplier),
    exteriorWallGross: gross(walls),
    exteriorWallNet: gross(walls) - open(walls, () => true),
    roofGross: gross(roofs),
    groundFloor: gross(typed('floor', 'ground')),
    groundWall: gross(typed('wall', 'ground')),
    groundCeiling: gross(typed('roof', 'ground')),
    exposedFloor: gross(typed('floor', 'outside')),
    window: open(walls, isWindow),
    skylight: open(roofs, ({ kind }) => kind === 'window'),
    exteriorDoor: open(walls, ({ kind }) => kind === 'door' || kind === 'glassDoor'),
    ofWhichGlassDoor: open(walls, ({ kind }) => kind === 'glassDoor'),
    windowByModelAxis: byQuarter(walls.map((wall) => [azimuthOf(normalOf(wall.polygon)), open([wall], isWindow)])),
  };
}

export type Summary = ReturnType<typeof summarise>;

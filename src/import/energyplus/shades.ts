import { RADIANS } from '../../climate/sun.js';
import { areaOf } from '../geometry.js';
import type { Polygon } from '../source.js';
import { type Coordinates, LENGTH, OFFSET, type Origin, TILT } from './coordinates.js';
import type { Entry } from './entry.js';
import { SMALLEST_AREA, SURFACES } from './faces.js';
import type { Objects } from './objects.js';
import type { Schedules } from './schedules.js';
import { OPENINGS } from './surfaces.js';
import { meanOf } from './timetable.js';
import { boundsOf, combined, rectangle } from './vectors.js';

const DRAWN = ['Site', 'Site:Detailed', 'Building', 'Building:Detailed', 'Zone:Detailed'];
const ATTACHED = ['Overhang', 'Overhang:Projection', 'Fin', 'Fin:Projection'];

type Bounds = ReturnType<typeof boundsOf>;

export function readShades(
  objects: Objects,
  coordinates: Coordinates,
  schedules: Schedules,
  outlines: Map<string, Polygon>,
): Polygon[] {
  const all = (kinds: string[]) => objects.all(...kinds.map((kind) => `Shading:${kind}`));
  const drawn = all(DRAWN)
    .filter((entry) => castsShadow(objects, schedules, entry))
    .map((entry) => coordinates.polygonOf(entry, originOf(objects, entry)));
  const attached = all(ATTACHED).flatMap((entry) => {
    const outline = outlines.get(objects.follow(entry, 'window_or_door_name', ...OPENINGS).id);
    if (!outline) return [];
    const opening = boundsOf(outline);
    if (entry.type.includes('Overhang')) return [overhangOf(entry, opening)];
    return [finOf(entry, opening, 'left'), finOf(entry, opening, 'right')];
  });
  return [...drawn, ...attached].filter((polygon) => areaOf(polygon) >= SMALLEST_AREA);
}

function originOf(objects: Objects, entry: Entry): Origin {
  if (entry.type.startsWith('Shading:Site')) return 'site';
  if (entry.type.startsWith('Shading:Building')) return 'building';
  return objects.follow(objects.follow(entry, 'base_surface_name', ...SURFACES), 'zone_name', 'Zone');
}

function castsShadow(objects: Objects, schedules: Schedules, entry: Entry): boolean {
  const table = schedules.follow(entry, 'transmittance_schedule_name', 0);
  if (!table) return false;
  const transmittance = meanOf(table);
  const isOpaque = transmittance < 0.5;
  if (transmittance > 0) {
    const outcome = isOpaque ? 'less than half of the light, and was taken as opaque' : 'most light, and was left out';
    objects.warn('translucent-shade', entry, `It passes ${outcome}.`);
  }
  return isOpaque;
}

/** Its tilt is from the wall above the opening, so that 90 degrees stands straight out. */
function overhangOf(entry: Entry, { corner, right, up, normal, width, height }: Bounds): Polygon {
  const extension = (side: string) => entry.number(`${side}_extension_from_window_door_width`, OFFSET, 0);
  const tilt = entry.number('tilt_angle_from_window_door', TILT, 90) * RADIANS;
  const above = entry.number('height_above_window_or_door', OFFSET, 0);
  return rectangle(
    combined([1, corner], [-extension('left'), right], [height + above, up]),
    right,
    combined([Math.cos(tilt), up], [Math.sin(tilt), normal]),
    width + extension('left') + extension('right'),
    entry.number('depth', LENGTH, 0) + height * entry.number('depth_as_fraction_of_window_door_height', LENGTH, 0),
  );
}

function finOf(entry: Entry, { corner, right, up, normal, width, height }: Bounds, side: 'left' | 'right'): Polygon {
  const read = (key: string, range = OFFSET, blank = 0) => entry.number(`${side}_${key}`, range, blank);
  const [away, below] = [read('extension_from_window_door'), read('distance_below_bottom_of_window')];
  const tilt = read('tilt_angle_from_window_door', TILT, 90) * RADIANS;
  return rectangle(
    combined([1, corner], [side === 'left' ? -away : width + away, right], [-below, up]),
    combined([Math.cos(tilt), right], [Math.sin(tilt), normal]),
    up,
    read('depth', LENGTH) + width * read('depth_as_fraction_of_window_door_width', LENGTH),
    below + height + read('distance_above_top_of_window'),
  );
}

import type { Path } from '../../input/path.js';
import type { Building } from '../schema/building.js';
import { type ElementInput, PROJECTIONS, type ShadingInput, type WindowInput } from '../schema/element.js';
import type { Doubts } from './doubt.js';
import { placed } from './references.js';

/** m. A fin may be a whole wing of the building. */
const GREATEST_REACH = { overhang: 10, leftFin: 20, rightFin: 20 };
/** m. A zone may have several storeys. */
const HIGHEST_SILL = 20;

/** Doubts about shades and covers. */
export function* shadingDoubts({ site, zones }: Building): Doubts {
  yield* obstacleDoubts(site?.obstacles, ['site']);
  for (const [zone, zonePath] of placed(zones, 'zones')) {
    for (const [element, path] of placed(zone.elements, ...zonePath, 'elements')) {
      const { shading, windows = [] } = element;
      yield* shadeDoubts(shading, path);
      for (const [window, at] of placed(windows, ...path, 'windows')) yield* windowDoubts(window, element, at);
      const projection = PROJECTIONS.find((key) => shading?.[key] !== undefined);
      if (!projection || windows.every((window) => window.shading)) continue;
      const message = `The ${projection} shades the element but not its windows. Give each window its own shading.`;
      yield ['windows-not-shaded', [...path, 'shading'], message];
    }
  }
}

function* windowDoubts(window: WindowInput, { height = HIGHEST_SILL }: ElementInput, path: Path): Doubts {
  const { sillHeight = 0, shading, blind, shutter } = window;
  yield* shadeDoubts(shading, path);
  if (sillHeight > Math.max(height, HIGHEST_SILL)) {
    yield ['unusual-length', [...path, 'sillHeight'], `The sill is ${sillHeight} m above the floor. Is it in cm?`];
  }
  const irradiance = blind?.irradianceAbove;
  if (irradiance && irradiance < 2) {
    const message = `At ${irradiance} W/m2 the blind closes in any daylight. Is it in kW/m2?`;
    yield ['unusual-cover', [...path, 'blind', 'irradianceAbove'], message];
  }
  if (shutter && shutter.resistance > 2) {
    const message = `${shutter.resistance} m2 K/W is as much as an insulated wall. Is it a U-value? Most shutters add 0.1 to 0.3.`;
    yield ['unusual-cover', [...path, 'shutter', 'resistance'], message];
  }
}

function* shadeDoubts(shading: ShadingInput | undefined, owner: Path): Doubts {
  if (!shading) return;
  const path = [...owner, 'shading'];
  yield* obstacleDoubts(shading.obstacles, path);
  for (const key of ['overhang', 'leftFin', 'rightFin'] as const) {
    const { depth = 0, gap = 0 } = shading[key] ?? {};
    if (Math.max(depth, gap) <= GREATEST_REACH[key]) continue;
    const message = `It is ${depth} m deep and ${gap} m from the surface's edge. Are these in cm?`;
    yield ['unusual-length', [...path, key], message];
  }
}

function* obstacleDoubts(obstacles: ShadingInput['obstacles'], owner: Path): Doubts {
  for (const [{ from, to }, path] of placed(obstacles, ...owner, 'obstacles')) {
    // All around comes to 0. A wide range in rising order is more often meant.
    const width = (to - from + 360) % 360;
    if (width <= (from % 360 > to ? 180 : 270)) continue;
    const message =
      `Clockwise from ${from} to ${to}, it covers ${Math.round(width)} degrees. Are from and to swapped? ` +
      'If not, give it in two parts.';
    yield ['reversed-range', path, message];
  }
}

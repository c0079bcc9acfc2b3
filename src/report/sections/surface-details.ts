import { type Obstacle, type Shading, shadeGeometry } from '../../climate/shade.js';
import type { GroundContact, Surface, Window } from '../../model/resolved.js';
import type { Language } from '../language.js';
import { listed, marked, stated } from './marked.js';
import type { Subject } from './subject.js';

export function describeObstacles(obstacles: readonly Obstacle<number>[], language: Language): string {
  const lines = obstacles.map((obstacle) => {
    const values = Object.entries(obstacle).map(([key, value]) => [key, language.exact(value)]);
    return language.fill(language.words.building.obstacle, Object.fromEntries(values));
  });
  return listed(...lines);
}

/** What a table's columns leave unsaid about a surface: its ground, its shades and its covers. */
export function surfaceDetails(surface: Surface, { language, building }: Subject): string {
  const { boundary, shading } = surface;
  return listed(
    boundary.type === 'zone' &&
      !boundary.isInner &&
      language.fill(language.words.building.declaredBy, { name: building.zones[boundary.zone]!.name }),
    boundary.type === 'ground' &&
      groundDetails(boundary.ground, building.groundTemperatures.get(surface)?.value, language),
    surface.type === 'window' && windowDetails(surface, language),
    shading && shadingDetails(shading, language),
  );
}

function range(values: readonly number[], decimals: number, language: Language) {
  return {
    lowest: language.fixed(Math.min(...values), decimals),
    highest: language.fixed(Math.max(...values), decimals),
  };
}

function groundDetails(
  { given, exposure }: GroundContact,
  temperatures: number[] | undefined,
  language: Language,
): string {
  const words = language.words.building;
  return listed(
    words.groundKinds[given.kind],
    ...Object.entries(words.groundInputs).map(([key, wording]) => {
      const value = given[key as keyof typeof words.groundInputs];
      return value !== undefined && language.fill(wording, { value: language.exact(value) });
    }),
    ...(given.edgeInsulation ?? []).map(({ direction, extent, resistance }) =>
      language.fill(words.edgeInsulation[direction], {
        extent: language.exact(extent),
        resistance: language.exact(resistance),
      }),
    ),
    exposure &&
      (exposure.value > 0
        ? language.fill(words.dimension, { value: language.fixed(2 / exposure.value, 2) })
        : words.noPerimeter),
    temperatures && language.fill(words.groundTemperature, range(temperatures, 1, language)),
  );
}

function windowDetails({ glazing, frameFraction, blind, shutter }: Window, language: Language): string {
  const words = language.words.building;
  const cover = (...parts: (string | null)[]) => parts.filter(Boolean).join(' ');
  return listed(
    !('uValue' in glazing.given) &&
      language.fill(words.frameShare, { value: marked(language.fixed(frameFraction.value, 2), frameFraction) }),
    blind &&
      cover(
        language.fill(words.blind, { factor: stated(blind.factor, language, 2) }),
        blind.closed && words.scheduled,
        blind.irradianceAbove && language.fill(words.blindAbove, { value: stated(blind.irradianceAbove, language) }),
      ),
    shutter &&
      cover(
        language.fill(words.shutter, { value: stated(shutter.resistance, language, 2) }),
        shutter.closed && words.scheduled,
      ),
  );
}

function shadingDetails(shading: Shading, language: Language): string {
  const words = language.words.building;
  const { monthlyFactors, obstacles } = shading;
  // The site's obstacles are listed once, for the whole building.
  const own = obstacles.filter(({ from }) => !from.id.startsWith('site.'));
  // A reveal is the one projection that stands on all three sides.
  const reveal = shading.overhangs.find(({ depth }) => shading.leftFins.some((fin) => fin.depth === depth));
  const projections = (['overhangs', 'leftFins', 'rightFins'] as const).flatMap((side) =>
    shading[side].map(({ depth, gap }) => {
      if (depth === reveal?.depth) return null;
      const projection = language.fill(words.projections[side], { depth: stated(depth, language) });
      return gap ? language.fill(words.projections.gap, { projection, gap: stated(gap, language) }) : projection;
    }),
  );
  return listed(
    ...projections,
    reveal && language.fill(words.projections.reveal, { depth: stated(reveal.depth, language) }),
    describeObstacles(shadeGeometry({ ...shading, obstacles: own }, (figure) => figure.value).obstacles, language),
    monthlyFactors && language.fill(words.monthlyFactors, range(monthlyFactors.value, 2, language)),
  );
}

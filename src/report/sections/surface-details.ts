import { type Obstacle, type Shading, shadeGeometry } from '../../climate/shade.js';
import type { Scheduled, Surface, Window, Zone } from '../../model/resolved.js';
import type { Language } from '../language.js';
import { groundDetails } from './ground-details.js';
import { listed, marked, stated, worded } from './marked.js';
import { scheduleLines } from './schedule.js';
import type { Subject } from './subject.js';

export function describeObstacles(obstacles: readonly Obstacle<number>[], language: Language): string {
  const lines = obstacles.map((obstacle) => {
    const values = Object.entries(obstacle).map(([key, value]) => [key, language.exact(value)]);
    return language.fill(language.words.building.obstacle, Object.fromEntries(values));
  });
  return listed(...lines);
}

/** What a table's columns leave unsaid about a surface: its size, ground and shades, and a line for each cover. */
export function surfaceDetails(surface: Surface, zone: Zone, subject: Subject): string {
  const { language, building, declarationOf } = subject;
  const words = language.words.building;
  const { boundary, shading } = surface;
  const { size } = declarationOf(surface);
  const details = listed(
    boundary.type === 'zone' &&
      !boundary.isInner &&
      language.fill(words.declaredBy, { name: building.zones[boundary.zone]!.name }),
    worded(words.sizes, size.count ? size : { ...size, area: undefined }, language),
    boundary.type === 'ground' && groundDetails(surface, boundary.ground, zone, subject),
    ...(['retained', 'insulatedInside', 'partyWall'] as const).map(
      (key) => surface.marks[key]?.value && words.works[key],
    ),
    openingDetails(surface, language),
    shading && shadingDetails(shading, language),
  );
  return [details, ...(surface.type === 'window' ? coverLines(surface, subject) : [])].filter(Boolean).join('\n');
}

function openingDetails(surface: Surface, language: Language): string {
  if (surface.type === 'element') return '';
  const words = language.words.building;
  const { declaredUValue, uValue, boundary } = surface;
  return listed(
    declaredUValue.value !== uValue.value &&
      language.fill(words.declaredUValue, { value: marked(language.fixed(declaredUValue.value, 3), declaredUValue) }),
    surface.type === 'window' &&
      !('uValue' in surface.glazing.given) &&
      language.fill(words.frameShare, {
        value: marked(language.fixed(surface.frameFraction.value, 2), surface.frameFraction),
      }),
    surface.type === 'door' &&
      boundary.type === 'outside' &&
      language.fill(words.doorAbsorptance, { value: stated(surface.solarAbsorptance, language, 2) }),
  );
}

function coverLines({ blind, shutter }: Window, { language, building }: Subject): (string | null)[] {
  const words = language.words.building;
  const closed = (share: Scheduled) =>
    language.fill(words.closed, { values: scheduleLines(share, language).join(' / ') });
  const threshold = blind?.irradianceAbove ?? (blind?.closed ? null : building.pack.values.blindIrradiance);
  return [
    blind &&
      listed(
        language.fill(words.blind, {
          factor: blind.gains
            ? marked(language.fixed(blind.factor.value, 2), blind.factor)
            : stated(blind.factor, language, 2),
        }),
        threshold && language.fill(words.blindAbove, { value: stated(threshold, language) }),
        blind.closed && closed(blind.closed),
      ),
    shutter &&
      listed(
        language.fill(words.shutter, { value: stated(shutter.resistance, language, 2) }),
        shutter.closed ? closed(shutter.closed) : words.closedAtNight,
      ),
  ];
}

function shadingDetails(shading: Shading, language: Language): string {
  const words = language.words.building;
  const { monthlyFactors, skyViewFactor, obstacles } = shading;
  // The site's obstacles are listed once, for the whole building.
  const own = obstacles.filter(({ from }) => !from.id.startsWith('site.'));
  // A reveal is the one projection that stands on all three sides.
  const reveal = shading.overhangs.find(({ depth }) => shading.leftFins.some((fin) => fin.depth === depth));
  const projections = (['overhangs', 'leftFins', 'rightFins'] as const).flatMap((side) =>
    shading[side].map(({ depth, gap, ends }) => {
      if (depth === reveal?.depth) return null;
      const projection = language.fill(words.projections[side], { depth: stated(depth, language) });
      const placed = gap
        ? language.fill(words.projections.gap, { projection, gap: stated(gap, language) })
        : projection;
      const keys = side === 'overhangs' ? (['left', 'right'] as const) : (['below', 'above'] as const);
      const reaches = ends.flatMap((end, index) =>
        end ? language.fill(words.projectionEnds[keys[index]!], { value: stated(end, language) }) : [],
      );
      return [placed, ...reaches].join(', ');
    }),
  );
  return listed(
    ...projections,
    reveal && language.fill(words.projections.reveal, { depth: stated(reveal.depth, language) }),
    describeObstacles(shadeGeometry({ ...shading, obstacles: own }, (figure) => figure.value).obstacles, language),
    worded(
      words.shadingFactors,
      { monthlyFactors: monthlyFactors?.value, skyViewFactor: skyViewFactor?.value },
      language,
    ),
  );
}

import type { Path } from '../../input/path.js';
import type { Figure } from '../../ledger/figure.js';
import type { Fabric, Zone } from '../resolved.js';
import type { ZoneInput } from '../schema/zone.js';
import { type Doubts, short } from './doubt.js';
import { placed } from './references.js';

/** m: three storeys down. */
const GREATEST_DEPTH = 10;
/** m2/m. Building codes ask for about 0.0015. */
const MOST_OPENINGS = 0.1;
/** Of the side of a square of the same area. A deep room with one outer wall has about half. */
const LEAST_PERIMETER = 0.25;

/** Doubts about the elements on the ground. */
export function* groundDoubts({ description, zones }: Fabric): Doubts {
  // Floors that count as one share their exposure.
  const areas = new Map<Figure, number>();
  for (const { exposure, area } of zones.flatMap(floorsOf)) areas.set(exposure, (areas.get(exposure) ?? 0) + area);
  for (const zone of zones) {
    const path = ['zones', zone.index, 'elements'];
    for (const exposure of new Set(floorsOf(zone).map((floor) => floor.exposure))) {
      yield* perimeterDoubts(exposure.value, areas.get(exposure)!, path);
    }
    yield* spaceDoubts(description.zones[zone.index]!, path);
  }
}

function floorsOf({ surfaces }: Zone) {
  return surfaces.flatMap(({ boundary, area }) => {
    const exposure = boundary.type === 'ground' && boundary.ground.exposure;
    return exposure ? [{ exposure, area: area.value }] : [];
  });
}

function* perimeterDoubts(exposure: number, area: number, path: Path): Doubts {
  if (exposure === 0) {
    yield ['no-exposed-perimeter', path, 'No floor of this kind has an exposed perimeter, so the soil takes no heat.'];
  } else if (exposure > 4) {
    const message = `The floors have ${exposure.toFixed(1)} m of exposed perimeter for each m2. Give each only its own.`;
    yield ['long-perimeter', path, message];
  } else if (exposure * area < LEAST_PERIMETER * Math.sqrt(area)) {
    const message =
      `${short(area)} m2 of floor have only ${short(exposure * area)} m of exposedPerimeter. ` +
      'It is the length of the edge that faces the outdoors, not a share or a thickness.';
    yield ['short-perimeter', path, message];
  }
}

/** Basements and crawl spaces. */
function* spaceDoubts({ elements }: ZoneInput, path: Path): Doubts {
  const grounds = placed(
    elements.map(({ boundary }) => (typeof boundary === 'object' ? boundary.ground : undefined)),
    ...path,
  );
  const floors = grounds.flatMap(([{ kind, depth = 0 }]) =>
    kind === 'basementFloor' && depth <= GREATEST_DEPTH ? [depth] : [],
  );
  for (const [{ kind, depth = 0, openings = 0 }, element] of grounds) {
    const at = [...element, 'boundary', 'ground'];
    const isLikeFloor = (floor: number) => depth >= floor / 2 && depth <= 1.25 * floor;
    if (depth > GREATEST_DEPTH) {
      yield ['unusual-depth', [...at, 'depth'], `${depth} m is unusually deep for a basement. Is the point misplaced?`];
    } else if (kind === 'basementWall' && floors.length > 0 && !floors.some(isLikeFloor)) {
      const message =
        `The wall reaches ${depth} m down, but the zone's basementFloor lies at ${floors[0]} m. ` +
        "Both take the depth of the basement's floor below the ground.";
      yield ['unusual-depth', [...at, 'depth'], message];
    }
    if (openings > MOST_OPENINGS) {
      const message = `${openings} m2 of vents for each m leaves the crawl space wide open. Is it their whole area? 1500 mm2 a metre is 0.0015.`;
      yield ['large-openings', [...at, 'openings'], message];
    }
  }
}

import { elementKind } from '../../fabric/films.js';
import type { Draft } from '../../input/draft.js';
import type { Path } from '../../input/path.js';
import { nearest } from '../../input/suggest.js';
import { addUp } from '../../ledger/arithmetic.js';
import type { PackValues } from '../../rules/pack.js';
import type { Building } from '../schema/building.js';
import { type ElementInput, PROJECTIONS, type ShadingInput } from '../schema/element.js';
import { dangling, type Faults, otherZone, placed } from './references.js';

type Element = Draft<ElementInput>;

/** m2: windows may fill their wall exactly, whatever the rounding of their sum. */
const AREA_TOLERANCE = 1e-9;
/** Degrees by which a wall with an overhang or fins may lean. */
const GREATEST_LEAN = 5;

export function* elementFaults(
  building: Draft<Building>,
  zoneName: string | undefined,
  element: Element,
  path: Path,
  values: PackValues,
): Faults {
  const { area, tilt, boundary } = element;
  const beyond = typeof boundary === 'object' ? boundary : {};
  const windows = placed(element.windows, ...path, 'windows');
  yield* dangling(building, 'constructions', element.construction, [...path, 'construction']);
  yield* otherZone(building, zoneName, beyond.zone, [...path, 'boundary', 'zone']);
  if (boundary === 'outside') yield* blindFactorFaults(building, element, path);
  for (const [{ glazing, area: stated }, at] of windows) {
    yield* dangling(building, 'glazings', glazing, [...at, 'glazing']);
    if (stated === undefined || !building.glazings?.[glazing ?? '']?.frame) continue;
    const cause = "The U-value of a glazing with a frame depends on the window's shape.";
    yield { path: [...at, 'area'], cause, remedy: 'Give width and height in place of the area.' };
  }

  // An azimuth that is misspelt or out of range has its own fault.
  const takesSun = boundary === 'outside' || (beyond.zone !== undefined && windows.length > 0);
  if (
    takesSun &&
    tilt !== undefined &&
    tilt % 180 !== 0 &&
    !Object.keys(element).some((key) => nearest(key, ['azimuth']))
  ) {
    const cause = `An element that ${beyond.zone ? 'has windows' : 'faces outside'} and is not horizontal needs an azimuth.`;
    yield { path: [...path, 'azimuth'], cause, remedy: 'Add it: 0 north, 90 east, 180 south, 270 west.' };
  }

  const covered = addUp([
    ...windows.map(([{ area: whole, width = 0, height = 0, count = 1 }]) => (whole ?? width * height) * count),
    ...(element.doors ?? []).map((door) => door?.area ?? 0),
  ]);
  const openings = windows.length > 0 ? 'windows' : 'doors';
  if (covered > 0 && (boundary === 'adiabatic' || beyond.ground)) {
    const cause = `An element ${beyond.ground ? 'on the ground' : 'that is adiabatic'} cannot have ${openings}.`;
    yield { path: [...path, openings], cause, remedy: 'Remove them, or change the boundary.' };
  } else if (area !== undefined && covered > area + AREA_TOLERANCE) {
    yield {
      path: [...path, openings],
      cause: `The windows and doors cover ${Number(covered.toPrecision(10))} m2, but the element has only ${area} m2.`,
      remedy: "Give the element's gross area, with them included, or make them smaller.",
    };
  }

  const groundKind = beyond.ground?.kind;
  const wanted = groundKind === 'basementWall' ? 'wall' : 'floor';
  if (groundKind && tilt !== undefined && elementKind(tilt, values, (figure) => figure.value) !== wanted) {
    const cause = `The kind ${groundKind} is for a ${wanted}, but the tilt is ${tilt}.`;
    yield { path: [...path, 'tilt'], cause, remedy: 'A floor has the tilt 180, and a basementWall 90.' };
  }
  if (boundary === 'outside') yield* shadingFaults(element, path);
  else if (boundary !== undefined) yield* outdoorOnlyFaults(building, element, path);
}

function* shadingFaults({ tilt = 90, shading, ...element }: Element, path: Path): Faults {
  const parts: [Draft<ShadingInput> | undefined, Path, boolean, string][] = [
    [shading, path, 'height' in element, "the element's height"],
    ...placed(element.windows, ...path, 'windows').map(([window, at]): (typeof parts)[number] => [
      window.shading,
      at,
      window.area === undefined,
      "the window's width and height in place of its area",
    ]),
  ];
  for (const [shade, at, hasSize, size] of parts) {
    const projection = PROJECTIONS.find((key) => shade?.[key] !== undefined);
    if (!projection) continue;
    const place = [...at, 'shading', projection];
    if (Math.abs(tilt - 90) > GREATEST_LEAN) {
      yield {
        path: place,
        cause: `This works on upright surfaces, but the tilt is ${tilt}.`,
        remedy: 'Give monthlyFactors instead.',
      };
    } else if (!hasSize) {
      yield { path: place, cause: 'Its shadow depends on the size of the surface.', remedy: `Give ${size}.` };
    }
  }
}

/** A blind is given by its factor or by the glazing, and not by both. */
function* blindFactorFaults(building: Draft<Building>, element: Element, path: Path): Faults {
  for (const [{ blind, glazing: name }, at] of placed(element.windows, ...path, 'windows')) {
    const glazing = building.glazings?.[name ?? ''];
    const hasFactor = blind?.factor !== undefined;
    if (!blind || !glazing || hasFactor !== Boolean(glazing.blind)) continue;
    // A factor that is misspelt or out of range has its own fault.
    if (!hasFactor && Object.keys(blind).some((key) => nearest(key, ['factor']))) continue;
    const [cause, remedy] = hasFactor
      ? ['The glazing has a blind, from which the factor is calculated.', 'Remove it.']
      : ['This is missing.', 'Give the factor, or describe the blind in the glazing.'];
    yield { path: [...at, 'blind', 'factor'], cause, remedy };
  }
}

function* outdoorOnlyFaults(building: Draft<Building>, element: Element, path: Path): Faults {
  const cause = 'This applies only to an element that faces outside.';
  if (element.shading) yield { path: [...path, 'shading'], cause, remedy: 'Remove it.' };
  for (const [window, at] of placed(element.windows, ...path, 'windows')) {
    for (const key of ['shading', 'blind', 'shutter'] as const) {
      if (window[key]) yield { path: [...at, key], cause, remedy: 'Remove it.' };
    }
    const glazing = building.glazings?.[window.glazing ?? ''];
    if (glazing?.blind || glazing?.panes?.some((pane) => pane?.gap?.ventilation)) {
      const problem = 'The glazing has a blind or a ventilated gap, but this does not face outside.';
      yield { path: [...at, 'glazing'], cause: problem, remedy: 'Use a glazing without them.' };
    }
  }
  yield* ventilatedFaults(building, element.construction, path);
}

export function* ventilatedFaults(building: Draft<Building>, construction: string | undefined, path: Path): Faults {
  if (!building.constructions?.[construction ?? '']?.layers?.some((layer) => layer?.openings)) return;
  const cause = 'The construction has an air gap with openings to the outdoors, but this does not face outside.';
  yield { path: [...path, 'construction'], cause, remedy: 'Use a construction without openings.' };
}

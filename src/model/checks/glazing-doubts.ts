import { slatReach } from '../../fabric/glazing-air.js';
import type { Path } from '../../input/path.js';
import type { Fabric } from '../resolved.js';
import type { GlazingInput } from '../schema/glazing.js';
import type { BlindInput } from '../schema/glazing-blind.js';
import type { Doubts } from './doubt.js';

/** m. Ye (1997) found the slats' effect well predicted only where their tips keep about this far from the glass. */
const LEAST_CLEARANCE = 0.01;
/** m/s, far above the gentle flows that the film coefficient of a ventilated gap is meant for. */
const FASTEST_AIR = 2;
/** Degrees from the vertical. */
const GREATEST_LEAN = 30;

/** Where the model of a glazing's blind and ventilated gaps is unreliable, or needs something of the user. */
export function* glazingDoubts(name: string, { blind, panes }: GlazingInput): Doubts {
  const path = ['glazings', name];
  for (const [index, { gap }] of (panes ?? []).entries()) {
    if (!gap?.ventilation) continue;
    const { from, to = from, flowPerWidth = 0 } = gap.ventilation;
    const at = [...path, 'panes', index, 'gap', 'ventilation'];
    yield* speedDoubts(flowPerWidth, gap.thickness, at);
    if (to === from || flowPerWidth === 0) continue;
    const message =
      "The glazing counts only the heat that this air takes up in the gap. State the flow itself in the zone's ventilation, without heat recovery.";
    yield ['gap-air-not-ventilation', at, message, 'note'];
  }
  if (blind) yield* blindDoubts(blind, panes, [...path, 'blind']);
}

function* blindDoubts(blind: BlindInput, panes: GlazingInput['panes'], path: Path): Doubts {
  const { position, slats, distance = 0, ventilation } = blind;
  if (!panes) {
    const message =
      'The blind is calculated on equivalent panes, made from the U-value and g-value. Give the panes for a closer result.';
    yield ['blind-on-equivalent-panes', path, message, 'note'];
  }
  if (ventilation) yield* speedDoubts(ventilation.flowPerWidth ?? 0, distance, [...path, 'ventilation']);
  if (!slats) return;
  if (position === 'between') {
    const message =
      'The U-value with slats between panes is uncertain. Near the glass, open slats have been measured to raise it by 10 % where a model lowered it by 9 %.';
    yield ['blind-model-uncertain', path, message];
  } else if (distance - slatReach(slats) < LEAST_CLEARANCE) {
    const message =
      'The slats come within 10 mm of the glass, where models and measurements of the convection disagree.';
    yield ['blind-model-uncertain', [...path, 'distance'], message];
  }
}

function* speedDoubts(flowPerWidth: number, width: number, path: Path): Doubts {
  if (flowPerWidth / 3600 <= FASTEST_AIR * width) return;
  const message = "The air would pass the gap at more than 2 m/s. Is the flow for one metre of the window's width?";
  yield ['unusual-gap-flow', [...path, 'flowPerWidth'], message];
}

/** Those of the glazings that windows use. */
export function* usedGlazingDoubts({ zones, description }: Fabric): Doubts {
  const windows = zones.flatMap((zone) => zone.surfaces.filter((surface) => surface.type === 'window'));
  for (const name of new Set(windows.map(({ glazing }) => glazing.name))) {
    yield* glazingDoubts(name, description.glazings![name]!);
  }
  const leaning = windows.filter(
    ({ glazing, tilt }) => (glazing.blind || glazing.ventilated) && Math.abs(tilt.value - 90) > GREATEST_LEAN,
  );
  for (const name of new Set(leaning.map(({ glazing }) => glazing.name))) {
    const message =
      'The air at a blind or in a ventilated gap is calculated as if upright, but a window of this glazing is not.';
    yield ['glazing-not-upright', ['glazings', name], message];
  }
}

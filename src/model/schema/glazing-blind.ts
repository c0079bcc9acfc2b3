import * as z from 'zod';
import { slatReach } from '../../fabric/glazing-air.js';
import { oneOf } from '../../input/choices.js';
import type { Path } from '../../input/path.js';
import { between } from '../../input/range.js';
import { addFault } from '../../input/schema-faults.js';
import { emissivity, fraction } from './common.js';

const DRIVES = ['flowPerWidth', 'openings'];
const side = z.enum(['outdoors', 'indoors']);

const drive = {
  height: between(0.1, 30).describe('Height from the inlet to the outlet, m.'),
  flowPerWidth: between(0, 1000)
    .optional()
    .describe("What a fan moves, for each metre of the window's width, m3/(h m)."),
  openings: between(0, 1)
    .optional()
    .describe('For buoyancy: the open area at the top, and as much at the bottom, for each metre of width, m2/m.'),
};

export const gapVentilation = oneOf(
  DRIVES,
  z.strictObject({
    from: side.describe('Where the air comes from.'),
    to: side.optional().describe('Where a fan takes it, if not back to that side.'),
    ...drive,
  }),
).superRefine(({ from, to = from, openings }, context) => {
  if (to === from || openings === undefined) return;
  const cause = 'A flow from one side to the other depends on the pressures in the building, which are not known.';
  addFault(context, { path: ['to'], cause, remedy: 'Give flowPerWidth in place of openings.' });
});

const slats = z.strictObject({
  width: between(0.005, 0.5).describe('Width of a slat, m.'),
  pitch: between(0.005, 0.5).describe('Distance from one slat to the next, m.'),
  angle: between(-90, 90).describe('Angle from the horizontal, positive where the outer edge is the lower, degrees.'),
});

export const blindLayer = z.strictObject({
  position: z.enum(['outside', 'between', 'inside']).describe('Where it hangs: outside, between two panes, or inside.'),
  behindPane: z.int().min(1).max(3).optional().describe('Between panes: how many lie outside it. One if left out.'),
  distance: between(0.001, 1)
    .optional()
    .describe('From the glass to its middle, m. Between panes it is from the outer one, and half the gap if left out.'),
  transmittance: fraction.describe('Share of sunlight that passes the fabric with its holes, or one slat.'),
  reflectance: between(0, 0.95).describe('Share of sunlight that the fabric or a slat reflects.'),
  emissivity: emissivity.optional().describe('Long-wave emissivity of its material.'),
  openness: fraction.optional().describe('Of a roller blind: the share of its area that is holes.'),
  slats: slats.optional().describe('The slats of a venetian blind. Without them it is a roller blind.'),
  ventilation: oneOf(DRIVES, z.strictObject(drive))
    .optional()
    .describe('The air between it and the glass, where its sides are sealed. It hangs free if left out.'),
});

export type BlindInput = z.output<typeof blindLayer>;
export type VentilationInput = z.output<typeof gapVentilation>;

type Fault = [path: Path, cause: string, remedy: string];

/** What cannot be built, in a glazing with these panes or with none that are known. */
export function* blindFaults(blind: BlindInput, panes?: { gap?: { thickness: number } }[]): Generator<Fault> {
  const { position, behindPane, distance, transmittance, reflectance, openness, slats } = blind;
  if (transmittance + reflectance > 1 + 1e-9) {
    yield [['reflectance'], 'With the transmittance this is more than all the light.', 'Correct one of the two.'];
  }
  if (openness !== undefined && slats) yield [['openness'], 'This applies only to a roller blind.', 'Remove it.'];
  else if (openness !== undefined && openness > transmittance) {
    yield [['openness'], 'The transmittance includes the holes, so it cannot be less.', 'Correct one of the two.'];
  }
  let room = distance;
  if (position === 'between') {
    const gap = panes?.[behindPane ?? 1]?.gap;
    if (blind.ventilation) {
      yield [
        ['ventilation'],
        'A blind between panes shares the air of their gap.',
        'Give the ventilation with that gap.',
      ];
    }
    if (!gap) {
      const remedy = 'Give the panes on both its sides, or hang it outside or inside.';
      yield [[behindPane ? 'behindPane' : 'position'], 'The glazing has no such gap for the blind.', remedy];
      return;
    }
    room = distance === undefined ? gap.thickness / 2 : Math.min(distance, gap.thickness - distance);
  } else if (behindPane) yield [['behindPane'], 'This applies only to a blind between panes.', 'Remove it.'];
  if (room === undefined) yield [['distance'], 'This is missing.', 'Give the distance from the glass to the blind.'];
  else if (room <= 0 || (slats && room < slatReach(slats))) {
    const remedy = 'Check the distance, the gap and the width of any slats, which are all in metres.';
    yield [distance === undefined ? [] : ['distance'], 'The blind would reach into the glass.', remedy];
  }
}

import * as z from 'zod';
import { oneOf } from '../../input/choices.js';
import { between, twelve } from '../../input/range.js';
import { addFault } from '../../input/schema-faults.js';
import { area, confirmable, fraction, label, name, scheduled, uValue } from './common.js';
import { ground } from './ground.js';

export const COMPASS_POINTS = 'N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW'.split(' ');
export const PROJECTIONS = ['overhang', 'leftFin', 'rightFin', 'reveal'] as const;

const size = between(0.01, 1000);

const projection = {
  depth: between(0, 50).describe('How far it stands out from the surface, m.'),
  gap: between(0, 50).optional().describe("Its distance from the surface's edge, m. None if left out."),
};
const reach = (where: string) =>
  between(0, 1000).optional().describe(`How far it runs on ${where}, m. Endless if left out.`);
const overhang = z.strictObject({
  ...projection,
  left: reach("past the surface's left edge, looking out"),
  right: reach('past its right edge'),
});
const fin = z.strictObject({ ...projection, below: reach('below the surface'), above: reach('above it') });

export const obstacles = z
  .array(
    z
      .strictObject({
        from: between(0, 360).describe('Compass direction at which it starts, going clockwise.'),
        to: between(0, 360).describe('Compass direction at which it ends. From 0 to 360 is all around.'),
        height: between(0, 9000).describe('Height of its top above the ground, m.'),
        distance: between(0.1, 1e5).describe('Its distance on the level, m.'),
      })
      .refine(({ from, to }) => from !== to && from - to !== 360, {
        error: 'It starts where it ends.',
        params: { remedy: 'Give two directions, or 0 and 360 for all around.' },
      }),
  )
  .max(72);

const shading = z
  .strictObject({
    overhang: overhang.optional().describe('A balcony or eaves above it.'),
    leftFin: fin.optional().describe('A wall that stands out on its left, looking out.'),
    rightFin: fin.optional().describe('A wall that stands out on its right, looking out.'),
    reveal: between(0, 5).optional().describe("How far it lies behind the wall's face, m."),
    obstacles: obstacles.optional().describe("Buildings, trees or hills, besides the site's."),
    monthlyFactors: twelve(0, 1)
      .optional()
      .describe('Share of all sunlight that reaches it in each month, in place of any geometry.'),
    skyViewFactor: fraction.optional().describe('With monthlyFactors: the share of its view of the sky that is left.'),
  })
  .superRefine((value, context) => {
    const geometry = [...PROJECTIONS, 'obstacles' as const].find((key) => value[key] !== undefined);
    if (value.monthlyFactors && geometry) {
      const cause = 'The monthlyFactors already stand for all the shading.';
      addFault(context, { path: [geometry], cause, remedy: 'Give the factors or the geometry.' });
    }
    if (!value.monthlyFactors && value.skyViewFactor !== undefined) {
      const cause = 'This goes with monthlyFactors.';
      addFault(context, { path: ['skyViewFactor'], cause, remedy: 'Add them, or remove it.' });
    }
  });

const blind = z.strictObject({
  factor: fraction
    .optional()
    .describe('The g-value with the blind closed over that with it open, unless the glazing has the blind.'),
  closed: scheduled('closed', 'The share that is closed').optional(),
  irradianceAbove: between(0, 1500)
    .optional()
    .describe('It closes only when more than this falls on the window, W/m2.'),
});

const shutter = z.strictObject({
  resistance: between(0.01, 10).describe('What the closed shutter adds, with the air behind it, m2 K/W.'),
  closed: scheduled('closed', 'The share that is closed, if not from sunset to sunrise').optional(),
});

const retained = z
  .boolean()
  .optional()
  .describe('True where the works leave it as it is, so that limits for renewed parts do not apply.');

const window = confirmable({
  name: label,
  glazing: name.describe('The name of a glazing.'),
  area: area.optional().describe('Area with the frame, m2. Or give width and height.'),
  width: size.optional().describe('Width with the frame, m.'),
  height: size.optional().describe('Height with the frame, m.'),
  count: z.int().min(1).max(10_000).optional().describe('How many such windows there are.'),
  sashes: z.int().min(1).max(50).optional().describe('Panes side by side, for a glazing given by its glass.'),
  sillHeight: between(0, 1000).optional().describe("Height of its lower edge above the zone's floor, m."),
  shading: shading.optional().describe('What casts a shadow on it.'),
  blind: blind.optional().describe('A blind or curtain against the sun.'),
  shutter: shutter.optional().describe('A shutter against the cold.'),
  retained,
}).superRefine(({ area: stated, width, height }, context) => {
  const sides = Number(width !== undefined) + Number(height !== undefined);
  if (sides === (stated === undefined ? 2 : 0)) return;
  const cause = stated === undefined ? 'The size is missing.' : 'The size is given in two ways.';
  addFault(context, { path: [], cause, remedy: 'Give its area, or else its width and height.' });
});

const door = confirmable({
  name: label,
  uValue: uValue.describe('U-value of the whole door, W/(m2 K).'),
  area: area.describe('Area with the frame, m2.'),
  solarAbsorptance: fraction.optional().describe('Share of sunlight that the outer face absorbs, 0 to 1.'),
  retained,
});

const neighbour = oneOf(
  ['ground', 'zone', 'unheated'],
  z.strictObject({
    ground: ground.optional().describe('The soil, by ISO 13370.'),
    zone: name.optional().describe('The name of another zone, in which the element is not listed again.'),
    unheated: z
      .strictObject({
        temperatureFactor: fraction.describe('The b-factor: 0 as warm as indoors, 1 as cold as outdoors.'),
      })
      .optional()
      .describe('An unheated space that is not a zone.'),
  }),
);

export const tilt = between(0, 180);

export const element = confirmable({
  name: label,
  construction: name.describe('The name of a construction.'),
  area: area.describe('Gross area, from which the windows and doors are subtracted, m2.'),
  height: size.optional().describe('Height along its face, for shading, m.'),
  azimuth: z
    .union([between(0, 360), z.enum(COMPASS_POINTS)])
    .optional()
    .describe(
      'Compass direction of the outer face, not counted from the south: 0 north, 90 east, 180 south, 270 west; or N, NE and so on.',
    ),
  tilt: tilt.describe('Tilt of the outer face in degrees: 0 flat roof, 90 wall, 180 floor.'),
  boundary: z
    .union([z.enum(['outside', 'adiabatic']), neighbour])
    .describe(
      'What lies beyond: outside, adiabatic for no heat flow, { ground: { kind: ... } }, { zone: NAME } or { unheated: ... }.',
    ),
  shading: shading.optional().describe('What casts a shadow on it.'),
  retained,
  insulatedInside: z.boolean().optional().describe('True where the works insulate it on the inside or in a cavity.'),
  partyWall: z
    .boolean()
    .optional()
    .describe('True for an adiabatic wall or floor that is shared with another building.'),
  windows: z.array(window).optional().describe('The windows and glazed doors in the element.'),
  doors: z.array(door).optional().describe('The solid doors in the element.'),
});

export type ElementInput = z.output<typeof element>;
export type WindowInput = z.output<typeof window>;
export type ShadingInput = z.output<typeof shading>;

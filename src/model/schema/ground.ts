import * as z from 'zod';
import { checkKeys, type KeyRule } from '../../input/choices.js';
import { between, twelve } from '../../input/range.js';
import { addFault } from '../../input/schema-faults.js';
import { SHIELDINGS, SOILS } from '../../rules/keywords.js';
import { resistance, uValue } from './common.js';

const KINDS = {
  slab: { needs: ['exposedPerimeter'], allows: ['wallThickness', 'edgeInsulation'] },
  suspended: {
    needs: ['exposedPerimeter', 'height', 'wallUValue', 'openings'],
    allows: ['wallThickness', 'floorResistance', 'shielding'],
  },
  unheatedBasement: {
    needs: ['exposedPerimeter', 'depth', 'height', 'wallUValue', 'wallResistance'],
    allows: ['wallThickness', 'floorResistance', 'airChanges'],
  },
  basementFloor: { needs: ['exposedPerimeter', 'depth'], allows: ['wallThickness'] },
  basementWall: { needs: ['depth'], allows: [] },
} satisfies Record<string, KeyRule>;

const edgeInsulation = z.strictObject({
  direction: z.enum(['horizontal', 'vertical']).describe('Along the slab, or down into the ground.'),
  extent: between(0.01, 10).describe('Its width if horizontal, or its depth below the ground if vertical, m.'),
  thickness: between(0.001, 1).describe('Its thickness, m.'),
  resistance: resistance.describe('Its resistance, m2 K/W.'),
});

export const ground = z
  .strictObject({
    kind: z
      .enum(Object.keys(KINDS) as (keyof typeof KINDS)[])
      .describe('A slab, a floor over a crawl space or an unheated basement, or part of a basement that is a zone.'),
    exposedPerimeter: between(0, 1e5)
      .optional()
      .describe("Length of this floor's edge that faces the outdoors or an unheated space, m. It may be 0."),
    wallThickness: between(0, 3).optional().describe('Thickness of the outer walls, m.'),
    edgeInsulation: z.array(edgeInsulation).max(2).optional().describe("Insulation along a slab's edge."),
    depth: between(0.01, 50).optional().describe("Depth of the basement's floor below the ground, m."),
    height: between(0, 10).optional().describe('Height of the floor above the ground outside, m.'),
    wallUValue: uValue.max(10).optional().describe('U-value of the walls of the space below, above ground, W/(m2 K).'),
    wallResistance: between(0, 200).optional().describe("Resistance of the basement's walls below ground, m2 K/W."),
    floorResistance: between(0, 200)
      .optional()
      .describe('Resistance of what lies on the soil in the space below, m2 K/W. None if left out.'),
    openings: between(0, 1).optional().describe('Vents of the crawl space, m2 per m of exposed perimeter.'),
    shielding: z.enum(SHIELDINGS).optional().describe('How far the vents are out of the wind.'),
    airChanges: between(0, 20).optional().describe('Air changes an hour in the basement.'),
    indoorTemperature: twelve(-50, 60)
      .optional()
      .describe('Monthly means indoors, for the heat that the soil stores, C. Estimated if left out.'),
  })
  .superRefine((value, context) => {
    const { needs, allows } = KINDS[value.kind];
    checkKeys(value, context, `the kind ${value.kind}`, { needs, allows: ['kind', 'indoorTemperature', ...allows] });
    const [first, second] = value.edgeInsulation ?? [];
    if (second && first!.direction === second.direction) {
      const [cause, remedy] = ['Both have the same direction.', 'Give one for each direction at most.'];
      addFault(context, { path: ['edgeInsulation', 1, 'direction'], cause, remedy });
    }
  });

export const soil = z.union([
  z.enum(SOILS),
  z.strictObject({
    conductivity: between(0.2, 10).describe('Thermal conductivity, W/(m K).'),
    volumetricHeatCapacity: between(1e5, 1e7).describe('Heat capacity, J/(m3 K).'),
  }),
]);

export type GroundInput = z.output<typeof ground>;

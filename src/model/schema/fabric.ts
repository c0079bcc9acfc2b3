import * as z from 'zod';
import { checkKeys, type KeyRule, oneOf } from '../../input/choices.js';
import type { Path } from '../../input/path.js';
import { between } from '../../input/range.js';
import { addFault } from '../../input/schema-faults.js';
import { MASS_CLASSES, VOIDS } from '../../rules/keywords.js';
import { LIBRARY } from '../../rules/library.js';
import {
  confirmable,
  emissivity,
  fixedCoefficients,
  fraction,
  name,
  resistance,
  uValue,
  weightClass,
} from './common.js';

const conductivity = between(0.001, 500);
const PROPERTIES = ['conductivity', 'density', 'specificHeat'];

export const material = confirmable({
  library: z
    .enum(Object.keys(LIBRARY.materials))
    .optional()
    .describe('A material of the library, which supplies the properties that are left out.'),
  conductivity: conductivity.optional().describe('Thermal conductivity, W/(m K).'),
  density: between(0, 25_000).optional().describe('Density, kg/m3.'),
  specificHeat: between(100, 10_000).optional().describe('Specific heat, J/(kg K).'),
  vapourResistanceFactor: between(1, 1e8)
    .optional()
    .describe('For condensation: how many times more than still air it resists vapour, mu.'),
}).superRefine((value, context) => {
  if (!value.library)
    checkKeys(value, context, 'a material that is not from the library', {
      needs: PROPERTIES,
      allows: ['vapourResistanceFactor'],
    });
});

const bridge = z.strictObject({
  material: name.describe('The name of its material.'),
  fraction: between(0.001, 0.9).describe("Its share of the layer's area."),
});

const taper = z
  .strictObject({
    shape: z.enum(['rectangle', 'triangle']).describe('The shape in plan.'),
    middleThickness: between(0, 3).optional().describe('Of a triangle: the thickness at its third corner, m.'),
  })
  .superRefine((value, context) => {
    const needs = value.shape === 'triangle' ? ['shape', 'middleThickness'] : ['shape'];
    checkKeys(value, context, `a ${value.shape}`, { needs });
  });

const fasteners = oneOf(
  ['chi', 'diameter'],
  z.strictObject({
    countPerArea: between(0, 1000).describe('How many there are in a square metre.'),
    chi: between(0, 1).optional().describe('Point thermal transmittance of one, W/K.'),
    diameter: between(0.0001, 0.05).optional().describe('Diameter of one, m.'),
    conductivity: conductivity.optional().describe('With a diameter: thermal conductivity of one, W/(m K).'),
  }),
).superRefine((value, context) => {
  const needs = value.diameter === undefined ? ['countPerArea'] : ['countPerArea', 'diameter', 'conductivity'];
  checkKeys(value, context, `a fastener ${value.diameter ? 'with' : 'without'} a diameter`, { needs, allows: ['chi'] });
});

const LAYERS: Record<string, KeyRule & { what: string }> = {
  material: {
    what: 'a layer of a material',
    allows: ['thickness', 'bridge', 'taper', 'voids', 'fasteners', 'rainfall', 'equivalentAirThickness'],
  },
  airGap: { what: 'an air gap', allows: ['emissivity', 'openings', 'bridge'] },
  resistance: { what: 'a layer given by its resistance', allows: ['equivalentAirThickness'] },
};

const layer = oneOf(
  Object.keys(LAYERS),
  z.strictObject({
    material: name.optional().describe('The name of a material.'),
    thickness: between(0.00001, 3).optional().describe('Thickness of the material, m. Of a taper, the greatest.'),
    airGap: between(0.001, 0.3).optional().describe('Thickness of an air layer, m.'),
    resistance: resistance.optional().describe('Resistance of a layer that stores no heat, m2 K/W.'),
    equivalentAirThickness: between(0.001, 1e6)
      .optional()
      .describe("For condensation: the layer's sd, m, in place of its material's factor times its thickness."),
    emissivity: emissivity.optional().describe('Of one face of an air gap, such as a foil.'),
    openings: between(0, 1)
      .optional()
      .describe('Openings from an air gap to the outdoors, m2 per m of wall or per m2 of roof: 500 mm2 is 0.0005.'),
    bridge: bridge.optional().describe('Studs, joists or joints that cross the layer.'),
    taper: taper.optional().describe('For a layer that thins to nothing, as on a flat roof.'),
    voids: z
      .enum(VOIDS)
      .optional()
      .describe('Air voids: gaps through the insulation, or gaps with air circulation on its warm side.'),
    fasteners: fasteners.optional().describe('Fixings that pass through the insulation.'),
    rainfall: between(0, 50).optional().describe('On an inverted roof: mean rainfall in the heating season, mm a day.'),
  }),
).superRefine((value, context) => {
  const [key, ...others] = Object.keys(LAYERS).filter((each) => value[each as keyof typeof value] !== undefined);
  if (key === undefined || others.length > 0) return;
  const fault = (at: Path, cause: string, remedy: string) => addFault(context, { path: at, cause, remedy });
  checkKeys(value, context, LAYERS[key]!.what, { needs: [key], allows: LAYERS[key]!.allows });
  if (key === 'material' && value.thickness === undefined) {
    fault(['thickness'], 'A layer of a material needs a thickness.', 'Add it, in m.');
  }
  if (value.taper && value.bridge) fault(['taper'], 'A layer cannot be both tapered and bridged.', 'Remove one.');
  if ((value.taper?.middleThickness ?? 0) > (value.thickness ?? Infinity)) {
    fault(
      ['taper', 'middleThickness'],
      'It is more than the thickness.',
      "Give the greatest as the layer's thickness.",
    );
  }
});

export const construction = oneOf(
  ['layers', 'resistance', 'uValue'],
  confirmable({
    layers: z.array(layer).min(1).max(50).optional().describe('The layers, from outside to inside.'),
    resistance: resistance.optional().describe('Resistance without the surface films, m2 K/W.'),
    uValue: uValue.optional().describe('U-value with the surface films, W/(m2 K).'),
    arealHeatCapacity: z
      .union([between(0, 1e7), weightClass])
      .optional()
      .describe('Heat capacity of all layers together, J/(m2 K), or a weight class. Not with layers.'),
    massClass: z
      .enum(MASS_CLASSES)
      .optional()
      .describe('Where the mass lies: I inside, E outside, IE on both sides, D evenly, M in the middle.'),
    solarAbsorptance: fraction.optional().describe('Share of sunlight that the outer face absorbs, 0 to 1.'),
    innerSolarAbsorptance: between(0.01, 1).optional().describe('For the heat balance: the same of the inner face.'),
    outerEmissivity: emissivity.optional().describe('For the heat balance: long-wave emissivity of the outer face.'),
    innerEmissivity: emissivity.optional().describe('For the heat balance: the same of the inner face.'),
    roughness: between(1, 3).optional().describe("For the heat balance: the wind's convection over that on glass."),
    ...fixedCoefficients,
  }),
).superRefine((value, context) => {
  const { layers, arealHeatCapacity } = value;
  for (const side of ['inner', 'outer'] as const) {
    if (value[`${side}Coefficient`] === undefined || value[`${side}Emissivity`] === undefined) continue;
    const cause = `The ${side}Coefficient already includes the long-wave exchange.`;
    addFault(context, { path: [`${side}Emissivity`], cause, remedy: 'Remove one of the two.' });
  }
  if (!layers) return;
  if (arealHeatCapacity !== undefined) {
    const cause = 'The layers already give the heat capacity.';
    addFault(context, { path: ['arealHeatCapacity'], cause, remedy: 'Remove it.' });
  }
  for (const key of ['taper', 'openings'] as const) {
    const second = [...layers.keys()].filter((index) => layers[index]![key] !== undefined)[1];
    if (second === undefined) continue;
    addFault(context, { path: ['layers', second, key], cause: 'An earlier layer has this too.', remedy: 'Keep one.' });
  }
});

export type LayerInput = z.output<typeof layer>;
export type ConstructionInput = z.output<typeof construction>;

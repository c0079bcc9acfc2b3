import * as z from 'zod';
import { checkKeys, type KeyRule, oneOf } from '../../input/choices.js';
import { between } from '../../input/range.js';
import { addFault } from '../../input/schema-faults.js';
import { GASES } from '../../rules/keywords.js';
import { LIBRARY } from '../../rules/library.js';
import { confirmable, emissivity, fixedCoefficients, fraction, uValue } from './common.js';
import { blindFaults, blindLayer, gapVentilation } from './glazing-blind.js';

const glass = oneOf(
  ['library', 'uValue'],
  z.strictObject({
    library: z
      .enum(Object.keys(LIBRARY.glass))
      .optional()
      .describe('A glass of the library, which also supplies the gValue and paneCount if they are left out.'),
    uValue: uValue.max(10).optional().describe('U-value at the centre of the pane, W/(m2 K).'),
  }),
);

const frame = z.strictObject({
  uValue: uValue.max(10).describe('U-value of the frame, W/(m2 K).'),
  width: between(0.001, 0.5).describe('Width of the frame and of each mullion, seen from the front, m.'),
});

const reflectance = between(0.01, 0.99);

const gasGap = z
  .strictObject({
    thickness: between(0.001, 0.3).describe('Distance between the two panes, m.'),
    gas: z.enum(GASES).describe('What fills it.'),
    ventilation: gapVentilation.optional().describe('The air that a fan or buoyancy moves through it.'),
  })
  .superRefine(({ gas, ventilation }, context) => {
    if (!ventilation || gas === 'air') return;
    const cause = 'A ventilated gap holds air.';
    addFault(context, { path: ['gas'], cause, remedy: 'Correct one of the two.' });
  });

const pane = z
  .strictObject({
    gap: gasGap.optional().describe('Of every pane but the first: the gap on its outer side.'),
    thickness: between(0.00001, 0.05).describe('Thickness of the pane, m.'),
    transmittance: between(0.01, 0.98).describe('Share of sunlight that passes at normal incidence.'),
    reflectance: reflectance.describe('Share of it that the outer side reflects.'),
    innerReflectance: reflectance.optional().describe('That of the inner side, if it differs.'),
    outerEmissivity: emissivity.optional().describe('Of the outer side. That of bare glass if left out.'),
    innerEmissivity: emissivity.optional().describe('Of the inner side. That of bare glass if left out.'),
  })
  .superRefine((value, context) => {
    for (const key of ['reflectance', 'innerReflectance'] as const) {
      if (value.transmittance + (value[key] ?? 0) <= 1 + 1e-9) continue;
      const cause = 'With the transmittance this is more than all the light.';
      addFault(context, { path: [key], cause, remedy: 'Correct one of the two.' });
    }
  });

const panes = z
  .array(pane)
  .min(1)
  .max(4)
  .superRefine((list, context) => {
    for (const [index, { gap }] of list.entries()) {
      if (index > 0 === (gap !== undefined)) continue;
      const [cause, remedy] = gap
        ? ['The first pane has no gap outside it.', 'Give the gap with the pane on its inner side.']
        : ['This is missing.', 'Give the gap between this pane and the one before.'];
      addFault(context, { path: [index, 'gap'], cause, remedy });
    }
  });

function keysOf({
  glass,
  panes,
  frame,
}: {
  glass?: { library?: string };
  panes?: unknown;
  frame?: unknown;
}): Required<KeyRule> {
  if (panes) return { needs: ['panes'], allows: frame ? ['frame', 'spacerPsi'] : ['frame'] };
  const gValue = glass?.library ? [] : ['gValue'];
  return glass
    ? { needs: ['glass', 'frame', ...gValue], allows: ['spacerPsi', 'gValue', 'paneCount'] }
    : { needs: ['uValue', ...gValue], allows: ['frameFraction', 'paneCount'] };
}

const KINDS = ['uValue', 'glass', 'panes'] as const;

export const glazing = oneOf(
  [...KINDS],
  confirmable({
    uValue: uValue.optional().describe('U-value of the whole window, frame included, W/(m2 K).'),
    gValue: fraction.optional().describe('Total solar transmittance of the glass at normal incidence, 0 to 1.'),
    frameFraction: fraction.optional().describe("With a uValue: the share of the window's area that is frame, 0 to 1."),
    glass: glass.optional().describe("The glass, for a U-value from the parts and each window's size."),
    panes: panes.optional().describe('The panes, from outside to inside. They give the U-value and the g-value.'),
    frame: frame.optional().describe('With glass or panes: the frame.'),
    spacerPsi: between(0, 0.5)
      .optional()
      .describe("With a frame: linear thermal transmittance of the panes' edge, W/(m K)."),
    blind: blindLayer.optional().describe('A roller or venetian blind. Each window says when it closes.'),
    paneCount: z.int().min(1).max(4).optional().describe('How many panes there are.'),
    airPermeability: between(0, 1000)
      .optional()
      .describe('Leakage of the window at 100 Pa, for rules that limit it, m3/(h m2).'),
    ...fixedCoefficients,
  }),
).superRefine((value, context) => {
  for (const [path, cause, remedy] of value.blind ? blindFaults(value.blind, value.panes) : []) {
    addFault(context, { path: ['blind', ...path], cause, remedy });
  }
  const [kind, ...others] = KINDS.filter((key) => value[key] !== undefined);
  if (kind === undefined || others.length > 0) return;
  const { needs, allows } = keysOf(value);
  checkKeys(value, context, `a glazing given by its ${kind}`, {
    needs,
    allows: [...allows, 'blind', 'airPermeability', ...Object.keys(fixedCoefficients)],
  });
});

export type GlazingInput = z.output<typeof glazing>;

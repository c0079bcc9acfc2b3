import * as z from 'zod';

export const MASS_CLASSES = ['I', 'E', 'IE', 'D', 'M'] as const;
export const WEIGHT_CLASSES = ['veryLight', 'light', 'medium', 'heavy', 'veryHeavy'] as const;
export const CONTROLS = ['operative', 'air'] as const;
export const METHODS = ['monthly', 'hourly', 'heat-balance'] as const;
export const VOIDS = ['gaps', 'circulation'] as const;
export const GASES = ['air', 'argon', 'krypton'] as const;
export const SOILS = ['clay', 'sand', 'rock'] as const;
export const SHIELDINGS = ['sheltered', 'average', 'exposed'] as const;
export const COMFORT_CATEGORIES = ['I', 'II', 'III'] as const;
export const USES = ['dwelling', 'detachedHouse', 'office'] as const;

/** The variants of the methods, which a pack or a building file chooses. */
export const OPTIONS = {
  nodeSplit: z
    .enum(['fiveNodes', 'fourier'])
    .describe("The hourly method's nodes: five for each element, or by each layer's Fourier number as in Italy."),
  windowFactor: z
    .enum(['constant', 'angular'])
    .describe("The g-value's incidence factor: constant, or by the sun's angle as in Italy."),
  skyModel: z
    .enum(['fixed', 'vapourPressure'])
    .describe("The sky's temperature: a fixed step below the air, or from the vapour pressure as in Italy."),
  diffuseShading: z.boolean().describe('Whether the monthly and hourly methods shade diffuse light too.'),
  monthlyVariant: z.enum(['iso52016', 'uniTs11300']).describe('The standard that the monthly method follows.'),
};

export type MassClass = (typeof MASS_CLASSES)[number];
export type ComfortCategory = (typeof COMFORT_CATEGORIES)[number];
export type Gas = (typeof GASES)[number];
export type Control = (typeof CONTROLS)[number];
export type Method = (typeof METHODS)[number];

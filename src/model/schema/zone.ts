import * as z from 'zod';
import { checkKeys, oneOf } from '../../input/choices.js';
import { between } from '../../input/range.js';
import { addFault } from '../../input/schema-faults.js';
import { COMFORT_CATEGORIES, CONTROLS, JUNCTIONS, USES } from '../../rules/keywords.js';
import { area, confirmable, fraction, label, name, scheduled, weightClass } from './common.js';
import { element, tilt } from './element.js';

const volume = between(0.001, 1e8);
const temperature = between(-50, 50);
const airChanges = scheduled('airChanges', 'Air changes an hour').optional();
const convectiveFraction = fraction.optional().describe('Share that goes to the air and not the surfaces, 0 to 1.');

/** Lets a zone do without something that its use brings. */
const orNone = <Schema extends z.ZodType>(schema: Schema) => z.union([schema, z.literal('none')]).optional();

const plant = z.strictObject({
  setpoint: scheduled('setpoint', 'Set-point, C').optional(),
  proportionalBand: between(0.01, 10)
    .optional()
    .describe('K past the set-point at which the plant reaches its maximumPower. Ideal control if left out.'),
  rampHours: between(0, 12)
    .optional()
    .describe('Hours over which the set-point moves to a more demanding value. A step if left out.'),
  convectiveFraction,
  maximumPower: between(0, 1e9).optional().describe('Greatest power, W. Unlimited if left out.'),
});

const heatRecovery = z.strictObject({
  efficiency: between(0, 0.99).describe('Share of the temperature difference that is recovered.'),
  bypassAbove: temperature
    .optional()
    .describe('It is bypassed while the zone is warmer than this and than the outdoors, C. Never if left out.'),
});

const condition = z.strictObject({
  indoorAbove: temperature.describe('The zone must be warmer than this, and than the outdoors, C.'),
  outdoorAbove: temperature.optional().describe('The outdoors must be warmer than this, C.'),
});

const stack = oneOf(
  ['area', 'lowArea'],
  z.strictObject({
    area: area.optional().describe('Free area of a single opening, m2.'),
    lowArea: area.optional().describe('Free area of the lower of two openings, m2.'),
    highArea: area.optional().describe('Free area of the higher of two openings, m2.'),
    height: between(0.01, 300).describe(
      'Of a single opening, or from the middle of the low one to that of the high one, m.',
    ),
    open: scheduled('open', 'Share of the area that is open, 0 to 1').optional(),
    dischargeCoefficient: between(0.05, 1)
      .optional()
      .describe('The real flow over that without friction or contraction.'),
  }),
).superRefine((value, context) => {
  if ((value.area === undefined) === (value.lowArea === undefined)) return;
  const allows = ['height', 'open', 'dischargeCoefficient'];
  if (value.area === undefined)
    checkKeys(value, context, 'a pair of openings', { needs: ['lowArea', 'highArea'], allows });
  else checkKeys(value, context, 'a single opening', { needs: ['area'], allows });
});

const airFlow = oneOf(
  ['airChanges', 'flowRate', 'stack'],
  z.strictObject({
    name: label,
    airChanges,
    flowRate: scheduled('flowRate', 'Flow, m3/s').optional(),
    stack: stack.optional().describe('Openings through which the difference in temperature drives outdoor air.'),
    heatRecovery: heatRecovery.optional().describe('Heat that the incoming air takes from the outgoing.'),
    supplyTemperature: scheduled('supplyTemperature', 'Temperature that the air is brought to, C').optional(),
    when: condition.optional().describe('The air flows only while it would cool the zone, as in night ventilation.'),
    fromZone: name.optional().describe('The zone that the air comes from, in place of the outdoors.'),
  }),
).superRefine((value, context) => {
  const keys = (['stack', 'heatRecovery', 'supplyTemperature', 'when', 'fromZone'] as const).filter(
    (key) => value[key] !== undefined,
  );
  if (keys.length > 1 && !['stack,when', 'heatRecovery,supplyTemperature'].includes(keys.join())) {
    const remedy = 'Give only one of them. Only stack and when, or heatRecovery and supplyTemperature, go together.';
    addFault(context, { path: [], cause: `It has ${keys.join(' and ')} together.`, remedy });
  } else if (value.supplyTemperature !== undefined && value.heatRecovery?.bypassAbove !== undefined) {
    const cause = 'Before a coil, recovery is turned down by itself so as not to pass the supplyTemperature.';
    addFault(context, { path: ['heatRecovery', 'bypassAbove'], cause, remedy: 'Remove it.' });
  }
});

const radiator = z.strictObject({
  name: label,
  ratedOutput: between(10, 1e6).describe('Output of one with water at 75 and 65 C in a room at 20 C, W.'),
  exponent: between(1, 2).optional().describe('The power of the excess temperature that its output follows.'),
  count: z.int().min(1).max(10_000).optional().describe('How many such radiators there are.'),
});

const infiltration = oneOf(
  ['airChanges', 'airChangesAt50Pa'],
  z.strictObject({
    airChanges,
    airChangesAt50Pa: between(0, 100)
      .optional()
      .describe('The result of a pressure test, n50, in air changes an hour.'),
  }),
);

const gain = oneOf(
  ['power', 'powerPerArea'],
  z.strictObject({
    name: label,
    power: scheduled('power', 'Sensible heat, W').optional(),
    powerPerArea: scheduled('powerPerArea', 'Sensible heat, W per m2 of floor').optional(),
    convectiveFraction,
  }),
);

const humidity = z.strictObject({
  minimum: scheduled('minimum', 'Lowest relative humidity, 0 to 1').optional(),
  maximum: scheduled('maximum', 'Highest relative humidity, 0 to 1').optional(),
});

const thermalBridge = oneOf(
  ['psi', 'chi'],
  z.strictObject({
    name: label,
    length: between(0.001, 1e6).optional().describe('With psi: the length, m.'),
    junction: z
      .enum(JUNCTIONS)
      .optional()
      .describe('With psi: its kind, for rules that tell them apart. Other if left out.'),
    psi: between(-2, 5).optional().describe('Linear thermal transmittance, W/(m K).'),
    count: z.int().min(1).max(1e6).optional().describe('With chi: how many there are.'),
    chi: between(-2, 20).optional().describe('Point thermal transmittance, W/K.'),
  }),
).superRefine((value, context) => {
  if ((value.psi === undefined) === (value.chi === undefined)) return;
  const [what, ...needs] = value.chi === undefined ? ['linear', 'psi', 'length'] : ['point', 'chi', 'count'];
  checkKeys(value, context, `a ${what} bridge`, { needs, allows: what === 'linear' ? ['name', 'junction'] : ['name'] });
});

const internalMass = z.strictObject({
  name: label,
  construction: name.describe('The name of a construction, from one face to the other.'),
  area: area.describe('Area of one face, m2.'),
  tilt: tilt.optional().describe('As of an element. Upright if left out.'),
});

export const zone = confirmable({
  name: name.describe('A name that no other zone has.'),
  multiplier: z.int().min(1).max(10_000).optional().describe('How many such zones there are.'),
  use: z
    .enum(USES)
    .optional()
    .describe("A standard use of the pack, which supplies what the zone's own keys leave out."),
  floorArea: area.describe('Net floor area, m2.'),
  volume: volume.describe('Net air volume, m3.'),
  grossVolume: volume.optional().describe('Volume with walls and floors, for the shape factor, m3.'),
  bedrooms: z.int().min(0).max(100).optional().describe('How many bedrooms it has, for rules that ask.'),
  elevation: between(0, 1000).optional().describe('Height of the floor above the ground, for wind and obstacles, m.'),
  control: z.enum(CONTROLS).optional().describe('The temperature that the set-points apply to.'),
  contentsHeatCapacityPerArea: between(0, 1e7)
    .optional()
    .describe('Heat capacity of air and furniture together, J/K per m2 of floor.'),
  internalHeatCapacity: z
    .union([between(0, 1e13), weightClass])
    .optional()
    .describe('For the monthly method: J/K with the contents, or a weight class. From the elements if left out.'),
  heating: orNone(plant).describe('The heating. None if left out, unless the use brings it.'),
  radiators: z.array(radiator).optional().describe('Radiators, which are held against the design heating load.'),
  cooling: orNone(plant).describe('The cooling. None if left out, unless the use brings it.'),
  ventilation: z.array(airFlow).optional().describe("Flows of air into the zone. They add up, and replace the use's."),
  infiltration: infiltration.optional().describe('Outdoor air that leaks in, besides the ventilation.'),
  gains: z
    .array(gain)
    .optional()
    .describe("Heat from people, lights and appliances. They add up, and replace the use's."),
  hotWater: between(0, 1e6)
    .optional()
    .describe("Hot water drawn at the pack's temperature, litres a day. The use's if left out."),
  moisture: scheduled('moisture', 'Water vapour released, kg an hour').optional(),
  humidity: orNone(humidity).describe('The bounds within which the humidity is held.'),
  occupancy: scheduled('occupancy', 'Comfort counts in the hours when this is above 0').optional(),
  people: scheduled('people', 'How many people are present, for carbon dioxide alone').optional(),
  carbonDioxidePerPerson: between(1, 300).optional().describe('What each of the people breathes out, litres an hour.'),
  comfortCategory: z.enum(COMFORT_CATEGORIES).optional().describe('The category of EN 16798-1 for the comfort bands.'),
  thermalBridges: z.array(thermalBridge).optional().describe('Linear and point thermal bridges to the outdoor air.'),
  internalMass: z.array(internalMass).optional().describe('Walls and floors that have both faces in the zone.'),
  elements: z.array(element).describe('The walls, roofs, floors and partitions.'),
});

export type ZoneInput = z.output<typeof zone>;
export type AirFlowInput = z.output<typeof airFlow>;

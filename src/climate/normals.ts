import * as z from 'zod';
import { between, twelve } from '../input/range.js';
import { addFault } from '../input/schema-faults.js';
import { addUp } from '../ledger/arithmetic.js';
import { MONTHS } from '../time/calendar.js';
import { meanOver } from './generated/statistics.js';
import { CLEAREST_MONTH, dailyExtraterrestrial } from './generated/sunshine.js';
import { sunPath } from './sun.js';

export const POSITION_RANGES = {
  latitude: [-90, 90],
  longitude: [-180, 180],
  timeZone: [-12, 14],
  altitude: [-500, 6000],
} as const;

/** No country's clock is four hours from its sun; a wrong sign usually is. */
export function timeZoneMismatch(longitude: number, timeZone: number): { cause: string; remedy: string } | undefined {
  const hours = Math.abs(timeZone - longitude / 15) % 24;
  if (Math.min(hours, 24 - hours) < 4) return undefined;
  return {
    cause: `The time zone ${timeZone} does not fit the longitude ${longitude}.`,
    remedy: 'Both are positive east of Greenwich and negative west of it.',
  };
}

/** kWh/m2 a day: twilight, which reaches polar places when the sun does not. */
const TWILIGHT = 0.1;

const MEGAJOULES_IN_KILOWATT_HOUR = 3.6;

const irradiation = (where: string) => twelve(0, 45).describe(`${where}, kWh/m2 a day or in the irradiationUnit.`);
const wall = (facing: string) => irradiation(`On a wall facing ${facing}`);

const vertical = z.strictObject({
  N: wall('north'),
  NE: wall('north-east'),
  E: wall('east'),
  SE: wall('south-east'),
  S: wall('south'),
  SW: wall('south-west, if not as SE').optional(),
  W: wall('west, if not as E').optional(),
  NW: wall('north-west, if not as NE').optional(),
});

export const normalsSchema = z
  .strictObject({
    name: z.string().min(1).max(200).optional().describe('The name of the place, for reports.'),
    source: z.string().min(1).max(500).optional().describe('Where the figures come from, for reports.'),
    latitude: between(...POSITION_RANGES.latitude).describe('Degrees north.'),
    longitude: between(...POSITION_RANGES.longitude).describe('Degrees east.'),
    timeZone: between(...POSITION_RANGES.timeZone).describe('Hours ahead of UTC, in standard time.'),
    altitude: between(...POSITION_RANGES.altitude).describe('Height above sea level, m.'),
    temperature: twelve(-70, 50).describe('Mean air temperature of each month from January, C.'),
    irradiationUnit: z.enum(['kWh', 'MJ']).optional().describe('Per m2 and day. UNI 10349 gives MJ.'),
    globalHorizontal: irradiation('Global irradiation on the horizontal'),
    diffuseHorizontal: irradiation('Diffuse irradiation on the horizontal').optional(),
    vertical: vertical
      .optional()
      .describe('Global irradiation on walls, which the monthly method then takes as it stands.'),
    dailyRange: twelve(0, 30).optional().describe("Mean of each day's maximum less its minimum temperature, K."),
    dailyMeanStdDev: twelve(0, 12).optional().describe('Standard deviation of the daily mean temperatures, K.'),
    vapourPressure: twelve(1, 5000).optional().describe('Mean vapour pressure, Pa.'),
    windSpeed: twelve(0, 20).optional().describe('Mean wind speed at 10 m, m/s.'),
  })
  .superRefine(
    (normals, context) => {
      const mismatch = timeZoneMismatch(normals.longitude, normals.timeZone);
      if (mismatch) addFault(context, { path: ['timeZone'], ...mismatch });
      const outside = dailyExtraterrestrial(sunPath(normals, 1).up);
      const perKilowattHour = unitsInKilowattHour(normals);
      for (const month of MONTHS) {
        const global = normals.globalHorizontal[month.index]!;
        const most = ((CLEAREST_MONTH * meanOver(outside, month)) / 1000 + TWILIGHT) * perKilowattHour;
        if (global > most) {
          addFault(context, {
            path: ['globalHorizontal', month.index],
            cause: `${global} is more than the ${most.toFixed(1)} that a clear ${month.name} brings at this latitude.`,
            remedy: 'Give kWh/m2 a day, or state the irradiationUnit MJ, and check the sign of the latitude.',
          });
        }
        if ((normals.diffuseHorizontal?.[month.index] ?? 0) > global) {
          const cause = `The diffuse irradiation of ${month.name} is more than the global, of which it is a part.`;
          addFault(context, { path: ['diffuseHorizontal', month.index], cause, remedy: 'Correct one of the two.' });
        }
      }
      // Over a year a wall gets less than the horizontal, or near a pole somewhat more.
      for (const [facing, months] of Object.entries(normals.vertical ?? {})) {
        const ratio = addUp(months) / addUp(normals.globalHorizontal);
        if (ratio > 0.1 && ratio < 2) continue;
        const cause = `Over the year this is ${ratio.toFixed(2)} times the globalHorizontal.`;
        addFault(context, { path: ['vertical', facing], cause, remedy: 'Give all the irradiation in one unit.' });
      }
    },
    { when: ({ issues }) => issues.length === 0 },
  );

/** Monthly means of a place, from which a year of hours can be generated. */
export type Normals = z.output<typeof normalsSchema>;

function unitsInKilowattHour({ irradiationUnit }: { irradiationUnit?: string }): number {
  return irradiationUnit === 'MJ' ? MEGAJOULES_IN_KILOWATT_HOUR : 1;
}

/** The irradiation of some normals in kWh/m2 a day, with the table that `Weather` holds if they give walls. */
export function irradiationOf(normals: Normals) {
  const converted = (months: number[]) => months.map((value) => value / unitsInKilowattHour(normals));
  const table = ({ N, NE, E, SE, S, SW = SE, W = E, NW = NE }: z.output<typeof vertical>) =>
    [normals.globalHorizontal, N, NE, E, SE, S, SW, W, NW].map(converted);
  return {
    globalHorizontal: converted(normals.globalHorizontal),
    diffuseHorizontal: normals.diffuseHorizontal && converted(normals.diffuseHorizontal),
    table: normals.vertical && table(normals.vertical),
  };
}

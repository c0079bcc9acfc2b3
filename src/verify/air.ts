import { calculate } from '../calculation/calculate.js';
import { meanExcess, outputShare } from '../loads/radiator-output.js';
import type { ZoneInput } from '../model/schema/zone.js';
import { outdoorAirPerPerson } from '../result/air-quality.js';
import type { Pack } from '../rules/pack.js';
import { MONTHS, SECONDS_IN_HOUR } from '../time/calendar.js';
import { constantYear, roomOf, WALL } from './steady.js';
import { around, aroundByShare, type Probe } from './suite.js';

/** l/h, from 0.0049 l/s. */
const RELEASE = 0.0049 * SECONDS_IN_HOUR;
/** W, by Helou's equation: openings of 1 m2 that are 1.5 m apart, with 20 C indoors and 0 C outdoors. */
const THROUGH_STACK = 1.204 * 1006 * 20 * 0.6 * (2 / Math.SQRT2) * Math.sqrt((9.81 * 0.75 * 20) / 273.15);

export function airProbes(rules: Pack): Probe[] {
  const run = (zone: Partial<ZoneInput>) => {
    const held = { control: 'air', heating: { setpoint: 20, convectiveFraction: 1 }, ...zone };
    const room = roomOf({ resistance: 2, arealHeatCapacity: 20_000 }, { ...WALL, boundary: 'adiabatic' }, held);
    return calculate(room, constantYear(), { rules }).zones[0]!;
  };
  const crowded = { volume: 150, people: 10, carbonDioxidePerPerson: RELEASE, ventilation: [{ flowRate: 0.1 }] };
  const opened = {
    ventilation: [{ stack: { lowArea: 1, highArea: 1, height: 1.5, dischargeCoefficient: 0.6, open: 1 } }],
  };
  return [
    {
      name: 'Mean excess of water at 80 and 60 C',
      unit: 'K',
      ...around(49.33, 0.005),
      measure: () => meanExcess({ excess: 60, drop: 20 }),
    },
    {
      name: 'Radiator of 2000 W with water at 55 C',
      unit: 'W',
      ...around(1128.84, 0.005),
      measure: () => 2000 * outputShare({ excess: 55, drop: 10 }, 1.3, 35, null),
    },
    {
      name: 'Outdoor air a person for 700 ppm',
      unit: 'l/s',
      ...around(7, 0.005),
      measure: () => outdoorAirPerPerson(RELEASE, 700),
    },
    {
      name: 'Ten people in 100 l/s, above the outdoors',
      unit: 'ppm',
      ...around(490, 0.005),
      measure: () => run(crowded).carbonDioxide!.mean! - rules.values.outdoorCarbonDioxide.value,
    },
    {
      name: 'Loss through two openings',
      unit: 'W',
      ...aroundByShare(THROUGH_STACK, 1e-4),
      measure: () => (1000 * run(opened).heating.monthly[6]!) / MONTHS[6]!.hours,
    },
  ];
}

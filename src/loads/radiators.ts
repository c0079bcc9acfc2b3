import { addUp, difference } from '../ledger/arithmetic.js';
import { derive, type Figure, inputFigure, type Read } from '../ledger/figure.js';
import { bisect } from '../ledger/search.js';
import type { Traced } from '../ledger/traced.js';
import type { ResolvedBuilding, Zone } from '../model/resolved.js';
import { normalSetpoint } from '../model/setpoints.js';
import { LOADS } from './conditions.js';
import { outputShare } from './radiator-output.js';

/** C. The bounds of a flow temperature, as in the building file. */
export const [COOLEST_FLOW, HOTTEST_FLOW] = [20, 130];

/** A zone's radiators against its design heating load. */
export interface RadiatorCheck {
  /** C, and where it was taken from. */
  flowTemperature: number;
  from: 'option' | 'building' | 'system' | 'pack';
  /** W. The margin is the output less the design load. */
  output: number;
  margin: number;
  status: 'passed' | 'failed';
  /** C. Null where even the hottest water falls short. */
  lowestFlowTemperature: number | null;
}

function flowOf({ description, systems, pack }: ResolvedBuilding, zone: Zone, option?: number) {
  const stated = description.design?.flowTemperature;
  const ofSystem = systems.heating.find(({ zones }) => zones.includes(zone.index))?.flowTemperature;
  const found = (from: RadiatorCheck['from'], flowTemperature: Figure) => ({ flowTemperature, from });
  if (option !== undefined) return found('option', inputFigure(['options', 'flowTemperature'], option, 'C'));
  if (stated !== undefined) return found('building', inputFigure(['design', 'flowTemperature'], stated, 'C'));
  if (ofSystem) return found('system', ofSystem);
  const id = `loads.${zone.id}.radiators.flowTemperature`;
  return found(
    'pack',
    derive(id, 'C', 'that of radiators', LOADS, (read) => read(pack.values.flowTemperatures).radiators),
  );
}

/** Nothing for a zone without radiators. The room is at its normal set-point. */
export function radiatorCheck(
  building: ResolvedBuilding,
  zone: Zone,
  load: Figure,
  drop: Figure | null,
  option?: number,
) {
  if (zone.radiators.length === 0) return undefined;
  const id = `loads.${zone.id}.radiators`;
  const roomOf = (read: Read) => normalSetpoint(read(zone.heating!.setpoint.profile), 'heating');
  const outputAt = (excess: number, read: Read) => {
    const rating = read(building.pack.values.radiatorRating);
    const outputs = zone.radiators.map(
      ({ ratedOutput, exponent, count }) =>
        read(ratedOutput) * (count ? read(count) : 1) * outputShare(rating, read(exponent), excess, drop && read(drop)),
    );
    return addUp(outputs) * (zone.multiplier ? read(zone.multiplier) : 1);
  };
  const flow = flowOf(building, zone, option);
  const formula = 'sum of ratedOutput * (logarithmic mean excess temperature / that of the rating)^exponent';
  const output = derive(`${id}.output`, 'W', formula, LOADS, (read) =>
    outputAt(read(flow.flowTemperature) - roomOf(read), read),
  );
  const lowest = derive(
    `${id}.lowestFlowTemperature`,
    'C',
    'that at which the output is the design load',
    LOADS,
    (read) => {
      const room = roomOf(read);
      return room + bisect((excess) => outputAt(excess, read) < read(load), 0, 2 * HOTTEST_FLOW).high;
    },
  );
  const margin = difference(`${id}.margin`, output, load);
  const radiators: Traced<RadiatorCheck> = {
    ...flow,
    output,
    margin,
    status: margin.value >= 0 ? 'passed' : 'failed',
    lowestFlowTemperature: lowest.value <= HOTTEST_FLOW ? lowest : null,
  };
  return { radiators };
}

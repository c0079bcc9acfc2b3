import type { Notice } from '../../input/problem.js';
import { addUp } from '../../ledger/arithmetic.js';
import { facing, type ResolvedBuilding, type Zone } from '../../model/resolved.js';
import { isTabulated } from './irradiation.js';

/** What the monthly method makes simpler than the file has it. */
export function simplifications({ zones, weather, locate }: ResolvedBuilding): Notice[] {
  const notices: Notice[] = [];
  const scheduled = zones.find(({ cooling }) => cooling && new Set(cooling.setpoint.profile.value).size > 1);
  if (scheduled) {
    const message =
      "The monthly method cools to each day's lowest set-point at all hours. It allows for a break of whole days, " +
      'such as a weekend, but not for shorter ones.';
    const place = locate(['zones', scheduled.index, 'cooling', 'setpoint']);
    notices.push({ code: 'cooling-schedule-simplified', level: 'note', ...place, message });
  }
  const flushed = zones.find(({ cooling, ventilation }) => cooling && ventilation.some(({ when }) => when));
  if (flushed) {
    const message =
      'The monthly method keeps the zone at its cooling set-point all night. So a flow with a condition cools too ' +
      'much if its indoorAbove is below that set-point, and not at all if it is not.';
    const place = locate(['zones', flushed.index, 'ventilation']);
    notices.push({ code: 'night-ventilation-simplified', level: 'note', ...place, message });
  }
  const opened = zones.find(({ ventilation }) => ventilation.some(({ stack }) => stack));
  if (opened) {
    const message =
      'The monthly method drives air through openings as if the zone were always at its set-point, or at the limit of ' +
      'comfort where it has none. Where the zone floats, the other methods find another flow.';
    notices.push({
      code: 'stack-simplified',
      level: 'note',
      ...locate(['zones', opened.index, 'ventilation']),
      message,
    });
  }
  const isTilted = (zone: Zone) => facing(zone, 'outside').some(({ tilt }) => !isTabulated(tilt.value));
  if (weather.tabulatedIrradiation && zones.some(isTilted)) {
    const message =
      'The table of irradiation has walls and the horizontal. Other tilts take theirs from the generated hours.';
    notices.push({ code: 'irradiation-not-tabulated', level: 'note', message });
  }
  return notices;
}

/** Warns where the gains that the standard's cap leaves out could meet more than a tenth of a zone's need. */
export function cappedGains({ locate }: ResolvedBuilding, zone: Zone, need: number[], capped: number[] = []): Notice[] {
  const atMost = addUp(capped.map((energy, month) => Math.min(energy, need[month]!)));
  if (atMost <= Math.max(1, 0.1 * addUp(need))) return [];
  const message =
    'The monthly method caps the gains that come from unheated zones at the heat that those receive. ' +
    `The rest could meet up to ${atMost.toFixed(0)} kWh of this zone's heating need; the other methods count it.`;
  return [{ code: 'neighbour-gains-capped', level: 'warning', ...locate(['zones', zone.index]), message }];
}

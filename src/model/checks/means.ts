import { addUp } from '../../ledger/arithmetic.js';
import { SECONDS_IN_HOUR } from '../../time/calendar.js';
import { meanOf } from '../../time/profile.js';
import type { Scheduled, Zone } from '../resolved.js';

// For judging input only: these leave no trace in the ledger.

export const meanValue = ({ profile, scale }: Scheduled) => meanOf(profile.value) * (scale?.value ?? 1);

export const meanGains = (zone: Zone) => addUp(zone.gains.map((gain) => meanValue(gain.power)));

/** Without the flows that run only under a condition. */
export function meanAirChanges(zone: Zone): number {
  return (
    (addUp(zone.ventilation.map((flow) => (flow.when ? 0 : meanValue(flow.rate)))) * SECONDS_IN_HOUR) /
    zone.volume.value
  );
}

import type { Notice } from '../input/problem.js';
import { short } from '../model/checks/doubt.js';
import type { ResolvedBuilding } from '../model/resolved.js';
import type { ThermalSystem } from '../model/systems.js';
import type { ZoneOutcome } from '../result/zone-outcome.js';
import type { ChainRun } from './chain.js';

export function unmetNotices(
  { locate }: ResolvedBuilding,
  { path }: ThermalSystem,
  { unmet, summary }: ChainRun,
): Notice[] {
  if (unmet.length === 0) return [];
  const message =
    `The generators fall short by ${short(summary.unmet.value)} kWh a year, for which no energy is counted. ` +
    'Raise their power, or add a backup after them.';
  return [{ code: 'unmet-demand', level: 'warning', ...locate([...path, 'generators']), message }];
}

export function latentNotices(outcomes: readonly ZoneOutcome[]): Notice[] {
  const isLatent = ({ moisture, coil }: ZoneOutcome) =>
    [moisture?.humidification, moisture?.dehumidification, coil?.latent].some((load) =>
      load?.value.some((power) => power > 0),
    );
  if (!outcomes.some(isLatent)) return [];
  const message = 'The systems meet sensible needs only. No energy is counted for humidifying or drying the air.';
  return [{ code: 'latent-not-counted', level: 'note', message }];
}

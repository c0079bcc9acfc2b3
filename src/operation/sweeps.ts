import { refuse } from '../input/problem.js';
import type { Fabric, Zone } from '../model/resolved.js';

/** Ordinary zones settle in about ten. */
const MOST_SWEEPS = 5000;

/** K that a zone may still move in a sweep. */
export const TEMPERATURE_TOLERANCE = 1e-9;

/** Solves each zone in turn against its neighbours' latest state (Gauss-Seidel), until `sweep` says that none moved. */
export function sweepUntilSettled(sweep: () => boolean, cluster: readonly Zone[], { locate }: Fabric): void {
  for (let count = 0; count < MOST_SWEEPS; count++) if (sweep()) return;
  refuse({
    ...locate(['zones', cluster[0]!.index]),
    cause: 'This zone and its neighbours are joined so closely that they cannot be solved apart.',
    remedy: 'Make one zone of those that share their air, or check the flows and partitions between them.',
  });
}

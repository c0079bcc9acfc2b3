import type { Notice } from '../input/problem.js';
import { addUp } from '../ledger/arithmetic.js';
import { type ResolvedBuilding, SERVICES } from '../model/resolved.js';
import type { ZoneOutcome } from '../result/zone-outcome.js';
import { annualMean, MONTHS, monthlyMeans } from '../time/calendar.js';

/** Warns where zones swing so unlike their estimates that the soil's storage could move a need by over 5 %. */
export function groundEstimateNotices(building: ResolvedBuilding, outcomes: readonly ZoneOutcome[]): Notice[] {
  // UNI/TS 11300-1 takes the ground at the outdoor temperature.
  if (!outcomes[0]!.series && building.options.monthlyVariant.value === 'uniTs11300') return [];
  const errors = [...building.indoorEstimates].map(([zone, estimate]) => {
    const { series, monthlyTemperature } = outcomes[zone.index]!;
    const found = series ? monthlyMeans(series.operativeTemperature.value) : monthlyTemperature!.value;
    const offBy = found.map((temperature, month) => temperature - estimate.value[month]!);
    const mean = annualMean(offBy);
    const storage = zone.surfaces.map(({ boundary, area, uValue }) =>
      boundary.type === 'ground' && uValue.value > 0 && !boundary.ground.indoorTemperature
        ? area.value * (boundary.ground.internalPeriodic.value - uValue.value)
        : 0,
    );
    // Of an unheated zone's error, 1 - b reaches the heated ones.
    const share = zone.heating || zone.cooling ? 1 : 1 - (building.temperatureFactors.get(zone.index)?.value ?? 1);
    return MONTHS.map(({ index, hours }) => (share * addUp(storage) * (offBy[index]! - mean) * hours) / 1000);
  });
  return SERVICES.flatMap((service): Notice[] => {
    const needs = MONTHS.map(({ index }) => addUp(outcomes.map((outcome) => outcome[service].monthly.value[index]!)));
    // A month's error can move its need by no more than there is of it.
    const moved = needs.map((need, month) =>
      Math.max(-need, Math.min(need, addUp(errors.map((error) => error[month]!)))),
    );
    const effect = Math.abs(addUp(moved));
    if (effect <= Math.max(building.floorArea.value, 0.05 * addUp(needs))) return [];
    const message =
      `The soil's storage rests on an estimate of the indoor temperatures, which is off by enough to move the ${service} ` +
      `need by about ${effect.toFixed(0)} kWh. Give the result's monthly means as the ground's indoorTemperature.`;
    return [{ code: 'ground-estimate-off', level: 'warning', message }];
  });
}

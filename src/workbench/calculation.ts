import { runMethod } from '../calculation/calculate.js';
import { assess } from '../certificate/assess.js';
import { eachOnce } from '../input/problem.js';
import type { ResolvedBuilding } from '../model/resolved.js';

export type Calculation = ReturnType<typeof calculationOf>;

/** What `run` and `check` calculate, with one hourly run for both. */
export function calculationOf(building: ResolvedBuilding) {
  const run = runMethod(building, 'hourly');
  const { figures, notices } = assess(
    building,
    building.pack.values.assessmentMethod.value === 'hourly' ? { run } : {},
  );
  return { building, run, assessment: figures, notices: eachOnce([...notices(), ...run.notices]) };
}

/** Means of each hour of the year, in C and W. */
export interface Hours {
  zones: string[];
  zone: number;
  columns: Record<'outdoor' | 'operative' | 'air' | 'heating' | 'cooling', Float64Array>;
}

export function hoursOf({ building, run }: Calculation, wanted: number): Hours {
  const zone = Math.min(wanted, building.zones.length - 1);
  const { operativeTemperature, airTemperature, heating, cooling } = run.outcomes[zone]!.series!;
  return {
    zones: building.zones.map(({ name }) => name),
    zone,
    columns: {
      outdoor: building.weather.temperature.value,
      operative: operativeTemperature.value,
      air: airTemperature.value,
      heating: heating.value,
      cooling: cooling.value,
    },
  };
}

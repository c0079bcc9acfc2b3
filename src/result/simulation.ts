import { Figure, type Read, type Source, trace } from '../ledger/figure.js';
import type { ResolvedBuilding, Service, Zone } from '../model/resolved.js';
import type { CarbonDioxide } from '../operation/carbon-dioxide.js';
import { type Moisture, type MoistureLog, WATER_FLOWS } from '../operation/moisture.js';
import { HOURS_IN_YEAR, MONTHS } from '../time/calendar.js';
import { ComfortJudge } from './comfort.js';
import { type MonthFlows, ZoneLog } from './zone-log.js';
import {
  byCluster,
  type MoistureOutcome,
  monthlyEnergy,
  outcomeId,
  plantFlows,
  rangeOf,
  type ZoneOutcome,
} from './zone-outcome.js';

/** A time-stepping method at work on one cluster of zones. */
export interface Simulation {
  readonly moisture: Moisture | null;
  readonly carbonDioxide: CarbonDioxide | null;
  /** Goes through one hour of the year, and enters it in each zone's log. */
  advance(hour: number, logs: readonly ZoneLog[]): void;
  /** For each zone, the Wh that have flowed since the last call and those that it now holds. */
  takeStock(): { flows: MonthFlows; stored: number }[];
}

interface Method {
  name: string;
  formula: string;
  source: Source;
  /** What it read once for the whole building. */
  shared: readonly Figure<unknown>[];
}

interface ZoneYear {
  log: ZoneLog;
  moisture: MoistureLog | undefined;
  carbonDioxide: Float64Array | null | undefined;
  months: (MonthFlows & { storage: number })[];
}

/** Runs each cluster through the year, and enters its totals in the ledger under everything that it read. */
export function simulate(
  building: ResolvedBuilding,
  { name, formula, source, shared }: Method,
  start: (cluster: readonly Zone[], read: Read) => Simulation,
): ZoneOutcome[] {
  const judge = new ComfortJudge(name, building);
  return byCluster(building, (cluster) => {
    const { value: years, inputs } = trace((read) =>
      runYear(start(cluster, read), cluster, read(building.pack.values.warmUpDays)),
    );
    const id = `${outcomeId(name, cluster[0]!)}.simulation`;
    const run = new Figure(id, HOURS_IN_YEAR, 'h', { kind: 'derived', formula, source }, [
      ...new Set([...inputs, ...shared]),
    ]);
    return cluster.map((zone, place) => {
      const outcome = outcomeOf(outcomeId(name, zone), years[place]!, run, source);
      return { ...outcome, comfort: judge.comfortOf(zone, outcome.series.operativeTemperature) };
    });
  });
}

/** Runs the last days of the year as a warm-up, and then logs the year month by month. */
function runYear(simulation: Simulation, cluster: readonly Zone[], warmUpDays: number): ZoneYear[] {
  const logs = cluster.map(() => new ZoneLog());
  const moistureLogs = simulation.moisture?.logs ?? [];
  const carbonLogs = simulation.carbonDioxide?.logs ?? [];
  const run = (firstHour: number, endHour: number) => {
    for (let hour = firstHour; hour < endHour; hour++) simulation.advance(hour, logs);
  };
  run(HOURS_IN_YEAR - 24 * warmUpDays, HOURS_IN_YEAR);
  for (const log of [...logs, ...moistureLogs]) log.clear();
  for (const log of carbonLogs) log?.fill(0);

  const years = logs.map(
    (log, place): ZoneYear => ({ log, moisture: moistureLogs[place], carbonDioxide: carbonLogs[place], months: [] }),
  );
  let before = simulation.takeStock();
  for (const { firstHour, endHour } of MONTHS) {
    run(firstHour, endHour);
    const after = simulation.takeStock();
    for (const [place, { flows, stored }] of after.entries()) {
      years[place]!.months.push({ ...flows, storage: before[place]!.stored - stored });
    }
    before = after;
  }
  return years;
}

function outcomeOf(id: string, { log, moisture, carbonDioxide, months }: ZoneYear, run: Figure, source: Source) {
  const output = <Value>(name: string, unit: string, value: Value) =>
    new Figure(`${id}.${name}`, value, unit, { kind: 'derived', formula: 'output of the simulation', source }, [run]);
  const series = {
    heating: output('heating.hourly', 'W', log.heating),
    cooling: output('cooling.hourly', 'W', log.cooling),
    airTemperature: output('airTemperature.hourly', 'C', log.airTemperature),
    operativeTemperature: output('operativeTemperature.hourly', 'C', log.operativeTemperature),
  };
  const need = (service: Service) => ({
    monthly: monthlyEnergy(`${id}.${service}`, series[service]),
    unmetHours: output(`${service}.unmetHours`, 'h', log.unmetHours[service]),
  });
  const [heating, cooling] = [need('heating'), need('cooling')];
  const others = (Object.keys(months[0]!) as (keyof MonthFlows)[]).map((flow) => {
    const kilowattHours = months.map((month) => month[flow] / 1000);
    return [flow, output(`flows.${flow}`, 'kWh', kilowattHours)];
  });
  return {
    heating,
    cooling,
    operativeTemperature: rangeOf(`${id}.operativeTemperature`, series.operativeTemperature),
    airTemperature: rangeOf(`${id}.airTemperature`, series.airTemperature),
    flows: {
      ...Object.fromEntries(others),
      ...plantFlows(id, heating.monthly, cooling.monthly),
    } as ZoneOutcome['flows'],
    series,
    ...(carbonDioxide && { carbonDioxide: output('carbonDioxide.hourly', 'ppm', carbonDioxide) }),
    moisture:
      moisture &&
      ({
        relativeHumidity: output('relativeHumidity.hourly', '-', moisture.relativeHumidity),
        humidification: output('humidification.hourly', 'W', moisture.humidification),
        dehumidification: output('dehumidification.hourly', 'W', moisture.dehumidification),
        water: Object.fromEntries(
          WATER_FLOWS.map((flow) => [flow, output(`water.${flow}`, 'kg', moisture.water[flow])]),
        ),
      } as MoistureOutcome),
  };
}

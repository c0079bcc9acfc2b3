import { addUp, quotient, sumOfLists, total } from '../ledger/arithmetic.js';
import { derive, Figure } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import type { Traced } from '../ledger/traced.js';
import type { ResolvedBuilding, Service, Zone } from '../model/resolved.js';
import { coilLoadsIn } from '../operation/coil.js';
import type { Method } from '../rules/keywords.js';
import { HOURS_IN_YEAR, MONTHS } from '../time/calendar.js';
import { airQualityOf } from './air-quality.js';
import { basisOf } from './basis.js';
import {
  type Coil,
  type Energy,
  FLOWS,
  type Flow,
  type LatentNeeds,
  type Need,
  type ResultBody,
  type ZoneResult,
} from './result.js';
import { type MoistureOutcome, monthlyEnergy, outcomeId, rangeOf, type ZoneOutcome } from './zone-outcome.js';

/** kWh or kg. Keeps the residual meaningful in a building through which next to nothing flows. */
const LEAST_ENTERED = 1;

/** Adds the zones up into the shape that every method returns, with the building's hourly loads where there are any. */
export function assemble(method: Method, building: ResolvedBuilding, outcomes: readonly ZoneOutcome[]) {
  const zones = building.zones.map((zone, index) =>
    zoneResult(outcomeId(method, zone), zone, building, outcomes[index]!),
  );
  const loadOf = (id: string, series: Figure<Float64Array>[]) =>
    series.length > 0 ? sumOfSeries(`${id}.hourly`, series) : undefined;
  const buildingNeed = (id: string, needs: Traced<Need>[], area: Figure, load?: Figure<Float64Array>) => {
    const months = needs.map((need) => need.monthly);
    return needOf(id, sumOfLists(`${id}.monthly`, 'kWh', months), area, load);
  };
  const sensible = (service: Service) => {
    const load = loadOf(
      `${method}.${service}`,
      outcomes.flatMap((outcome) => outcome.series?.[service] ?? []),
    );
    const needs = zones.map((zone) => zone[service]);
    return { load, need: buildingNeed(`${method}.${service}`, needs, building.servedArea[service], load) };
  };
  const [heating, cooling] = [sensible('heating'), sensible('cooling')];

  const moist = outcomes.flatMap((outcome) => outcome.moisture ?? []);
  const latent = (key: keyof LatentNeeds) => {
    const id = `${method}.latent.${key}`;
    const needs = zones.flatMap((zone) => zone.humidity?.[key] ?? []);
    return buildingNeed(
      id,
      needs,
      building.floorArea,
      loadOf(
        id,
        moist.map((moisture) => moisture[key]),
      ),
    );
  };
  const coils = outcomes.flatMap((outcome) => outcome.coil ?? []);
  const coil =
    coils.length > 0 &&
    coilOf(`${method}.coil`, building, building.floorArea, (load, id) =>
      sumOfSeries(
        `${id}.hourly`,
        coils.map((each) => each[load]!),
      ),
    );
  const assessed = building.assessedZones.map((zone) => outcomes[zone.index]!.flows);
  const figures: Traced<ResultBody> = {
    method,
    ...basisOf(building),
    floorArea: building.floorArea,
    heating: heating.need,
    cooling: cooling.need,
    ...(moist.length > 0 && {
      latent: { humidification: latent('humidification'), dehumidification: latent('dehumidification') },
    }),
    ...(coil && { coil }),
    zones,
    balance: {
      residual: heatResidual(`${method}.balance.residual`, outcomes),
      ...(moist.length > 0 && { moistureResidual: moistureResidual(`${method}.balance.moistureResidual`, moist) }),
      flows: energies(`${method}.balance`, (flow, id) =>
        sumOfLists(
          id,
          'kWh',
          assessed.map((flows) => flows[flow]),
        ),
      ),
    },
  };
  return { figures, loads: { heating: heating.load, cooling: cooling.load } };
}

function coilOf(
  id: string,
  building: ResolvedBuilding,
  floorArea: Figure,
  hourlyOf: (load: keyof Coil, id: string) => Figure<Float64Array>,
): Traced<Coil> {
  const needs = coilLoadsIn(building).map((load) => {
    const hourly = hourlyOf(load, `${id}.${load}`);
    return [load, needOf(`${id}.${load}`, monthlyEnergy(`${id}.${load}`, hourly), floorArea, hourly)];
  });
  return Object.fromEntries(needs);
}

function zoneResult(id: string, zone: Zone, building: ResolvedBuilding, outcome: ZoneOutcome): Traced<ZoneResult> {
  const { name, floorArea } = zone;
  const { operativeTemperature, airTemperature, series, comfort, moisture, carbonDioxide, coil } = outcome;
  const need = (service: Service) => ({
    ...needOf(`${id}.${service}`, outcome[service].monthly, floorArea, series?.[service]),
    ...outcome[service],
  });
  const latent = (key: keyof LatentNeeds) =>
    needOf(`${id}.${key}`, monthlyEnergy(`${id}.${key}`, moisture![key]), floorArea, moisture![key]);
  return {
    name,
    floorArea,
    heating: need('heating'),
    cooling: need('cooling'),
    operativeTemperature,
    airTemperature,
    flows: energies(id, (flow) => outcome.flows[flow]),
    ...(comfort && { comfort }),
    ...(carbonDioxide && {
      carbonDioxide: airQualityOf(`${id}.carbonDioxide`, zone, carbonDioxide, building.pack.values),
    }),
    ...(coil && { coil: coilOf(`${id}.coil`, building, floorArea, (load) => coil[load]!) }),
    ...(moisture && {
      humidity: {
        relativeHumidity: rangeOf(`${id}.relativeHumidity`, moisture.relativeHumidity),
        humidification: latent('humidification'),
        dehumidification: latent('dehumidification'),
        water: moisture.water,
      },
    }),
  };
}

function energies(id: string, monthlyOf: (flow: Flow, id: string) => Figure<number[]>): Record<Flow, Traced<Energy>> {
  const flows = {} as Record<Flow, Traced<Energy>>;
  for (const flow of FLOWS) {
    const monthly = monthlyOf(flow, `${id}.flows.${flow}.monthly`);
    flows[flow] = { annual: total(`${id}.flows.${flow}.annual`, monthly), monthly };
  }
  return flows;
}

function needOf(id: string, monthly: Figure<number[]>, floorArea: Figure, load?: Figure<Float64Array>): Traced<Need> {
  const annual = total(`${id}.annual`, monthly);
  const need = { annual, annualPerArea: quotient(`${id}.annualPerArea`, 'kWh/m2', annual, floorArea), monthly };
  if (!load) return need;
  return {
    ...need,
    peak: derive(`${id}.peak`, 'W', 'highest hour', SOURCES.definition, (read) => highest(read(load))),
  };
}

function highest(series: Float64Array): number {
  let peak = 0;
  for (let hour = 0; hour < series.length; hour++) if (series[hour]! > peak) peak = series[hour]!;
  return peak;
}

function sumOfSeries(id: string, terms: readonly Figure<Float64Array>[]): Figure<Float64Array> {
  const series = new Float64Array(HOURS_IN_YEAR);
  for (const { value } of terms) for (let hour = 0; hour < HOURS_IN_YEAR; hour++) series[hour]! += value[hour]!;
  return new Figure(id, series, 'W', { kind: 'sum' }, terms);
}

/** Zone by zone and month by month, so that errors cannot cancel. */
function heatResidual(id: string, outcomes: readonly ZoneOutcome[]): Figure {
  const formula = 'sum over zones and months of |sum of the flows| / sum of the positive flows';
  return derive(id, '-', formula, SOURCES.definition, (read) =>
    unexplainedShare(
      outcomes.flatMap(({ flows }) => {
        const months = FLOWS.map((flow) => read(flows[flow]));
        return MONTHS.map(({ index }) => months.map((values) => values[index]!));
      }),
    ),
  );
}

function moistureResidual(id: string, zones: readonly MoistureOutcome[]): Figure {
  return derive(
    id,
    '-',
    'sum over zones of |sum of the flows| / sum of the positive flows',
    SOURCES.definition,
    (read) => unexplainedShare(zones.map(({ water }) => Object.values(water).map(read))),
  );
}

function unexplainedShare(balances: readonly number[][]): number {
  let [unexplained, entered] = [0, 0];
  for (const terms of balances) {
    unexplained += Math.abs(addUp(terms));
    for (const term of terms) entered += Math.max(0, term);
  }
  return unexplained / Math.max(entered, LEAST_ENTERED);
}

import { addUp, clamp } from '../../ledger/arithmetic.js';
import { Figure, trace } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import type { Service } from '../../model/resolved.js';
import { boundedTemperatures, steadyTemperatures } from '../../model/steady-network.js';
import { type MonthFlows, noFlows } from '../../result/zone-log.js';
import { plantFlows, rangeOf, type ZoneOutcome } from '../../result/zone-outcome.js';
import { type MonthReader, overMonths } from './months.js';
import type { Setting } from './variant.js';
import { thresholdOf } from './ventilation.js';
import { gainPower, lumped, steadyZone, type ZoneTerms } from './zone-terms.js';

type Needs = Pick<ZoneOutcome, Service>;

const source = SOURCES.convention;
const FLOW_FORMULA =
  'sum of coefficient * (temperature beyond - temperature) * hours / 1000, with any sun and sky on it';

/** The temperatures at which the needs and gains of a cluster balance its losses, and the flows that go with them. */
export function breakdown(cluster: readonly ZoneTerms[], needs: readonly Needs[], setting: Setting): ZoneOutcome[] {
  const { value: months, inputs } = trace((read) =>
    overMonths(read, (month) => steadyMonth(cluster, needs, setting, month)),
  );
  const origin = { kind: 'derived', formula: 'steady balance of the needs, gains and losses', source } as const;
  const balance = new Figure(`${cluster[0]!.id}.steadyState`, cluster.length, 'zones', origin, inputs);

  return cluster.map(({ id, gains }, place) => {
    const figure = (name: string, key: keyof (typeof months)[number][number], unit: string, formula: string) =>
      new Figure(
        `${id}.${name}`,
        months.map((month) => month[place]![key]),
        unit,
        { ...origin, formula },
        [balance],
      );
    const flow = (key: keyof MonthFlows) => figure(`flows.${key}`, key, 'kWh', FLOW_FORMULA);
    const temperature = figure(
      'temperature',
      'temperature',
      'C',
      'that at which the needs and gains balance the losses',
    );
    const range = rangeOf(`${id}.operativeTemperature`, temperature);
    const { heating, cooling } = needs[place]!;
    return {
      heating,
      cooling,
      operativeTemperature: range,
      airTemperature: range,
      monthlyTemperature: temperature,
      flows: {
        ...plantFlows(id, heating.monthly, cooling.monthly),
        sun: gains.sun,
        internalGains: gains.internalGains,
        opaqueElements: flow('opaqueElements'),
        windows: flow('windows'),
        thermalBridges: flow('thermalBridges'),
        ground: flow('ground'),
        neighbours: flow('neighbours'),
        ventilation: flow('ventilation'),
        storage: figure('flows.storage', 'storage', 'kWh', '0, unless the zone has no way to lose heat'),
      },
    };
  });
}

function steadyMonth(
  cluster: readonly ZoneTerms[],
  needs: readonly Needs[],
  { building }: Setting,
  month: MonthReader,
) {
  const { of, kilohours } = month;
  const supplied = needs.map(({ heating, cooling }) => (of(heating.monthly) - of(cooling.monthly)) / kilohours);
  const shares = openShares(cluster, supplied, month);
  const paths = cluster.map(({ paths: { heating, cooling } }, place) => {
    const parts =
      heating === cooling
        ? [[heating, 1] as const]
        : [[heating, 1 - shares[place]!] as const, [cooling, shares[place]!] as const];
    return parts.flatMap(([some, share]) =>
      some.map((path) => ({
        flow: path.flow,
        coefficient: share * of(path.coefficient),
        beyond: of(path.temperature),
      })),
    );
  });
  const zones = cluster.map((terms, place) => ({
    ...steadyZone(terms, [], month),
    coefficient: addUp(paths[place]!.map(({ coefficient }) => coefficient)),
    source:
      addUp(paths[place]!.map(({ coefficient, beyond }) => coefficient * beyond)) +
      gainPower(terms, month) +
      supplied[place]!,
  }));
  // Zones that exchange no heat rest at the set-point that their gains push them to.
  const isSealed = zones.every((zone) => zone.coefficient === 0);
  const rest = cluster.map((terms) => {
    if (!isSealed) return of(building.outdoor);
    const { heating, cooling } = terms.plants;
    const plant = cooling && gainPower(terms, month) > 0 ? cooling : heating;
    return plant ? of(plant.setpoint) : month.read(building.pack.values.initialTemperature);
  });
  const temperatures = steadyTemperatures(
    zones,
    zones.map(() => null),
    rest,
  );

  return cluster.map((terms, place) => {
    const temperature = temperatures[place]!;
    const flows: Record<string, number> = noFlows();
    const add = (flow: string, coefficient: number, beyond: number) => {
      flows[flow]! += coefficient * (beyond - temperature) * kilohours;
    };
    for (const { flow, coefficient, beyond } of paths[place]!) add(flow, coefficient, beyond);
    for (const link of terms.links) add(link.flow, of(link.coefficient), temperatures[link.other]!);
    const storage = isSealed ? -addUp(Object.values(flows)) - zones[place]!.source * kilohours : 0;
    flows.opaqueElements! += of(terms.gains.opaqueElements);
    flows.windows! += of(terms.gains.windows);
    return { ...(flows as MonthFlows), storage, temperature };
  });
}

/** How far each zone's controlled air flows run as they do for cooling: as far as it takes to hold their threshold. */
function openShares(cluster: readonly ZoneTerms[], supplied: readonly number[], month: MonthReader): number[] {
  if (cluster.every(({ paths }) => paths.heating === paths.cooling)) return cluster.map(() => 0);
  const closed = cluster.map((terms, place) => {
    const zone = steadyZone(terms, terms.paths.heating, month);
    return { ...zone, source: zone.source + gainPower(terms, month) + supplied[place]! };
  });
  const thresholds = cluster.map(({ zone }) =>
    Math.min(...zone.ventilation.flatMap((flow) => thresholdOf(flow) ?? []).map(month.read)),
  );
  const held = boundedTemperatures(
    closed,
    thresholds.map((threshold) => [-Infinity, threshold]),
    0,
  );
  return cluster.map(({ paths }, place) => {
    const temperature = held[place]!;
    // A stack without a condition runs as it does at the set-point that is being held.
    if (thresholds[place] === Infinity) return supplied[place]! < 0 ? 1 : 0;
    if (temperature < thresholds[place]!) return 0;
    const intake = ({ coefficient, source }: ReturnType<typeof lumped>) => source - coefficient * temperature;
    const fromOthers = closed[place]!.links.map(({ other, conductance }) => conductance * (held[other]! - temperature));
    const surplus = intake(closed[place]!) + addUp(fromOthers);
    const capacity = intake(lumped(paths.heating, month)) - intake(lumped(paths.cooling, month));
    return capacity > 0 ? clamp(surplus / capacity, 0, 1) : 0;
  });
}

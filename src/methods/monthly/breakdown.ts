import { addUp } from '../../ledger/arithmetic.js';
import { Figure, trace } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import type { Service } from '../../model/resolved.js';
import { steadyTemperatures } from '../../model/steady-network.js';
import { type MonthFlows, noFlows } from '../../result/zone-log.js';
import { plantFlows, rangeOf, type ZoneOutcome } from '../../result/zone-outcome.js';
import { type MonthReader, overMonths } from './months.js';
import type { Path } from './transmission.js';
import type { Setting } from './variant.js';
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
  const paths = cluster.map((terms, place) => pathsInUse(terms, supplied[place]!, month));
  const zones = cluster.map((terms, place) => {
    const zone = steadyZone(terms, paths[place]!, month);
    zone.source += gainPower(terms, month) + supplied[place]!;
    return zone;
  });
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
    for (const path of paths[place]!) add(path.flow, of(path.coefficient), of(path.temperature));
    for (const link of terms.links) add(link.flow, of(link.coefficient), temperatures[link.other]!);
    const storage = isSealed ? -addUp(Object.values(flows)) - zones[place]!.source * kilohours : 0;
    flows.opaqueElements! += of(terms.gains.opaqueElements);
    flows.windows! += of(terms.gains.windows);
    return { ...(flows as MonthFlows), storage, temperature };
  });
}

/** Controlled air flows run as for cooling in a month that needs mostly that, or that would be warm without them. */
function pathsInUse(terms: ZoneTerms, supplied: number, month: MonthReader): Path[] {
  const { heating, cooling } = terms.paths;
  if (heating === cooling || supplied > 0) return heating;
  if (supplied < 0) return cooling;
  const { coefficient, source: fromBeyond } = lumped(heating, month);
  const [cold, warm] = [terms.assumed('heating', month.read), terms.assumed('cooling', month.read)];
  return fromBeyond + gainPower(terms, month) > (coefficient * (cold[month.index]! + warm[month.index]!)) / 2
    ? cooling
    : heating;
}

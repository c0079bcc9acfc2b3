import type { Weather } from '../climate/weather.js';
import { type Notice, quote, refuse } from '../input/problem.js';
import { addUp } from '../ledger/arithmetic.js';
import { indexOfLeast } from '../ledger/search.js';
import { steadyBalance } from '../methods/monthly/needs.js';
import { neighbourTerms } from '../methods/monthly/neighbours.js';
import { settingOf } from '../methods/monthly/setting.js';
import { clusterTerms } from '../methods/monthly/zone-terms.js';
import { checkedUnder, resolve } from '../model/resolve/building.js';
import { facing, type ResolvedBuilding, SERVICES, type Zone } from '../model/resolved.js';
import type { Building } from '../model/schema/building.js';
import { undefinedNodes } from '../network/state-space.js';
import { hasCoil } from '../operation/coil.js';
import { basisOf } from '../result/basis.js';
import { DAYS_IN_YEAR, MONTHS } from '../time/calendar.js';
import { BuildingNetwork } from './building-network.js';
import { FreeYear } from './free-year.js';
import type { NetworkOptions } from './options.js';
import { MOST_NODES, MOST_STATES, placeOf, type Subject } from './subject.js';

/** W. A correction that stays below this is rounding. */
const LEAST_CORRECTION = 1e-4;

const twoDigits = (value: number) => String(value).padStart(2, '0');
const DATES = MONTHS.flatMap(({ index, days }) =>
  Array.from({ length: days }, (_, day) => `${twoDigits(index + 1)}-${twoDigits(day + 1)}`),
);

export function buildingSubject(given: Building, weather: Weather | undefined, options: NetworkOptions): Subject {
  const { building: description, locate } = checkedUnder(given, options);
  const chosen = options.zones?.map((name) => placeOf(name, description.zones, 'zones', 'zone'));
  const among = <Each>(all: readonly Each[]) => all.filter((_, index) => chosen?.includes(index) ?? true);
  const limit = (count: number, most: number, what: string) => {
    if (count <= most) return;
    const cause = `The network has at least ${count} ${what}, past the limit of ${most}.`;
    refuse({ ...locate(['zones']), cause, remedy: 'Choose fewer zones with --zones, or join like elements into one.' });
  };
  // Every zone and element has two nodes or more, so a large building is refused before it is resolved.
  limit(addUp(among(description.zones).map(({ elements }) => 2 + 2 * elements.length)), MOST_NODES, 'nodes');
  const building = resolve(description, weather, options);
  const zones = among(building.zones);
  const day = dayOf(building, options.day);
  const year = new FreeYear(building, zones);
  const { wiring } = new BuildingNetwork(building, zones, year, false);
  const { nodes, links, inputs, outputs, corrections } = wiring;
  limit(nodes.length, MOST_NODES, 'nodes');
  limit(nodes.filter(({ heatCapacity }) => heatCapacity > 0).length, MOST_STATES, 'states');
  for (const node of undefinedNodes(wiring)) {
    const cause = `${quote(nodes[node]!.name)} has no temperature, since nothing around it stores heat or loses any.`;
    refuse({ ...locate(['zones']), cause, remedy: 'Give the zone an element with heat capacity, or leave it out.' });
  }

  const probes = [...inputs, ...corrections, ...outputs];
  const series = new Map(year.record(probes).map((hours, index) => [probes[index]!, hours]));
  const needed = corrections.filter((probe) => series.get(probe)!.some((power) => Math.abs(power) > LEAST_CORRECTION));
  const layered = new BuildingNetwork(building, zones, year, true).wiring;
  const monthly = monthlyTimeConstants(building, zones);
  const notices = [...building.notices];
  const note = (code: string, message: string, names: string[]) => {
    const listed = `${names.slice(0, 6).map(quote).join(', ')}${names.length > 6 ? ', ...' : '.'}`;
    if (names.length > 0) notices.push({ code, level: 'note', message: `${message} ${listed}` } satisfies Notice);
  };
  note(
    'network-fixed',
    'The network holds air flows at their yearly means, with bypasses shut and conditional flows off, and shutters and blinds open. ' +
      'In the export these inputs carry the rest, as it was in a free-floating year:',
    needed.map(({ name }) => name),
  );
  note(
    'network-stack',
    'The flow through a stack is not linear. The network holds it at its yearly mean for a room at 20 C, which is too little in the cold. There is one in',
    zones.filter(({ ventilation }) => ventilation.some(({ stack, when }) => stack && !when)).map(({ name }) => name),
  );
  note(
    'network-coil',
    'Air with a supplyTemperature is an input, and counts as outdoor air in the heat loss, cooling down and warming up. Its coil and heat recovery are not in the network. It enters',
    zones.filter(hasCoil).map(({ name }) => name),
  );
  note(
    'network-b-factor',
    'In the network a space with a b-factor follows its zone at once, and not an hour later. There is one beside',
    zones.filter((zone) => facing(zone, 'unheated').length > 0).map(({ name }) => name),
  );
  const named = new Set(inputs.map(({ name }) => name));
  note(
    'network-zones-left-out',
    'The temperatures of these neighbours are inputs. They count as outdoors in cooling down and warming up, and float in the periodic day and the series:',
    building.zones.flatMap(({ name }) => (named.has(`${name}/airTemperature`) ? name : [])),
  );
  return {
    name: building.description.name,
    basis: basisOf(building),
    network: { nodes, links, inputs: [...inputs, ...needed], outputs },
    layered: layered.nodes.length <= MOST_NODES ? layered : undefined,
    rooms: zones.map(({ name, heating, index }, place) => {
      return {
        name,
        node: place,
        output: 2 * place,
        isHeated: !!heating,
        monthlyTimeConstant: monthly.get(index) ?? null,
      };
    }),
    day: {
      date: DATES[day]!,
      values: [
        ...inputs.map((probe) => [...series.get(probe)!.subarray(24 * day, 24 * day + 24)]),
        ...needed.map(() => Array<number>(24).fill(0)),
      ],
    },
    year: {
      inputs: [...inputs, ...needed].map((probe) => series.get(probe)!),
      outputs: outputs.map((probe) => series.get(probe)!),
      initialTemperature: building.pack.values.initialTemperature.value,
    },
    locate,
    notices,
  };
}

function dayOf({ weather }: ResolvedBuilding, date: string | undefined): number {
  if (date === undefined) {
    const hoursOf = (day: number) => weather.temperature.value.subarray(24 * day, 24 * day + 24);
    return indexOfLeast(Array.from({ length: DAYS_IN_YEAR }, (_, day) => addUp(hoursOf(day))));
  }
  if (DATES.includes(date)) return DATES.indexOf(date);
  const cause = `${quote(date)} is not a day of a year without leap day.`;
  return refuse({ path: 'options.day', cause, remedy: 'Write month and day, as 07-21.' });
}

/** Hours, by zone, in the coldest month: of the heating, or else of the cooling. */
function monthlyTimeConstants(building: ResolvedBuilding, zones: readonly Zone[]): Map<number, number> {
  const [setting, month] = [settingOf(building, []), indexOfLeast(building.outdoor.value)];
  const constants = new Map<number, number>();
  for (const cluster of building.clusters) {
    if (!cluster.some((zone) => zones.includes(zone))) continue;
    const terms = clusterTerms(cluster, setting);
    for (const service of SERVICES) {
      const neighbours = cluster.length > 1 ? neighbourTerms(terms, service, building.outdoor) : [];
      for (const [place, each] of terms.entries()) {
        if (!each.plants[service] || constants.has(each.zone.index)) continue;
        const { inertia } = steadyBalance(each.id, each, service, neighbours[place], setting);
        if (inertia) constants.set(each.zone.index, inertia.timeConstant.value[month]!);
      }
    }
  }
  return constants;
}

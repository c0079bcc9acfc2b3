import { type Fault, quote } from '../../input/problem.js';
import { addUp } from '../../ledger/arithmetic.js';
import { SECONDS_IN_HOUR } from '../../time/calendar.js';
import { commonPeriod, describeHour, extremesOf, valueAt } from '../../time/profile.js';
import { type AirFlow, buildUpOf, type Fabric, type Surface, type Zone } from '../resolved.js';
import { SCHEDULED_RANGES } from '../schema/common.js';
import { meanGains, meanValue } from './means.js';

/** J/(m3 K), roughly. */
const AIR_HEAT_CAPACITY = 1200;
/** K above the outdoors. Far beyond any room, and short of where the correlations fail. */
const GREATEST_RISE = 1000;
/** Flows that balance on paper may differ by their rounding. */
const FLOW_TOLERANCE = 0.01;

/** Zones for which no method has an answer. */
export function impossibilities(fabric: Fabric): Fault[] {
  const { zones, clusters } = fabric;
  const faults = [...zones.flatMap((zone) => [...zoneFaults(zone)]), ...airShortages(fabric)];
  if (faults.length > 0) return faults;
  const groups = [...zones.map((zone) => [zone]), ...clusters.filter((cluster) => cluster.length > 1)];
  const unsettled = new Set(groups.filter((group) => !settles(group)).map(([first]) => first!.index));
  return [...unsettled].map((index) => ({
    path: ['zones', index],
    cause: 'The zone has no way to lose the heat that it gains, so it has no settled temperature.',
    remedy: 'Check its gains, or give it ventilation, cooling or an element that faces outside.',
  }));
}

function* zoneFaults({
  index,
  surfaces,
  bridgeCoefficient,
  ventilation,
  volume,
  radiators,
  heating,
}: Zone): Generator<Fault> {
  const path = ['zones', index];
  if (surfaces.length === 0) {
    yield {
      path: [...path, 'elements'],
      cause: 'The zone has no element.',
      remedy: 'Add its walls, ceiling and floor.',
    };
  }
  if (radiators.length > 0 && !heating) {
    const remedy = 'Give it heating, or remove the radiators.';
    yield { path: [...path, 'radiators'], cause: 'The zone has radiators but no heating.', remedy };
  }
  for (const surface of surfaces) {
    const isMirror = surface.boundary.type === 'zone' && !surface.boundary.isInner;
    if (surface.resistance.value > 1e-6 || isMirror) continue;
    yield {
      path: [...path, 'elements'],
      cause: `The U-value of ${quote(buildUpOf(surface))} is too high for ${surface.id}: its surface films alone allow less.`,
      remedy: 'Give a lower one. The U-value includes both films.',
    };
  }
  const fabric = addUp(
    surfaces.map((surface) => (surface.boundary.type === 'outside' ? surface.coefficient.value : 0)),
  );
  if (bridgeCoefficient.value < -fabric / 2) {
    const cause = `The bridges come to ${bridgeCoefficient.value.toFixed(1)} W/K, and cancel most of the elements' ${fabric.toFixed(1)}.`;
    yield { path: [...path, 'thermalBridges'], cause, remedy: 'Check the psi values and lengths.' };
  }
  for (const [position, { rate, stack }] of ventilation.entries()) {
    const changes =
      (extremesOf(rate.profile.value).highest * (rate.scale?.value ?? 1) * SECONDS_IN_HOUR) / volume.value;
    if (changes <= SCHEDULED_RANGES.airChanges[1] * (1 + 1e-9)) continue;
    const cause = `This flow changes the air ${changes.toFixed(0)} times an hour.`;
    yield {
      path: [...path, 'ventilation', position],
      cause,
      remedy: stack
        ? 'Give the areas in m2 and the height in m.'
        : 'Give it in m3/s: l/s divided by 1000, or m3/h by 3600.',
    };
  }
}

/** A zone that gave away more air than it gets would supply heat from nowhere. */
function* airShortages({ zones, description }: Fabric): Generator<Fault> {
  const taken = new Map<number, AirFlow[]>();
  for (const flow of zones.flatMap((zone) => zone.ventilation)) {
    if (flow.fromZone !== null) taken.set(flow.fromZone, [...(taken.get(flow.fromZone) ?? []), flow]);
  }
  for (const [index, leaving] of taken) {
    const entering = zones[index]!.ventilation.filter((flow) => !flow.when && !flow.stack);
    const period = commonPeriod([...leaving, ...entering].map((flow) => flow.rate.profile.value));
    const total = (flows: AirFlow[], hour: number) =>
      addUp(flows.map(({ rate }) => (valueAt(rate.profile.value, hour) ?? 0) * (rate.scale?.value ?? 1)));
    for (let hour = 0; hour < period; hour++) {
      const [given, received] = [total(leaving, hour), total(entering, hour)];
      if (given <= received * (1 + FLOW_TOLERANCE)) continue;
      const when = describeHour(hour, period, description.calendar?.firstDay);
      yield {
        path: ['zones', index, 'ventilation'],
        cause: `Other zones take ${given.toPrecision(3)} m3/s from this one ${when}, but only ${received.toPrecision(3)} flow in.`,
        remedy: 'Add the air that replaces it, from outdoors or from another zone.',
      };
      break;
    }
  }
}

/** Whether some zones, taken together, can lose what they gain. */
function settles(group: readonly Zone[]): boolean {
  const members = new Set<number | null>(group.map((zone) => zone.index));
  const leadsOut = ({ boundary }: Surface) => {
    if (boundary.type === 'unheated') return boundary.temperatureFactor.value;
    return Number(boundary.type === 'zone' ? !members.has(boundary.zone) : boundary.type !== 'adiabatic');
  };
  let [coefficient, capacity, surplus] = [0, 0, 0];
  for (const zone of group) {
    const flows = zone.ventilation.filter((flow) => !members.has(flow.fromZone)).map((flow) => meanValue(flow.rate));
    coefficient += zone.bridgeCoefficient.value + AIR_HEAT_CAPACITY * addUp(flows);
    capacity += zone.contentsHeatCapacity.value;
    surplus += meanGains(zone) - (zone.cooling ? (zone.cooling.maximumPower?.value ?? Infinity) : 0);
    for (const surface of zone.surfaces) {
      coefficient += leadsOut(surface) * surface.coefficient.value;
      if (surface.type === 'element') capacity += surface.area.value * surface.construction.arealHeatCapacity.value;
    }
  }
  return coefficient + capacity > 0 && surplus <= GREATEST_RISE * coefficient;
}

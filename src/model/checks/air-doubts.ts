import { quote } from '../../input/problem.js';
import { addUp } from '../../ledger/arithmetic.js';
import { extremesOf, meanOf } from '../../time/profile.js';
import type { Fabric, Zone } from '../resolved.js';
import { normalSetpoint } from '../setpoints.js';
import { type Doubts, short } from './doubt.js';
import { meanAirChanges, meanValue } from './means.js';

/** An hour. Leakier than any heated or cooled room, and less than most pressure tests give. */
const MOST_INFILTRATION = 2;

/** Doubts about the flows of air and their controls. */
export function* airDoubts({ description, zones }: Fabric): Doubts {
  const passedOn = netFlows(zones);
  for (const zone of zones) {
    yield* rateDoubts(zone, description.zones[zone.index]!.infiltration?.airChanges !== undefined);
    yield* flowDoubts(zone, zones);
    yield* exhaustDoubts(zone, passedOn);
  }
}

function* rateDoubts(zone: Zone, statesInfiltrationRate: boolean): Doubts {
  const path = ['zones', zone.index];
  const airChanges = meanAirChanges(zone);
  if (airChanges > 10) {
    yield ['high-ventilation', [...path, 'ventilation'], `The air changes ${short(airChanges)} times an hour.`];
  }
  if (!zone.heating && !zone.cooling) return;
  if (airChanges === 0) {
    yield ['no-ventilation', path, 'The zone is heated or cooled but has no ventilation or infiltration.'];
  } else if (airChanges < 0.05) {
    const message = `The air changes only ${short(airChanges)} times an hour. Is a flow in m3/s given as airChanges?`;
    yield ['low-ventilation', [...path, 'ventilation'], message];
  }
  const infiltration = zone.ventilation.find((flow) => flow.isInfiltration);
  const leaks = infiltration && statesInfiltrationRate ? meanOf(infiltration.rate.profile.value) : 0;
  if (leaks > MOST_INFILTRATION) {
    const message = `${short(leaks)} air changes an hour leak in. If that is from a pressure test, give it as airChangesAt50Pa.`;
    yield ['high-infiltration', [...path, 'infiltration', 'airChanges'], message];
  }
}

function* flowDoubts(zone: Zone, zones: readonly Zone[]): Doubts {
  const setpoint = zone.heating ? normalSetpoint(zone.heating.setpoint.profile.value, 'heating') : -Infinity;
  for (const [index, { rate, stack, supplyTemperature, heatRecovery, when, fromZone }] of zone.ventilation.entries()) {
    const path = ['zones', zone.index, 'ventilation', index];
    if (supplyTemperature) {
      const message =
        "The energy that brings this air to its supplyTemperature is given as the coil's load, and is not part of the needs.";
      yield ['supply-air-not-counted', path, message];
    }
    if (stack && zone.heating && !when && meanOf(rate.profile.value) === 1) {
      const message = 'These openings are never shut, even while the zone is heated. If they are, give open or when.';
      yield ['always-open', [...path, 'stack'], message];
    }
    if (stack && zone.heating && when && !when.outdoorAbove) {
      const message =
        'Once open, these stay so for a whole step, which on a cold day can call for heating. Give outdoorAbove.';
      yield ['open-in-the-cold', [...path, 'when'], message];
    }
    for (const [threshold, keys, effect] of [
      [heatRecovery?.bypassAbove, ['heatRecovery', 'bypassAbove'], 'no heat is recovered'],
      [when?.indoorAbove, ['when', 'indoorAbove'], 'this air can flow'],
    ] as const) {
      if (!threshold || threshold.value >= setpoint) continue;
      const message =
        `${threshold.value} C is below the heating set-point of ${setpoint} C, so ${effect} while the zone is heated ` +
        'to that. It is an indoor temperature: give one above the set-point.';
      yield ['control-below-setpoint', [...path, ...keys], message];
    }
    const source = fromZone === null ? zone : zones[fromZone]!;
    const [own, copies] = [zone.multiplier?.value ?? 1, source.multiplier?.value ?? 1];
    if (copies > own) {
      const message =
        `${quote(source.name)} stands for ${copies} zones, but only this zone's multiplier of ${own} applies to the flow. ` +
        `It must be the air from ${short(copies / own)} of them together.`;
      yield ['multiplier-not-applied', [...path, 'fromZone'], message];
    }
  }
}

/** For each zone, those that take more air from it than they give back. */
function netFlows(zones: readonly Zone[]): Map<Zone, Zone[]> {
  const flow = (from: Zone, to: Zone) =>
    addUp(to.ventilation.map(({ fromZone, rate }) => (fromZone === from.index ? meanValue(rate) : 0)));
  const takers = new Map(zones.map((zone): [Zone, Zone[]] => [zone, []]));
  for (const zone of zones) {
    const sources = new Set(zone.ventilation.flatMap(({ fromZone }) => (fromZone === null ? [] : zones[fromZone]!)));
    // Flows that mix two zones may differ by their rounding.
    for (const source of sources) if (flow(source, zone) > 1.05 * flow(zone, source)) takers.get(source)!.push(zone);
  }
  return takers;
}

/** Heat recovery takes the exhaust to be as warm as the zone that it supplies. */
function* exhaustDoubts(zone: Zone, passedOn: Map<Zone, Zone[]>): Doubts {
  const index = zone.ventilation.findIndex((flow) => flow.heatRecovery);
  if (index < 0) return;
  const downstream = new Set([zone]);
  for (const each of downstream) for (const taker of passedOn.get(each)!) downstream.add(taker);
  const other = [...downstream].find((each) => !areHeatedAlike(zone, each));
  if (!other) return;
  const message =
    `Heat is recovered at this zone's temperature, but its air passes on to ${quote(other.name)}, which is not heated ` +
    'alike. If that zone is cooler, the warmth of the air counts twice: lower the efficiency, or join the zones.';
  yield ['exhaust-from-other-zone', ['zones', zone.index, 'ventilation', index, 'heatRecovery'], message];
}

/** By figures that are kept for each profile, so that no hours are compared. */
function areHeatedAlike(first: Zone, second: Zone): boolean {
  if (!first.heating || !second.heating) return first.heating === second.heating;
  const [one, other] = [first.heating.setpoint.profile.value, second.heating.setpoint.profile.value];
  return extremesOf(one).highest === extremesOf(other).highest && Math.abs(meanOf(one) - meanOf(other)) < 0.1;
}

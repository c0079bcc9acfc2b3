import type { Path } from '../../input/path.js';
import { quote } from '../../input/problem.js';
import type { Fabric, Zone } from '../resolved.js';
import type { ZoneInput } from '../schema/zone.js';
import { normalSetpoint } from '../setpoints.js';
import { type Doubts, short } from './doubt.js';
import { meanGains, meanValue } from './means.js';
import { placed } from './references.js';

/** Doubts about gains, plant and standard uses. */
export function* useDoubts({ description, zones }: Fabric): Doubts {
  for (const zone of zones) yield* magnitudeDoubts(zone, ['zones', zone.index]);
  yield* replacementDoubts(description.zones);
}

/** A zone's list takes the place of its use's, and is easily taken to add to it. An empty one is plainly meant. */
function* replacementDoubts(zones: ZoneInput[]): Doubts {
  const withUse = placed(zones, 'zones').filter(([zone]) => zone.use);
  const isUnventilated = ({ ventilation = [] }: ZoneInput) =>
    ventilation.length > 0 && ventilation.every((flow) => flow.when);
  for (const [zone, path] of withUse) {
    if (!isUnventilated(zone)) continue;
    const message =
      `This list replaces the ventilation of the use ${zone.use}, and all its flows have a condition, ` +
      'so at other times there is none. Add the background flow to it.';
    yield ['no-background-ventilation', [...path, 'ventilation'], message];
  }
  for (const [key, what] of [
    ['ventilation', 'flow of fresh air'],
    ['gains', 'people and appliances'],
  ] as const) {
    const [first, ...others] = withUse.filter(
      ([zone]) => zone[key]?.length && !(key === 'ventilation' && isUnventilated(zone)),
    );
    if (!first) continue;
    const [{ name }, path] = first;
    const where = others.length > 0 ? `${quote(name)} and ${others.length} more` : quote(name);
    const message = `In ${where}, only the listed ${key} ${key === 'gains' ? 'count' : 'counts'}, without the use's ${what}.`;
    yield ['use-replaced', [...path, key], message, 'note'];
  }
}

function* magnitudeDoubts(zone: Zone, path: Path): Doubts {
  const floorArea = zone.floorArea.value;
  const gainsPerArea = meanGains(zone) / floorArea;
  if (gainsPerArea > 60 || (gainsPerArea > 0 && gainsPerArea < 0.3)) {
    const message = `The gains average ${short(gainsPerArea)} W per m2 of floor. They are in W for the whole zone.`;
    yield ['unusual-gains', [...path, 'gains'], message];
  }
  const moisturePerArea = zone.moisture ? meanValue(zone.moisture) / floorArea : 0;
  if (moisturePerArea > 0.2) {
    const message = `The moisture averages ${short(moisturePerArea)} kg an hour per m2 of floor. Is it in g?`;
    yield ['unusual-gains', [...path, 'moisture'], message];
  }

  for (const [service, least, most] of [['heating', 12, 30] as const, ['cooling', 15, 50] as const]) {
    const plant = zone[service];
    const normal = plant && normalSetpoint(plant.setpoint.profile.value, service);
    if (normal !== null && (normal < least || normal > most)) {
      yield ['unusual-setpoint', [...path, service, 'setpoint'], `${normal} C is an unusual set-point for ${service}.`];
    }
    if (plant?.maximumPower && plant.maximumPower.value < floorArea) {
      const message = `${plant.maximumPower.value} W is less than 1 W per m2 of floor. Is it in kW?`;
      yield ['small-power', [...path, service, 'maximumPower'], message];
    }
  }
}

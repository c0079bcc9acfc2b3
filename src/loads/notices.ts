import type { Notice } from '../input/problem.js';
import type { Traced } from '../ledger/traced.js';
import { type ResolvedBuilding, type Service, servicesOf } from '../model/resolved.js';
import { annualMean } from '../time/calendar.js';
import type { LoadsBody, LoadsOptions } from './loads.js';
import { setBackOf } from './recovery.js';

/** The share by which a load may move at a shorter step without a warning. */
const SETTLED = 0.02;
/** K on the wrong side of the year's mean, beyond which a month cannot be that of a design day. */
const WRONG_SEASON = 2;

export function loadNotices(building: ResolvedBuilding, figures: Traced<LoadsBody>, day: number): Notice[] {
  return servicesOf(building).flatMap((service) => [...serviceNotices(building, service, figures, day)]);
}

export function radiatorNotices({ zones, description }: ResolvedBuilding, options: LoadsOptions): Notice[] {
  const given = options.flowTemperature ?? description.design?.flowTemperature ?? description.design?.temperatureDrop;
  if (given === undefined || zones.some((zone) => zone.radiators.length > 0)) return [];
  const message = 'The temperatures of the water have no effect, since no zone has radiators.';
  return [{ code: 'unused-input', level: 'note', message }];
}

function* serviceNotices(
  { zones, locate, year, outdoor, description }: ResolvedBuilding,
  service: Service,
  figures: Traced<LoadsBody>,
  day: number,
): Generator<Notice> {
  const { value: temperature, from } = figures.conditions[`${service}Temperature`];
  if (from === 'percentiles') {
    const message =
      `The ${service} is sized for ${temperature.value.toFixed(1)} C, from the hours of a ${year.generated ? 'generated' : 'single'} ` +
      `year. A site's design temperature is often several kelvin more severe: state design.${service}Temperature.`;
    yield { code: 'design-from-year', level: 'warning', message };
  }
  if (from === 'designDays') {
    if (description.design?.[`${service}Temperature`] !== undefined) {
      const message = 'The design-day file overrides this.';
      yield { code: 'unused-input', level: 'note', ...locate(['design', `${service}Temperature`]), message };
    }
    const above = outdoor.value[figures.conditions[`${service}Month`].value.value - 1]! - annualMean(outdoor.value);
    if ((service === 'heating' ? above : -above) > WRONG_SEASON) {
      const message = `The design day for ${service} lies in the weather's other season. Are the two files of one place?`;
      yield { code: 'design-days-elsewhere', level: 'warning', message };
    }
  }
  const [first, last] = [figures.steps[0]![service].value, figures.steps.at(-1)![service].value];
  if (Math.abs(last - first) > SETTLED * Math.max(first, 1)) {
    const message = `The ${service} load moves from ${first.toFixed(0)} to ${last.toFixed(0)} W at a shorter step.`;
    yield { code: 'load-unsettled', level: 'warning', message };
  }
  for (const { index, [service]: plant } of zones) {
    const { value: peak } = figures.zones[index]![service].peak;
    if (!plant?.maximumPower || plant.maximumPower.value >= peak) continue;
    const message = `The greatest power is below the design load of ${peak.toFixed(0)} W.`;
    yield { code: 'plant-below-load', level: 'note', ...locate(['zones', index, service]), message };
  }
  const eased = zones.find(
    (zone) =>
      new Set(zone[service]?.setpoint.profile.value).size > 1 && !(service === 'heating' && setBackOf(zone, day)),
  );
  if (eased) {
    const message = `The design load is for ${service} that never stops or eases. Catching up needs more power.`;
    yield { code: 'recovery-left-out', level: 'note', ...locate(['zones', eased.index, service]), message };
  }
}

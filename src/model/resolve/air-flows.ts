import { GRAVITY, ZERO_CELSIUS } from '../../ledger/constants.js';
import { derive, type Figure } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import { SECONDS_IN_HOUR } from '../../time/calendar.js';
import type { AirFlow, Scheduled, Zone } from '../resolved.js';
import type { AirFlowInput, ZoneInput } from '../schema/zone.js';
import { type Context, forAllCopies } from './context.js';
import type { Entry } from './entry.js';
import { optionalScheduled } from './scheduled.js';

export type Size = Pick<Zone, 'index' | 'floorArea' | 'volume'>;

export const PLAIN_FLOW = {
  isInfiltration: false,
  stack: null,
  heatRecovery: null,
  supplyTemperature: null,
  when: null,
  fromZone: null,
};

/** m3/s for each air change an hour. */
export function perAirChange(zone: Entry<ZoneInput>, { volume }: Size, context: Context): Figure {
  const id = `${zone.id}.flowPerAirChange`;
  return context.once(id, () =>
    derive(id, 'm3 h/s', 'volume / 3600', SOURCES.definition, (read) => read(volume) / SECONDS_IN_HOUR),
  );
}

/** Bernoulli's equation with air of one temperature indoors. A single opening lets air in through half its height. */
function stackFlow(entry: Entry<NonNullable<AirFlowInput['stack']>>, zone: Entry<ZoneInput>, context: Context) {
  const areas = (['area', 'lowArea', 'highArea'] as const).flatMap((key) => entry.optional(key, 'm2') ?? []);
  const height = entry.input('height', 'm');
  const dischargeCoefficient = entry.inputOr('dischargeCoefficient', context.values.dischargeCoefficient);
  const formula =
    areas.length === 1
      ? 'dischargeCoefficient * area / 3 * sqrt(9.81 * height * 1 K / 273.15 K)'
      : 'dischargeCoefficient * sqrt(2 * 9.81 * height * 1 K / 273.15 K / (1 / lowArea^2 + 1 / highArea^2))';
  const atOneKelvin = derive(`${entry.id}.flowAtOneKelvin`, 'm3/s', formula, SOURCES.air, (read) => {
    const [low, high] = areas.map(read) as [number, number?];
    const area = high === undefined ? low / 3 : Math.SQRT2 / Math.hypot(1 / low, 1 / high);
    return read(dischargeCoefficient) * area * Math.sqrt((GRAVITY * read(height)) / ZERO_CELSIUS);
  });
  const scale = forAllCopies(zone, atOneKelvin);
  const { openShare } = context.values;
  const rate = optionalScheduled(entry, 'open', '-', context, scale) ?? {
    schedule: openShare.value,
    profile: derive(`${entry.id}.openShare`, '-', 'the same in every hour', SOURCES.air, (read) => [read(openShare)]),
    scale,
  };
  return { stack: { areas, height, dischargeCoefficient }, rate };
}

export function airFlow(entry: Entry<AirFlowInput>, zone: Entry<ZoneInput>, size: Size, context: Context): AirFlow {
  const { name = null, fromZone } = entry.data;
  const [heatRecovery, when] = [entry.optionalChild('heatRecovery'), entry.optionalChild('when')];
  const opened = entry.data.stack && stackFlow(entry.child('stack'), zone, context);
  return {
    name,
    isInfiltration: false,
    stack: opened?.stack ?? null,
    rate:
      opened?.rate ??
      optionalScheduled(entry, 'flowRate', 'm3/s', context, zone.optional('multiplier', '-')) ??
      optionalScheduled(entry, 'airChanges', '1/h', context, perAirChange(zone, size, context))!,
    heatRecovery: heatRecovery && {
      efficiency: heatRecovery.input('efficiency', '-'),
      bypassAbove: heatRecovery.optional('bypassAbove', 'C'),
    },
    supplyTemperature: optionalScheduled(entry, 'supplyTemperature', 'C', context),
    when: when && { indoorAbove: when.input('indoorAbove', 'C'), outdoorAbove: when.optional('outdoorAbove', 'C') },
    fromZone: fromZone === undefined ? null : context.zoneIndex(fromZone),
  };
}

export function infiltration(zone: Entry<ZoneInput>, size: Size, context: Context): AirFlow[] {
  const entry = zone.optionalChild('infiltration');
  if (!entry) return [];
  const scale = perAirChange(zone, size, context);
  const fromPressureTest = (): Scheduled => {
    const tested = entry.input('airChangesAt50Pa', '1/h');
    const formula = 'airChangesAt50Pa / pressureTestDivisor';
    const profile = derive(`${entry.id}.airChanges`, '1/h', formula, SOURCES.iso13789, (read) => [
      read(tested) / read(context.values.pressureTestDivisor),
    ]);
    return { schedule: profile.value[0]!, profile, scale };
  };
  const rate = optionalScheduled(entry, 'airChanges', '1/h', context, scale) ?? fromPressureTest();
  return [{ ...PLAIN_FLOW, name: null, isInfiltration: true, rate }];
}

import { derive, type Figure } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import type { PackValues } from '../../rules/pack.js';
import { SECONDS_IN_HOUR } from '../../time/calendar.js';
import type { AirFlow, Plant, Scheduled, Service, Zone } from '../resolved.js';
import type { AirFlowInput, ZoneInput } from '../schema/zone.js';
import { type Context, forAllCopies } from './context.js';
import type { Entry } from './entry.js';
import { hourByHour, optionalScheduled } from './scheduled.js';

type StandardUse = PackValues['officeUse']['value'];
type Size = Pick<Zone, 'floorArea' | 'volume'>;

const PLAIN_FLOW = { isInfiltration: false, heatRecovery: null, supplyTemperature: null, when: null, fromZone: null };

/** How a zone is used: by its own keys, or else by its standard use. */
export function resolveUse(entry: Entry<ZoneInput>, size: Size, context: Context) {
  const { values } = context;
  const standard = standardUse(entry, size.floorArea, context);
  const multiplier = entry.optional('multiplier', '-');
  const { ventilation, gains, humidity } = entry.data;

  const plant = (service: Service): Plant | null => {
    const given = entry.data[service];
    if (given === 'none' || !(given || standard)) return null;
    const stated = entry.child(service, given ?? {});
    const maximumPower = stated.optional('maximumPower', 'W');
    const proportionalBand = stated.optional('proportionalBand', 'K');
    if (proportionalBand && !maximumPower?.value) {
      const cause = 'Proportional control needs a maximumPower above 0.';
      context.faults.push({
        path: [...stated.path, 'proportionalBand'],
        cause,
        remedy: 'State it, or leave the band out.',
      });
    }
    return {
      proportionalBand,
      setpoint: optionalScheduled(stated, 'setpoint', 'C', context) ?? standard!(`${service}Setpoint`, 'C'),
      rampHours: stated.optional('rampHours', 'h'),
      season: context.root.optionalChild('calendar')?.optional(`${service}Season`, '-') ?? null,
      convectiveFraction: stated.inputOr('convectiveFraction', values[`${service}ConvectiveFraction`]),
      maximumPower: maximumPower && forAllCopies(entry, maximumPower),
    };
  };
  const humidityBound = (key: 'minimum' | 'maximum') => {
    if (humidity === 'none') return null;
    if (humidity) return optionalScheduled(entry.child('humidity', humidity), key, '-', context);
    return standard?.(`${key}Humidity`, '-') ?? null;
  };

  const flows =
    standard && !ventilation
      ? [{ ...PLAIN_FLOW, name: null, rate: standard('flowRatePerArea', 'm3/(s m2)', size.floorArea) }]
      : entry.items('ventilation').map((flow) => airFlow(flow, entry, size, context));
  const standardGain = (name: string, power: Scheduled) => ({
    name,
    power,
    convectiveFraction: values.gainsConvectiveFraction,
  });
  return {
    heating: plant('heating'),
    cooling: plant('cooling'),
    ventilation: [...flows, ...infiltration(entry, size, context)],
    gains:
      standard && !gains
        ? [
            standardGain('people', standard('occupancy', '-', 'peoplePowerPerArea')),
            standardGain('appliances', standard('appliances', '-', 'appliancePowerPerArea')),
          ]
        : entry.items('gains').map((gain) => ({
            name: gain.data.name ?? null,
            power:
              optionalScheduled(gain, 'power', 'W', context, multiplier) ??
              optionalScheduled(gain, 'powerPerArea', 'W/m2', context, size.floorArea)!,
            convectiveFraction: gain.inputOr('convectiveFraction', values.gainsConvectiveFraction),
          })),
    moisture:
      optionalScheduled(entry, 'moisture', 'kg/h', context, multiplier) ??
      standard?.('occupancy', '-', 'moisturePerArea') ??
      null,
    humidity: { minimum: humidityBound('minimum'), maximum: humidityBound('maximum') },
    occupancy: optionalScheduled(entry, 'occupancy', '-', context) ?? standard?.('occupancy', '-') ?? null,
    comfortCategory: entry.inputOr('comfortCategory', values.comfortCategory),
  };
}

/** Gives a schedule of the zone's standard use, scaled by a figure or by one of the use's values per floor area. */
function standardUse(entry: Entry<ZoneInput>, floorArea: Figure, context: Context) {
  if (!entry.data.use) return null;
  const use = context.values[`${entry.data.use}Use`];
  type PerArea = 'peoplePowerPerArea' | 'appliancePowerPerArea' | 'moisturePerArea';
  const forZone = (key: PerArea) =>
    derive(
      `${entry.id}.use.${key}`,
      key === 'moisturePerArea' ? 'kg/h' : 'W',
      `${key} * floorArea`,
      SOURCES.en16798,
      (read) => {
        return read(use)[key] * read(floorArea);
      },
    );
  return (
    key: Exclude<keyof StandardUse, PerArea>,
    unit: string,
    scale: Figure | PerArea | null = null,
  ): Scheduled => ({
    schedule: use.value[key],
    profile: hourByHour(`${use.id}.${key}`, unit, (read) => read(use)[key], context),
    scale: typeof scale === 'string' ? forZone(scale) : scale,
  });
}

/** m3/s for each air change an hour. */
function perAirChange(zone: Entry<ZoneInput>, { volume }: Size, context: Context): Figure {
  const id = `${zone.id}.flowPerAirChange`;
  return context.once(id, () =>
    derive(id, 'm3 h/s', 'volume / 3600', SOURCES.definition, (read) => read(volume) / SECONDS_IN_HOUR),
  );
}

function airFlow(entry: Entry<AirFlowInput>, zone: Entry<ZoneInput>, size: Size, context: Context): AirFlow {
  const { name = null, fromZone } = entry.data;
  const [heatRecovery, when] = [entry.optionalChild('heatRecovery'), entry.optionalChild('when')];
  return {
    name,
    isInfiltration: false,
    rate:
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

function infiltration(zone: Entry<ZoneInput>, size: Size, context: Context): AirFlow[] {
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

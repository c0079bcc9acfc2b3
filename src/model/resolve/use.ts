import { derive, type Figure, type Read } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import { Missing, orMissing } from '../../rules/language/missing.js';
import type { PackValues } from '../../rules/pack.js';
import { type DateRange, dateRangeSchema } from '../../time/dates.js';
import type { Plant, Scheduled, Service, StandardUse, Zone } from '../resolved.js';
import type { ZoneInput } from '../schema/zone.js';
import { airFlow, infiltration, PLAIN_FLOW, perAirChange, type Size } from './air-flows.js';
import { type Context, forAllCopies } from './context.js';
import { Entry } from './entry.js';
import { standardVolume } from './hot-water.js';
import { hourByHour, optionalScheduled } from './scheduled.js';

type UseValues = PackValues['officeUse']['value'];

/** How a zone is used: by its own keys, or else by its standard use. */
export function resolveUse(entry: Entry<ZoneInput>, size: Size, context: Context, isStandard = false) {
  const { values } = context;
  const standard = standardUse(entry, size.floorArea, context);
  const multiplier = entry.optional('multiplier', '-');
  const { ventilation, gains, humidity } = entry.data;

  // Where a rule lacks a fact, a plain run goes on without it. A rating may not.
  const byRule = <Value>(compute: () => Value) => {
    const found = isStandard ? compute() : orMissing(compute);
    return found instanceof Missing ? null : found;
  };
  const seasonOf = (service: Service) =>
    (isStandard ? null : context.root.optionalChild('calendar')?.optional(`${service}Season`, '-')) ??
    (service === 'heating' ? byRule(() => heatingSeason(context)) : null);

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
      season: seasonOf(service),
      convectiveFraction: stated.inputOr('convectiveFraction', values[`${service}ConvectiveFraction`]),
      maximumPower: maximumPower && forAllCopies(entry, maximumPower),
    };
  };
  const humidityBound = (key: 'minimum' | 'maximum') => {
    if (humidity === 'none') return null;
    if (humidity) return optionalScheduled(entry.child('humidity', humidity), key, '-', context);
    return standard?.(`${key}Humidity`, '-') ?? null;
  };

  const standardFlows = (use: NonNullable<typeof standard>) => [
    ...(use.values.flowRatePerArea === 0 ? [] : [use('flowRatePerArea', 'm3/(s m2)', size.floorArea)]),
    ...(use.values.airChanges === undefined ? [] : [use('airChanges', '1/h', perAirChange(entry, size, context))]),
  ];
  const flows =
    standard && !ventilation
      ? standardFlows(standard).map((rate) => ({ ...PLAIN_FLOW, name: null, rate }))
      : entry.items('ventilation').map((flow) => airFlow(flow, entry, size, context));
  const standardGain = (name: string | null, power: Scheduled) => ({
    name,
    power,
    convectiveFraction: values.gainsConvectiveFraction,
  });
  const people = optionalScheduled(entry, 'people', '-', context, multiplier);
  const ruledGain = standard && !gains && byRule(() => gainsByRule(size, context));
  return {
    heating: plant('heating'),
    cooling: plant('cooling'),
    ventilation: [...flows, ...infiltration(entry, size, context)],
    gains: ruledGain
      ? [standardGain(null, ruledGain)]
      : standard && !gains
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
    people: people && {
      count: people,
      carbonDioxide: entry.inputOr('carbonDioxidePerPerson', values.carbonDioxidePerPerson),
    },
    radiators: entry.items('radiators').map((radiator) => ({
      name: radiator.data.name ?? null,
      ratedOutput: radiator.input('ratedOutput', 'W'),
      exponent: radiator.inputOr('exponent', values.radiatorExponent),
      count: radiator.optional('count', '-'),
    })),
    comfortCategory: entry.inputOr('comfortCategory', values.comfortCategory),
  };
}

/** Gives a schedule of the zone's standard use, scaled by a figure or by one of the use's values per floor area. */
function standardUse(entry: Entry<ZoneInput>, floorArea: Figure, context: Context) {
  if (!entry.data.use) return null;
  const use = context.values[`${entry.data.use}Use`];
  type PerArea = 'peoplePowerPerArea' | 'appliancePowerPerArea' | 'moisturePerArea';
  const forZone = (key: PerArea) =>
    context.once(`${entry.id}.use.${key}`, () =>
      derive(
        `${entry.id}.use.${key}`,
        key === 'moisturePerArea' ? 'kg/h' : 'W',
        `${key} * floorArea`,
        SOURCES.en16798,
        (read) => {
          return read(use)[key] * read(floorArea);
        },
      ),
    );
  const scheduleOf = (
    key: Exclude<keyof UseValues, PerArea>,
    unit: string,
    scale: Figure | PerArea | null = null,
  ): Scheduled => ({
    schedule: use.value[key]!,
    profile: hourByHour(`${use.id}.${key}`, unit, (read) => read(use)[key]!, context),
    scale: typeof scale === 'string' ? forZone(scale) : scale,
  });
  return Object.assign(scheduleOf, { values: use.value });
}

function heatingSeason(context: Context): Figure<DateRange> | null {
  const { facts } = context;
  const { heatingFrom, heatingTo } = facts.book.rules.standardUse;
  if (!heatingFrom || !heatingTo) return null;
  const compute = (read: Read) => {
    const season = dateRangeSchema.safeParse({
      from: read(facts.figure(heatingFrom)),
      to: read(facts.figure(heatingTo)),
    });
    return season.data ?? facts.refuse(heatingFrom, 'The ends of the heating season must be dates such as 10-15.');
  };
  return context.once('heatingSeason', () =>
    derive('rules.heatingSeason.days', '-', 'from the first day to the last', SOURCES.rules, compute),
  );
}

/** Where the pack gives one steady gain in place of people and appliances. */
function gainsByRule({ index, floorArea }: Size, context: Context): Scheduled | null {
  const scope = context.zoneScopes[index]!;
  const { gainsPerArea } = scope.book.rules.standardUse;
  if (!gainsPerArea) return null;
  const [figure, id] = [scope.numberOf(gainsPerArea), `${scope.id}.use.gains`];
  const profile = context.once(id, () =>
    derive(id, 'W/m2', 'the same in every hour', SOURCES.rules, (read) => [read(figure)]),
  );
  return { schedule: figure.value, profile, scale: floorArea };
}

/** What the zone's use gives, whatever else the file states. */
export function standardUseOf(zone: Zone, context: Context): StandardUse {
  return context.once(`${zone.id} standard`, () => {
    const { data, stated, path, id } = context.zones[zone.index]!;
    const { name, use, floorArea, volume, multiplier } = data;
    if (!use) throw new Missing('valueMissing', `${id}.use`);
    const bare = new Entry<ZoneInput>({ name, use, floorArea, volume, multiplier, elements: [] }, stated, path, id);
    const { heating, cooling, ventilation, gains, occupancy } = resolveUse(bare, zone, context, true);
    const hotWater = standardVolume(zone, context);
    return { heating, cooling, ventilation, gains, occupancy, hotWater: hotWater.value > 0 ? hotWater : null };
  });
}

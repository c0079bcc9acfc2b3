import { type AirFlow, type Scheduled, SERVICES, type Zone } from '../../model/resolved.js';
import { extremesOf } from '../../time/profile.js';
import { DAY_TYPES, type Days } from '../../time/schedule.js';
import { type Language, typesetUnit } from '../language.js';
import { type Block, type Cell, numberColumn, type Row, table, textColumn } from '../view.js';
import { listed, stated } from './marked.js';
import type { Subject } from './subject.js';

/** A zone's plant, air flows, gains and moisture. */
export function useTable(zone: Zone, subject: Subject): Block[] {
  const { language } = subject;
  const words = language.words.building;
  const row = (label: string, name: string | null, scheduled: Scheduled, detail = ''): Cell[] => {
    const { profile, scale } = scheduled;
    // A standard use gives shares, and the scale says of what.
    const factor = profile.unit === '-' && scale && language.fill(words.times, { value: stated(scale, language) });
    const unit = typesetUnit(factor ? scale.unit : profile.unit);
    return [
      { text: unit ? `${label}, ${unit}` : label, detail: name ?? '' },
      { text: describeSchedule(scheduled, language), detail: listed(factor, detail) },
    ];
  };
  const plants = SERVICES.map((service): Row => {
    const [plant, name] = [zone[service], language.words.services[service]];
    if (!plant) return [name, words.absent];
    return [
      ...row(language.fill(words.setpoint, { service: name }), null, plant.setpoint),
      stated(plant.convectiveFraction, language, 2),
      plant.maximumPower ? stated(plant.maximumPower, language) : words.unlimited,
    ];
  });
  const flows = zone.ventilation.map((flow) =>
    row(flow.isInfiltration ? words.infiltration : words.ventilation, flow.name, flow.rate, flowDetails(flow, subject)),
  );
  const gains = zone.gains.map(({ name, power, convectiveFraction }) => [
    ...row(words.gain, name, power),
    stated(convectiveFraction, language, 2),
  ]);
  const others = [
    [words.moisture, zone.moisture],
    [words.humidity.minimum, zone.humidity.minimum],
    [words.humidity.maximum, zone.humidity.maximum],
    [words.occupancy, zone.occupancy],
  ] as const;
  const orNone = (rows: Row[], label: string) => (rows.length > 0 ? rows : [[label, words.absent]]);
  return table(
    [
      textColumn(words.use, 2.1),
      textColumn(words.values, 4.6),
      numberColumn(words.convective),
      numberColumn(words.maximumPower, 'W'),
    ],
    [
      ...plants,
      ...orNone(flows, words.ventilation),
      ...orNone(gains, words.gain),
      ...others.flatMap(([label, scheduled]) => (scheduled ? [row(label, null, scheduled)] : [])),
    ],
  );
}

function flowDetails(
  { heatRecovery, supplyTemperature, when, fromZone }: AirFlow,
  { language, building }: Subject,
): string {
  const words = language.words.building;
  return listed(
    heatRecovery && language.fill(words.heatRecovery, { efficiency: stated(heatRecovery.efficiency, language, 2) }),
    heatRecovery?.bypassAbove && language.fill(words.bypass, { value: stated(heatRecovery.bypassAbove, language) }),
    supplyTemperature &&
      language.fill(words.supplyTemperature, { values: describeSchedule(supplyTemperature, language) }),
    when && language.fill(words.whenIndoor, { value: stated(when.indoorAbove, language) }),
    when?.outdoorAbove && language.fill(words.whenOutdoor, { value: stated(when.outdoorAbove, language) }),
    fromZone !== null && language.fill(words.fromZone, { name: building.zones[fromZone]!.name }),
  );
}

function describeSchedule({ schedule, profile }: Scheduled, language: Language): string {
  if (typeof schedule === 'number') return describeDay(schedule, language);
  if (Array.isArray(schedule)) {
    if (schedule.length === 24) return describeDay(schedule, language);
    const { lowest, highest } = extremesOf(profile.value);
    return language.fill(language.words.building.yearList, {
      lowest: language.exact(lowest),
      highest: language.exact(highest),
    });
  }
  const lines = (days: Days, prefix: string) =>
    DAY_TYPES.flatMap((type) => {
      const day = days[type];
      return day === undefined ? [] : `${prefix}${language.words.dayTypes[type]}: ${describeDay(day, language)}`;
    });
  const seasons = (schedule.seasons ?? []).flatMap((season) => lines(season, `${language.days(season)}. `));
  return [...lines(schedule, ''), ...seasons].join('\n');
}

/** `17 (0–6 h), 20 (6–23 h), 17 (23–24 h)` */
function describeDay(day: NonNullable<Days['daily']>, language: Language): string {
  const words = language.words.building;
  const hours = [day].flat();
  const starts = [...hours.keys()].filter((hour) => hour === 0 || hours[hour] !== hours[hour - 1]);
  const shown = (value: number | 'off' | undefined) => (value === 'off' ? words.off : language.exact(value));
  if (starts.length === 1) return shown(hours[0]);
  if (starts.length > 5) return language.fill(words.byHour, { values: hours.map(shown).join('; ') });
  return starts.map((start, index) => `${shown(hours[start])} (${start}–${starts[index + 1] ?? 24} h)`).join(', ');
}

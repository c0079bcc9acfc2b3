import { type AirFlow, type Scheduled, SERVICES, type Zone } from '../../model/resolved.js';
import { typesetUnit } from '../language.js';
import { type Block, type Cell, numberColumn, type Row, table, textColumn } from '../view.js';
import { listed, marked, stated } from './marked.js';
import { scheduleLines } from './schedule.js';
import type { Subject } from './subject.js';

/** A zone's plant, air flows, gains and moisture. */
export function useTable(zone: Zone, subject: Subject): Block[] {
  const { language, building } = subject;
  const words = language.words.building;
  const row = (label: string, name: string | null, scheduled: Scheduled, detail = ''): Cell[] => {
    const unit = typesetUnit(scheduled.profile.unit);
    return [
      { text: unit ? `${label}, ${unit}` : label, detail: name ?? '' },
      { text: valueLines(scheduled, zone, subject).join('\n'), detail },
    ];
  };
  const plants = SERVICES.map((service): Row => {
    const [plant, name] = [zone[service], language.words.services[service]];
    if (!plant) return [name, words.absent];
    return [
      ...row(
        language.fill(words.setpoint, { service: name }),
        null,
        plant.setpoint,
        plant.rampHours ? language.fill(words.ramp, { value: stated(plant.rampHours, language) }) : '',
      ),
      stated(plant.convectiveFraction, language, 2),
      {
        text: plant.maximumPower ? stated(plant.maximumPower, language) : words.unlimited,
        ...(plant.proportionalBand && {
          detail: language.fill(language.words.loads.band, { value: stated(plant.proportionalBand, language, 1) }),
        }),
      },
    ];
  });
  const tested = building.description.zones[zone.index]!.infiltration?.airChangesAt50Pa;
  const flows = zone.ventilation.map((flow) => {
    const { name, rate, isInfiltration } = flow;
    if (!isInfiltration)
      return row(flow.stack ? words.stack.open : words.ventilation, name, rate, flowDetails(flow, subject));
    const cells = row(words.infiltration, name, rate);
    if (tested === undefined) return cells;
    const divisor = stated(building.pack.values.pressureTestDivisor, language);
    const detail = language.fill(words.pressureTest, { value: language.exact(tested), divisor });
    return cells.with(1, { text: marked(language.significant(rate.profile.value[0]!), rate.profile), detail });
  });
  const areStandard = !building.description.zones[zone.index]!.gains;
  const gains = zone.gains.map(({ name, power, convectiveFraction }) => [
    ...row(words.gain, areStandard && name ? language.keyword(name) : name, power),
    stated(convectiveFraction, language, 2),
  ]);
  const others = [
    [words.moisture, zone.moisture],
    [words.humidity.minimum, zone.humidity.minimum],
    [words.humidity.maximum, zone.humidity.maximum],
    [words.occupancy, zone.occupancy],
  ] as const;
  const { people } = zone;
  const released = people && language.fill(words.carbonDioxide, { value: stated(people.carbonDioxide, language) });
  const radiators = zone.radiators.map(({ name, ratedOutput, exponent, count }) => [
    { text: words.radiator, detail: name ?? '' },
    language.fill(words.radiatorRating, {
      output: `${count ? `${stated(count, language)} × ` : ''}${stated(ratedOutput, language)}`,
      exponent: stated(exponent, language, 2),
    }),
  ]);
  const { bedrooms } = building.description.zones[zone.index]!;
  const hotWater = building.systems.hotWaterVolumes[zone.index];
  const drawsNone = building.description.zones[zone.index]!.hotWater === 0;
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
      ...radiators,
      ...orNone(flows, words.ventilation),
      ...orNone(gains, words.gain),
      ...others.flatMap(([label, scheduled]) => (scheduled ? [row(label, null, scheduled)] : [])),
      ...(people ? [row(words.people, null, people.count, released!)] : []),
      ...(hotWater || drawsNone ? [[words.hotWater, hotWater ? stated(hotWater, language) : words.absent]] : []),
      ...(bedrooms === undefined ? [] : [[words.bedrooms, language.exact(bedrooms)]]),
    ],
  );
}

/** The values of a standard use are marked as defaults. Its gains and moisture are shares of what one copy gives off. */
function valueLines(scheduled: Scheduled, zone: Zone, { language, building }: Subject): string[] {
  const { profile, scale } = scheduled;
  const { use } = building.description.zones[zone.index]!;
  const standard = use && building.pack.values[`${use}Use`];
  const lines = scheduleLines(scheduled, language);
  if (profile.inputs.includes(building.pack.values.openShare))
    return lines.map((line) => marked(line, building.pack.values.openShare));
  if (!standard || !profile.inputs.includes(standard)) return lines;
  const defaults = lines.map((line) => marked(line, standard));
  if (profile.unit !== '-' || !scale) return defaults;
  const whole = language.fill(language.words.building.sharesOf, {
    value: marked(language.significant(scale.value / (zone.multiplier?.value ?? 1)), scale),
    perArea: marked(language.significant(scale.value / zone.floorArea.value), standard),
    unit: typesetUnit(scale.unit),
  });
  return [whole, ...defaults];
}

function flowDetails(
  { stack, heatRecovery, supplyTemperature, when, fromZone }: AirFlow,
  { language, building }: Subject,
): string {
  const words = language.words.building;
  const [low = '', high = ''] = stack?.areas.map((area) => stated(area, language, 2)) ?? [];
  return listed(
    stack &&
      language.fill(high ? words.stack.pair : words.stack.single, {
        low,
        high,
        height: stated(stack.height, language, 2),
        coefficient: stated(stack.dischargeCoefficient, language, 2),
      }),
    heatRecovery && language.fill(words.heatRecovery, { efficiency: stated(heatRecovery.efficiency, language, 2) }),
    heatRecovery?.bypassAbove && language.fill(words.bypass, { value: stated(heatRecovery.bypassAbove, language) }),
    supplyTemperature &&
      language.fill(words.supplyTemperature, { values: scheduleLines(supplyTemperature, language).join('\n') }),
    when && language.fill(words.whenIndoor, { value: stated(when.indoorAbove, language) }),
    when?.outdoorAbove && language.fill(words.whenOutdoor, { value: stated(when.outdoorAbove, language) }),
    fromZone !== null && language.fill(words.fromZone, { name: building.zones[fromZone]!.name }),
  );
}

import { derive, Figure, type Read, trace } from '../../ledger/figure.js';
import type { AirFlow, Scheduled } from '../../model/resolved.js';
import { AirStream } from '../../operation/air-stream.js';
import { MONTHS } from '../../time/calendar.js';
import { monthlyMeansOf } from '../../time/profile.js';
import { type Monthly, sumOverHours } from './months.js';
import type { Path } from './transmission.js';
import type { Setting } from './variant.js';

export function scheduledMeans({ profile, scale }: Scheduled, read: Read): number[] {
  const factor = scale ? read(scale) : 1;
  return monthlyMeansOf(read(profile)).map((mean) => factor * mean);
}

/** The indoor temperature above which a flow starts or bypasses its recovery. Null where it has no such control. */
export function thresholdOf({ when, heatRecovery }: AirFlow): Figure | null {
  return when?.indoorAbove ?? heatRecovery?.bypassAbove ?? null;
}

/** Whether the flow depends on the zone's temperature. */
export const followsZone = (flow: AirFlow) => Boolean(thresholdOf(flow) ?? flow.stack);

/** W/K of a flow that only its schedule controls. */
export function flowCoefficient(id: string, { rate, heatRecovery }: AirFlow, { variant }: Setting): Monthly {
  const formula = `heat capacity of air * mean flow${heatRecovery ? ' * (1 - efficiency)' : ''}`;
  return derive(`${id}.coefficient`, 'W/K', formula, variant.source, (read) => {
    const perFlow = variant.airHeatCapacity(read) * (heatRecovery ? 1 - read(heatRecovery.efficiency) : 1);
    return scheduledMeans(rate, read).map((flow) => perFlow * flow);
  });
}

/**
 * The path of a flow from outdoors. One with controls or a set temperature is followed hour by hour, with the zone at
 * `indoor`, since it runs in just those hours whose temperature differs from the month's.
 */
export function supplyPath(
  id: string,
  flow: AirFlow,
  indoor: (read: Read) => number[],
  temperatureFactor: Figure | undefined,
  setting: Setting,
): Path {
  const { building, variant } = setting;
  if (!followsZone(flow) && !flow.supplyTemperature) {
    return { flow: 'ventilation', coefficient: flowCoefficient(id, flow, setting), temperature: building.outdoor };
  }
  const { value, inputs } = trace((read) => {
    const [stream, outdoor] = [new AirStream(flow, read), read(building.weather.temperature)];
    const assumed = followsZone(flow) ? indoor(read) : null;
    // An unheated zone is nearer the outdoors by its b-factor, and draws that much less.
    const nearer = flow.stack && temperatureFactor ? read(temperatureFactor) : 0;
    const total = (term: () => number) =>
      sumOverHours((hour, month) => {
        const inside = assumed?.[month] ?? 0;
        stream.hold(hour, outdoor[hour]!, inside, inside + nearer * (outdoor[hour]! - inside));
        return stream.effectiveRate * term();
      });
    const [volumes, carried] = [total(() => 1), total(() => stream.temperature)];
    return {
      coefficient: MONTHS.map(({ index, hours }) => (variant.airHeatCapacity(read) * volumes[index]!) / hours),
      temperature: read(building.outdoor).map((mean, month) =>
        volumes[month] ? carried[month]! / volumes[month] : mean,
      ),
    };
  });
  const figure = (name: keyof typeof value, unit: string, formula: string) =>
    new Figure(`${id}.${name}`, value[name], unit, { kind: 'derived', formula, source: variant.source }, inputs);
  return {
    flow: 'ventilation',
    coefficient: figure(
      'coefficient',
      'W/K',
      'heat capacity of air * mean of the flow that the controls let in, net of recovery',
    ),
    temperature: figure('temperature', 'C', 'mean of the supply temperature, weighted by that flow'),
  };
}

import { addUp, sumOfLists } from '../../ledger/arithmetic.js';
import { derive, Figure, trace } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import { absorptanceOf, type Surface, type Zone } from '../../model/resolved.js';
import { passagesOf, SunSharing } from '../../operation/passages.js';
import { flowThrough } from '../../result/zone-log.js';
import { outcomeId } from '../../result/zone-outcome.js';
import { MONTHS } from '../../time/calendar.js';
import { eachMonth, inMonth, type Monthly, overMonths, type Varying } from './months.js';
import type { Setting } from './variant.js';
import { scheduledMeans } from './ventilation.js';

const source = SOURCES.monthlyGains;

/** kWh in each month, by the flow that it counts under. */
export interface Gains {
  internalGains: Monthly;
  sun: Monthly;
  /** Absorbed sun that reaches the zone, less the loss to the sky. */
  opaqueElements: Monthly;
  windows: Monthly;
}

export function zoneGains(id: string, zone: Zone, outer: Map<Surface, Varying>, setting: Setting): Gains {
  const { irradiation, variant } = setting;
  const radiation = (surface: Surface, coefficient: Varying) =>
    derive(
      `monthly.${surface.id}.radiation`,
      'kWh',
      'outsideResistance * coefficient * (solarAbsorptance * irradiation - view of the sky * skyLoss * hours / 1000)',
      source,
      (read) => {
        const { skyView, openSky } = irradiation.planes.planeOf(surface, read);
        const figure = absorptanceOf(surface);
        const [absorptance, light] = figure ? [read(figure), irradiation.on(surface, read)] : [0, null];
        const [resistance, coefficients, losses] = [
          variant.outsideResistance(read),
          read(coefficient),
          read(variant.skyLoss(surface)),
        ];
        return MONTHS.map(({ index, hours }) => {
          const net = absorptance * (light?.[index] ?? 0) - (skyView * openSky * inMonth(losses, index) * hours) / 1000;
          return resistance * inMonth(coefficients, index) * net;
        });
      },
    );
  const surfaces = [...outer.keys()];
  const net = (flow: keyof Gains) =>
    total(
      `${id}.gains.${flow}`,
      surfaces
        .filter((surface) => flowThrough(surface) === flow)
        .map((surface) => radiation(surface, outer.get(surface)!)),
    );
  const windows = surfaces.filter((surface) => surface.type === 'window');
  return {
    internalGains: derive(`${id}.gains.internal`, 'kWh', 'sum of mean power * hours / 1000', source, (read) => {
      const powers = zone.gains.map((gain) => scheduledMeans(gain.power, read));
      return MONTHS.map(({ index, hours }) => (addUp(powers.map((months) => months[index]!)) * hours) / 1000);
    }),
    sun: total(
      `${id}.gains.sun`,
      windows.map((window) => variant.sunThrough(window, `monthly.${window.id}.sun`)),
    ),
    opaqueElements: net('opaqueElements'),
    windows: net('windows'),
  };
}

function total(id: string, terms: Monthly[]): Monthly {
  return terms.length > 0
    ? sumOfLists(id, 'kWh', terms)
    : eachMonth(id, 'kWh', '0, since there is none', source, () => 0);
}

/** The sun that stays in each zone of a cluster, once inner windows have passed some on. */
export function sharedSun(
  cluster: readonly Zone[],
  entering: Monthly[],
  { building, irradiation }: Setting,
): Monthly[] {
  const { value: months, inputs } = trace((read) => {
    const passages = passagesOf(cluster, building.pack.values, read);
    if (passages.length === 0) return null;
    const sharing = new SunSharing(passages, cluster.length);
    const light = passages.map((passage) => irradiation.on(passage.window, read));
    return overMonths(read, ({ index, of }) => {
      sharing.entered.set(entering.map(of));
      sharing.irradiance.set(light.map((energies) => energies[index]!));
      sharing.share();
      return sharing.entered.map((energy, place) => energy - sharing.given[place]! + sharing.received[place]!);
    });
  });
  if (!months) return entering;
  const origin = {
    kind: 'derived',
    formula: 'sun through outer windows + that through inner ones, in less out',
    source,
  } as const;
  return cluster.map((zone, place) => {
    const energies = months.map((month) => month[place]!);
    return new Figure(`${outcomeId('monthly', zone)}.gains.sharedSun`, energies, 'kWh', origin, inputs);
  });
}

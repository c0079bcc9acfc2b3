import { clamp } from '../../ledger/arithmetic.js';
import type { AirFlowInput } from '../../model/schema/zone.js';
import { SECONDS_IN_HOUR } from '../../time/calendar.js';
import { remember } from '../lists.js';
import type { Space } from '../source.js';
import { ANY, type Entry, POSITIVE } from './entry.js';
import type { Gains } from './gains.js';
import type { Objects } from './objects.js';
import type { Schedules } from './schedules.js';
import { meanOf, type Timetable } from './timetable.js';
import { areaOfFaces, type Part, type Zone, type Zones } from './zones.js';

/** Our flows do not follow the weather, so those that do are taken at this wind, m/s, and difference, K. */
const [STATION_WIND, DIFFERENCE] = [4, 10];
/** The exponent and the thickness, m, of the wind's boundary layer. The weather station stands in the country. */
const TERRAINS = {
  Country: [0.14, 270],
  Suburbs: [0.22, 370],
  Urban: [0.22, 370],
  City: [0.33, 460],
  Ocean: [0.1, 210],
} as const;
const STATION_HEIGHT = 10;
const METHODS = [
  'Flow/Zone',
  'Flow/Area',
  'Flow/Person',
  'Flow/ExteriorArea',
  'Flow/ExteriorWallArea',
  'AirChanges/Hour',
] as const;
const LEAKS = ['DesignFlowRate', 'EffectiveLeakageArea', 'FlowCoefficient'].map((kind) => `ZoneInfiltration:${kind}`);

/** The infiltration and ventilation objects. */
export class Air {
  readonly infiltration = new Map<Zone, Space['operation']['infiltration']>();
  readonly ventilation = new Map<Zone, AirFlowInput[]>();

  constructor(
    private readonly objects: Objects,
    private readonly schedules: Schedules,
    private readonly gains: Gains,
    zones: Zones,
  ) {
    const leaks = new Map<Zone, { entry: Entry; flow: number; table: Timetable }[]>();
    for (const [entry, part] of zones.assignments(...LEAKS)) {
      const flow = entry.type.endsWith('DesignFlowRate') ? this.designFlowOf(entry, part) : this.leakOf(entry);
      const table = schedules.follow(entry, 'schedule_name', 1);
      if (table && part.zone.volume) remember(leaks, part.zone, () => []).push({ entry, flow, table });
    }
    for (const [zone, list] of leaks) {
      const { entry } = list[0]!;
      const tables = list.map(({ table }) => table);
      const table = schedules.combine(entry, tables, (...shares) => {
        const flow = shares.reduce((total, share, index) => total + share * list[index]!.flow, 0);
        return (flow * SECONDS_IN_HOUR) / zone.volume;
      });
      const airChanges = schedules.write(entry, `${zone.entry.name} infiltration`, 'airChanges', table);
      this.infiltration.set(zone, { airChanges });
    }
    for (const [entry, part] of zones.assignments('ZoneVentilation:DesignFlowRate')) this.addVentilation(entry, part);
  }

  private addVentilation(entry: Entry, part: Part): void {
    const flow = this.designFlowOf(entry, part);
    const table = this.schedules.follow(entry, 'schedule_name', 1);
    if (!table) return;
    const name = entry.name.slice(0, 200) || entry.type;
    const flows = this.schedules.combine(entry, [table], (share) => share * flow);
    const flowRate = this.schedules.write(entry, name, 'flowRate', flows);
    if (flowRate) remember(this.ventilation, part.zone, () => []).push({ name, flowRate, ...this.conditionOf(entry) });
  }

  private conditionOf(entry: Entry): Pick<AirFlowInput, 'when'> {
    const limit = (kind: string, blank: number) => {
      const key = `${kind}_temperature_schedule_name`;
      const table = entry.text(key) && this.schedules.follow(entry, key);
      if (!table) return entry.number(`${kind}_temperature`, ANY, blank);
      this.objects.note('mean-limit', entry, 'Its scheduled temperature limits were taken at their yearly means.');
      return Number(meanOf(table).toFixed(2));
    };
    const [indoor, outdoor, difference] = [
      limit('minimum_indoor', -100),
      limit('minimum_outdoor', -100),
      limit('delta', -100),
    ];
    const highest = Math.min(limit('maximum_indoor', 100), limit('maximum_outdoor', 100));
    if (highest < 50 || difference > 0 || entry.number('maximum_wind_speed', ANY, 40) < 20) {
      const message = 'Its highest temperatures, highest wind and least temperature difference were left out.';
      this.objects.warn('left-out', entry, message);
    }
    if (indoor <= -50 && outdoor <= -50 && difference < 0) return {};
    this.objects.note(
      'cooling-flow',
      entry,
      'It flows above its lowest temperatures, and only while the outdoors is cooler.',
    );
    const within = (value: number) => Number(clamp(value, -50, 50).toFixed(2));
    return { when: { indoorAbove: within(indoor), ...(outdoor > -50 && { outdoorAbove: within(outdoor) }) } };
  }

  /** m3/s, with its coefficients. */
  private designFlowOf(entry: Entry, part: Part): number {
    const read = (key: string) => entry.number(key, POSITIVE, 0);
    const outer = part.faces.filter(({ beyond }) => beyond === 'outside');
    const byOuterArea = read('flow_rate_per_exterior_surface_area');
    const flow = {
      'Flow/Zone': read('design_flow_rate'),
      'Flow/Area': read('flow_rate_per_floor_area') * part.floorArea,
      'Flow/Person': read('flow_rate_per_person') * this.gains.peopleIn(part),
      'Flow/ExteriorArea': byOuterArea * areaOfFaces(outer),
      'Flow/ExteriorWallArea': byOuterArea * areaOfFaces(outer.filter(({ kind }) => kind === 'wall')),
      'AirChanges/Hour': (read('air_changes_per_hour') * part.volume) / SECONDS_IN_HOUR,
    }[entry.choice('design_flow_rate_calculation_method', METHODS, 'Flow/Zone')];
    const term = (name: string, blank = 0) => entry.number(`${name}_term_coefficient`, ANY, blank);
    const wind = this.windAt(part.zone.height);
    const byWeather = term('temperature') * DIFFERENCE + term('velocity') * wind + term('velocity_squared') * wind ** 2;
    if (byWeather !== 0) this.noteWeather(entry);
    return flow * Math.max(0, term('constant', 1) + byWeather);
  }

  /** m3/s by the basic and the enhanced model of the ASHRAE Handbook, whose coefficients are for the station's wind. */
  private leakOf(entry: Entry): number {
    this.noteWeather(entry);
    const read = (key: string) => entry.number(key, POSITIVE);
    const [stack, wind] = [read('stack_coefficient'), read('wind_coefficient')];
    if (entry.type.endsWith('EffectiveLeakageArea')) {
      return (read('effective_air_leakage_area') / 1000) * Math.sqrt(stack * DIFFERENCE + wind * STATION_WIND ** 2);
    }
    const exponent = entry.number('pressure_exponent', [0, 1], 0.67);
    const byWind = wind * (read('shelter_factor') * STATION_WIND) ** (2 * exponent);
    return read('flow_coefficient') * Math.hypot(stack * DIFFERENCE ** exponent, byWind);
  }

  private windAt(height: number): number {
    const names = Object.keys(TERRAINS) as (keyof typeof TERRAINS)[];
    const terrain = this.objects.only('Building')?.choice('terrain', names, 'Suburbs') ?? 'Suburbs';
    const share = ([exponent, thickness]: readonly [number, number], at: number) => (at / thickness) ** exponent;
    return (STATION_WIND * share(TERRAINS[terrain], Math.max(0, height))) / share(TERRAINS.Country, STATION_HEIGHT);
  }

  private noteWeather(entry: Entry): void {
    const message = `Its flow follows the weather, and was fixed at that for ${STATION_WIND} m/s of wind at the weather station and ${DIFFERENCE} K between indoors and outdoors.`;
    this.objects.warn('flow-fixed', entry, message);
  }
}

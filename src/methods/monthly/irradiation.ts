import { type Orientation, type Plane, PlaneSet } from '../../climate/plane.js';
import { perezSky, type Sky } from '../../climate/sky.js';
import { derive, Figure, type Read, trace } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import type { ResolvedBuilding, Surface } from '../../model/resolved.js';
import { MONTHS, monthlySums } from '../../time/calendar.js';
import { type Monthly, sumOverHours, towards } from './months.js';

/** Monthly irradiation, worked out once for each plane of a building. */
export class Irradiation {
  readonly planes: PlaneSet;
  private readonly traced: { value: Sky; inputs: Figure<unknown>[] };
  private readonly diffuse: Parameters<Plane['irradiation']>[3][];
  private readonly sums = new Map<Plane, Monthly>();
  private readonly scales = new Map<Plane, Monthly>();

  constructor(private readonly building: ResolvedBuilding) {
    this.planes = new PlaneSet((read) => read(building.options.diffuseShading));
    this.traced = trace((read) => perezSky(building, 1, read));
    const { dome, horizon, ground } = this.traced.value;
    const sums = [dome, horizon, ground].map(monthlySums);
    this.diffuse = MONTHS.map(({ index }) => ({
      dome: sums[0]![index]!,
      horizon: sums[1]![index]!,
      ground: sums[2]![index]!,
    }));
  }

  /** The sine of the sun's altitude in each hour. */
  sunUp(read: Read): Float64Array {
    for (const input of this.traced.inputs) read(input);
    return this.traced.value.sun.up;
  }

  /** kWh/m2 in each month, after shading. */
  on(surface: Orientation, read: Read): number[] {
    return this.toTable(read(this.sumOn(this.planes.planeOf(surface, read))), surface, read);
  }

  /** kWh in each month of a power that depends on each hour's light on a surface's plane, which is lit for the call. */
  weighted(surface: Surface, read: Read, power: (hour: number, sunUp: number) => number): number[] {
    const [plane, up] = [this.planes.planeOf(surface, read), this.sunUp(read)];
    const wattHours = sumOverHours((hour) => (plane.light(this.traced.value, hour) === 0 ? 0 : power(hour, up[hour]!)));
    return this.toTable(
      wattHours.map((energy) => energy / 1000),
      surface,
      read,
    );
  }

  /** W/m2 on a surface in an hour. */
  irradianceOn(surface: Surface, read: Read): (hour: number) => number {
    const plane = this.planes.planeOf(surface, read);
    this.sunUp(read);
    return (hour) => plane.light(this.traced.value, hour);
  }

  private sumOn(plane: Plane): Monthly {
    if (!this.sums.has(plane)) {
      const formula = 'sum over the hours of direct, sky and ground irradiance, after shading / 1000';
      const origin = { kind: 'derived', formula, source: SOURCES.iso52010 } as const;
      const energies = MONTHS.map(
        ({ index, firstHour, endHour }) =>
          plane.irradiation(this.traced.value, firstHour, endHour, this.diffuse[index]!) / 1000,
      );
      this.sums.set(plane, new Figure(this.idOf(plane), energies, 'kWh/m2', origin, this.traced.inputs));
    }
    return this.sums.get(plane)!;
  }

  /** Where the climate has a table for this direction, the hours give only the share that shades and blinds leave. */
  private toTable(energies: number[], { tilt, azimuth }: Orientation, read: Read): number[] {
    const table = this.building.weather.tabulatedIrradiation;
    if (!table || !isTabulated(tilt.value)) return energies;
    const plane = this.planes.planeOf({ tilt, azimuth, shading: null }, read);
    if (!this.scales.has(plane)) {
      const formula = 'tabulated irradiation, linear between directions / irradiation of the hours';
      const scale = derive(`${this.idOf(plane)}.toTable`, '-', formula, SOURCES.convention, (inner) => {
        const [horizontal, ...walls] = inner(table);
        const daily = plane.tilt === 0 ? horizontal! : towards(plane.azimuth, walls);
        return inner(this.sumOn(plane)).map(
          (energy, month) => energy && (daily[month]! * MONTHS[month]!.days) / energy,
        );
      });
      this.scales.set(plane, scale);
    }
    return read(this.scales.get(plane)!).map((scale, month) => scale * energies[month]!);
  }

  private idOf(plane: Plane): string {
    const shade = plane.shade ? `.shade${this.planes.planes.indexOf(plane)}` : '';
    return `monthly.irradiation.tilt${plane.tilt}.azimuth${plane.azimuth}${shade}`;
  }
}

export const isTabulated = (tilt: number) => tilt === 0 || tilt === 90;

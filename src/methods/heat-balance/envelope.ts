import { PlaneSet } from '../../climate/plane.js';
import { RADIANS } from '../../climate/sun.js';
import { meshedChain, windowChain } from '../../fabric/chain.js';
import { layersOrEquivalent } from '../../fabric/mass-class.js';
import type { Read } from '../../ledger/figure.js';
import { absorptanceOf, type Surface as Element, type ResolvedBuilding, type Zone } from '../../model/resolved.js';
import { Covers } from '../../operation/covers.js';
import { type GroundBeyond, groundBeyond } from '../../operation/surroundings.js';
import { flowThrough } from '../../result/zone-log.js';
import type { PackValues } from '../../rules/pack.js';
import { SECONDS_IN_HOUR } from '../../time/calendar.js';
import { type Beyond, Exposure, Sheltered } from './beyond.js';
import { Conduction } from './conduction.js';
import { angularCurve } from './optics.js';
import { type Glazing, Surface } from './surface.js';

/** m, at which weather stations measure the wind. */
const STATION_HEIGHT = 10;
/** m2 K/W, about that of one pane. */
const LEAST_WINDOW_RESISTANCE = 0.001;

/** The surfaces of a cluster's zones, each with its mesh and with what lies beyond it. */
export class Envelope {
  readonly planes = new PlaneSet(() => true);
  /** By their inner faces. */
  readonly partitions: Surface[] = [];
  private readonly surfaces = new Map<Element, Surface>();
  private readonly values: PackValues;

  constructor(
    cluster: readonly Zone[],
    private readonly building: ResolvedBuilding,
    private readonly read: Read,
  ) {
    this.values = building.pack.values;
    for (const zone of cluster) {
      for (const element of zone.surfaces) {
        const { boundary } = element;
        if (boundary.type !== 'zone') this.addSingle(element, zone);
        else if (boundary.isInner) this.addPartition(element, boundary.face);
      }
    }
  }

  surfaceOf(element: Element): Surface {
    return this.surfaces.get(element)!;
  }

  private addPartition(inner: Element, outer: Element): void {
    const conduction = this.conductionOf(inner);
    const [first, second] = [this.add(inner, conduction, null, null), this.add(outer, conduction, null, null)];
    first.otherFace = second;
    second.otherFace = first;
    this.partitions.push(first);
  }

  private addSingle(element: Element, zone: Zone): void {
    const { read, values, building } = this;
    const { boundary } = element;
    let beyond: Beyond | null = null;
    let glazing: Glazing | null = null;
    let ground: GroundBeyond | undefined;
    if (boundary.type === 'ground') {
      ground = groundBeyond(element, boundary.ground, building, read);
      beyond = new Sheltered(ground.outerCoefficient, ground.temperatures, 0);
    } else if (boundary.type === 'unheated') {
      const film = read(building.films.pair(read(element.kind)).inside);
      beyond = new Sheltered(1 / film, null, read(boundary.temperatureFactor));
    } else if (boundary.type === 'outside') {
      const plane = this.planes.planeOf(element, read);
      // Floors lie at the zone's elevation, walls half a storey above it and roofs a whole one.
      const height = read(zone.elevation) + plane.skyView * read(zone.storeyHeight);
      const windRatio = (height / STATION_HEIGHT) ** read(values.windProfileExponent);
      if (element.type === 'window') {
        const covers = Covers.of(element, values, read);
        const transmittance = read(element.glazing.gValue) * (1 - read(element.frameFraction));
        glazing = { plane, transmittance, curve: angularCurve(read(element.declaredUValue)), covers };
        beyond = new Exposure(plane, 0, read(values.glassEmissivity), 1, windRatio, covers?.hasShutter ? covers : null);
      } else {
        const absorptance = read(absorptanceOf(element)!);
        beyond = new Exposure(plane, absorptance, read(values.emissivity), read(values.roughness), windRatio, null);
      }
    }
    this.add(element, this.conductionOf(element, ground), beyond, glazing);
  }

  private add(element: Element, conduction: Conduction, beyond: Beyond | null, glazing: Glazing | null): Surface {
    const { read } = this;
    const up = -Math.cos(read(element.tilt) * RADIANS);
    const temperature = read(this.values.initialTemperature);
    const surface = new Surface(read(element.area), up, temperature, flowThrough(element), conduction, beyond, glazing);
    this.surfaces.set(element, surface);
    return surface;
  }

  private conductionOf(element: Element, ground?: GroundBeyond): Conduction {
    const { read, values } = this;
    const chain =
      element.type === 'element'
        ? meshedChain(
            [
              ...(ground ? [ground.soil] : []),
              ...layersOrEquivalent(element.construction, element.resistance, values, read),
            ],
            read(values.cellDiffusionTime),
          )
        : windowChain(
            Math.max(1 / read(element.declaredUValue) - read(values.windowFilmResistance), LEAST_WINDOW_RESISTANCE),
          );
    return new Conduction(
      ground?.settled(chain) ?? chain,
      SECONDS_IN_HOUR / read(values.stepsPerHour),
      read(values.initialTemperature),
    );
  }
}

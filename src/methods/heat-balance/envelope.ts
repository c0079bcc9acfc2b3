import { type Plane, PlaneSet } from '../../climate/plane.js';
import { RADIANS } from '../../climate/sun.js';
import { type Chain, meshedChain, windowChain } from '../../fabric/chain.js';
import type { Finish } from '../../fabric/construction.js';
import { layersOrEquivalent } from '../../fabric/mass-class.js';
import type { Read } from '../../ledger/figure.js';
import {
  absorptanceOf,
  type Surface as Element,
  type ResolvedBuilding,
  type Window,
  type Zone,
} from '../../model/resolved.js';
import { Covers } from '../../operation/covers.js';
import { type GroundBeyond, groundBeyond } from '../../operation/surroundings.js';
import { flowThrough } from '../../result/zone-log.js';
import type { PackValues } from '../../rules/pack.js';
import { SECONDS_IN_HOUR } from '../../time/calendar.js';
import { type Beyond, Exposure, Sheltered } from './beyond.js';
import { Conduction } from './conduction.js';
import { Glazing, paneChain } from './glazing.js';
import { Surface } from './surface.js';

/** m, at which weather stations measure the wind. */
const STATION_HEIGHT = 10;
/** m2 K/W, about that of one pane. */
const LEAST_WINDOW_RESISTANCE = 0.001;

export function finishOf(element: Element, side: 'inner' | 'outer', values: PackValues): Finish {
  if (element.type !== 'door')
    return (element.type === 'window' ? element.glazing : element.construction).finishes[side];
  return { emissivity: values.emissivity, absorptance: values.insideSolarAbsorptance, coefficient: null };
}

/** The surfaces of a cluster's zones, each with its mesh and with what lies beyond it. */
export class Envelope {
  readonly planes = new PlaneSet(() => true);
  /** By their inner faces. */
  readonly partitions: Surface[] = [];
  private readonly surfaces = new Map<Element, Surface[]>();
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

  /** One, but for a window of panes in a frame. */
  surfacesOf(element: Element): Surface[] {
    return this.surfaces.get(element)!;
  }

  private addPartition(inner: Element, outer: Element): void {
    const conduction = this.conductionOf(this.chainOf(inner));
    const [first, second] = [this.add(inner, conduction, null), this.add(outer, conduction, null)];
    first.otherFace = second;
    second.otherFace = first;
    this.partitions.push(first);
  }

  private addSingle(element: Element, zone: Zone): void {
    const { read, building } = this;
    const { boundary } = element;
    let beyond: Beyond | null = null;
    let ground: GroundBeyond | undefined;
    if (boundary.type === 'ground') {
      ground = groundBeyond(element, boundary.ground, building, read);
      beyond = new Sheltered(ground.outerCoefficient, ground.temperatures, 0);
    } else if (boundary.type === 'unheated') {
      const film = read(building.films.pair(read(element.kind)).inside);
      beyond = new Sheltered(1 / film, null, read(boundary.temperatureFactor));
    } else if (boundary.type === 'outside') {
      const plane = this.planes.planeOf(element, read);
      if (element.type === 'window') {
        this.addWindow(element, plane, zone);
        return;
      }
      beyond = this.exposureOf(element, plane, zone, null);
    }
    this.add(element, this.conductionOf(this.chainOf(element, ground)), beyond);
  }

  private addWindow(window: Window, plane: Plane, zone: Zone): void {
    const { read, values } = this;
    const { panes, given } = window.glazing;
    const covers = Covers.of(window, values, read);
    const addPart = (chain: Chain, share: number, glazing: Glazing | null) => {
      const exposure = this.exposureOf(window, plane, zone, covers?.hasShutter ? covers : null);
      this.add(window, this.conductionOf(chain), exposure, glazing, share);
    };
    const glassShare = panes ? 1 - read(window.frameFraction) : 1;
    addPart(
      panes ? paneChain(panes, values, read) : this.chainOf(window),
      glassShare,
      new Glazing(window, plane, covers, read),
    );
    if (!panes || 'uValue' in given) return;
    // The frame takes the loss at the edge of the glass too.
    const uValue = (read(window.declaredUValue) - glassShare * read(given.glassUValue)) / (1 - glassShare);
    addPart(this.masslessChain(uValue), 1 - glassShare, null);
  }

  private exposureOf(element: Element, plane: Plane, zone: Zone, shutter: Covers | null): Exposure {
    const { read, values } = this;
    const { emissivity, coefficient } = finishOf(element, 'outer', values);
    const [sun, roughness] = [
      absorptanceOf(element),
      element.type === 'element' ? element.construction.roughness : values.roughness,
    ];
    const absorptance = sun ? read(sun) : 0;
    if (coefficient) {
      return new Exposure(
        plane,
        { absorptance, emissivity: 0, roughness: 1, fixedCoefficient: read(coefficient) },
        0,
        shutter,
      );
    }
    // Floors lie at the zone's elevation, walls half a storey above it and roofs a whole one.
    const height = read(zone.elevation) + plane.skyView * read(zone.storeyHeight);
    const windRatio = (height / STATION_HEIGHT) ** read(values.windProfileExponent);
    const face = {
      absorptance,
      emissivity: read(emissivity),
      roughness: element.type === 'window' ? 1 : read(roughness),
      fixedCoefficient: null,
    };
    return new Exposure(plane, face, windRatio, shutter);
  }

  private add(
    element: Element,
    conduction: Conduction,
    beyond: Beyond | null,
    glazing: Glazing | null = null,
    share = 1,
  ): Surface {
    const { read } = this;
    const up = -Math.cos(read(element.tilt) * RADIANS);
    const temperature = read(this.values.initialTemperature);
    const surface = new Surface(
      share * read(element.area),
      up,
      temperature,
      flowThrough(element),
      conduction,
      beyond,
      glazing,
    );
    this.surfaces.set(element, [...(this.surfaces.get(element) ?? []), surface]);
    return surface;
  }

  private chainOf(element: Element, ground?: GroundBeyond): Chain {
    const { read, values } = this;
    if (element.type !== 'element') return this.masslessChain(read(element.declaredUValue));
    const slabs = layersOrEquivalent(element.construction, element.resistance, values, read);
    const chain = meshedChain(ground ? [ground.soil, ...slabs] : slabs, read(values.cellDiffusionTime));
    return ground?.settled(chain) ?? chain;
  }

  private masslessChain(uValue: number): Chain {
    return windowChain(Math.max(1 / uValue - this.read(this.values.windowFilmResistance), LEAST_WINDOW_RESISTANCE));
  }

  private conductionOf(chain: Chain): Conduction {
    const { read, values } = this;
    return new Conduction(chain, SECONDS_IN_HOUR / read(values.stepsPerHour), read(values.initialTemperature));
  }
}

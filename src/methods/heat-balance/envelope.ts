import { type Plane, PlaneSet } from '../../climate/plane.js';
import { RADIANS } from '../../climate/sun.js';
import { type Chain, meshedChain, windowChain } from '../../fabric/chain.js';
import type { GasGap } from '../../fabric/gas-gap.js';
import { layersOrEquivalent } from '../../fabric/mass-class.js';
import { gapsOf, USUAL_HEIGHT } from '../../fabric/panes.js';
import type { Read } from '../../ledger/figure.js';
import { sealedPanesOf } from '../../model/glazing.js';
import type { Surface as Element, ResolvedBuilding, Window, Zone } from '../../model/resolved.js';
import { Covers } from '../../operation/covers.js';
import { standardChain } from '../../operation/standard-element.js';
import { type GroundBeyond, groundBeyond } from '../../operation/surroundings.js';
import { flowThrough } from '../../result/zone-log.js';
import type { PackValues } from '../../rules/pack.js';
import { SECONDS_IN_HOUR } from '../../time/calendar.js';
import { type Beyond, Exposure, Sheltered } from './beyond.js';
import { Conduction } from './conduction.js';
import { outerFaceOf } from './faces.js';
import { Glazing, glassOf, paneChain } from './glazing.js';
import { opticsOf } from './optics.js';
import { secondaryHeatOf } from './secondary-heat.js';
import { Surface } from './surface.js';

/** m2 K/W, about that of one pane. */
const LEAST_WINDOW_RESISTANCE = 0.001;

/** The surfaces of a cluster's zones, each with its mesh and with what lies beyond it. */
export class Envelope {
  readonly planes = new PlaneSet((read) => read(this.building.switches.diffuseShading) === 'counted');
  /** By their inner faces. */
  readonly partitions: Surface[] = [];
  private readonly surfaces = new Map<Element, Surface[]>();
  private readonly values: PackValues;

  constructor(
    cluster: readonly Zone[],
    private readonly building: ResolvedBuilding,
    private readonly stepsPerHour: number,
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
      beyond = new Exposure(plane, outerFaceOf(element, plane, zone, building, read), null);
    }
    this.add(element, this.conductionOf(this.chainOf(element, ground)), beyond);
  }

  private addWindow(window: Window, plane: Plane, zone: Zone): void {
    const { read, values, building } = this;
    const { given } = window.glazing;
    const panes = sealedPanesOf(window.glazing);
    const covers = Covers.of(window, values, read);
    const addPart = (chain: Chain, share: number, glazing: Glazing | null, own: Covers | null, least?: number) => {
      const face = outerFaceOf(window, plane, zone, building, read);
      const exposure = new Exposure(plane, face, own?.changesUValue ? own : null, least);
      this.add(window, this.conductionOf(chain), exposure, glazing, share);
    };
    const glazingOf = (share: number, gaps: GasGap[] | null, own: Covers | null) => {
      const optics = opticsOf(window, share, building, read);
      return new Glazing(optics, gaps, plane, own, secondaryHeatOf(window, share, optics, building, read));
    };
    const glassShare = 1 - read(window.frameFraction);
    if (!panes || read(building.switches.windowConduction) === 'uValue') {
      addPart(this.chainOf(window), 1, glazingOf(glassShare, null, covers), covers);
      return;
    }
    const gaps = gapsOf(panes, window.height && panes.length > 1 ? read(window.height) : USUAL_HEIGHT, read);
    const ofGlass = Covers.of(glassOf(window), values, read);
    addPart(paneChain(panes, values, read), glassShare, glazingOf(1, gaps, ofGlass), ofGlass, 0);
    if ('uValue' in given) return;
    // The frame takes the loss at the edge of the glass too.
    const uValue = (read(window.declaredUValue) - glassShare * read(given.glassUValue)) / (1 - glassShare);
    addPart(this.masslessChain(uValue), 1 - glassShare, null, Covers.of({ ...window, blind: null }, values, read));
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
    const { conduction, windowConduction } = this.building.switches;
    if (element.type !== 'element' && read(windowConduction) === 'panes') {
      return this.masslessChain(read(element.declaredUValue));
    }
    const chain =
      element.type === 'element' && read(conduction) === 'mesh'
        ? meshedChain(
            [
              ...(ground ? [ground.soil] : []),
              ...layersOrEquivalent(element.construction, element.resistance, values, read),
            ],
            read(values.cellDiffusionTime),
          )
        : standardChain(element, conduction, values, read, ground?.soil);
    return ground?.settled(chain) ?? chain;
  }

  private masslessChain(uValue: number): Chain {
    return windowChain(Math.max(1 / uValue - this.read(this.values.windowFilmResistance), LEAST_WINDOW_RESISTANCE));
  }

  private conductionOf(chain: Chain): Conduction {
    const { read, values } = this;
    return new Conduction(chain, SECONDS_IN_HOUR / this.stepsPerHour, read(values.initialTemperature));
  }
}

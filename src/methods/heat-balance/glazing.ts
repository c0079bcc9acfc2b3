import type { Plane } from '../../climate/plane.js';
import { RADIANS } from '../../climate/sun.js';
import type { Chain } from '../../fabric/chain.js';
import { type GasGap, gapConductance } from '../../fabric/gas-gap.js';
import { diffuseOptics, reversed, stackOptics } from '../../fabric/pane-optics.js';
import { gapsOf, glassOf, type Pane, USUAL_HEIGHT } from '../../fabric/panes.js';
import { addUp } from '../../ledger/arithmetic.js';
import { ZERO_CELSIUS } from '../../ledger/constants.js';
import type { Read } from '../../ledger/figure.js';
import type { Window } from '../../model/resolved.js';
import type { Covers } from '../../operation/covers.js';
import type { PackValues } from '../../rules/pack.js';
import { diffuseOn } from './beyond.js';
import type { Conduction } from './conduction.js';
import { type AngularCurve, angularCurve, atAngle } from './optics.js';

/** Degrees between the angles at which the panes' optics are tabulated. */
const ANGLE_STEP = 2;

/** The light at an outer window. One that is given by its g-value lets all of that pass, and absorbs none. */
export class Glazing {
  /** W/m2 that pass in the current step. */
  beam = 0;
  diffuse = 0;
  /** The shares of scattered light in the room that leave through it, and that its panes absorb. */
  readonly letOut: number;
  readonly absorptance: number;
  private uncovered = 1;
  private readonly transmittance: AngularCurve;
  private readonly fromOutside: AngularCurve[] = [];
  private readonly fromInside: number[] = [];
  private readonly gaps: GasGap[] = [];

  constructor(
    window: Window,
    private readonly plane: Plane,
    private readonly covers: Covers | null,
    read: Read,
  ) {
    const { panes, gValue } = window.glazing;
    if (panes) {
      const glass = glassOf(panes, read);
      const angles = Array.from({ length: 90 / ANGLE_STEP + 1 }, (_, step) =>
        stackOptics(glass, Math.cos(step * ANGLE_STEP * RADIANS)),
      );
      const diffuse = diffuseOptics(glass);
      const curve = (of: (optics: typeof diffuse) => number) => ({
        byAngle: Float64Array.from(angles, of),
        diffuse: of(diffuse),
      });
      this.transmittance = curve((optics) => optics.transmittance);
      this.fromOutside = panes.map((_, index) => curve((optics) => optics.absorptances[index]!));
      this.fromInside = diffuseOptics(reversed(glass)).absorptances.toReversed();
      this.gaps = gapsOf(panes, window.height && panes.length > 1 ? read(window.height) : USUAL_HEIGHT, read);
    } else {
      const normal = read(gValue) * (1 - read(window.frameFraction));
      const { byAngle, diffuse } = angularCurve(read(window.declaredUValue));
      this.transmittance = { byAngle: byAngle.map((share) => normal * share), diffuse: normal * diffuse };
    }
    this.letOut = this.transmittance.diffuse;
    this.absorptance = addUp(this.fromInside);
  }

  /** With the plane lit for the step. */
  admit(hour: number, sunUp: number): void {
    const { plane, covers, transmittance } = this;
    this.uncovered = covers ? covers.sunShare(hour, sunUp, plane.irradiance) : 1;
    this.beam = plane.direct > 0 ? this.uncovered * plane.direct * atAngle(transmittance, plane.incidence) : 0;
    this.diffuse = this.uncovered * diffuseOn(plane) * transmittance.diffuse;
  }

  /** Sets the gaps and the panes' sun for a step, with `scattered` W/m2 from the room. Gives the W/m2 from outside. */
  preparePanes(conduction: Conduction, scattered: number): number {
    const { plane, gaps, fromOutside, fromInside } = this;
    for (let index = 0; index < gaps.length; index++) {
      const node = 2 * index + 1;
      const outer = conduction.temperatureAt(node) + ZERO_CELSIUS;
      conduction.setConductance(
        node,
        gapConductance(gaps[index]!, outer, conduction.temperatureAt(node + 1) + ZERO_CELSIUS),
      );
    }
    let total = 0;
    for (let index = 0; index < fromOutside.length; index++) {
      const curve = fromOutside[index]!;
      const direct = plane.direct > 0 ? plane.direct * atAngle(curve, plane.incidence) : 0;
      const sun = this.uncovered * (direct + diffuseOn(plane) * curve.diffuse);
      const half = (sun + scattered * fromInside[index]!) / 2;
      conduction.warm(2 * index, half);
      conduction.warm(2 * index + 1, half);
      total += sun;
    }
    return total;
  }
}

/** A node on each side of each pane. The gaps' conductances are set at each step. */
export function paneChain(panes: readonly Pane[], values: PackValues, read: Read): Chain {
  const thicknesses = panes.map((pane) => read(pane.thickness));
  return {
    capacities: thicknesses.flatMap((thickness) =>
      Array<number>(2).fill((thickness * read(values.glassHeatCapacity)) / 2),
    ),
    conductances: thicknesses.flatMap((thickness) => [Number.NaN, read(values.glassConductivity) / thickness]).slice(1),
  };
}

import type { Plane } from '../../climate/plane.js';
import type { Chain } from '../../fabric/chain.js';
import { type GasGap, gapConductance } from '../../fabric/gas-gap.js';
import type { Pane } from '../../fabric/panes.js';
import { addUp } from '../../ledger/arithmetic.js';
import { ZERO_CELSIUS } from '../../ledger/constants.js';
import { derive, type Read } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import type { Window } from '../../model/resolved.js';
import { type Covers, inTheBeam, inThisLight } from '../../operation/covers.js';
import type { PackValues } from '../../rules/pack.js';
import type { Conduction } from './conduction.js';
import { type AngularCurve, atAngle, type Optics } from './optics.js';
import type { SecondaryHeat } from './secondary-heat.js';

/** The share of their resistance that the gaps keep, whatever slats do to them. */
const LEAST_GAP_SHARE = 0.05;

/** The light at an outer window, and the heat in its panes. */
export class Glazing {
  /** W/m2 that pass in the current step. */
  beam = 0;
  diffuse = 0;
  /** W/m2 that a blind or a ventilated gap gives to the air, and as long waves. */
  convected = 0;
  radiated = 0;
  /** The shares of scattered light in the room that leave through it, and that its panes absorb. */
  readonly letOut: number;
  readonly absorptance: number;
  private uncovered = 1;
  /** m2 K/W that slats take from the gaps. */
  private bridged = 0;

  /** `gaps` is null where the window is only two faces. */
  constructor(
    private readonly optics: Optics,
    private readonly gaps: readonly GasGap[] | null,
    private readonly plane: Plane,
    private readonly covers: Covers | null,
    private readonly secondary: SecondaryHeat | null,
  ) {
    this.letOut = optics.transmittance.diffuse;
    this.absorptance = addUp(optics.fromInside);
  }

  /** With the plane lit for the step. */
  admit(hour: number, sunUp: number): void {
    const { plane, covers, secondary } = this;
    const { transmittance } = this.optics;
    const unshuttered = 1 - (covers?.shut(hour, sunUp) ?? 0);
    const drawn = covers && secondary?.closed ? unshuttered * covers.drawn(hour, plane.irradiance) : 0;
    if (secondary?.closed) this.uncovered = unshuttered - drawn;
    else this.uncovered = covers ? covers.sunShare(hour, sunUp, plane) : 1;
    this.beam = plane.direct > 0 ? this.uncovered * plane.direct * atAngle(transmittance, plane.incidence) : 0;
    this.diffuse = this.uncovered * (plane.skyDiffuse + plane.groundDiffuse) * transmittance.diffuse;
    if (!secondary) return;
    if (covers && this.gaps) this.bridged = Math.max(0, -covers.addedResistance(hour, sunUp, plane.irradiance));

    const { open, closed, inward, isSplit } = secondary;
    const light = this.beam + this.diffuse;
    this.convected = open.convected * light;
    this.radiated = open.radiated * light;
    this.beam *= 1 - open.convected - open.radiated;
    this.diffuse *= 1 - open.convected - open.radiated;
    if (!closed || drawn === 0) return;
    // The closed part lets in shares of what the open glazing would. It scatters the light that meets it.
    const absorbed = addUp(this.optics.fromOutside.map((curve) => this.lightBy(curve)));
    const heat = drawn * (this.lightBy(transmittance) + inward * absorbed);
    const convected = isSplit ? heat * inThisLight(closed.convected, plane, sunUp) : 0;
    const radiated = isSplit ? heat * inThisLight(closed.radiated, plane, sunUp) : 0;
    this.convected += convected;
    this.radiated += radiated;
    const passed = heat * inThisLight(closed.total, plane, sunUp) - convected - radiated;
    const clear =
      drawn * inTheBeam(closed.clear, plane, sunUp) * plane.direct * atAngle(transmittance, plane.incidence);
    const beam = Math.max(0, Math.min(passed, clear));
    this.beam += beam;
    this.diffuse += passed - beam;
  }

  /** W/m2 */
  private lightBy(curve: AngularCurve): number {
    const { direct, incidence, skyDiffuse, groundDiffuse } = this.plane;
    return (direct > 0 ? direct * atAngle(curve, incidence) : 0) + (skyDiffuse + groundDiffuse) * curve.diffuse;
  }

  /** W/(m2 K) of a gap at the temperatures of the step before. */
  private across(index: number, conduction: Conduction): number {
    const outer = conduction.temperatureAt(2 * index + 1) + ZERO_CELSIUS;
    return gapConductance(this.gaps![index]!, outer, conduction.temperatureAt(2 * index + 2) + ZERO_CELSIUS);
  }

  /** Sets the gaps and the panes' sun for a step, with `scattered` W/m2 from the room. Gives the W/m2 from outside. */
  preparePanes(conduction: Conduction, scattered: number): number {
    const { gaps, bridged } = this;
    const { fromOutside, fromInside } = this.optics;
    const lost = bridged && bridged / addUp(gaps!.map((_, index) => 1 / this.across(index, conduction)));
    for (let index = 0; gaps && index < gaps.length; index++) {
      conduction.setConductance(2 * index + 1, this.across(index, conduction) / Math.max(LEAST_GAP_SHARE, 1 - lost));
    }
    let total = 0;
    for (let index = 0, last = fromOutside.length - 1; index <= last; index++) {
      const sun = this.uncovered * this.lightBy(fromOutside[index]!);
      const heat = sun + scattered * fromInside[index]!;
      // Between two faces alone, the panes are taken as evenly spaced.
      const inward = gaps || last === 0 ? 0.5 : index / last;
      const node = gaps ? 2 * index : 0;
      conduction.warm(node, (1 - inward) * heat);
      conduction.warm(node + 1, inward * heat);
      total += sun;
    }
    return total;
  }
}

/** The glass alone, of a window whose frame is a surface apart: all that the glazing's blind changes lies on it. */
export function glassOf(window: Window): Window {
  const { blind, glazing } = window;
  if (!blind?.resistance || !glazing.blind) return window;
  const [open, closed] = [glazing.bare.uValue, glazing.blind.shaded.uValue];
  const formula = '1 / U-value with the blind closed - 1 / that with it open';
  const id = `${window.id}.blind.glassResistance`;
  const resistance = derive(id, 'm2 K/W', formula, SOURCES.glazing, (read) => 1 / read(closed) - 1 / read(open));
  return { ...window, uValue: open, blind: { ...blind, resistance } };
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

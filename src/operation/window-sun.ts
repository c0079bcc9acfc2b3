import type { Plane } from '../climate/plane.js';
import { karlssonRoos } from '../fabric/window.js';
import type { Read } from '../ledger/figure.js';
import type { Fabric, Window } from '../model/resolved.js';
import { Covers } from './covers.js';

/** The area of a clear opening that would let in as much sun at normal incidence, m2. */
export function apertureOf(window: Window, read: Read): number {
  return read(window.area) * (1 - read(window.frameFraction)) * read(window.glazing.gValue);
}

/** The sun's heat through an outer window, as the two methods of EN ISO 52016-1 take it. */
export class WindowSun {
  readonly covers: Covers | null;
  private readonly aperture: number;
  /** For all light, or where the angle counts for diffuse light alone. */
  private readonly factor: number;
  private readonly angular: { paneCount: number; category: number } | null;

  constructor(
    window: Window,
    readonly plane: Plane,
    { options, pack: { values } }: Fabric,
    read: Read,
  ) {
    const byAngle = read(options.windowFactor) === 'angular';
    this.aperture = apertureOf(window, read);
    this.covers = Covers.of(window, values, read);
    this.factor = read(byAngle ? values.diffuseIncidenceFactor : values.incidenceFactor);
    this.angular = byAngle
      ? { paneCount: read(window.glazing.paneCount), category: read(values.coatingCategory) }
      : null;
  }

  /** m2, where the heat is the same share of the irradiance at all hours; otherwise null. */
  get constantArea(): number | null {
    return this.covers || this.angular ? null : this.aperture * this.factor;
  }

  /** W. The plane must already be lit for this hour. */
  at(hour: number, sunUp: number): number {
    const { plane, angular, covers, factor } = this;
    const diffuse = plane.skyDiffuse + plane.groundDiffuse;
    const directFactor =
      angular && plane.direct > 0 ? karlssonRoos(plane.incidence, angular.paneCount, angular.category) : factor;
    const heat = this.aperture * (factor * diffuse + directFactor * plane.direct);
    return covers ? heat * covers.sunShare(hour, sunUp, plane) : heat;
  }
}

/** What a pane does with sunlight: the shares that pass, and that each side reflects. */
export interface PaneOptics {
  transmittance: number;
  outerReflectance: number;
  innerReflectance: number;
}

/** At normal incidence. A coated pane does not follow Fresnel's equations. */
export interface PaneGlass extends PaneOptics {
  isCoated: boolean;
}

/** The WINDOW program's polynomials in the cosine, for coatings on clear and on tinted glass. */
const CLEAR = { t: [-0.0015, 3.355, -3.84, 1.46, 0.0288], p: [0.999, -0.563, 2.043, -2.532, 1.054] };
const TINTED = { t: [-0.002, 2.813, -2.341, -0.05725, 0.599], p: [0.997, -1.868, 6.513, -7.862, 3.225] };
const LEAST_CLEAR_TRANSMITTANCE = 0.645;

function coated(pane: PaneOptics, c: number): PaneOptics {
  const curves = pane.transmittance > LEAST_CLEAR_TRANSMITTANCE ? CLEAR : TINTED;
  const at = (terms: number[]) => terms.reduceRight((value, term) => value * c + term, 0);
  const t = Math.max(0, at(curves.t));
  const transmittance = pane.transmittance * t;
  const reflected = (R0: number) => Math.max(0, Math.min(1 - transmittance, R0 + (1 - R0) * (at(curves.p) - t)));
  return {
    transmittance,
    outerReflectance: reflected(pane.outerReflectance),
    innerReflectance: reflected(pane.innerReflectance),
  };
}

/** Fresnel's equations, with the refractive index n and the transmission a of one pass that give the normal values. */
function bare({ transmittance: T0, outerReflectance: R0 }: PaneOptics, c: number): PaneOptics {
  const B = T0 * T0 - R0 * R0 + 2 * R0 + 1;
  const r0 = (B - Math.sqrt(B * B - 4 * (2 - R0) * R0)) / (2 * (2 - R0));
  const n = (1 + Math.sqrt(r0)) / (1 - Math.sqrt(r0));
  const refracted = Math.sqrt(1 - (1 - c * c) / (n * n));
  const a = ((R0 - r0) / (r0 * T0)) ** (1 / refracted);
  let [transmittance, reflectance] = [0, 0];
  for (const amplitude of [(c - n * refracted) / (c + n * refracted), (n * c - refracted) / (n * c + refracted)]) {
    const r = amplitude * amplitude;
    const T = ((1 - r) ** 2 * a) / (1 - r * r * a * a);
    transmittance += T / 2;
    reflectance += (r * (1 + a * T)) / 2;
  }
  return { transmittance, outerReflectance: reflectance, innerReflectance: reflectance };
}

/** Of light from outside at this cosine of incidence: what passes all the panes, and what each absorbs. */
export function stackOptics(
  panes: readonly PaneGlass[],
  cosine: number,
): { transmittance: number; absorptances: number[] } {
  // At a grazing angle all is reflected, and the sums below have no value.
  const layers =
    cosine === 1 ? panes : panes.map((pane) => (pane.isCoated ? coated : bare)(pane, Math.max(cosine, 1e-6)));
  const behind = layers.map(() => 0);
  for (let index = layers.length - 1; index > 0; index--) {
    const { transmittance: T, outerReflectance, innerReflectance } = layers[index]!;
    behind[index - 1] = outerReflectance + (T * T * behind[index]!) / (1 - innerReflectance * behind[index]!);
  }
  let light = 1;
  const absorptances = layers.map(({ transmittance: T, outerReflectance, innerReflectance }, index) => {
    const arriving = light;
    light *= T / (1 - innerReflectance * behind[index]!);
    return arriving * (1 - T - outerReflectance) + light * behind[index]! * (1 - T - innerReflectance);
  });
  return { transmittance: light, absorptances };
}

/** The same of light that comes evenly from all directions: the integral of 2 c X(c) over the cosine c. */
export function diffuseOptics(panes: readonly PaneGlass[]): ReturnType<typeof stackOptics> {
  const strips = 100;
  const total = { transmittance: 0, absorptances: panes.map(() => 0) };
  for (let strip = 0; strip < strips; strip++) {
    const cosine = (strip + 0.5) / strips;
    const { transmittance, absorptances } = stackOptics(panes, cosine);
    total.transmittance += (2 * cosine * transmittance) / strips;
    for (const [index, share] of absorptances.entries()) total.absorptances[index]! += (2 * cosine * share) / strips;
  }
  return total;
}

/** The panes as light from the room meets them. */
export function reversed(panes: readonly PaneGlass[]): PaneGlass[] {
  return panes
    .map((pane) => ({ ...pane, outerReflectance: pane.innerReflectance, innerReflectance: pane.outerReflectance }))
    .toReversed();
}

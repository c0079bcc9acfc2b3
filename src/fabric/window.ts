/** A window's parts by EN ISO 10077-1, in m2 and m. Mullions are as wide as the frame. */
export function windowParts(width: number, height: number, frameWidth: number, sashes: number) {
  const glassWidth = Math.max(0, width - (sashes + 1) * frameWidth);
  const glassHeight = Math.max(0, height - 2 * frameWidth);
  const glassArea = glassWidth * glassHeight;
  return { frameFraction: 1 - glassArea / (width * height), edgeLength: 2 * (glassWidth + sashes * glassHeight) };
}

/** The g-value at an angle over that at normal incidence, for p panes with a coating of category q: Karlsson and Roos. */
export function karlssonRoos(cosine: number, p: number, q: number): number {
  const z = (2 * Math.acos(Math.min(1, cosine))) / Math.PI;
  const [a, b] = [8, 0.25 / q];
  const gamma = 5.26 + 0.06 * p + (0.73 + 0.04 * p) * q;
  return Math.max(0, 1 - a * z ** (5.2 + 0.7 * q) - b * z * z - (1 - a - b) * z ** gamma);
}

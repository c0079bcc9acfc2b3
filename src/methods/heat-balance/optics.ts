/** A share of the light by its angle of incidence. */
export interface AngularCurve {
  /** At even steps from 0 to 90 degrees. */
  byAngle: Float64Array;
  diffuse: number;
}

// The clear double and single glazing of ASHRAE 140: the g-value over that at normal incidence.
const MULTIPLE_PANES = {
  byAngle: Float64Array.of(1, 0.999, 0.996, 0.99, 0.973, 0.934, 0.847, 0.662, 0.347, 0),
  diffuse: 0.873,
};
const SINGLE_PANE = {
  byAngle: Float64Array.of(1, 1, 0.998, 0.994, 0.985, 0.962, 0.909, 0.779, 0.491, 0),
  diffuse: 0.911,
};
const LOWEST_SINGLE_PANE_U_VALUE = 4.5;

export function angularCurve(uValue: number): AngularCurve {
  return uValue > LOWEST_SINGLE_PANE_U_VALUE ? SINGLE_PANE : MULTIPLE_PANES;
}

export function atAngle({ byAngle }: AngularCurve, cosine: number): number {
  const steps = byAngle.length - 1;
  const position = (Math.acos(Math.min(1, cosine)) * 2 * steps) / Math.PI;
  const below = Math.min(steps - 1, Math.floor(position));
  return byAngle[below]! + (position - below) * (byAngle[below + 1]! - byAngle[below]!);
}

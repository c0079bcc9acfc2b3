import type { Figure, Read } from '../ledger/figure.js';
import type { PackValues } from '../rules/pack.js';
import { SECONDS_IN_HOUR } from '../time/calendar.js';
import type { Side, Vent } from './glazing-air.js';
import { lightThrough } from './glazing-light.js';
import type { StackBlind, StackPane } from './glazing-links.js';
import type { Pane } from './panes.js';
import { zeroOf } from './small-system.js';

export interface GapVentilation {
  /** Null behind a blind, where the air is that of the blind's side. */
  from: Figure<Side> | null;
  to: Figure<Side> | null;
  height: Figure;
  /** One of the two. */
  flowPerWidth: Figure | null;
  openings: Figure | null;
}

export interface BlindLayer {
  position: Figure<'outside' | 'between' | 'inside'>;
  behindPane: Figure | null;
  /** Null in the middle of a gap. */
  distance: Figure | null;
  transmittance: Figure;
  reflectance: Figure;
  emissivity: Figure;
  openness: Figure | null;
  slats: Record<'width' | 'pitch' | 'angle', Figure> | null;
  ventilation: GapVentilation | null;
}

/** Whether air moves through some gap between the panes. */
export function isVentilated(panes: readonly Pane[] | null): boolean {
  return (panes ?? []).some(({ gap }) => (gap?.ventilation?.flowPerWidth ?? gap?.ventilation?.openings)?.value);
}

function ventOf({ from, to, height, flowPerWidth, openings }: GapVentilation, side: Side, read: Read): Vent {
  const source = from ? read(from) : side;
  return {
    from: source,
    to: to ? read(to) : source,
    height: read(height),
    flow: flowPerWidth && read(flowPerWidth) / SECONDS_IN_HOUR,
    openings: openings ? read(openings) : 0,
  };
}

export function stackPanes(panes: readonly Pane[], isSealed: boolean, values: PackValues, read: Read): StackPane[] {
  return panes.map(({ gap, ...pane }) => ({
    transmittance: read(pane.transmittance),
    outerReflectance: read(pane.outerReflectance),
    innerReflectance: read(pane.innerReflectance),
    outerEmissivity: read(pane.outerEmissivity),
    innerEmissivity: read(pane.innerEmissivity),
    resistance: read(pane.thickness) / read(values.glassConductivity),
    gap: gap && {
      gas: read(gap.gas),
      thickness: read(gap.thickness),
      vent: gap.ventilation && !isSealed ? ventOf(gap.ventilation, 'outdoors', read) : null,
    },
  }));
}

export function stackBlind(blind: BlindLayer, panes: readonly StackPane[], read: Read): StackBlind {
  const { behindPane, distance, slats, ventilation } = blind;
  const position = read(blind.position);
  const place = { outside: 0, between: behindPane ? read(behindPane) : 1, inside: panes.length }[position];
  const gap = panes[place]?.gap;
  return {
    place,
    distance: distance ? read(distance) : typeof gap === 'object' && gap ? gap.thickness / 2 : 0,
    transmittance: read(blind.transmittance),
    reflectance: read(blind.reflectance),
    emissivity: read(blind.emissivity),
    openness: blind.openness ? read(blind.openness) : 0,
    slats: slats && { width: read(slats.width), pitch: read(slats.pitch), angle: read(slats.angle) },
    vent: ventilation && ventOf(ventilation, position === 'inside' ? 'indoors' : 'outdoors', read),
  };
}

/** Of 4 mm of clear glass: the transmittance, and m2 K/W. */
const CLEAR = { transmittance: 0.83, resistance: 0.004 };

/**
 * Panes with this U-value and g-value: one, or two of which the inner is clear. Each reflects half of the light that it
 * stops, and absorbs the rest.
 */
export function equivalentPanes(uValue: number, gValue: number, count: number, values: PackValues, read: Read) {
  const [outside, emissivity] = [read(values.surfaceResistances).outside, read(values.glassEmissivity)];
  const whole = Math.max(1 / uValue - read(values.windowFilmResistance), CLEAR.resistance);
  const between = whole - 2 * CLEAR.resistance;
  const pane = (transmittance: number, resistance: number, gap: number | null): StackPane => {
    const reflectance = (1 - transmittance) / 2;
    const faces = { outerEmissivity: emissivity, innerEmissivity: emissivity };
    return { transmittance, outerReflectance: reflectance, innerReflectance: reflectance, ...faces, resistance, gap };
  };
  const panesWith = (transmittance: number) =>
    count === 1 || between <= 0
      ? [pane(transmittance, whole, null)]
      : [
          pane(transmittance, CLEAR.resistance, null),
          pane(Math.max(transmittance, CLEAR.transmittance), CLEAR.resistance, between),
        ];
  const shortfall = (transmittance: number) => {
    const panes = panesWith(transmittance);
    const light = lightThrough(panes, null);
    const [outer, inner = 0] = light.absorptances;
    const half = panes[0]!.resistance / 2;
    return gValue - light.transmittance - uValue * (outer! * (outside + half) + inner * (outside + whole - half));
  };
  return panesWith(zeroOf(shortfall, 0.01, 1));
}

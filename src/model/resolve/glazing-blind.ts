import type { BlindLayer, GapVentilation } from '../../fabric/glazing-stack.js';
import { type BareGlass, blindGains, type GlazingState, glazingState } from '../../fabric/glazing-states.js';
import { derive } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import type { PackValues } from '../../rules/pack.js';
import type { GlazingBlind } from '../glazing.js';
import type { BlindInput, VentilationInput } from '../schema/glazing-blind.js';
import type { Entry } from './entry.js';

export function resolveVentilation(entry: Entry<Partial<VentilationInput>> | null): GapVentilation | null {
  return (
    entry && {
      from: entry.optional('from', '-'),
      to: entry.optional('to', '-'),
      height: entry.input('height', 'm'),
      flowPerWidth: entry.optional('flowPerWidth', 'm3/(h m)'),
      openings: entry.optional('openings', 'm2/m'),
    }
  );
}

/** `open` is the glazing as it is while the blind is open. */
export function resolveBlind(
  entry: Entry<BlindInput>,
  glass: BareGlass,
  open: Pick<GlazingState, 'gValue'>,
  values: PackValues,
): GlazingBlind {
  const slats = entry.optionalChild('slats');
  const layer: BlindLayer = {
    position: entry.input('position', '-'),
    behindPane: entry.optional('behindPane', '-'),
    distance: entry.optional('distance', 'm'),
    transmittance: entry.input('transmittance', '-'),
    reflectance: entry.input('reflectance', '-'),
    emissivity: entry.inputOr('emissivity', values.emissivity),
    openness: entry.optional('openness', '-'),
    slats: slats && {
      width: slats.input('width', 'm'),
      pitch: slats.input('pitch', 'm'),
      angle: slats.input('angle', 'deg'),
    },
    ventilation: resolveVentilation(entry.optionalChild('ventilation')),
  };
  const shaded = glazingState(glass, layer, values);
  const formula = 'g-value with the blind closed / that with it open';
  const factor = derive(`${glass.id}.shaded.factor`, '-', formula, SOURCES.glazing, (read) =>
    read(open.gValue) > 0 ? read(shaded.gValue) / read(open.gValue) : 1,
  );
  return { layer, shaded, factor, gains: blindGains(glass, layer, values) };
}

import { periodicFigure } from '../fabric/periodic.js';
import { formatPath } from '../input/path.js';
import { addUp } from '../ledger/arithmetic.js';
import { derive, type Figure, type Read } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import { towards } from '../methods/monthly/months.js';
import {
  buildUpOf,
  type OpaqueElement,
  type Surface,
  temperatureFactorOf,
  type Window,
  type Zone,
} from '../model/resolved.js';
import type { Value } from '../rules/language/evaluate.js';
import { Missing } from '../rules/language/missing.js';
import { type BEYONDS, type QuantityOf, SECTORS } from '../rules/language/quantities.js';
import type { Provider } from '../rules/language/scope.js';
import { condensationQuantities } from './condensation.js';
import type { Variant } from './variant.js';

type Beyond = (typeof BEYONDS)[number];

export interface Element {
  surface: Surface;
  beyond: Beyond;
}

export const isEnvelope = ({ beyond }: Element) => ['outside', 'ground', 'unheated'].includes(beyond);

/** The surfaces that bound some zones or part their units, each once. One that is all windows has nothing left to count. */
export function elementsOf({ building }: Variant, zones: readonly Zone[]): Element[] {
  const [inside, assessed] = [zones, building.assessedZones].map((some) => new Set(some.map(({ index }) => index)));
  const unitOf = new Map(building.units.flatMap((unit) => unit.zones.map((index) => [index, unit])));
  const useOf = (index: number) => building.description.zones[index]!.use;
  const beyondOf = ({ boundary, marks }: Surface, own: number): Beyond | null => {
    if (boundary.type === 'adiabatic') return marks.partyWall?.value ? 'partyWall' : 'adiabatic';
    if (boundary.type !== 'zone') return boundary.type;
    const { zone, isInner } = boundary;
    if (!assessed!.has(zone)) return 'unheated';
    if (unitOf.get(zone) === unitOf.get(own) || (inside!.has(zone) && !isInner)) return null;
    return unitOf.has(zone) && unitOf.has(own) && useOf(zone) === useOf(own) ? 'otherUnit' : 'otherUse';
  };
  return zones.flatMap((zone) =>
    zone.surfaces.flatMap((surface) => {
      const beyond = beyondOf(surface, zone.index);
      return beyond && surface.area.value > 1e-9 ? [{ surface, beyond }] : [];
    }),
  );
}

const JULY = 6;
/** m. A layer on a face that is no thicker is taken for plaster or another finish. */
const THICKEST_FINISH = 0.03;

export function elementProvider(element: Element, variant: Variant, prefix: string): Provider {
  const { surface, beyond } = element;
  const { values } = variant.building.pack;
  const condensation = condensationQuantities(`${prefix}.${surface.id}`, surface, variant.building);
  const quantity = (name: string) => {
    const made = (unit: string, formula: string, compute: (read: Read) => Value) =>
      derive(`${prefix}.${surface.id}.${name}`, unit, formula, SOURCES.rules, compute);
    const window = (): Window => (surface.type === 'window' ? surface : notCovered());
    const layered = () => {
      const { construction } = surface.type === 'element' ? surface : notCovered();
      if (!construction.layers)
        throw new Missing('valueMissing', formatPath(['constructions', construction.name, 'layers']));
      return construction as OpaqueElement['construction'] & { layers: object };
    };
    const inJuly = (given: Surface, read: Read) => (beyond === 'outside' ? variant.irradiation(given, read)[JULY]! : 0);
    const unshaded = { ...surface, shading: null };

    const quantities: Record<QuantityOf<'element'>, () => Figure<Value> | Value> = {
      kind: () => (surface.type === 'element' ? surface.kind : surface.type),
      beyond: () => beyond,
      facing: () =>
        made('-', 'the nearest of eight directions, or horizontal unless it is upright', (read) =>
          read(surface.kind) === 'wall' && surface.azimuth
            ? SECTORS[Math.round(read(surface.azimuth) / 45) % 8]!
            : 'horizontal',
        ),
      area: () => surface.area,
      uValue: () => surface.uValue,
      temperatureFactor: () => (beyond === 'unheated' && temperatureFactorOf(surface, variant.building)) || 1,
      periodicTransmittance: () =>
        made('W/(m2 K)', "product of the layers' matrices for a day", (read) => {
          const { value, inputs } = periodicFigure(layered(), read(surface.kind), values)!;
          for (const input of inputs) read(input);
          return value.periodicTransmittance;
        }),
      surfaceMass: () =>
        made('kg/m2', 'sum of density * thickness, without finishes of up to 30 mm on the faces', (read) => {
          const masses = layered().layers.map((layer, index, all) => {
            const isFace = all.length > 1 && (index === 0 || index === all.length - 1);
            if (!layer.material || (isFace && read(layer.thickness) <= THICKEST_FINISH)) return 0;
            const share = layer.bridge ? read(layer.bridge.fraction) : 0;
            const density =
              (1 - share) * read(layer.material.density) +
              (layer.bridge ? share * read(layer.bridge.material.density) : 0);
            return density * read(layer.thickness);
          });
          return addUp(masses);
        }),
      ...condensation,
      isRetained: () => surface.marks.retained ?? false,
      isInsulatedInside: () => surface.marks.insulatedInside ?? false,
      gValue: () => window().glazing.gValue,
      frameFraction: () => window().frameFraction,
      blindFactor: () => window().blind?.factor ?? 1,
      hasShutter: () => window().shutter !== null,
      airPermeability: () => {
        const { airPermeability, name: glazing } = window().glazing;
        if (!airPermeability) throw new Missing('valueMissing', formatPath(['glazings', glazing, 'airPermeability']));
        return airPermeability;
      },
      julyIncidenceFactor: () =>
        made('-', "the monthly method's, in July", (read) => {
          if (read(variant.building.options.monthlyVariant) !== 'uniTs11300') return read(values.incidenceFactor);
          const { horizontal, north, east, south, west } = read(values.uniIncidenceFactors);
          const [upright, azimuth] = [
            Math.min(1, read(surface.tilt) / 90),
            surface.azimuth ? read(surface.azimuth) : 0,
          ];
          return upright * towards(azimuth, [north, east, south, west])[JULY]! + (1 - upright) * horizontal[JULY]!;
        }),
      julyIrradiation: () => made('kWh/m2', 'irradiation in July, without shades', (read) => inJuly(unshaded, read)),
      julyShading: () =>
        made(
          '-',
          'irradiation in July with the shades / that without',
          (read) => inJuly(surface, read) / (inJuly(unshaded, read) || 1),
        ),
    };
    return quantities[name.slice('element.'.length) as QuantityOf<'element'>]();
  };
  return { family: 'element', id: surface.id, name: buildUpOf(surface), quantity };
}

function notCovered(): never {
  throw new Missing('notCovered', null);
}

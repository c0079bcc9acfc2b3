import type { EitherTransmission } from '../../fabric/films.js';
import {
  basementFloor,
  basementWall,
  type GroundCoefficients,
  penetrationDepth,
  type Setting,
  slab,
  suspendedFloor,
  unheatedBasement,
} from '../../fabric/ground.js';
import { addUp } from '../../ledger/arithmetic.js';
import { derive, Figure, type Read, trace } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import type { GroundContact, Soil } from '../resolved.js';
import type { ElementInput } from '../schema/element.js';
import type { GroundInput } from '../schema/ground.js';
import type { ZoneInput } from '../schema/zone.js';
import { resolveConstruction } from './construction.js';
import { byClass, type Context, isConditioned } from './context.js';
import type { Entry } from './entry.js';

const source = SOURCES.iso13370;

const FORMULAS = {
  slab: 'slab on the ground, with any edge insulation',
  suspended: 'the deck in series with the soil and the vented walls of the space below',
  unheatedBasement: "the deck in series with the basement's floor, walls and air",
  basementFloor: 'slab at its depth',
  basementWall: 'wall down to its depth',
};

export function groundOf(element: Entry<ElementInput>): Entry<GroundInput> | null {
  const { boundary } = element.data;
  return typeof boundary === 'string' ? null : element.child('boundary', boundary).optionalChild('ground');
}

/** An element's U-value through the ground, and how that varies over the year. `resistance` is its own. */
export function resolveGround(entry: Entry<GroundInput>, zone: ZoneInput, resistance: Figure, context: Context) {
  const { values } = context;
  const { id, data } = entry;
  const { kind } = data;
  const soil = context.once('soil', () => resolveSoil(context));
  const exposure = kind === 'basementWall' ? null : exposureOf(kind, isConditioned(zone), context);

  const { value, inputs } = trace((read) => {
    const setting: Setting = {
      conductivity: read(soil.conductivity),
      penetrationDepth: penetrationDepth(soil.conductivity.value, read(soil.volumetricHeatCapacity)),
      exposure: exposure ? read(exposure) : 0,
      wallThickness: exposure ? read(entry.inputOr('wallThickness', values.groundWallThickness)) : 0,
      films: read(values.surfaceResistances),
    };
    return coefficientsOf(entry, setting, read(resistance), isConditioned(zone), context, read);
  });
  const coefficient = (name: keyof GroundCoefficients) =>
    new Figure(`${id}.${name}`, value[name], 'W/(m2 K)', { kind: 'derived', formula: FORMULAS[kind], source }, inputs);
  if (value.uValue <= 0 && exposure?.value) {
    const cause = 'The edge insulation is too large for the slab: the formula leaves no heat loss.';
    context.faults.push({
      path: [...entry.path, 'edgeInsulation'],
      cause,
      remedy: 'Check its extent and the perimeter.',
    });
  }

  const lagKind = kind === 'slab' && data.edgeInsulation?.length ? 'edgeInsulated' : kind;
  const ground: GroundContact = {
    given: data,
    soil,
    exposure,
    internalPeriodic: coefficient('internalPeriodic'),
    externalPeriodic: coefficient('externalPeriodic'),
    lag: derive(`${id}.lag`, 'month', 'the lag of its kind', source, (read) => {
      const lags: Record<string, number> = read(values.groundLags);
      return lags[lagKind] ?? lags.basement!;
    }),
    indoorTemperature: entry.optional('indoorTemperature', 'C'),
  };
  return { uValue: coefficient('uValue'), ground };
}

function coefficientsOf(
  entry: Entry<GroundInput>,
  setting: Setting,
  resistance: number,
  conditioned: boolean,
  context: Context,
  read: Read,
): GroundCoefficients {
  const { values } = context;
  const depth = () => read(entry.input('depth', 'm'));
  const space = () => ({
    height: read(entry.input('height', 'm')),
    wallUValue: read(entry.input('wallUValue', 'W/(m2 K)')),
    floorResistance: entry.data.floorResistance === undefined ? 0 : read(entry.input('floorResistance', 'm2 K/W')),
  });
  switch (entry.data.kind) {
    case 'slab':
      return slab(
        setting,
        resistance,
        entry.items('edgeInsulation').map((edge) => {
          const [thickness, own] = [read(edge.input('thickness', 'm')), read(edge.input('resistance', 'm2 K/W'))];
          if (own * setting.conductivity <= thickness) {
            const cause = 'It insulates no better than the soil that it replaces.';
            context.faults.push({ path: edge.path, cause, remedy: 'Check its resistance and thickness.' });
          }
          const [direction, extent] = [read(edge.input('direction', '-')), read(edge.input('extent', 'm'))];
          return { direction, extent, thickness, resistance: own };
        }),
      );
    case 'basementFloor':
      return basementFloor(setting, resistance, depth());
    case 'basementWall':
      return basementWall(setting, resistance, depth(), basementFloorResistance(conditioned, setting, context, read));
    case 'suspended': {
      const shielding = read(values.shieldingFactors)[read(entry.inputOr('shielding', values.shielding))];
      const openings = read(entry.input('openings', 'm2/m'));
      return suspendedFloor(setting, resistance, { ...space(), openings, wind: shielding * read(context.windSpeed()) });
    }
    case 'unheatedBasement':
      return unheatedBasement(setting, resistance, {
        ...space(),
        depth: depth(),
        wallResistance: read(entry.input('wallResistance', 'm2 K/W')),
        airChanges: read(entry.inputOr('airChanges', values.basementAirChanges)),
      });
  }
}

/**
 * The floors that count as one: those of a kind under the heated zones, or under the others. So the way in which a
 * file divides a floor among elements and zones does not matter.
 */
function floorsOf(kind: GroundInput['kind'], conditioned: boolean, context: Context) {
  return context.once(`floors ${kind} ${conditioned}`, () =>
    context.zones
      .filter((zone) => isConditioned(zone.data) === conditioned)
      .flatMap((zone) =>
        zone.items('elements').flatMap((element) => {
          const ground = groundOf(element);
          if (ground?.data.kind !== kind) return [];
          const multiplier = zone.optional('multiplier', '-');
          const inAll = (figure: Figure, read: Read) => read(figure) * (multiplier ? read(multiplier) : 1);
          return [{ element, ground, inAll }];
        }),
      ),
  );
}

function exposureOf(kind: GroundInput['kind'], conditioned: boolean, context: Context): Figure {
  const id = `ground.${conditioned ? 'conditioned' : 'unconditioned'}.${kind}.exposure`;
  const floors = floorsOf(kind, conditioned, context);
  return context.once(id, () =>
    derive(id, '1/m', 'sum of exposedPerimeter / sum of area', source, (read) => {
      const perimeters = floors.map(({ ground, inAll }) => inAll(ground.input('exposedPerimeter', 'm'), read));
      return addUp(perimeters) / addUp(floors.map(({ element, inAll }) => inAll(element.input('area', 'm2'), read)));
    }),
  );
}

/** A basement wall's loss depends a little on the floor at its foot: the mean by area, with the walls' thickness. */
function basementFloorResistance(
  conditioned: boolean,
  { conductivity }: Setting,
  context: Context,
  read: Read,
): number {
  const films = context.films.pair('floor');
  const resistanceOf = (given: EitherTransmission) =>
    'uValue' in given ? 1 / read(given.uValue) - read(films.both) : read(given.resistance);
  let [weighted, area] = [0, 0];
  for (const { element, ground, inAll } of floorsOf('basementFloor', conditioned, context)) {
    const { given } = resolveConstruction(
      element.data.construction,
      { direction: 'floor', films, isTwoSided: false },
      context,
    );
    const walls = read(ground.inputOr('wallThickness', context.values.groundWallThickness)) / conductivity;
    const weight = inAll(element.input('area', 'm2'), read);
    weighted += weight * (resistanceOf(given) + walls);
    area += weight;
  }
  return area > 0 ? weighted / area : Infinity;
}

function resolveSoil({ root, values }: Context): Soil {
  const site = root.child('site', root.data.site ?? {});
  const given = site.data.soil;
  if (typeof given === 'object') {
    const soil = site.child('soil', given);
    return {
      conductivity: soil.input('conductivity', 'W/(m K)'),
      volumetricHeatCapacity: soil.input('volumetricHeatCapacity', 'J/(m3 K)'),
    };
  }
  const kind = site.inputOr('soil', values.soil);
  return {
    conductivity: byClass('site.soil.conductivity', kind, values.soilConductivities, source),
    volumetricHeatCapacity: byClass('site.soil.volumetricHeatCapacity', kind, values.soilHeatCapacities, source),
  };
}

import type { Path } from '../../input/path.js';
import { addUp } from '../../ledger/arithmetic.js';
import { THERMAL_SERVICES } from '../../rules/keywords.js';
import type { Fabric } from '../resolved.js';
import type { GeneratorInput } from '../schema/generator.js';
import { type Doubts, short } from './doubt.js';
import { placed } from './references.js';

/** W. No generator or array is smaller, and few in a building reach this many kW. */
const LEAST_POWER = 200;

/** C. Above it, the lift leaves the pack's curves for most of a winter, and few heat pumps can follow. */
const HOTTEST_FLOW = 65;

/** Values of systems that look like another unit, and those that can have no effect. */
export function* systemDoubts(fabric: Fabric): Doubts {
  const { systems } = fabric.description;
  for (const [{ hotWater }, path] of placed(fabric.description.zones, 'zones')) {
    if (hotWater && hotWater < 1)
      yield ['unusual-volume', [...path, 'hotWater'], `${hotWater} litres a day is next to nothing. Is it in m3?`];
  }
  if (!systems) return;
  const hasRadiators = fabric.zones.some((zone) => zone.radiators.length > 0);
  for (const service of THERMAL_SERVICES) {
    for (const [system, path] of placed<PlantInput>(systems[service], 'systems', service)) {
      yield* plantDoubts(system, service === 'heating', path, hasRadiators);
    }
  }
  yield* fanDoubts(fabric);
  yield* solarDoubts(fabric);
}

/** C, leaving the generators: a tap needs 40. */
const COOLEST_HOT_WATER = 45;

interface PlantInput {
  generators: GeneratorInput[];
  auxiliaryPower?: number;
  flowTemperature?: number;
  distribution?: number | string;
}

function* inKilowatts(power: number | undefined, least: number, path: Path): Doubts {
  if (power && power < least) yield ['small-power', path, `${power} W is very little. Is it in kW?`];
}

const unused = (path: Path, why: string) =>
  ['no-effect', path, `This has no effect, since ${why}.`, 'note'] satisfies [string, Path, string, 'note'];

function* plantDoubts(
  { generators, auxiliaryPower, flowTemperature, distribution }: PlantInput,
  isHeating: boolean,
  path: Path,
  hasRadiators: boolean,
): Doubts {
  yield* inKilowatts(auxiliaryPower, 1, [...path, 'auxiliaryPower']);
  const heatsWater = (generator: GeneratorInput) => generator.kind !== 'directElectric' && generator.sink !== 'air';
  if (isHeating && auxiliaryPower === undefined && generators.some(heatsWater)) {
    yield [
      'no-auxiliary-power',
      path,
      'No auxiliaryPower is stated, so no electricity is counted for pumps. State it, or 0 for none.',
      'note',
    ];
  }
  const followsFlow = (generator: GeneratorInput) =>
    generator.kind === 'heatPump' && heatsWater(generator) && !generator.efficiency;
  if (
    flowTemperature !== undefined &&
    !generators.some(followsFlow) &&
    !(isHeating && (hasRadiators || typeof distribution !== 'number'))
  ) {
    yield unused([...path, 'flowTemperature'], 'no efficiency here depends on it');
  }
  if ((flowTemperature ?? 0) > HOTTEST_FLOW && generators.some((each) => followsFlow(each) && !each.dataSheet)) {
    const message = `The pack's curve flatters a heat pump at ${flowTemperature} C. Give its dataSheet.`;
    yield ['beyond-curve', [...path, 'flowTemperature'], message];
  }
  if (!isHeating && flowTemperature !== undefined && flowTemperature < COOLEST_HOT_WATER) {
    const message = `${flowTemperature} C is too cool to make hot water, and flatters a heat pump. Check it.`;
    yield ['lukewarm-water', [...path, 'flowTemperature'], message];
  }
  let isMet = false;
  for (const [generator, at] of placed(generators, ...path, 'generators')) {
    const { maximumPower, dataSheet, efficiency, operatingLimit } = generator;
    if (isMet)
      yield [
        'idle-generator',
        at,
        'This generator never runs, since one before it has no maximumPower or other limit.',
      ];
    isMet ||= !maximumPower && !dataSheet && operatingLimit === undefined;
    yield* inKilowatts(maximumPower, LEAST_POWER, [...at, 'maximumPower']);
    for (const [{ power }, point] of placed(dataSheet, ...at, 'dataSheet'))
      yield* inKilowatts(power, LEAST_POWER, [...point, 'power']);
    if (efficiency && generator.sourceTemperature !== undefined)
      yield unused([...at, 'sourceTemperature'], 'the efficiency is stated');
    if (generator.capacityControl && (efficiency || !(maximumPower || dataSheet))) {
      yield unused(
        [...at, 'capacityControl'],
        efficiency ? 'the efficiency is stated' : 'there is no maximumPower to tell a part load by',
      );
    }
  }
}

function* fanDoubts({ description, systems, zones }: Fabric): Doubts {
  for (const [index, { specificPower, power }] of (description.systems?.fans ?? []).entries()) {
    const { path, zones: served } = systems.fans[index]!;
    yield* inKilowatts(power, 3, [...path, 'power']);
    if (typeof specificPower === 'number' && specificPower > 0 && specificPower < 20) {
      yield [
        'small-power',
        [...path, 'specificPower'],
        `${specificPower} W/(m3/s) is next to nothing. 1 W/(l/s) is 1000, and 1 Wh/m3 is 3600.`,
      ];
    }
    if (
      specificPower !== undefined &&
      served.some((zone) => zones[zone]!.ventilation.some((flow) => flow.when && !flow.stack))
    ) {
      yield [
        'flow-without-fans',
        path,
        'Flows with a condition are taken to come through windows, so no fan energy is counted for them.',
        'note',
      ];
    }
  }
}

function* solarDoubts({ description: { systems, site }, zones }: Fabric): Doubts {
  const planes: [{ elevation?: number }, Path][] = [];
  for (const [array, path] of placed(systems?.photovoltaics, 'systems', 'photovoltaics')) {
    planes.push([array, path]);
    yield* inKilowatts(array.peakPower, LEAST_POWER, [...path, 'peakPower']);
    const perArea = array.area && array.peakPower / array.area;
    if (perArea && (perArea < 40 || perArea > 300)) {
      yield [
        'unusual-array',
        [...path, 'area'],
        `Peak power over area is ${short(perArea)} W/m2. Modules give 60 to 250.`,
      ];
    } else if (!perArea && array.peakPower > 1000 * addUp(zones.map((zone) => zone.floorArea.value))) {
      yield ['unusual-array', [...path, 'peakPower'], 'This is more than 1 kW for each m2 of floor.'];
    }
  }
  for (const [{ solar }, path] of placed(systems?.hotWater, 'systems', 'hotWater')) {
    if (!solar) continue;
    planes.push([solar, [...path, 'solar']]);
    if (solar.storageVolume <= 2 * solar.area) continue;
    yield [
      'unusual-volume',
      [...path, 'solar', 'storageVolume'],
      `${solar.storageVolume} m3 is very large for ${solar.area} m2 of collectors. Is it in litres?`,
    ];
  }
  for (const [{ elevation }, path] of planes) {
    if (elevation !== undefined && !site?.obstacles?.length)
      yield unused([...path, 'elevation'], 'the site has no obstacles');
  }
}

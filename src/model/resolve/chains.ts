import { derive, type Figure, type Read } from '../../ledger/figure.js';
import { interpolate, type Point } from '../../ledger/interpolate.js';
import { SOURCES } from '../../ledger/sources.js';
import type { GeneratorInput } from '../schema/generator.js';
import type { SystemInput } from '../schema/systems.js';
import type { Stage, System, ThermalSystem } from '../systems.js';
import type { Context } from './context.js';
import type { Entry } from './entry.js';
import { resolveGenerator } from './generators.js';

type Chain = Omit<ThermalSystem, keyof System | 'solar'>;
type Choice<Kind> = Figure<Kind | number> | null;

const NO_HOT_WATER = { recoveredFraction: null, storageLossCoefficient: null };

/** The kind that a stage states, or else the default. */
function kindOf<Kind extends string>(stated: Choice<Kind>, read: Read, byDefault: () => Kind): Kind {
  return typeof stated?.value === 'string' ? (read(stated) as Kind) : byDefault();
}

/** A stage with its stated efficiency, or else that of its kind. */
function stage(
  id: string,
  name: Stage['name'],
  stated: Choice<string>,
  ofKind: (read: Read) => number,
  formula = 'value of the kind',
): Stage {
  if (typeof stated?.value === 'number') return { name, efficiency: stated as Figure };
  return { name, efficiency: derive(`${id}.${name}.efficiency`, '-', formula, SOURCES.systemLosses, ofKind) };
}

function plantOf(
  entry: Entry<{ auxiliaryPower?: number; generators: GeneratorInput[] }>,
  flowTemperature: Figure | null,
  context: Context,
) {
  return {
    auxiliaryPower: entry.optional('auxiliaryPower', 'W'),
    generators: entry.items('generators').map((generator) => resolveGenerator(generator, flowTemperature, context)),
  };
}

export function heatingChain(entry: Entry<SystemInput<'heating'>>, context: Context): Chain {
  const { id } = entry;
  const { values } = context;
  const [emission, control, distribution] = [
    entry.optional('emission', '-'),
    entry.optional('control', '-'),
    entry.optional('distribution', '-'),
  ];
  const emitter = (read: Read) => kindOf(emission, read, () => read(values.heatingDefaults).emission);
  const flowTemperature =
    entry.optional('flowTemperature', 'C') ??
    derive(
      `${id}.defaultFlowTemperature`,
      'C',
      'value of the emitter',
      SOURCES.systems,
      (read) => read(values.flowTemperatures)[emitter(read)],
    );
  const ofControl = (read: Read) => {
    const kind = kindOf(control, read, () => read(values.heatingDefaults).control);
    return read(values.heatingControls)[kind][read(values.heatEmitters)[emitter(read)].inertia];
  };
  const ofPipes = (read: Read) => {
    const kind = kindOf(distribution, read, () => read(values.heatingDefaults).distribution);
    const factors = read(values.pipeLossFactors).map((row): Point => [row.flowTemperature, row.factor]);
    const factor = interpolate(
      factors.sort(([first], [second]) => first - second),
      read(flowTemperature),
    );
    return 1 - (1 - read(values.heatingPipes)[kind]) * factor;
  };
  const stages = [
    stage(id, 'emission', emission, (read) => read(values.heatEmitters)[emitter(read)].efficiency),
    stage(id, 'control', control, ofControl, "value of the kind, for the emitter's inertia"),
    stage(id, 'distribution', distribution, ofPipes, '1 - (1 - value of the kind) * factor of the flow temperature'),
  ];
  return { service: 'heating', stages, flowTemperature, ...NO_HOT_WATER, ...plantOf(entry, flowTemperature, context) };
}

export function coolingChain(entry: Entry<SystemInput<'cooling'>>, context: Context): Chain {
  const { id } = entry;
  const { coolingDefaults, coldEmitters, coolingControls } = context.values;
  const [emission, control] = [entry.optional('emission', '-'), entry.optional('control', '-')];
  const stages = [
    stage(
      id,
      'emission',
      emission,
      (read) => read(coldEmitters)[kindOf(emission, read, () => read(coolingDefaults).emission)],
    ),
    stage(
      id,
      'control',
      control,
      (read) => read(coolingControls)[kindOf(control, read, () => read(coolingDefaults).control)],
    ),
    stage(
      id,
      'distribution',
      entry.optional('distribution', '-'),
      (read) => read(coolingDefaults).distribution,
      'the default',
    ),
  ];
  return { service: 'cooling', stages, ...NO_HOT_WATER, ...plantOf(entry, null, context) };
}

export function hotWaterChain(entry: Entry<SystemInput<'hotWater'>>, context: Context): Chain {
  const { id } = entry;
  const { values } = context;
  const distribution = entry.optional('distribution', '-');
  const pipes = (read: Read) =>
    read(values.hotWaterPipes)[kindOf(distribution, read, () => read(values.hotWaterDistribution))];
  const flowTemperature =
    entry.optional('flowTemperature', 'C') ??
    derive(
      `${id}.defaultFlowTemperature`,
      'C',
      'value for hot water',
      SOURCES.systems,
      (read) => read(values.flowTemperatures).hotWater,
    );
  return {
    service: 'hotWater',
    stages: [
      stage(id, 'distribution', distribution, (read) => 1 / (1 + pipes(read).loss), '1 / (1 + loss of the kind)'),
    ],
    recoveredFraction:
      entry.optional('recoveredFraction', '-') ??
      derive(
        `${id}.defaultRecoveredFraction`,
        '-',
        'value of the kind',
        SOURCES.systemLosses,
        (read) => pipes(read).recovered,
      ),
    storageLossCoefficient: entry.optional('storageLossCoefficient', 'W/K'),
    ...plantOf(entry, flowTemperature, context),
  };
}

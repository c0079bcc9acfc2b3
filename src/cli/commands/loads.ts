import type { Command } from 'commander';
import wording from '../../../templates/wording/en.json' with { type: 'json' };
import { parseDesignDays } from '../../climate/design-days.js';
import { readInput } from '../../disk/read.js';
import { quote, refuse } from '../../input/problem.js';
import type { Loads } from '../../loads/loads.js';
import { buildingCommand, type InputFlags, loadInputs } from '../inputs.js';
import { fixed, print, table, title } from '../output.js';

export function addLoads(program: Command): void {
  buildingCommand(program, 'loads', 'design heating and cooling loads')
    .option('--design-days <file>', 'an EnergyPlus .ddy file with the design conditions')
    .option('--flow-temperature <C>', "of the water, for the check of the radiators (default: the file's)")
    .action(async (file: string, flags: InputFlags & { designDays?: string; flowTemperature?: string }) => {
      const flowTemperature = temperatureOf(flags.flowTemperature);
      const { building, weather, rules } = loadInputs(file, flags);
      const path = flags.designDays;
      const designDays = path === undefined ? undefined : parseDesignDays(readInput(path), { file: path });
      const { loads } = await import('../../loads/loads.js');
      const result = loads(building, weather, { rules, designDays, flowTemperature });
      print(result, flags, () => describe(result));
    });
}

function temperatureOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+([.,]\d+)?$/.test(text)) return Number(text.replace(',', '.'));
  return refuse({ cause: `--flow-temperature is ${quote(text)}.`, remedy: 'Give a number in C, such as 45.' });
}

function describeRadiators({ zones }: Loads): string[] {
  const words = wording.loads.radiators;
  const rows = zones.flatMap(({ name, heating, radiators }) => {
    if (!radiators) return [];
    const { flowTemperature, output, margin, status, lowestFlowTemperature: lowest } = radiators;
    const powers = [heating.peak, output, margin].map((power) => fixed(power));
    // Rounded up, so that the temperature shown does suffice.
    const least = lowest === null ? '-' : fixed(Math.ceil(10 * lowest) / 10, 1);
    return [[name, fixed(flowTemperature, 1), ...powers, words.statuses[status], least]];
  });
  const head = [words.title, 'Flow C', 'Load W', 'Output W', 'Margin W', words.verdict, 'Lowest flow C'];
  return rows.length > 0 ? [table([head, ...rows])] : [];
}

function describe(result: Loads): string[] {
  const words = wording.loads;
  const all = [...result.zones, { ...result, name: wording.needs.wholeBuilding }];
  const conditions = (Object.keys(words.conditions) as (keyof typeof words.conditions)[]).map((name) => {
    const { value, from } = result.conditions[name];
    return [words.conditions[name], fixed(value, 1), words.origins[from]];
  });
  const heating = all.map(({ name, heating: { peak, heatBalance, hourly, simple } }) => [
    name,
    ...[peak, heatBalance.sensible, hourly.sensible, simple, heatBalance.latent].map((power) => fixed(power)),
  ]);
  const cooling = all.map(({ name, cooling: { peak, heatBalance, hourly } }) => [
    name,
    ...[peak, heatBalance.month, heatBalance.hour, hourly.sensible, heatBalance.latent].map((value) => fixed(value)),
  ]);
  const components = (Object.keys(words.parts) as (keyof typeof words.parts)[]).map((name) => [
    words.parts[name],
    ...[result.heating, result.cooling].map((load) => fixed(load.heatBalance.components[name])),
  ]);
  const steps = result.steps.map((step) => [fixed(step.minutes, 1), fixed(step.heating), fixed(step.cooling)]);
  const coils = all.flatMap(({ name, coil }) =>
    coil ? [[name, fixed(coil.heating), fixed(coil.cooling), fixed(coil.latent)]] : [],
  );
  return [
    title(result, 'design loads'),
    table(conditions, [0, 2]),
    table([['Heating, W', words.peak, words.steady, words.hourly, words.simple, words.latent], ...heating]),
    ...(result.recoveryHours ? [words.recovery.replace('{{hours}}', String(result.recoveryHours))] : []),
    ...result.zones.flatMap(({ name, recoveryTime }) =>
      recoveryTime === null ? [] : `${name}: ${words.recoveryTime.replace('{{hours}}', fixed(recoveryTime, 1))}`,
    ),
    ...describeRadiators(result),
    table([['Cooling, W', words.peak, words.month, words.hour, words.hourly, words.latent], ...cooling]),
    ...(coils.length > 0 ? [table([[`${wording.coil.title}, W`, 'Heating', 'Cooling', words.latent], ...coils])] : []),
    table([[`${words.components}, W`, 'Heating', 'Cooling'], ...components]),
    table([['Step, min', 'Heating, W', 'Cooling, W'], ...steps]),
  ];
}

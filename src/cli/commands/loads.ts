import type { Command } from 'commander';
import wording from '../../../templates/wording/en.json' with { type: 'json' };
import { parseDesignDays } from '../../climate/design-days.js';
import type { Loads } from '../../loads/loads.js';
import { readInput } from '../files.js';
import { buildingCommand, type InputFlags, loadInputs } from '../inputs.js';
import { fixed, print, table, title } from '../output.js';

export function addLoads(program: Command): void {
  buildingCommand(program, 'loads', 'design heating and cooling loads')
    .option('--design-days <file>', 'an EnergyPlus .ddy file with the design conditions')
    .action(async (file: string, flags: InputFlags & { designDays?: string }) => {
      const { building, weather, rules } = loadInputs(file, flags);
      const path = flags.designDays;
      const designDays = path === undefined ? undefined : parseDesignDays(readInput(path), { file: path });
      const { loads } = await import('../../loads/loads.js');
      const result = loads(building, weather, { rules, designDays });
      print(result, flags, () => describe(result));
    });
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
  return [
    title(result, 'design loads'),
    table(conditions, [0, 2]),
    table([['Heating, W', words.peak, words.steady, words.hourly, words.simple, words.latent], ...heating]),
    ...(result.recoveryHours ? [words.recovery.replace('{{hours}}', String(result.recoveryHours))] : []),
    ...result.zones.flatMap(({ name, recoveryTime }) =>
      recoveryTime === null ? [] : `${name}: ${words.recoveryTime.replace('{{hours}}', fixed(recoveryTime, 1))}`,
    ),
    table([['Cooling, W', words.peak, words.month, words.hour, words.hourly, words.latent], ...cooling]),
    table([[`${words.components}, W`, 'Heating', 'Cooling'], ...components]),
    table([['Step, min', 'Heating, W', 'Cooling, W'], ...steps]),
  ];
}

import { type Command, InvalidArgumentError, Option } from 'commander';
import { BEYOND_KINDS, ELEMENT_KINDS, OCCUPANCIES } from '../../rules/keywords.js';
import type { OpaqueSheetOptions } from '../../sheets/opaque-sheet.js';
import { buildingCommand, type InputFlags, loadInputs } from '../inputs.js';
import { print } from '../output.js';

type Flags = InputFlags & Omit<OpaqueSheetOptions, 'humidity'> & { humidity?: string };

export function addConstruction(program: Command): void {
  const humidities = ['1', '2', '3', '4', '5', ...OCCUPANCIES];
  buildingCommand(
    program,
    'construction',
    "a construction's U-value, daily response, response factors and condensation",
  )
    .argument('<name>', 'its name in the building file')
    .addOption(new Option('--element <kind>', 'the kind of element (default: as it is used)').choices(ELEMENT_KINDS))
    .addOption(new Option('--beyond <what>', 'what lies beyond it (default: as it is used)').choices(BEYOND_KINDS))
    .option('--step <hours>', 'the step of the response factors and transfer functions (default: 1)', hours)
    .option('--include-films', 'make those run from air to air, and not from face to face')
    .addOption(
      new Option('--humidity <class>', "a humidity class or an occupancy, in place of the file's").choices(humidities),
    )
    .action(async (file: string, name: string, flags: Flags) => {
      const { building, weather, rules } = loadInputs(file, flags);
      const { element, beyond, step, includeFilms } = flags;
      const humidity = OCCUPANCIES.find((each) => each === flags.humidity) ?? (Number(flags.humidity) || undefined);
      const { construction } = await import('../../sheets/construction.js');
      const { opaqueParagraphs } = await import('./construction-opaque.js');
      const sheet = construction(building, weather, { name, rules, element, beyond, step, includeFilms, humidity });
      print(sheet, flags, () => opaqueParagraphs(sheet));
    });
}

function hours(text: string): number {
  if (!/^(\d+\.?\d*|\.\d+)$/.test(text)) throw new InvalidArgumentError('Give a number of hours, such as 0.25.');
  return Number(text);
}

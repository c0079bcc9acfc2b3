import { type Command, Option } from 'commander';
import { BEYOND_KINDS, ELEMENT_KINDS, OCCUPANCIES } from '../../rules/keywords.js';
import type { ConstructionOptions } from '../../sheets/construction.js';
import { buildingCommand, type InputFlags, loadInputs } from '../inputs.js';
import { anyNumber } from '../number-flags.js';
import { print } from '../output.js';

type Flags = InputFlags & Omit<ConstructionOptions, 'humidity' | 'rules'> & { humidity?: string };

export function addConstruction(program: Command): void {
  const humidities = ['1', '2', '3', '4', '5', ...OCCUPANCIES];
  buildingCommand(
    program,
    'construction',
    "a construction's U-value, daily response, response factors and condensation, or a glazing's U and g",
  )
    .argument('<name>', 'its name in the building file')
    .addOption(new Option('--element <kind>', 'the kind of element (default: as it is used)').choices(ELEMENT_KINDS))
    .addOption(new Option('--beyond <what>', 'what lies beyond it (default: as it is used)').choices(BEYOND_KINDS))
    .option('--step <hours>', 'the step of the response factors and transfer functions (default: 1)', anyNumber)
    .option('--include-films', 'make those run from air to air, and not from face to face')
    .addOption(
      new Option('--humidity <class>', "a humidity class or an occupancy, in place of the file's").choices(humidities),
    )
    .option('--width <m>', 'of the window that a glazing with a frame is rated in (default: 1.23)', anyNumber)
    .option('--height <m>', 'likewise (default: 1.48)', anyNumber)
    .addOption(
      new Option('--kind <kind>', 'where a construction and a glazing have one name').choices(['opaque', 'glazing']),
    )
    .action(async (file: string, name: string, flags: Flags) => {
      const { building, weather, rules } = loadInputs(file, flags);
      const { element, beyond, step, includeFilms, width, height, kind } = flags;
      const humidity = OCCUPANCIES.find((each) => each === flags.humidity) ?? (Number(flags.humidity) || undefined);
      const { construction } = await import('../../sheets/construction.js');
      const options = { name, kind, rules, element, beyond, step, includeFilms, humidity, width, height };
      const sheet = construction(building, weather, options);
      const paragraphs =
        sheet.kind === 'opaque'
          ? (await import('./construction-opaque.js')).opaqueParagraphs(sheet)
          : [
              `${sheet.building}: the glazing ${sheet.name}`,
              ...(await import('./construction-glazing.js')).glazingParagraphs(sheet),
            ];
      print(sheet, flags, () => paragraphs);
    });
}

import { type Command, Option } from 'commander';
import { METHODS, type Method } from '../../rules/keywords.js';
import { buildingCommand, type InputFlags } from '../inputs.js';
import { wholeNumber } from '../number-flags.js';
import { withCausesFlag } from '../progress.js';

export interface ExplainFlags extends InputFlags {
  depth?: number;
  list?: string | true;
  method?: Method;
  causes: boolean;
  study?: string;
}

const levels = wholeNumber(0, 999_999_999, 'Give a whole number, such as 3.');

export function addExplain(program: Command): void {
  withCausesFlag(buildingCommand(program, 'explain', 'show how a figure came about, or list the figures'))
    .argument('[figure]', "an id, or a path in a command's JSON such as heating.annual; without it, the main ids")
    .option('--depth <levels>', 'show only so many levels of inputs (default: all)', levels)
    .addOption(new Option('--list [words]', 'list every id, or those with these words or names').conflicts('depth'))
    .addOption(new Option('--method <method>', 'the method of a path of "run" (default: hourly)').choices(METHODS))
    .option('--study <file>', 'also find the figures of this study, such as variants[1].cost.payback')
    .action(async (file: string, figure: string | undefined, flags: ExplainFlags) =>
      (await import('./explain-action.js')).runExplain(file, figure, flags),
    );
}

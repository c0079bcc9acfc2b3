import { type Command, Option } from 'commander';
import { INTERVALS, type Interval } from '../../result/result.js';
import { METHODS, type Method } from '../../rules/keywords.js';
import { buildingCommand, type InputFlags } from '../inputs.js';

export interface RunFlags extends InputFlags {
  method: Method;
  csv?: string;
  xlsx?: string;
  interval?: Interval;
}

export function addRun(program: Command): void {
  buildingCommand(program, 'run', 'calculate the heating and cooling needs by one method')
    .addOption(new Option('--method <method>', 'the method').choices(METHODS).default('hourly'))
    .option('--csv <file>', 'also write the series to this file, ending in .csv')
    .option('--xlsx <file>', 'also write the results and the series to this workbook, ending in .xlsx')
    .addOption(
      new Option('--interval <interval>', 'the rows of the series (default: hours, if the method has them)').choices(
        INTERVALS,
      ),
    )
    .action(async (file: string, flags: RunFlags) => (await import('./run-action.js')).runMethod(file, flags));
}

import { type Command, Option } from 'commander';
import type { NetworkOptions } from '../../dynamics/options.js';
import { buildingCommand, type InputFlags } from '../inputs.js';
import { anyNumber } from '../number-flags.js';

export interface NetworkFlags extends InputFlags, Omit<NetworkOptions, 'rules'> {
  out?: string;
}

export function addNetwork(program: Command): void {
  buildingCommand(
    program,
    'network',
    'the linear network of a building or of a list of nodes: modes, responses, export',
  )
    .option('--zones <names...>', "only these zones; their neighbours' temperatures become inputs")
    .option('--at <name>', 'the zone or node to look at (default: the first heated zone, or the first output)')
    .option('--input <name>', 'the input of the transfer function (default: the heating)')
    .option('--output <name>', 'its output (default: the temperature that is looked at)')
    .option('--periods <hours...>', 'of the frequency response', (text, all: number[] = []) => [
      ...all,
      anyNumber(text),
    ])
    .option('--vary <conductance>', 'show how the response depends on this one')
    .option('--day <month-day>', 'the day that repeats, as 07-21 (default: the coldest)')
    .option('--warm <C>', 'where cooling down starts, and what the periodic load holds (default: 20)', anyNumber)
    .option('--cool <C>', 'where warming up starts (default: 16)', anyNumber)
    .option('--outdoor <C>', 'the temperature all around during both (default: 0)', anyNumber)
    .option('--power <W>', 'for warming up (default: twice what holds the warm temperature)', anyNumber)
    .addOption(new Option('--start <state>', 'of both (default: steady)').choices(['steady', 'uniform']))
    .option('--out <file.json>', 'write the state-space model')
    .option('--step <seconds>', 'of its discrete form (default: 3600)', anyNumber)
    .option('--series', "add the year's inputs to it")
    .action(async (file: string, flags: NetworkFlags) => (await import('./network-action.js')).runNetwork(file, flags));
}

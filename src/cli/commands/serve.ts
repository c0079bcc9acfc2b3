import type { Command } from 'commander';
import type { InputFlags } from '../inputs.js';
import { wholeNumber } from '../number-flags.js';

export interface ServeFlags extends Pick<InputFlags, 'weather' | 'rules'> {
  port: number;
}

/** A browser keeps work apart by port, so the usual one never changes. */
const USUAL_PORT = 5216;

const portOf = wholeNumber(0, 65_535, 'Give a number from 1 to 65535, or 0 for any free port.');

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('edit a building in the browser, with results that follow each edit')
    .argument('[building]', 'the building file to start from; it is never written to')
    .option('--port <number>', 'the port on this machine, or 0 for any free one', portOf, USUAL_PORT)
    .option('--weather <file|place>', "weather in place of the building's")
    .option('--rules <pack|file>', 'iso, it, es, or a pack file')
    .option('--no-open', 'only print the address, which is all that it does without a terminal')
    .action(async (file: string | undefined, flags: ServeFlags & { open: boolean }) => {
      await (await import('./serve-action.js')).serve(file, flags, new URL('./web/', import.meta.url));
    });
}

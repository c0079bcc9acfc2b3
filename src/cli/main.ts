#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { InputError } from '../input/problem.js';
import { addAudit } from './commands/audit.js';
import { addBatch, addWorker } from './commands/batch.js';
import { addCheck } from './commands/check.js';
import { addCompare } from './commands/compare.js';
import { addConstruction } from './commands/construction.js';
import { addExplain } from './commands/explain.js';
import { addImport } from './commands/import.js';
import { addInit } from './commands/init.js';
import { addLoads } from './commands/loads.js';
import { addNetwork } from './commands/network.js';
import { addReport } from './commands/report.js';
import { addRun } from './commands/run.js';
import { addServe } from './commands/serve.js';
import { addStudy } from './commands/study.js';
import { addValidate } from './commands/validate.js';
import { addVerify } from './commands/verify.js';
import { printable } from './output.js';

const BAD_INPUT = 2;
const OUR_FAULT = 3;

const program = new Command('heatledger')
  .description(manifest.description)
  .version(manifest.version)
  .showHelpAfterError('(add --help for the usage)')
  .exitOverride();
const COMMANDS = [
  addInit,
  addImport,
  addValidate,
  addRun,
  addCompare,
  addLoads,
  addNetwork,
  addConstruction,
  addCheck,
  addStudy,
  addReport,
  addExplain,
  addAudit,
  addBatch,
  addWorker,
  addVerify,
  addServe,
];
for (const add of COMMANDS) add(program);

// A reader such as `head` may close the pipe early, which is no fault.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = OUR_FAULT;
  });
}

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = explain(error);
}

/** Tells the user what went wrong, and gives the exit code. */
function explain(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  if (error instanceof InputError) {
    process.stderr.write(`${printable(error.message)}\n`);
    const json = program.commands.some((command) => command.opts().json);
    if (json) process.stdout.write(`${JSON.stringify({ problems: error.problems }, null, 2)}\n`);
    return BAD_INPUT;
  }
  const details = error instanceof Error ? error.stack : String(error);
  process.stderr.write(`This is a fault in Heatledger, not in your input. Please report it.\n${details}\n`);
  return OUR_FAULT;
}

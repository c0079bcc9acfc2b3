import { resolve } from 'node:path';
import { readInput } from '../../disk/read.js';
import { analyseSource } from '../../dynamics/analysis.js';
import { isList } from '../../dynamics/list.js';
import { attempt, InputError, type Problem, refuse } from '../../input/problem.js';
import { writeOutput } from '../files.js';
import { loadInputs, refuseOverwriting } from '../inputs.js';
import { print } from '../output.js';
import type { NetworkFlags } from './network.js';
import { describeNetwork } from './network-tables.js';

export function runNetwork(file: string, flags: NetworkFlags): void {
  const { out, json, weather, timeShift, timeZone, rules, ...given } = flags;
  if (out === undefined && !json && (given.series || given.step !== undefined))
    refuse({ cause: '--step and --series apply only to the exported model.', remedy: 'Add --out or --json.' });
  if (out !== undefined && resolve(out) === resolve(file))
    refuse({ file, cause: 'This is the file that is being read.', remedy: 'Write the model to another file.' });
  const options = { ...given, file, model: out !== undefined || json };

  function analyse() {
    const bytes = readInput(file);
    if (!isList(bytes, file)) {
      const inputs = loadInputs(file, flags);
      refuseOverwriting(inputs.building, file, [out]);
      return analyseSource(inputs.building, inputs.weather, { ...options, rules: inputs.rules });
    }
    if ((weather ?? timeShift ?? timeZone ?? rules) !== undefined)
      refuse({ file, cause: 'A list of nodes takes no weather and no rules.', remedy: 'Remove those flags.' });
    return analyseSource(bytes, undefined, options);
  }

  const outcome = attempt(analyse);
  if (outcome instanceof InputError) throw new InputError(outcome.problems.map(asFlag));
  const { model, ...analysis } = outcome;
  if (out !== undefined) writeOutput(out, `${JSON.stringify(model)}\n`);
  const result = out === undefined ? { ...analysis, model } : analysis;
  print(result, flags, () => [...describeNetwork(analysis), ...(out === undefined ? [] : [`Wrote ${out}.`])]);
}

/** The library names its options, and a building file has `options` of its own. */
function asFlag(problem: Problem): Problem {
  return problem.file || !problem.path ? problem : { ...problem, path: problem.path.replace(/^options\./, '--') };
}

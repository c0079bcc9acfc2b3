import { type Command, Option } from 'commander';
import { LANGUAGES, type LanguageCode } from '../../record/options.js';
import { buildingCommand, type InputFlags } from '../inputs.js';
import { threadCount } from '../number-flags.js';

export interface StudyFlags extends InputFlags {
  out?: string;
  lang?: LanguageCode;
  date?: string;
  workers?: number;
  calibrated?: string;
}

export function addStudy(program: Command): void {
  buildingCommand(program, 'study', 'variants of a building with their cost, its uncertainty, and calibration')
    .argument('<study>', 'the study file, YAML or JSON')
    .option('--out <file>', 'also write its tables and charts, to a .pdf or .html file')
    .addOption(new Option('--lang <language>', 'the language of those pages (default: en)').choices(LANGUAGES))
    .option('--date <date>', 'the date to print on them, as 2027-01-31 (default: today)')
    .option('--workers <count>', 'threads for the samples of an uncertainty (default: one a core)', threadCount)
    .option('--calibrated <file>', 'write the calibrated building, marked so that it gets no rating')
    .action(async (file: string, studyFile: string, flags: StudyFlags) =>
      (await import('./study-action.js')).runStudy(file, studyFile, flags),
    );
}

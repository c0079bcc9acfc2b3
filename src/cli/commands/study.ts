import type { Command } from 'commander';
import { buildingCommand, type InputFlags } from '../inputs.js';

export type StudyFlags = InputFlags;

export function addStudy(program: Command): void {
  buildingCommand(program, 'study', 'variants of a building with their cost, its uncertainty, and calibration')
    .argument('<study>', 'the study file, YAML or JSON')
    .action(async (file: string, studyFile: string, flags: StudyFlags) =>
      (await import('./study-action.js')).runStudy(file, studyFile, flags),
    );
}

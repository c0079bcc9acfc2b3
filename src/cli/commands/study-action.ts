import { type Study, study } from '../../study/study.js';
import { readInput } from '../files.js';
import { beside, loadInputs } from '../inputs.js';
import { print, title } from '../output.js';
import { showProgress } from '../progress.js';
import type { StudyFlags } from './study.js';

/** Each gives no paragraph where the study lacks its part. */
const PARTS: ((result: Study) => string[])[] = [];

export async function runStudy(buildingFile: string, file: string, flags: StudyFlags): Promise<void> {
  const { building, weather, rules } = loadInputs(buildingFile, flags);
  const result = await study(building, weather, readInput(file), {
    rules,
    file,
    files: (name) => readInput(beside(file, name)),
    onProgress: showProgress,
  });
  print(result, flags, () => [title(result, result.name ?? 'study'), ...PARTS.flatMap((part) => part(result))]);
}

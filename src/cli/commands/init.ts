import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import starterStudy from '../../../templates/starter-study.yaml?raw';
import { onFile } from '../../disk/read.js';
import { refuse } from '../../input/problem.js';
import { starterFiles } from '../../model/starter.js';
import { writeOutput } from '../files.js';

export function addInit(program: Command): void {
  program
    .command('init')
    .description('write a commented building and a study of it to start from')
    .argument('[dir]', 'the folder to write it in', '.')
    .action((folder: string) => {
      const building = join(folder, 'building.yaml');
      if (existsSync(building)) {
        refuse({ file: building, cause: 'The file exists, and was left as it is.', remedy: 'Name another folder.' });
      }
      onFile('create', folder, {}, () => mkdirSync(folder, { recursive: true }));
      for (const [name, content] of Object.entries(starterFiles())) writeOutput(join(folder, name), content);
      const study = join(folder, 'study.yaml');
      const hasStudy = existsSync(study);
      if (!hasStudy) writeOutput(study, starterStudy);
      const lines = [
        `Wrote ${building}, and a schema beside it for your editor.`,
        hasStudy ? `${study} exists, and was left as it is.` : `Wrote ${study}, with measures and ranges to study.`,
        `Try: heatledger run ${building}`,
      ];
      process.stdout.write(`${lines.join('\n')}\n`);
    });
}

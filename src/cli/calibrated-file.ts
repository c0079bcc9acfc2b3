import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { Document, visit } from 'yaml';
import { beside } from '../disk/read.js';
import { refuse } from '../input/problem.js';
import { changedBy } from '../model/changes.js';
import type { Building } from '../model/schema/building.js';
import type { Calibration } from '../study/calibration/result.js';
import { writeOutput } from './files.js';
import { refuseOverwriting } from './inputs.js';

const HEADING = ' Fitted to measurements, so it gets no class and no verdict. These values were fitted:';

/** One file, with its tables written into it, and with the mark that withholds its rating. */
export function writeCalibrated(output: string, building: Building, buildingFile: string, found: Calibration | null) {
  if (!found)
    refuse({ path: '--calibrated', cause: 'The study has no calibration.', remedy: 'Add one, or remove the flag.' });
  refuseOverwriting(building, buildingFile, [output]);
  const weatherFile = building.site?.climate?.file;
  if (
    [buildingFile, weatherFile && beside(buildingFile, weatherFile)].some(
      (input) => input && resolve(input) === resolve(output),
    )
  )
    refuse({ file: output, cause: 'The study reads this file.', remedy: 'Write the results to another file.' });
  const changes = Object.fromEntries(found.changes.map(({ path, value }) => [path, value]));
  const { format, name, $schema, calibrated, ...rest } = changedBy(building, changes);
  const climate = rest.site?.climate;
  if (climate?.file !== undefined && !isAbsolute(climate.file))
    climate.file = relative(dirname(output), beside(buildingFile, climate.file)).replaceAll('\\', '/');
  const { improvements, economics } = building;
  const data = { format, name, calibrated: true, ...rest, improvements, economics };
  if (/\.json$/i.test(output)) return writeOutput(output, `${JSON.stringify(data, null, 2)}\n`);

  const document = new Document(data);
  visit(document, {
    Seq(_key, list) {
      list.flow = list.items.every((item) => 'value' in Object(item));
    },
  });
  document.commentBefore = [HEADING, ...found.changes.map(({ path }) => `   ${path}`)].join('\n');
  writeOutput(output, document.toString({ lineWidth: 120 }));
}

import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { onFile, readInput } from '../../disk/read.js';
import { type Notice, refuse } from '../../input/problem.js';
import { recogniseWeather, WEATHER_FILES } from '../../verify/weather-files.js';

/** The test cases' weather files below a folder, whatever their names. Only files of a known size are read. */
export async function findWeather(folder: string): Promise<{ files: Uint8Array[]; notices: Notice[] }> {
  const files: Uint8Array[] = [];
  const notices: Notice[] = [];
  const visited = new Set<string>();
  const warn = (file: string, code: string, message: string) => notices.push({ level: 'warning', code, file, message });

  async function visit(path: string): Promise<void> {
    const entry = statSync(path);
    if (entry.isDirectory()) {
      // Links may lead in a circle.
      const real = realpathSync(path);
      if (visited.has(real)) return;
      visited.add(real);
      for (const name of readdirSync(path).sort()) {
        const inner = join(path, name);
        await visit(inner).catch(() => warn(inner, 'data-unreadable', 'It cannot be read, and was passed over.'));
      }
      return;
    }
    const candidates = WEATHER_FILES.some(({ size }) => size === entry.size) ? [readInput(path)] : [];
    if ((await recogniseWeather(candidates)).size > 0) files.push(...candidates);
    else if (WEATHER_FILES.some(({ name }) => name === basename(path))) {
      warn(path, 'data-altered', 'It differs from the published file of that name, and was not used.');
    }
  }

  onFile('read', folder, {}, () => readdirSync(folder));
  await visit(folder);
  if (files.length === 0) {
    const doubts = notices.map(({ file, message }) => ` ${file}: ${message}`).join('');
    refuse({
      file: folder,
      cause: `None of the test cases' weather files is below this folder.${doubts}`,
      remedy: 'Run verify without --data to see which files to get, and keep them unchanged, line endings included.',
    });
  }
  return { files, notices };
}

import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { onFile } from '../disk/read.js';

/** Writes a file whole or not at all. */
export function writeOutput(file: string, content: string | Uint8Array): void {
  const temporary = `${file}.${process.pid}.tmp`;
  onFile('write', file, {}, () => {
    try {
      writeFileSync(temporary, content);
      renameSync(temporary, file);
    } finally {
      rmSync(temporary, { force: true });
    }
  });
}

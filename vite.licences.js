import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Vite lists the licences of what it bundles into a page, but not into the page's worker. */
export const workerLicences = {
  name: 'worker-licences',
  generateBundle() {
    const folders = [...this.getModuleIds()].flatMap(
      (id) => /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? [],
    );
    const notices = [...new Set(folders)].sort().map((folder) => {
      const read = (file) => readFileSync(join(folder, file), 'utf8');
      const { name, version, license } = JSON.parse(read('package.json'));
      const texts = readdirSync(folder)
        .filter((file) => /^licen[cs]e/i.test(file))
        .map(read);
      return [`## ${name} - ${version} (${license})`, ...texts].join('\n\n');
    });
    this.emitFile({ type: 'asset', fileName: 'third-party-licences-worker.md', source: notices.join('\n\n') });
  },
};

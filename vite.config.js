import { defineConfig } from 'vitest/config';
import { parse } from 'yaml';
import { workerLicences } from './vite.licences.js';
import { dataModule, readersOnFirstUse, startingGroups } from './vite.start.js';

const yamlAsData = {
  name: 'yaml-as-data',
  transform: (text, id) => (id.endsWith('.yaml') ? dataModule(parse(text, { merge: true, maxAliasCount: -1 })) : null),
};

const MOCKING = ['test/explain/explain.test.ts', 'test/methods/mirror.test.ts'];

// Bundling inlines the packs and templates, so that the engine reads no files.
const engine = {
  plugins: [yamlAsData, readersOnFirstUse],
  json: { stringify: true, namedExports: false },
  build: {
    ssr: true,
    license: { fileName: 'third-party-licences.md' },
    target: 'node20',
    rolldownOptions: {
      checks: { pluginTimings: false },
      input: {
        index: 'src/index.ts',
        cli: 'src/cli/main.ts',
        batch: 'src/batch/index.ts',
        'batch-thread': 'src/batch/thread.ts',
      },
      // Left alone, what every run needs is split wherever a lazy part shares it, which slows the start.
      output: {
        comments: { legal: true, annotation: false, jsdoc: false },
        codeSplitting: { groups: startingGroups },
        // Names stay, for stack traces. Plain ASCII is read faster.
        minify: { compress: false, mangle: false, codegen: { removeWhitespace: true, asciiOnly: true } },
      },
    },
  },
  // Loading these file by file would take a fifth of a whole run. Users install only those that the published types name.
  ssr: {
    noExternal: ['commander', 'complex.js', 'decimal.js', 'fastest-levenshtein', 'js-yaml', 'yaml', 'zod'],
  },
  test: {
    testTimeout: 300_000,
    maxWorkers: '100%',
    reporters: ['default', './test/support/forbid-skips.ts'],
    // Loading the engine anew for each file would take a quarter of the time. Only those that mock a module need it.
    projects: [
      { extends: true, test: { name: 'mocking', include: MOCKING } },
      { extends: true, test: { name: 'plain', include: ['test/**/*.test.ts'], exclude: MOCKING, isolate: false } },
    ],
  },
};

// Its addresses are relative, so that it works in any folder of a static host.
const page = {
  root: 'src/web',
  base: './',
  // Handlebars does without this library, which only maps compiled templates to their source.
  resolve: { alias: { 'source-map': 'data:text/javascript,export {}' } },
  worker: { format: 'es', plugins: () => [yamlAsData, workerLicences] },
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    license: { fileName: 'third-party-licences.md' },
    chunkSizeWarningLimit: 2500,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
};

export default defineConfig(({ mode }) => (mode === 'page' ? page : engine));

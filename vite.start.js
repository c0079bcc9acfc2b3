import { createRequire } from 'node:module';

// What keeps the start of a command short.

/** JSON is parsed several times faster than the same data as code. */
export const dataModule = (data) => `export default JSON.parse(${JSON.stringify(JSON.stringify(data))});`;

const groupOf = (name, ...files) => ({
  name,
  test: (id) => files.some((file) => id.replaceAll('\\', '/').endsWith(`/src/${file}.ts`)),
});

/** Two large chunks. Each has its files and all that they import, but for what an earlier one has. */
export const startingGroups = [
  groupOf(
    'model',
    'model/resolve/building',
    'climate/read/parse',
    'calculation/options',
    'result/result',
    'result/basis',
    'ledger/entries',
    'ledger/traced',
  ),
  groupOf('methods', 'calculation/calculate'),
];

const READERS = ['fflate', 'papaparse', 'saxes'];
const LATE = '\0late:';

/**
 * Only tables, workbooks and models need these libraries, but `parseBuilding` cannot await an import. So each export is
 * a stand-in that requires its library when it is first called, constructed or asked for a property.
 */
export const readersOnFirstUse = {
  name: 'readers-on-first-use',
  apply: 'build',
  enforce: 'pre',
  resolveId: (id) => (READERS.includes(id) ? LATE + id : null),
  load(id) {
    if (!id.startsWith(LATE)) return null;
    const name = id.slice(LATE.length);
    const exported = Object.entries(createRequire(import.meta.url)(name))
      .filter(([, value]) => typeof value === 'function')
      .map(([key]) => `export const ${key} = /* @__PURE__ */ standIn(() => library().${key});`);
    return `
      import { createRequire } from 'node:module';
      let loaded;
      const library = () => (loaded ??= createRequire(import.meta.url)('${name}'));
      const standIn = (real) =>
        new Proxy(function () {}, {
          get: (_, key) => real()[key],
          apply: (_, self, values) => real().apply(self, values),
          construct: (_, values) => new (real())(...values),
        });
      export default /* @__PURE__ */ standIn(library);
      ${exported.join('\n')}`;
  },
};

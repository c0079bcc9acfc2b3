import { describe, expect, test } from 'vitest';
import { audit, parseBuilding, recordedFiles, report, studyReport } from '../../src/index.js';
import { seal } from '../../src/record/seal.js';
import { boiler, economics, old, sample, windows } from './support.js';

const date = '2027-01-31';
const textOf = (bytes) => new TextDecoder().decode(bytes);
const plan = {
  format: 1,
  method: 'monthly',
  economics,
  measures: [{ ...windows, name: '<b>{{x}}', cost: { investment: 9000 } }, boiler],
  sweeps: [
    { name: 'Wall', path: 'constructions.wall.layers[1].thickness', values: [0.25, 3], cost: { investment: 1 } },
  ],
};

test.each([
  ['en', ['Cost-optimal curve', 'not in 30', 'Wall: 0.25', '9,000', 'standard use of the rules']],
  ['it', ['Curva dei costi ottimali', 'non in 30', 'Wall: 0,25', '9.000', 'Nella variante']],
  ['es', ['Curva de coste óptimo', 'no en 30', 'Wall: 0,25', '9.000', 'En la variante']],
])("the pages in %s have their words, and users' text stays text", async (language, words) => {
  const html = textOf((await studyReport(old, undefined, plan, { format: 'html', date, language })).bytes);
  for (const word of words) expect(html).toContain(word);
  expect(html).not.toMatch(/<b>|NaN|undefined|Infinity/);
  if (language !== 'en') expect(html).not.toMatch(/\b(the|with|of)\b(?<!as printed.*)(?=[^{}]*<\/td>)/);
});

test("the building's own limits are named in the page's language", async () => {
  const building = { ...old, limits: { heatingNeedPerArea: 1 } };
  const { bytes } = await studyReport(building, undefined, plan, { format: 'html', date, language: 'es' });
  expect(textOf(bytes)).toMatch(/\([a-z]\) Demanda de calefacción/);
  expect(textOf(bytes)).not.toContain('Heating need');
});

describe('in the compliance report', () => {
  const options = { date, causes: false };
  const source = sample.replace('combinations: all', 'method: monthly');
  const building = parseBuilding({
    ...old,
    economics,
    improvements: [{ ...old.improvements[0], cost: { investment: 4200, lifetime: 15 } }],
  });
  const made = (format, study) => report(building, undefined, { ...options, format, study });

  test('a study is recomputed from the PDF alone, page by page', async () => {
    const { bytes } = await made('pdf', { source, file: 'folder/s.yaml' });
    expect(await audit(bytes)).toMatchObject({ status: 'reproduced', verdict: 'failed', findings: [] });
    expect((await recordedFiles(bytes))['study.yaml']).toBe(source);
  });

  test('it changes no other result, and a changed price or figure shows even when sealed again', async () => {
    const [plain, record] = [await made('json'), await made('json', { source: plan })].map(({ bytes }) =>
      JSON.parse(textOf(bytes)),
    );
    expect(plain).not.toHaveProperty('study');
    const { study, notices, ...others } = record.results;
    expect({ ...others, notices: plain.results.notices }).toEqual(plain.results);
    expect(plain.results.improvements[0].cost.payback).toBeCloseTo(8, 0);

    const forged = structuredClone(record);
    forged.study.text = forged.study.text.replace('9000', '900');
    const { status, findings } = await audit(JSON.stringify(seal(forged)));
    expect(status).toBe('notReproduced');
    expect(findings.map(({ path }) => path)).toContain('results.study.variants[1].cost.investment');
  });
});

import words from '../../templates/wording/dossier.en.json' with { type: 'json' };
import { builtInPack } from '../rules/pack.js';
import type { Plan } from './plans.js';
import { plansOf } from './plans.js';
import type { Verification } from './verification.js';
import type { VerifyOptions } from './verify.js';
import { recogniseWeather, WEATHER_FILES } from './weather-files.js';

export async function runPlans(options: VerifyOptions): Promise<Verification> {
  const { rules: given = 'iso', weatherFiles = [], thorough = false, onProgress } = options;
  const rules = typeof given === 'string' ? builtInPack(given) : given;
  const years = await recogniseWeather(weatherFiles);
  const plans = plansOf({ rules, weather: (file) => years.get(file)! }, thorough);

  function run({ id, probes }: Plan) {
    const { title, source } = words.suites[id];
    const ready = probes.filter(({ file }) => !file || years.has(file));
    if (ready.length > 0) onProgress?.(title);
    const results = ready.map(({ measure, file: _, ...probe }) => {
      const value = measure();
      return { ...probe, value, inside: value >= probe.lowest && value <= probe.highest };
    });
    const inside = results.filter((result) => result.inside).length;
    const skipped = probes.length - ready.length;
    return { id, title, source, inside, outside: ready.length - inside, skipped, results };
  }

  const suites = plans.suites.map(run).map(({ id, inside, outside, ...rest }) => {
    return { id, passed: inside, failed: outside, ...rest };
  });
  return {
    rules: rules.id,
    status: suites.some(({ failed }) => failed > 0) ? 'failed' : 'passed',
    suites,
    comparisons: plans.comparisons.map(run),
    missingFiles: WEATHER_FILES.filter(({ name }) => !years.has(name)).map(({ size: _, ...file }) => file),
  };
}

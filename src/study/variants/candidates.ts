import type { Terms } from '../../economics/terms.js';
import { attempt, type Fault, InputError, type Locate, quote, refuse, refuseAny } from '../../input/problem.js';
import { changedBy, withinChanges } from '../../model/changes.js';
import { checkedUnder, resolve } from '../../model/resolve/building.js';
import type { ResolvedBuilding } from '../../model/resolved.js';
import type { Building } from '../../model/schema/building.js';
import { STUDY } from '../file.js';
import type { Setting } from '../part.js';
import { AS_IT_IS, type Candidate } from './candidate.js';
import { combinationsOf } from './combinations.js';
import { measuresOf } from './measures.js';
import { MOST_VARIANTS } from './schema.js';
import { stepsOf } from './sweeps.js';

/** All the variants that a study asks for, the building as it is first. Every mistake in them is refused at once. */
export function candidatesOf(setting: Setting, terms: Terms | null, locate: Locate) {
  const { building, file } = setting;
  const faults: Fault[] = [];
  const measures = measuresOf(setting, terms, faults);
  const swept = (file.plan.sweeps ?? []).flatMap((sweep, index) => stepsOf(sweep, index, terms, faults));
  const sweeps = (file.plan.sweeps ?? []).map(({ name }, index) => ({ name, path: [STUDY, 'sweeps', index] }));
  faults.push(...repeatedNames([AS_IT_IS, ...measures]), ...repeatedNames(sweeps));
  refuseAny(faults, locate);
  const { combined, notices } = combinationsOf(setting, measures, faults);
  const candidates = [AS_IT_IS, ...measures, ...combined, ...swept];
  if (candidates.length > MOST_VARIANTS) {
    refuse({
      ...locate([STUDY, swept.length > combined.length ? 'sweeps' : 'combinations']),
      cause: `This is past the limit of ${MOST_VARIANTS} variants in a study.`,
      remedy: 'List the combinations that matter, take fewer values, or divide the study.',
    });
  }
  refuseAny([...faults, ...repeatedNames(candidates)], locate);

  const problems = [...measures, ...swept].flatMap((candidate) => {
    const outcome = attempt(() =>
      withinCandidate(candidate, locate, () => checkedUnder(described(candidate, building), { rules: building.pack })),
    );
    return outcome instanceof InputError ? outcome.problems : [];
  });
  // A wrong path fails alike for each value of a sweep.
  const causes = new Set<string>();
  if (problems.length > 0) throw new InputError(problems.filter(({ cause }) => causes.size < causes.add(cause).size));
  return { candidates, notices };
}

function repeatedNames(candidates: readonly Pick<Candidate, 'name' | 'path'>[]): Fault[] {
  const seen = new Set<string>();
  return candidates.flatMap(({ name, path }) => {
    if (seen.size < seen.add(name).size) return [];
    return {
      path,
      cause: `There is already a variant ${quote(name)}.`,
      remedy: 'Remove one, or give it another name.',
    };
  });
}

function described({ changes, sweep }: Candidate, { description, year }: ResolvedBuilding): Building {
  const setting = sweep ? [Object.fromEntries(sweep.paths.map((path) => [path, sweep.value.value]))] : [];
  const changed = [...changes.map(({ value }) => value), ...setting].reduce(changedBy, description);
  // A weather file may have been read for the place that the building states, and is not read again.
  const moved = (['latitude', 'longitude'] as const).find((key) => changed.site?.[key] !== description.site?.[key]);
  if (!moved || year.generated) return changed;
  const cause = 'A variant cannot move the building away from its weather file.';
  return refuse({ path: `site.${moved}`, cause, remedy: 'Remove this change.' });
}

export function resolveCandidate(candidate: Candidate, building: ResolvedBuilding): ResolvedBuilding {
  return resolve(described(candidate, building), building.year, { rules: building.pack });
}

/** Places the problems of a changed building where the variant was asked for. */
export function withinCandidate<Value>({ kind, path, name }: Candidate, locate: Locate, compute: () => Value): Value {
  if (kind === 'base') return compute();
  const place = locate(kind === 'measure' ? [...path, 'changes'] : path);
  return withinChanges(kind === 'combination' ? { ...place, path: `${place.path} ${quote(name)}` } : place, compute);
}

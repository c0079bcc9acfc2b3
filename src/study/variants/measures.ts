import { purchaseOf, type Terms } from '../../economics/terms.js';
import type { Path } from '../../input/path.js';
import { type Fault, quote } from '../../input/problem.js';
import { matcher, suggest } from '../../input/suggest.js';
import { inputFigure } from '../../ledger/figure.js';
import type { StatedCost } from '../../model/schema/economics.js';
import { STUDY } from '../file.js';
import type { Setting } from '../part.js';
import type { Candidate, Changes } from './candidate.js';

/** Each measure alone. One that the study names without changes is the building's improvement of that name. */
export function measuresOf({ building, file }: Setting, terms: Terms | null, faults: Fault[]): Candidate[] {
  const own = building.description.improvements ?? [];
  const candidate = (name: string, changes: Changes, path: Path, cost: StatedCost | undefined, costed: Path) => {
    const purchases = terms && cost ? [purchaseOf(cost, [...costed, 'cost'], terms)] : null;
    const figure = inputFigure([...path, 'changes'], changes, '-');
    return { name, kind: 'measure' as const, path, measures: [name], sweep: null, changes: [figure], purchases };
  };
  if (!file.plan.measures) {
    return own.map(({ name, changes, cost }, index) => {
      const path = ['improvements', index];
      return candidate(name, changes, path, cost, path);
    });
  }
  const names = own.map(({ name }) => name);
  return file.plan.measures.flatMap(({ name, changes, cost }, index) => {
    const path = [STUDY, 'measures', index];
    if (changes) return candidate(name, changes, path, cost, path);
    const found = names.indexOf(matcher(names)(name) ?? name);
    const [improvement, there] = [own[found], ['improvements', found]];
    if (improvement) return candidate(name, improvement.changes, there, cost ?? improvement.cost, cost ? path : there);
    faults.push({
      path,
      cause: `It has no changes, and the building has no improvement named ${quote(name)}.`,
      remedy: names.length > 0 ? `Add its changes, or correct the name. ${suggest(name, names)}` : 'Add its changes.',
    });
    return [];
  });
}

import { attempt, InputError, refuse } from '../../input/problem.js';
import { SERVICES } from '../../model/resolved.js';
import { energyUse } from '../../systems/energy-use.js';
import type { Setting } from '../part.js';
import { runChanged } from './changed.js';
import { type Changes, type Range, refusedAt } from './ranges.js';

/** A default may differ between the places that use it. One number in its stead would then be another building. */
export function checkDefaults(ranges: readonly Range[], setting: Setting): void {
  const totals = (changes: Changes) => {
    const { building, run } = runChanged({ ...setting.building, method: setting.method }, changes);
    const uses = energyUse(building, run.outcomes).uses.flatMap(({ monthly }) => monthly.value);
    return [...SERVICES.map((service) => run.figures[service].annual.value), ...uses];
  };
  let before: number[] | undefined;
  for (const { targets, mode, place } of ranges) {
    const defaults = targets.filter(({ isDefault }) => isDefault);
    if (mode === 'value' || defaults.length === 0) continue;
    before ??= totals({});
    const after = attempt(() => totals(Object.fromEntries(defaults.map((each) => [each.path, each.before]))));
    if (after instanceof InputError) throw refusedAt(setting, place, 'With its default written out', after.problems);
    if (before.some((value, index) => !(Math.abs(value - after[index]!) <= 1e-6 * (1 + Math.abs(value))))) {
      refuse({
        ...setting.file.locate([...place, 'path']),
        cause: 'No one number stands for this default.',
        remedy: 'State the value in the building file, or give the range as "value".',
      });
    }
  }
}

import { derive, type Figure, inputFigure } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import type { Traced } from '../ledger/traced.js';
import { changedBy, withinImprovement } from '../model/changes.js';
import { resolve } from '../model/resolve/building.js';
import type { ResolvedBuilding } from '../model/resolved.js';
import { Missing, orMissing } from '../rules/language/missing.js';
import { type Change, inLanguage } from '../rules/language/schema.js';
import { Certifier } from './certifier.js';

/** The whole building, calculated again with a change. */
export interface Improvement {
  /** Null for all of the pack's together. */
  name: string | null;
  from: 'building' | 'pack';
  class: string | null;
  /** kWh/m2 in the year; null where the changed building has no balance. */
  nonRenewablePrimaryEnergy: number | null;
  saving: number | null;
}

/** A measure of the pack that saves a smaller share is not worth listing. */
const LEAST_SAVING = 0.01;

/** Those that the building file proposes, and those of the pack that help. `before` is the building's primary energy. */
export function improvementsOf(building: ResolvedBuilding, before: Figure | null) {
  const { description, pack, year, facts } = building;
  let count = 0;
  // The changed building's own figures would share their ids with the real one's, so its result stands as one step.
  const outcome = (name: string | null, from: Improvement['from'], certifier: Certifier, causes: Figure<unknown>[]) => {
    const id = `improvements[${count++}].result`;
    const { scope } = certifier.partOf(null);
    const [energy, rating] = [
      orMissing(() => scope.numberOf('nonRenewablePrimaryEnergy')),
      certifier.rating(null),
    ];
    const again = <Value>(key: string, { value, unit }: Figure<Value>) =>
      derive(`${id}.${key}`, unit, 'the same calculation, with these changes', SOURCES.rules, (read) => {
        for (const input of [...causes, ...(before ? [before] : [])]) read(input);
        return value;
      });
    const after = energy instanceof Missing ? null : again('nonRenewablePrimaryEnergy', energy);
    const saving =
      after &&
      before &&
      derive(`${id}.saving`, after.unit, 'before - after', SOURCES.rules, (read) => read(before) - read(after));
    const figures: Omit<Traced<Improvement>, 'class'> = { name, from, nonRenewablePrimaryEnergy: after, saving };
    return { ...figures, class: rating instanceof Missing ? null : again('class', rating.class) };
  };

  const proposed = (description.improvements ?? []).map(({ name, changes }, index) => {
    const changed = withinImprovement(building.locate, index, () =>
      resolve(changedBy(description, changes), year, { rules: pack }),
    );
    return outcome(name, 'building', new Certifier(changed), [
      inputFigure(['improvements', index, 'changes'], changes, '-'),
    ]);
  });
  if (!before) return proposed;
  const tried = (name: string | null, measures: [string, Change][]) => {
    const certifier = new Certifier(building, { improvements: measures.map(([, change]) => change) });
    return outcome(
      name,
      'pack',
      certifier,
      measures.map(([key, change]) => facts.book.leaf(`improvements.${key}`, change)),
    );
  };
  const helpful = Object.entries(pack.certification.improvements)
    .map((measure) => ({ measure, found: tried(inLanguage(measure[1].title), [measure]) }))
    .filter(({ found: { saving } }) => saving && saving.value > LEAST_SAVING * Math.max(1, Math.abs(before.value)));
  const together =
    helpful.length > 1
      ? [
          tried(
            null,
            helpful.map(({ measure }) => measure),
          ),
        ]
      : [];
  return [...proposed, ...helpful.map(({ found }) => found), ...together];
}

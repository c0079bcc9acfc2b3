import type { Cost } from '../economics/life-cycle.js';
import { derive, type Figure, inputFigure } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import type { Traced } from '../ledger/traced.js';
import { changedBy, withinChanges } from '../model/changes.js';
import { resolve } from '../model/resolve/building.js';
import { Missing, orMissing } from '../rules/language/missing.js';
import { type Change, inLanguage } from '../rules/language/schema.js';
import { Certifier } from './certifier.js';
import { paybacksOf } from './paybacks.js';
import { classify } from './scale.js';

/** The whole building, calculated again with a change. */
export interface Improvement {
  /** Null for all of the pack's together. */
  name: string | null;
  from: 'building' | 'pack';
  class: string | null;
  /** kWh/m2 in the year; null where the changed building has no balance. */
  nonRenewablePrimaryEnergy: number | null;
  saving: number | null;
  /** Where the building file states one; null if it cannot be worked out. */
  cost?: Cost | null;
}

/** A measure of the pack that saves a smaller share is not worth listing. */
const LEAST_SAVING = 0.01;

/** Those that the building file proposes, and those of the pack that help. `before` is the building's primary energy. */
export function improvementsOf(asItIs: Certifier, before: Figure | null) {
  const building = asItIs.real;
  const { description, pack, year, facts } = building;
  const { costFor, notices } = paybacksOf(asItIs);
  let count = 0;
  // The changed building's own figures would share their ids with the real one's, so its result stands as one step.
  const outcome = (name: string | null, from: Improvement['from'], certifier: Certifier, causes: Figure<unknown>[]) => {
    const index = count++;
    const id = `improvements[${index}].result`;
    const { scope } = certifier.partOf(null);
    const [energy, rating] = [
      orMissing(() => scope.numberOf('nonRenewablePrimaryEnergy')),
      orMissing(() => classify(scope)),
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
    const cost = from === 'building' ? costFor(index, certifier, again) : undefined;
    const reached = rating instanceof Missing ? null : again('class', rating.class);
    return { ...figures, class: reached, ...(cost !== undefined && { cost }) };
  };

  const proposed = (description.improvements ?? []).map(({ name, changes }, index) => {
    const changed = withinChanges(building.locate(['improvements', index, 'changes']), () =>
      resolve(changedBy(description, changes), year, { rules: pack }),
    );
    return outcome(name, 'building', new Certifier(changed), [
      inputFigure(['improvements', index, 'changes'], changes, '-'),
    ]);
  });
  if (!before) return { figures: proposed, notices };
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
  return { figures: [...proposed, ...helpful.map(({ found }) => found), ...together], notices };
}

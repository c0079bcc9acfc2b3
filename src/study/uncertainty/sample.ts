import { assess, type TracedCertificate } from '../../certificate/assess.js';
import type { Check, OverallStatus } from '../../certificate/verdict.js';
import { attempt, InputError, type Problem } from '../../input/problem.js';
import { type Ground, runChanged } from '../ranges/changed.js';
import type { Changes } from '../ranges/ranges.js';

/** The needs are those of the stated use, and the rest those of the rating. */
export const RESULT_UNITS = {
  heatingNeed: 'kWh',
  coolingNeed: 'kWh',
  nonRenewablePrimaryEnergy: 'kWh/m2',
  totalPrimaryEnergy: 'kWh/m2',
  finalEnergy: 'kWh/m2',
  co2: 'kg/m2',
} as const;

export type Quantity = keyof typeof RESULT_UNITS;

export interface Rating {
  class: string | null;
  status: OverallStatus;
  /** Of the scale, best first. */
  classes: string[];
}

/** What is kept of one calculation. It is plain data, so that a thread can send it. */
export interface Outcome extends Rating {
  results: Record<Quantity, number | null>;
  checks: Pick<Check, 'id' | 'title' | 'source' | 'status'>[];
  units: (Rating & { name: string })[];
}

export type Sample = Outcome | { problems: readonly Problem[] };

/** Of all the calls of one study together. */
interface Work {
  total: number;
  onDone: () => void;
}

/** Calculates many changed buildings, in any order and anywhere, and gives them back in the order given. */
export type Sampler = (ground: Ground, changes: readonly Changes[], work: Work) => Promise<Sample[]>;

export function sampleOf(ground: Ground, changes: Changes): Sample {
  const found = attempt(() => outcomeOf(ground, changes));
  return found instanceof InputError ? { problems: found.problems } : found;
}

export const inThisThread: Sampler = async (ground, changes, { onDone }) =>
  changes.map((each) => {
    const sample = sampleOf(ground, each);
    onDone();
    return sample;
  });

function outcomeOf(ground: Ground, changes: Changes): Outcome {
  const { building, run } = runChanged(ground, changes);
  const isRatedMethod = ground.method === ground.pack.values.assessmentMethod.value;
  const { figures } = assess(building, isRatedMethod ? { run } : {});
  const { indicators } = figures;
  return {
    ...ratingOf(figures),
    results: {
      heatingNeed: run.figures.heating.annual.value,
      coolingNeed: run.figures.cooling.annual.value,
      nonRenewablePrimaryEnergy: indicators.nonRenewablePrimaryEnergy?.value ?? null,
      totalPrimaryEnergy: indicators.totalPrimaryEnergy?.value ?? null,
      finalEnergy: indicators.finalEnergy?.value ?? null,
      co2: indicators.co2?.value ?? null,
    },
    checks: figures.checks.map(({ id, title, source, status }) => ({ id, title, source, status })),
    units: figures.units.map((unit) => ({ name: unit.name, ...ratingOf(unit) })),
  };
}

function ratingOf({ class: found, status, scale }: TracedCertificate): Rating {
  return { class: found?.value ?? null, status, classes: scale?.classes.map(({ name }) => name) ?? [] };
}

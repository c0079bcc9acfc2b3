import { runMethod } from '../../calculation/calculate.js';
import { assess, type Certificate } from '../../certificate/assess.js';
import type { Indicators } from '../../certificate/indicators.js';
import { tradedBy } from '../../certificate/priced-energy.js';
import type { Check } from '../../certificate/verdict.js';
import type { Terms } from '../../economics/terms.js';
import { eachOnce } from '../../input/problem.js';
import type { ResolvedBuilding } from '../../model/resolved.js';
import type { Need } from '../../result/result.js';
import type { Method } from '../../rules/keywords.js';

type Verdict = Pick<Check, 'id' | 'title' | 'source' | 'value' | 'limit' | 'comparison' | 'unit' | 'status' | 'reason'>;
type Rating = Pick<Certificate, 'class' | 'status'> & { checks: Verdict[] };
type Annual = Omit<Need, 'monthly'>;

/** The needs are those that `run` gives, and the rest is what `check` gives. */
export interface Outcome extends Rating {
  heating: Annual;
  cooling: Annual;
  /** Whether the class rests on weather that the law does not prescribe. */
  indicative: boolean;
  indicators: Indicators;
  units: (Rating & { name: string })[];
}

export function outcomeOf(building: ResolvedBuilding, method: Method, terms: Terms | null) {
  const run = runMethod(building, method);
  const { figures, notices, certifier } = assess(
    building,
    method === building.pack.values.assessmentMethod.value ? { run } : {},
  );
  const annualOf = ({ annual, annualPerArea, peak }: typeof run.figures.heating) => ({
    annual,
    annualPerArea,
    ...(peak && { peak }),
  });
  const ratingOf = (certificate: Pick<typeof figures, keyof Rating>) => ({
    class: certificate.class,
    status: certificate.status,
    checks: certificate.checks
      .filter(({ reason }) => reason !== 'notRequired')
      .map(({ id, title, source, value, limit, comparison, unit, status, reason }) => {
        return { id, title, source, value, limit, comparison, unit, status, reason };
      }),
  });
  return {
    figures: {
      heating: annualOf(run.figures.heating),
      cooling: annualOf(run.figures.cooling),
      ...ratingOf(figures),
      indicative: figures.scale?.indicative ?? false,
      indicators: figures.indicators,
      units: figures.units.map((unit) => ({ name: unit.name, ...ratingOf(unit) })),
    },
    traded: terms && tradedBy(certifier, terms, { method, run }),
    notices: eachOnce([...run.notices, ...notices()]),
  };
}

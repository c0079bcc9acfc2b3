import type { Notice } from '../input/problem.js';
import type { Figure } from '../ledger/figure.js';
import type { Traced } from '../ledger/traced.js';
import type { ResolvedBuilding } from '../model/resolved.js';
import { basisOf } from '../result/basis.js';
import type { Basis } from '../result/result.js';
import type { Method } from '../rules/keywords.js';
import { Missing, orMissing } from '../rules/language/missing.js';
import type { Balance } from '../systems/balance.js';
import type { SystemsSummary } from '../systems/energy.js';
import { Certifier, type Grounds } from './certifier.js';
import { type Indicators, indicatorsOf } from './indicators.js';
import { certificateNotices } from './notices.js';
import { packCheck } from './pack-checks.js';
import type { Scale } from './scale.js';
import { statedChecks } from './stated-checks.js';
import { type Check, type OverallStatus, overallStatus, type Reason, type TracedCheck } from './verdict.js';

/** Of a building or of one of its units. */
export interface Certificate {
  class: string | null;
  /** Why there is no class, and the place in the building file that would give one. */
  unclassed: { reason: Reason; missing: string | null } | null;
  scale: Scale | null;
  status: OverallStatus;
  indicators: Indicators;
  checks: Check[];
  /** Null where a need that counts has no system, or is not met. */
  balance: Balance | null;
}

export interface AssessmentBody extends Basis, Certificate {
  /** The method whose needs are rated. */
  method: Method;
  /** With the balance. */
  systems: SystemsSummary | null;
  units: (Certificate & { name: string; zones: string[] })[];
}

export type TracedCertificate = ReturnType<typeof certificateOf>;

/** Its value and limit still show, but a fit to measurements decides nothing. */
function withheld(check: TracedCheck): TracedCheck {
  const isDecided = check.status === 'passed' || check.status === 'failed';
  return isDecided ? { ...check, status: 'notAssessed', reason: 'calibrated', margin: null } : check;
}

function certificateOf(certifier: Certifier, unit: number | null) {
  const { part, scope } = certifier.partOf(unit);
  const prefix = unit === null ? '' : `units[${unit}].`;
  const found = certifier.obstacle ?? orMissing(part.balance);
  const balance = found instanceof Missing ? null : found;
  const indicators = indicatorsOf(part, scope, balance);
  const rules = Object.entries(scope.book.rules.checks);
  const stated = unit === null ? statedChecks(part, indicators.meanUValue) : [];
  const checks = [
    ...rules.flatMap(([name, { perUnit }]) => (unit === null || perUnit ? packCheck(name, scope, prefix) : [])),
    // Beside a pack's own checks, those that have no limit would only be noise.
    ...stated.filter(({ limit }) => limit || rules.length === 0),
  ].map((check) => (certifier.real.description.calibrated ? withheld(check) : check));
  const rating = certifier.rating(unit, prefix);
  const classed: { class: Figure<string> | null; unclassed: Certificate['unclassed']; scale: Traced<Scale> | null } =
    rating instanceof Missing
      ? { class: null, unclassed: { reason: rating.reason, missing: rating.path }, scale: null }
      : { ...rating, unclassed: null };
  return { ...classed, status: overallStatus(checks.map(({ status }) => status)), indicators, checks, balance };
}

/** A building's certificate, and those of its units. */
export function assess(building: ResolvedBuilding, grounds: Grounds = {}) {
  const certifier = new Certifier(building, grounds);
  const whole = certificateOf(certifier, null);
  const units = building.units.map(({ name, zones }, index) => ({
    name,
    zones: zones.map((zone) => building.zones[zone]!.name),
    ...certificateOf(certifier, index),
  }));
  const { variant } = certifier.partOf(null).part;
  const figures = {
    ...basisOf(building),
    method: certifier.method,
    ...whole,
    status: overallStatus([whole, ...units].flatMap(({ checks }) => checks.map(({ status }) => status))),
    systems: whole.balance && variant.energy().systems,
    units,
  };
  const notices: () => Notice[] = () => certificateNotices(certifier, [whole, ...units]);
  return { figures, notices, certifier };
}

import { publish, runMethod } from '../calculation/calculate.js';
import { checkOptions, type Options, optionsSchema } from '../calculation/options.js';
import type { Weather } from '../climate/weather.js';
import { derive, type Figure, inputFigure } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import type { Traced } from '../ledger/traced.js';
import { resolve } from '../model/resolve/building.js';
import {
  buildUpOf,
  envelopeOf,
  limitKindOf,
  type ResolvedBuilding,
  SERVICES,
  type Service,
  servicesOf,
} from '../model/resolved.js';
import type { Building } from '../model/schema/building.js';
import { missesItsSeason } from '../model/setpoints.js';
import { basisOf } from '../result/assemble.js';
import type { Annotations, Basis, ResultBody } from '../result/result.js';
import type { Method } from '../rules/keywords.js';
import { type Indicators, indicatorsOf } from './indicators.js';
import { marginTo, type OverallStatus, overallStatus, roundForLimit, type Status } from './verdict.js';

const U_VALUE_KINDS = ['wall', 'roof', 'floor', 'window'] as const;

export type CheckId = `${Service}NeedPerArea` | 'meanUValue' | `uValue.${(typeof U_VALUE_KINDS)[number]}`;

/** Why a check neither passed nor failed. */
export type Reason = 'noLimit' | 'noSuchElement' | 'noPlant' | 'plantTooSmall' | 'plantOff' | 'treatedAir';

export interface Check {
  id: CheckId;
  /** Rounded as the pack says. */
  value: number | null;
  limit: number | null;
  /** The limit less the value. */
  margin: number | null;
  unit: string;
  status: Status;
  reason: Reason | null;
  /** Of a U-value check: the constructions, glazings or doors above the limit, or else those with the highest value. */
  subjects: string[];
}

export interface AssessmentBody extends Basis {
  /** The method whose needs are checked. */
  method: Method;
  /** The ISO pack has no scale of classes. */
  class: string | null;
  status: OverallStatus;
  indicators: Indicators;
  checks: Check[];
}

export interface Assessment extends AssessmentBody, Annotations {}

/** A building's indicators, and its verdicts against the limits that its file states. */
export function check(building: Building, weather?: Weather, options: Options = {}): Assessment {
  checkOptions(optionsSchema, options);
  const resolved = resolve(building, weather, options);
  const { figures, notices } = runMethod(resolved, resolved.pack.values.assessmentMethod.value);
  return publish<AssessmentBody>(resolved, assess(resolved, figures), notices, options);
}

export function assess(building: ResolvedBuilding, result: Traced<ResultBody>): Traced<AssessmentBody> {
  const indicators = indicatorsOf(building, result);
  const { uValueDecimals } = building.pack.values;
  const meanLimit = building.description.limits?.meanUValue;
  const checks = [
    ...SERVICES.map((service) => needCheck(service, building, result)),
    judge('meanUValue', 'W/(m2 K)', indicators.meanUValue, meanLimit, uValueDecimals),
    ...U_VALUE_KINDS.map((kind) => uValueCheck(kind, building)),
  ];
  const status = overallStatus(checks.map((each) => each.status));
  return { ...basisOf(building), method: result.method, class: null, status, indicators, checks };
}

function judge(id: CheckId, unit: string, figure: Figure | null, stated: number | undefined, decimals: Figure) {
  const limit = stated === undefined ? null : inputFigure(['limits', ...id.split('.')], stated, unit);
  const value = figure && roundForLimit(`checks.${id}.value`, figure, decimals, limit);
  const margin = value && limit && marginTo(`checks.${id}.margin`, limit, value);
  const verdict: Pick<Check, 'status' | 'reason'> = margin
    ? { status: margin.value >= 0 ? 'passed' : 'failed', reason: null }
    : { status: 'notApplicable', reason: value ? 'noLimit' : 'noSuchElement' };
  return { id, value, limit, margin, unit, ...verdict, subjects: [] } as Traced<Check>;
}

/** A need can be low only because the plant is absent, too small or off, or the air does its work. That is no pass. */
function needCheck(service: Service, building: ResolvedBuilding, result: Traced<ResultBody>): Traced<Check> {
  const id = `${service}NeedPerArea` as const;
  const limit = building.description.limits?.[id];
  const judged = judge(id, 'kWh/m2', result[service].annualPerArea, limit, building.pack.values.needDecimals);
  const open = (status: Status, reason: Reason) => ({ ...judged, margin: null, status, reason });
  if (!servicesOf(building).includes(service)) {
    return { ...open(limit === undefined ? 'notApplicable' : 'notAssessed', 'noPlant'), value: null };
  }
  if (judged.status !== 'passed') return judged;
  if (result.zones.some((zone) => zone[service].unmetHours?.value)) return open('notAssessed', 'plantTooSmall');
  if (building.zones.some((zone) => missesItsSeason(zone, service, building))) return open('notAssessed', 'plantOff');
  const isTreated = building.zones.some((zone) => zone.ventilation.some((flow) => flow.supplyTemperature));
  return isTreated ? open('notAssessed', 'treatedAir') : judged;
}

function uValueCheck(kind: (typeof U_VALUE_KINDS)[number], building: ResolvedBuilding): Traced<Check> {
  const id = `uValue.${kind}` as const;
  const members = envelopeOf(building)
    .filter((surface) => limitKindOf(surface) === kind)
    .map((surface) => ({ name: buildUpOf(surface), uValue: surface.uValue }));
  const highest = derive(`checks.${id}.highest`, 'W/(m2 K)', 'highest U-value', SOURCES.definition, (read) =>
    members.reduce((most, member) => Math.max(most, read(member.uValue)), 0),
  );
  const judgeValue = (figure: Figure | null) =>
    judge(id, 'W/(m2 K)', figure, building.description.limits?.uValue?.[kind], building.pack.values.uValueDecimals);
  const subjects = members.filter(
    ({ uValue }) => uValue.value === highest.value || judgeValue(uValue).status === 'failed',
  );
  return {
    ...judgeValue(members.length > 0 ? highest : null),
    subjects: [...new Set(subjects.map(({ name }) => name))],
  };
}

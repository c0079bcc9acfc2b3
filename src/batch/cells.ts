import { audit } from '../audit/audit.js';
import { calculate } from '../calculation/calculate.js';
import { check } from '../certificate/check.js';
import type { Weather } from '../climate/weather.js';
import { compare } from '../compare/compare.js';
import type { Notice } from '../input/problem.js';
import { SERVICES } from '../model/resolved.js';
import type { Building } from '../model/schema/building.js';
import type { Basis } from '../result/result.js';
import { METHODS } from '../rules/keywords.js';
import type { Pack } from '../rules/pack.js';
import type { Settings } from './job.js';
import { type Cells, listed } from './row.js';

const IN_A_COLUMN = { monthly: 'Monthly', hourly: 'Hourly', 'heat-balance': 'HeatBalance' };

type Named = Pick<Basis, 'rules' | 'weather'> & { building: string | null; notices: Notice[] };

function basisCells({ building, rules, weather, notices }: Named): Cells {
  return { status: 'done', building, rules, weather: weather.name, notices: listed(notices.map(({ code }) => code)) };
}

type Calculation = (
  building: Building,
  weather: Weather | undefined,
  rules: Pack | undefined,
  settings: Settings,
) => Partial<Cells>;

/** What each task takes from its command's result. */
export const CALCULATIONS: Record<'run' | 'check' | 'compare', Calculation> = {
  run(building, weather, rules, { method }) {
    const result = calculate(building, weather, { rules, method });
    const needs = SERVICES.flatMap((service) => [
      [`${service}Need`, result[service].annual],
      [`${service}NeedPerArea`, result[service].annualPerArea],
      [`${service}Peak`, result[service].peak],
    ]);
    return { ...basisCells(result), method: result.method, floorArea: result.floorArea, ...Object.fromEntries(needs) };
  },

  check(building, weather, rules) {
    const result = check(building, weather, { rules });
    const checks = [result, ...result.units].flatMap((certificate) => certificate.checks);
    const idsOf = (wanted: string) => listed(checks.filter(({ status }) => status === wanted).map(({ id }) => id));
    return {
      ...result.indicators,
      ...basisCells(result),
      status: result.status,
      method: result.method,
      class: result.class,
      failedChecks: idsOf('failed'),
      unassessedChecks: idsOf('notAssessed'),
    };
  },

  compare(building, weather, rules, { causes }) {
    const result = compare(building, weather, { rules, causes });
    const cells: Partial<Cells> = { ...basisCells(result), floorArea: result.methods.hourly.floorArea };
    for (const service of SERVICES) {
      for (const method of METHODS) cells[service + IN_A_COLUMN[method]] = result.methods[method][service].annual;
    }
    for (const { quantity, from, to, relativeDifference, causes: found = [] } of result.gaps) {
      const column = `${quantity}${IN_A_COLUMN[from]}To${IN_A_COLUMN[to]}`;
      const [largest] = found.toSorted((first, second) => Math.abs(second.effect) - Math.abs(first.effect));
      cells[column] = relativeDifference;
      cells[`${column}Cause`] = largest?.effect && relativeDifference !== null ? largest.name : null;
    }
    return cells;
  },
};

export async function auditCells(source: Uint8Array, file: string, rules: Pack | undefined): Promise<Partial<Cells>> {
  const result = await audit(source, { file, rules });
  const { status, verdict, date, engine, fingerprint, findings } = result;
  const found = { findings: findings.length, firstFinding: findings[0]?.message };
  return { ...basisCells(result), status, verdict, date, engine: engine.recorded, fingerprint, ...found };
}

import type { Command } from 'commander';
import words from '../../../templates/wording/en.json' with { type: 'json' };
import type { Certificate } from '../../certificate/assess.js';
import type { Assessment } from '../../certificate/check.js';
import type { Improvement } from '../../certificate/improvements.js';
import type { Check, Reason } from '../../certificate/verdict.js';
import type { Building } from '../../model/schema/building.js';
import { buildingCommand, type InputFlags, loadInputs } from '../inputs.js';
import { fixed, print, table, title } from '../output.js';
import { COST_HEADINGS, costCells, termsLine } from './cost-cells.js';

const SIGNS = { below: '<', atMost: '<=', atLeast: '>=', above: '>' };

export function addCheck(program: Command): void {
  buildingCommand(
    program,
    'check',
    'give the energy class, and the verdicts of the rules and of the limits in the file',
  )
    .option('--improvements', 'calculate improvements too, with the class that each reaches')
    .action(async (file: string, flags: InputFlags & { improvements?: boolean }) => {
      const { building, weather, rules } = loadInputs(file, flags);
      const { check } = await import('../../certificate/check.js');
      const assessment = check(building, weather, { rules, improvements: flags.improvements });
      print(assessment, flags, () => describe(assessment, building));
      if (assessment.status !== 'passed') process.exitCode = 1;
    });
}

function describe(assessment: Assessment, building: Building): string[] {
  const { method, checks, units, improvements = [], status } = assessment;
  const isUnlimited = checks.every(({ limit, source }) => limit === null && source === null);
  const hint = isUnlimited ? ' These rules set no limits: state yours under "limits" in the building file.' : '';
  return [
    title(assessment, `class and checks, by the ${words.methods[method].toLowerCase()} method`),
    ...certificate(assessment),
    ...units.flatMap((unit) => [`Unit: ${unit.name}`, ...certificate(unit)]),
    ...(improvements.length > 0 ? [improvementTable(improvements)] : []),
    ...paybacks(improvements, building.economics),
    `${words.statuses[status]}.${hint}`,
  ];
}

const why = (reason: Reason, missing: string | null) => words.reasons[reason] + (missing ? ` (${missing})` : '');

function certificate({ class: found, unclassed, scale, indicators, balance, checks }: Certificate): string[] {
  const ratio = scale?.reference
    ? `, ${scale.ratio} times the reference of ${fixed(scale.reference, 1)} ${scale.unit}`
    : '';
  const energy = [
    ['Non-renewable primary energy', fixed(indicators.nonRenewablePrimaryEnergy, 1), 'kWh/m2'],
    ['Total primary energy', fixed(indicators.totalPrimaryEnergy, 1), 'kWh/m2'],
    ['Final energy', fixed(indicators.finalEnergy, 1), 'kWh/m2'],
    ['CO2', fixed(indicators.co2, 1), 'kg/m2'],
  ];
  const rows = checks.filter(({ reason }) => reason !== 'notRequired').map(checkRow);
  return [
    unclassed
      ? `No class: ${why(unclassed.reason, unclassed.missing)}.`
      : `Class ${found}${scale?.indicative ? ' (indicative)' : ''}${ratio}.`,
    ...(balance ? [table(energy, [0, 2])] : []),
    ...(rows.length > 0 ? [table([['Check', 'Value', 'Limit', 'Unit', 'Verdict'], ...rows], [0, 3, 4])] : []),
  ];
}

function checkRow({
  title: name,
  part,
  value,
  limit,
  comparison,
  unit,
  status,
  reason,
  missing,
  subjects,
}: Check): string[] {
  const detail = reason ? why(reason, missing) : status === 'failed' && subjects.join(', ');
  return [
    part ? `${name}: ${part}` : name,
    String(value ?? '-'),
    limit === null ? '-' : `${SIGNS[comparison]} ${limit}`,
    unit,
    [words.statuses[status], detail].filter(Boolean).join(': '),
  ];
}

function improvementTable(improvements: readonly Improvement[]): string {
  const rows = improvements.map(({ name, class: found, nonRenewablePrimaryEnergy, saving }) => [
    name ?? "The pack's measures together",
    found ?? '-',
    fixed(nonRenewablePrimaryEnergy, 1),
    fixed(saving, 1),
  ]);
  return table([['Improvement', 'Class', 'Non-renewable, kWh/m2', 'Saving'], ...rows]);
}

function paybacks(improvements: readonly Improvement[], economics: Building['economics']): string[] {
  const rows = improvements.flatMap(({ name, cost }) => (cost ? [[name!, ...costCells(cost, economics!.years)]] : []));
  if (rows.length === 0) return [];
  const energy = economics!.use === 'stated' ? 'the stated use, by the hourly method' : 'the certificate';
  return [`${termsLine(economics!, energy)}\n${table([['Improvement', ...COST_HEADINGS], ...rows])}`];
}

import type { Command } from 'commander';
import words from '../../../templates/wording/en.json' with { type: 'json' };
import type { Comparison } from '../../compare/compare.js';
import type { Differences } from '../../compare/gap.js';
import { SERVICES, type Service } from '../../model/resolved.js';
import type { Need, Result } from '../../result/result.js';
import { METHODS } from '../../rules/keywords.js';
import { MONTHS } from '../../time/calendar.js';
import { buildingCommand, type InputFlags, loadInputs } from '../inputs.js';
import { fixed, print, signed, table, title } from '../output.js';
import { showProgress, withCausesFlag } from '../progress.js';

export function addCompare(program: Command): void {
  withCausesFlag(buildingCommand(program, 'compare', 'calculate by all three methods, and explain the gaps')).action(
    async (file: string, flags: InputFlags & { causes: boolean }) => {
      const { building, weather, rules } = loadInputs(file, flags);
      const { compare } = await import('../../compare/compare.js');
      const comparison = compare(building, weather, { rules, causes: flags.causes, onProgress: showProgress });
      const { gapParagraphs } = await import('./compare-gaps.js');
      print(comparison, flags, () => [
        title(comparison, 'three methods'),
        ...SERVICES.map((service) => needTable(comparison, service)),
        agreementTable(comparison),
        ...gapParagraphs(comparison),
      ]);
    },
  );
}

function needTable({ methods, gaps: allGaps }: Comparison, service: Service): string {
  const gaps = allGaps.filter((gap) => gap.quantity === service);
  const byMethod = (cell: (need: Need, result: Result) => string) =>
    METHODS.map((method) => cell(methods[method][service], methods[method]));
  const withShare = ({ difference, relativeDifference: share }: Differences) =>
    signed(difference) + (share === null ? '' : ` (${signed(100 * share, 1)} %)`);
  const zones = methods.hourly.zones.map(({ name }, index) => [
    `  ${name}`,
    ...byMethod((_, result) => fixed(result.zones[index]![service].annual)),
    ...gaps.map((gap) => withShare(gap.zones[index]!)),
  ]);
  return table([
    [
      `${words.services[service]}, kWh`,
      ...METHODS.map((method) => words.methods[method]),
      ...gaps.map(({ from, to }) => `${words.methods[to]} - ${from}`),
    ],
    ...MONTHS.map(({ name, index }) => [
      name,
      ...byMethod((need) => fixed(need.monthly[index])),
      ...gaps.map((gap) => signed(gap.monthly[index])),
    ]),
    ['Year', ...byMethod((need) => fixed(need.annual)), ...gaps.map(withShare)],
    ...(zones.length > 1 ? zones : []),
    ['Year, kWh/m2', ...byMethod((need) => fixed(need.annualPerArea, 1))],
    ['Peak, W', ...byMethod((need) => fixed(need.peak)), ...gaps.map((gap) => signed(gap.peak))],
  ]);
}

function agreementTable({ agreement }: Comparison): string {
  return table([
    ['Hourly - heat balance, hour by hour', 'Bias', 'RMSD'],
    ...SERVICES.map((service) => [
      `${words.services[service]} load, W`,
      signed(agreement[service].bias, 1),
      fixed(agreement[service].rmsd, 1),
    ]),
    ...agreement.zones.map(({ name, operativeTemperature: { bias, rmsd } }) => [
      `Operative temperature of ${name}, K`,
      signed(bias, 2),
      fixed(rmsd, 2),
    ]),
  ]);
}

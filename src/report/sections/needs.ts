import { addUp } from '../../ledger/arithmetic.js';
import type { Figure } from '../../ledger/figure.js';
import type { Traced } from '../../ledger/traced.js';
import { SERVICES, servicesOf } from '../../model/resolved.js';
import { FLOWS, type ResultBody } from '../../result/result.js';
import { monthlyChart } from '../chart.js';
import { FLOW_COLOURS } from '../colours.js';
import { fixedCell } from '../figure-cells.js';
import type { Language } from '../language.js';
import { type Block, footnote, numberColumn, paragraph, type Section, table, textColumn } from '../view.js';
import { coilBlocks } from './coil.js';
import type { Rated, Subject } from './subject.js';
import { standardNote } from './summary.js';

type Result = Traced<ResultBody>;

export function needsSection(subject: Subject): Section {
  const { language, assessment, comparison } = subject;
  const words = language.words.needs;
  const result = comparison.methods[assessment.method];
  return {
    title: words.title,
    startsPage: false,
    blocks: [
      ...standardNote(subject, 'stated'),
      paragraph(language.fill(words.introduction, { method: language.words.methodsInText[result.method] })),
      ...needBlocks(result, subject),
      ...balanceBlocks(result, language),
    ],
  };
}

export function needBlocks(result: Result, { language, building }: Rated): Block[] {
  const words = language.words.needs;
  const needs = servicesOf(building).map((service) => ({
    label: language.words.services[service],
    colour: FLOW_COLOURS[service],
    values: result[service].monthly.value,
  }));
  return [
    ...(needs.length > 0 ? [monthlyChart(words.monthlyChart, needs, language, { plotHeight: 85 })] : []),
    ...zoneTable(result, language),
    footnote(words.peakNote),
  ];
}

export function balanceBlocks(result: Result, language: Language): Block[] {
  const words = language.words.needs;
  const flows = FLOWS.filter((flow) =>
    result.balance.flows[flow].monthly.value.some((energy) => Math.abs(energy) >= 0.5),
  ).map((flow) => ({
    label: words.flows[flow],
    colour: FLOW_COLOURS[flow],
    values: result.balance.flows[flow].monthly.value,
  }));
  return [
    monthlyChart(words.balanceChart, flows, language, { stacked: true, plotHeight: 130 }),
    ...balanceTable(result, language),
    footnote(words.residual),
    ...coilBlocks(result, language),
  ];
}

function zoneTable(result: Result, language: Language): Block[] {
  const { services, needs: words } = language.words;
  const loads = (of: Pick<Result, 'heating' | 'cooling'>) => [
    ...SERVICES.map((service) => fixedCell(of[service].annual, language)),
    ...SERVICES.map((service) => fixedCell(of[service].peak, language)),
  ];
  return table(
    [
      textColumn(language.words.zone, 1.5),
      ...SERVICES.map((service) => numberColumn(services[service], 'kWh', 0.8)),
      ...SERVICES.map((service) => numberColumn(language.fill(words.peak, { service: services[service] }), 'W')),
      numberColumn(words.lowest, '°C', 1.3),
      numberColumn(words.highest, '°C', 1.3),
    ],
    [
      ...result.zones.map((zone) => {
        const { min, max } = zone.operativeTemperature;
        return [zone.name, ...loads(zone), fixedCell(min, language, 1), fixedCell(max, language, 1)];
      }),
      { style: 'strong', cells: [words.wholeBuilding, ...loads(result)] },
    ],
  );
}

/** Heat in and heat out side by side, as in a ledger. */
function balanceTable({ balance }: Result, language: Language): Block[] {
  const words = language.words.needs;
  const [entering, leaving] = [1, -1].map((sign) =>
    FLOWS.map((flow) => ({ label: words.flows[flow], sign, energy: balance.flows[flow].annual })).filter(
      ({ energy }) => sign * energy.value >= 0.5,
    ),
  ) as [Entry[], Entry[]];
  const cells = (entry?: Entry) => (entry ? [entry.label, fixedCell(entry.energy, language, 0, entry.sign)] : ['', '']);
  const total = (entries: Entry[]) => [
    words.total,
    language.fixed(addUp(entries.map(({ sign, energy }) => sign * energy.value))),
  ];
  const length = Math.max(entering.length, leaving.length);
  return table(
    [textColumn(words.in, 3), numberColumn('kWh'), textColumn('', 0.5), textColumn(words.out, 3), numberColumn('kWh')],
    [
      ...Array.from({ length }, (_, index) => [...cells(entering[index]), '', ...cells(leaving[index])]),
      { style: 'strong', cells: [...total(entering), '', ...total(leaving)] },
    ],
  );
}

interface Entry {
  label: string;
  sign: number;
  energy: Figure;
}

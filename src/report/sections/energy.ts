import { addUp } from '../../ledger/arithmetic.js';
import type { Traced } from '../../ledger/traced.js';
import { ON_SITE_CARRIERS } from '../../rules/keywords.js';
import type { Balance } from '../../systems/balance.js';
import type { SystemsSummary } from '../../systems/energy.js';
import type { Weighted } from '../../systems/weighted.js';
import { COLOURS, SERVICE_COLOURS, SUPPLY_COLOURS } from '../colours.js';
import { energyFlows, type Purpose, type Supply } from '../energy-flows.js';
import { fixedCell } from '../figure-cells.js';
import type { Language } from '../language.js';
import { type Station, type Stream, sankey } from '../sankey.js';
import {
  type Block,
  footnote,
  heading,
  numberColumn,
  paragraph,
  type Row,
  type Section,
  table,
  textColumn,
} from '../view.js';
import type { Rated } from './subject.js';
import { standardNote } from './summary.js';

export function energySection(subject: Rated): Section {
  const { language, assessment, figures } = subject;
  const words = language.words.energy;
  const { balance, systems } = assessment;
  if (!balance || !systems || balance.services.length === 0) {
    return { title: words.title, startsPage: false, blocks: [paragraph(balance ? words.nothingUsed : words.none)] };
  }
  return {
    title: words.title,
    startsPage: true,
    blocks: [
      ...standardNote(subject, 'rated'),
      ...flowChart(balance, systems, language),
      heading(words.byCarrier),
      ...carrierTable(figures.balance!, language),
      heading(words.weighted),
      ...weightedTable(figures.balance!, assessment.indicators.floorArea, language),
      ...productionBlocks(figures.balance!, language),
    ],
  };
}

function flowChart(balance: Balance, systems: SystemsSummary, language: Language): Block[] {
  const words = language.words.energy;
  const stations = <Key extends string>(labels: Record<Key, string>, colours: Partial<Record<Key, string>>) =>
    new Map<Key, Station>(
      (Object.keys(labels) as Key[]).map((key) => [key, { label: labels[key], colour: colours[key] ?? COLOURS.muted }]),
    );
  const supplies = stations<Supply>({ ...words.carriers, ...words.supplies }, SUPPLY_COLOURS);
  const services = stations(words.services, SERVICE_COLOURS);
  const purposes = stations<Purpose>(words.purposes, SERVICE_COLOURS);
  const streams = energyFlows(balance, systems).flatMap((flows): Stream[] => {
    const service = services.get(flows.service)!;
    const stream = (from: Station, to: Station, energy: number) => ({
      from,
      to,
      energy,
      colour: (from === service ? to : from).colour,
    });
    return [
      ...flows.supplies.map(([key, energy]) => stream(supplies.get(key)!, service, energy)),
      ...flows.purposes.map(([key, energy]) => stream(service, purposes.get(key)!, energy)),
    ];
  });
  if (streams.length === 0) return [];
  const reached = new Set(streams.flatMap(({ from, to }) => [from, to]));
  const columns = [supplies, services, purposes].map((all) => [...all.values()].filter((each) => reached.has(each)));
  return [sankey(words.flows, columns, streams, language), footnote(words.flowNote)];
}

function carrierTable({ carriers, services }: Traced<Balance>, language: Language): Block[] {
  const words = language.words.energy;
  const totalOf = (flows: typeof carriers) => language.fixed(addUp(flows.map(({ used }) => used.value)));
  const bought = carriers.filter(({ carrier }) => !ON_SITE_CARRIERS.some((each) => each === carrier));
  const rows = carriers.map(({ carrier, used }): Row => {
    return [
      words.carriers[carrier],
      ...services.map((service) =>
        fixedCell(service.carriers.find((flow) => flow.carrier === carrier)?.used, language),
      ),
      fixedCell(used, language),
      fixedCell(bought.find((flow) => flow.carrier === carrier)?.delivered, language),
    ];
  });
  const totals = [
    words.total,
    ...services.map((service) => totalOf(service.carriers)),
    totalOf(carriers),
    language.fixed(addUp(bought.map(({ delivered }) => delivered.value))),
  ];
  const labels = [...services.map(({ service }) => words.services[service]), words.used, words.delivered];
  return table(
    [textColumn(words.carrier, 1.7), ...labels.map((label) => numberColumn(label, 'kWh'))],
    [...rows, { style: 'strong', cells: totals }],
  );
}

function weightedTable(balance: Traced<Balance>, floorArea: number, language: Language): Block[] {
  const words = language.words.energy;
  const keys = ['nonRenewable', 'renewable', 'total', 'co2'] as const;
  const cells = (label: string, weighted: Traced<Omit<Weighted, 'renewableShare'>>) => [
    label,
    ...keys.map((key) => fixedCell(weighted[key], language)),
  ];
  const { nonRenewable, renewable, co2 } = balance.exportCredit;
  const credit = [
    words.credit,
    ...[nonRenewable, renewable].map((figure) => fixedCell(figure, language, 0, -1)),
    language.fixed(-(renewable.value + nonRenewable.value)),
    fixedCell(co2, language, 0, -1),
  ];
  return table(
    [
      textColumn(words.service),
      ...[words.nonRenewable, words.renewable, words.total].map((label) => numberColumn(label, 'kWh')),
      numberColumn(words.co2, 'kg'),
    ],
    [
      ...balance.services.map((each) => cells(words.services[each.service], each)),
      ...([nonRenewable, renewable, co2].some(({ value }) => value !== 0) ? [credit] : []),
      { style: 'strong', cells: cells(words.total, balance) },
      [words.perArea, ...keys.map((key) => language.fixed(balance[key].value / floorArea, 1))],
    ],
  );
}

function productionBlocks({ electricity }: Traced<Balance>, language: Language): Block[] {
  const words = language.words.energy;
  if (!electricity) return [];
  const keys = ['produced', 'selfUsed', 'exported'] as const;
  return [
    heading(words.production),
    ...table(
      [textColumn('', 2), ...keys.map((key) => numberColumn(words.electricity[key], 'kWh'))],
      [[words.supplies.photovoltaics, ...keys.map((key) => fixedCell(electricity[key], language))]],
    ),
  ];
}

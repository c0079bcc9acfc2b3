import type { LoadsBody } from '../../loads/loads.js';
import { SERVICES } from '../../model/resolved.js';
import { COIL_LOADS } from '../../operation/coil.js';
import type { Language } from '../language.js';
import { type Block, footnote, heading, numberColumn, paragraph, type Section, table, textColumn } from '../view.js';
import type { Subject } from './subject.js';

export function loadsSection({ language, loads, building }: Subject): Section {
  const { loads: words, services, zone, needs } = language.words;
  if (!loads) return { title: words.title, startsPage: false, blocks: [paragraph(words.none)] };
  const rowsOf = (values: (each: Pick<LoadsBody, 'heating' | 'cooling'>) => number[]) =>
    [...loads.zones, { ...loads, name: needs.wholeBuilding }].map((each, index) => ({
      ...(index === loads.zones.length && { style: 'strong' as const }),
      cells: [each.name, ...values(each).map((value) => language.fixed(value))],
    }));
  const watts = (...labels: string[]) => labels.map((label) => numberColumn(label, 'W'));
  const conditions = (Object.keys(words.conditions) as (keyof typeof words.conditions)[]).map((name) => {
    const { value, from } = loads.conditions[name];
    return [words.conditions[name], words.origins[from], language.fixed(value, 1)];
  });
  const { recoveryHours } = loads;
  return {
    title: words.title,
    startsPage: false,
    blocks: [
      paragraph(words.introduction),
      ...table([textColumn(words.condition, 3), textColumn(words.origin, 3), numberColumn(words.value)], conditions),
      heading(services.heating),
      ...table(
        [textColumn(zone), ...watts(words.peak, words.steady, words.hourly, words.simple, words.latent)],
        rowsOf(({ heating: { peak, heatBalance, hourly, simple } }) => [
          peak,
          heatBalance.sensible,
          hourly.sensible,
          simple,
          heatBalance.latent,
        ]),
      ),
      ...(recoveryHours ? [footnote(language.fill(words.recovery, { hours: language.fixed(recoveryHours) }))] : []),
      ...loads.zones.flatMap(({ name, recoveryTime }) =>
        recoveryTime === null
          ? []
          : footnote(`${name}: ${language.fill(words.recoveryTime, { hours: language.fixed(recoveryTime, 1) })}`),
      ),
      ...radiatorBlocks(loads, building.description.design?.temperatureDrop, language),
      heading(services.cooling),
      ...table(
        [
          textColumn(zone),
          ...watts(words.peak),
          numberColumn(words.month),
          numberColumn(words.hour, 'h'),
          ...watts(words.hourly, words.latent),
        ],
        rowsOf(({ cooling: { peak, heatBalance, hourly } }) => [
          peak,
          heatBalance.month,
          heatBalance.hour,
          hourly.sensible,
          heatBalance.latent,
        ]),
      ),
      ...coilBlocks(loads, language),
      heading(words.components),
      ...table(
        [textColumn(words.part, 4), ...watts(...SERVICES.map((service) => services[service]))],
        (Object.keys(words.parts) as (keyof typeof words.parts)[]).map((name) => [
          words.parts[name],
          ...SERVICES.map((service) => language.fixed(loads[service].heatBalance.components[name])),
        ]),
      ),
      heading(words.steps),
      ...table(
        [numberColumn(words.step, 'min'), ...watts(...SERVICES.map((service) => services[service]))],
        loads.steps.map((step) => [
          language.fixed(step.minutes, 1),
          ...SERVICES.map((service) => language.fixed(step[service])),
        ]),
      ),
    ],
  };
}

function radiatorBlocks({ zones }: LoadsBody, drop: number | undefined, language: Language): Block[] {
  const { radiators: words, peak } = language.words.loads;
  const rows = zones.flatMap(({ name, heating, radiators }) => {
    if (!radiators) return [];
    const { flowTemperature, from, output, margin, status, lowestFlowTemperature: lowest } = radiators;
    return [
      [
        name,
        { text: language.fixed(flowTemperature, 1), detail: words.origins[from] },
        language.fixed(heating.peak),
        language.fixed(output),
        language.signed(margin, 0),
        words.statuses[status],
        // Rounded up, so that the temperature shown does suffice.
        language.fixed(lowest === null ? undefined : Math.ceil(10 * lowest) / 10, 1),
      ],
    ];
  });
  if (rows.length === 0) return [];
  const columns = [
    textColumn(language.words.zone),
    numberColumn(words.flow, '°C', 1.4),
    ...[peak, words.output, words.margin].map((label) => numberColumn(label, 'W')),
    numberColumn(words.verdict, '', 1.2),
    numberColumn(words.lowest, '°C', 1.4),
  ];
  const water = drop ? language.fill(words.drop, { value: language.exact(drop) }) : words.ratedFlow;
  return [heading(words.title), ...table(columns, rows), footnote(`${words.note} ${water}`)];
}

function coilBlocks(loads: LoadsBody, language: Language): Block[] {
  if (!loads.coil) return [];
  const { coil: words, zone, needs } = language.words;
  const rows = [...loads.zones, { ...loads, name: needs.wholeBuilding }].flatMap(({ name, coil }, index) => {
    if (!coil) return [];
    const cells = [name, ...COIL_LOADS.map((load) => language.fixed(coil[load]))];
    return { ...(index === loads.zones.length && { style: 'strong' as const }), cells };
  });
  const columns = [textColumn(zone), ...COIL_LOADS.map((load) => numberColumn(words.loads[load], 'W'))];
  return [heading(words.title), ...table(columns, rows), footnote(words.designNote)];
}

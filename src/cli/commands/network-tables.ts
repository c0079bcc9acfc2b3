import type { NetworkAnalysis } from '../../dynamics/analysis.js';
import { addUp } from '../../ledger/arithmetic.js';
import { fixed, table, title } from '../output.js';

const MOST_ROWS = 8;

function digits(value: number | null): string {
  if (value === null) return '-';
  const isPlain = value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e5);
  return isPlain ? String(Number(value.toPrecision(4))) : value.toExponential(3).replace('e+', 'e');
}

const percent = (share: number | null) => fixed(share === null ? null : 100 * share, 1);

function polynomial(factors: readonly number[]): string {
  const terms = factors.flatMap((factor, place) => {
    const power = factors.length - 1 - place;
    return factor === 0 ? [] : `${digits(factor)}${['', ' s'][power] ?? ` s^${power}`}`;
  });
  return terms.join(' + ').replaceAll('+ -', '- ') || '0';
}

export function describeNetwork(result: NetworkAnalysis): string[] {
  const { name, building, rules, weather, nodeCount, states, inputs, outputs, at, heated, heatLossCoefficient } =
    result;
  const loss = heatLossCoefficient === null ? '' : `, and loses ${digits(heatLossCoefficient)} W/K`;
  return [
    building && rules && weather ? title({ building, rules, weather }, 'thermal network') : `${name}: thermal network`,
    `Nodes: ${nodeCount}. States: ${states.length}. Inputs: ${inputs.length}. Outputs: ${outputs.length}.\n` +
      `Looking at ${at}. The heating warms ${heated.join(', ')}${loss}.`,
    ...describeModes(result),
    ...describeResponses(result),
    ...describeDay(result),
    ...describeEquivalents(result),
    describePassages(result),
  ];
}

function describeModes({ modes, instantShare, timeConstants, building }: NetworkAnalysis): string[] {
  if (modes.length === 0) return ['Nothing stores heat, so every response comes at once.'];
  const weight = (mode: (typeof modes)[number]) => Math.abs(mode.share ?? mode.uniformShare);
  const largest = modes.toSorted((first, second) => weight(second) - weight(first)).slice(0, MOST_ROWS);
  const rows = modes.flatMap((mode, index) => {
    const hours = mode.timeConstant === null ? 'endless' : digits(mode.timeConstant);
    return largest.includes(mode) ? [[String(index + 1), hours, percent(mode.share)]] : [];
  });
  const others = modes.filter((mode) => !largest.includes(mode)).map(({ share }) => share ?? 0);
  if (others.length > 0 && instantShare !== null) rows.push([`${others.length} others`, '', percent(addUp(others))]);
  if (instantShare) rows.push(['At once', '0', percent(instantShare)]);
  const zones = timeConstants.map(({ name, dominant, share, mean, monthly }) => {
    return [name, digits(dominant), percent(share), digits(mean), digits(monthly)];
  });
  return [
    table([['Mode', 'Time constant, h', 'Share, %'], ...rows]),
    ...(building
      ? [table([['Time constant, h', 'Dominant', 'Its share, %', 'Mean', 'Monthly method'], ...zones])]
      : []),
  ];
}

function describeResponses({ transferFunctions, frequencyResponse, dependence }: NetworkAnalysis): string[] {
  const { input, output, unit, steadyGain, denominator } = transferFunctions[0]!;
  const swings = frequencyResponse.map(({ period, gain, timeLag }) => [
    digits(period),
    digits(gain),
    fixed(timeLag, 2),
  ]);
  const paragraphs = [
    `From ${input} to ${output}\n` +
      table([['Period, h', `Gain, ${unit}`, 'Lag, h'], ...swings, ['steady', digits(steadyGain), '']]),
  ];
  if (denominator) {
    const rows = transferFunctions
      .slice(0, MOST_ROWS)
      .map((each) => [`from ${each.input}`, polynomial(each.numerator!)]);
    paragraphs.unshift(
      `Transfer functions to ${output}, s in 1/s\n${table([...rows, ['all over', polynomial(denominator)]], [0, 1])}`,
    );
  }
  if (dependence) {
    const rows = dependence.values.map((each) => [
      ...[each.conductance, each.steadyGain, each.gain].map(digits),
      fixed(each.timeLag, 2),
    ]);
    paragraphs.push(table([[`${dependence.name}, W/K`, `Steady, ${unit}`, `Daily, ${unit}`, 'Lag, h'], ...rows]));
  }
  return paragraphs;
}

function describeDay({ periodicDay }: NetworkAnalysis): string[] {
  if (!periodicDay) return [];
  const { date, heldAt, exactLayers } = periodicDay;
  const range = (values: number[] | null | undefined, decimals: number) =>
    [values && Math.min(...values), values && addUp(values) / values.length, values && Math.max(...values)].map(
      (value) => fixed(value, decimals),
    );
  const block = (key: 'temperatures' | 'loads', heading: string, decimals: number) => [
    [heading, 'Lowest', 'Mean', 'Highest', ...(exactLayers ? ['Exact layers: lowest', 'Highest'] : [])],
    ...periodicDay[key].slice(0, MOST_ROWS).map(({ name, values }, index) => {
      const exact = exactLayers ? range(exactLayers[key][index]!.values, decimals).toSpliced(1, 1) : [];
      return [name, ...range(values, decimals), ...exact];
    }),
  ];
  const rows = [
    ...block('temperatures', 'Free-floating, C', 1),
    ...block('loads', `Load that holds ${heldAt} C, W`, 0),
  ];
  return [`${date ? `The day ${date}` : 'The day'}, repeated for ever\n${table(rows)}`];
}

function describeEquivalents({ equivalents }: NetworkAnalysis): string[] {
  if (equivalents.length === 0) return [];
  const rows = equivalents.map(({ heatCapacities, conductances, error }) => [
    `${heatCapacities.length} nodes`,
    ...[heatCapacities, conductances].map((values) => values.map(digits).join(', ')),
    ...[error.step, error.daily].map(percent),
  ]);
  const heading = ['Equivalent', 'Heat capacities, J/K', 'Conductances, W/K', 'Step error, %', 'Daily, %'];
  return [table([heading, ...rows], [0, 1, 2])];
}

function describePassages({ conditions, coolDown, warmUp }: NetworkAnalysis): string {
  const { warm, cool, outdoor, power, start } = conditions;
  const time = (hours: number | null) => (hours === null ? 'never' : `${digits(hours)} h`);
  const rows = [
    [`Cooling down from ${warm} to ${cool} C`, time(coolDown.hours)],
    [`Warming up from ${cool} to ${warm} C with ${digits(power)} W`, time(warmUp.hours)],
  ];
  return `From a ${start} state, with ${outdoor} C all around and no sun or gains\n${table(rows)}`;
}

import wording from '../../../templates/wording/en.json' with { type: 'json' };
import { saturationOverWaterOrIce } from '../../fabric/glaser.js';
import { MASS_CLASSES } from '../../rules/keywords.js';
import type { OpaqueSheet } from '../../sheets/construction.js';
import type { NodeModel } from '../../sheets/node-models.js';
import { condensationVerdicts, type Speech, useSentences } from '../../sheets/sentences.js';
import { fixed, signed, table } from '../output.js';

const words = wording.sheets;
const months = wording.dates.shortMonths;
const SHOWN_FACTORS = 12;

const SPEECH: Speech = {
  words: wording,
  fixed,
  fill: (template, values) =>
    template.replace(/\{\{(\w+)\}\}/g, (_, key: string) => String(values[key])).replaceAll('²', '2'),
};

const times = (factor: number, value: number | null | undefined) => (typeof value === 'number' ? factor * value : null);

export function opaqueParagraphs(sheet: OpaqueSheet): string[] {
  const weather = sheet.weather ? `Weather: ${sheet.weather.name}. ` : '';
  const labels = wording.building;
  return [
    `${sheet.building}: ${sheet.name}\n${weather}Rules: ${sheet.rules}.`,
    useSentences(sheet, SPEECH).join('\n'),
    ...layerTable(sheet),
    table(
      [
        ['U-value', fixed(sheet.uValue, 3), 'W/(m2 K)'],
        ['Resistance, without films', fixed(sheet.resistance, 3), 'm2 K/W'],
        ['Heat capacity', fixed(sheet.arealHeatCapacity / 1000, 1), 'kJ/(m2 K)'],
        [labels.periodicTransmittance, fixed(sheet.periodicTransmittance, 4), 'W/(m2 K)'],
        [labels.decrementFactor, fixed(sheet.decrementFactor, 3), ''],
        [labels.timeLag, fixed(sheet.timeLag, 2), 'h'],
        [words.admittance, fixed(sheet.internalAdmittance, 2), 'W/(m2 K)'],
        [labels.internalCapacity, fixed(times(0.001, sheet.internalArealHeatCapacity), 1), 'kJ/(m2 K)'],
        [labels.externalCapacity, fixed(times(0.001, sheet.externalArealHeatCapacity), 1), 'kJ/(m2 K)'],
      ],
      [0, 2],
    ),
    modelTable(sheet),
    ...conductionParagraphs(sheet),
    condensationVerdicts(sheet.condensation, SPEECH).join('\n'),
    ...condensationTables(sheet),
  ];
}

function layerTable({ layers }: OpaqueSheet): string[] {
  if (!layers) return [];
  const rows = layers.map((layer, index) => [
    `${index + 1} ${layer.material ?? (layer.thickness ? 'air gap' : 'resistance')}`,
    fixed(times(1000, layer.thickness), 1),
    fixed(layer.resistance, 3),
    fixed(times(0.001, layer.heatCapacity), 1),
    String(layer.vapourResistanceFactor ?? '-'),
    fixed(layer.equivalentAirThickness, 2),
  ]);
  return [table([['Layers, outside first', 'mm', 'm2 K/W', 'kJ/(m2 K)', 'mu', 'sd, m'], ...rows])];
}

function modelTable({ models, massClass }: OpaqueSheet): string {
  const row = (label: string, { periodicTransmittance, timeLag, internalAdmittance, deviation }: NodeModel) => [
    label,
    fixed(periodicTransmittance, 4),
    signed(times(100, deviation?.periodicTransmittance)),
    fixed(timeLag, 2),
    signed(deviation?.timeLag, 2),
    fixed(internalAdmittance, 2),
    signed(times(100, deviation?.internalAdmittance)),
    fixed(deviation?.flux, 3),
  ];
  const fiveNodes = (models.bestMassClass ? MASS_CLASSES : [massClass]).map((each) => {
    const marks = [each === massClass && 'in use', each === models.bestMassClass && 'best'].filter(Boolean);
    return row(['Five nodes', each, ...marks].join(', '), models.fiveNodes[each]);
  });
  return table([
    ['Chain', 'Transmittance', 'off, %', 'Lag, h', 'off, h', 'Admittance', 'off, %', 'Flux error'],
    ...fiveNodes,
    ...(models.fourier ? [row(`Italian, ${models.fourier.nodes} nodes`, models.fourier)] : []),
  ]);
}

function conductionParagraphs({ conduction }: OpaqueSheet): string[] {
  if (!conduction) return [];
  const { step, conductance, responseFactors, recursion, transferFunctions } = conduction;
  const rowsOf = (lists: number[][], count: number, show: (value: number) => string) =>
    Array.from({ length: count }, (_, index) => [
      `${index}`,
      ...lists.map((list) => (index < list.length ? show(list[index]!) : '')),
    ]);
  const paths = [words.outer, words.cross, words.inner];
  const slowest = recursion.modes.slice(0, 3).map(({ timeConstant }) => fixed(timeConstant, 2));
  const count = responseFactors.cross.length;
  const factors = [responseFactors.outer, responseFactors.cross, responseFactors.inner];
  const paragraphs = [
    `Steps of ${step} h, for a conductance of ${fixed(conductance, 5)} W/(m2 K). Slowest time constants, h: ${slowest.join(', ') || 'none'}.`,
    table([
      ['Response factor', ...paths],
      ...rowsOf(factors, Math.min(count, SHOWN_FACTORS), (value) => fixed(value, 6)),
    ]) + (count > SHOWN_FACTORS ? `\n--json lists ${count}.` : ''),
  ];
  if (!transferFunctions) return paragraphs;
  const { outer, cross, inner, flux, uValues } = transferFunctions;
  const lists = [outer, cross, inner, flux];
  // Every digit counts, since the terms nearly cancel.
  const rows = rowsOf(lists, Math.max(...lists.map((list) => list.length)), (value) => value.toExponential(16));
  const check = ['Gives U', ...Object.values(uValues).map((value) => fixed(value, 5))];
  return [...paragraphs, table([['CTF', ...paths, 'Past flux'], ...rows, check])];
}

function condensationTables({ condensation: { climate, surface, interstitial } }: OpaqueSheet): string[] {
  if (!climate) return [];
  const factors = 'factor' in surface ? surface : null;
  const water = 'condensate' in interstitial ? interstitial.condensate : null;
  const monthly = table([
    ['Month', 'Beyond, C', 'Pa', 'Indoors, C', 'Pa', '%', 'fRsi, mould', 'fRsi, dew', 'Water, g/m2'],
    ...climate.map(({ outside, inside }, month) => [
      months[month]!,
      ...[outside, inside].flatMap((air) => [fixed(air.temperature, 1), fixed(air.vapourPressure)]),
      fixed((100 * inside.vapourPressure) / saturationOverWaterOrIce(inside.temperature)),
      fixed(factors?.mouldFactors[month], 3),
      fixed(factors?.dewFactors[month], 3),
      fixed(times(1000, water?.accumulated[month]), 1),
    ]),
  ]);
  if (!water) return [monthly];
  const { month, points } = water.diagram;
  const rows = points
    .filter(({ depth, rate }) => depth === 0 || depth === 1 || rate !== 0)
    .map(({ layer, depth, rate, ...point }) => [
      depth === 0 ? 'Outer face' : depth === 1 ? `Inner side of ${layer}` : `Within ${layer}`,
      fixed(point.equivalentAirThickness, 2),
      fixed(point.temperature, 1),
      fixed(point.saturationPressure),
      fixed(point.vapourPressure),
      rate === 0 ? '' : rate > 0 ? 'condenses' : 'dries',
    ]);
  return [monthly, table([[`Profile in ${months[month - 1]}`, 'sd, m', 'C', 'Saturation, Pa', 'Vapour, Pa'], ...rows])];
}
